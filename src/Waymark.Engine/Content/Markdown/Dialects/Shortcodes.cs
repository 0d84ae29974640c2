using System.Text.RegularExpressions;

namespace Waymark.Content.Markdown;

/// <summary>
/// Translates Hugo's and Zola's shortcodes. Most become components' tags, so that the site's own templates or the
/// built-in ones render them. Arguments without names become <c>arg1</c>, <c>arg2</c> and so on.
/// </summary>
internal sealed partial class Shortcodes(Translator body)
{
    private const RegexOptions Options = RegexOptions.ExplicitCapture | RegexOptions.IgnorePatternWhitespace;

    private const string Arguments = """(?<arguments>(?>"(\\.|[^"\\])*"|`[^`]*`|[^"`{}]){0,3000}?)""";

    private readonly List<OpenTag> _open = [];

    /// <summary>Hugo shows <c>{{&lt;/* name */&gt;}}</c> without its comment marks, and Zola does likewise.</summary>
    public static string Unescaped(string text) => Escape.Replace(text, "${open}${call}${close}");

    /// <summary>Translates the shortcode at an offset, and returns its end; null if there is none.</summary>
    public int? At(int at)
    {
        if (!body.Entry.Dialect.Reads(SyntaxFamily.Shortcodes))
        {
            return null;
        }

        if (Hugo.Match(body.Text, at) is { Success: true } hugo)
        {
            var name = hugo.Groups["name"].Value;
            return hugo.Groups["closing"].Success ? Close(at, at + hugo.Length, name) : HugoCall(hugo, name);
        }

        if (Zola.Match(body.Text, at) is { Success: true } zola)
        {
            var (name, arguments) = (zola.Groups["name"].Value, zola.Groups["arguments"].Value);
            return Open(at, at + zola.Length, name, arguments, mayHaveBody: body.Text[at + 1] == '%');
        }

        if (_open.Count > 0 && ZolaEnd.Match(body.Text, at) is { Success: true } end)
        {
            return Close(at, at + end.Length, _open[^1].Name);
        }

        if (EscapeHere.Match(body.Text, at) is { Success: true } escape)
        {
            body.Edits.Replace(at, at + escape.Length, Translator.Escaped(Unescaped(escape.Value)));
            return at + escape.Length;
        }

        return null;
    }

    /// <summary>Writes a tag that closes itself, until an end turns up for it.</summary>
    public int? Open(int start, int end, string name, string arguments, bool mayHaveBody)
    {
        if (!Name.IsMatch(name))
        {
            return null;
        }

        var component = ComponentFor(name);
        var tag = Translator.TagStart(component, Read(arguments));
        if (mayHaveBody)
        {
            _open.Add(new(name, tag, body.Edits.Count));
        }

        if (!BuiltInComponents.Has(component))
        {
            body.Name(ForeignSyntaxes.Shortcode, start, end, component);
        }

        body.Edits.Replace(start, end, tag + " />");
        return end;
    }

    public int ReplaceWithCode(int start, int end, string info, string code)
    {
        var prefix = body.Code.PrefixOf(start);
        var before = body.Text.AsSpan(body.Code.LineStart(start)..start);
        var isWithinLine = !code.Contains('\n', StringComparison.Ordinal) && before.Length > prefix.Length;
        var lines = CodeScanner.Unindented(code.TrimEnd().TrimStart('\n'));
        var lineBreak = "\n" + prefix;
        var block =
            (before.Length > prefix.Length ? lineBreak : "")
            + CodeScanner.Fenced(info.ReplaceLineEndings(" "), lines, prefix)
            + (body.Text.AsSpan(end..body.Code.LineEnd(end)).IsWhiteSpace() ? "" : lineBreak);
        body.Edits.Replace(start, end, isWithinLine ? $"`` {code} ``" : block);
        return end;
    }

    [GeneratedRegex(
        $@"\G\{{\{{[<%]\s*(?<closing>/\s*)?(?<name>(?>[A-Za-z][\w./-]*\w|[A-Za-z])){Arguments}(?<self>/\s*)?[>%]\}}\}}",
        Options
    )]
    private static partial Regex Hugo { get; }

    [GeneratedRegex($@"\G\{{[{{%]-?\s*(?<name>[A-Za-z]\w*)\((?=\s*(\)|\w+\s*=)){Arguments}\)\s*-?[}}%]\}}", Options)]
    private static partial Regex Zola { get; }

    [GeneratedRegex(@"\G\{%-?\s*end\s*-?%\}")]
    private static partial Regex ZolaEnd { get; }

    private const string EscapeShape = """
        ( (?<open>\{\{[<%]) /\* (?<call>(?s:.){1,3000}?) \*/ (?<close>[>%]\}\})
        | (?<open>\{[{%]) /\* (?<call>\s*(\w+\((?s:.){0,3000}?\)|end)\s*) \*/ (?<close>[}%]\}) )
        """;

    [GeneratedRegex(EscapeShape, Options)]
    private static partial Regex Escape { get; }

    [GeneratedRegex(@"\G" + EscapeShape, Options)]
    private static partial Regex EscapeHere { get; }

    [GeneratedRegex(
        """
            ((?<key>[A-Za-z_][\w-]*)\s*=\s*)?
            ("(?<value>(\\.|[^"\\])*)" | '(?<value>[^']*)' | `(?<value>[^`]*)`
              | \[(?<list>[^\]]*)\] | (?<value>[^\s,]+))
            """,
        Options
    )]
    private static partial Regex Argument { get; }

    [GeneratedRegex(@"\A[A-Za-z][A-Za-z0-9_./-]*\z")]
    private static partial Regex Name { get; }

    [GeneratedRegex(@"\{\{[<%]\s*/\s*(?<name>[\w./-]+)\s*[>%]\}\}|\{\{[<%]\s*(?<name>[\w./-]+)(?<opens>)", Options)]
    private static partial Regex AnyHugo { get; }

    // <X> would be a type's parameter, and <Img> plain HTML.
    private static string ComponentFor(string name) =>
        name switch
        {
            "x" => "Tweet",
            "img" => "Image",
            _ => char.ToUpperInvariant(name[0])
                + string.Concat(name[1..].Select(c => c is '_' or '.' or '/' ? '-' : c)),
        };

    private static Dictionary<string, string> Read(string arguments)
    {
        var values = new Dictionary<string, string>();
        var position = 0;
        foreach (Match argument in Argument.Matches(arguments))
        {
            position += argument.Groups["key"].Success ? 0 : 1;
            var name = argument.Groups["key"] is { Success: true } key ? key.Value : $"arg{position}";
            var items = argument.Groups["list"].Value.Split(',').Select(item => item.Trim().Trim('"', '\''));
            values[name] = argument.Groups["list"].Success
                ? string.Join(", ", items)
                : argument.Groups["value"].Value.Replace("\\\"", "\"", StringComparison.Ordinal);
        }

        return values;
    }

    private int? HugoCall(Match call, string name)
    {
        var (start, end) = (call.Index, call.Index + call.Length);
        var arguments = call.Groups["arguments"].Value;
        var values = Read(arguments);
        var first = values.GetValueOrDefault("arg1")
            ?? values.GetValueOrDefault("path")
            ?? values.GetValueOrDefault("file");
        var replacement = name switch
        {
            "ref" or "relref" when first is not null => first is ['#', ..] ? first : TemplateTags.Reference(first),
            "param" when first is not null && Parameter(first) is { } text => Translator.Escaped(text),
            "include" or "readfile" when first is not null => Includes.Of(first),
            _ => null,
        };
        if (replacement is not null)
        {
            body.Edits.Replace(start, end, replacement);
            return end;
        }

        var isOpen = !call.Groups["self"].Success;
        if (isOpen && InfoOfCode(name, values) is { } info && EndOf(name, end) is { } closing)
        {
            return ReplaceWithCode(
                start,
                closing.Index + closing.Length,
                info,
                Unescaped(body.Text[end..closing.Index])
            );
        }

        return Open(start, end, name, arguments, isOpen);
    }

    private string? Parameter(string name) => body.FrontMatterText(name) ?? body.FrontMatterText($"params.{name}");

    // What these hold is not Markdown.
    private static string? InfoOfCode(string name, Dictionary<string, string> values)
    {
        var language = values.GetValueOrDefault("arg1")
            ?? values.GetValueOrDefault("lang")
            ?? values.GetValueOrDefault("language");
        var title = (values.GetValueOrDefault("title") ?? values.GetValueOrDefault("file")) is { } file
            ? $" title=\"{file}\""
            : "";
        return name switch
        {
            "highlight" => $"{language ?? "text"} {values.GetValueOrDefault("arg2")}".Trim(),
            "code" or "code-toggle" or "codeblock" or "code-block" => (language ?? "text") + title,
            "mermaid" or "math" or "katex" => name,
            _ => null,
        };
    }

    private Match? EndOf(string name, int from)
    {
        for (var tag = AnyHugo.Match(body.Text, from); tag.Success; tag = tag.NextMatch())
        {
            if (tag.Groups["name"].Value == name)
            {
                return tag.Groups["opens"].Success ? null : tag;
            }
        }

        return null;
    }

    private int? Close(int start, int end, string name)
    {
        var index = _open.FindLastIndex(open => open.Name == name);
        if (index < 0)
        {
            return null;
        }

        body.Edits.Revise(_open[index].Edit, _open[index].Tag + ">");
        body.Edits.Replace(start, end, $"</{ComponentFor(name)}>");
        _open.RemoveRange(index, _open.Count - index);
        return end;
    }

    private sealed record OpenTag(string Name, string Tag, int Edit);
}
