using Waymark.Text;

namespace Waymark.Hosting;

/// <summary>
/// Where a build goes. Files are written beside it and swapped in at the end, so a build that fails or is killed leaves
/// the last one whole. A manifest records which files are Waymark's; all others are carried over.
/// </summary>
internal sealed class OutputFolder : IDisposable
{
    public const string ManifestName = OutputManifest.Name;
    private const string StagingSuffix = ".waymark-new";

    private static readonly string[] SourceFolders =
    [
        "content",
        "routes",
        "components",
        "static",
        "assets",
        "data",
        "i18n",
        "patterns",
        "mappings",
        "migrations",
    ];
    private static readonly EnumerationOptions EveryEntry = new() { AttributesToSkip = 0, IgnoreInaccessible = false };

    private readonly string _shownAs;
    private readonly string _root;
    private readonly string _staging;
    private readonly string _setAside;
    private readonly FileStream _lock;

    private OutputFolder(string shownAs, string root, FileStream heldLock)
    {
        (_shownAs, _root, _lock) = (shownAs, root, heldLock);
        var beside = Path.Join(Path.GetDirectoryName(root), "." + Path.GetFileName(root));
        _setAside = beside + ".waymark-old";
        if (Directory.Exists(_setAside) && !Directory.Exists(root))
        {
            Directory.Move(_setAside, root);
        }

        Array.ForEach([_setAside, beside + StagingSuffix, Path.Join(root, StagingSuffix)], Delete);
        _staging = CreateStaging(beside + StagingSuffix);
    }

    /// <summary>Whether the volume takes names that differ only in letter case for the same.</summary>
    public bool IgnoresCase => Directory.Exists(_staging[..^StagingSuffix.Length] + StagingSuffix.ToUpperInvariant());

    private static DiagnosticException OverSources(string path) =>
        new(
            new(path),
            "The output folder would overwrite the site's sources.",
            "Choose a folder of its own with --out."
        );

    /// <summary>Waits for any other build into the same folder.</summary>
    public static async Task<OutputFolder> OpenAsync(string path, string siteFolder, CancellationToken cancellation)
    {
        var (root, site) = (RealPaths.Resolve(path), RealPaths.Resolve(siteFolder));
        var sources = SourceFolders.Select(name => RealPaths.Resolve(Path.Join(site, name)));
        var overlapsSources = sources.Any(source =>
            RealPaths.IsWithin(root, source) || RealPaths.IsWithin(source, root)
        );
        if (RealPaths.IsWithin(site, root) || overlapsSources)
        {
            throw OverSources(path);
        }

        if (File.Exists(root))
        {
            throw new DiagnosticException(new(path), "The output folder is a file.", "Choose another with --out.");
        }

        // The system drops the lock when its process dies, so a killed build never blocks the next.
        var lockFile = Path.Join(Path.GetTempPath(), $"waymark-{ContentHash.Of(Environment.UserName + root)}.lock");
        while (true)
        {
            FileStream held;
            try
            {
                held = new(lockFile, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None);
            }
            catch (IOException) when (File.Exists(lockFile))
            {
                await Task.Delay(TimeSpan.FromMilliseconds(50), cancellation);
                continue;
            }

            try
            {
                return new(path, root, held);
            }
            catch
            {
                await held.DisposeAsync();
                throw;
            }
        }
    }

    /// <summary>
    /// For the sources that only the site's settings tell of. A build among the Markdown is passed over.
    /// </summary>
    public void RefuseToCover(Pages.SiteSources sources)
    {
        var folder = sources.Folder;
        var holdsContent = folder.MovedContent is { } content && RealPaths.IsWithin(content, _root);
        var files = sources
            .Content.Entries.Select(entry => entry.SourcePath)
            .Concat(sources.Content.Assets.Select(asset => asset.File.Path))
            .Concat(sources.Assets.Static.Values.Select(file => file.Path));
        if (
            holdsContent
            || (
                folder.MovedContent is not null && files.Any(path => RealPaths.IsWithin(folder.PathOnDisk(path), _root))
            )
        )
        {
            throw OverSources(_shownAs);
        }
    }

    public void Write(string name, ReadOnlySpan<byte> content)
    {
        using var file = File.OpenHandle(Prepare(name), FileMode.CreateNew, FileAccess.Write, FileShare.ReadWrite);
        RandomAccess.Write(file, content, 0);
    }

    public void Copy(string name, string from)
    {
        var path = Prepare(name);
        File.Copy(WindowsPaths.Literal(from), path);
        if (OperatingSystem.IsWindows())
        {
            // The next build could not remove a copy that is read-only.
            File.SetAttributes(path, FileAttributes.Normal);
        }
    }

    /// <summary>Makes the staged files the output, unless one would replace a file that is not Waymark's.</summary>
    public void Commit(IEnumerable<string> names, bool hidesNames, DiagnosticBag diagnostics)
    {
        var before = OutputManifest.In(_root);
        List<string> present = Directory.Exists(_root) ? [.. Walk(_root, "")] : [];
        var others = present.Where(name => !before.Contains(name) && !IsStagedAlike(name)).ToList();
        foreach (var name in others.Where(IsInTheWay))
        {
            diagnostics.Error(
                new(Path.Join(_shownAs, name)),
                "The build would replace this, and Waymark did not write it.",
                "Move or delete it, or choose another folder with --out."
            );
        }

        if (diagnostics.HasErrors)
        {
            return;
        }

        List<string> staged = [.. names.Order(StringComparer.Ordinal)];
        File.WriteAllBytes(Path.Join(_staging, ManifestName), OutputManifest.Write(staged, hidesNames));
        if (!TrySwap(others))
        {
            MergeInPlace(staged, [.. present.Where(before.Contains)], hidesNames);
        }
    }

    public void Dispose()
    {
        try
        {
            Delete(_staging);
        }
        finally
        {
            _lock.Dispose();
        }
    }

    private static void Delete(string folder)
    {
        if (Directory.Exists(folder))
        {
            BusyFiles.Retry(() => Directory.Delete(folder, recursive: true));
        }
    }

    // Files, links and empty folders. A link is never followed.
    private static IEnumerable<string> Walk(string folder, string prefix) =>
        new DirectoryInfo(folder)
            .EnumerateFileSystemInfos("*", EveryEntry)
            .Where(entry => prefix + entry.Name != StagingSuffix)
            .SelectMany(entry =>
                entry is DirectoryInfo { LinkTarget: null }
                    ? Walk(entry.FullName, $"{prefix}{entry.Name}/").DefaultIfEmpty($"{prefix}{entry.Name}/")
                    : [prefix + entry.Name]
            );

    // A mounted volume, or a folder whose parent is read-only, cannot be swapped; staging then stays inside it.
    private string CreateStaging(string beside)
    {
        if (!Directory.Exists(_root))
        {
            return Directory.CreateDirectory(beside).FullName;
        }

        var inside = Directory.CreateDirectory(Path.Join(_root, StagingSuffix)).FullName;
        try
        {
            Directory.Move(inside, beside);
            return beside;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return inside;
        }
    }

    private string Prepare(string name)
    {
        var path = Path.Join(_staging, name);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        return path;
    }

    private bool IsStagedAlike(string name)
    {
        var staged = new FileInfo(Path.Join(_staging, name));
        var old = new FileInfo(Path.Join(_root, name));
        if (!staged.Exists || !old.Exists || old.LinkTarget is not null || old.Length != staged.Length)
        {
            return false;
        }

        return old.Length == 0 || BusyFiles.Read(old.FullName).AsSpan().SequenceEqual(BusyFiles.Read(staged.FullName));
    }

    private bool IsInTheWay(string name)
    {
        var isReplaced = !name.EndsWith('/') && Path.Exists(Path.Join(_staging, name));
        var folders = name.Index().Where(character => character.Item == '/').Select(slash => name[..slash.Index]);
        return isReplaced || folders.Any(folder => File.Exists(Path.Join(_staging, folder)));
    }

    private void CarryOver(string name)
    {
        var (from, to) = (Path.Join(_root, name), Prepare(name));
        if (name.EndsWith('/'))
        {
            return;
        }

        if (new FileInfo(from).LinkTarget is { } target)
        {
            File.CreateSymbolicLink(to, target);
        }
        else if (!FileSystemCalls.TryLink(from, to))
        {
            File.Copy(from, to);
        }
    }

    private bool TrySwap(List<string> others)
    {
        // On Windows other people's files would be copied, and the read-only ones of a .git could not then be removed.
        if (RealPaths.IsWithin(_staging, _root) || (OperatingSystem.IsWindows() && others.Count > 0))
        {
            return false;
        }

        others.ForEach(CarryOver);
        if (!Directory.Exists(_root))
        {
            BusyFiles.Retry(() => Directory.Move(_staging, _root));
            return true;
        }

        if (!OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(_staging, File.GetUnixFileMode(_root));
        }

        return FileSystemCalls.TryExchange(_staging, _root) || TrySwapInTwoSteps();
    }

    // A kill between the two is mended by the next build.
    private bool TrySwapInTwoSteps()
    {
        try
        {
            Directory.Move(_root, _setAside);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            // Windows does not move a folder in which a shell or a server has anything open.
            return false;
        }

        BusyFiles.Retry(() => Directory.Move(_staging, _root));
        Delete(_setAside);
        return true;
    }

    // Each file changes in one step. Until the end the manifest names both builds' files, so a kill leaves no orphan.
    private void MergeInPlace(List<string> staged, List<string> old, bool hidesNames)
    {
        var manifest = Path.Join(_root, ManifestName);
        AtomicFile.Write(manifest, OutputManifest.Write(staged.Union(old), hidesNames));
        foreach (var stale in old.Except(staged).Except([ManifestName]))
        {
            BusyFiles.Retry(() => File.Delete(Path.Join(_root, stale)));
            for (
                var folder = Path.GetDirectoryName(Path.Join(_root, stale))!;
                folder != _root && !Directory.EnumerateFileSystemEntries(folder).Any();
                folder = Path.GetDirectoryName(folder)!
            )
            {
                Directory.Delete(folder);
            }
        }

        foreach (var name in staged.Append(ManifestName).Where(name => !IsStagedAlike(name)))
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.Join(_root, name))!);
            BusyFiles.Replace(Path.Join(_root, name), with: Path.Join(_staging, name));
        }
    }
}
