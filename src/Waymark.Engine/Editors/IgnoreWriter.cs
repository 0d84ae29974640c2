using Waymark.Audit.Editing;
using Waymark.Audit.Lexing;
using Waymark.Audit.Matching;

namespace Waymark.Editors;

/// <summary>Puts a <c>waymark-ignore</c> comment above a line, in the syntax of that part of the file.</summary>
internal static class IgnoreWriter
{
    private const int MostPlaces = 3;

    private static readonly CommentForm Html = new("<!--", " -->");

    /// <summary>
    /// The text with the comment at each place that can hold one, the nearest first. A line inside a tag or a string
    /// cannot, so the comment goes above what it is part of.
    /// </summary>
    public static IEnumerable<string> Candidates(string body, string path, int line, string id)
    {
        var text = new EditedText(body).Normalised;
        var language = Language.Of(path);
        var map = new RegionLexer().Lex(text, language);
        var starts = Enumerable.Range(0, text.Length).Where(at => at == 0 || text[at - 1] == '\n').Take(line);
        var comments =
            from start in starts.Reverse()
            where HasComments(path) && !MustStayInPlace(text, start)
            let form = FormAt(text, start, map, language)
            where form is not null
            select Change.Insert(
                start,
                $"{IndentAt(text, start)}{form.Open} {IgnoreComments.Marker} {id}{form.Close}\n"
            );
        foreach (var comment in comments.Take(MostPlaces))
        {
            var edited = new EditedText(body);
            edited.Apply([comment]);
            yield return edited.Text;
        }
    }

    // The lexer takes comments in these, though their own parsers do not.
    private static bool HasComments(string path)
    {
        var name = Path.GetFileName(path).ToLowerInvariant();
        var isCompilerConfig = name.StartsWith("tsconfig", StringComparison.Ordinal) || name == "jsconfig.json";
        return isCompilerConfig || Path.GetExtension(name) is not (".json" or ".webmanifest" or ".mdx");
    }

    private static bool MustStayInPlace(string text, int start)
    {
        var continuesLine = text.AsSpan(0, start).EndsWith("\\\n");
        var opensFile = start == 0 && text is ['#', '!', ..] or ['<', '?', ..] or ['-', '-', '-', ..];
        return continuesLine || opensFile;
    }

    private static string IndentAt(string text, int start)
    {
        var rest = text.AsSpan(start);
        return rest[..^rest.TrimStart(" \t").Length].ToString();
    }

    private static CommentForm? FormAt(string text, int start, RegionMap map, Language language)
    {
        var mark = start > 0 ? map[start - 1] : FirstMarkOf(language);

        // Between two words of JSX, a comment would take away their space.
        var startsChild = text.AsSpan(start).TrimStart() is ['<' or '{', ..];
        return mark switch
        {
            Mark.Style => new("/*", " */"),
            Mark.Code when language.OfCode.LineComments is [var opener, ..] => new(opener, ""),
            Mark.Text when language.Family == LanguageFamily.Razor => new("@*", " *@"),
            Mark.Text when language.Has(CodeFeatures.Jsx) => startsChild ? new("{/*", " */}") : null,
            Mark.Text when language.IsMarkup || language.Family == LanguageFamily.Markdown => Html,
            _ => null,
        };
    }

    private static Mark FirstMarkOf(Language language) =>
        language.Family switch
        {
            LanguageFamily.Code => Mark.Code,
            LanguageFamily.Style => Mark.Style,
            _ => Mark.Text,
        };

    private sealed record CommentForm(string Open, string Close);
}
