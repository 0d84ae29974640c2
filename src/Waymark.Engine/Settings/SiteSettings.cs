using System.Text.RegularExpressions;
using Waymark.Text;

namespace Waymark.Settings;

internal enum TrailingSlash
{
    Always,
    Never,
    Ignore,
}

internal enum SiteTheme
{
    Default,
    None,
}

internal enum ContentKind
{
    /// <summary>Entries in lists, newest first.</summary>
    Blog,

    /// <summary>Pages of a manual, in the order of a sidebar.</summary>
    Docs,
}

[Flags]
internal enum SiteOutputs
{
    None = 0,
    Feeds = 1,
    Sitemap = 2,
    Llms = 4,
    Search = 8,
    All = Feeds | Sitemap | Llms | Search,
}

/// <summary>
/// The keys of <c>waymark.yaml</c> that every feature needs. Each feature reads its own keys from the same reader.
/// </summary>
internal sealed partial record SiteSettings
{
    public const string FileName = "waymark.yaml";

    /// <summary>Stands in until a site names its origin, so that output never depends on who asked for it.</summary>
    public const string PlaceholderOrigin = "http://localhost";

    public LocalizedText Title { get; init; } = new("Untitled site");

    public LocalizedText Description { get; init; } = LocalizedText.Empty;

    public string? Author { get; init; }

    /// <summary>Scheme and host, with no slash at the end.</summary>
    public string Origin { get; init; } = PlaceholderOrigin;

    /// <summary>Empty, or like <c>/handbook</c>; not percent-encoded.</summary>
    public string Base { get; init; } = "";

    /// <summary>The start of <see cref="Base"/> that comes from a request, and not from waymark.yaml.</summary>
    public string PathBase { get; init; } = "";

    public IReadOnlyList<string> Languages { get; init; } = ["en"];

    public DateRules Dates { get; init; } = DateRules.Utc;

    public TrailingSlash TrailingSlash { get; init; }

    public SiteTheme Theme { get; init; }

    public SiteOutputs Outputs { get; init; } = SiteOutputs.All;

    /// <summary>
    /// The families of other generators' syntax that the site deals with itself, and needs no warning of.
    /// </summary>
    public IReadOnlyList<DataScalar> AllowedSyntax { get; init; } = [];

    public ContentKind Kind { get; init; }

    /// <summary>The collections that name a kind of their own.</summary>
    public IReadOnlyDictionary<string, ContentKind> CollectionKinds { get; init; } =
        new Dictionary<string, ContentKind>();

    /// <summary>The folder of Markdown as <c>content_dir</c> names it, from the site's folder.</summary>
    public string? ContentFolder { get; init; }

    public string DefaultLanguage => Languages[0];

    public bool HasDocs => Kind == ContentKind.Docs || CollectionKinds.Values.Contains(ContentKind.Docs);

    public bool IsDocs(string? collection) =>
        CollectionKinds.GetValueOrDefault(collection ?? "", Kind) == ContentKind.Docs;

    /// <summary>The site's spelling of a language code, or null if the site does not have that language.</summary>
    public string? FindLanguage(string code) =>
        Languages.FirstOrDefault(language => language.Equals(code, StringComparison.OrdinalIgnoreCase));

    public static bool IsFileName(string name) => name.ToLowerInvariant() is FileName or "waymark.yml";

    /// <summary>
    /// Opens a folder's <c>waymark.yaml</c>, which may be absent, and gives the folder its <c>encoding</c>.
    /// </summary>
    public static FieldReader Open(SourceFolder folder, DiagnosticBag diagnostics)
    {
        var file = folder.List("", new DiagnosticBag()).FirstOrDefault(file => IsFileName(file.Path));

        // The setting has to be known before the file that holds it can be decoded.
        var bytes = file.Path is null ? null : folder.ReadBytes(file, diagnostics);
        if (EncodingLine.Match(TextDecoder.Decode(bytes).Text) is { Success: true } line)
        {
            folder.LegacyEncoding = LegacyEncodings.Find(line.Groups[1].Value);
        }

        var map = file.Path is null ? null : folder.ReadMap(file, diagnostics);
        var fields = new FieldReader(map ?? DataMap.Empty(folder.NameOf(FileName)), diagnostics);
        if (fields.Text("encoding") is not { } name)
        {
            return fields;
        }

        folder.LegacyEncoding = LegacyEncodings.Find(name);
        if (folder.LegacyEncoding is null)
        {
            diagnostics.Error(
                fields.LocationOf("encoding"),
                $"Unknown encoding \"{name}\".",
                "Use a name such as windows-1252, windows-1251, shift_jis, euc-kr or gb18030."
            );
        }

        return fields;
    }

    public static SiteSettings Read(FieldReader fields)
    {
        var defaults = new SiteSettings();
        var languages = ReadLanguages(fields) is { Count: > 0 } declared ? declared : defaults.Languages;
        return new()
        {
            Title = fields.Localized("title", languages) ?? defaults.Title,
            Description = fields.Localized("description", languages) ?? defaults.Description,
            Author = fields.Text("author"),
            Origin = ReadOrigin(fields),
            Base = ReadBase(fields),
            Languages = languages,
            Dates = new(ReadZone(fields), fields.Choice<DateOrder>("date_order")),
            TrailingSlash = fields.Choice<TrailingSlash>("trailing_slash") ?? default,
            Theme = fields.Choice<SiteTheme>("theme") ?? default,
            Outputs = fields.Has("outputs") ? ReadOutputs(fields) : defaults.Outputs,
            AllowedSyntax = fields.Scalars("allow_syntax"),
            Kind = fields.Choice<ContentKind>("kind") ?? default,
            CollectionKinds = ReadCollectionKinds(fields),
            ContentFolder = fields.Text("content_dir")?.Trim().Replace('\\', '/'),
        };
    }

    [GeneratedRegex(
        """^encoding *: *["']?([\w-]+)""",
        RegexOptions.Multiline | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex EncodingLine { get; }

    [GeneratedRegex(@"^[a-zA-Z]{2,3}(-[a-zA-Z0-9]{2,8})*\z")]
    private static partial Regex LanguageCode { get; }

    private static Dictionary<string, ContentKind> ReadCollectionKinds(FieldReader fields)
    {
        var kinds = new Dictionary<string, ContentKind>();
        foreach (var (name, _, value) in (fields.Value("collections") as DataMap)?.Fields ?? [])
        {
            if (
                value is DataMap keys
                && new FieldReader(keys, fields.Diagnostics).Choice<ContentKind>("kind") is { } kind
            )
            {
                kinds[Slugs.From(name)] = kind;
            }
        }

        return kinds;
    }

    private static List<string> ReadLanguages(FieldReader fields)
    {
        var languages = new List<string>();
        foreach (var item in fields.Scalars("languages"))
        {
            foreach (var code in item.Text.Replace('_', '-').Split(',', StringSplitOptions.TrimEntries))
            {
                if (!LanguageCode.IsMatch(code))
                {
                    fields.Diagnostics.Error(
                        item.Location,
                        $"\"{code}\" is not a language code.",
                        "Use codes such as en, ja or pt-BR."
                    );
                }
                else if (!languages.Contains(code, StringComparer.OrdinalIgnoreCase))
                {
                    var language = code.Split('-')[0];
                    languages.Add(language.ToLowerInvariant() + code[language.Length..]);
                }
            }
        }

        return languages;
    }

    private static string ReadOrigin(FieldReader fields)
    {
        if (fields.Text("origin") is not { } text)
        {
            return PlaceholderOrigin;
        }

        Uri.TryCreate(text.Trim(), UriKind.Absolute, out var url);
        if (url is not { Scheme: "http" or "https", UserInfo: "" })
        {
            fields.Diagnostics.Error(
                fields.LocationOf("origin"),
                $"The origin \"{text}\" is not a web address.",
                "Write it as https://example.org."
            );
            return PlaceholderOrigin;
        }

        var host = url.HostNameType == UriHostNameType.Dns ? url.IdnHost : url.Host;
        var port = url.IsDefaultPort ? "" : $":{url.Port}";
        var origin = $"{url.Scheme}://{host}{port}";
        if (url.PathAndQuery != "/")
        {
            fields.Diagnostics.Error(
                fields.LocationOf("origin"),
                "An origin has no path.",
                $"Write `origin: {origin}` and `base: {url.AbsolutePath.TrimEnd('/')}`."
            );
        }

        return origin;
    }

    private static string ReadBase(FieldReader fields)
    {
        var segments = Uri.UnescapeDataString(fields.Text("base") ?? "")
            .Trim()
            .Split('/', StringSplitOptions.RemoveEmptyEntries);
        if (!segments.All(IsPlainSegment))
        {
            fields.Diagnostics.Error(
                fields.LocationOf("base"),
                "The base is not a plain path.",
                "Write it as /handbook; the scheme and host go in `origin`."
            );
            return "";
        }

        return string.Concat(segments.Select(segment => "/" + segment));
    }

    private static bool IsPlainSegment(string segment) =>
        segment is not ("." or "..") && !segment.AsSpan().ContainsAny("?#:\\") && !segment.Any(char.IsControl);

    private static TimeZoneInfo ReadZone(FieldReader fields)
    {
        if (fields.Text("timezone")?.Trim() is not { } name)
        {
            return TimeZoneInfo.Utc;
        }

        if (TimeZones.Find(name) is { } zone)
        {
            return zone;
        }

        var nearest = Spelling.Nearest(name, TimeZones.Names);
        fields.Diagnostics.Error(
            fields.LocationOf("timezone"),
            $"Unknown time zone \"{name}\".",
            nearest is null ? "Use an IANA name such as Asia/Tokyo." : $"Did you mean \"{nearest}\"?"
        );
        return TimeZoneInfo.Utc;
    }

    private static SiteOutputs ReadOutputs(FieldReader fields)
    {
        string[] names = ["feeds", "sitemap", "llms", "search"];
        var outputs = SiteOutputs.None;
        foreach (var item in fields.Scalars("outputs"))
        {
            if (names.Contains(item.Text.Trim(), StringComparer.OrdinalIgnoreCase))
            {
                outputs |= Enum.Parse<SiteOutputs>(item.Text, ignoreCase: true);
            }
            else
            {
                fields.Diagnostics.Error(
                    item.Location,
                    $"Unknown output \"{item.Text}\".",
                    Spelling.Suggest(item.Text, names)
                );
            }
        }

        return outputs;
    }
}
