using System.Text;
using Waymark.Text;

namespace Waymark.Content.Markdown;

/// <summary>Explains, wherever it stands as a word, each abbreviation that a body defines.</summary>
internal static class Abbreviations
{
    public static void Write(StringBuilder html, ReadOnlySpan<char> text, Dictionary<string, string> meanings)
    {
        if (meanings.Count == 0)
        {
            html.AppendEscaped(text);
            return;
        }

        var written = 0;
        for (var at = 0; at < text.Length; at++)
        {
            var startsWord = at == 0 || !char.IsLetterOrDigit(text[at - 1]);
            if (at < written || !startsWord || LongestAt(text[at..], meanings) is not { } word)
            {
                continue;
            }

            html.AppendEscaped(text[written..at]).Append("<abbr title=\"").AppendEscaped(meanings[word]).Append("\">");
            html.AppendEscaped(word).Append("</abbr>");
            written = at + word.Length;
        }

        html.AppendEscaped(text[written..]);
    }

    private static string? LongestAt(ReadOnlySpan<char> text, Dictionary<string, string> meanings)
    {
        string? longest = null;
        foreach (var word in meanings.Keys)
        {
            var isWhole =
                text.StartsWith(word) && (text.Length == word.Length || !char.IsLetterOrDigit(text[word.Length]));
            longest = isWhole && word.Length > (longest?.Length ?? 0) ? word : longest;
        }

        return longest;
    }
}
