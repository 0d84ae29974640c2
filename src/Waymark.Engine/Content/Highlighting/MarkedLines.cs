using System.Text;

namespace Waymark.Content.Highlighting;

/// <summary>Lines of a block, counted from 1 with both ends included, and the class that they get.</summary>
internal readonly record struct LineMark(int First, int Last, string Kind)
{
    public const string Added = "added";
    public const string Removed = "removed";
    public const string Focused = "focused";
    public const string Plain = "marked";

    public static string KindOf(string written) =>
        written switch
        {
            "++" or "+" or "ins" => Added,
            "--" or "-" or "del" => Removed,
            "focus" => Focused,
            "error" or "warning" => written,
            _ => Plain,
        };
}

/// <summary>Characters of one line, and the element that goes around them.</summary>
internal readonly record struct WordMark(int Line, int Start, int End, string Element);

/// <summary>Writes a line of highlighted code with its marks.</summary>
internal static class MarkedLines
{
    public static void Write(StringBuilder html, string tokens, int line, FenceOptions options)
    {
        var kinds = options
            .LineMarks.Where(mark => mark.First <= line && line <= mark.Last)
            .Select(mark => mark.Kind)
            .ToList();
        if (options.IsMarked(line) || kinds.Exists(kind => kind != LineMark.Focused))
        {
            kinds.Insert(0, LineMark.Plain);
        }

        if (!kinds.Contains(LineMark.Focused) && options.LineMarks.Any(mark => mark.Kind == LineMark.Focused))
        {
            kinds.Add("unfocused");
        }

        // Feeds and screen readers see no colours.
        var element = kinds.Find(kind => kind is LineMark.Added or LineMark.Removed) switch
        {
            LineMark.Added => "ins",
            LineMark.Removed => "del",
            _ => null,
        };
        html.Append("<span class=\"").AppendJoin(' ', kinds.Distinct().Prepend("line")).Append("\">");
        html.Append(element is null ? "" : $"<{element}>");
        WriteWords(html, tokens, [.. options.WordMarks.Where(mark => mark.Line == line)]);
        html.Append(element is null ? "" : $"</{element}>").Append("</span>\n");
    }

    // A mark is closed before each token's tag and opened again after it, so that the two nest.
    private static void WriteWords(StringBuilder html, string tokens, List<WordMark> marks)
    {
        string? open = null;
        var column = 0;
        for (var at = 0; at < tokens.Length; )
        {
            var isTag = tokens[at] == '<';
            var end = tokens[at] switch
            {
                '<' => tokens.IndexOf('>', at) + 1,
                '&' => tokens.IndexOf(';', at) + 1,
                _ => at + 1,
            };
            var wanted = isTag ? null : marks.Find(mark => mark.Start <= column && column < mark.End).Element;
            if (wanted != open)
            {
                html.Append(open is null ? "" : $"</{open}>")
                    .Append(wanted is null ? "" : $"<{wanted} class=\"word\">");
                open = wanted;
            }

            html.Append(tokens.AsSpan(at..end));
            column += isTag ? 0 : 1;
            at = end;
        }

        html.Append(open is null ? "" : $"</{open}>");
    }
}
