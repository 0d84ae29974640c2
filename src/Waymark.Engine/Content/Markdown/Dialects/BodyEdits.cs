using System.Text;

namespace Waymark.Content.Markdown;

/// <summary>Replacements in a body, after which each of its lines still knows its line in the file.</summary>
internal sealed class BodyEdits(Entry entry)
{
    private readonly List<Edit> _edits = [];

    public int Count => _edits.Count;

    /// <summary>Edits must be made from the start of the body to its end, and must not overlap.</summary>
    public void Replace(int start, int end, string text) => _edits.Add(new(start, end, text));

    /// <summary>Gives an earlier edit, by its number, other text.</summary>
    public void Revise(int index, string text) => _edits[index] = _edits[index] with { Text = text };

    /// <summary>Takes text out, and its line too if nothing else is on it.</summary>
    public int Remove(int start, int end)
    {
        var text = entry.Markdown;
        var lineStart = text.AsSpan(0, start).TrimEnd(" \t").Length;
        var lineEnd = text.Length - text.AsSpan(end).TrimStart(" \t").Length;
        var isAlone = text.AsSpan(0, lineStart) is [] or [.., '\n'] && text.AsSpan(lineEnd) is [] or ['\n', ..];
        if (isAlone && (_edits.Count == 0 || _edits[^1].End <= lineStart))
        {
            (start, end) = (lineStart, Math.Min(lineEnd + 1, text.Length));
        }

        Replace(start, end, "");
        return end;
    }

    public Entry Apply()
    {
        if (_edits.Count == 0)
        {
            return entry;
        }

        var source = entry.Markdown;
        var body = new StringBuilder(source.Length);
        List<int> fileLines = [entry.LineInFile(0)];
        var (written, line) = (0, 0);
        foreach (var (start, end, text) in _edits.Append(new(source.Length, source.Length, "")))
        {
            var keptLines = source.AsSpan(written..start).Count('\n');
            fileLines.AddRange(Enumerable.Range(line + 1, keptLines).Select(entry.LineInFile));
            line += keptLines;

            // New lines stand for the replaced ones as far as those go.
            var (oldLines, first) = (source.AsSpan(start..end).Count('\n'), line);
            fileLines.AddRange(
                Enumerable
                    .Range(1, text.AsSpan().Count('\n'))
                    .Select(n => entry.LineInFile(first + Math.Min(n, oldLines)))
            );
            line += oldLines;
            body.Append(source.AsSpan(written..start)).Append(text);
            if (body.Length == 0 || body[^1] == '\n')
            {
                fileLines[^1] = entry.LineInFile(line);
            }

            written = end;
        }

        return entry with
        {
            Markdown = body.ToString(),
            MarkdownLine = fileLines[0],
            FileLines = fileLines,
        };
    }

    private readonly record struct Edit(int Start, int End, string Text);
}
