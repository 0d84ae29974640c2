using System.Text.RegularExpressions;

namespace Waymark.Content.Markdown;

/// <summary>
/// The syntax that is named wherever it is not rendered.
/// Where two match at the same place, the earlier wins. docs/markdown.md lists them.
/// </summary>
internal static partial class ForeignSyntaxes
{
    private const RegexOptions Options = RegexOptions.Multiline | RegexOptions.ExplicitCapture;

    private const string Unescaped = @"\G(?<!\\)";
    private const string LineStart = @"\G(?<=^[ \t>]*([-*+] +|[0-9]+[.)] +)?)";
    private const string LineEnd = @"[ \t]*$";
    private const string RestOfTag = @"[^\n]{0,200}?([%>}]\}\}?|$)";
    private const string Fence = @"\G(`{3,}|~{3,})[ \t]*\{?";
    private const string Attribute = """([.#][A-Za-z][\w:-]*|[\w-]+=("[^"\n]*"|'[^'\n]*'|[\w%.-]+)|data-[\w-]+)""";

    private const string TexMark = Formulas.TexMark;

    private const string Misplaced = "Close it, and put blank lines between it and any raw HTML around it.";
    private const string UseComponent = "Write it as Markdown or HTML, or as a <Name /> with components/Name.liquid.";
    private const string UseHtml = "Put it straight after what it describes, or write the element as HTML.";
    private const string UseValue =
        "Write the value itself, or move it to a component. Put it in backticks if it is text.";
    private const string ShowsChildren = "is not rendered, though any text inside it is";
    private const string DefineLabel = "Add a line `[label]: address`, or put a backslash before the bracket.";
    private const string LeftOut = "is left out";

    private static readonly string[] Fences = ["```", "~~~"];

    public static ForeignSyntax Shortcode { get; } =
        new(SyntaxFamily.Shortcodes, "an unknown shortcode", [], null, "Write it as Markdown") { Fate = ShowsChildren };

    public static ForeignSyntax OtherContainer { get; } =
        new(
            SyntaxFamily.Containers,
            "an unknown kind of container",
            [],
            null,
            "Make it a note, tip, warning or details"
        )
        {
            Fate = "is shown as a plain <div>",
        };

    public static ForeignSyntax CrossReference { get; } =
        new(SyntaxFamily.References, "a link to a label that the file does not define", [], null, DefineLabel)
        {
            Fate = "is shown as text alone",
        };

    public static ForeignSyntax ApiReference { get; } =
        new(SyntaxFamily.Containers, "mkdocstrings' request for an API reference", [], null, "Write it as Markdown.")
        {
            Fate = "is shown as the name alone",
        };

    public static ForeignSyntax Icon { get; } =
        new(SyntaxFamily.Emoji, "an icon of MkDocs", [], null, "Write a character or a picture.") { Fate = LeftOut };

    public static ForeignSyntax Script { get; } =
        new(SyntaxFamily.Mdx, "JavaScript that Waymark cannot run", [], null, UseValue) { Fate = LeftOut };

    /// <summary>Those that are searched for. The parsers say which of the matches they have rendered.</summary>
    public static IReadOnlyList<ForeignSyntax> All { get; } =
    [
        new(SyntaxFamily.Shortcodes, "a Hugo shortcode", ["{{"], HugoShortcode, UseComponent),
        new(SyntaxFamily.Shortcodes, "a Zola shortcode", ["{{", "{%"], ZolaShortcode, UseComponent),
        new(SyntaxFamily.Liquid, "a Liquid or template tag", ["{%", "{#", "{@"], TemplateTag, UseComponent),
        new(SyntaxFamily.Liquid, "a Liquid, Vue or MDX expression", ["{{", "{props.", "{front"], Expression, UseValue),
        new(
            SyntaxFamily.Components,
            "a tag that is neither HTML nor a component here",
            [.. Enumerable.Range('A', 26).Select(letter => $"<{(char)letter}")],
            ComponentTag,
            "Put it in backticks if it is text",
            SyntaxPlace.Tag
        )
        {
            Fate = ShowsChildren,
        },
        new(SyntaxFamily.Attributes, "a kramdown attribute list", ["{:"], KramdownAttributes, UseHtml),
        new(SyntaxFamily.Attributes, "an attribute list", ["{"], AttributeList, UseHtml, SyntaxPlace.Markdown),
        new(
            SyntaxFamily.Attributes,
            "a request for Markdown inside HTML",
            ["<d", "<p", "<s", "<f", "<a", "<b", "<t"],
            MarkdownAttribute,
            "Put a blank line after the opening tag and before the closing one."
        ),
        new(SyntaxFamily.Containers, "a ::: container or directive", ["::"], Container, Misplaced),
        new(SyntaxFamily.Containers, "an MkDocs admonition", ["!!!", "???", "/// "], Admonition, Misplaced),
        new(SyntaxFamily.Containers, "an MkDocs tab", ["==="], Tab, Misplaced),
        new(SyntaxFamily.Containers, "an alert's marker", ["[!"], OtherAlert, "Put it first in its quotation."),
        new(
            SyntaxFamily.Includes,
            "an include",
            ["--8<--", "<<< ", "<!--", "\n@include "],
            Include,
            "Copy the text in."
        ),
        new(SyntaxFamily.Toc, "a marker for a table of contents", ["[[", "[TOC]"], Toc, Misplaced),
        new(SyntaxFamily.Definitions, "a definition list", ["\n:"], Definition, "Write a list, or <dl> as HTML."),
        new(
            SyntaxFamily.Marks,
            "an MkDocs mark for keys or changed text",
            ["++", "==", "^^", "{++", "{--", "{==", "{~~", "{>>"],
            TextMark,
            "Write <kbd>, <mark>, <ins> or <del> as HTML.",
            SyntaxPlace.Markdown
        ),
        new(SyntaxFamily.Emoji, "an unknown emoji", [":"], Emoji, "Write the character itself.", SyntaxPlace.Markdown),
        new(
            SyntaxFamily.Math,
            "TeX math",
            ["$", @"\(", @"\[", @"\begin{"],
            Tex,
            "Put it between lines that hold only $$.",
            SyntaxPlace.Markdown
        ),
        new(
            SyntaxFamily.Diagrams,
            "a diagram that is not Mermaid's",
            Fences,
            DiagramFence,
            "Export it as an SVG picture, or mark the block as `text` to show its source.",
            SyntaxPlace.Fence
        ),
        new(
            SyntaxFamily.References,
            "a link to a label that the file does not define",
            ["]["],
            Reference,
            DefineLabel,
            SyntaxPlace.Markdown
        ),
    ];

    [GeneratedRegex(Unescaped + @"\{\{[<%]\s*(/\*|\w)" + RestOfTag, Options)]
    private static partial Regex HugoShortcode { get; }

    [GeneratedRegex(Unescaped + @"\{[{%]-?(/\*)?\s*\w+\(\s*(\)|\w+\s*=)" + RestOfTag, Options)]
    private static partial Regex ZolaShortcode { get; }

    // A closing tag belongs to a use that has been counted.
    [GeneratedRegex(
        Unescaped
            + @"(?<!\{)\{(%-?\s*(?!end)[A-Za-z]"
            + RestOfTag
            + @"|#-?\s[^#]{1,500}#\}|(#(if|each|await)|@html) [^\n}]{1,200}\})",
        Options
    )]
    private static partial Regex TemplateTag { get; }

    // {{1, 2}, {3}} is a set of sets.
    [GeneratedRegex(
        Unescaped + """\{(\{-?\s*[\p{L}_$.'"(][^{}]{0,300}\}\}|(props|front[mM]atter)\.[^\n}]{1,100}\})""",
        Options
    )]
    private static partial Regex Expression { get; }

    // After `](` or `]:` it is a link's destination. JSX's attributes end the match, since they can hold anything.
    [GeneratedRegex(
        Unescaped
            + """(?<!\]\(|\]: *)<(?<name>[A-Z][A-Za-z0-9-]*(?=[\s/>])|[A-Z]\w*(\.[A-Z]\w*)+(?=[\s/>]))"""
            + """(?>\s+[A-Za-z_:@#][\w.:-]*(\s*=\s*("[^"]{0,2000}"|'[^']{0,2000}'|[^\s"'=<>`{]+))?){0,50}"""
            + """\s*(/?>|=\{|\{\.\.\.)""",
        Options
    )]
    private static partial Regex ComponentTag { get; }

    // Rust's {:?}, {:#x} and {:.2} are not among them.
    [GeneratedRegex(
        Unescaped + @"\{:( *\.[A-Za-z]| *#[A-Za-z](?!\})| *[\w-]+=| *toc\b|:[a-z]+)[^\n}]{0,200}\}",
        Options
    )]
    private static partial Regex KramdownAttributes { get; }

    // A heading's {#id} is rendered.
    [GeneratedRegex(
        Unescaped
            + @"(?!\{ ?#[\w.:-]+ ?\}(?<=^[ \t>*+-]*#[^\n]{0,500})[ \t#]*$|\{ ?#[\w.:-]+ ?\}[ \t]*\n[ >]*(=+|-+) *$)"
            + @"((?<=[)\]*:`])|(?=[^\n}]{0,300}\}[ \t#]*$))\{ *(?>"
            + Attribute
            + @" *){1,20}\}",
        Options
    )]
    private static partial Regex AttributeList { get; }

    // With a blank line after the tag, what follows is Markdown here too.
    [GeneratedRegex(
        """\G(?<=^ {0,3})<[a-z][^<>\n]{0,200} markdown(=(?!"?0)[^<>\n]{1,200})?>(?![ \t]*\n[ \t]*\n)""",
        Options
    )]
    private static partial Regex MarkdownAttribute { get; }

    [GeneratedRegex(LineStart + @"(:{3,}[ \t]*[{\p{L}]|:{3,}[ \t]*$|::[a-z][\w-]*[\[{])[^\n]*", Options)]
    private static partial Regex Container { get; }

    [GeneratedRegex(
        LineStart
            + """(!!!|\?\?\?\+?|///) ?[A-Za-z][\w-]*"""
            + """(( inline( end)?)?( +"[^\n]*"| \| [^\n]*)?[ \t]*$|[^\n]*(?=\n+( {4}|\t)))""",
        Options
    )]
    private static partial Regex Admonition { get; }

    [GeneratedRegex(LineStart + "===[!+]{0,2} +\"[^\n]*\"" + LineEnd, Options)]
    private static partial Regex Tab { get; }

    [GeneratedRegex(
        @"\G(?<=^[ \t>]*> *)\[!(?!(?i:note|tip|important|warning|caution)\][ \t]*$)[A-Za-z-]+\](?![(\[:])[^\n]*",
        Options | RegexOptions.CultureInvariant
    )]
    private static partial Regex OtherAlert { get; }

    [GeneratedRegex(
        @"\G\n@include \S+$|" + LineStart + @"(--8<--( +[""']|[ \t]*$)|<<< +[@.\w][^\s]*[./]\w|<!--\s*@include:)[^\n]*",
        Options
    )]
    private static partial Regex Include { get; }

    [GeneratedRegex(LineStart + @"(\[\[(toc|TOC|_TOC_)\]\]|\[TOC\])" + LineEnd, Options)]
    private static partial Regex Toc { get; }

    [GeneratedRegex(@"\G(?<=\S[ \t]*\n?)\n:[ \t]+\S[^\n]*", Options)]
    private static partial Regex Definition { get; }

    [GeneratedRegex(
        @"\G(?<![^\s(])(\+\+[a-z][\w-]*(\+[\w""-]+)*\+\+|==\w([^=\n`]{0,200}[^\s=`])?==|\^\^\w[^^\n`]{0,200}\^\^"
            + @"|\{(\+\+|--|==|~~|>>)[^{}]{1,500}(\+\+|--|==|~~|<<)\})(?![\w+=^])",
        Options
    )]
    private static partial Regex TextMark { get; }

    [GeneratedRegex(@"\G(?<![^\s(\[>|""]):([a-z][a-z0-9_-]{1,60}|[+-]1):(?![\w/]|:(?![a-z]))", Options)]
    private static partial Regex Emoji { get; }

    // As in Pandoc, inline math has no space inside its dollar signs and no digit after them, which leaves prices out.
    [GeneratedRegex(
        Unescaped
            + @"((?<!\$)\$\$([ \t]*\n[^$]{1,5000}|(?<=^[ \t>]*\$\$)[^$`]{1,5000}(?=\$\$[ \t]*$)"
            + @"|(?=[^$`]{0,500}?(=|"
            + TexMark
            + @"))[^$`]{1,500}|[A-Za-z])\$\$(?![\w$])"
            + @"|(?<![A-Za-z0-9$])\$(`[^`\n]{1,500}`|[A-Za-z](\([^$`\n]{1,20}\)| ?[-+*/] ?\w)?"
            + @"|(?=[^$`\n]{0,300}?([\w)] ?[=<>] ?[\w(-]|"
            + TexMark
            + @"))[^\s$`][^$`\n]{0,300}(?<![\s\\/:=(""']))\$(?![A-Za-z0-9${(_])"
            + @"|\\\((?=((?!\\\))[^\n`]){0,300}?"
            + TexMark
            + @")[^\n`]{1,300}?\\\)|\\\[(?=((?!\\\])[^`]){0,500}?"
            + TexMark
            + @")[^`]{1,2000}?\\\]|\\begin\{(equation|align|gather|multline|[pbv]?matrix|cases)[a-z]*\*?\})",
        Options
    )]
    private static partial Regex Tex { get; }

    // Not a[i][j], nor the citations [1][2].
    [GeneratedRegex(
        @"\G(?<=(?<![\w\]\\)])(?<before>\[(?<text>[^\[\]\n]{2,200})))"
            + @"\]\[((?<label>(?=[^\]\n]*\p{L}\p{L})[^\[\]\n^]{2,100})\]|\](?<=\[(?<label>[^\[\]\n]+)\]\[\]))(?![(\[])",
        Options
    )]
    private static partial Regex Reference { get; }

    [GeneratedRegex(Fence + @"(?i:goat|plantuml|puml|d2)(?![\w-])", Options | RegexOptions.CultureInvariant)]
    private static partial Regex DiagramFence { get; }
}
