using System.IO.Enumeration;

namespace Waymark.Text;

/// <summary>
/// A site's folder on disk. It lists no hidden file, no editor's backup, and nothing that a link reaches outside it.
/// </summary>
/// <remarks>Paths under <c>content/</c> name the folder of Markdown, wherever that lies.</remarks>
internal sealed class DiskFolder(string path) : SourceFolder
{
    public const string Content = "content";

    /// <summary>The file by which a build marks its output.</summary>
    public const string OutputMark = ".waymark-files";

    /// <summary>
    /// The one hidden file that is listed under <c>content/</c>, since it can mark its folder as a draft.
    /// </summary>
    public const string FolderDefaults = ".meta.yml";

    private static readonly EnumerationOptions EveryEntry = new() { AttributesToSkip = 0, IgnoreInaccessible = false };
    private readonly string _shownAs = WindowsPaths.Slashed(path) is "." or "./"
        ? ""
        : path.Replace('\\', '/').TrimEnd('/') + "/";

    private string _contentPrefix = Content + "/";

    /// <summary>The absolute path, with links resolved.</summary>
    public string Root { get; } = RealPaths.Resolve(path);

    /// <summary>Set while a site is being edited.</summary>
    public FileMemory? Memory { get; init; }

    public UnsavedFiles? Unsaved { get; init; }

    /// <summary>The absolute path of the folder of Markdown, if that is not <c>content/</c>.</summary>
    public string? MovedContent { get; private set; }

    /// <summary>Whether the site's folder is itself the folder of Markdown, and so has no routes or data.</summary>
    public bool IsBare => MovedContent == Root;

    /// <summary>Makes paths under <c>content/</c> lead to another folder, named from the site's.</summary>
    public void MoveContent(string folder)
    {
        MovedContent = RealPaths.Resolve(Path.Combine(Root, folder));
        var fromRoot = Path.GetRelativePath(Root, MovedContent).Replace('\\', '/');
        _contentPrefix = IsBare ? "" : fromRoot + "/";
    }

    public string PathOnDisk(string path) => Path.Combine(Root, FromRoot(path));

    /// <summary>A path as it is on disk, from the site's folder.</summary>
    public string FromRoot(string path) =>
        MovedContent is not null && IsContent(path) ? _contentPrefix + path[Content.Length..].TrimStart('/') : path;

    /// <summary>
    /// The path of what a relative one names, seen from a folder. Outside the site it starts with <c>..</c>.
    /// </summary>
    public string Resolve(string folder, string relative)
    {
        var absolute = Path.GetFullPath(Path.Join(PathOnDisk(folder), relative));
        var contentRoot = MovedContent ?? Path.Join(Root, Content);
        var path = RealPaths.IsWithin(absolute, contentRoot)
            ? Content + absolute[contentRoot.Length..]
            : Path.GetRelativePath(Root, absolute);
        return path.Replace('\\', '/').TrimEnd('/');
    }

    /// <summary>The file at a path, if a listing would hold it.</summary>
    public SourceFile? Find(string path)
    {
        var isListed = path.Split('/').All(name => IsListed(name, "")) && StillContains(path);
        return isListed && new FileInfo(RealPaths.Resolve(PathOnDisk(path))) is { Exists: true } file
            ? new(path, file.Length, file.LastWriteTimeUtc)
            : null;
    }

    public static bool IsContent(string path) =>
        path == Content || path.StartsWith(Content + "/", StringComparison.Ordinal);

    public override IReadOnlyList<SourceFile> List(string directory, DiagnosticBag diagnostics)
    {
        var files = new List<SourceFile>();
        if (directory.Length == 0)
        {
            Walk("", [Root], recurse: false, files, diagnostics);
        }
        else if (HasFolder(directory) && Follow(directory, diagnostics) is { } real)
        {
            Walk(directory + "/", [real], recurse: true, files, diagnostics);
        }

        files.Sort((a, b) => string.CompareOrdinal(a.Path, b.Path));
        files = Unsaved is null ? files : files.ConvertAll(file => Unsaved.Describe(file, PathOnDisk(file.Path)));
        return Memory?.Listing(files) ?? files;
    }

    public override Stream Open(string path) =>
        Unsaved?.Open(PathOnDisk(path)) ?? Memory?.Open(path, () => OpenOnDisk(path)) ?? OpenOnDisk(path);

    /// <summary>The path of a file that a diagnostic names; null if it is not this folder's.</summary>
    public string? PathNamed(string? name) =>
        name?.StartsWith(_shownAs, StringComparison.Ordinal) == true ? Resolve("", name[_shownAs.Length..]) : null;

    private FileStream OpenOnDisk(string path) =>
        new(
            WindowsPaths.Literal(PathOnDisk(path)),
            FileMode.Open,
            FileAccess.Read,
            FileShare.ReadWrite | FileShare.Delete,
            bufferSize: 0
        );

    /// <summary>
    /// Whether a listed file still lies in the site, and has not since been swapped for a link that leaves it.
    /// </summary>
    public bool StillContains(string path) => Contains(RealPaths.Resolve(PathOnDisk(path)));

    public bool Contains(string realPath) =>
        RealPaths.IsWithin(realPath, Root) || (MovedContent is not null && RealPaths.IsWithin(realPath, MovedContent));

    public override string NameOf(string path) => _shownAs + FromRoot(path);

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

    // A folder called data/ or components/ that is, or lies among, the Markdown is not the site's data or components.
    private bool HasFolder(string directory)
    {
        var folder = PathOnDisk(directory);
        var isAmongContent = MovedContent is not null && RealPaths.IsWithin(folder, MovedContent);
        return Directory.Exists(folder) && (IsContent(directory) || !isAmongContent);
    }

    // A bare folder of Markdown holds its own build.
    private bool IsOutput(string folder) => MovedContent is not null && File.Exists(Path.Join(folder, OutputMark));

    private string? Follow(string path, DiagnosticBag diagnostics)
    {
        var real = RealPaths.Resolve(PathOnDisk(path));
        if (!Contains(real))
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
                    if (!ancestors.Any(ancestor => RealPaths.IsWithin(ancestor, real)) && !IsOutput(real))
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
