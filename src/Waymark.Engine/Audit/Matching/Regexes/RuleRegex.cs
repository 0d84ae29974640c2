using Waymark.Audit.Lexing;
using Waymark.Text;

namespace Waymark.Audit.Matching;

/// <summary>One of a rule's regexes, in each of the ways that the matcher asks of it.</summary>
internal sealed class RuleRegex(string source, bool isPerLine, Location at)
{
    private readonly RegexNode? _parsed = RegexParser.Parse(source, isPerLine);

    public RegexLiterals Literals => field ??= RegexLiterals.Of(_parsed);

    /// <summary>What its matches start with, where that is known and worth searching for.</summary>
    public Prefixes? Prefixes => Built.Prefixes;

    public IRegexEngine Engine => Built.Engine;

    private Runnable Built => field ??= Build();

    public bool IsIn(ReadOnlySpan<char> text) => Engine.IsIn(text);

    public bool EndsAtEndOf(ReadOnlySpan<char> text) => Engine.EndsAtEndOf(text);

    public Stretch? MatchAt(ReadOnlySpan<char> text, int position) =>
        Engine.EndOfMatchAt(SeenFrom(text, position), position) is >= 0 and var end ? new(position, end) : null;

    /// <summary>Null for a match past the limit on length, which <see cref="Next"/> can still find.</summary>
    public MatchGroups? GroupsOf(ReadOnlySpan<char> text, Stretch match) =>
        match.Length > AuditLimits.MatchLength ? null : Engine.GroupsOf(SeenFrom(text, match.Start), match);

    /// <summary>
    /// The first match at or after a position. It is sought in overlapping windows, so that no search runs far past the
    /// match that it finds.
    /// </summary>
    public Stretch? Next(ReadOnlySpan<char> text, int from)
    {
        for (; from <= text.Length; from += AuditLimits.MatchLength)
        {
            var end = Math.Min(text.Length, from + (2 * AuditLimits.MatchLength));
            var match = Engine.FirstMatch(text[..end], from);
            if (end == text.Length || match?.Start < from + AuditLimits.MatchLength)
            {
                return match;
            }
        }

        return null;
    }

    private static ReadOnlySpan<char> SeenFrom(ReadOnlySpan<char> text, int position) =>
        text[..Math.Min(text.Length, position + AuditLimits.MatchLength)];

    private Runnable Build()
    {
        var prefixes = Prefixes.Of(Literals);
        return _parsed is not null && RegexProgram.CanRun(_parsed)
            ? new(new AutomatonEngine(_parsed, prefixes), prefixes)
            : new(new FrameworkEngine(source, isPerLine, at), prefixes);
    }

    private sealed record Runnable(IRegexEngine Engine, Prefixes? Prefixes);
}
