using System.Text.RegularExpressions;
using Waymark.Content;
using Waymark.Routing;
using Waymark.Settings;
using Waymark.Text;

namespace Waymark.Pages;

/// <summary>
/// The files of one folder of <c>routes/</c>. <see cref="BuiltInPage"/> is the theme's, which <see cref="Page"/> may
/// replace.
/// </summary>
internal sealed record RouteFolder(RoutePattern Pattern)
{
    public RouteFile? Page { get; set; }

    public RouteFile? BuiltInPage { get; set; }

    public RouteFile? Layout { get; set; }

    public RouteFile? Error { get; set; }

    public RouteFile? Server { get; set; }
}

/// <summary>Reads <c>routes/</c>, the theme's and then the site's, into folders by route id.</summary>
internal sealed partial class RouteFolders(
    ThemeOverlay files,
    SiteSettings settings,
    ComponentLibrary components,
    DiagnosticBag diagnostics
)
{
    private const string Root = "routes";

    /// <summary>A folder of this name stands for every collection that has no route of its own.</summary>
    private const string EachCollection = "@collection";

    private static readonly string[] FileNames =
    [
        "+page.liquid",
        "+page.md",
        "+layout.liquid",
        "+error.liquid",
        "+server.liquid",
    ];
    private readonly Dictionary<string, RouteFolder?> _folders = [];

    public IReadOnlyDictionary<string, RouteFolder> Read(IReadOnlyList<string> collections)
    {
        var listed = files.ListBoth(Root, diagnostics).Concat(BareRoutes()).ToList();
        foreach (var file in listed)
        {
            var name = Path.GetFileName(file.Path);
            var id = UrlPaths.Join(file.Path[Root.Length..^name.Length]);
            if (FileName.Match(name) is not { Success: true } parts)
            {
                if (!listed.Exists(other => IsCopyOf(file, other)))
                {
                    ReportStray(file, name);
                }
            }
            else if (id.Split('/').Contains(EachCollection))
            {
                foreach (var collection in collections)
                {
                    var ownId = id.Replace(EachCollection, RouteIdParser.Escape(collection), StringComparison.Ordinal);
                    Add(file, parts, ownId, collection);
                }
            }
            else
            {
                Add(file, parts, id, null);
            }
        }

        FolderFor("/", default);
        return _folders
            .Where(folder => folder.Value is not null)
            .ToDictionary(folder => folder.Key, folder => folder.Value!);
    }

    [GeneratedRegex(
        """
            ^\+ (?: (?<kind>page|layout) (?:@(?<reset>.*?))? | (?<kind>error|server) ) \.liquid\z
            | ^\+ (?<kind>page) (?:@(?<reset>.*?))? (?:\.(?<lang>[a-z]{2,3}(?:-\w+)*))? \.(?<markdown>md|markdown)\z
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex FileName { get; }

    // With no theme, entries still get pages: their HTML, in whatever layouts the site has.
    private IEnumerable<OverlayFile> BareRoutes() =>
        settings.Theme == SiteTheme.None
            ? ThemeOverlay.Bare.List(Root, diagnostics).Select(file => new OverlayFile(ThemeOverlay.Bare, file))
            : [];

    // Editors and merges leave `+page.liquid_tmp` or `+page.md.orig` beside the file itself.
    private static bool IsCopyOf(OverlayFile stray, OverlayFile file) =>
        !file.IsBuiltIn
        && stray.Path.StartsWith(file.Path, StringComparison.Ordinal)
        && FileName.IsMatch(Path.GetFileName(file.Path));

    private void ReportStray(OverlayFile file, string name)
    {
        var looksLikePage = Path.GetExtension(name).ToLowerInvariant() is ".liquid" or ".md";
        var isMeantAsNote = name.StartsWith('_') || name.StartsWith("README", StringComparison.OrdinalIgnoreCase);
        if (name.StartsWith('+'))
        {
            diagnostics.Error(
                file.Location,
                $"\"{name}\" is not a route file, and names that start with + are kept for those.",
                Spelling.Suggest(name, FileNames)
            );
        }
        else if (looksLikePage && !isMeantAsNote)
        {
            diagnostics.Warning(
                file.Location,
                "This file makes no page: a route is a folder.",
                $"Move it to {Path.GetFileNameWithoutExtension(name)}/+page{Path.GetExtension(name)}."
            );
        }
    }

    private RouteFolder? FolderFor(string id, Location at)
    {
        if (_folders.TryGetValue(id, out var known))
        {
            return known;
        }

        var parentIsSound = id == "/" || FolderFor(UrlPaths.Join(id[..id.LastIndexOf('/')]), at) is not null;
        var pattern = parentIsSound ? RouteIdParser.Parse(id, at, diagnostics) : null;
        var folder = pattern is null ? null : new RouteFolder(pattern);
        _folders[id] = folder;
        return folder;
    }

    private void Add(OverlayFile source, Match name, string id, string? collection)
    {
        var isMarkdown = name.Groups["markdown"].Success;
        if (FolderFor(id, source.Location) is not { } folder)
        {
            return;
        }

        if (Parse(source, folder.Pattern, isMarkdown, collection) is not { } parsed)
        {
            return;
        }

        var file = parsed with
        {
            IsBuiltIn = source.IsBuiltIn,
            Reset = name.Groups["reset"] is { Success: true } reset ? reset.Value : null,
        };
        switch (name.Groups["kind"].Value.ToLowerInvariant())
        {
            case "page" when file.IsBuiltIn:
                // A collection called "tags" or "patterns" keeps its own pages.
                folder.BuiltInPage = collection is null ? folder.BuiltInPage ?? file : file;
                break;
            case "page" when isMarkdown && folder.Page is { } other && IsNewTranslation(file, other):
                var main = file.Markdown[0].Language == settings.DefaultLanguage ? file : other;
                folder.Page = main with { Markdown = [.. other.Markdown, .. file.Markdown] };
                break;
            case "page":
                folder.Page = Replace(folder.Page, file);
                break;
            case "layout":
                folder.Layout = Replace(folder.Layout, file);
                WarnIfContentIsLost(file);
                break;
            case "error":
                folder.Error = Replace(folder.Error, file);
                break;
            default:
                folder.Server = Replace(folder.Server, file);
                break;
        }
    }

    private static bool IsNewTranslation(RouteFile file, RouteFile of) =>
        of.Markdown.Count > 0 && of.Markdown.All(entry => entry.Language != file.Markdown[0].Language);

    private RouteFile Replace(RouteFile? existing, RouteFile file)
    {
        var isForEachCollection = existing?.Location.File.Contains(EachCollection, StringComparison.Ordinal) == true;
        if (existing is { IsBuiltIn: false } && !isForEachCollection)
        {
            diagnostics.Error(
                file.Location,
                $"This file does the same job as {existing.Location.File}.",
                "Keep one of them."
            );
        }

        return file;
    }

    private void WarnIfContentIsLost(RouteFile layout)
    {
        bool Mentions(string name) => layout.Template.Source.Contains(name, StringComparison.Ordinal);
        if (!Mentions("content") && !Mentions("children"))
        {
            diagnostics.Warning(
                layout.Location,
                "This layout never shows the page inside it.",
                "Write {{ content }} where the page goes."
            );
        }
    }

    private RouteFile? Parse(OverlayFile source, RoutePattern pattern, bool isMarkdown, string? collection)
    {
        if (source.ReadText(diagnostics) is not { } text)
        {
            return null;
        }

        if (FrontMatter.Split(text, source.Location.File, diagnostics, allowBareJson: isMarkdown) is not { } matter)
        {
            return null;
        }

        var showsMarkdown = components.Has("Page") ? "{% render 'Page' %}" : "{{ entry.html }}";
        var liquid = isMarkdown ? showsMarkdown : matter.Body;
        if (Template.Parse(liquid, source.Location with { Line = matter.BodyLine }, diagnostics) is not { } template)
        {
            return null;
        }

        new TemplateChecker(template, components, diagnostics).Check();
        var file = RouteFile.Read(matter, template, source.Location, pattern, settings, diagnostics);
        if (isMarkdown)
        {
            var entry = ContentLoader.FromRoute(matter, source.Folder, source.Path, settings, diagnostics);
            return file with { Title = null, Description = null, Markdown = [entry] };
        }

        if (collection is not null && file.Binding is { } binding)
        {
            return file with { Binding = binding with { Collections = [collection] } };
        }

        return file;
    }
}
