using System.Globalization;
using System.Text.RegularExpressions;
using Waymark.Text;

namespace Waymark.Content.Highlighting;

/// <summary>
/// What follows a fence's opening backticks, in the spellings of the common generators. Words that mean nothing here
/// are ignored.
/// </summary>
internal sealed partial record FenceOptions
{
    private const int LongestRead = 1_000;

    public static FenceOptions None { get; } = new();

    public string? Language { get; init; }

    public string? Title { get; init; }

    /// <summary>Null leaves it to the site's setting.</summary>
    public bool? LineNumbers { get; init; }

    /// <summary>Ranges of lines, counted from 1, with both ends included.</summary>
    public IReadOnlyList<(int First, int Last)> Marked { get; init; } = [];

    /// <summary>Lines that are added, removed, in focus or at fault.</summary>
    public IReadOnlyList<LineMark> LineMarks { get; init; } = [];

    public IReadOnlyList<WordMark> WordMarks { get; init; } = [];

    /// <summary>The language of the code in a block of <c>diff</c>.</summary>
    public string? InnerLanguage { get; init; }

    public bool HasMarks => Marked.Count > 0 || LineMarks.Count > 0 || WordMarks.Count > 0;

    public static FenceOptions Parse(string info)
    {
        info = info[..Math.Min(info.Length, LongestRead)].Trim();
        var start = LanguageName.Match(info);
        var options = new FenceOptions
        {
            Language = start.Success ? start.Groups["name"].Value : null,
            Title = start.Groups["file"] is { Success: true } file ? file.Value : null,
        };
        var marked = new List<(int, int)>();
        var lineMarks = new List<LineMark>();
        for (var word = Word.Match(info, start.Length); word.Success; word = word.NextMatch())
        {
            var value = word.Groups["value"].Value;
            switch (FieldReader.Fold(word.Groups["key"].Value))
            {
                case "" when word.Groups["lines"].Success:
                case "hllines" or "highlight" or "mark":
                    marked.AddRange(LineRange.Matches(value + word.Groups["lines"].Value).Select(RangeOf));
                    break;
                case "" or "title" or "filename" or "file" or "name" when value.Trim() is { Length: > 0 } title:
                    options = options with { Title = title };
                    break;
                case "linenumbers" or "showlinenumbers" or "linenos" or "linenums" or "numberlines":
                    options = options with { LineNumbers = value.ToLowerInvariant() is not ("false" or "no" or "off") };
                    break;
                case "ins" or "del" or "focus" when value is [>= '0' and <= '9', ..]:
                    var kind = LineMark.KindOf(word.Groups["key"].Value);
                    lineMarks.AddRange(
                        LineRange
                            .Matches(value)
                            .Select(RangeOf)
                            .Select(range => new LineMark(range.First, range.Last, kind))
                    );
                    break;
                case "lang":
                    options = options with { InnerLanguage = value };
                    break;
                case "nolinenumbers":
                    options = options with { LineNumbers = false };
                    break;
            }
        }

        return options with
        {
            Marked = marked,
            LineMarks = lineMarks,
        };
    }

    public bool IsMarked(int line) => Marked.Any(range => range.First <= line && line <= range.Last);

    // `rust`, `{.python}`, `{r}`, `js:app.js`; but not `title="x"` or `{1,3}`.
    [GeneratedRegex(
        """^(?:\{\s*\.?(?=[a-zA-Z]))?(?<name>(?>[^\s,:{}\[\]="']+))(?!=)"""
            + """(?::(?:title=)?(?<file>(?>[^\s,:{}="']+))(?<=[./][^:]*)(?!=))?"""
    )]
    private static partial Regex LanguageName { get; }

    [GeneratedRegex(
        """
            \{(?<lines>[0-9][0-9\s,–-]*)\}
            | \[(?<value>[^\]]*)\]
            | (?<key>[A-Za-z][\w-]*) (?:\s*[=:]\s*(?=["'\[{]|true|false)|=)?
              (?(?<=[=:]\s*)(?:"(?<value>[^"]*)"|'(?<value>[^']*)'|\[(?<value>[^\]]*)\]|\{(?<value>[^}]*)\}
                |(?<value>[0-9][0-9\ ,-]*(?![\w.])|[^\s,}]*)))
            | "[^"]*"
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Word { get; }

    [GeneratedRegex(@"([0-9]+)(?:\s*[-–]\s*([0-9]+))?")]
    private static partial Regex LineRange { get; }

    private static (int First, int Last) RangeOf(Match range)
    {
        static int Number(Group digits) =>
            int.TryParse(digits.ValueSpan, CultureInfo.InvariantCulture, out var number) ? number : int.MaxValue;
        var a = Number(range.Groups[1]);
        var b = range.Groups[2].Success ? Number(range.Groups[2]) : a;
        return (Math.Min(a, b), Math.Max(a, b));
    }
}
