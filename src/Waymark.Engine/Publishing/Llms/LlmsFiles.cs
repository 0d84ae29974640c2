using System.Text;
using Waymark.Pages;
using Waymark.Patterns.Feeds;
using Waymark.Publishing.Agents;
using Waymark.Text;

namespace Waymark.Publishing.Llms;

/// <summary>
/// <c>/llms.txt</c>, a map of the site for a language model, and <c>/llms-full.txt</c>, its whole text; both in each
/// language.
/// </summary>
internal sealed class LlmsFiles(
    Site site,
    PublicPages pages,
    MarkdownTwins twins,
    AgentResources agents,
    ResourceCache cache
) : IResourceSet
{
    public const string IndexPath = "/llms.txt";
    public const string FullPath = "/llms-full.txt";
    private const int PagesForEachCore = 128;

    public Resource? Find(string path)
    {
        if (!path.EndsWith(".txt", StringComparison.Ordinal))
        {
            return null;
        }

        if (LanguageAt(path, IndexPath) is { } language)
        {
            return cache.Make(path, async () => new Payload(await WriteIndexAsync(language), MediaTypes.PlainText));
        }

        return LanguageAt(path, FullPath) is { } fullLanguage ? Full(path, fullLanguage) : null;
    }

    public Task<IEnumerable<string>> PathsAsync() =>
        Task.FromResult(
            site.Settings.Languages.SelectMany(language =>
                new[] { site.Urls.InLanguage(FullPath, language), site.Urls.InLanguage(IndexPath, language) }
            )
        );

    private static string Escape(string text) => MarkdownTwins.Escape(text);

    private string? LanguageAt(string path, string file) =>
        site.Settings.Languages.FirstOrDefault(language => site.Urls.InLanguage(file, language) == path);

    private string UrlOf(string path, string language) =>
        site.Urls.Absolute(site.Urls.File(site.Urls.InLanguage(path, language)));

    private string Introduction(string language) =>
        $"# {Escape(site.Settings.Title.In(language))}\n"
        + (site.Settings.Description.In(language) is { Length: > 0 } description ? $"\n> {Escape(description)}\n" : "");

    // A group of the sidebar is a section of the file. So is each run of pages between groups, to keep their order.
    private Dictionary<SitePage, PlaceInManual> PlacesInManuals(string language)
    {
        var places = new Dictionary<SitePage, PlaceInManual>();
        foreach (var name in site.Manuals.Names)
        {
            var title =
                name.Length == 0 ? site.Strings.Find(language, "docs.title")! : site.TitleOfCollection(name, language);
            var manual = site.Manuals.Get(name, language, site.Visibility.Guards.OfViews);
            var section = new Section(title);
            if (
                name.Length == 0
                && site.Pages.Find(site.Urls.InLanguage("/", language)) is { } home
                && manual.NodeOf(home) is null
            )
            {
                places[home] = new(places.Count, section);
            }

            foreach (var line in manual.Root.Children)
            {
                var isGroup = line.Children.Count > 0;
                var own = isGroup ? new(name.Length == 0 ? line.Label : $"{title}: {line.Label}") : section;
                foreach (var page in line.Walk().Select(node => node.Page).OfType<SitePage>())
                {
                    places.TryAdd(page, new(places.Count, own));
                }

                // After a group, the manual's own title would come twice.
                section = isGroup ? new(site.Strings.Find(language, "post.more")!) : section;
            }
        }

        return places;
    }

    // Each page once: in this language, or else in the first that has it.
    private async Task<List<ReadablePage>> PagesInAsync(string language)
    {
        var all = await pages.ReadableAsync();
        var order = site.Settings.Languages.Prepend(language).ToList();
        var inBestLanguage = all.GroupBy(item => item.Page.TranslationKey)
            .Select(versions => versions.MinBy(item => order.IndexOf(item.Page.Language))!);
        var inManuals = PlacesInManuals(language);
        List<ReadablePage> chosen =
        [
            .. (site.Settings.Languages.Count == 1 ? all : inBestLanguage).OrderBy(item =>
                inManuals.GetValueOrDefault(item.Page)?.Position ?? int.MaxValue
            ),
        ];
        if (
            site.Pages.Find(site.Urls.InLanguage("/", language)) is { IsIndexable: true } home
            && twins.ShowsMappings(home)
            && await pages.IsOpenAsync(home)
        )
        {
            chosen.RemoveAll(item => item.Page.TranslationKey == home.TranslationKey);
            chosen.Insert(0, new(home, site.Settings.Title.In(language), null));
        }

        return chosen;
    }

    private async Task<string> WriteIndexAsync(string language)
    {
        var text = new StringBuilder(Introduction(language))
            .Append("\nWhich to use:\n\n")
            .AppendJoin("", Advice(language).Select(line => $"- {line}\n"));
        var inManuals = PlacesInManuals(language);
        var items = (await PagesInAsync(language)).ToLookup(item => inManuals.ContainsKey(item.Page));
        var ofManuals = items[true]
            .GroupBy(item => inManuals[item.Page].Section, (section, pages) => (section.Heading, pages));
        var ofTheRest = items[false]
            .GroupBy(item => HeadingOver(item.Page, language))
            .OrderBy(section => section.Key is not null)
            .Select(section => (section.Key ?? "Pages", section.AsEnumerable()));
        foreach (var (heading, section) in ofManuals.Concat(ofTheRest))
        {
            text.Append("\n## ")
                .Append(Escape(heading))
                .Append("\n\n")
                .AppendJoin("", InParallel.Select(section, PagesForEachCore, Line));
        }

        var others = site
            .Settings.Languages.Except([language])
            .Select(other =>
                $"- [{Escape(site.Strings.NameOf(other))}]({UrlOf(IndexPath, other)}): this file in another language\n"
            )
            .ToList();
        return text.Append(others.Count == 0 ? "" : "\n## Optional\n\n").AppendJoin("", others).ToString();
    }

    private string? HeadingOver(SitePage page, string language) =>
        page switch
        {
            { Pattern: not null } => site.Strings.Find(language, "patterns.title") ?? "Patterns",
            { Mapping: not null } => site.Strings.Find(language, "mappings.title"),
            { Entry.Docs: not null } => null,
            { Collection: { } collection } => site.TitleOfCollection(collection, language),
            _ => null,
        };

    private IEnumerable<string> Advice(string language)
    {
        yield return $"To read everything at once, fetch the full text: {UrlOf(FullPath, language)}";
        if (site.Guide.Patterns.Count > 0)
        {
            var feed = UrlOf(PatternFeed.Path, language);
            yield return "To audit code for outdated idioms, use the patterns feed, whose `usage_hint` says "
                + $"how, or run `waymark audit . --feed {feed}`. The feed is {feed}";
        }

        if (agents.SkillPath is { } skill)
        {
            var skillUrl = UrlOf(skill, site.Settings.DefaultLanguage);
            yield return $"To upgrade a project, follow this Agent Skill: {skillUrl}";
        }

        if (agents.ToolNames.ToList() is { Count: > 0 } tools)
        {
            var names = string.Join(", ", tools.Select(name => $"`{name}`"));
            var inBrowser = agents.IsInPages ? " In a browser, pages offer the tools through WebMCP." : "";
            var server = UrlOf(McpEndpoint.Path, site.Settings.DefaultLanguage);
            var hasServer = site.Pages.Find(McpEndpoint.Path) is null;
            var overMcp = hasServer ? $" Unless the site is on a static host, its MCP server is at {server}" : "";
            yield return $"To ask one question, call a tool: {names}.{inBrowser}{overMcp}";
        }

        yield return "To read one page, follow its link below. Those that end in `.md` are Markdown.";
    }

    private string Line(ReadablePage item)
    {
        var twin = item.Visited is null ? twins.PathOf(item.Page) : null;
        var url = site.Urls.Absolute(twin is null ? item.Page.Url : site.Urls.File(twin));
        var link = $"- [{Escape(item.Title)}]({url})";
        return NoteOn(item) is { Length: > 0 } note ? $"{link}: {note}\n" : $"{link}\n";
    }

    private string NoteOn(ReadablePage item)
    {
        var page = item.Page;
        if (page.Pattern is { } pattern)
        {
            return pattern.Summary.In(page.Language).ReplaceLineEndings(" ").Trim();
        }

        var description = item.Visited?.Description ?? page.DescriptionIn(site);
        var isItsOwn = description is not null && description != site.Settings.Description.In(page.Language);
        return isItsOwn ? Escape(description!) : "";
    }

    // A build gets the text as it is made, since for a large site a whole copy is hundreds of megabytes.
    private Resource Full(string path, string language)
    {
        var kept = cache.Make(path, async () =>
        {
            using var text = new MemoryStream();
            await WriteFullAsync(text, language);
            return new Payload(text.ToArray(), MediaTypes.PlainText);
        });
        var streamed = new DeferredResult(http =>
        {
            http.Response.ContentType = MediaTypes.PlainText;
            return WriteFullAsync(http.Response.Body, language);
        });
        return kept with
        {
            Respond = request => ResourceCache.IsExport(request.HttpContext) ? streamed : kept.Respond(request),
        };
    }

    private async Task WriteFullAsync(Stream output, string language)
    {
        await output.WriteAsync(Encoding.UTF8.GetBytes(Introduction(language)));
        var items = await PagesInAsync(language);

        // The home page's text already holds every concept.
        if (items.Exists(item => twins.ShowsMappings(item.Page)))
        {
            items.RemoveAll(item => item.Page.Mapping is not null);
        }

        var parts = InParallel.Select(items, PagesForEachCore, item => Encoding.UTF8.GetBytes("\n" + TextOf(item)));
        foreach (var part in parts)
        {
            await output.WriteAsync(part);
        }
    }

    private string TextOf(ReadablePage item)
    {
        if (item.Visited is not { } visited)
        {
            return twins.Write(item.Page);
        }

        var lines = visited.Text.Split('\n').Where(line => line.Length > 0 && line != item.Title);
        var paragraphs = string.Concat(lines.Select(line => $"\n{Escape(line)}\n"));
        return $"# {Escape(item.Title)}\n\n- URL: <{site.Urls.Absolute(item.Page.Url)}>\n{paragraphs}";
    }

    private sealed record PlaceInManual(int Position, Section Section);

    /// <summary>Two may have the same heading.</summary>
    private sealed class Section(string heading)
    {
        public string Heading => heading;
    }
}
