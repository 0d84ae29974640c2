using Waymark.Content;
using Waymark.Content.Markdown;
using Waymark.Text;

namespace Waymark.Pages;

/// <summary>
/// Finds the files that entries include. It gives none from outside the site, and none that is hidden.
/// </summary>
internal sealed class IncludedFiles(Site site)
{
    private const Hidden MeantForIncluding = Hidden.Partial | Hidden.NoPage | Hidden.NoFiles;

    private readonly DiskFolder _folder = site.Sources.Folder;

    private readonly Dictionary<string, Entry> _entries = site
        .Sources.Content.Entries.Concat(site.Sources.Routes.All.SelectMany(route => route.Page?.Markdown ?? []))
        .DistinctBy(entry => entry.SourcePath)
        .ToDictionary(entry => entry.SourcePath);

    private readonly ILookup<string, Entry> _bundles = site.Sources.Content.Entries.ToLookup(entry => entry.Id);

    public Entry Expand(Entry entry) =>
        new Includes((written, from, at) => Read(entry, written, from, at), site.RenderDiagnostics).Expand(entry);

    private IncludedFile? Read(Entry page, string written, string from, Location at)
    {
        if (PathsNamedBy(written, from).Select(_folder.Find).FirstOrDefault(file => file is not null) is not { } file)
        {
            site.RenderDiagnostics.Warning(
                at,
                $"The site has no file \"{written}\" to include.",
                "Give its path from this file, or from the site's folder after @/. It must lie in the site, and no "
                    + "name in its path may start with a dot."
            );
            return null;
        }

        // A link, or another letter case, must not be a way round what hides a file.
        var real = _folder.Resolve(
            "",
            Path.GetRelativePath(_folder.Root, RealPaths.Resolve(_folder.PathOnDisk(file.Path)))
        );
        var isShown =
            MayShow(file.Path, page) && (real == file.Path || (_folder.Find(real) is not null && MayShow(real, page)));
        if (isShown && TextOf(file, page) is { } text)
        {
            return new(file.Path, text);
        }

        site.RenderDiagnostics.Warning(
            at,
            $"\"{written}\" is hidden from this page's readers, or cannot be read, so it is not included.",
            "Move the text to a file of its own. If that is Markdown, start its name with _ so that it gets no page."
        );
        return null;
    }

    // Generators start from the file, the site or its content. Hugo needs no extension.
    private IEnumerable<string> PathsNamedBy(string written, string from)
    {
        var path = written.Replace('\\', '/');
        var own = Inheritance.FolderOf(from);
        var (folders, rest) = path switch
        {
            ['@' or '~', '/', .. var tail] => (["", EntryPlace.Root, "src"], tail),
            ['@', 's', 'i', 't', 'e', '/', .. var tail] => ([""], tail),
            ['/', .. var tail] => ([EntryPlace.Root, ""], tail),
            ['.', ..] => ([own], path),
            _ => ((string[])[own, "", EntryPlace.Root], path.Replace("<rootDir>/", "", StringComparison.Ordinal)),
        };
        string[] names = rest.Any(char.IsControl) ? [] : [rest, rest + ".md"];
        return folders.SelectMany(_ => names, _folder.Resolve);
    }

    private bool MayShow(string path, Entry page)
    {
        if (_entries.TryGetValue(path, out var entry))
        {
            var isDraftRoute = !DiskFolder.IsContent(path) && site.Pages.Of(entry) is null;
            return !isDraftRoute && MayShow(entry, page);
        }

        if (site.ShowsDrafts)
        {
            return true;
        }

        var isBackup = FileKinds.Of(path, _ => true) == FileKind.Backup;
        if (isBackup || EntryPlace.IsDraft("/" + path))
        {
            return false;
        }

        if (path.StartsWith("routes/", StringComparison.OrdinalIgnoreCase))
        {
            return Inheritance.FolderOf(path) == Inheritance.FolderOf(page.SourcePath);
        }

        return !path.StartsWith(EntryPlace.Root + "/", StringComparison.OrdinalIgnoreCase)
            || MayShowContent(path, page);
    }

    private bool MayShow(Entry entry, Entry page)
    {
        var isUnlisted = entry.Hiding.HasAny(Hidden.Unlisted) && !page.Hiding.HasAny(Hidden.Unlisted);
        return !isUnlisted
            && site.Visibility.IsPublishedBut(entry, MeantForIncluding)
            && site.Visibility.GuardOf(page).Covers(site.Visibility.GuardOf(entry));
    }

    private bool MayShowContent(string path, Entry page)
    {
        if (site.Sources.Content.Loaded?.Attachments.GetValueOrDefault(path) is not { } asset)
        {
            return false;
        }

        var owners = _bundles[asset.OwnerId ?? ""].ToList();
        var guardedBy = site
            .Pages.Files.Where(file => file.Value.Path == path)
            .Select(file => site.Pages.FileOwners.GetValueOrDefault(file.Key));
        return site.Visibility.IsPublishedBut(asset, MeantForIncluding)
            && (owners.Count == 0 || owners.Exists(owner => MayShow(owner, page)))
            && guardedBy
                .OfType<SitePage>()
                .All(owner => site.Visibility.GuardOf(page).Covers(site.Visibility.GuardOf(owner)));
    }

    private string? TextOf(SourceFile file, Entry page)
    {
        if (!EntryPlace.IsMarkdown(file.Path))
        {
            return _folder.ReadText(file, new());
        }

        if (_folder.ReadFrontMatter(file, new()) is not { } matter)
        {
            return null;
        }

        var hiding = new HidingKeys(site.Settings.Dates, new()).Read(matter.Data);
        if (!_entries.ContainsKey(file.Path) && !site.Visibility.IsPublishedBut(hiding, MeantForIncluding))
        {
            return null;
        }

        var part = page with
        {
            Markdown = matter.Body,
            MarkdownLine = matter.BodyLine,
            FileLines = null,
            Source = new(_folder.NameOf(file.Path), 1),
            Dialect = Dialect.Of(file.Path, page.Dialect.LeftAlone),
        };
        part = Translator.Prepare(part, site.RenderDiagnostics);
        ForeignSyntaxReport.AddLeftOut(part, site.RenderDiagnostics);
        return part.Markdown;
    }
}
