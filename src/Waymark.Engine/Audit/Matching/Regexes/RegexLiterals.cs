using static Waymark.Audit.Matching.RegexNode;

namespace Waymark.Audit.Matching;

/// <summary>What can be known of a regex's matches without running it. It errs only towards knowing less.</summary>
/// <param name="Prefixes">
/// Every match starts with one of these. An empty one means that it may start with anything.
/// </param>
/// <param name="Required">Every match holds one literal from each of these sets.</param>
/// <param name="IsExact">The prefixes are the whole of every match.</param>
internal sealed record RegexLiterals(string[] Prefixes, List<string[]> Required, bool IsExact = false)
{
    private const int MostAlternatives = 64;
    private const int LargestClass = 3;

    private static readonly string[] Empty = [""];
    private static readonly RegexLiterals Anything = new(Empty, []);
    private static readonly RegexLiterals Nothing = new(Empty, [], IsExact: true);

    public static RegexLiterals Of(RegexNode? node) =>
        node switch
        {
            Literal literal => OfText(literal.Text),
            OneOf { Set: { } set } when set.ListedIfAtMost(LargestClass) is { } few => new(few, [few], IsExact: true),
            Anchor => Nothing,
            Group group => Of(group.Inner),
            Row row => InTurn(row.Parts),
            Choice choice => Either(choice.Branches.ConvertAll(Of)),
            Repeat { Least: 0, Most: 1 } optional => Either([Of(optional.Inner), Nothing]),
            Repeat { Least: > 0 } repeat => Of(repeat.Inner) with { IsExact = false },
            _ => Anything,
        };

    public static RegexLiterals OfText(string text)
    {
        string[] only = [text];
        return new(only, [only], IsExact: true);
    }

    public static int ShortestOf(string[] literals)
    {
        var shortest = int.MaxValue;
        foreach (var literal in literals)
        {
            shortest = Math.Min(shortest, literal.Length);
        }

        return shortest;
    }

    private static string[] Cross(string[] heads, string[] tails)
    {
        if (heads == Empty || tails == Empty)
        {
            return heads == Empty ? tails : heads;
        }

        var joined = new string[heads.Length * tails.Length];
        for (var index = 0; index < joined.Length; index++)
        {
            joined[index] = heads[index / tails.Length] + tails[index % tails.Length];
        }

        return joined;
    }

    private static RegexLiterals Either(List<RegexLiterals> branches)
    {
        string[] prefixes = [.. branches.SelectMany(branch => branch.Prefixes).Distinct()];
        var required = new List<string[]>();
        if (branches.TrueForAll(branch => branch.Required.Count > 0))
        {
            required.Add([.. branches.SelectMany(branch => branch.Required.MaxBy(ShortestOf)!).Distinct()]);
        }

        return prefixes.Length > MostAlternatives
            ? new(Empty, required)
            : new(prefixes, required, branches.TrueForAll(branch => branch.IsExact));
    }

    private static RegexLiterals InTurn(List<RegexNode> parts)
    {
        string[]? prefixes = null;
        var run = Empty;
        var required = new List<string[]>();
        foreach (var node in parts)
        {
            var part = Of(node);
            var fits = run.Length * part.Prefixes.Length <= MostAlternatives;
            run = fits ? Cross(run, part.Prefixes) : run;
            if (!fits || !part.IsExact)
            {
                EndRun();
                required.AddRange(part.Required);
                run = part.IsExact ? part.Prefixes : Empty;
            }
        }

        var isExact = prefixes is null;
        EndRun();
        return new(prefixes!, required, isExact);

        void EndRun()
        {
            prefixes ??= run;
            if (ShortestOf(run) > 0)
            {
                required.Add(run);
            }
        }
    }
}
