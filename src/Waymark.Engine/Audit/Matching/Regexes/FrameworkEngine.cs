using System.Text.RegularExpressions;
using Waymark.Audit.Lexing;
using Waymark.Patterns;
using Waymark.Text;

namespace Waymark.Audit.Matching;

/// <summary>.NET's linear engine, for a regex that has no <see cref="RegexProgram"/>.</summary>
internal sealed class FrameworkEngine(string source, bool isPerLine, Location at) : IRegexEngine
{
    private Regex Anywhere => field ??= Build(source);

    private Regex AtStart => field ??= Build($@"\A(?:{source})");

    // The engine has no \G, so a match at a position is one on a slice, which starts earlier for the anchors' sake.
    private Regex AfterOne => field ??= Build($@"\A[\s\S](?:{source})");

    private Regex AtEnd => field ??= Build($@"(?:{source})\z");

    public bool IsIn(ReadOnlySpan<char> text) => Anywhere.IsMatch(text);

    public bool EndsAtEndOf(ReadOnlySpan<char> text) => AtEnd.IsMatch(text);

    public int EndOfMatchAt(ReadOnlySpan<char> text, int position)
    {
        var (regex, origin) = AnchoredAt(position);
        return First(regex, text[origin..], from: 0) is { } match ? origin + match.End : -1;
    }

    public Stretch? FirstMatch(ReadOnlySpan<char> text, int from) => First(Anywhere, text, from);

    public MatchGroups? GroupsOf(ReadOnlySpan<char> text, Stretch match)
    {
        var (regex, origin) = AnchoredAt(match.Start);

        // .NET gives groups only for a string. A short one nearly always gives the same match; two more characters keep
        // $ and \b from seeing its end.
        foreach (var end in (ReadOnlySpan<int>)[Math.Min(match.End + 2, text.Length), text.Length])
        {
            var again = regex.Match(text[origin..end].ToString());
            if (again.Success && origin + again.Length == match.End)
            {
                var slots = again.Groups.Values.SelectMany(group => SlotsOf(group, origin));
                return new([.. again.Groups.Keys], [.. slots]);
            }
        }

        return null;
    }

    private static int[] SlotsOf(Group group, int origin) =>
        group.Success ? [origin + group.Index, origin + group.Index + group.Length] : [-1, -1];

    private static Stretch? First(Regex regex, ReadOnlySpan<char> text, int from)
    {
        var matches = regex.EnumerateMatches(text, from);
        return matches.MoveNext() ? new(matches.Current.Index, matches.Current.Index + matches.Current.Length) : null;
    }

    private (Regex Regex, int Origin) AnchoredAt(int position) =>
        position == 0 ? (AtStart, 0) : (AfterOne, position - 1);

    private Regex Build(string regex)
    {
        try
        {
            var options = isPerLine ? LinearRegex.Options : LinearRegex.Options & ~RegexOptions.Multiline;
            return new(regex, options, AuditLimits.TimePerFile);
        }
        catch (Exception fault) when (fault is ArgumentException or NotSupportedException)
        {
            var (cause, remedy) = LinearRegex.FaultOf(regex)
                ?? ("This regex is too large to run in linear time.", "Simplify it.");
            throw new DiagnosticException(at, cause, remedy);
        }
    }
}
