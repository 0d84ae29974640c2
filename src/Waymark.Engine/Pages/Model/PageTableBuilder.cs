using Waymark.Content;
using Waymark.Routing;
using Waymark.Text;

namespace Waymark.Pages;

/// <summary>Gives each page, redirect and content file its path, and reports two that want the same one.</summary>
internal sealed class PageTableBuilder(Site site, DiagnosticBag diagnostics)
{
    private readonly List<SitePage> _pages = [];
    private readonly Dictionary<string, SitePage> _byPath = [];
    private readonly HashSet<Entry> _shown = [];

    public PageTable Build()
    {
        var listed = new ListedPages(site, diagnostics);
        var bound = new BoundPages(site, diagnostics);
        var pages = site
            .Routes.SelectMany(route =>
                route.Binding is null
                    ? listed.Of(route, site.EntriesFromCode.GetValueOrDefault(route.Id, []))
                    : bound.Of(route)
            )
            .ToList();

        // The theme's lists give way to anything, and the text of a list or home page needs a page only if nothing
        // showed it.
        var strongestFirst = pages
            .Where(page => !IsSectionText(page) && !GivesWay(page))
            .Concat(pages.Where(GivesWay))
            .Concat(pages.Where(IsSectionText));
        foreach (var page in strongestFirst)
        {
            Claim(page);
        }

        var table = new PageTable(_pages, _byPath, site.Settings.Languages, site.Visibility);
        AddRedirects(table);
        AddContentFiles(table);
        return table;
    }

    private static bool IsSectionText(SitePage page) =>
        page.Entry is { Slug: "" } or { IsSection: true } && page.Route.Binding?.Kind == BindingKind.Entries;

    private static bool GivesWay(SitePage page) =>
        page.Route.IsBuiltIn && page.Route.Binding?.Kind != BindingKind.Entries;

    // As `/[[page]]` is at `/`, beside a route of that id. A page that the author named or wrote is never dropped.
    private static bool IsOutranked(SitePage page, SitePage first) =>
        page is { Values: null, Route.Binding: null or { Kind: BindingKind.List } }
        && first.Route != page.Route
        && first.Language == page.Language
        && (page.Route.OpenParameters.Any() || page.Route.Pattern.Overlaps(first.Route.Pattern))
        && !page.Route.OpenParameters.Any(parameter => page.Params.ContainsKey(parameter.Name));

    private void Claim(SitePage page)
    {
        var isSectionText = IsSectionText(page);
        if (isSectionText && (_shown.Contains(page.Entry!) || page.Entry!.IsBlank))
        {
            return;
        }

        var needsNoFile = page.Route.Options.Prerender == Prerender.False && UrlPaths.IsReachable(page.Path);
        if (!UrlPaths.IsSafe(page.Path) && !needsNoFile)
        {
            diagnostics.Error(
                page.Source,
                $"The path {page.Path.Replace(UrlPaths.EscapedSlash, '/')} cannot be a file: "
                    + "a segment is . or .., or holds a slash, a backslash or a control character.",
                "Change the value, or use a [...rest] parameter for one with slashes."
            );
        }
        else if (_byPath.TryGetValue(page.Path, out var first))
        {
            var isRepeatedValue = first.Route == page.Route && page.Route.Binding is null;
            if (!GivesWay(page) && !isSectionText && !isRepeatedValue && !IsOutranked(page, first))
            {
                ReportClash(page.Source, page.Url, first.Source);
            }
        }
        else if (site.Assets.StaticPageAt(page.Path) is { } file)
        {
            if (!GivesWay(page))
            {
                ReportClash(page.Source, page.Url, new(site.Sources.Folder.NameOf(file.Path)));
            }
        }
        else
        {
            _byPath[page.Path] = page;
            _pages.Add(page);
            if (page.Entry is { } entry)
            {
                _shown.Add(entry);
            }
        }
    }

    private void ReportClash(Location at, string url, Location other) =>
        diagnostics.Error(
            at,
            $"Two pages claim {url}: this one and {other}.",
            "Give one of them another `slug`, `path` or name."
        );

    private void AddRedirects(PageTable table)
    {
        foreach (
            var page in _pages.Where(page => page.Entry is { Aliases.Count: > 0 } entry && table.Of(entry) == page)
        )
        {
            foreach (var alias in page.Entry!.Aliases)
            {
                var path = alias.Path.EndsWith("/index.html", StringComparison.Ordinal)
                    ? UrlPaths.Join(alias.Path[..^"index.html".Length])
                    : alias.Path;
                var taken = table.Find(path) ?? table.Redirects.GetValueOrDefault(path);
                if (taken is not null && taken != page)
                {
                    ReportClash(alias.Location, site.Urls.Page(path), taken.Source);
                }
                else if (site.Assets.StaticPageAt(path) is { } file)
                {
                    ReportClash(alias.Location, site.Urls.Page(path), new(site.Sources.Folder.NameOf(file.Path)));
                }
                else if (taken is null)
                {
                    table.Redirects[path] = page;
                }
            }
        }
    }

    private void AddContentFiles(PageTable table)
    {
        var assets = site.Sources.Content.Assets;
        if (assets.Count == 0)
        {
            return;
        }

        var ownPages = _pages.Where(page => page.Entry is not null && table.Of(page.Entry) == page).ToList();
        var bundles = ownPages.ToLookup(page => page.Entry!.Id);

        // A file outside any bundle has no page of its own, so it takes the policies of its collection's route.
        var withPolicies = ownPages
            .Where(page => page.Route.Binding?.Kind == BindingKind.Entries)
            .DistinctBy(page => page.Collection)
            .Where(page => page.Collection is not null && site.Visibility.Guards.Rules.ContainsKey(page.Route))
            .ToDictionary(page => page.Collection!);

        // A translation in its language's folder has its own files, and the original's where it has none.
        var translated = assets
            .Where(asset => asset.Language is not null)
            .Select(asset => (asset.OwnerId, asset.RelativePath, asset.Language))
            .ToHashSet();
        bool Serves(ContentAsset asset, SitePage page)
        {
            var isOriginal = (asset.Language ?? site.Settings.DefaultLanguage) == site.Settings.DefaultLanguage;
            return asset.Language == page.Language
                || (isOriginal && !translated.Contains((asset.OwnerId, asset.RelativePath, page.Language)));
        }

        foreach (var asset in assets)
        {
            if (asset.OwnerId is null && site.Visibility.IsPublished(asset, owner: null))
            {
                AddFile(table, asset, "/", withPolicies.GetValueOrDefault(asset.Collection));
            }

            // A bundle's files go wherever its entry goes.
            foreach (
                var page in bundles[asset.OwnerId!]
                    .Where(page => Serves(asset, page) && site.Visibility.IsPublished(asset, page.Entry))
            )
            {
                var folder = SiteUrls.NamesHtmlFile(page.Path) ? Path.ChangeExtension(page.Path, null) : page.Path;
                AddFile(table, asset, folder, site.Visibility.GuardOf(page).Exists ? page : null);
            }
        }
    }

    private void AddFile(PageTable table, ContentAsset asset, string folder, SitePage? guardedOwner)
    {
        var path = UrlPaths.Join(folder, Composition.Compose(asset.RelativePath));
        if (!UrlPaths.IsSafe(path))
        {
            return;
        }

        if (table.Files.TryGetValue(path, out var other) || site.Assets.Static.TryGetValue(path, out other))
        {
            diagnostics.Error(
                new(site.Sources.Folder.NameOf(asset.File.Path)),
                $"Two files claim {site.Urls.File(path)}: this one and {site.Sources.Folder.NameOf(other.Path)}.",
                "Rename one of them."
            );
        }

        table.Files[path] = asset.File;
        if (guardedOwner is not null)
        {
            table.FileOwners[path] = guardedOwner;
        }
    }
}
