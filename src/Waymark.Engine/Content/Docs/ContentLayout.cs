using Waymark.Settings;
using Waymark.Text;

namespace Waymark.Content.Docs;

/// <summary>Finds a site's folder of Markdown, and what that folder says where the settings are silent.</summary>
internal static class ContentLayout
{
    private static readonly string[] NamesOfAnyDocs =
    [
        "docs",
        "doc",
        "documentation",
        "content",
        "src",
        "book",
        "website",
    ];

    /// <summary>
    /// Points the folder at its Markdown. <paramref name="isDocsFolder"/> is the command's <c>--docs</c>.
    /// </summary>
    public static SiteSettings Arrange(DiskFolder folder, FieldReader config, SiteSettings site, bool isDocsFolder)
    {
        if (isDocsFolder)
        {
            site = site with { Kind = ContentKind.Docs };
        }

        var contentFolder = site.ContentFolder ?? UsualFolder(folder, config, site, isDocsFolder);
        if (contentFolder is not null)
        {
            Move(folder, contentFolder, config);
        }

        if (site.Kind != ContentKind.Docs)
        {
            return site;
        }

        return site with
        {
            ContentFolder = contentFolder,
            Languages = config.Has("languages") ? site.Languages : LanguageFolders.Detect(folder, site),
            Title = config.Has("title") ? site.Title : new(ProjectName(folder)),
        };
    }

    /// <summary>Docs with no <c>title</c> take their home page's, unless any project's might have it.</summary>
    public static SiteSettings Entitle(SiteSettings site, FieldReader config, ContentSet content)
    {
        if (site.Kind != ContentKind.Docs || config.Has("title"))
        {
            return site;
        }

        var home = content.Entries.FirstOrDefault(entry => (entry.OwnPath ?? entry.DefaultPath) == "/" && !entry.Draft);
        var title = home?.Docs?.Hero?.Name ?? home?.Title;
        return title is null || DocsNames.IsGeneric(title) ? site : site with { Title = new(title) };
    }

    /// <summary>The folders whose files are published at the root, as those of <c>static/</c> are.</summary>
    public static IReadOnlyList<string> PublicFolders(DiskFolder folder, SiteSettings site)
    {
        if (site.Kind != ContentKind.Docs)
        {
            return [];
        }

        // One with a page in it is a chapter, or another generator's output.
        bool HoldsOnlyFiles(string path) =>
            !File.Exists(Path.Join(folder.PathOnDisk(path), "index.html"))
            && folder.List(path, new()) is { Count: > 0 } files
            && !files.Any(file => EntryPlace.IsMarkdown(file.Path));

        string[] usual = ["public", "content/public", "content/.vuepress/public", "content/static"];
        return [.. usual.Where(HoldsOnlyFiles)];
    }

    private static string? UsualFolder(DiskFolder folder, FieldReader config, SiteSettings site, bool isDocsFolder)
    {
        bool Has(string name) => Directory.Exists(Path.Join(folder.Root, name));
        bool HasOwnPages() => folder.List("", new()).Any(file => EntryPlace.IsMarkdown(file.Path));
        if (isDocsFolder)
        {
            var isWholeSite =
                config.Map.Fields.Count > 0 && Has(EntryPlace.Root) && (config.Has("kind") || !HasOwnPages());
            return isWholeSite ? null : ".";
        }

        return site.Kind == ContentKind.Docs && !Has(EntryPlace.Root) ? "." : null;
    }

    private static void Move(DiskFolder folder, string contentFolder, FieldReader config)
    {
        if (contentFolder.Any(char.IsControl) || !Directory.Exists(Path.Combine(folder.Root, contentFolder)))
        {
            config.Diagnostics.Error(
                config.LocationOf("content_dir"),
                $"There is no folder \"{contentFolder}\".",
                $"Name the folder of Markdown as seen from {SiteSettings.FileName}, as in `content_dir: docs`."
            );
            return;
        }

        folder.MoveContent(contentFolder);
    }

    private static string ProjectName(DiskFolder folder)
    {
        var names = folder.Root.Split(Path.DirectorySeparatorChar, StringSplitOptions.RemoveEmptyEntries);
        var own = names.LastOrDefault(name => !NamesOfAnyDocs.Contains(name, StringComparer.OrdinalIgnoreCase));
        return EntryReader.TitleFromName(own ?? "") ?? "Docs";
    }
}
