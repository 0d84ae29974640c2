using Waymark.Audit.Reports;
using Waymark.Text;

namespace Waymark.Audit.Fixing;

/// <summary>Prints a fix as a patch, which <c>git apply</c> takes if the file is UTF-8.</summary>
internal static class UnifiedDiff
{
    private const int Context = 3;

    // Rewrites are small, so the two sides meet again within a few lines. If they do not, the patch is only longer than
    // it need be.
    private const int FarthestMeeting = 64;

    public static void Write(TextWriter output, FileFix fix, string name, Palette palette)
    {
        var lines = Compare(Lines(fix.Before), Lines(fix.After));
        var ending = name.Contains(' ', StringComparison.Ordinal) ? "\t" : "";
        output.WriteLine(palette.Bold($"--- a/{TerminalText.Line(name)}{ending}"));
        output.WriteLine(palette.Bold($"+++ b/{TerminalText.Line(name)}{ending}"));
        var shown = 0;
        var oldLine = 1;
        var newLine = 1;
        while (lines.FindIndex(shown, line => line.Sign != ' ') is >= 0 and var change)
        {
            var start = Math.Max(shown, change - Context);
            var hunk = lines[start..EndOfHunk(lines, change)];
            var oldCount = hunk.Count(line => line.Sign != '+');
            var newCount = hunk.Count(line => line.Sign != '-');
            oldLine += start - shown;
            newLine += start - shown;
            output.WriteLine(palette.Cyan($"@@ -{RangeOf(oldLine, oldCount)} +{RangeOf(newLine, newCount)} @@"));
            hunk.ForEach(line => WriteLine(output, line.Sign, line.Text, palette));
            shown = start + hunk.Count;
            oldLine += oldCount;
            newLine += newCount;
        }
    }

    private static string RangeOf(int line, int count) => count == 0 ? "0,0" : $"{line},{count}";

    // Changes whose context would touch share a hunk.
    private static int EndOfHunk(List<(char Sign, string Text)> lines, int change)
    {
        var last = change;
        for (var i = change; i < lines.Count && i <= last + (2 * Context) + 1; i++)
        {
            last = lines[i].Sign == ' ' ? last : i;
        }

        return Math.Min(lines.Count, last + Context + 1);
    }

    private static void WriteLine(TextWriter output, char sign, string text, Palette palette)
    {
        var ending = text switch
        {
            [.., '\r', '\n'] => "\r\n",
            [.., '\n'] => "\n",
            _ => "",
        };
        var line = sign + TerminalText.Block(text[..^ending.Length]);
        output.Write(
            sign switch
            {
                '-' => palette.Red(line),
                '+' => palette.Green(line),
                _ => line,
            }
        );
        output.Write(ending.Length > 0 ? ending : "\n\\ No newline at end of file\n");
    }

    // Each with its line end.
    private static List<string> Lines(byte[] file)
    {
        var text = (file is [0xEF, 0xBB, 0xBF, ..] ? "\uFEFF" : "") + TextDecoder.Decode(file).Text;
        var lines = (text.Contains('\n', StringComparison.Ordinal) ? text : text.Replace('\r', '\n')).Split('\n');
        return
        [
            .. lines
                .Select((line, index) => index < lines.Length - 1 ? $"{line}\n" : line)
                .Where(line => line.Length > 0),
        ];
    }

    /// <summary>Every line, marked as removed, added or, with a space, kept.</summary>
    public static List<(char Sign, string Text)> Compare(List<string> before, List<string> after)
    {
        var lines = new List<(char, string)>();
        for (int i = 0, j = 0; i < before.Count || j < after.Count; )
        {
            var (removed, added) = NextMeeting(before, i, after, j);
            lines.AddRange(before.GetRange(i, removed).Select(line => ('-', line)));
            lines.AddRange(after.GetRange(j, added).Select(line => ('+', line)));
            (i, j) = (i + removed, j + added);
            if (i < before.Count && j < after.Count && before[i] == after[j])
            {
                lines.Add((' ', before[i]));
                (i, j) = (i + 1, j + 1);
            }
        }

        return lines;
    }

    private static (int Removed, int Added) NextMeeting(List<string> before, int i, List<string> after, int j)
    {
        for (var distance = 0; distance <= FarthestMeeting; distance++)
        {
            for (
                var removed = Math.Min(distance, before.Count - i - 1);
                removed >= 0 && j + distance - removed < after.Count;
                removed--
            )
            {
                if (before[i + removed] == after[j + distance - removed])
                {
                    return (removed, distance - removed);
                }
            }
        }

        return (Math.Min(before.Count - i, FarthestMeeting / 2), Math.Min(after.Count - j, FarthestMeeting / 2));
    }
}
