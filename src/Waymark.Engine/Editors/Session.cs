using Waymark.Text;

namespace Waymark.Editors;

/// <summary>What one editor has open, and all that it should be shown. One thread at a time.</summary>
/// <param name="options">How to audit.</param>
/// <param name="wake">Called from another thread when there is more to show.</param>
internal sealed class Session(EditorOptions options, Action wake) : IDisposable
{
    private readonly Dictionary<string, Tab> _tabs = [];
    private readonly Dictionary<string, Workspace> _workspaces = [];
    private readonly Dictionary<string, GuideCheck> _guides = [];

    // From the real path to the one that the editor knows.
    private readonly Dictionary<string, string> _folders = [];

    private IEnumerable<Workspace> ActiveWorkspaces =>
        _tabs.Values.Select(tab => tab.Workspace).OfType<Workspace>().Distinct();

    public void ChangeFolders(FolderChanges changes)
    {
        foreach (var path in PathsOf(changes.Removed))
        {
            _folders.Remove(RealPaths.Resolve(path));
        }

        foreach (var path in PathsOf(changes.Added))
        {
            _folders[RealPaths.Resolve(path)] = path;
        }

        static IEnumerable<string> PathsOf(WorkspaceFolder[] folders) =>
            folders.Select(folder => FileUris.PathOf(folder.Uri)).OfType<string>();
    }

    public void Open(OpenedDocument opened)
    {
        if (FileUris.PathOf(opened.Uri) is { } path)
        {
            _tabs[opened.Uri] = new(new(new(opened.Uri, opened.Version), RealPaths.Resolve(path), opened.Text));
        }
    }

    public void Change(ChangeParams change)
    {
        if (_tabs.TryGetValue(change.TextDocument.Uri, out var tab))
        {
            var next = tab.Document with { Id = change.TextDocument };
            tab.Document = change.ContentChanges.Aggregate(next, (document, each) => document.With(each));
            CheckGuides(looksAtDisk: false);
        }
    }

    public void Close(string uri) => _tabs.Remove(uri);

    /// <summary>Finds each document's project again, and renews the audits whose files have changed.</summary>
    public async Task RefreshAsync(bool retries, CancellationToken cancellation)
    {
        foreach (var tab in _tabs.Values)
        {
            var root = Workspace.RootOf(tab.Document.Path, _folders.Keys);
            tab.Workspace = _workspaces.GetValueOrDefault(root) ?? (_workspaces[root] = new(root, options));
            tab.Guide = GuideCheck.FolderOf(tab.Document.Path);
        }

        // An editor often closes one file before it opens the next, so a folder's audit outlives its documents.
        var active = ActiveWorkspaces.ToList();
        Drop(_workspaces, root => !active.Contains(_workspaces[root]) && !Directory.Exists(root));
        CheckGuides(looksAtDisk: true);
        foreach (var workspace in active)
        {
            await workspace.RefreshAsync(retries, cancellation);
        }

        foreach (var tab in _tabs.Values)
        {
            tab.Workspace!.Follow(tab.Document.Path);
        }
    }

    /// <summary>Null if the document is not open, or its folder cannot be audited.</summary>
    public OpenFile? FileAt(string uri)
    {
        if (_tabs.GetValueOrDefault(uri) is not { Workspace: { Audit: { } audit } workspace } tab)
        {
            return null;
        }

        if (!ReferenceEquals(tab.Audited?.Document, tab.Document) || tab.Audited.Audit != audit)
        {
            tab.Audited = new(tab.Document, audit, options.Request.Language);
            workspace.Follow(tab.Document.Path);
        }

        return tab.Audited;
    }

    /// <summary>As the editor has it, or else as the disk does.</summary>
    public TextDocument DocumentAt(string path) =>
        OpenAt(path) ?? new(new(UriOf(path)), path, TextDecoder.Decode(File.ReadAllBytes(path)).Text);

    /// <summary>The faults that belong to no file.</summary>
    public IEnumerable<Diagnostic> Messages() =>
        ActiveWorkspaces.SelectMany(workspace => workspace.Faults).Where(fault => !IsInFile(fault)).Distinct();

    /// <summary>Every open document's problems, and those of the settings, manifests and guides around them.</summary>
    public List<PublishedProblems> Problems()
    {
        // First, since auditing a text may come upon a manifest's fault.
        var findings = _tabs.Keys.ToDictionary(uri => uri, uri => FileAt(uri)?.Problems ?? []);
        var faults = ActiveWorkspaces
            .SelectMany(workspace => workspace.Faults)
            .Where(IsInFile)
            .Concat(_guides.Values.SelectMany(guide => guide.Faults))
            .Where(fault => !string.IsNullOrEmpty(fault.Location.File))
            .Select(fault =>
                fault with
                {
                    Location = fault.Location with { File = RealPaths.Resolve(fault.Location.File) },
                }
            )
            .Distinct()
            .ToLookup(fault => fault.Location.File);
        var open = _tabs.Values.Select(tab =>
            ProblemsOf(tab.Document, findings[tab.Document.Id.Uri], faults[tab.Document.Path])
        );
        var closed = faults
            .Where(file => OpenAt(file.Key) is null)
            .Select(file => new PublishedProblems(UriOf(file.Key), null, [.. file.Select(InClosedFile)]));
        return [.. open, .. closed];
    }

    public void Dispose()
    {
        Drop(_guides, _ => true);
        Drop(_workspaces, _ => true);
    }

    // A note, such as which guide a dependency brings, is for the log.
    private static bool IsInFile(Diagnostic fault) =>
        fault.Severity != Severity.Note && File.Exists(fault.Location.File);

    private static Problem InClosedFile(Diagnostic fault)
    {
        var position = new Position(Math.Max(0, fault.Location.Line - 1), Math.Max(0, fault.Location.Column - 1));
        return OpenFile.ProblemOf(fault, new(position, position));
    }

    private static void Drop<T>(Dictionary<string, T> all, Func<string, bool> isUnused)
        where T : IDisposable
    {
        foreach (var key in all.Keys.Where(isUnused).ToList())
        {
            all[key].Dispose();
            all.Remove(key);
        }
    }

    private static PublishedProblems ProblemsOf(
        TextDocument document,
        List<Problem> findings,
        IEnumerable<Diagnostic> faults
    )
    {
        var others = faults.Select(fault => OpenFile.ProblemOf(fault, document.RangeOf(fault.Location)));
        return new(document.Id.Uri, document.Id.Version, [.. findings, .. others]);
    }

    private void CheckGuides(bool looksAtDisk)
    {
        var documents = _tabs
            .Values.Where(tab => tab.Guide is not null)
            .ToLookup(tab => tab.Guide!, tab => tab.Document);
        Drop(_guides, folder => !documents.Contains(folder));
        foreach (var own in documents)
        {
            var guide = _guides.GetValueOrDefault(own.Key) ?? (_guides[own.Key] = new(own.Key, wake));
            guide.Update([.. own.DistinctBy(document => document.Path)], looksAtDisk);
        }
    }

    private TextDocument? OpenAt(string path) =>
        _tabs.Values.Select(tab => tab.Document).FirstOrDefault(document => document.Path == path);

    // An editor that reached the folder through a link would take the real path for another file.
    private string UriOf(string path)
    {
        var (real, known) = _folders.FirstOrDefault(folder => RealPaths.IsWithin(path, folder.Key));
        return FileUris.Of(real is null ? path : Path.Join(known, Path.GetRelativePath(real, path)));
    }

    private sealed class Tab(TextDocument document)
    {
        public TextDocument Document { get; set; } = document;

        public Workspace? Workspace { get; set; }

        /// <summary>The folder of the guide that it is part of.</summary>
        public string? Guide { get; set; }

        public OpenFile? Audited { get; set; }
    }
}
