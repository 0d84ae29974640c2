using System.Globalization;
using System.Text.RegularExpressions;
using System.Web;
using Waymark.Patterns.Loading;
using Waymark.Text;

namespace Waymark.Patterns.Feeds;

/// <summary>
/// Builds a guide from the pages of anyone's feed. It takes what it can: a doubtful detail is dropped, and an item that
/// could give wrong findings is skipped, each with a warning.
/// </summary>
internal sealed partial class FeedReader(string name)
{
    private const int MostWarnings = 20;

    private readonly OrderedDictionary<string, Pattern> _patterns = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<Diagnostic> _warnings = [];
    private FeedMeta? _meta;
    private int _items;
    private int _skipped;

    /// <summary>The first page's <c>language</c>.</summary>
    public string? Language => _meta?.Language;

    /// <summary>The first <c>feed_url</c> of any page.</summary>
    public string? FeedUrl { get; private set; }

    /// <summary>Whether any page so far is from a patterns feed, even one that a filter has emptied.</summary>
    public bool HasPatterns => _patterns.Count > 0 || _skipped > 0 || _meta is { IsPresent: true };

    /// <summary>Where the feed says that it can be had in a language.</summary>
    public string? UrlIn(string language) => _meta?.UrlIn(language);

    /// <summary>Reads one page, and gives its <c>next_url</c>. Throws if it is not a JSON Feed at all.</summary>
    public string? AddPage(string json, string file)
    {
        var page = JsonData.Parse(json, new(file, 1)) as DataMap;
        if (page?["items"] is not DataList { Items: var items })
        {
            throw new DiagnosticException(
                new Location(file),
                "This is not a JSON Feed: it has no list of \"items\".",
                "Give the address of a patterns feed, such as /feeds/patterns.json."
            );
        }

        _items += items.Count;
        if (_items > PatternLimits.FeedItems)
        {
            throw new DiagnosticException(
                new Location(file),
                $"The feed has more than {PatternLimits.FeedItems} items, which is the limit.",
                "Ask for a part of it, with a filter in its URL."
            );
        }

        FeedUrl ??= Trimmed(page["feed_url"]);
        _meta ??= new(page, _warnings);
        foreach (var item in items.OfType<DataMap>())
        {
            var extension = item.Fields.FirstOrDefault(field => !field.Value.IsNull && ItemKey.IsMatch(field.Key));
            if (extension.Key is not null)
            {
                _meta.Extension ??= ItemKey.Match(extension.Key).Groups[1].Value;
                AddItem(item, extension);
            }
        }

        return Trimmed(page["next_url"]);
    }

    /// <summary>Throws if there is nothing to audit with, since an audit that checks nothing must not pass.</summary>
    public Guide Finish(DiagnosticBag diagnostics, string urlQuery = "")
    {
        diagnostics.AddRange(_warnings.Take(MostWarnings));
        if (_warnings.Count > MostWarnings)
        {
            diagnostics.Warning(
                new(name),
                $"The feed has {_warnings.Count - MostWarnings} more faults; "
                    + $"{_skipped} of its items are skipped in all."
            );
        }

        if (_meta is null || !HasPatterns)
        {
            throw new DiagnosticException(
                new Location(name),
                "This feed has no patterns: no item has a \"_pattern\" or \"_<name>_pattern\" object.",
                "Give the site's patterns feed, not its posts or its changelog."
            );
        }

        if (_patterns.Count == 0 && _skipped > 0)
        {
            throw new DiagnosticException(
                new Location(name),
                "None of this feed's patterns can be used.",
                "Tell its publisher about the warnings above."
            );
        }

        return Narrow(_meta, urlQuery, diagnostics);
    }

    public static Diagnostic AsLeftOut(Diagnostic fault) =>
        new(Severity.Warning, fault.Location, $"{fault.Cause} It is left out.");

    /// <summary>A scalar's text, which makes a numeric id a string; null if it is blank or not a scalar.</summary>
    public static string? Trimmed(DataValue? value) =>
        (value as DataScalar)?.Text.Trim() is { Length: > 0 } text ? text : null;

    /// <summary>Another publisher's name for something, made safe as an id; null if nothing is left of it.</summary>
    public static string? AsId(string? text)
    {
        if (text is null || GuideFields.IsId(text))
        {
            return text;
        }

        var slug = Slugs.From(GuideFields.Shorten(text));
        return GuideFields.IsId(slug) ? slug : null;
    }

    [GeneratedRegex(@"^_(?:([\w-]{1,100})_)?pattern\z")]
    private static partial Regex ItemKey { get; }

    // A static host ignores the query in a feed's URL, so the reader applies it.
    private Guide Narrow(FeedMeta meta, string urlQuery, DiagnosticBag diagnostics)
    {
        var guide = meta.ToGuide([.. _patterns.Values], name);
        var pairs = HttpUtility.ParseQueryString(meta.IsFiltered ? "" : urlQuery);
        var filters = pairs
            .AllKeys.OfType<string>()
            .Where(key => !key.Equals("lang", StringComparison.OrdinalIgnoreCase))
            .SelectMany(key => pairs.GetValues(key)!, KeyValuePair.Create<string, string?>);
        var query = PatternQuery.Parse(guide, filters, out var problem);
        if (problem is not null)
        {
            diagnostics.Warning(
                new(name),
                $"A filter in the feed's URL is not applied. {problem.Cause}",
                problem.Remedy
            );
        }

        return query.HasFilters
            ? meta.ToGuide([.. query.Apply(guide.Patterns).Select(pattern => _patterns[pattern.Id])], name)
            : guide;
    }

    private void AddItem(DataMap item, DataField extension)
    {
        var fatal = new DiagnosticBag();
        var minor = new DiagnosticBag();
        var pattern = FieldReader.For(extension.Value, $"\"{extension.Key}\"", fatal) is { } fields
            ? Read(item, fields, minor)
            : null;
        if (pattern is not null && !fatal.HasErrors && !_patterns.TryAdd(pattern.Id, pattern))
        {
            fatal.Error(item.Location, "An earlier item has the same id.");
        }

        if (fatal.Items.FirstOrDefault(fault => fault.Severity == Severity.Error) is { } first)
        {
            _skipped++;
            var id = Trimmed((extension.Value as DataMap)?["id"]) ?? Trimmed(item["id"]);
            var which = id is null ? "An item" : $"The item \"{GuideFields.Shorten(id)}\"";
            _warnings.Add(new(Severity.Warning, first.Location, $"{which} is skipped. {first.Cause}"));
        }
        else
        {
            _warnings.AddRange(fatal.Items);
            _warnings.AddRange(minor.Items.Select(AsLeftOut));
        }
    }

    private Pattern? Read(DataMap item, FieldReader fields, DiagnosticBag minor)
    {
        var details = new FieldReader(fields.Map, minor);
        var itemId = Trimmed(item["id"]);
        var id = AsId(Trimmed(fields.Value("id")) ?? itemId?.TrimEnd('/').Split('/', '#')[^1]);
        if (itemId is null || id is null)
        {
            fields.Diagnostics.Error(item.Location, "It has no id.");
            return null;
        }

        var releaseUrl = details.Url("release_url");
        var meta = _meta!;
        var since = Release.MeansAny(fields.Text("since"))
            ? Release.Any
            : meta.ReadRelease(fields, "since", releaseUrl);
        if (since is null)
        {
            return null;
        }

        var files = RuleReader.Strings(fields, "files");
        return new()
        {
            Id = id,
            Location = item.Location,
            Title = new(Trimmed(item["title"]) ?? id),
            OldForm = new(details.Text("old_form")?.Trim() ?? ""),
            Keywords = RuleReader.Strings(details, "keywords"),
            Summary = new(Trimmed(item["summary"]) ?? Trimmed(item["content_text"]) ?? ""),
            Notes = new(details.Text("notes")?.Trim() ?? ""),
            Since = since,
            Requires = ReadRequires(fields, meta),
            Analyzers = RuleReader.Strings(details, "analyzers"),
            RemovedIn = details.Has("removed_in") ? meta.ReadRelease(details, "removed_in", null) : null,
            Until = details.Has("until") ? meta.ReadRelease(details, "until", null) : null,
            DateAdded = ReadDate(Trimmed(item["date_published"]) ?? Trimmed(item["date_modified"])),
            Category = AsId(details.Text("category")?.Trim()) ?? Guide.GeneralCategory,
            Frameworks = ReadFrameworks(details),
            Urgency = details.Choice<Urgency>("urgency") ?? Urgency.Optional,
            SearchSignatures = RuleReader.Strings(details, "search_signatures"),
            Before = details.Text("before")?.TrimEnd(),
            Replacement = details.Text("replacement")?.TrimEnd() ?? "",
            ReplacementLanguage = details.CodeLanguage("replacement_language"),
            ReleaseUrl = releaseUrl,
            Docs = details.Docs(strict: false),
            Url = Trimmed(item["url"]) is { } url && GuideFields.IsWebUrl(url) ? url : null,
            Tools = ReleaseReader.Tools(details, strict: false),
            Files = files,
            Detect = fields.Has("detect") ? RuleReader.Rules(fields, "detect", files, RuleSource.Feed) : null,
            Adopted = RuleReader.Rules(fields, "adopted", files, RuleSource.Feed),

            // An audit does not run examples, so their faults are only their author's concern.
            Examples = RuleReader.Examples(new FieldReader(fields.Map, new())),
        };
    }

    private static List<Release> ReadRequires(FieldReader fields, FeedMeta meta) =>
        [
            .. fields
                .Names("requires")
                .Select(entry => meta.ReadRelease(entry.Name, entry.Location, fields.Diagnostics))
                .OfType<Release>()
                .Distinct(),
        ];

    private static List<string> ReadFrameworks(FieldReader fields) =>
        [
            .. fields
                .Names("frameworks")
                .Take(PatternLimits.RulesPerPattern)
                .Select(entry => Vocabulary.IsAll(entry.Name) ? Guide.AllFrameworks : AsId(entry.Name))
                .OfType<string>()
                .Distinct()
                .DefaultIfEmpty(Guide.AllFrameworks),
        ];

    // The publisher's offset is kept, so that the day is the one that its site shows.
    private static DateTimeOffset? ReadDate(string? text)
    {
        const string WithOffset = "yyyy-MM-dd'T'HH:mm:ss.FFFFFFFzzz";
        if (DateTimeOffset.TryParseExact(text, WithOffset, CultureInfo.InvariantCulture, default, out var date))
        {
            return date;
        }

        return text is null ? null : Dates.TryParse(text, DateRules.Utc);
    }
}
