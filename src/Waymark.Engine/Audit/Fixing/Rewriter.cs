using Waymark.Audit.Editing;
using Waymark.Audit.Lexing;
using Waymark.Audit.Matching;
using Waymark.Audit.Syntax;

namespace Waymark.Audit.Fixing;

/// <summary>A text after its rewrites, with how many there were and in how many rounds.</summary>
internal sealed record Rewritten(string Text, int Edits, int Passes)
{
    /// <summary>What the new text needs in package.json.</summary>
    public IReadOnlyCollection<ManifestImport> ManifestImports { get; init; } = [];

    /// <summary>If there is any, why the text was left as it was.</summary>
    public string? Fault { get; init; }
}

/// <summary>Applies rules' fixes to a text, round after round, so that a second run changes nothing.</summary>
internal sealed class Rewriter
{
    public const string NeverSettles = "its rewrites never settle";

    private readonly EditedText _text;
    private readonly string _path;
    private readonly Language _language;
    private Func<List<Hit>, List<Hit>>? _choose;
    private ParsedFile? _parsed;

    private Rewriter(string text, string path)
    {
        _text = new(text);
        _path = path;
        _language = Language.Of(path);
    }

    /// <summary>With <paramref name="choose"/>, there is one round, of the edits that it picks.</summary>
    public static Rewritten Run(
        string text,
        string path,
        FileMatcher matcher,
        Func<CompiledRule, bool> mayFix,
        Func<List<Hit>, List<Hit>>? choose = null,
        bool alwaysParses = false
    )
    {
        var unchanged = new Rewritten(text, 0, 0) { Fault = NeverSettles };
        try
        {
            var rewriter = new Rewriter(text, path) { _choose = choose };
            var (rewritten, readsCode) = rewriter.Settle(matcher, mayFix);
            var isSpoilt =
                (readsCode || alwaysParses)
                && FaultsOf(rewriter.Parse().Tree) > FaultsOf(new Rewriter(text, path).Parse().Tree);
            return isSpoilt ? unchanged with { Fault = "it would no longer parse" } : rewritten ?? unchanged;
        }
        catch (InsufficientMemoryException)
        {
            return unchanged with { Fault = "its rewrites would make it larger than the limit" };
        }
    }

    private static int FaultsOf(TokenTree tree) => tree.Faults + (tree.UnbalancedAt is null ? 0 : 1);

    private (Rewritten? Result, bool ReadsCode) Settle(FileMatcher matcher, Func<CompiledRule, bool> mayFix)
    {
        var manifestImports = new HashSet<ManifestImport>();
        var places = 0;
        var readsCode = false;
        for (
            var passes = 0;
            passes <= AuditLimits.FixPasses && _text.Text.Length <= 2 * AuditLimits.FileBytes;
            passes++
        )
        {
            var hits = matcher.Match(
                _text.Normalised,
                _path,
                rule => rule.AffectsFixes && mayFix(rule),
                evenIfMinified: true
            );
            var edits = Chosen(matcher.Edits, passes).ConvertAll(hit => hit.Edit!);
            if (edits.Count == 0)
            {
                return (new(_text.Text, places, passes) { ManifestImports = manifestImports }, readsCode);
            }

            var map = new RegionLexer().Lex(_text.Normalised, _language);
            var changes = new EditRenderer(_text.Normalised, map).Render(edits);
            var made = edits.ToHashSet();
            places += hits.Count(hit => hit.Edit is { } edit && made.Contains(edit));
            manifestImports.UnionWith(edits.SelectMany(edit => edit.ManifestImports));
            var plans = edits.Select(edit => edit.Imports).OfType<ImportPlan>().ToList();
            readsCode |= plans.Count > 0;
            ApplyWithImports(changes, plans);
        }

        return (null, false);
    }

    private List<Hit> Chosen(List<Hit> proved, int round)
    {
        if (_choose is null)
        {
            return proved;
        }

        return round == 0 ? _choose(proved) : [];
    }

    private void ApplyWithImports(List<Change> changes, List<ImportPlan> plans)
    {
        var usedBefore = plans.Count == 0 ? [] : ImportsWhere(Parse(), isUsed: true);
        _text.Apply(changes);
        if (plans.Count == 0)
        {
            return;
        }

        var leaving = plans.Select(plan => plan.Moves ?? plan.Drops).OfType<Import>().Select(ImportName.Of).ToList();
        leaving.AddRange(ImportsWhere(Parse(), isUsed: false).Intersect(usedBefore));

        // A name that is needed as a value serves as a type too.
        var additions = plans.SelectMany(plan => plan.Additions).Distinct().ToList();
        foreach (
            var wanted in additions.Where(each =>
                !each.IsTypeOnly || !additions.Contains(each with { IsTypeOnly = false })
            )
        )
        {
            _text.Apply(new ImportWriter(Parse()).Add(wanted));
        }

        foreach (var name in leaving.Distinct())
        {
            var file = Parse();
            _text.Apply(name.In(file.Tree) is { } import ? new ImportWriter(file).Drop(import) : []);
        }
    }

    private static List<ImportName> ImportsWhere(ParsedFile file, bool isUsed) =>
        [
            .. file
                .Tree.Imports.SelectMany(statement => statement.Names)
                .Where(import => IsUsed(file, import) == isUsed)
                .Select(ImportName.Of),
        ];

    private static bool IsUsed(ParsedFile file, Import import) =>
        file.Tree.Names.UsesOf(import).Count > 0 || HiddenUses.MayHave(file, import);

    // Most steps of mending the imports change nothing, so the next can use the same tree.
    private ParsedFile Parse()
    {
        if (!ReferenceEquals(_parsed?.Tree.Text, _text.Normalised))
        {
            _parsed = new(TokenTree.Of(_text.Normalised, _language), _path, null);
        }

        return _parsed!;
    }
}
