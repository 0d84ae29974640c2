using Waymark.Text;

namespace Waymark.Content;

/// <summary>A file under <c>content/</c> that is published as it is, unless it is hidden.</summary>
/// <param name="File">The file, whose path starts with <c>content/</c>.</param>
/// <param name="OwnerId">The <see cref="Entry.Id"/> of the bundle that holds it; null outside a bundle.</param>
/// <param name="RelativePath">Its path from the bundle's folder, or else from <c>content/</c>.</param>
internal sealed record ContentAsset(SourceFile File, string? OwnerId, string RelativePath)
{
    /// <summary>What is said of it in each language. It is published if any of them allows.</summary>
    public IReadOnlyList<Hiding> Hidings { get; init; } = [Hiding.None];

    /// <summary>Whether it lies under <c>_drafts/</c>.</summary>
    public bool Draft => EntryPlace.IsDraft(File.Path);

    /// <summary>The collection in whose folder it lies.</summary>
    public string Collection { get; init; } = Entry.PagesCollection;

    /// <summary>The language in whose folder it lies.</summary>
    public string? Language { get; init; }
}

/// <summary>Everything under <c>content/</c>, drafts and future entries included.</summary>
internal sealed class ContentSet
{
    public ContentSet(IEnumerable<Entry> entries, IReadOnlyList<ContentAsset> assets)
    {
        Entry[] sorted = [.. entries];
        Array.Sort(sorted, NewestFirst);
        Entries = sorted;
        Assets = assets;
    }

    public static ContentSet Empty { get; } = new([], []);

    /// <summary>Newest first, then the undated; ties go by id, in numeric order, and language.</summary>
    public IReadOnlyList<Entry> Entries { get; }

    public IReadOnlyList<ContentAsset> Assets { get; }

    /// <summary>The folders that docs have in place of <c>static/</c>.</summary>
    public IReadOnlyList<string> PublicFolders { get; init; } = [];

    /// <summary>What files say of the folders that they lie in, by the folder's path in the content.</summary>
    public IReadOnlyDictionary<string, Docs.FolderKeys> Folders { get; init; } =
        new Dictionary<string, Docs.FolderKeys>();

    /// <summary>What <see cref="ContentLoader"/> read, for the next load to reuse.</summary>
    public LoadedFiles? Loaded { get; init; }

    /// <summary>This set with entries from content sources, none of which may take the place of a file.</summary>
    public ContentSet With(IReadOnlyList<Entry> others, DiagnosticBag diagnostics)
    {
        if (others.Count == 0)
        {
            return this;
        }

        var all = Entries.ToList();
        var byPath = Entries
            .Where(entry => !entry.Draft)
            .DistinctBy(entry => entry.OwnPath ?? entry.DefaultPath)
            .ToDictionary(entry => entry.OwnPath ?? entry.DefaultPath);
        foreach (var entry in others)
        {
            if (entry.Draft || byPath.TryAdd(entry.DefaultPath, entry))
            {
                all.Add(Comments.RemoveFrom(entry, diagnostics));
            }
            else
            {
                diagnostics.Warning(
                    entry.Source,
                    $"{byPath[entry.DefaultPath].Source.File} is already at {entry.DefaultPath}, so this entry "
                        + "is left out.",
                    "Give it another slug."
                );
            }
        }

        return new(all, Assets)
        {
            Loaded = Loaded,
            PublicFolders = PublicFolders,
            Folders = Folders,
        };
    }

    public static int NewestFirst(Entry a, Entry b)
    {
        var order = Nullable.Compare(b.Date, a.Date);
        order = order != 0 ? order : NumericOrder.Instance.Compare(a.Id, b.Id);
        order = order != 0 ? order : string.CompareOrdinal(a.Language, b.Language);
        return order != 0 ? order : string.CompareOrdinal(a.SourcePath, b.SourcePath);
    }
}
