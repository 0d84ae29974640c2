using Microsoft.Extensions.DependencyInjection;
using Waymark.Content;
using Waymark.Content.Docs;
using Waymark.Content.Markdown;
using Waymark.Content.Sources;
using Waymark.Pages;
using Waymark.Publishing;
using Waymark.Settings;
using Waymark.Text;

namespace Waymark.Hosting;

/// <summary>
/// Makes snapshots. It reports every fault that it can find in one pass, and still gives a snapshot of what was sound.
/// </summary>
internal sealed class SiteLoader(
    string folderPath,
    WaymarkOptions options,
    IServiceProvider services,
    TimeProvider clock
)
{
    private readonly Lazy<IReadOnlyList<Diagnostic>> _faultsOfCode = new(() => CodeSetup.Run(options.Code, services));
    private SiteSources? _previous;

    public ContentSources ContentSources { get; } = new(services.GetServices<IContentSource>(), clock);

    public Task<Snapshot> LoadAsync(bool showsDrafts, CancellationToken cancellation) =>
        LoadAsync(showsDrafts, showsDrafts ? new() : null, cancellation);

    /// <summary>The site once more, with each file that has become faulty as it is in the one being shown.</summary>
    public Task<Snapshot> LoadAroundFaultsAsync(Snapshot faulty, Snapshot shown)
    {
        if (StandIns.For(faulty, shown) is not { } memory)
        {
            return Task.FromResult(faulty);
        }

        _previous = shown.Site.Sources;
        return LoadAsync(showsDrafts: true, memory, default);
    }

    private async Task<Snapshot> LoadAsync(bool showsDrafts, FileMemory? memory, CancellationToken cancellation)
    {
        if (!Directory.Exists(folderPath))
        {
            throw new DiagnosticException(
                new(folderPath),
                "There is no such folder.",
                "Name the folder that holds the site, or make one with `waymark new`."
            );
        }

        var diagnostics = new DiagnosticBag();
        var folder = new DiskFolder(folderPath) { Unsaved = options.Unsaved, Memory = memory };
        var config = SiteSettings.Open(folder, diagnostics);
        var settings = ContentLayout.Arrange(folder, config, SiteSettings.Read(config), options.IsDocsFolder);
        var contentSettings = ContentSettings.Read(config, settings, folder);
        var content = ContentLoader.Load(folder, settings, contentSettings, diagnostics, _previous?.Content);
        var fetched = options.Unsaved is null
            ? await ContentSources.LoadAsync(settings, contentSettings, diagnostics, cancellation)
            : [];
        content = content.With(fetched, diagnostics);
        settings = ContentLayout.Entitle(settings, config, content);
        var sources = new SiteSources(
            folder,
            config,
            settings,
            contentSettings,
            content,
            options.Code,
            options.CacheFolder,
            _previous
        );
        _previous = sources;
        var publishing = PublishingSettings.Read(config, sources);
        config.RejectUnknownKeys();
        diagnostics.AddRange(_faultsOfCode.Value);
        await PageAuthorization.CheckAsync(options.Code, services, diagnostics);
        return await PublishAsync(sources, publishing, showsDrafts, diagnostics, cancellation);
    }

    /// <summary>
    /// The same files at a later time, with these pages from code. Edits on disk since then play no part.
    /// </summary>
    public Snapshot Advance(Snapshot current, IReadOnlyDictionary<string, IReadOnlyList<RouteEntry>> entries) =>
        Publish(current.Site.Sources, current.Publishing, current.Site.ShowsDrafts, entries, new());

    /// <summary>
    /// The same files with what the content sources now hold. Null if that adds a collection, whose routes need a whole
    /// load.
    /// </summary>
    public async Task<Snapshot?> RefreshAsync(Snapshot current, CancellationToken cancellation)
    {
        var (sources, diagnostics) = (current.Site.Sources, new DiagnosticBag());
        var files = new ContentSet(
            sources.Content.Entries.Where(entry => entry.SourcePath.Length > 0),
            sources.Content.Assets
        )
        {
            Folders = sources.Content.Folders,
        };
        var fetched = await ContentSources.LoadAsync(
            sources.Settings,
            sources.ContentSettings,
            diagnostics,
            cancellation
        );
        var content = files.With(fetched, diagnostics);
        var knownCollections = sources.Content.Entries.Select(entry => entry.Collection).Append(Entry.PagesCollection);
        if (content.Entries.Select(entry => entry.Collection).Except(knownCollections).Any())
        {
            return null;
        }

        var refreshed = sources.With(content);
        return await PublishAsync(refreshed, current.Publishing, current.Site.ShowsDrafts, diagnostics, cancellation);
    }

    private async Task<Snapshot> PublishAsync(
        SiteSources sources,
        PublishingSettings publishing,
        bool showsDrafts,
        DiagnosticBag diagnostics,
        CancellationToken cancellation
    )
    {
        var entries = await EntriesFromCode.ListAsync(options.Code, services, cancellation);
        return Publish(sources, publishing, showsDrafts, entries, diagnostics);
    }

    private Snapshot Publish(
        SiteSources sources,
        PublishingSettings publishing,
        bool showsDrafts,
        IReadOnlyDictionary<string, IReadOnlyList<RouteEntry>> entries,
        DiagnosticBag diagnostics
    )
    {
        var site = new Site(sources, clock.GetUtcNow(), showsDrafts, entries, Guards.None, diagnostics);
        site.Manuals.Check(diagnostics);
        var shown = site.Pages.All.Select(page => page.Entry).OfType<Entry>().Select(site.Bodies.Whole);
        ForeignSyntaxReport.Add(shown, site.Settings.AllowedSyntax, site.Components.HasForMarkdown, diagnostics);
        return new(site, publishing, options, new(services), diagnostics.Items);
    }
}
