using System.Text.RegularExpressions;
using Waymark.Content.Markdown;

namespace Waymark.Content.Docs;

/// <summary>The first-level heading that titles a page of docs. Imports, badges or a logo may come before it.</summary>
internal sealed partial record TitleHeading(string Text, string Id)
{
    /// <summary>The entry with that heading as its own, and blank lines in its place.</summary>
    public static Entry TakeFrom(Entry entry, bool hasTitle)
    {
        var body = entry.Markdown;
        var start = LeadingHeading.Find(body) is null ? StartOfFirstHeading(body) : 0;
        if (start < 0 || LeadingHeading.Find(body[start..]) is not { } heading)
        {
            return entry;
        }

        var source = body.Substring(start, heading.End);
        var id = WrittenId.Match(source) is { Success: true } written
            ? written.Groups[1].Value
            : Headings.IdOf(heading.Text);
        return entry with
        {
            Title = hasTitle ? entry.Title : heading.Text,
            Markdown = string.Concat(
                body.AsSpan(0, start),
                new string('\n', source.Count('\n')),
                body.AsSpan(start + heading.End)
            ),
            Docs = entry.Docs! with { Heading = new(heading.Text, id) },
        };
    }

    // After a fence, a line that starts with # may be a comment in code.
    private static int StartOfFirstHeading(string body) =>
        HeadingOrFence.Match(body) is { Success: true, Value: "# " } first ? first.Index : -1;

    [GeneratedRegex(@"^(#+ |[ \t]*(```|~~~|<pre\b))", RegexOptions.Multiline | RegexOptions.ExplicitCapture)]
    private static partial Regex HeadingOrFence { get; }

    [GeneratedRegex(@"\{:? ?#([\w.:-]+)[^{}]*\}\s*\z")]
    private static partial Regex WrittenId { get; }
}
