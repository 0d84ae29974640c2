using Microsoft.Extensions.DependencyInjection;
using Waymark.Hosting;
using Waymark.Settings;
using Waymark.Text;

namespace Waymark.Editors;

/// <summary>Runs <c>check</c> on a guide with its unsaved texts. That renders every page, so it runs aside.</summary>
/// <param name="folder">The guide's real path.</param>
/// <param name="onDone">Called from another thread when there are new <see cref="Faults"/>.</param>
internal sealed class GuideCheck(string folder, Action onDone) : IDisposable
{
    private static readonly TimeSpan PauseInTyping = TimeSpan.FromMilliseconds(200);

    private static readonly string[] SiteFolders = ["content", "routes", "components", "data", "i18n"];

    private CancellationTokenSource _stop = new();
    private Task _running = Task.CompletedTask;
    private List<TextDocument> _documents = [];
    private Stamps _stamps = new();
    private volatile IReadOnlyList<Diagnostic> _faults = [];

    public static string[] PatternFolders { get; } = ["patterns", "mappings", "migrations"];

    /// <summary>Each names a file on disk.</summary>
    public IReadOnlyList<Diagnostic> Faults => _faults;

    /// <summary>The guide that a file is part of; null for any other, even in a guide's folder.</summary>
    public static string? FolderOf(string file)
    {
        var guide = Workspace.FoldersAbove(file).FirstOrDefault(IsGuide);
        var first = guide is null ? "" : Path.GetRelativePath(guide, file).Split(Path.DirectorySeparatorChar)[0];
        var isOwn = SiteSettings.IsFileName(first) || PatternFolders.Contains(first) || SiteFolders.Contains(first);
        return isOwn ? guide : null;
    }

    /// <summary>Starts over if the guide's open documents have changed, or if asked to look, its files.</summary>
    public void Update(List<TextDocument> documents, bool looksAtDisk)
    {
        if (documents.SequenceEqual(_documents) && !(looksAtDisk && _stamps.HaveChanged))
        {
            return;
        }

        Dispose();
        (_documents, _stamps, _stop) = (documents, new(), new());
        _stamps.Add(Stamps.PathsOfGuide(folder));
        var (earlier, cancellation) = (_running, _stop.Token);
        _running = Task.Run(() => RunAsync(earlier, documents, cancellation), CancellationToken.None);
    }

    public void Dispose()
    {
        _stop.Cancel();
        _stop.Dispose();
    }

    private static bool IsGuide(string folder) =>
        SettingsOf(folder) is not null && PatternFolders.Any(name => Directory.Exists(Path.Join(folder, name)));

    private static string? SettingsOf(string folder) =>
        Array.Find([Path.Join(folder, SiteSettings.FileName), Path.Join(folder, "waymark.yml")], File.Exists);

    private async Task RunAsync(Task earlier, List<TextDocument> documents, CancellationToken cancellation)
    {
        IReadOnlyList<Diagnostic> faults;
        try
        {
            await earlier;
            await Task.Delay(PauseInTyping, cancellation);
            await using var services = SiteExporter.ServicesFor(folder, cacheFolder: null);
            var unsaved = documents.ToDictionary(document => document.Path, document => document.Body);
            services.GetRequiredService<WaymarkOptions>().Unsaved = new(unsaved);
            faults = (
                await new SiteExporter(services, new() { ChecksExamples = true }).RunAsync(cancellation)
            ).Diagnostics;
        }
        catch (Exception failure)
        {
            var unexpected = new Diagnostic(Severity.Error, default, $"The guide was not checked: {failure.Message}");
            faults = [(failure as DiagnosticException)?.Diagnostic ?? unexpected];
        }

        if (!cancellation.IsCancellationRequested)
        {
            _faults = [.. faults.Select(InSomeFile)];
            onDone();
        }
    }

    // A fault of the whole guide, or of the built-in theme, is shown on its settings.
    private Diagnostic InSomeFile(Diagnostic fault)
    {
        if (Path.IsPathRooted(fault.Location.File) && File.Exists(fault.Location.File))
        {
            return fault;
        }

        var place = string.IsNullOrEmpty(fault.Location.File) ? "" : $"{fault.Location}: ";
        return fault with { Location = new(SettingsOf(folder) ?? ""), Cause = place + fault.Cause };
    }
}
