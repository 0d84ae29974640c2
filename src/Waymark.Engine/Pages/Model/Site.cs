using System.Collections.Concurrent;
using Waymark.Content;
using Waymark.Content.Highlighting;
using Waymark.Patterns;
using Waymark.Routing;
using Waymark.Settings;
using Waymark.Text;

namespace Waymark.Pages;

/// <summary>Everything that a site publishes at one moment. It never changes; a reload makes a new one.</summary>
internal sealed class Site
{
    private readonly ConcurrentDictionary<(string Language, Guard Reader), IReadOnlyList<NavLink>> _navigation = new();
    private readonly ConcurrentDictionary<Guard, PublishedContent> _content = new();
    private readonly Lazy<ILookup<string, string>> _pathsInAnyCase;

    public Site(
        SiteSources sources,
        DateTimeOffset now,
        bool showsDrafts,
        IReadOnlyDictionary<string, IReadOnlyList<RouteEntry>> entriesFromCode,
        Guards guards,
        DiagnosticBag diagnostics
    )
    {
        (Sources, Now, ShowsDrafts, EntriesFromCode) = (sources, now, showsDrafts, entriesFromCode);
        Mistakes = showsDrafts ? new() : null;
        Urls = new(sources.Settings);
        Visibility = new(sources, now, showsDrafts, guards);
        Content = ContentFor(guards.OfViews);
        Pages = new PageTableBuilder(this, diagnostics).Build();
        Bodies = new(this);
        Manuals = new(this);
        _pathsInAnyCase = new(() =>
            Assets
                .Static.Keys.Concat(Pages.Files.Keys)
                .Concat(Pages.All.Select(page => page.Path))
                .ToLookup(path => path, StringComparer.OrdinalIgnoreCase)
        );
    }

    public SiteSources Sources { get; }

    /// <summary>When this snapshot was made; entries dated later are held back.</summary>
    public DateTimeOffset Now { get; }

    public bool ShowsDrafts { get; }

    public SiteUrls Urls { get; }

    /// <summary>What the app's <c>Entries</c> gave, by route id.</summary>
    public IReadOnlyDictionary<string, IReadOnlyList<RouteEntry>> EntriesFromCode { get; }

    public Visibility Visibility { get; }

    /// <summary>The routes that are published, in order of rank.</summary>
    public IReadOnlyList<Route> Routes => Visibility.Routes;

    /// <summary>What the feeds and the other views may list. A page asks <see cref="ContentFor"/>.</summary>
    public PublishedContent Content { get; }

    public PageTable Pages { get; }

    public EntryBodies Bodies { get; }

    public Manuals Manuals { get; }

    /// <summary>Faults that show only when something is rendered.</summary>
    public DiagnosticBag RenderDiagnostics { get; } = new();

    /// <summary>
    /// The unknown names that templates read. Null where nobody looks for them, as outside development.
    /// </summary>
    public TemplateMistakes? Mistakes { get; set; }

    public SiteSettings Settings => Sources.Settings;

    public Guide Guide => Sources.Guide;

    public SiteStrings Strings => Sources.Strings;

    public DataMap Data => Sources.Data;

    public ComponentLibrary Components => Sources.Components;

    public SiteAssets Assets => Sources.Assets;

    public Highlighter Highlighter => Sources.Highlighter;

    public PublishedContent ContentFor(Guard reader) => _content.GetOrAdd(reader, _ => new(Visibility, reader));

    public string HomeUrl(string language) => Pages.Find(Urls.InLanguage("/", language))?.Url ?? Urls.Page("/");

    /// <summary>
    /// From its <c>_index.md</c>, else waymark.yaml, else the strings' <c>collections.NAME</c>, else its name.
    /// </summary>
    public string TitleOfCollection(string collection, string language) =>
        (IntroductionOf(collection, language) is { IsBlank: false } section ? section.Title : null)
        ?? Sources.ContentSettings.Collections.GetValueOrDefault(collection)?.Title?.In(language)
        ?? Strings.Find(language, $"collections.{collection}")
        ?? char.ToUpperInvariant(collection[0]) + collection[1..].Replace('-', ' ');

    public string? DescriptionOfCollection(string collection, string language) =>
        IntroductionOf(collection, language)?.Description
        ?? Sources.ContentSettings.Collections.GetValueOrDefault(collection)?.Description?.In(language);

    public IReadOnlyList<NavLink> Navigation(string language, Guard reader) =>
        _navigation.GetOrAdd((language, reader), _ => NavLink.For(this, language, reader));

    /// <summary>The page at a site path: a known one, or else the best route that takes any values.</summary>
    public SitePage? Match(string path) => Pages.Find(path) ?? Match(path, route => route.Binding is null);

    /// <summary>The URL of a page or file whose path differs from this one in letter case alone.</summary>
    public string? InAnotherCase(string path) =>
        _pathsInAnyCase.Value[path].FirstOrDefault(other => other != path) is { } real
            ? Pages.Find(real)?.Url ?? Urls.File(real)
            : null;

    /// <summary>
    /// A stand-in for a path with no page, which gives its error page a language and the nearest layouts.
    /// </summary>
    public SitePage Missing(string path) =>
        Match(path, route => route is { Binding: not null, Page: not null, IsBuiltIn: false })
        ?? new()
        {
            Route = Sources.Routes.Root,
            Path = path,
            Url = Urls.File(path),
            Language = Settings.Languages.FirstOrDefault(language => language == path.Split('/').ElementAtOrDefault(1))
                ?? Settings.DefaultLanguage,
        };

    // A guarded section's words must not label a collection that strangers can list.
    private Entry? IntroductionOf(string collection, string language)
    {
        var section = Content.Section(collection, language);
        var isGuarded = section is not null && Visibility.GuardOf(section).Exists;
        return isGuarded && ContentFor(Guard.None).Collections.Contains(collection) ? null : section;
    }

    private SitePage? Match(string path, Func<Route, bool> isCandidate)
    {
        foreach (var route in Routes)
        {
            if (
                !route.IsBuiltIn
                && isCandidate(route)
                && route.Matcher.Match(path) is { } values
                && PageOf(route, path, values) is { } page
            )
            {
                return page;
            }
        }

        return null;
    }

    private SitePage? PageOf(Route route, string path, Dictionary<string, string> values)
    {
        values.Remove(SitePage.PrefixParameter, out var prefix);
        var parameter = route.HasLanguageParameter ? values.GetValueOrDefault(Route.LanguageParameter) : null;
        var language = prefix ?? parameter ?? Settings.DefaultLanguage;
        var texts = route.Page?.Markdown ?? [];
        var entry = texts.FirstOrDefault(text => text.Language == language && Visibility.IsPublished(text));
        if (entry is null && texts.Count > 0)
        {
            return null;
        }

        return new()
        {
            Route = route,
            Path = path,
            Url = Urls.Page(path, route.TrailingSlash),
            Params = values,
            Language = language,
            Entry = entry,
        };
    }
}
