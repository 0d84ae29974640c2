using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using Waymark.Content;
using Waymark.Content.Markdown;
using Waymark.Pages;
using Waymark.Routing;
using Waymark.Text;

namespace Waymark.Hosting;

/// <summary>Where a link leads: a root-relative URL, and an anchor or "".</summary>
internal readonly record struct LinkTarget(string Url, string Anchor)
{
    /// <summary>Null for a link to another site.</summary>
    public static LinkTarget? Of(string link, string pageUrl)
    {
        if (link.Length == 0 || UrlPaths.IsExternal(link))
        {
            return null;
        }

        var (path, suffix) = UrlPaths.SplitSuffix(link);
        var hash = suffix.IndexOf('#', StringComparison.Ordinal);

        // What follows :~: asks the browser to find some text, and the top of a page needs no id.
        var anchor = hash < 0 ? "" : Uri.UnescapeDataString(suffix[(hash + 1)..]).Split(":~:")[0];
        return new(UrlPaths.Resolve(pageUrl, path), anchor == "top" ? "" : anchor);
    }

    public LinkTarget Decoded() => this with { Url = UrlPaths.Decode(Url) };
}

/// <summary>Finds where a link on an exported page was written. Only broken links are looked for.</summary>
internal sealed partial class LinkPlaces(Site site)
{
    private readonly Lazy<ContentLinks> _links = new(() => new(site, new()));
    private readonly ConcurrentDictionary<Entry, Lazy<ILookup<LinkTarget, Location>>> _byEntry = new();
    private readonly ConcurrentDictionary<Template, ILookup<string, Location>> _byTemplate = new();
    private readonly Lazy<ILookup<string, Location>> _inData = new(() =>
        In(site.Data).ToLookup(link => link.Url, link => link.At)
    );

    /// <summary>
    /// The lines of the page's entry, or else of its templates or of <c>data/</c>, that hold the link.
    /// </summary>
    public IReadOnlyList<Location> Of(LinkTarget target, ExportRequest request)
    {
        if (request.Page is not { } page)
        {
            return [];
        }

        if (page.Entry is { } entry && LinksOf(entry, page)[target.Decoded()].ToList() is { Count: > 0 } own)
        {
            return own;
        }

        var spellings = SpellingsOf(target.Decoded(), UrlPaths.Decode(page.Url));
        var templates = RouteTemplates.Of(page.Route, site.Components).All.Select(LinksOf);
        return [.. templates.Append(_inData.Value).SelectMany(links => spellings.SelectMany(url => links[url]))];
    }

    /// <summary>Text in quotation marks, or an attribute's value with none.</summary>
    [GeneratedRegex("""(?<=["'=]|\}\})[^\s"'<>{}]+(?=["'>\s])""")]
    private static partial Regex Value { get; }

    private static IEnumerable<WrittenLink> In(DataValue value) =>
        value switch
        {
            DataMap map => map.Fields.SelectMany(field => In(field.Value)),
            DataList list => list.Items.SelectMany(In),
            DataScalar scalar when scalar.Text.AsSpan().ContainsAny("/.#") =>
            [
                new(scalar.Text, scalar.Location with { Column = 0 }),
            ],
            _ => [],
        };

    // A template may leave the base, and the slash at the end, to the `url` filter.
    private HashSet<string> SpellingsOf(LinkTarget target, string pageUrl)
    {
        var anchor = target.Anchor.Length == 0 ? "" : $"#{target.Anchor}";
        var folder = pageUrl[..(pageUrl.LastIndexOf('/') + 1)];
        var relative = target.Url.StartsWith(folder, StringComparison.Ordinal) ? target.Url[folder.Length..] : null;
        string?[] paths = [target.Url, site.Urls.WithoutBase(target.Url), relative];
        return [.. paths.OfType<string>().SelectMany(path => new[] { path + anchor, path.TrimEnd('/') + anchor })];
    }

    private ILookup<string, Location> LinksOf(Template template) =>
        _byTemplate.GetOrAdd(template, static template =>
            Value
                .Matches(template.Source)
                .ToLookup(value => WithoutQuery(value.Value), value => template.LocationAt(value.Index))
        );

    private static string WithoutQuery(string url) => UrlPaths.Decode(Query.Replace(url, ""));

    [GeneratedRegex(@"\?[^#]*")]
    private static partial Regex Query { get; }

    private ILookup<LinkTarget, Location> LinksOf(Entry entry, SitePage page) =>
        _byEntry.GetOrAdd(entry, _ => new(() => Read(entry, page))).Value;

    private ILookup<LinkTarget, Location> Read(Entry entry, SitePage page)
    {
        // A content source's keys have no lines.
        var keys = entry.SourcePath.Length > 0 ? In(entry.Data) : [];
        var targets =
            from link in WrittenLinks.In(site.Bodies.Whole(entry)).Concat(keys)
            let target = LinkTarget.Of(_links.Value.Resolve(entry, link.Url, link.At), page.Url)
            where target is not null
            select (Target: target.Value.Decoded(), link.At);
        return targets.ToLookup(link => link.Target, link => link.At);
    }
}
