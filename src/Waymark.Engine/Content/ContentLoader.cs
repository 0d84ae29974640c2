using Waymark.Content.Docs;
using Waymark.Settings;
using Waymark.Text;

namespace Waymark.Content;

/// <summary>One file with front matter, as it was read. It has no entry if that cannot be understood.</summary>
internal sealed record LoadedFile(
    SourceFile File,
    EntryPlace Place,
    Entry? Entry,
    IReadOnlyList<Diagnostic> Diagnostics
)
{
    public bool AmongEntries { get; init; }

    /// <summary>Set for an index file.</summary>
    public FolderRule? Rule { get; init; }

    /// <summary>The entry with what it takes from its original and its folders.</summary>
    public Entry? Shown { get; init; } = Entry;
}

/// <summary>The files of one load by path, and a fingerprint of the settings under which they were read.</summary>
internal sealed record LoadedFiles(
    string Settings,
    Dictionary<string, LoadedFile> ByPath,
    Dictionary<string, OtherFile> Others,
    Dictionary<string, ContentAsset> Attachments
);

/// <summary>Reads <c>content/</c> into entries and attachments. Bodies are rendered only when they are shown.</summary>
internal sealed class ContentLoader(
    DiskFolder folder,
    SiteSettings site,
    ContentSettings settings,
    LoadedFiles? reusable
)
{
    public static ContentSet Load(
        DiskFolder folder,
        SiteSettings site,
        ContentSettings settings,
        DiagnosticBag diagnostics,
        ContentSet? previous = null
    )
    {
        var fingerprint = $"{folder.NameOf("")}\n{folder.LegacyEncoding?.WebName}\n{settings.FingerprintWith(site)}";
        var reusable = previous?.Loaded?.Settings == fingerprint ? previous.Loaded : null;
        return new ContentLoader(folder, site, settings, reusable).Load(fingerprint, diagnostics);
    }

    /// <summary>The entry for a <c>+page.md</c> route. Its paths mean nothing: the route decides where it is.</summary>
    public static Entry FromRoute(
        FrontMatter matter,
        SourceFolder folder,
        string path,
        SiteSettings site,
        DiagnosticBag diagnostics
    )
    {
        var name = path.Split('/')[1..^1].LastOrDefault(segment => segment is not ['(' or '[', ..]) ?? "";
        var place = new EntryPlace
        {
            Id = path,
            SourcePath = path,
            Name = name,
            Leaf = Slugs.From(name),
        };
        var faults = new DiagnosticBag();
        var entry = EntryReader.Read(matter, place, new(folder.NameOf(path), 1), site, schema: null, faults);
        diagnostics.AddRange(faults.Items);
        return HeldBackOnErrors(entry, faults);
    }

    private static Entry HeldBackOnErrors(Entry entry, DiagnosticBag faults) =>
        faults.HasErrors ? entry with { Hiding = entry.Hiding.And(new(Hidden.Unreadable)) } : entry;

    private ContentSet Load(string fingerprint, DiagnosticBag diagnostics)
    {
        var publicFolders = ContentLayout.PublicFolders(folder, site);
        var all = folder.List(EntryPlace.Root, diagnostics);
        var folderFiles = site.HasDocs ? all.Where(FolderKeys.IsFile).ToHashSet() : [];
        var listed = all.Where(file => !folderFiles.Contains(file) && IsContent(file.Path, publicFolders)).ToList();
        var paths = new Lazy<HashSet<string>>(() => [.. listed.Select(file => file.Path)]);
        var byKind = listed.ToLookup(file => FileKinds.Of(file.Path, path => paths.Value.Contains(path)));
        var files = ReadEntries([.. byKind[FileKind.Markdown]]);
        var others = ReadOthers(byKind, files);

        var inheritance = new Inheritance(
            [.. files, .. others.Select(other => other.Page).OfType<LoadedFile>()],
            others.Select(other => other.Data).OfType<DataFile>(),
            site
        );
        Inherit(files, inheritance, new(files, site, diagnostics));

        var entries = files.Select(file => file.Shown).OfType<Entry>().ToList();
        diagnostics.AddRange(files.SelectMany(file => file.Diagnostics));
        diagnostics.AddRange(others.SelectMany(other => other.Diagnostics));
        PassedOver.Report(others, folder, diagnostics);
        PassedOver.ReportUnderscores(entries, diagnostics);
        PassedOver.ReportReadmes(files, diagnostics);
        if (folder.MovedContent is not null && files.Length == 0)
        {
            diagnostics.Warning(
                new(folder.NameOf(EntryPlace.Root) is { Length: > 0 } name ? name : "."),
                "There is no Markdown file in this folder.",
                "Name the folder that holds the pages."
            );
        }

        var assets = FindAssets(others, files, inheritance);
        return new(entries, site.HasDocs ? new DocsFiles(folder, site).Choose(assets, entries, diagnostics) : assets)
        {
            PublicFolders = publicFolders,
            Folders = FolderKeys.Read(folderFiles, folder, diagnostics),
            Loaded = new(
                fingerprint,
                files.ToDictionary(file => file.File.Path),
                others.ToDictionary(other => other.File.Path),
                assets.ToDictionary(asset => asset.File.Path)
            ),
        };
    }

    private bool IsContent(string path, IReadOnlyList<string> publicFolders)
    {
        var isSettings = folder.IsBare && SiteSettings.IsFileName(folder.FromRoot(path));
        return !isSettings && !publicFolders.Any(other => path.StartsWith(other + "/", StringComparison.Ordinal));
    }

    private LoadedFile[] ReadEntries(SourceFile[] sources)
    {
        var docs = new DocsPlaces(sources.Select(source => source.Path), site);
        var files = new LoadedFile[sources.Length];
        Parallel.For(0, sources.Length, index =>
        {
            var amongEntries = IsIndexAmongEntries(sources, index);
            var known = reusable?.ByPath.GetValueOrDefault(sources[index].Path);
            var inManual = docs.Of(sources[index].Path);
            var hasSamePlace = inManual is null ? known?.AmongEntries == amongEntries : known?.Place == inManual;
            var isUnchanged = known?.File == sources[index] && hasSamePlace;
            files[index] = isUnchanged ? known! : ReadEntry(sources[index], inManual, amongEntries);
        });
        return files;
    }

    private LoadedFile ReadEntry(SourceFile file, EntryPlace? inManual, bool amongEntries)
    {
        var diagnostics = new DiagnosticBag();
        var place = inManual ?? EntryPlace.Of(file.Path, site, amongEntries);
        if (folder.ReadFrontMatter(file, diagnostics) is not { } matter)
        {
            return new(file, place, null, diagnostics.Items)
            {
                AmongEntries = amongEntries,
                Rule = FolderRule.OfUnreadable(folder, file, place, site),
            };
        }

        var schema = place.IsSection ? null : settings.SchemaOf(place.Collection);
        var entry = EntryReader.Read(matter, place, new(folder.NameOf(file.Path), 1), site, schema, diagnostics);
        var rule = FolderRule.Of(entry, place, new(site.Dates, diagnostics));
        return new(file, place, HeldBackOnErrors(entry, diagnostics), diagnostics.Items)
        {
            AmongEntries = amongEntries,
            Rule = rule,
        };
    }

    private OtherFile[] ReadOthers(ILookup<FileKind, SourceFile> byKind, LoadedFile[] entries)
    {
        var stems = new Lazy<HashSet<string>>(() =>
            [.. entries.Select(entry => Path.ChangeExtension(entry.File.Path, null))]
        );
        bool IsDataBesideEntry(string path) =>
            DataParser.FormatOf(path) is not null && stems.Value.Contains(Path.ChangeExtension(path, null));

        var unread = byKind
            .Where(files => files.Key != FileKind.Markdown)
            .SelectMany(files => files, (files, file) => new OtherFile(file, files.Key, IsDataBesideEntry(file.Path)))
            .OrderBy(other => other.File.Path, StringComparer.Ordinal);
        return InParallel.Map([.. unread], other =>
        {
            var known = reusable?.Others.GetValueOrDefault(other.File.Path);
            var isUnchanged = known?.File == other.File && known.IsBesideEntry == other.IsBesideEntry;
            return isUnchanged ? known! : other.Read(folder, site);
        });
    }

    // An entry that takes what it took before stays the same object, and so keeps what was cached for it.
    private static void Inherit(LoadedFile[] files, Inheritance inheritance, Translations translations)
    {
        foreach (var (index, file) in files.Index())
        {
            if (file is { Entry: { } entry, Shown: { } shown })
            {
                var (date, hiding) = (translations.DateOf(entry), inheritance.Of(file));
                if (date != shown.Date || hiding != shown.Hiding)
                {
                    files[index] = file with { Shown = entry with { Date = date, Hiding = hiding } };
                }
            }
        }
    }

    // The listing is in ordinal order, so a folder's files are neighbours.
    private bool IsIndexAmongEntries(SourceFile[] files, int index)
    {
        var path = files[index].Path;
        if (!path.Contains("/index.", StringComparison.OrdinalIgnoreCase))
        {
            return false;
        }

        var parent = path[..(path.LastIndexOf('/') + 1)];
        bool IsInFolder(int at) =>
            at >= 0 && at < files.Length && files[at].Path.StartsWith(parent, StringComparison.Ordinal);
        foreach (var step in (ReadOnlySpan<int>)[-1, 1])
        {
            for (var at = index + step; IsInFolder(at); at += step)
            {
                var isNested = files[at].Path.IndexOf('/', parent.Length) >= 0;
                if (isNested || !EntryPlace.IsIndex(EntryPlace.SplitName(files[at].Path, site).Stem))
                {
                    return true;
                }
            }
        }

        return false;
    }

    private List<ContentAsset> FindAssets(OtherFile[] others, LoadedFile[] files, Inheritance inheritance)
    {
        var bundles = new Dictionary<string, string>();
        foreach (var file in files.Where(file => file.Place.IsBundle))
        {
            bundles.TryAdd(Inheritance.FolderOf(file.File.Path), file.Place.Id);
        }

        var assets = new List<ContentAsset>();
        foreach (var other in others.Where(other => other.IsAttachment))
        {
            var path = other.File.Path;
            var bundle = Inheritance.FoldersAround(path).FirstOrDefault(bundles.ContainsKey);
            var hidings = other.Page is { } page
                ? [inheritance.WithDate(page)]
                : inheritance.OfFile(path, bundle is not null);
            var relativePath = path[((bundle ?? EntryPlace.Root).Length + 1)..];
            var (plain, language) = LanguageFolders.Split(path, site);
            assets.Add(
                new(other.File, bundle is null ? null : bundles[bundle], relativePath)
                {
                    Hidings = hidings,
                    Collection = DocsPlaces.CollectionOf(plain, site),
                    Language = language,
                }
            );
        }

        return assets;
    }
}
