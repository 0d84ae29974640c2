using System.Buffers;
using System.Text;
using System.Text.RegularExpressions;
using Waymark.Text;

namespace Waymark.Content.Markdown;

/// <summary>
/// Rewrites what other generators handle before their Markdown (shortcodes, Liquid tags, MDX) as Markdown and
/// components. It happens as a file is read, so that every view of the entry has the same text.
/// </summary>
internal sealed partial class Translator
{
    private static readonly string[] Starts =
    [
        "{{",
        "{%",
        "={",
        "\nimport ",
        "\nexport ",
        "<script",
        "<style",
        "%{#",
        "::: ",
    ];

    private static readonly SearchValues<string> Signs = SearchValues.Create(
        [.. Starts, .. FenceDirectives.Signs],
        StringComparison.Ordinal
    );

    private static readonly SearchValues<char> Stops = SearchValues.Create("`~{<$\\\n");

    private Translator(Entry entry)
    {
        Entry = entry;
        (Code, Edits) = (new(entry), new(entry));
    }

    public Entry Entry { get; }

    public string Text => Entry.Markdown;

    public CodeScanner Code { get; }

    public BodyEdits Edits { get; }

    private List<ForeignUse> Uses { get; } = [];

    /// <summary>The entry without its comments, and with its body translated.</summary>
    public static Entry Prepare(Entry entry, DiagnosticBag diagnostics)
    {
        entry = Comments.RemoveFrom(entry, diagnostics);
        var opensWithModule =
            entry.Markdown.AsSpan()
            is ['i', 'm', 'p', 'o', 'r', 't', ' ', ..]
                or ['e', 'x', 'p', 'o', 'r', 't', ' ', ..];
        var mayHaveAny = entry.Dialect.HasJsx || opensWithModule || entry.Markdown.AsSpan().ContainsAny(Signs);
        return mayHaveAny && entry.AllowedHtml == AllowedHtml.All ? new Translator(entry).Run() : entry;
    }

    /// <summary>Text that Markdown will show as it is.</summary>
    public static string Escaped(string text) => Punctuation.Replace(text, @"\$0");

    /// <summary>An opening tag without its last <c>&gt;</c>, on one line.</summary>
    public static string TagStart(string name, IEnumerable<KeyValuePair<string, string>> attributes)
    {
        var tag = new StringBuilder("<").Append(name);
        foreach (var (key, value) in attributes)
        {
            tag.Append(' ').Append(key).Append("=\"").AppendEscaped(value).Append('"');
        }

        return tag.Replace("\n", "&#10;").Replace("|", "&#124;").Replace("`", "&#96;").ToString();
    }

    /// <summary>Has the site's warnings name what starts at an offset.</summary>
    public void Name(ForeignSyntax syntax, int start, int end, string? component = null)
    {
        if (Uses.Count < MarkdownLimits.NamedUses)
        {
            var at = MarkdownSyntax.At(Entry, Text.AsSpan(0, start).Count('\n'), start - Code.LineStart(start));
            var sample = ForeignSyntaxFinder.SampleOf(Text.AsSpan(start..end));
            Uses.Add(new(syntax, at, component is null ? sample : $"\"{sample}\"", component));
        }
    }

    /// <summary>The text under a key of the front matter, such as <c>extra.version</c>.</summary>
    public string? FrontMatterText(string path) =>
        path.Split('.')
            .Aggregate((DataValue?)Entry.Data, (value, key) =>
                (value as DataMap)
                    ?.Fields.FirstOrDefault(field => field.Key.Equals(key, StringComparison.OrdinalIgnoreCase))
                    .Value
            )
            is DataScalar scalar
            ? scalar.Text
            : null;

    [GeneratedRegex(@"[\\`*_\[\]<>{}$|~]")]
    private static partial Regex Punctuation { get; }

    [GeneratedRegex(
        @"\G<(?<name>pre|code|textarea|script|style)[\s>].*?(</\k<name>\s*>|\z)",
        RegexOptions.Singleline | RegexOptions.ExplicitCapture
    )]
    private static partial Regex RawElement { get; }

    [GeneratedRegex(
        @"\G::: (?<name>[A-Za-z_]\w*(\.\w+)+)[ \t]*(?=\n|\z)(\n+[ \t]+\S.*)*",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex ApiReference { get; }

    [GeneratedRegex(@"\G(?<=%)\{#[\w.:-]+\}(?=%[ \t]*(\n|\z))")]
    private static partial Regex WrappedId { get; }

    // mkdocstrings writes the reference for this object from its source. The indented lines are its options.
    private int? ApiReferenceAt(int at)
    {
        var mayBeOne = Text.AsSpan(at) is [':', ..] && Entry.Dialect.Reads(SyntaxFamily.Containers);
        if (!mayBeOne || ApiReference.Match(Text, at) is not { Success: true } reference)
        {
            return null;
        }

        Name(ForeignSyntaxes.ApiReference, at, Code.LineEnd(at));
        Edits.Replace(at, at + reference.Length, $"\n`{reference.Groups["name"].Value}`");
        return at + reference.Length;
    }

    // Some VitePress sites put % around a heading's id.
    private int? WrappedIdAt(int at)
    {
        if (WrappedId.Match(Text, at) is not { Success: true } id)
        {
            return null;
        }

        Edits.Replace(at - 1, at + id.Length + 1, id.Value);
        return at + id.Length + 1;
    }

    private Entry Run()
    {
        var tags = new TemplateTags(this);
        var jsx = new JsxSyntax(this);
        var rawEnd = 0;
        var at = jsx.ModuleAt(0) ?? ApiReferenceAt(0) ?? 0;
        while (at < Text.Length && Text.AsSpan(at).IndexOfAny(Stops) is >= 0 and var distance)
        {
            at += distance;
            var end = Text[at] switch
            {
                '`' or '~' => PastCode(at, tags),
                '\\' when Text.AsSpan(at + 1) is not ['\n', ..] => jsx.EscapedIdAt(at) ?? PastFormula(at) ?? at + 2,
                '$' => PastFormula(at),
                '\n' => jsx.ModuleAt(at + 1) ?? ApiReferenceAt(at + 1),
                _ when at < rawEnd => Text[at] == '{' ? tags.EscapeAt(at) : null,
                '{' when !Code.IsInIndentedCode(at) => WrappedIdAt(at) ?? tags.TagAt(at) ?? jsx.ExpressionAt(at),
                '<' => jsx.TagAt(at),
                _ => null,
            };
            if (end is null && Text[at] == '<' && at >= rawEnd)
            {
                rawEnd = EndOfRawElement(at);
            }

            at = Math.Max(end ?? 0, at + 1);
        }

        var translated = Edits.Apply();
        return Uses.Count == 0 ? translated : translated with { Dialect = Entry.Dialect with { Translated = Uses } };
    }

    // In MDX, braces within <code> are still expressions.
    private int EndOfRawElement(int at) =>
        RawElement.Match(Text, at) is { Success: true } raw
        && !(Entry.Dialect.HasJsx && raw.Groups["name"].Value is "code" or "pre")
            ? at + raw.Length
            : 0;

    private int? PastFormula(int at)
    {
        var match = Formulas.BlockAt(Text, at) ?? Formulas.InlineAt(new(Text, at, Code.LineEnd(at) - 1));
        return match is null ? null : at + match.Length;
    }

    private int? PastCode(int at, TemplateTags tags)
    {
        if (Code.FenceAt(at) is { } fence)
        {
            var block = Text[fence.Start..fence.CodeEnd];
            var tidy = tags.Unescaped(FenceDirectives.Apply(block, fence.Info));
            if (tidy != block)
            {
                Edits.Replace(fence.Start, fence.CodeEnd, tidy);
            }

            return fence.End;
        }

        if (Text[at] == '~')
        {
            return null;
        }

        var end = Code.EndOfSpan(at);
        var span = Text[at..end];
        if (tags.Unescaped(span) is var shown && shown != span)
        {
            Edits.Replace(at, end, shown);
        }

        return end;
    }
}
