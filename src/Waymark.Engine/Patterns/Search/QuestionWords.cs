using System.Text.RegularExpressions;

namespace Waymark.Patterns.Search;

internal enum WordKind
{
    Plain,

    /// <summary>Several words run together.</summary>
    Joined,

    /// <summary>Two neighbouring characters of a script that has no spaces.</summary>
    Pair,
}

internal readonly record struct Word(string Text, WordKind Kind);

/// <summary>Splits text into the words that a question is ranked by, as theme/question-words.js does.</summary>
internal static partial class QuestionWords
{
    public const int ShortestTypo = 5;

    private const string Joiners = "-_.:/";

    /// <summary>In the order in which they come off, each with the fewest letters that must remain.</summary>
    private static readonly (string Ending, int Least)[] Endings =
    [
        ("ly", 4),
        ("al", 5),
        ("ing", 3),
        ("ed", 3),
        ("er", 4),
        ("ion", 4),
        ("e", 3),
    ];

    [GeneratedRegex("(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})")]
    private static partial Regex CamelHump { get; }

    /// <summary>A name such as <c>on:</c>, <c>v-for</c> or <c>useMemo</c>, which no one writes by chance.</summary>
    [GeneratedRegex("[$:<{@#*=(].|.[:=(]|^[a-z]+[A-Z]|^[a-z]{1,2}-[a-z]+$")]
    public static partial Regex Code { get; }

    [GeneratedRegex(@"\b[a-z]+[A-Z][A-Za-z]*")]
    private static partial Regex CamelCase { get; }

    public static IEnumerable<string> IdentifiersIn(string text) => CamelCase.Matches(text).Select(name => name.Value);

    /// <summary>What the forms of an English word share: <c>navigat</c> for navigate and navigation.</summary>
    public static string StemOf(string word)
    {
        if (word.Length <= 3 || word.AsSpan().ContainsAnyExceptInRange('a', 'z'))
        {
            return word;
        }

        var stem = word is [.., not ('s' or 'u'), 's'] ? word[..^1] : word;
        foreach (var (ending, least) in Endings)
        {
            if (stem.EndsWith(ending, StringComparison.Ordinal) && stem.Length - ending.Length >= least)
            {
                stem = stem[..^ending.Length];
            }
        }

        if (stem.Length > 3 && stem[^1] == stem[^2])
        {
            stem = stem[..^1];
        }

        if (stem.EndsWith('y'))
        {
            stem = stem[..^1] + 'i';
        }

        stem = stem.Replace("iz", "is", StringComparison.Ordinal);
        return stem.EndsWith("isat", StringComparison.Ordinal) ? stem[..^2] : stem;
    }

    /// <summary><c>useState</c> and <c>on:click</c> give their parts, and then the whole.</summary>
    public static List<Word> WordsIn(string text)
    {
        var spaced = CamelHump.Replace(SearchTerms.Compose(text), "_");
        var words = new List<Word>();
        var parts = new List<string>();
        var lastEnd = 0;
        SearchTerms.Split(SearchTerms.Fold(spaced), Add, isQuery: true);
        CloseName();
        return words;

        void Add(ReadOnlySpan<char> term, int start)
        {
            var isPair = SearchTerms.IsUnspaced(term[0]);
            var continuesName =
                !isPair && start == lastEnd + 1 && Joiners.Contains(spaced[lastEnd], StringComparison.Ordinal);
            if (!continuesName)
            {
                CloseName();
            }

            words.Add(new(term.ToString(), isPair ? WordKind.Pair : WordKind.Plain));
            if (!isPair)
            {
                parts.Add(words[^1].Text);
            }

            lastEnd = start + term.Length;
        }

        void CloseName()
        {
            if (parts.Count > 1)
            {
                words.Add(new(string.Concat(parts), WordKind.Joined));
            }

            parts.Clear();
        }
    }

    /// <summary>With each two neighbours joined too, so that "log in" meets "login" and a phrase counts more.</summary>
    public static List<Word> PhrasesIn(string text)
    {
        var words = WordsIn(text);
        var plain = words.FindAll(word => word.Kind == WordKind.Plain);
        words.AddRange(plain.Zip(plain.Skip(1), (one, next) => new Word(one.Text + next.Text, WordKind.Joined)));
        return words;
    }

    /// <summary>
    /// Whether one letter was added, dropped, changed or swapped with its neighbour. With another first letter it is
    /// more likely another word, as "stable" is beside "table".
    /// </summary>
    public static bool IsOneTypoFrom(ReadOnlySpan<char> typed, ReadOnlySpan<char> word)
    {
        var shared = typed.CommonPrefixLength(word);
        if (shared == 0 || typed.Length < ShortestTypo)
        {
            return false;
        }

        var ours = typed[shared..];
        var theirs = word[shared..];
        return (ours.Length - theirs.Length) switch
        {
            1 => ours[1..].SequenceEqual(theirs),
            -1 => theirs[1..].SequenceEqual(ours),
            0 => ours.IsEmpty || ours[1..].SequenceEqual(theirs[1..]) || IsSwap(ours, theirs),
            _ => false,
        };
    }

    private static bool IsSwap(ReadOnlySpan<char> ours, ReadOnlySpan<char> theirs) =>
        ours[0] == theirs[1] && ours[1] == theirs[0] && ours[2..].SequenceEqual(theirs[2..]);
}
