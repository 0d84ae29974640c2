using System.Numerics;
using Waymark.Audit.Lexing;

namespace Waymark.Audit.Matching;

/// <summary>The rules for one kind of file, with one search for all their literals. Threads may share it.</summary>
internal sealed class RuleGroup
{
    private const int BitsInWord = 64;
    private const int MostSoughtAlone = 2;

    private readonly CompiledRule[] _rules;
    private readonly LiteralSet _literals;

    // For each rule, the indexes of the literals of each of its sets.
    private readonly int[][][] _required;

    // For each literal, the rules that it makes worth a look; and, as bits, the rules that always are.
    private readonly int[][] _rulesOfLiteral;
    private readonly ulong[] _always;

    public RuleGroup(CompiledRule[] rules)
    {
        _rules = rules;
        _always = new ulong[(rules.Length / BitsInWord) + 1];
        var rulesOf = new OrderedDictionary<string, List<int>> { [IgnoreComments.Marker] = [] };
        for (var index = 0; index < rules.Length; index++)
        {
            if (rules[index].Required is not [{ IsLong: true } first, ..])
            {
                Set(_always, index);
                continue;
            }

            foreach (var literal in first.Literals)
            {
                rulesOf.TryAdd(literal, []);
                rulesOf[literal].Add(index);
            }
        }

        // A rule's other literals are mostly common words. A few are sought one by one, in a file that has its first.
        foreach (var set in rules.SelectMany(rule => rule.Required))
        {
            if (set is { IsLong: true, Literals.Length: > MostSoughtAlone })
            {
                Array.ForEach(set.Literals, literal => rulesOf.TryAdd(literal, []));
            }
        }

        var searched = rulesOf.Count;
        _required = Array.ConvertAll(rules, rule => Array.ConvertAll(rule.Required, IndexesOf));
        _rulesOfLiteral = [.. rulesOf.Values.Take(searched).Select(list => list.ToArray())];
        _literals = new([.. rulesOf.Keys], searched);

        int[] IndexesOf(RequiredLiterals set) => Array.ConvertAll(set.Literals, literal =>
            {
                rulesOf.TryAdd(literal, [], out var index);
                return index;
            });
    }

    private static void Set(ulong[] bits, int index) => bits[index / BitsInWord] |= 1UL << (index % BitsInWord);

    /// <summary>One thread's view of the group, for one text after another.</summary>
    public sealed class Search(RuleGroup group)
    {
        private readonly Stretch[] _places = new Stretch[group._literals.Count];
        private readonly ulong[] _worthALook = new ulong[group._always.Length];
        private readonly List<int> _found = [];

        public bool HasIgnoreComment => _places[0].End != 0;

        /// <summary>Adds, in their order, the wanted rules whose literals the text has.</summary>
        public void Run(ReadOnlySpan<char> text, Func<CompiledRule, bool> isWanted, List<Candidate> candidates)
        {
            group._literals.Search(text, _places, _found);
            group._always.CopyTo(_worthALook, 0);
            foreach (var literal in _found)
            {
                foreach (var index in group._rulesOfLiteral[literal])
                {
                    Set(_worthALook, index);
                }
            }

            for (var word = 0; word < _worthALook.Length; word++)
            {
                for (var bits = _worthALook[word]; bits != 0; bits &= bits - 1)
                {
                    var index = (word * BitsInWord) + BitOperations.TrailingZeroCount(bits);
                    if (isWanted(group._rules[index]) && StartsOf(index, text) is { Length: > 0 } starts)
                    {
                        candidates.Add(new(group._rules[index], starts));
                    }
                }
            }
        }

        // Where a match can start, going by where the literals are; empty if nowhere.
        private Stretch StartsOf(int rule, ReadOnlySpan<char> text)
        {
            var (start, end) = (0, text.Length);
            var sets = group._rules[rule].Required;
            for (var index = 0; index < sets.Length; index++)
            {
                var found = group._literals.StartsOf(group._required[rule][index], text, _places);
                if (found.Length == 0)
                {
                    return default;
                }

                start = sets[index].StartsMatch ? found.Start : start;
                end = sets[index].IsInMatch ? Math.Min(end, found.End) : end;
            }

            return new(start, end);
        }
    }
}

/// <summary>A rule that may match a text, and the stretch in which its matches would start.</summary>
internal readonly record struct Candidate(CompiledRule Rule, Stretch Starts);
