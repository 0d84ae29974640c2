using System.Text.RegularExpressions;
using Markdig.Syntax;

namespace Waymark.Content.Markdown;

/// <summary>A first-level heading that opens a body, as plain text, and the offset just past it.</summary>
internal sealed partial record LeadingHeading(string Text, int End)
{
    public static LeadingHeading? Find(string body)
    {
        var match = Shape.Match(body);
        if (!match.Success || MarkdownSyntax.TryParse(match.Value) is not [HeadingBlock heading, ..])
        {
            return null;
        }

        Headings.TakeWrittenId(heading);
        return MarkdownText.Of(heading.Inline).Trim() is { Length: > 0 } text ? new(text, match.Length) : null;
    }

    [GeneratedRegex(
        @"\A(?>[ \t]*\n)*[ ]{0,3}(?:#[ \t][^\n]{1,500}|[\p{L}\p{N}][^\n]{0,500}\n[ ]{0,3}=+[ \t]*)(?:\n|\z)"
    )]
    private static partial Regex Shape { get; }
}
