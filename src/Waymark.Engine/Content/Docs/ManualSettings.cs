using Waymark.Routing;
using Waymark.Settings;
using Waymark.Text;

namespace Waymark.Content.Docs;

/// <summary>The keys that a docs site, or a collection of docs, has for its manual.</summary>
internal sealed record ManualSettings
{
    private const string PathSlot = "{path}";

    /// <summary>Empty to make the sidebar from the folders.</summary>
    public IReadOnlyList<SidebarItem> Sidebar { get; init; } = [];

    /// <summary>Where a page is edited, with <c>{path}</c> for its file's path in the folder of Markdown.</summary>
    public string? EditUrl { get; init; }

    public static ManualSettings OfSite(FieldReader config, SiteSettings site, SourceFolder folder)
    {
        var isDocs = site.Kind == ContentKind.Docs;
        var manual = Read(config, site, isDocs);
        return isDocs && !config.Has("sidebar") && folder is DiskFolder onDisk
            ? manual with
            {
                Sidebar = MkDocsNav.Read(onDisk, config.Diagnostics),
            }
            : manual;
    }

    public static ManualSettings Read(FieldReader keys, SiteSettings site, bool isDocs)
    {
        if (keys.Has("sidebar") && !isDocs)
        {
            keys.Diagnostics.Error(
                keys.LocationOf("sidebar"),
                "There is no manual here for this sidebar.",
                "Write `sidebar` beside `kind: docs`: at the top for a docs site, or else in the collection."
            );
        }

        return new()
        {
            Sidebar = SidebarItem.ReadAll(keys.Items("sidebar"), site.Languages, keys.Diagnostics),
            EditUrl = ReadEditUrl(keys),
        };
    }

    /// <summary>The edit link for a path from the folder of Markdown, which may lead out of it.</summary>
    public string? EditUrlOf(string path) =>
        EditUrl is null
            ? null
            : new Uri(EditUrl.Replace(PathSlot, UrlPaths.Encode(path), StringComparison.Ordinal)).AbsoluteUri;

    private static string? ReadEditUrl(FieldReader keys)
    {
        if (keys.Text("edit_url")?.Trim().Replace(":path", PathSlot, StringComparison.Ordinal) is not { } url)
        {
            return null;
        }

        if (!Uri.TryCreate(url, UriKind.Absolute, out var parsed) || parsed.Scheme is not ("http" or "https"))
        {
            keys.Diagnostics.Error(
                keys.LocationOf("edit_url"),
                $"\"{url}\" is not a web address.",
                "Write it as https://example.org/teapot/edit/main/docs/{path}."
            );
            return null;
        }

        return url.Contains(PathSlot, StringComparison.Ordinal) ? url : $"{url.TrimEnd('/')}/{PathSlot}";
    }
}
