using System.Globalization;
using System.Text.RegularExpressions;

namespace Waymark.Content.Markdown;

/// <summary>Picks the part of a file that an include asks for: a named region, a heading's section, or lines.</summary>
internal static partial class FileParts
{
    private const RegexOptions Options = RegexOptions.ExplicitCapture | RegexOptions.IgnorePatternWhitespace;

    /// <summary>Null if the file has no such part.</summary>
    public static string? Of(string text, string part)
    {
        var lines = text.TrimEnd('\n').Split('\n');
        var found = LineRange.Match(part) is { Success: true } range
            ? Numbered(lines, range)
            : Region(lines, part) ?? Section(lines, part);
        return found is null ? null : CodeScanner.Unindented(string.Join('\n', found)) + "\n";
    }

    /// <summary>A whole file keeps its <c>#region</c> lines, which may be the language's own.</summary>
    public static string WithoutMarkers(string text, bool isWhole) =>
        string.Join(
            '\n',
            text.Split('\n')
                .Where(line => !Marker.IsMatch(line) || (isWhole && line.Contains("region", StringComparison.Ordinal)))
        );

    [GeneratedRegex(@"\AL?(?<first>[0-9]{1,9})?((?<to>[,:-])L?(?<last>[0-9]{1,9})?)?\z", Options)]
    private static partial Regex LineRange { get; }

    [GeneratedRegex(
        """
            \A[^\w"']* ( (\#\ ?|(?<=//\ ))(?<end>end)?region\b\ *(?<name>[\w*-]*)
                       | -8<-+\ \[((?<end>end)|start):(?<name>[\w-]+)\] | ANCHOR(?<end>_END)?:\ *(?<name>[\w-]+) ) \W*\z
            """,
        Options
    )]
    private static partial Regex Marker { get; }

    [GeneratedRegex(@"\A(?<level>\#{1,6})\ +(?<text>.*?)(\ *\{\#(?<id>[\w.:-]+)\})?\ *\z", Options)]
    private static partial Regex Heading { get; }

    private static string[]? Numbered(string[] lines, Match range)
    {
        int? Number(string name) =>
            range.Groups[name] is { Success: true } digits
                ? int.Parse(digits.ValueSpan, CultureInfo.InvariantCulture)
                : null;

        var first = Math.Max(1, Number("first") ?? 1);
        var last = Math.Min(lines.Length, range.Groups["to"].Success ? Number("last") ?? lines.Length : first);
        return first <= last ? lines[(first - 1)..last] : null;
    }

    private static string[]? Region(string[] lines, string name)
    {
        var (start, depth) = (-1, 0);
        foreach (
            var (index, marker) in lines.Select(line => Marker.Match(line)).Index().Where(line => line.Item.Success)
        )
        {
            var (isEnd, written) = (marker.Groups["end"].Success, marker.Groups["name"].Value);
            if (start < 0)
            {
                start = !isEnd && written == name ? index + 1 : start;
            }
            else if (isEnd && (written == name || (written.Length == 0 && depth == 0)))
            {
                return lines[start..index];
            }
            else
            {
                depth += isEnd ? -1 : 1;
            }
        }

        return null;
    }

    private static string[]? Section(string[] lines, string id)
    {
        var (start, level, isInCode) = (-1, 0, false);
        foreach (var (index, line) in lines.Index())
        {
            isInCode ^= line.StartsWith("```", StringComparison.Ordinal);
            if (isInCode || Heading.Match(line) is not { Success: true, Groups: var heading })
            {
                continue;
            }

            if (start >= 0 && heading["level"].Length <= level)
            {
                return lines[start..index];
            }

            if (start < 0 && (heading["id"].Value == id || Headings.IdOf(heading["text"].Value) == id))
            {
                (start, level) = (index + 1, heading["level"].Length);
            }
        }

        return start < 0 ? null : lines[start..];
    }
}
