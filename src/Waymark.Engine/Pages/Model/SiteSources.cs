using Waymark.Content;
using Waymark.Content.Highlighting;
using Waymark.Content.Markdown;
using Waymark.Patterns;
using Waymark.Routing;
using Waymark.Settings;
using Waymark.Text;

namespace Waymark.Pages;

/// <summary>
/// A site's files, decoded and checked once. What is published from them also depends on the time; that is
/// <see cref="Site"/>.
/// </summary>
internal sealed class SiteSources
{
    /// <summary>
    /// Reads the keys of <paramref name="config"/> that pages need. Unchanged content is taken from
    /// <paramref name="previous"/>.
    /// </summary>
    public SiteSources(
        DiskFolder folder,
        FieldReader config,
        SiteSettings settings,
        ContentSettings contentSettings,
        ContentSet content,
        AppCode code,
        string? cacheFolder,
        SiteSources? previous
    )
    {
        var diagnostics = config.Diagnostics;
        var overlay = new ThemeOverlay(folder, settings);
        (Folder, Settings, ContentSettings, Content) = (folder, settings, contentSettings, content);
        Guide = Guide.Load(folder, config, settings, diagnostics);
        Highlighter =
            previous?.Highlighter is { } kept && kept.Settings.Fingerprint == contentSettings.Highlight.Fingerprint
                ? kept
                : new(contentSettings.Highlight, cacheFolder);
        Markdown = previous?.Highlighter == Highlighter ? previous.Markdown : new(Highlighter);
        Resizer = previous?.Resizer ?? new(cacheFolder);
        Strings = new(folder, settings, diagnostics);
        Data = ReadData(folder, diagnostics);
        Components = new(overlay, diagnostics);
        Policy = SecurityPolicy.Read(config);
        Assets = new(
            folder,
            content.PublicFolders,
            overlay,
            new(settings),
            Components,
            Highlighter,
            Policy,
            diagnostics
        );
        Requests = RequestRules.Read(config);

        var matchers = ParameterMatchers
            .Read(config, settings)
            .Concat(code.Matchers)
            .GroupBy(matcher => matcher.Key)
            .ToDictionary(named => named.Key, named => named.Last().Value);
        var collections = content
            .Entries.Select(entry => entry.Collection)
            .Where(name => name != Entry.PagesCollection)
            .Distinct()
            .Order(StringComparer.Ordinal)
            .ToList();
        var defaults = new RouteOptions(Csr: config.Boolean("csr"), InlineCss: config.Boolean("inline_css"));
        Routes = new(
            new RouteFolders(overlay, settings, Components, diagnostics).Read(collections),
            code.Endpoints.Keys,
            settings,
            defaults,
            matchers,
            diagnostics
        );
        code.CheckRouteIds(Routes, diagnostics);
    }

    public DiskFolder Folder { get; }

    public SiteSettings Settings { get; private set; }

    public ContentSettings ContentSettings { get; }

    public ContentSet Content { get; private set; }

    public Guide Guide { get; }

    public Highlighter Highlighter { get; }

    /// <summary>Kept across reloads, because it remembers the summaries of unchanged entries.</summary>
    public MarkdownRenderer Markdown { get; }

    public ImageResizer Resizer { get; }

    public SiteStrings Strings { get; }

    /// <summary>The files under <c>data/</c>, by folder and name.</summary>
    public DataMap Data { get; }

    public ComponentLibrary Components { get; }

    public SiteAssets Assets { get; private set; }

    public SecurityPolicy? Policy { get; }

    public RequestRules Requests { get; }

    public RouteTable Routes { get; }

    /// <summary>A copy with other entries, which must be in the same collections.</summary>
    public SiteSources With(ContentSet content)
    {
        var copy = (SiteSources)MemberwiseClone();
        copy.Content = content;
        return copy;
    }

    /// <summary>A copy whose URLs start with a request's path base.</summary>
    public SiteSources Under(string pathBase)
    {
        var copy = (SiteSources)MemberwiseClone();
        copy.Settings = Settings with { Base = pathBase + Settings.Base, PathBase = pathBase };
        copy.Assets = new(Assets, new(copy.Settings));
        return copy;
    }

    private static DataMap ReadData(SourceFolder folder, DiagnosticBag diagnostics)
    {
        var listed = folder.List("data", diagnostics);
        var readable = DataFiles.Readable(listed).ToList();
        PassedOver.ReportUnreadData(listed.Except(readable), folder, diagnostics);
        var files = new List<NamedData>();
        foreach (var file in readable)
        {
            if (folder.ReadData(file, diagnostics) is { } value)
            {
                var names = Path.ChangeExtension(file.Path, null).Split('/')[1..];
                files.Add(new(names, new(folder.NameOf(file.Path)), value));
            }
        }

        return Nest(files, 0, diagnostics);
    }

    private static DataMap Nest(IEnumerable<NamedData> files, int depth, DiagnosticBag diagnostics)
    {
        var fields = new List<DataField>();
        foreach (var named in files.GroupBy(file => file.Names[depth]))
        {
            var first = named.First();
            var leaf = named.FirstOrDefault(file => file.Names.Length == depth + 1);
            if (leaf is not null && named.Count() > 1)
            {
                diagnostics.Error(
                    named.Last().At,
                    $"The name \"{named.Key}\" is also used by {first.At.File}.",
                    "Rename one of them."
                );
            }

            fields.Add(new(named.Key, first.At, leaf?.Value ?? Nest(named, depth + 1, diagnostics)));
        }

        return new(fields, default);
    }

    /// <summary>A file of <c>data/</c>, with the names of its folders and its own.</summary>
    private sealed record NamedData(string[] Names, Location At, DataValue Value);
}
