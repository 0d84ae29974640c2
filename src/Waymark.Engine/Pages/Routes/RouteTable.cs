using Waymark.Routing;
using Waymark.Settings;
using Waymark.Text;

namespace Waymark.Pages;

/// <summary>A site's routes, ranked, with their layouts and options worked out and their conflicts reported.</summary>
internal sealed class RouteTable
{
    // No route id can name these, since a matcher's name has no spaces.
    private const string AnyLanguage = "any language";
    private const string PrefixedLanguage = "prefixed language";

    private readonly SiteSettings _settings;
    private readonly RouteOptions _defaults;
    private readonly Dictionary<string, Func<string, bool>> _matchers;
    private readonly DiagnosticBag _diagnostics;

    public RouteTable(
        IReadOnlyDictionary<string, RouteFolder> folders,
        IEnumerable<string> endpointIds,
        SiteSettings settings,
        RouteOptions defaults,
        IReadOnlyDictionary<string, Func<string, bool>> matchers,
        DiagnosticBag diagnostics
    )
    {
        (Folders, _settings, _defaults, _diagnostics) = (folders, settings, defaults, diagnostics);
        _matchers = new(matchers)
        {
            [AnyLanguage] = settings.Languages.Contains,
            [PrefixedLanguage] = settings.Languages.Skip(1).Contains,
        };

        var ofFiles = folders
            .Values.Where(folder => (folder.Page ?? folder.Server) is not null)
            .Select(folder => Create(folder.Pattern, folder.Page, folder.Server));
        var ofCodeAlone = endpointIds
            .Distinct()
            .Where(id => folders.GetValueOrDefault(id) is null or { Page: null, Server: null })
            .Select(id => RouteIdParser.Parse(id, default, diagnostics))
            .OfType<RoutePattern>()
            .Select(pattern => Create(pattern, null, null));
        var own = RouteRanking.Sort(ofFiles.Concat(ofCodeAlone).OfType<Route>(), route => route.Pattern);
        RouteChecks.ReportOverlaps(own, diagnostics);

        var builtIn = folders
            .Values.Where(folder => folder.BuiltInPage is { } page && !IsReplaced(page, folder, own))
            .Select(folder => Create(folder.Pattern, folder.BuiltInPage, null))
            .OfType<Route>();
        All = [.. own, .. builtIn.OrderBy(route => route.Id, StringComparer.Ordinal)];
        Root = Create(folders["/"].Pattern, null, null)!;
        Root.IsStandIn = true;
    }

    public IReadOnlyDictionary<string, RouteFolder> Folders { get; }

    /// <summary>The site's own in order of rank, then the built-in ones. Drafts are included.</summary>
    public IReadOnlyList<Route> All { get; }

    /// <summary>Has no page: it holds the root layout and error page, for paths that match nothing.</summary>
    public Route Root { get; }

    // A page of the site's own takes over the theme's job when it is bound to the same things, or is a list in the same
    // folder.
    private static bool IsReplaced(RouteFile builtIn, RouteFolder folder, List<Route> own)
    {
        var isOnePage = builtIn.Binding?.Kind is null or BindingKind.TermIndex or BindingKind.PatternIndex;
        if (isOnePage && folder.Page is not null)
        {
            return true;
        }

        var ownBindings = own.Select(route => route.Page?.Binding).OfType<RouteBinding>();
        return builtIn.Binding is { } binding && ownBindings.Any(other => TakesOver(other, binding));
    }

    private static bool TakesOver(RouteBinding own, RouteBinding builtIn)
    {
        var showsEveryEntry = own is { Kind: BindingKind.Entries, Collections: [RouteBinding.EveryCollection] };
        var showsCollection =
            builtIn is { Kind: BindingKind.Entries, Collections: not [Content.Entry.PagesCollection] };
        return own.Overlaps(builtIn) || (showsEveryEntry && showsCollection);
    }

    private static bool StartsWithLanguage(RoutePattern pattern) =>
        pattern.Segments is [{ Texts: ["", ""], Parameters: [var first] }, ..]
        && first is { Name: Route.LanguageParameter, Kind: not ParameterKind.Rest };

    private static bool IsLocalizedByDefault(RoutePattern pattern, RouteFile? page) =>
        page is not null && (page.Binding is not null || page.Markdown.Count > 1 || pattern.Segments.Count == 0);

    private Route? Create(RoutePattern pattern, RouteFile? page, RouteFile? server)
    {
        var file = page ?? server;
        var location = file?.Location ?? default;
        var unknown = pattern.EveryParameter.FirstOrDefault(parameter =>
            parameter.Matcher is { } name && !_matchers.ContainsKey(name)
        );
        if (unknown is not null)
        {
            var known = _matchers.Keys.Except([AnyLanguage, PrefixedLanguage]);
            _diagnostics.Error(
                location,
                $"The route {pattern.Id} uses the unknown matcher \"{unknown.Matcher}\".",
                $"{Spelling.Suggest(unknown.Matcher!, known)} Others are declared under `matchers` in waymark.yaml."
            );
            return null;
        }

        var levels = LevelsOf(pattern.Id, page);
        var inherited = levels.Aggregate(_defaults, (above, level) => level.Layout?.Options.Under(above) ?? above);

        // A reset leaves a layout's look behind, but a draft section stays a draft.
        var draft = Ancestors(pattern.Id)
            .Select(id => Folders.GetValueOrDefault(id)?.Layout?.Options.Draft)
            .FirstOrDefault(flag => flag is not null);
        var options = (file?.Options ?? new()).Under(inherited with { Draft = draft });
        options = options with { Prerender = RouteChecks.PrerenderOf(pattern, options.Prerender, file, _diagnostics) };
        RouteChecks.ReportRepeatedName(pattern, location, _diagnostics);
        var isMultilingual = _settings.Languages.Count > 1;
        var hasLanguage = isMultilingual && StartsWithLanguage(pattern);
        var wantsPrefixes = options.Localized ?? IsLocalizedByDefault(pattern, page);
        var isLocalized = hasLanguage || (isMultilingual && wantsPrefixes);
        var namesFile =
            page is null
            && pattern.Segments is [.., { } last]
            && (server is not null || last.Texts[^1].Contains('.', StringComparison.Ordinal));
        return new()
        {
            Pattern = pattern,
            Location = location,
            Page = page,
            Server = server,
            Levels = levels,
            Options = options,
            TrailingSlash = namesFile
                ? file?.Options.TrailingSlash ?? TrailingSlash.Never
                : options.TrailingSlash ?? _settings.TrailingSlash,
            IsBuiltIn = file?.IsBuiltIn == true,
            HasLanguageParameter = hasLanguage,
            IsLocalized = isLocalized,
            Matcher = new(isLocalized ? WithLanguagePrefix(pattern, hasLanguage) : pattern, _matchers),
        };
    }

    private static RoutePattern WithLanguagePrefix(RoutePattern pattern, bool hasOwn)
    {
        var kind = hasOwn ? pattern.Parameters[0].Kind : ParameterKind.Optional;
        var prefix = new RouteParameter(
            hasOwn ? Route.LanguageParameter : SitePage.PrefixParameter,
            kind,
            kind == ParameterKind.Optional ? PrefixedLanguage : AnyLanguage
        );
        return new(pattern.Id, [new(["", ""], [prefix]), .. pattern.Segments.Skip(hasOwn ? 1 : 0)]);
    }

    /// <summary>A folder's id, then its parent's, and so on to the root.</summary>
    private static IEnumerable<string> Ancestors(string id)
    {
        for (; id.Length > 1; id = id[..id.LastIndexOf('/')])
        {
            yield return id;
        }

        yield return "/";
    }

    private List<RouteLevel> LevelsOf(string routeId, RouteFile? page)
    {
        var levels = new List<RouteLevel>();
        var resetBy = page?.Reset is null ? null : page;
        foreach (var id in Ancestors(routeId))
        {
            if (resetBy is null || resetBy.Reset == id[(id.LastIndexOf('/') + 1)..])
            {
                var folder = Folders.GetValueOrDefault(id);
                levels.Insert(0, new(id, folder?.Layout, folder?.Error));
                resetBy = folder?.Layout?.Reset is null ? null : folder.Layout;
            }
        }

        if (levels is not [{ Id: "/" }, ..])
        {
            var above = routeId.Split('/', StringSplitOptions.RemoveEmptyEntries);
            _diagnostics.Error(
                resetBy!.Location,
                $"There is no folder \"{resetBy.Reset}\" above this file to take the layout from.",
                $"{Spelling.Suggest(resetBy.Reset!, above)} A bare @ means the root."
            );
        }

        return levels;
    }
}
