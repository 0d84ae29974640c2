using System.Net;
using System.Text.RegularExpressions;

namespace Waymark.Content.Markdown;

/// <summary>
/// Takes the JavaScript out of MDX, mdsvex and VitePress: imports and scripts go, literals become text, and any other
/// expression is left out and named. Each method returns the end of what it translated, or null.
/// </summary>
internal sealed partial class JsxSyntax(Translator body)
{
    private const RegexOptions Options =
        RegexOptions.ExplicitCapture | RegexOptions.IgnorePatternWhitespace | RegexOptions.Multiline;

    // Each costs a long search.
    private const int MostUnclosed = 100;

    /// <summary>The text of each exported constant, and the path of each default import.</summary>
    private readonly Dictionary<string, string> _values = [];
    private int _unclosed;

    // Docusaurus reads .md as MDX, which an import gives away.
    private bool _hasModules;

    private string Text => body.Text;

    private bool IsRead => body.Entry.Dialect.Reads(SyntaxFamily.Mdx);

    private bool HasExpressions => IsRead && body.Entry.Dialect.HasJsx;

    /// <summary>MDX needs a backslash before a heading's <c>{#id}</c>.</summary>
    public int? EscapedIdAt(int at)
    {
        if (!body.Entry.Dialect.HasJsx || EscapedId.Match(Text, at) is not { Success: true } id)
        {
            return null;
        }

        return Replace(at, at + id.Length, $"{{#{id.Groups["id"].Value}}}");
    }

    public int? ExpressionAt(int at)
    {
        var isMarkdowns =
            AttributeListParser.Shape.Match(Text, at, body.Code.LineEnd(at) - at).Success
            || ContainerLine.IsMatch(Text, body.Code.LineStart(at));
        if (!IsRead || !(HasExpressions || _hasModules) || isMarkdowns || EndOfExpression(at) is not { } end)
        {
            return null;
        }

        if (ValueOf(Text[(at + 1)..(end - 1)]) is { } value)
        {
            return Replace(at, end, value == " " ? "&#32;" : Translator.Escaped(value));
        }

        if (!HasExpressions)
        {
            return null;
        }

        body.Name(ForeignSyntaxes.Script, at, end);
        return body.Edits.Remove(at, end);
    }

    public int? TagAt(int at)
    {
        if (!IsRead)
        {
            return null;
        }

        if (Script.Match(Text, at) is { Success: true } script && IsDropped(script) && !body.Code.IsInIndentedCode(at))
        {
            return body.Edits.Remove(at, at + script.Length);
        }

        if (TagName.Match(Text, at) is not { Success: true } opening)
        {
            return null;
        }

        var name = opening.Groups["name"].Value;
        var isComponent = name.Length == 0 || char.IsAsciiLetterUpper(name[0]);
        var isJsx = HasExpressions || _hasModules || (isComponent && name.Length > 0) || ReactStyle.IsMatch(Text, at);
        return isJsx && ReadTag(opening) is { } tag && !body.Code.IsInIndentedCode(at) ? Rewrite(tag) : null;
    }

    [GeneratedRegex(@"\G\\\{\#(?<id>[\w.:-]+)\\?\}(?=[\ \t]*$)", Options)]
    private static partial Regex EscapedId { get; }

    [GeneratedRegex(@"\G[\ \t>]*:{3,}", Options)]
    private static partial Regex ContainerLine { get; }

    [GeneratedRegex(
        @"\G(?<=^[\ \t]*)<(?<name>script|style|svelte:head|head|Head)(?<attributes>\s[^<>]*)?>(?s:.*?)</\k<name>\s*>",
        Options
    )]
    private static partial Regex Script { get; }

    [GeneratedRegex(@"\s(setup|lang=|context=|module|scoped)(?<!type=[""']?module)", Options)]
    private static partial Regex ComponentMark { get; }

    [GeneratedRegex(@"\G<(?<closing>/)?(?<name>[A-Za-z][\w.-]*(?=[\s/>])|(?=>))", Options)]
    private static partial Regex TagName { get; }

    [GeneratedRegex(
        """
            \G\s*( (?<end>/?>) | (?<spread>\{)
                 | (?<name>[A-Za-z_:@\#][\w.:|-]*)
                   (\s*=\s*("(?<value>[^"]*)" | '(?<value>[^']*)' | (?<code>\{) | (?<value>[^\s"'<>`/]+)))? )
            """,
        Options
    )]
    private static partial Regex Attribute { get; }

    [GeneratedRegex(@"\A\{\#(?<name>if|each|await|key|snippet)\s", Options)]
    private static partial Regex SvelteBlock { get; }

    [GeneratedRegex(@"\{(?<mark>[\#/])(if|each|await|key|snippet)\b[^}]*\}", Options)]
    private static partial Regex SvelteMark { get; }

    [GeneratedRegex(@"\A((props\.)?front[mM]atter|metadata)\.")]
    private static partial Regex FrontMatterName { get; }

    [GeneratedRegex(@"\G\s*\{")]
    private static partial Regex ExpressionChild { get; }

    [GeneratedRegex(@"\G<\w[^<>]{0,1000}\sstyle=\{\{\s*\w+\s*:", Options)]
    private static partial Regex ReactStyle { get; }

    private int Replace(int start, int end, string text)
    {
        body.Edits.Replace(start, end, text);
        return end;
    }

    private bool IsDropped(Match element) =>
        element.Groups["name"].Value switch
        {
            "script" or "style" => body.Entry.Dialect.HasJsx
                || ComponentMark.IsMatch(element.Groups["attributes"].Value),
            _ => HasExpressions || _hasModules,
        };

    // All of a Svelte block goes, since its condition may be what hides it.
    private int? EndOfExpression(int at)
    {
        var end = _unclosed < MostUnclosed ? JavaScript.EndOfBraces(Text, at) : null;
        _unclosed += end is null ? 1 : 0;
        if (end is null || !SvelteBlock.IsMatch(Text.AsSpan(at..end.Value)))
        {
            return end;
        }

        var depth = 1;
        for (var mark = SvelteMark.Match(Text, end.Value); mark.Success; mark = mark.NextMatch())
        {
            depth += mark.Groups["mark"].Value == "#" ? 1 : -1;
            if (depth == 0)
            {
                return mark.Index + mark.Length;
            }
        }

        _unclosed++;
        return end;
    }

    private string? ValueOf(string expression)
    {
        var name = expression.Trim();
        var isKey = FrontMatterName.IsMatch(name) || body.Entry.Dialect.Flavour == Flavour.Svx;
        var path = name.EndsWith(".src", StringComparison.Ordinal) ? name[..^".src".Length] : name;
        return JavaScript.ValueOf(expression)
            ?? _values.GetValueOrDefault(path)
            ?? (isKey ? body.FrontMatterText(FrontMatterName.Replace(name, "")) : null);
    }

    private JsxTag? ReadTag(Match opening)
    {
        var tag = new JsxTag(opening.Index, opening.Groups["name"].Value, opening.Groups["closing"].Success);
        var at = opening.Index + opening.Length;
        while (Attribute.Match(Text, at) is { Success: true } attribute)
        {
            at += attribute.Length;
            if (attribute.Groups["end"].Success)
            {
                (tag.End, tag.IsSelfClosing) = (at, attribute.Groups["end"].Length == 2);
                return tag;
            }

            var name = attribute.Groups["name"].Value;
            if (!attribute.Groups["code"].Success && !attribute.Groups["spread"].Success)
            {
                tag.Add(
                    name,
                    attribute.Groups["value"] is { Success: true } value ? WebUtility.HtmlDecode(value.Value) : "true"
                );
                continue;
            }

            var start = at - 1;
            if (EndOfExpression(start) is not { } end)
            {
                return null;
            }

            var expression = Text[at..(end - 1)];
            tag.AddComputed(
                name,
                name == "style" ? JavaScript.StyleOf(expression) : ValueOf(expression),
                (start - name.Length - 1)..end
            );
            at = end;
        }

        return null;
    }

    private int? Rewrite(JsxTag tag)
    {
        var imported = _values.GetValueOrDefault(tag.Name);
        if (tag.Name.Length == 0 || (imported is not null && EntryPlace.IsMarkdown(imported)))
        {
            return Replace(tag.Start, tag.End, imported is null || tag.IsClosing ? "" : Includes.Of(imported));
        }

        if (tag.Name is "Code" or "CodeBlock" && !tag.IsClosing && CodeAt(tag) is { } end)
        {
            return end;
        }

        // A component that nobody has is named as a whole.
        foreach (var lost in tag.LostAttributes)
        {
            if (!char.IsAsciiLetterUpper(tag.Name[0]) || BuiltInComponents.Has(tag.HtmlName))
            {
                body.Name(ForeignSyntaxes.Script, Math.Max(tag.Start, lost.Start.Value), lost.End.Value);
            }
        }

        var spansLines = HasExpressions && Text.AsSpan(tag.Start..tag.End).Contains('\n');
        return tag.IsHtml && !spansLines ? null : Replace(tag.Start, tag.End, tag.ToHtml());
    }

    // Starlight's <Code code={…} />, and Docusaurus's <CodeBlock>{…}</CodeBlock>.
    private int? CodeAt(JsxTag tag)
    {
        var (code, end) = (tag.Attributes.GetValueOrDefault("code"), tag.End);
        var closing = $"</{tag.Name}>";
        if (!tag.IsSelfClosing && ExpressionChild.Match(Text, end) is { Success: true } child)
        {
            var start = end + child.Length;
            var past = EndOfExpression(start - 1) ?? start;
            var rest = Text.AsSpan(past).TrimStart();
            code = past > start && rest.StartsWith(closing) ? ValueOf(Text[start..(past - 1)]) : null;
            end = Text.Length - rest.Length + closing.Length;
        }

        if (code is null)
        {
            return null;
        }

        var language = tag.Attributes.GetValueOrDefault("lang")
            ?? tag.Attributes.GetValueOrDefault("language")
            ?? "text";
        var title = tag.Attributes.GetValueOrDefault("title");
        if (RawImport.Match(code) is { Success: true } file)
        {
            return Replace(
                tag.Start,
                end,
                $"<<< {file.Groups["path"].Value}{{{language}}}{(title is null ? "" : $" [{title}]")}"
            );
        }

        var info = title is null ? language : $"{language} title=\"{title}\"";
        return Replace(tag.Start, end, CodeScanner.Fenced(info, code.Trim('\n'), body.Code.PrefixOf(tag.Start)));
    }

    [GeneratedRegex(@"\A(!+raw-loader!(?<path>\S+)|(?<path>\S+)\?raw)\z", Options)]
    private static partial Regex RawImport { get; }
}
