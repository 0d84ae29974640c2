using Waymark.Audit.Lexing;

namespace Waymark.Audit.Matching;

/// <summary>Runs one regex in linear time. Nothing is built until it is asked for.</summary>
internal interface IRegexEngine
{
    bool IsIn(ReadOnlySpan<char> text);

    bool EndsAtEndOf(ReadOnlySpan<char> text);

    /// <summary>Where the match that starts at a position ends, or -1.</summary>
    int EndOfMatchAt(ReadOnlySpan<char> text, int position);

    Stretch? FirstMatch(ReadOnlySpan<char> text, int from);

    /// <summary>Null if the match cannot be found again.</summary>
    MatchGroups? GroupsOf(ReadOnlySpan<char> text, Stretch match);
}

/// <summary>The groups of one match: for each name, a start and an end, which are -1 if it took no part.</summary>
internal sealed class MatchGroups(List<string> names, int[] slots)
{
    public Stretch? this[string name] =>
        names.IndexOf(name) is >= 0 and var index && slots[2 * index] >= 0
            ? new(slots[2 * index], slots[(2 * index) + 1])
            : null;

    public bool Has(string name) => names.Contains(name);
}

/// <summary>
/// An audit asks hundreds of regexes for millions of short matches. .NET's linear engine takes milliseconds to build
/// and its other one is slow to start each match, so the usual regexes run on an <see cref="Automaton"/>.
/// </summary>
internal sealed class AutomatonEngine(RegexNode regex, Prefixes? prefixes) : IRegexEngine
{
    private RegexProgram Program => field ??= new(regex, isBackwards: false);

    private Automaton Forwards => field ??= new(Program);

    private Automaton Backwards => field ??= new(new(regex, isBackwards: true));

    public bool IsIn(ReadOnlySpan<char> text)
    {
        var first = prefixes?.Next(text, 0, text.Length);
        return first != text.Length && Forwards.EndOfFirstMatch(text, first ?? 0, anyWillDo: true, prefixes) >= 0;
    }

    public bool EndsAtEndOf(ReadOnlySpan<char> text) =>
        Backwards.StartOfMatchUpTo(text, text.Length, earliest: 0, anyWillDo: true) >= 0;

    public int EndOfMatchAt(ReadOnlySpan<char> text, int position) => Forwards.EndOfMatchAt(text, position);

    public Stretch? FirstMatch(ReadOnlySpan<char> text, int from) =>
        Forwards.EndOfFirstMatch(text, from, anyWillDo: false, prefixes) is >= 0 and var end
            ? new(Backwards.StartOfMatchUpTo(text, end, earliest: from, anyWillDo: false), end)
            : null;

    public MatchGroups GroupsOf(ReadOnlySpan<char> text, Stretch match) =>
        new(Program.Groups, GroupFinder.SlotsOf(Program, text, match));
}
