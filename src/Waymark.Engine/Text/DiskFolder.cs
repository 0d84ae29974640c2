using System.IO.Enumeration;

namespace Waymark.Text;

/// <summary>
/// A site's folder on disk. It lists no hidden file, no editor's backup, and nothing that a link reaches outside it.
/// </summary>
internal sealed class DiskFolder(string path) : SourceFolder
{
    /// <summary>
    /// The one hidden file that is listed under <c>content/</c>, since it can mark its folder as a draft.
    /// </summary>
    public const string FolderDefaults = ".meta.yml";

    private static readonly EnumerationOptions EveryEntry = new() { AttributesToSkip = 0, IgnoreInaccessible = false };
    private readonly string _shownAs = WindowsPaths.Slashed(path) is "." or "./"
        ? ""
        : path.Replace('\\', '/').TrimEnd('/') + "/";

    /// <summary>The absolute path, with links resolved.</summary>
    public string Root { get; } = RealPaths.Resolve(path);

    public override IReadOnlyList<SourceFile> List(string directory, DiagnosticBag diagnostics)
    {
        var files = new List<SourceFile>();
        if (directory.Length == 0)
        {
            Walk("", [Root], recurse: false, files, diagnostics);
        }
        else if (Directory.Exists(Path.Join(Root, directory)) && Follow(directory, diagnostics) is { } real)
        {
            Walk(directory + "/", [real], recurse: true, files, diagnostics);
        }

        files.Sort((a, b) => string.CompareOrdinal(a.Path, b.Path));
        return files;
    }

    public override Stream Open(string path) =>
        new FileStream(
            WindowsPaths.Literal(Path.Join(Root, path)),
            FileMode.Open,
            FileAccess.Read,
            FileShare.ReadWrite | FileShare.Delete,
            bufferSize: 0
        );

    /// <summary>
    /// Whether a listed file still lies in the site, and has not since been swapped for a link that leaves it.
    /// </summary>
    public bool StillContains(string path) => RealPaths.IsWithin(RealPaths.Resolve(Path.Join(Root, path)), Root);

    public override string NameOf(string path) => _shownAs + path;

    private static bool IsListed(ReadOnlySpan<char> name, string prefix) =>
        name is ".well-known" or ".nojekyll" or ".htaccess"
        || (name is FolderDefaults && prefix.StartsWith("content/", StringComparison.Ordinal))
        || name is not (['.', ..] or [.., '~'] or ['#', .., '#'] or "node_modules" or "Thumbs.db");

    // Each file's details cost a system call, and a reload asks for all of them, so a large folder's are fetched in
    // parallel.
    private static Listed[] EntriesOf(string folder, string prefix, bool withFolders)
    {
        var found = new FileSystemEnumerable<FileSystemInfo>(WindowsPaths.Literal(folder), InfoOf, EveryEntry)
        {
            ShouldIncludePredicate = (ref entry) =>
                IsListed(entry.FileName, prefix) && (withFolders || !entry.IsDirectory),
        };
        return InParallel.Map(found.ToList(), entry => Describe(entry, prefix + entry.Name));
    }

    private static FileSystemInfo InfoOf(ref FileSystemEntry entry)
    {
        var path = WindowsPaths.Literal(entry.ToFullPath());
        return entry.IsDirectory ? new DirectoryInfo(path) : new FileInfo(path);
    }

    private static Listed Describe(FileSystemInfo entry, string path)
    {
        if (!entry.Exists)
        {
            return new(new(path, 0, default), entry is DirectoryInfo, IsLink: false);
        }

        var file = new SourceFile(path, (entry as FileInfo)?.Length ?? 0, entry.LastWriteTimeUtc);
        return new(file, entry is DirectoryInfo, entry.Attributes.HasFlag(FileAttributes.ReparsePoint));
    }

    private string? Follow(string path, DiagnosticBag diagnostics)
    {
        var real = RealPaths.Resolve(Path.Join(Root, path));
        if (!RealPaths.IsWithin(real, Root))
        {
            diagnostics.Warning(
                new(NameOf(path)),
                "This link leads outside the site, so it is left out.",
                "Copy what it points to into the site."
            );
            return null;
        }

        return real;
    }

    private void Walk(
        string prefix,
        string[] ancestors,
        bool recurse,
        List<SourceFile> files,
        DiagnosticBag diagnostics
    )
    {
        try
        {
            foreach (var (file, isDirectory, isLink) in EntriesOf(ancestors[^1], prefix, recurse))
            {
                if (!isLink && !isDirectory)
                {
                    files.Add(file);
                    continue;
                }

                var real = isLink
                    ? Follow(file.Path, diagnostics)
                    : Path.Join(ancestors[^1], file.Path.AsSpan(prefix.Length));
                if (real is null)
                {
                    continue;
                }

                if (isDirectory)
                {
                    // A link back to a folder above would never end.
                    if (!ancestors.Any(ancestor => RealPaths.IsWithin(ancestor, real)))
                    {
                        Walk(file.Path + "/", [.. ancestors, real], recurse, files, diagnostics);
                    }
                }
                else if (new FileInfo(real) is { Exists: true } target)
                {
                    files.Add(new(file.Path, target.Length, target.LastWriteTimeUtc));
                }
                else
                {
                    diagnostics.Warning(
                        new(NameOf(file.Path)),
                        "This link leads nowhere, so it is left out.",
                        "Point it at a file in the site, or remove it."
                    );
                }
            }
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            diagnostics.Error(
                new(NameOf(prefix)),
                $"The folder cannot be read: {fault.Message}",
                "Check that it exists and that you may read it."
            );
        }
    }

    private readonly record struct Listed(SourceFile File, bool IsDirectory, bool IsLink);
}
