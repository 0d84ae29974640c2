using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Waymark.Content.Highlighting;
using Waymark.Text;

namespace Waymark.Content.Markdown;

/// <summary>
/// The components that other generators bring, under the names that they give them. They need no theme, and a site's
/// own component of the same name comes first. docs/markdown.md lists them.
/// </summary>
internal sealed partial class BuiltInComponents(BodyOutput page)
{
    /// <summary>The box that only groups what it holds.</summary>
    public const string Group = "div";

    private const string TabInput = "<input type=\"radio\" name=\"tabs\"";
    private const string NoLabel = "<span></span>";

    private static readonly Dictionary<string, string> Tones = Table(
        ("note", "note info abstract summary tldr todo question help faq example quote cite seealso"),
        ("tip", "tip hint success check done"),
        ("important", "important"),
        ("warning", "warning warn attention deprecated"),
        ("caution", "caution danger error bug failure fail missing")
    );

    private static readonly Dictionary<string, Kind> Kinds = Table(
        (Kind.Alert, "aside admonition callout alert notice hint note info tip important warning caution danger"),
        (Kind.Details, "details expand accordion collapse spoiler"),
        (Kind.Tabs, "tabs tabset tabpane"),
        (Kind.CodeGroup, "codegroup codetabs"),
        (Kind.Tab, "tab tabitem tabstab codegroupitem"),
        (Kind.Cards, "cardgrid cards cardgroup cardpane"),
        (Kind.Card, "card linkcard cardscard"),
        (Kind.Steps, "steps"),
        (Kind.Step, "step"),
        (Kind.FileTree, "filetree"),
        (Kind.Group, "div fragment clientonly vpre raw accordiongroup caption"),
        (Kind.Badge, "badge"),
        (Kind.Button, "linkbutton"),
        (Kind.Link, "link"),
        (Kind.Icon, "icon"),
        (Kind.Code, "code codeblock"),
        (Kind.Contents, "toc tocinline"),
        (Kind.Figure, "figure"),
        (Kind.Image, "image picture"),
        (Kind.YouTube, "youtube liteyoutubeembed"),
        (Kind.Vimeo, "vimeo"),
        (Kind.Gist, "gist"),
        (Kind.Post, "tweet twitter"),
        (Kind.Instagram, "instagram")
    );

    private int _tabGroups;

    // Those that hold blocks come first.
    private enum Kind
    {
        Alert = 1,
        Details,
        Tabs,
        CodeGroup,
        Tab,
        Cards,
        Card,
        Steps,
        Step,
        FileTree,
        Group,
        Badge,
        Button,
        Link,
        Icon,
        Code,
        Contents,
        Figure,
        Image,
        YouTube,
        Vimeo,
        Gist,
        Post,
        Instagram,
    }

    public static bool Has(string name) => KindOf(name) != default;

    /// <summary>Whether a container may have this name.</summary>
    public static bool HasBox(string name) =>
        KindOf(name) is >= Kind.Alert and <= Kind.Group || Tones.ContainsKey(name);

    public static bool IsTab(string name) => KindOf(name) == Kind.Tab;

    public static bool IsTabGroup(string name) => KindOf(name) is Kind.Tabs or Kind.CodeGroup;

    public static bool IsCodeGroup(string name) => KindOf(name) == Kind.CodeGroup;

    public string Render(ComponentCall call) =>
        KindOf(call.Name) switch
        {
            Kind.Details => Details(call),
            Kind.Tabs or Kind.CodeGroup => Tabs(call),
            Kind.Tab => Tab(call),
            Kind.Cards => Wrap("cards", call),
            Kind.Card => Card(call),
            Kind.Steps => Wrap("steps", call),
            Kind.Step => Wrap("step", call),
            Kind.FileTree => Wrap("file-tree", call),
            Kind.Group => call.ChildrenHtml,
            Kind.Badge => Badge(call),
            Kind.Button => Styled(Link(call, " class=\"link-button\"")),
            Kind.Link => Link(call, ""),
            Kind.Icon => call.Html("label") ?? "",
            Kind.Code => Code(call),
            Kind.Contents => Contents(),
            Kind.Figure => Figure(call),
            Kind.Image => Image(call),
            Kind.YouTube => Video(call, "https://www.youtube-nocookie.com/embed/", "YouTube"),
            Kind.Vimeo => Video(call, "https://player.vimeo.com/video/", "Vimeo"),
            Kind.Gist => Elsewhere("gist.github.com", call.Text("user", "arg1"), call.Text("id", "arg2")),
            Kind.Post => Elsewhere("x.com", call.Text("user") ?? "i", "status", call.Text("id", "arg1")),
            Kind.Instagram => Elsewhere("www.instagram.com", "p", call.Text("id", "arg1")),
            _ => Alert(call),
        };

    /// <summary>A <c>div</c> with a class, and a title if it has one.</summary>
    public string Wrap(string className, ComponentCall call)
    {
        var title = call.Title("title") is { } text ? $"<p class=\"box-title\">{text}</p>\n" : "";
        return Styled($"<div class=\"{HtmlText.Escape(className)}\">\n{title}{Blocks(call)}</div>");
    }

    public string Contents()
    {
        var list = new StringBuilder();
        Write(page.Headings.Toc);
        return list.Length == 0 ? "" : $"<div class=\"contents\">\n{list}</div>";

        void Write(IReadOnlyList<TocItem> items)
        {
            list.Append(items.Count > 0 ? "<ul>\n" : "");
            foreach (var item in items)
            {
                list.Append("<li><a href=\"#").AppendEscaped(item.Id).Append("\">");
                list.AppendEscaped(item.Text).Append("</a>");
                Write([.. item.Children.Where(child => child.Level <= 3)]);
                list.Append("</li>\n");
            }

            list.Append(items.Count > 0 ? "</ul>\n" : "");
        }
    }

    [GeneratedRegex(@"\A\s*<(p|div|ul|ol|pre|figure|table|details|summary|blockquote|dl|h[1-6]|label|hr)\b")]
    private static partial Regex BlockStart { get; }

    private static Dictionary<string, T> Table<T>(params (T Value, string Names)[] rows) =>
        rows.SelectMany(row => row.Names.Split(' '), (row, name) => KeyValuePair.Create(name, row.Value))
            .ToDictionary(StringComparer.OrdinalIgnoreCase);

    private static Kind KindOf(string name) => Kinds.GetValueOrDefault(name.Replace("-", "", StringComparison.Ordinal));

    // Children that were written within a line have no paragraph of their own.
    private static string Blocks(ComponentCall call) =>
        call.ChildrenHtml.Trim() switch
        {
            "" => "",
            var html when BlockStart.IsMatch(html) => html + "\n",
            var html => $"<p>{html}</p>\n",
        };

    private static string Capitalized(string word) => char.ToUpperInvariant(word[0]) + word[1..];

    private static string OpenIf(bool isOpen) => isOpen ? " open" : "";

    private static string ReplaceFirst(string text, string old, string replacement) =>
        text.IndexOf(old, StringComparison.Ordinal) is >= 0 and var at
            ? string.Concat(text.AsSpan(0, at), replacement, text.AsSpan(at + old.Length))
            : text;

    private string Styled(string html)
    {
        page.Needs |= BodyNeeds.BlockStyles;
        return html;
    }

    private string Alert(ComponentCall call)
    {
        var written = call.Text("type", "variant", "style", "color", "arg1");
        var usual = Tones.ContainsKey(call.Name) ? call.Name : "note";
        var kind = (string.IsNullOrWhiteSpace(written) ? usual : written).ToLowerInvariant();
        var tone = Tones.GetValueOrDefault(kind, "note");
        var title = call.Title("title", "arg2") ?? HtmlText.Escape(page.Host.Text($"alert_{kind}", Capitalized(kind)));
        if (call.Text(BoxHead.Fold) is { } fold)
        {
            return Styled(
                $"<details class=\"alert alert-{tone}\"{OpenIf(fold == "open")}>\n"
                    + $"<summary class=\"alert-title\">{title}</summary>\n{Blocks(call)}</details>"
            );
        }

        var heading = title.Length > 0 ? $"<p class=\"alert-title\">{title}</p>\n" : "";
        return $"<div class=\"alert alert-{tone}\" role=\"note\">\n{heading}{Blocks(call)}</div>";
    }

    private string Details(ComponentCall call)
    {
        var isOpen = call.Is("open", "defaultOpen") || call.Text(BoxHead.Fold) == "open";
        var title = call.Title("summary", "title", "arg1") ?? HtmlText.Escape(page.Host.Text("details", "Details"));
        var hasSummary =
            call.ChildrenHtml.Contains("<summary>", StringComparison.OrdinalIgnoreCase)
            && call.Title("summary", "title", "arg1") is null;
        var summary = hasSummary ? "" : $"<summary>{title}</summary>\n";
        return Styled($"<details class=\"details\"{OpenIf(isOpen)}>\n{summary}{Blocks(call)}</details>");
    }

    // A radio button needs no script, and the arrow keys move among its group. Without styles, each label heads its
    // panel.
    private static string Tab(ComponentCall call)
    {
        var label = call.Title("label", "title", "name", "header", "arg1", "value");
        var isChosen = call.Is("default", "active", "select");
        return $"<label class=\"tab\">{TabInput}{(isChosen ? " checked" : "")} /><span>{label}</span></label>\n"
            + $"<div class=\"tab-panel\">\n{Blocks(call)}</div>";
    }

    private string Tabs(ComponentCall call)
    {
        var tabs = call.ChildrenHtml.Trim();
        if (!tabs.Contains(TabInput + " checked", StringComparison.Ordinal))
        {
            tabs = ReplaceFirst(tabs, TabInput, TabInput + " checked");
        }

        var labels = call.Text("items", "labels")?.Split(',', StringSplitOptions.TrimEntries) ?? [];
        for (var index = 0; tabs.Contains(NoLabel + "</label>", StringComparison.Ordinal); index++)
        {
            var label = labels.ElementAtOrDefault(index) is { Length: > 0 } text ? text : $"{index + 1}";
            tabs = ReplaceFirst(tabs, NoLabel + "</label>", $"<span>{HtmlText.Escape(label)}</span></label>");
        }

        // One page may show several entries.
        _tabGroups++;
        var group = string.Create(CultureInfo.InvariantCulture, $"tabs-{page.ShortId}-{_tabGroups}");
        tabs = tabs.Replace(TabInput, $"<input type=\"radio\" name=\"{group}\"", StringComparison.Ordinal);
        page.Needs |= BodyNeeds.TabScript;
        return Styled($"<div class=\"tabs{(IsCodeGroup(call.Name) ? " code-group" : "")}\">\n{tabs}\n</div>");
    }

    private string Card(ComponentCall call)
    {
        var title = call.Title("title", "header", "name");
        if (call.Text("href", "link", "to", "url") is { } url && page.Resolve(url, call.At) is { } href)
        {
            title = $"<a href=\"{HtmlText.Escape(href)}\">{title ?? HtmlText.Escape(url)}</a>";
        }

        var heading = title is null ? "" : $"<p class=\"box-title\">{title}</p>\n";
        var description = call.Html("description", "subtitle") is { } text ? $"<p>{text}</p>\n" : "";
        return Styled($"<div class=\"card-box\">\n{heading}{description}{Blocks(call)}</div>");
    }

    private string Badge(ComponentCall call)
    {
        var tone = Tones.GetValueOrDefault(call.Text("variant", "type") ?? "", "note");
        var text = call.Html("text", "content", "arg1") ?? call.ChildrenHtml;
        return Styled($"<span class=\"label label-{tone}\">{text}</span>");
    }

    private string Code(ComponentCall call)
    {
        if (call.Text("code") is not { } code)
        {
            return $"<code>{call.ChildrenHtml}</code>";
        }

        var options = FenceOptions.Parse(
            $"{call.Text("lang", "language") ?? "text"} {call.Text("meta", "metastring")}"
        );
        var html = new StringBuilder();
        page.WriteCode(html, code.Trim('\n'), options with { Title = call.Text("title") ?? options.Title }, call.At);
        return html.ToString();
    }
}
