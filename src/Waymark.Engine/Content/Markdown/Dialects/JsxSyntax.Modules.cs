using System.Text.RegularExpressions;

namespace Waymark.Content.Markdown;

// Imports and exports, which are dropped but may give a name its value.
internal sealed partial class JsxSyntax
{
    public int? ModuleAt(int at)
    {
        if (Text.AsSpan(at) is not ['i' or 'e', 'm' or 'x', ..] || !IsRead || !StartsBlock(at))
        {
            return null;
        }

        var end = Import.Match(Text, at) is { Success: true } import ? NoteImport(import) : ExportAt(at);
        _hasModules |= end is not null;
        if (end is not null)
        {
            body.Edits.Replace(at, end.Value, "");
        }

        return end;
    }

    [GeneratedRegex(
        """
            \Gimport\ ( ((?<name>[\w$]+),?\ ?)? (type\ )? (\{[^}]{0,2000}\}\ ? | \*\ as\ \w+\ )? \s*from\ ? )?
            ['"](?<path>[^'"\n]+)['"] (\ (with|assert)\ \{[^}\n]*\})? ;? [\ \t]*(//.*)?$
            """,
        Options
    )]
    private static partial Regex Import { get; }

    [GeneratedRegex(
        """
            \Gexport\ ( (const|let|var)\ ((?<name>[\w$]+)\ *[=:] | [{\[]) | (default\ |async\ )*function[\ *]*[\w$]*\(
            | default\ [A-Z({] | class\ [A-Z] | \{ | \*\ from )
            """,
        Options
    )]
    private static partial Regex Export { get; }

    [GeneratedRegex(@"(?<=(\A|\n)[\ \t]*\n | \A | ['"";}>]\n | ^(\#.*|:::.*|```)\n)\G", Options)]
    private static partial Regex BlockStart { get; }

    private bool StartsBlock(int at) => BlockStart.IsMatch(Text, at) || (HasExpressions && Import.IsMatch(Text, at));

    private int NoteImport(Match import)
    {
        _values[import.Groups["name"].Value] = import.Groups["path"].Value;
        _values.Remove("");
        return import.Index + import.Length;
    }

    private int? ExportAt(int at)
    {
        if (
            Export.Match(Text, at) is not { Success: true } export
            || JavaScript.EndOfStatement(Text, at) is not { } end
        )
        {
            return null;
        }

        var value = Text[Math.Min(at + export.Length, end)..end].TrimEnd().TrimEnd(';');
        if (export.Groups["name"].Success && JavaScript.ValueOf(value) is { } text)
        {
            _values[export.Groups["name"].Value] = text;
        }

        return end;
    }
}
