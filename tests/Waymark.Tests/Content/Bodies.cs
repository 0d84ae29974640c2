using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using Waymark.Content;
using Waymark.Content.Highlighting;
using Waymark.Content.Markdown;
using Waymark.Text;

namespace Waymark.Tests.Content;

/// <summary>
/// A site around one body: it puts /base before rooted URLs, and renders each component as a custom element.
/// </summary>
internal sealed class FakeHost : IMarkdownHost
{
    public string[] Components { get; init; } = ["Callout", "Kbd", "Chart", "Details"];

    public Func<string, string> Resolve { get; init; } = url => url is ['/', not '/', ..] ? "/base" + url : url;

    public Dictionary<string, byte[]> Images { get; } = [];

    public Dictionary<string, string> Strings { get; } = [];

    public List<string> Asked { get; } = [];

    public string ResolveUrl(string url, Location at)
    {
        Asked.Add($"{url} {at}");
        return Resolve(url);
    }

    public Stream OpenImage(string url) => Images.TryGetValue(url, out var bytes) ? new MemoryStream(bytes) : null;

    public bool HasComponent(string name) => Components.Contains(name);

    public string RenderComponent(
        string name,
        IReadOnlyDictionary<string, string> attributes,
        string childrenHtml,
        Location at
    ) =>
        $"<x-{name}{string.Concat(attributes.Select(pair => $" {pair.Key}=[{pair.Value}]"))}>{childrenHtml}</x-{name}>\n";

    public string Text(string key, string fallback) => Strings.GetValueOrDefault(key, fallback);
}

internal static class Bodies
{
    public static MarkdownRenderer Plain { get; } = new(new(new HighlightSettings { Enabled = false }));

    public static MarkdownRenderer Highlighted { get; } = new(new(new HighlightSettings()));

    public static Entry EntryOf(string markdown) =>
        new()
        {
            Id = "blog/post",
            Collection = "blog",
            Language = "en",
            Slug = "post",
            DefaultPath = "/blog/post",
            Title = "Post",
            Data = DataMap.Empty("post.md"),
            Source = new("post.md", 1),
            SourcePath = "content/blog/post.md",
            Markdown = markdown,
        };

    /// <summary>An entry as it is after its file has been read.</summary>
    public static Entry Read(string markdown, string file = "post.md") =>
        Translator.Prepare(EntryOf(markdown) with { Dialect = Dialect.Of(file, SyntaxFamily.None) }, new());

    /// <summary>The page of a file that must have no faults, without the line feeds around its tags.</summary>
    public static string Page(string markdown, string file = "post.md", FakeHost host = null)
    {
        var diagnostics = new DiagnosticBag();
        var html = Plain.Render(Read(markdown, file), host ?? new() { Components = [] }, diagnostics).Html;
        Assert.Empty(diagnostics.Items);
        return html.Replace(">\n", ">").Replace("\n<", "<");
    }

    /// <summary>The text of each element that a selector finds in a page.</summary>
    public static string Texts(string html, string selector) =>
        string.Join('|', Dom(html).QuerySelectorAll(selector).Select(element => element.TextContent.Trim()));

    /// <summary>The HTML of a body that must have no faults.</summary>
    public static string Html(string markdown, FakeHost host = null)
    {
        var diagnostics = new DiagnosticBag();
        var html = Plain.Render(EntryOf(markdown), host ?? new(), diagnostics).Html;
        Assert.Empty(diagnostics.Items);
        return html;
    }

    public static IReadOnlyList<Diagnostic> Faults(string markdown)
    {
        var diagnostics = new DiagnosticBag();
        Plain.Render(EntryOf(markdown), new FakeHost(), diagnostics);
        return diagnostics.Items;
    }

    public static IElement Dom(string html) => new HtmlParser().ParseDocument("<body>" + html).Body;
}
