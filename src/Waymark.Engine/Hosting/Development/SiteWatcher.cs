using System.Threading.Channels;

namespace Waymark.Hosting;

/// <summary>
/// Calls back after a site's files change. It watches folders, not files, so a save that replaces a file counts too.
/// </summary>
internal sealed class SiteWatcher : IDisposable
{
    // One save is several events; this is long enough to see them as one, and too short to notice.
    private static readonly TimeSpan Settle = TimeSpan.FromMilliseconds(8);

    private readonly string _root;
    private readonly Channel<bool> _changes = Channel.CreateBounded<bool>(
        new BoundedChannelOptions(1) { FullMode = BoundedChannelFullMode.DropWrite }
    );
    private readonly Dictionary<string, FileSystemWatcher> _watchers = [];
    private volatile string? _contentFolder;
    private bool _isDisposed;

    public SiteWatcher(string root, Func<Task> changed)
    {
        _root = Text.RealPaths.Resolve(root);
        Watch(_root);
        foreach (var folder in Directory.EnumerateDirectories(_root))
        {
            Watch(folder);
        }

        _ = Task.Run(async () =>
        {
            while (await _changes.Reader.WaitToReadAsync())
            {
                await Task.Delay(Settle);
                _changes.Reader.TryRead(out _);
                await changed();
            }
        });
    }

    /// <summary>Follows a folder of Markdown that lies outside the site, or under a name that is passed over.</summary>
    public void Include(string? contentFolder)
    {
        if (contentFolder is null || contentFolder == _contentFolder)
        {
            return;
        }

        _contentFolder = contentFolder;
        Watch(contentFolder);
    }

    public void Dispose()
    {
        lock (_watchers)
        {
            _isDisposed = true;
            _changes.Writer.TryComplete();
            foreach (var watcher in _watchers.Values)
            {
                watcher.Dispose();
            }
        }
    }

    private static bool IsSource(string path) =>
        Path.GetFileName(path) is not (['.', ..] or [.., '~'] or "node_modules");

    // Each top-level folder has a watcher of its own, so that a build's output and .git cost no watches.
    private bool IsSourceFolder(string folder)
    {
        if (folder == _root || folder == _contentFolder)
        {
            return Directory.Exists(folder);
        }

        var isOutput =
            Path.GetFileName(folder) is "bin" or "obj" || File.Exists(Path.Join(folder, OutputFolder.ManifestName));
        return IsSource(folder) && !isOutput && Directory.Exists(folder);
    }

    private void Watch(string folder)
    {
        lock (_watchers)
        {
            _watchers.Remove(folder, out var old);
            old?.Dispose();
            if (_isDisposed || !IsSourceFolder(folder))
            {
                return;
            }

            var watcher = new FileSystemWatcher(folder)
            {
                IncludeSubdirectories = folder != _root,
                NotifyFilter =
                    NotifyFilters.FileName | NotifyFilters.DirectoryName | NotifyFilters.LastWrite | NotifyFilters.Size,
            };
            _watchers[folder] = watcher;
            watcher.Changed += OnChange;
            watcher.Created += OnChange;
            watcher.Deleted += OnChange;
            watcher.Renamed += OnChange;

            // Events were lost, so anything may have changed.
            watcher.Error += (_, _) => _changes.Writer.TryWrite(true);
            watcher.EnableRaisingEvents = true;
        }
    }

    private void OnChange(object sender, FileSystemEventArgs change)
    {
        var isTopLevel = !((FileSystemWatcher)sender).IncludeSubdirectories;
        try
        {
            if (isTopLevel && change.ChangeType != WatcherChangeTypes.Changed)
            {
                Watch(change.FullPath);
            }
        }
        catch (Exception fault) when (fault is IOException or ArgumentException)
        {
            // The folder went again before it could be watched.
        }

        // A log or database beside the site must not cause a reload with every write.
        var isData = Text.DataParser.FormatOf(change.FullPath) is not null;
        var isPageOrPicture =
            Content.EntryPlace.IsMarkdown(change.FullPath) || Content.Docs.DocsFiles.IsMedia(change.FullPath);
        var isSourceAtTop = isData || (isPageOrPicture && _contentFolder == _root);
        var isStrayFile = isTopLevel && Path.HasExtension(change.FullPath) && !isSourceAtTop;
        if ((IsSource(change.FullPath) && !isStrayFile) || change is RenamedEventArgs)
        {
            _changes.Writer.TryWrite(true);
        }
    }
}
