using Waymark.Audit.Fixing;
using Waymark.Text;

namespace Waymark.Editors;

/// <summary>One version of a file's text, as the editor has it.</summary>
/// <param name="Id">How the editor names it.</param>
/// <param name="Path">Absolute, with links resolved.</param>
/// <param name="Text">With the editor's own line ends.</param>
internal sealed record TextDocument(DocumentId Id, string Path, string Text)
{
    /// <summary>Without the byte order mark that some editors pass on, which the audit does not count.</summary>
    public string Body => Text[MarkLength..];

    private int MarkLength => Text.StartsWith('\uFEFF') ? 1 : 0;

    public TextDocument With(ContentChange change)
    {
        if (change.Range is not { } range)
        {
            return this with { Text = change.Text };
        }

        var start = OffsetOf(range.Start);
        var end = Math.Max(start, OffsetOf(range.End));
        return this with { Text = string.Concat(Text.AsSpan(0, start), change.Text, Text.AsSpan(end)) };
    }

    /// <summary>From a line and a column of <see cref="Body"/>, which count from 1.</summary>
    public Position PositionOf(int line, int column) => new(line - 1, column - 1 + (line == 1 ? MarkLength : 0));

    /// <summary>From a fault's place to the end of its line.</summary>
    public TextRange RangeOf(Location place)
    {
        var lines = LinesOf(Text);
        var index = Math.Clamp(place.Line - 1, 0, lines.Count - 1);
        var line = lines[index].AsSpan().TrimEnd();
        var indent = line.Length - line.TrimStart().Length;
        var start = place.Column > 0 && place.Column <= line.Length ? place.Column - 1 : indent;
        return new(new(index, start), new(index, line.Length));
    }

    /// <summary>Small edits that give it a new <see cref="Body"/>, so that the cursor and marks stay put.</summary>
    public List<TextEdit> EditsTo(string body)
    {
        var lines = UnifiedDiff.Compare(LinesOf(Text), LinesOf(Text[..MarkLength] + body));
        var edits = new List<TextEdit>();
        var line = 0;
        for (var index = 0; index < lines.Count; index++, line++)
        {
            var changed = lines
                .Skip(index)
                .TakeWhile(each => each.Sign != ' ')
                .ToLookup(each => each.Sign, each => each.Text);
            if (changed.Count > 0)
            {
                edits.Add(Narrowed(line, string.Concat(changed['-']), string.Concat(changed['+'])));
                index += changed['-'].Count() + changed['+'].Count();
                line += changed['-'].Count();
            }
        }

        return edits;
    }

    /// <summary>Each with its line end, which is LF, CRLF or CR. The last has none, and may be empty.</summary>
    private static List<string> LinesOf(string text)
    {
        var lines = new List<string>();
        var rest = text.AsSpan();
        while (rest.IndexOfAny('\r', '\n') is >= 0 and var end)
        {
            var length = end + (rest[end..].StartsWith("\r\n") ? 2 : 1);
            lines.Add(rest[..length].ToString());
            rest = rest[length..];
        }

        lines.Add(rest.ToString());
        return lines;
    }

    private static TextEdit Narrowed(int line, string old, string fresh)
    {
        var head = old.AsSpan().CommonPrefixLength(fresh);
        head -= SplitsPair(old, head) || SplitsPair(fresh, head) ? 1 : 0;
        var tail = 0;
        while (head + tail < Math.Min(old.Length, fresh.Length) && old[^(tail + 1)] == fresh[^(tail + 1)])
        {
            tail++;
        }

        tail -= SplitsPair(old, old.Length - tail) || SplitsPair(fresh, fresh.Length - tail) ? 1 : 0;
        return new(new(EndOf(old[..head]), EndOf(old[..^tail])), fresh[head..^tail]);

        Position EndOf(string passed)
        {
            var lines = LinesOf(passed);
            return new(line + lines.Count - 1, lines[^1].Length);
        }
    }

    // No position lies inside CRLF or a surrogate pair.
    private static bool SplitsPair(string text, int at) =>
        at > 0 && at < text.Length && (char.IsSurrogatePair(text, at - 1) || text.AsSpan(at - 1).StartsWith("\r\n"));

    // The protocol takes a position past the end of its line for that end.
    private int OffsetOf(Position position)
    {
        var lines = LinesOf(Text);
        var index = Math.Max(0, position.Line);
        if (index >= lines.Count)
        {
            return Text.Length;
        }

        var length = lines[index].AsSpan().TrimEnd("\r\n").Length;
        return lines.Take(index).Sum(line => line.Length) + Math.Clamp(position.Character, 0, length);
    }
}
