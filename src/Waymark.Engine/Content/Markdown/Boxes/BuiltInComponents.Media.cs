using System.Text;
using System.Text.RegularExpressions;
using Waymark.Text;

namespace Waymark.Content.Markdown;

// The components that show or lead to something else.
internal sealed partial class BuiltInComponents
{
    private static readonly string[] ImageAttributes = ["width", "height", "loading"];

    /// <summary>Its children as a link, if it has an address.</summary>
    public string Link(ComponentCall call, string attributes)
    {
        var text = call.ChildrenHtml.Trim();
        if (call.Text("href", "to") is not { } url || text.Length == 0 || page.Resolve(url, call.At) is not { } href)
        {
            return call.ChildrenHtml;
        }

        var isOneParagraph =
            text.LastIndexOf("<p>", StringComparison.Ordinal) == 0 && text.EndsWith("</p>", StringComparison.Ordinal);
        return $"<a{attributes} href=\"{HtmlText.Escape(href)}\">{(isOneParagraph ? text[3..^4] : text)}</a>";
    }

    [GeneratedRegex(@"[\w-]+(?=(&[^/]*|\?(?!v=).*)?\z)")]
    private static partial Regex VideoId { get; }

    // The services' own embeds run their scripts in the page, so a link stands in.
    private static string Elsewhere(string host, params string?[] path)
    {
        var address = $"{host}/{string.Join('/', path.OfType<string>().Select(Uri.EscapeDataString))}";
        return $"<a href=\"https://{address}\">{address}</a>";
    }

    private string Image(ComponentCall call)
    {
        if (call.Text("src", "img", "arg1") is not { } url)
        {
            return call.ChildrenHtml;
        }

        var html = new StringBuilder();
        page.WriteImage(html, url, call.Text("alt") ?? "", title: null, call.At);
        var attributes = call.Attributes.Where(attribute => ImageAttributes.Contains(attribute.Key));
        AttributeLists.Apply(html, 0, attributes.ToDictionary());
        return html.ToString();
    }

    private string Figure(ComponentCall call)
    {
        string Linked(string html, string? url) =>
            url is null ? html : Link(call with { ChildrenHtml = html, Attributes = Href(url) }, "");

        var hasPicture = call.Text("src", "img", "arg1") is not null;
        string?[] parts =
        [
            call.Html("title") is { } title ? $"<strong>{title}</strong>" : null,
            call.Text("caption") is { } caption ? page.InlineHtml(caption, call.At) : null,
            call.Html("attr") is { } credit ? Linked(credit, call.Text("attrlink")) : null,
            hasPicture && call.ChildrenHtml.Trim() is { Length: > 0 } children ? children : null,
        ];
        var words = string.Join(' ', parts.OfType<string>());
        var className = call.Html("class") is { } name ? $" class=\"{name}\"" : "";
        return $"<figure{className}>{Linked(Image(call), call.Text("link"))}"
            + (words.Length > 0 ? $"<figcaption>{words}</figcaption></figure>" : "</figure>");

        static Dictionary<string, string> Href(string url) => new() { ["href"] = url };
    }

    private string Video(ComponentCall call, string player, string service)
    {
        if (VideoId.Match(call.Text("id", "videoid", "arg1", "url") ?? "") is not { Success: true } id)
        {
            page.Diagnostics.Warning(call.At, $"The {service} video has no id, so it is left out.", "Add id=\"…\".");
            return "";
        }

        var start = call.Text("start") is { } seconds ? $"?start={Uri.EscapeDataString(seconds)}" : "";
        return Styled(
            $"<iframe class=\"video\" src=\"{player}{id.Value}{start}\" title=\"{call.Html("title") ?? service}\" "
                + "loading=\"lazy\" allowfullscreen></iframe>"
        );
    }
}
