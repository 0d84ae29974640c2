using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace Waymark.Content.Markdown;

/// <summary>
/// Finds the foreign syntax in a body. One search for all the signs, which steps over code that is plain to see, clears
/// most bodies. Only one that still has a match is parsed, to learn exactly what is code.
/// </summary>
internal static class ForeignSyntaxFinder
{
    private const int LongestSample = 60;

    private static readonly SearchValues<string> Signs = SearchValues.Create(
        [.. ForeignSyntaxes.All.SelectMany(syntax => syntax.Signs).Append("`").Distinct()],
        StringComparison.Ordinal
    );

    private static readonly Dictionary<char, Opening[]> Openings = ForeignSyntaxes
        .All.SelectMany(syntax => syntax.Signs, (syntax, sign) => new Opening(sign, syntax))
        .GroupBy(opening => opening.Sign[0])
        .ToDictionary(group => group.Key, group => group.ToArray());

    // An entry outlives reloads while its file is unchanged.
    private static readonly ConditionalWeakTable<Entry, ForeignUse[]> Known = [];

    /// <summary>
    /// The uses in order. Every capitalised tag is among them, since the site's components can change.
    /// </summary>
    public static IReadOnlyList<ForeignUse> In(Entry entry) => Known.GetValue(entry, Find);

    private static ForeignUse[] Find(Entry entry)
    {
        // Waymark wrote this Markdown itself, from text that is only text.
        if (entry.AllowedHtml == AllowedHtml.Formatting)
        {
            return [];
        }

        var candidates = Search(entry.Markdown);
        if (candidates.Count == 0 || MarkdownSyntax.TryParse(entry, HtmlTag.LooksLikeComponent) is not { } document)
        {
            return [.. entry.Dialect.Translated];
        }

        var regions = new BodyRegions(document, entry.Markdown);
        List<ForeignUse> uses = [.. entry.Dialect.Translated, .. ParseContext.Of(document).Named];
        var shortcodes = entry.Dialect.Translated.Select(use => use.Component?.ToUpperInvariant()).ToHashSet();
        var line = 0;
        var lineStart = 0;
        var counted = 0;
        foreach (var (syntax, start, sample, component) in candidates)
        {
            var passed = entry.Markdown.AsSpan(counted..start);
            line += passed.Count('\n');
            lineStart = passed.Contains('\n') ? counted + passed.LastIndexOf('\n') + 1 : lineStart;
            counted = start;
            var isNamed =
                component is null
                || (IsUnknownTag(component, entry) && !shortcodes.Contains(component.ToUpperInvariant()));
            if (isNamed && regions.Is(syntax.Place, start))
            {
                uses.Add(new(syntax, MarkdownSyntax.At(entry, line, start - lineStart), sample, component));
            }
        }

        return [.. uses.OrderBy(use => use.At.Line)];
    }

    private static bool IsUnknownTag(string name, Entry entry) =>
        entry.AllowedHtml == AllowedHtml.All && HtmlTag.LooksLikeComponent(name) && !BuiltInComponents.Has(name);

    // `[text][label]` is a link if the body defines the label, which is the usual case and must cost no parse.
    private static bool IsDefined(Match reference, string text) =>
        reference.Groups["label"] is { Success: true } label
        && text.Contains($"[{label.Value}]:", StringComparison.OrdinalIgnoreCase);

    private static List<Candidate> Search(string body)
    {
        // So that a sign which opens a line can open the first one.
        var text = "\n" + body;
        var candidates = new List<Candidate>();
        var at = 0;
        while (text.AsSpan(at).IndexOfAny(Signs) is >= 0 and var distance)
        {
            at += distance;
            var length = AddMatch(text, at, candidates);
            at += text[at] is '`' or '~' ? LengthOfCode(text, at) : length;
        }

        return candidates;
    }

    /// <summary>Notes the syntax that starts here, if any does, and returns how far to move on.</summary>
    private static int AddMatch(string text, int at, List<Candidate> candidates)
    {
        foreach (var (sign, syntax) in Openings[text[at]])
        {
            var match = text.AsSpan(at).StartsWith(sign) ? syntax.Shape!.Match(text, at) : Match.Empty;
            if (match.Success && !IsDefined(match, text))
            {
                var component = match.Groups["name"] is { Success: true } name ? name.Value : null;
                var startInBody = text[at] == '\n' ? at : at - 1;
                candidates.Add(
                    new(syntax, startInBody, component is null ? SampleOf(match) : $"<{component}>", component)
                );

                // Other syntax can stand in a container's title or a tag's attributes, but not in a formula or a call.
                return text[at] is '$' or '\\' or '{' ? match.Length : sign.Length;
            }
        }

        return 1;
    }

    /// <summary>The length of the fenced block or one-line code span that opens here; or else, of its marks.</summary>
    private static int LengthOfCode(ReadOnlySpan<char> text, int at)
    {
        var rest = text[at..];
        var marks = rest[..RunOf(rest)];
        var line = rest[marks.Length..];
        line = line[..IndexOrEnd(line.IndexOfAny('\n', marks[0]), line)];
        var endsLine = rest[(marks.Length + line.Length)..] is [] or ['\n', ..];
        var before = text[..at].TrimEnd(' ');
        if (marks.Length >= 3 && endsLine && before is [] or [.., '\n'])
        {
            return LengthOfFence(rest, marks, indent: at - before.Length);
        }

        var after = rest[(marks.Length + line.Length)..];
        var isSpan = marks[0] == '`' && !endsLine && RunOf(after) == marks.Length;

        // After a mark that is not understood, the rest of the line may be paired wrongly, so the parser decides.
        var followsStrayMark = before is [.., '\\'] || line is [' ' or ',' or '.' or ')', ..];
        return isSpan && !followsStrayMark ? line.Length + (marks.Length * 2) : marks.Length;
    }

    // Stopping early only costs a parse, so any line that might end the block does.
    private static int LengthOfFence(ReadOnlySpan<char> block, ReadOnlySpan<char> marks, int indent)
    {
        var at = marks.Length;
        while (block[at..].IndexOf('\n') is >= 0 and var distance)
        {
            at += distance + 1;
            var line = block[at..].TrimStart(" \t");
            var start = block.Length - line.Length;
            if (line.StartsWith(marks))
            {
                return start + RunOf(line);
            }

            if (start - at < indent && line is not ['\n', ..])
            {
                return at - 1;
            }
        }

        return marks.Length;
    }

    private static int RunOf(ReadOnlySpan<char> text) => IndexOrEnd(text.IndexOfAnyExcept(text[0]), text);

    private static int IndexOrEnd(int index, ReadOnlySpan<char> text) => index < 0 ? text.Length : index;

    private static string SampleOf(Match match) => SampleOf(match.Groups["before"].Value + match.Value);

    /// <summary>The start of a use, to quote in a message.</summary>
    public static string SampleOf(ReadOnlySpan<char> text)
    {
        text = text.Trim();
        var shown = Math.Min(IndexOrEnd(text.IndexOf('\n'), text), LongestSample);
        return shown == text.Length ? text.ToString() : $"{text[..shown].TrimEnd()} …";
    }

    private readonly record struct Opening(string Sign, ForeignSyntax Syntax);

    private readonly record struct Candidate(ForeignSyntax Syntax, int Start, string Sample, string? Component);
}
