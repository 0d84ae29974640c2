using System.Collections.Frozen;
using Waymark.Text;

namespace Waymark.Content.Markdown;

/// <summary>The <c>srcset</c> and <c>sizes</c> of a picture.</summary>
internal sealed record ImageCopies(string SourceSet, string Sizes);

/// <summary>What rendering one entry needs from the site around it.</summary>
internal interface IMarkdownHost
{
    /// <summary>The ids in the templates around the body, which its headings must leave alone.</summary>
    IReadOnlySet<string> PageIds => FrozenSet<string>.Empty;

    /// <summary>
    /// The URL to write for a link's or an image's destination. It comes as written, with entities and escapes undone.
    /// </summary>
    string ResolveUrl(string url, Location at);

    /// <summary>The file behind an image's destination, as written; null if it is not one of the site's.</summary>
    Stream? OpenImage(string url);

    /// <summary>Null unless the site makes smaller copies of this picture, which is so many pixels wide.</summary>
    ImageCopies? SmallerCopies(string url, int width) => null;

    bool HasComponent(string name);

    string RenderComponent(
        string name,
        IReadOnlyDictionary<string, string> attributes,
        string childrenHtml,
        Location at
    );

    /// <summary>An interface string in the entry's language, as plain text.</summary>
    string Text(string key, string fallback);
}
