using System.Runtime.CompilerServices;
using Waymark.Content.Markdown;
using Waymark.Text;

namespace Waymark.Content;

/// <summary>
/// A picture that stands for an entry. The URL is as written, so it may be relative to the entry's file.
/// </summary>
internal sealed record EntryImage(string Url, string Alt, Location Location);

/// <summary>A site path that redirects to an entry.</summary>
internal sealed record EntryAlias(string Path, Location Location);

/// <summary>How much of the HTML in an entry's Markdown takes effect. The rest shows as text.</summary>
internal enum AllowedHtml
{
    /// <summary>The site's own files: raw HTML and components.</summary>
    All,

    /// <summary>Markdown that Waymark wrote from a CMS's rich text: a few formatting tags with no attributes.</summary>
    Formatting,

    None,
}

/// <summary>
/// One piece of content in one language. It knows nothing of URLs or of other entries, so a reload reuses it while its
/// file is unchanged. Entries compare by reference, which makes them cheap keys.
/// </summary>
internal sealed record Entry
{
    public const string PagesCollection = "pages";

    /// <summary>The same for every translation, such as <c>blog/hello</c>.</summary>
    public required string Id { get; init; }

    public required string Collection { get; init; }

    public required string Language { get; init; }

    /// <summary>
    /// The place within the collection. It holds slashes for nested folders, and is empty for the collection's own
    /// page.
    /// </summary>
    public required string Slug { get; init; }

    /// <summary>
    /// The site path, with its language prefix, when neither a route nor <see cref="OwnPath"/> says otherwise.
    /// </summary>
    public required string DefaultPath { get; init; }

    /// <summary>The site path that the front matter asks for, with its language prefix.</summary>
    public string? OwnPath { get; init; }

    public IReadOnlyList<EntryAlias> Aliases { get; init; } = [];

    /// <summary>
    /// Whether this introduces a folder, as <c>_index.md</c> does, and so is not one of the folder's items.
    /// </summary>
    public bool IsSection { get; init; }

    /// <summary>Whether the file has nothing to show: no title, no text and no data. It belongs in no list.</summary>
    public bool IsBlank { get; init; }

    public required string Title { get; init; }

    public string? Description { get; init; }

    public DateTimeOffset? Date { get; init; }

    public DateTimeOffset? Updated { get; init; }

    public IReadOnlyList<string> Authors { get; init; } = [];

    /// <summary>As written. No two have the same slug, and no slug is empty.</summary>
    public IReadOnlyList<string> Tags { get; init; } = [];

    public EntryImage? Image { get; init; }

    /// <summary>
    /// What it and its folders say about keeping it back. Ask the site's <c>Visibility</c> who may see it.
    /// </summary>
    public Hiding Hiding { get; init; } = Hiding.None;

    /// <summary>Whether only development shows it, whatever the time.</summary>
    public bool Draft => Hiding.HasAny(Hidden.Draft | Hidden.NoPage | Hidden.Partial);

    public bool NoIndex => Hiding.HasAny(Hidden.NoIndex);

    /// <summary>Set for a page of a manual.</summary>
    public Docs.DocsKeys? Docs { get; init; }

    public string? SeoTitle { get; init; }

    public string? SeoDescription { get; init; }

    /// <summary>All of the front matter, with the schema's defaults and types applied.</summary>
    public required DataMap Data { get; init; }

    public required Location Source { get; init; }

    /// <summary>
    /// The file's path in the site's folder, such as <c>content/blog/hello.md</c>; empty for an entry from a content
    /// source.
    /// </summary>
    public required string SourcePath { get; init; }

    /// <summary>The body, without comments or a leading heading that repeats the title.</summary>
    public required string Markdown { get; init; }

    /// <summary>The line of the file on which <see cref="Markdown"/> starts.</summary>
    public int MarkdownLine { get; init; } = 1;

    /// <summary>
    /// The file's line for each line of <see cref="Markdown"/>; null if the body is as it was written.
    /// </summary>
    public IReadOnlyList<int>? FileLines { get; init; }

    public AllowedHtml AllowedHtml { get; init; }

    public Dialect Dialect { get; init; } = Dialect.Plain;

    /// <summary>
    /// The sizes of pictures that are not the site's own files, by URL, when a content source knows them.
    /// </summary>
    public IReadOnlyDictionary<string, (int Width, int Height)>? ImageSizes { get; init; }

    /// <summary>The line of the file for a line of <see cref="Markdown"/>, which is counted from 0.</summary>
    public int LineInFile(int line) =>
        FileLines is null ? MarkdownLine + line : FileLines[Math.Clamp(line, 0, FileLines.Count - 1)];

    public bool Equals(Entry? other) => ReferenceEquals(this, other);

    public override int GetHashCode() => RuntimeHelpers.GetHashCode(this);

    public override string ToString() => $"{Id} ({Language})";
}
