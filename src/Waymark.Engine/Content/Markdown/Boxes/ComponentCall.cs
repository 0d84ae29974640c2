using Waymark.Text;

namespace Waymark.Content.Markdown;

/// <summary>A use of a component, however it was written: as a tag, a container or a shortcode.</summary>
internal sealed record ComponentCall(
    string Name,
    IReadOnlyDictionary<string, string> Attributes,
    string ChildrenHtml,
    Location At
)
{
    /// <summary>A container's title, which is Markdown where an attribute is text.</summary>
    public string? TitleHtml { get; init; }

    /// <summary>
    /// The first of these attributes that is there. Generators differ in what they call the same thing.
    /// </summary>
    public string? Text(params ReadOnlySpan<string> names)
    {
        foreach (var name in names)
        {
            if (Attributes.TryGetValue(name, out var value))
            {
                return value;
            }
        }

        return null;
    }

    public bool Is(params ReadOnlySpan<string> names) => Text(names) is not (null or "false" or "False");

    public string? Html(params ReadOnlySpan<string> names) => Text(names) is { } text ? HtmlText.Escape(text) : null;

    public string? Title(params ReadOnlySpan<string> names) => TitleHtml ?? Html(names);
}

/// <summary>The files that a page must load for a body to look and work as it should.</summary>
[Flags]
internal enum BodyNeeds
{
    None = 0,
    CodeStyles = 1 << 0,
    BlockStyles = 1 << 1,
    TabScript = 1 << 2,
}
