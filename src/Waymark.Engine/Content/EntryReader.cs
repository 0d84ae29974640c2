using System.Text.RegularExpressions;
using Waymark.Content.Docs;
using Waymark.Content.Markdown;
using Waymark.Settings;
using Waymark.Text;

namespace Waymark.Content;

/// <summary>Makes an entry from front matter, in Waymark's words or another generator's.</summary>
internal static partial class EntryReader
{
    private static readonly char[] TagSeparators = [',', '、', '，'];

    public static Entry Read(
        FrontMatter matter,
        EntryPlace place,
        Location source,
        SiteSettings site,
        CollectionSchema? schema,
        DiagnosticBag diagnostics
    )
    {
        var data = Tidy(WithDatesApart(matter.Data));
        var fields = new FieldReader(schema?.Apply(data, site.Dates, diagnostics) ?? data, diagnostics);
        var language = place.Language
            ?? (fields.Value("lang") is DataScalar code ? site.FindLanguage(code.Text.Trim()) : null)
            ?? site.DefaultLanguage;
        var slug = EntryPaths.Slug(fields, place);
        var date = Date(fields, EntryKeys.Date, site)
            ?? DateIn(EntryPaths.WrittenPath(fields)?.Text, site)
            ?? DateIn(place.SourcePath, site);

        var title = OneLine(fields.Text("title"));
        var entry = new Entry
        {
            Id = place.Id,
            Collection = place.Collection,
            Language = language,
            Slug = slug,
            DefaultPath = EntryPlace.DefaultPathOf(place.Collection, slug, language, site),
            OwnPath = EntryPaths.OwnPath(fields, slug, date, language, site)
                ?? EntryPaths.InManual(fields, place, language, site),
            Aliases = EntryPaths.Aliases(fields),
            IsSection = place.IsSection,
            Title = title ?? TitleFromName(place.Name) ?? site.Title.In(language),
            Description = Description(fields),
            Date = date,
            Updated = Date(fields, EntryKeys.Updated, site),
            Authors = Authors(fields),
            Tags = Tags(fields),
            Image = Image(fields),
            Hiding = HidingOf(fields, data, place, site),
            Docs = place.Manual is null ? null : DocsKeys.Read(fields, place),
            SeoTitle = OneLine(fields.Text("seoTitle")),
            SeoDescription = OneLine(fields.Text("seoDescription")),
            Data = fields.Map,
            Source = source,
            SourcePath = place.SourcePath,
            Markdown = matter.Body,
            MarkdownLine = matter.BodyLine,
            Dialect = Dialect.Of(place.SourcePath, site.AllowedSyntax),

            // A content source says afterwards how much HTML it trusts.
            AllowedHtml = place.SourcePath.Length > 0 ? AllowedHtml.All : AllowedHtml.None,
        };
        var isBlank = !place.IsSection && string.IsNullOrWhiteSpace(matter.Body) && data.Fields.All(NamesTemplate);
        entry = isBlank ? AsBlank(entry, diagnostics) : Translator.Prepare(entry, diagnostics);

        if (entry.Docs is not null)
        {
            entry = SummaryFile.Mark(TitleHeading.TakeFrom(entry, hasTitle: title is not null));
            schema?.CheckRequired(
                fields,
                hasTitle: title is not null || entry.Docs!.Heading is not null,
                hasDate: date is not null || fields.Has("date")
            );
            return entry;
        }

        var heading = LeadingHeading.Find(entry.Markdown);
        schema?.CheckRequired(
            fields,
            hasTitle: (title ?? heading?.Text) is not null,
            hasDate: date is not null || fields.Has("date")
        );
        var isTitle =
            heading is not null && (title is null || title.Equals(heading.Text, StringComparison.OrdinalIgnoreCase));
        return isTitle ? WithoutHeading(entry, heading!, title) : entry;
    }

    [GeneratedRegex(@"(?:^|/)([0-9]{4})[-/_.]([0-9]{1,2})[-/_.]([0-9]{1,2})(?![0-9])")]
    private static partial Regex DateInPath { get; }

    [GeneratedRegex(@"[ \t]*\n\s*")]
    private static partial Regex LineBreak { get; }

    private static DataMap Tidy(DataMap data) => new([.. data.Fields.Select(Tidy)], data.Location);

    // MkDocs writes `date: {created: …, updated: …}`.
    private static DataMap WithDatesApart(DataMap data)
    {
        var date = data.Fields.FirstOrDefault(field => field.Key == "date");
        if (date.Value is not DataMap dates || dates.Fields.FirstOrDefault(IsCreation).Value is not { } created)
        {
            return data;
        }

        var updated = dates.Fields.Where(field => field.Key == "updated");
        var others = data.Fields.Where(field => field != date).Concat(updated).DistinctBy(field => field.Key);
        return new([date with { Value = created }, .. others], data.Location);

        static bool IsCreation(DataField field) => field.Key == "created";
    }

    // `Draft: yes` must reach templates as `draft: true` does.
    private static DataField Tidy(DataField field)
    {
        var key = EntryKeys.UsualCase(field.Key);
        var flag = key is "draft" or "noindex" ? (field.Value as DataScalar)?.AsBoolean() : null;
        var value = flag is null ? field.Value : CollectionSchema.Boolean(flag.Value, field.Value.Location);
        return field with { Key = key, Value = value };
    }

    private static bool NamesTemplate(DataField field) => FieldReader.Fold(field.Key) is "template" or "layout";

    private static Entry AsBlank(Entry entry, DiagnosticBag diagnostics)
    {
        diagnostics.Note(
            entry.Source,
            "This file has no title and no text, so its page is blank and is not listed.",
            "Write it, or remove it. To redirect its address, name that in another page's `aliases`."
        );
        return entry with { IsBlank = true, Hiding = entry.Hiding.Over(new(Hidden.NoIndex)) };
    }

    private static Entry WithoutHeading(Entry entry, LeadingHeading heading, string? title)
    {
        var lines = entry.Markdown.AsSpan(0, heading.End).Count('\n');
        return entry with
        {
            Title = title ?? heading.Text,
            Markdown = entry.Markdown[heading.End..],
            MarkdownLine = entry.LineInFile(lines),
            FileLines = entry.FileLines?.Skip(lines).ToList(),
        };
    }

    private static Hiding HidingOf(FieldReader fields, DataMap written, EntryPlace place, SiteSettings site)
    {
        var keys = new HidingKeys(site.Dates, fields.Diagnostics);
        keys.WarnOfNearMisses(written);
        var hiding = keys.Read(fields.Map);

        // A schema's `draft: false` is only a default, and must not outweigh what a folder says.
        if (fields.Map != written)
        {
            hiding = hiding with { Denied = new HidingKeys(site.Dates, new()).Read(written).Denied };
        }

        var robots = (fields.Value("robots") as DataScalar)?.Text ?? "";
        var unlessDenied = place.Hidden & Hidden.Partial;
        unlessDenied |= robots.Contains("noindex", StringComparison.OrdinalIgnoreCase) ? Hidden.NoIndex : Hidden.None;
        return hiding.Over(new(unlessDenied)).And(new(place.Hidden & Hidden.Draft));
    }

    private static string? OneLine(string? text)
    {
        if (string.IsNullOrWhiteSpace(text))
        {
            return null;
        }

        return text.Contains('\n', StringComparison.Ordinal) ? LineBreak.Replace(text.Trim(), " ") : text.Trim();
    }

    public static string? TitleFromName(string name)
    {
        var words = name.Contains(' ', StringComparison.Ordinal) ? name : name.Replace('-', ' ').Replace('_', ' ');
        return words.Trim() is [var first, .. var rest] ? char.ToUpperInvariant(first) + rest : null;
    }

    // Under its other names a description is as often a flag or a list, which is no fault.
    private static string? Description(FieldReader fields)
    {
        string? Written(string key) =>
            fields.Value(key) switch
            {
                _ when key == "description" => fields.Text(key),
                DataScalar { Kind: not ScalarKind.Boolean } scalar => scalar.Text,
                _ => null,
            };

        return EntryKeys.Description.Select(key => OneLine(Written(key))).FirstOrDefault(text => text is not null);
    }

    private static List<string> Authors(FieldReader fields) =>
        [
            .. EntryKeys
                .Authors.SelectMany(key => Names(fields, key))
                .Select(name => OneLine(name.Text))
                .OfType<string>()
                .Distinct(),
        ];

    private static DateTimeOffset? Date(FieldReader fields, string[] keys, SiteSettings site) =>
        keys.Where(key => !IsNoDate(key, fields.Value(key)))
            .Select(key => fields.Date(key, site.Dates))
            .FirstOrDefault(date => date is not null);

    private static bool IsNoDate(string key, DataValue? value) =>
        (key, value) switch
        {
            // These two are as often a flag, or a book's year, as a date.
            ("published" or "modified", DataScalar scalar) => scalar.Kind == ScalarKind.Number
                || scalar.AsBoolean() is not null,
            (_, DataScalar scalar) => string.IsNullOrWhiteSpace(scalar.Text),
            _ => false,
        };

    private static DateTimeOffset? DateIn(string? path, SiteSettings site) =>
        path is not null && DateInPath.Matches(path) is [.., var last]
            ? Dates.TryParse($"{last.Groups[1]}-{last.Groups[2]}-{last.Groups[3]}", site.Dates)
            : null;

    /// <summary>Items written as text, or as keys with a name among them.</summary>
    private static IEnumerable<DataScalar> Names(FieldReader fields, string key)
    {
        foreach (var item in fields.Items(key))
        {
            var keys = item is DataMap map ? new FieldReader(map, fields.Diagnostics) : null;
            if ((keys?.Value("name") ?? keys?.Value("title") ?? item) is DataScalar name)
            {
                yield return name;
            }
            else
            {
                fields.Diagnostics.Error(
                    item.Location,
                    $"\"{key}\" must hold names, but holds {item.Description}.",
                    $"Write `{key}: [one, another]`."
                );
            }
        }
    }

    private static List<string> Tags(FieldReader fields)
    {
        var written = WrittenTags(fields);
        if (fields.Value("taxonomies") is DataMap taxonomies)
        {
            written = written.Concat(WrittenTags(new(taxonomies, fields.Diagnostics)));
        }

        var (tags, slugs) = (new List<string>(), new HashSet<string>());
        foreach (var (tag, at) in written)
        {
            var slug = Slugs.From(tag);
            if (slug.Length == 0)
            {
                fields.Diagnostics.Warning(
                    at,
                    $"The tag \"{tag}\" has no letter or digit to make an address from, so it is left out.",
                    "Spell it out."
                );
            }
            else if (slugs.Add(slug))
            {
                tags.Add(Composition.Compose(tag));
            }
        }

        return tags;
    }

    private static IEnumerable<(string Tag, Location At)> WrittenTags(FieldReader fields)
    {
        foreach (var key in EntryKeys.Tags)
        {
            foreach (var item in Names(fields, key))
            {
                var names = fields.Value(key) is DataList ? [item.Text] : item.Text.Split(TagSeparators);
                foreach (var tag in names.Select(OneLine).OfType<string>())
                {
                    yield return (tag, item.Location);
                }
            }
        }
    }

    private static EntryImage? Image(FieldReader fields)
    {
        foreach (var key in EntryKeys.Image)
        {
            var value = fields.Items(key) is [var first, ..] ? first : null;
            var keys = value is DataMap map ? new FieldReader(map, fields.Diagnostics) : null;
            var url = keys is null
                ? value
                : keys.Value("url") ?? keys.Value("src") ?? keys.Value("path") ?? keys.Value("image");
            if (url is DataScalar { Kind: ScalarKind.Text } text && !string.IsNullOrWhiteSpace(text.Text))
            {
                return new(
                    text.Text.Trim(),
                    OneLine(keys?.Text("alt") ?? fields.Text("imageAlt")) ?? "",
                    text.Location
                );
            }

            if (key == "image" && value is not (null or DataScalar))
            {
                fields.Diagnostics.Warning(
                    value.Location,
                    "\"image\" names no picture, so it is left out.",
                    "Write `image: cover.png`, or `image: {url: cover.png, alt: What it shows}`."
                );
            }
        }

        return null;
    }
}
