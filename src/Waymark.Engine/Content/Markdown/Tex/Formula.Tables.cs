using System.Text;
using System.Text.RegularExpressions;

namespace Waymark.Content.Markdown;

// Matrices, cases and aligned equations.
internal sealed partial class Formula
{
    [GeneratedRegex(@"\G\*?(\[\s*-?[0-9.]+\s*[a-z]{2}\s*\])?", RegexOptions.ExplicitCapture)]
    private static partial Regex RowSpacing { get; }

    /// <param name="rows">The cells.</param>
    /// <param name="columns">An l, c or r for each column, repeated as needed.</param>
    /// <param name="className">What the stylesheet spaces it as.</param>
    private static string Table(List<List<string>> rows, string columns, string className)
    {
        var table = new StringBuilder();
        foreach (var row in rows)
        {
            var cells = row.Select((cell, index) => Element("mtd", cell, Alignment(columns[index % columns.Length])));
            table.Append(Element("mtr", string.Concat(cells)));
        }

        var style = className == "aligned" ? " displaystyle=\"true\"" : "";
        return Element("mtable", table.ToString(), $" class=\"{className}\"{style}");
    }

    private static string Alignment(char column) =>
        column switch
        {
            'l' => " columnalign=\"left\"",
            'r' => " columnalign=\"right\"",
            _ => "",
        };

    private List<List<string>> Rows()
    {
        List<List<string>> rows =
        [
            [Row()],
        ];
        while (_tex.Peek() is "&" or @"\\" or @"\cr")
        {
            if (_tex.Next() == "&")
            {
                // With nothing before it, the = of &= would be spaced as a sign and not as a relation.
                var isRelation = _tex.Peek() is not ("-" or "+");
                var cell = Row();
                var opensWithOperator = isRelation && cell.StartsWith("<mrow><mo", StringComparison.Ordinal);
                rows[^1].Add(opensWithOperator ? cell.Insert("<mrow>".Length, "<mi></mi>") : cell);
                continue;
            }

            _tex.Take(RowSpacing);
            rows.Add([Row()]);
        }

        var endsInBreak = rows is [_, .., ["<mrow></mrow>"]];
        return endsInBreak ? rows[..^1] : rows;
    }

    private string Environment(string written)
    {
        var name = written.TrimEnd('*');
        var columns = name is "array" or "darray" or "subarray" or "alignat" or "alignedat" ? _tex.RawArgument() : "";
        columns = string.Concat(columns.Where(column => column is 'l' or 'c' or 'r').DefaultIfEmpty('c'));
        var rows = Rows();
        if (!_tex.Skip(@"\end") || _tex.RawArgument() != written)
        {
            throw new FormatException($@"\begin{{{written}}} has no \end{{{written}}}.");
        }

        return name switch
        {
            "matrix" or "array" or "darray" => Table(rows, columns, "matrix"),
            "smallmatrix" => Element("mstyle", Table(rows, columns, "matrix"), " scriptlevel=\"1\""),
            "substack" or "subarray" => Table(rows, columns, "stack"),
            "pmatrix" => Fenced("(", Table(rows, columns, "matrix"), ")"),
            "bmatrix" => Fenced("[", Table(rows, columns, "matrix"), "]"),
            "Bmatrix" => Fenced("{", Table(rows, columns, "matrix"), "}"),
            "vmatrix" => Fenced("|", Table(rows, columns, "matrix"), "|"),
            "Vmatrix" => Fenced("‖", Table(rows, columns, "matrix"), "‖"),
            "cases" or "dcases" => Fenced("{", Table(rows, "l", "matrix"), ""),
            "rcases" => Fenced("", Table(rows, "l", "matrix"), "}"),
            "align" or "aligned" or "alignat" or "alignedat" or "split" or "flalign" => Table(rows, "rl", "aligned"),
            "eqnarray" => Table(rows, "rcl", "aligned"),
            "equation" or "gather" or "gathered" or "multline" => rows is [[var only]]
                ? only
                : Table(rows, "c", "aligned"),
            _ => throw new FormatException($"{written} is not an environment that Waymark knows."),
        };
    }
}
