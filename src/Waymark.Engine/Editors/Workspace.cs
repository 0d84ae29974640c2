using Waymark.Audit;
using Waymark.Audit.Matching;
using Waymark.Audit.Walking;
using Waymark.Patterns;
using Waymark.Patterns.Feeds;
using Waymark.Text;

namespace Waymark.Editors;

/// <summary>
/// Keeps the audit of one folder ready, and renews it when what it rests on changes. If it cannot be renewed, the last
/// good one stays in use.
/// </summary>
/// <param name="root">A real path: the folder, or a file that lies in no project.</param>
/// <param name="options">How to audit.</param>
internal sealed class Workspace(string root, EditorOptions options) : IDisposable
{
    private static readonly string[] SettingsNames = [AuditSettings.FileName, ".waymark-audit.yml"];

    private static readonly Package[] OfEveryEcosystem =
    [
        .. Enum.GetValues<Ecosystem>().Select(ecosystem => new Package("any") { Ecosystem = ecosystem }),
    ];

    private readonly HashSet<string> _followedFolders = [];
    private Auditor? _auditor;
    private DiagnosticBag _faults = new();

    // What decides the patterns, and what decides only how they apply. The second fetches no feed again.
    private Stamps _sources = new();
    private Stamps _surroundings = new();

    /// <summary>Null until the settings and feeds have once been sound.</summary>
    public TextAudit? Audit { get; private set; }

    public IReadOnlyList<Diagnostic> Faults => _faults.Items;

    /// <summary>
    /// Where a user would run the audit for a file: the nearest folder that has settings, is a repository, or is open
    /// in the editor.
    /// </summary>
    public static string RootOf(string file, ICollection<string> openFolders) =>
        FoldersAbove(file)
            .FirstOrDefault(folder =>
                openFolders.Contains(folder)
                || IsRepository(folder)
                || SettingsNames.Any(name => File.Exists(Path.Join(folder, name)))
            )
        ?? file;

    /// <summary>The nearest first, up to the top of the repository.</summary>
    public static IEnumerable<string> FoldersAbove(string path)
    {
        for (var folder = Path.GetDirectoryName(path); folder is not null; folder = Path.GetDirectoryName(folder))
        {
            yield return folder;
            if (IsRepository(folder))
            {
                yield break;
            }
        }
    }

    /// <summary>With <paramref name="retries"/>, what failed is tried again though nothing has changed.</summary>
    public async Task RefreshAsync(bool retries, CancellationToken cancellation)
    {
        if (_auditor is null || _sources.HaveChanged || (retries && _faults.HasErrors))
        {
            _auditor?.Dispose();
            (_faults, _sources) = (new(), new());
            _auditor = new(options.Request with { Paths = [root], Files = new HashSet<string>() }, _faults);
        }
        else if (!_surroundings.HaveChanged)
        {
            return;
        }

        _surroundings = new();
        _followedFolders.Clear();
        if (Path.Exists(root))
        {
            await LoadAsync(_auditor, cancellation);
        }
        else
        {
            _sources.Add(root);
        }
    }

    /// <summary>Call after auditing a file, to follow what that has read and what may come to matter for it.</summary>
    public void Follow(string file)
    {
        _sources.Add(Faults.Select(fault => fault.Location.File).Where(Path.IsPathRooted).Where(File.Exists));
        _surroundings.Add(Audit?.Scan.Versions.Files.Consulted ?? []);
        foreach (var folder in FoldersAbove(file).Where(_followedFolders.Add))
        {
            _sources.Add(SettingsNames.Append("node_modules").Select(name => Path.Join(folder, name)));
            _sources.Add(ManifestsIn(folder));
            _surroundings.Add(Path.Join(folder, ".gitignore"));
        }
    }

    public void Dispose() => _auditor?.Dispose();

    private static bool IsRepository(string folder) => Path.Exists(Path.Join(folder, ".git"));

    // A change of dependencies may bring a guide, in an ecosystem that no pattern has had so far.
    private IEnumerable<string> ManifestsIn(string folder)
    {
        if (Audit?.Scan.Versions is not { } versions)
        {
            return [];
        }

        var isManifest = versions.ManifestsOf(OfEveryEcosystem);
        return versions
            .Files.In(folder)
            .Where(path => Path.GetFileName(path) is var name && (isManifest(name) || GeneratedFiles.IsLockFile(name)));
    }

    private async Task LoadAsync(Auditor auditor, CancellationToken cancellation)
    {
        try
        {
            var target = AuditTarget.Open(root);
            var settings = AuditSettings.Find(target, confinedTo: null, new()) ?? AuditSettings.None;
            FollowFeeds(options.Request.Feeds, Environment.CurrentDirectory);
            FollowFeeds(settings.Feeds.Select(feed => feed.Text.Trim()), settings.Folder);
            if (await auditor.ScanAsync(cancellation) is [var scan])
            {
                FollowFeeds(scan.Rules.Feeds.Select(feed => feed.Source), Environment.CurrentDirectory);
                Audit = new(scan, settings, ReadBaseline(target), options.Request.AllowRemoteFixes);
            }
        }
        catch (DiagnosticException fault)
        {
            _faults.Add(fault.Diagnostic);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            _faults.Error(new(root), $"This folder cannot be audited: {fault.Message}");
        }
    }

    private void FollowFeeds(IEnumerable<string> feeds, string folder)
    {
        var local = feeds.Where(feed => !FeedLoader.IsUrl(feed) && !Guide.BuiltInNames.Contains(feed));
        foreach (var path in local.Select(feed => Path.Combine(folder, feed)))
        {
            _sources.Add(Directory.Exists(path) ? Stamps.PathsOfGuide(path) : [path]);
        }
    }

    // A faulty baseline accepts nothing, which is better than no findings at all.
    private List<FileCounts> ReadBaseline(AuditTarget target)
    {
        string[] candidates = options.Baseline is { } named
            ? [Path.Combine(target.Root, named), Path.GetFullPath(named)]
            : [.. FoldersAbove(Path.Join(target.Root, "any")).Select(at => Path.Join(at, EditorOptions.UsualBaseline))];
        _sources.Add(candidates);
        try
        {
            var path = Array.Find(candidates, File.Exists) ?? options.Baseline;
            return path is null ? [] : Baseline.Read(path).AcceptedIn(target, isAlone: true) ?? [];
        }
        catch (DiagnosticException fault)
        {
            _faults.Add(fault.Diagnostic);
            return [];
        }
    }
}
