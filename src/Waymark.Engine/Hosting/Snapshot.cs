using Waymark.Pages;
using Waymark.Publishing;
using Waymark.Text;

namespace Waymark.Hosting;

/// <summary>One loaded site with all that answers for it. A request uses the same one from start to end.</summary>
internal sealed class Snapshot
{
    private readonly WaymarkOptions _options;
    private readonly AnonymousVisitor _visitor;
    private Snapshot? _unmounted;

    public Snapshot(
        Site site,
        PublishingSettings publishing,
        WaymarkOptions options,
        AnonymousVisitor visitor,
        IReadOnlyList<Diagnostic> diagnostics
    )
    {
        (Site, Publishing, Diagnostics) = (site, publishing, diagnostics);
        (_options, _visitor) = (options, visitor);
        var code = options.Code;
        Publication = new(
            site,
            publishing,
            new(code, options.SitemapCallbacks, page => visitor.VisitAsync(this, page))
            {
                HasUnaskedMiddleware = options.HasApp && !GuardFinder.HasListings(site),
            }
        );
        Pages = new(site, Publication, code);
        Routes = new(Pages, code);
        Files = new(site.Sources.Folder);
        Mounted = new(this);
    }

    public Site Site { get; }

    public PublishingSettings Publishing { get; }

    public Publication Publication { get; }

    public PageResponder Pages { get; }

    public RouteResponder Routes { get; }

    public PublicFiles Files { get; }

    public MountedSites Mounted { get; }

    /// <summary>The path base that it is under, if it is one of another's <see cref="Mounted"/>.</summary>
    public Mount? Mount { get; private init; }

    /// <summary>The same site as the app's code addresses it, with no path base.</summary>
    public Snapshot Unmounted => _unmounted ?? this;

    /// <summary>What loading it found.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    /// <summary>Whether it was loaded apart from the one being served.</summary>
    public bool IsForExport { get; set; }

    public bool HasErrors => Diagnostics.Any(diagnostic => diagnostic.Severity == Severity.Error);

    /// <summary>
    /// The same site with these guards. It has no new faults, since guards only take things out of lists.
    /// </summary>
    public Snapshot With(Guards guards) => Copy(Site.Sources, guards, Mount);

    public Snapshot Under(Mount mount, Guards guards) => Copy(Site.Sources.Under(mount.Path), guards, mount);

    /// <summary>The same files as a build would publish them.</summary>
    public Snapshot WithoutDrafts()
    {
        var site = new Site(Site.Sources, Site.Now, showsDrafts: false, Site.EntriesFromCode, Guards.None, new());
        return new(site, Publishing, _options, _visitor, Diagnostics) { IsForExport = true };
    }

    private Snapshot Copy(SiteSources sources, Guards guards, Mount? mount)
    {
        var site = new Site(sources, Site.Now, Site.ShowsDrafts, Site.EntriesFromCode, guards, new());
        return new(site, Publishing, _options, _visitor, Diagnostics)
        {
            IsForExport = IsForExport,
            Mount = mount,
            _unmounted = mount is null ? null : Unmounted,
        };
    }
}
