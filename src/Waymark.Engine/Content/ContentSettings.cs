using Waymark.Content.Docs;
using Waymark.Content.Highlighting;
using Waymark.Content.Markdown;
using Waymark.Content.Sources.Sanity;
using Waymark.Settings;
using Waymark.Text;

namespace Waymark.Content;

/// <summary>What <c>waymark.yaml</c> says about one collection. A collection needs no settings to exist.</summary>
internal sealed record CollectionSettings(
    string Name,
    LocalizedText? Title,
    LocalizedText? Description,
    CollectionSchema? Schema,
    Location Location
)
{
    public ManualSettings Manual { get; init; } = new();
}

/// <summary>The keys of <c>waymark.yaml</c> that concern content.</summary>
internal sealed record ContentSettings
{
    public IReadOnlyDictionary<string, CollectionSettings> Collections { get; init; } =
        new Dictionary<string, CollectionSettings>();

    public HighlightSettings Highlight { get; init; } = new();

    public ImageSettings? Images { get; init; }

    public SanitySettings? Sanity { get; init; }

    /// <summary>For the manual that a docs site is. Its edit link also serves the collections that name none.</summary>
    public ManualSettings Manual { get; init; } = new();

    /// <summary>The collections that the settings name, which exist even while they have no entries.</summary>
    public IEnumerable<string> Declared => Collections.Keys.Concat(Sanity?.Types.Select(type => type.Collection) ?? []);

    private string Schemas { get; init; } = "";

    public static ContentSettings Read(FieldReader config, SiteSettings site, SourceFolder folder) =>
        new()
        {
            Collections = ReadCollections(config, site),
            Highlight = HighlightSettings.Read(config, folder),
            Images = ImageSettings.Read(config),
            Sanity = SanitySettings.Read(config),
            Manual = ManualSettings.OfSite(config, site, folder),
            Schemas = FingerprintOf(config.Value("collections")),
        };

    public CollectionSchema? SchemaOf(string collection) => Collections.GetValueOrDefault(collection)?.Schema;

    /// <summary>Changes when a setting changes that affects how entries are read.</summary>
    public string FingerprintWith(SiteSettings site) =>
        string.Join(
            '\n',
            [
                Schemas,
                site.Kind.ToString(),
                site.ContentFolder,
                site.Dates.Zone.Id,
                site.Dates.Order?.ToString(),
                .. site.AllowedSyntax.Select(family => family.Text),
                .. site.Languages,
                .. site.Languages.Select(site.Title.In),
            ]
        );

    private static Dictionary<string, CollectionSettings> ReadCollections(FieldReader config, SiteSettings site)
    {
        var collections = new Dictionary<string, CollectionSettings>();
        foreach (var (key, at, value) in config.Section("collections")?.Map.Fields ?? [])
        {
            var keys = value.IsNull ? null : FieldReader.For(value, $"The collection \"{key}\"", config.Diagnostics);
            var schema = keys?.Section("schema") is { } fields ? CollectionSchema.Read(fields, site.Dates) : null;
            var name = EntryPlace.SlugOf(key);
            collections[name] = new(
                name,
                keys?.Localized("title", site.Languages),
                keys?.Localized("description", site.Languages),
                schema,
                at
            )
            {
                Manual = keys is null
                    ? new()
                    : ManualSettings.Read(keys, site, site.Kind != ContentKind.Docs && site.IsDocs(name)),
            };

            // The site's settings have read it.
            _ = keys?.Value("kind");
            keys?.RejectUnknownKeys();
        }

        return collections;
    }

    public static string FingerprintOf(DataValue? value) =>
        ContentHash.Of(
            value switch
            {
                DataMap map => "{"
                    + string.Join(',', map.Fields.Select(field => $"{field.Key}:{FingerprintOf(field.Value)}")),
                DataList list => "[" + string.Join(',', list.Items.Select(FingerprintOf)),
                DataScalar scalar => $"{scalar.Kind} {scalar.Location} {scalar.Text}",
                _ => "",
            }
        );
}
