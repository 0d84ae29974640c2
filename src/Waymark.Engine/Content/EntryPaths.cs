using System.Globalization;
using System.Text.RegularExpressions;
using Waymark.Routing;
using Waymark.Settings;
using Waymark.Text;

namespace Waymark.Content;

/// <summary>Reads the front matter keys that say where an entry is published.</summary>
internal static partial class EntryPaths
{
    /// <summary>
    /// A written slug replaces the file's name or, when it starts with a slash, the whole path within the collection.
    /// It keeps its spelling if that is fit for an address, because it often records an address that is already in use.
    /// </summary>
    public static string Slug(FieldReader fields, EntryPlace place)
    {
        var written = fields.Text("slug")?.Trim() ?? "";
        if (Decode(written).Split('/').Any(name => name is "." or ".."))
        {
            fields.Diagnostics.Error(
                fields.LocationOf("slug"),
                $"The slug \"{written}\" is not a plain name.",
                "Remove its . and .. parts; `path` moves a page out of its collection."
            );
            written = "";
        }

        var given = SlugWithin(place.Collection, written);
        var leaf = given.Length > 0 ? given : place.Leaf;
        var replacesFolder = given.Length > 0 && written.StartsWith('/');
        return replacesFolder || place.Folder.Length == 0 ? leaf : $"{place.Folder}/{leaf}";
    }

    /// <summary>
    /// A written slug made fit for an address, without the collection if it starts with <c>/collection/</c>.
    /// </summary>
    public static string SlugWithin(string collection, string written)
    {
        var names = Decode(written).Split('/', StringSplitOptions.RemoveEmptyEntries);
        var repeatsCollection = written.StartsWith('/') && names.Length > 1 && names[0] == collection;
        return string.Join(
            '/',
            names
                .Skip(repeatsCollection ? 1 : 0)
                .Select(name => PlainName.IsMatch(name) ? name : EntryPlace.SlugOf(name))
        );
    }

    /// <summary>The first of the keys that holds a path.</summary>
    public static DataScalar? WrittenPath(FieldReader fields)
    {
        foreach (var key in EntryKeys.Path)
        {
            // Only `path` is always Waymark's. Under the other names a web address is a link to somewhere else.
            var isPath = key == "path" ? fields.Text(key) is not null : !IsWebAddress(fields.Value(key));
            if (
                isPath
                && fields.Value(key) is DataScalar { Kind: ScalarKind.Text or ScalarKind.Number } scalar
                && !string.IsNullOrWhiteSpace(scalar.Text)
            )
            {
                return scalar;
            }
        }

        return null;
    }

    public static string? OwnPath(
        FieldReader fields,
        string slug,
        DateTimeOffset? date,
        string language,
        SiteSettings site
    )
    {
        if (WrittenPath(fields) is not { } written)
        {
            return null;
        }

        var filled = Placeholder.Replace(written.Text, match => Fill(match.Groups[1].Value, slug, date) ?? match.Value);
        if (SitePath(filled, written.Location, fields.Diagnostics) is not { } path)
        {
            return null;
        }

        // A translation usually starts as a copy of its original, `path` included.
        var hasPrefix = $"{path}/".StartsWith($"/{language}/", StringComparison.OrdinalIgnoreCase);
        return language == site.DefaultLanguage || hasPrefix ? path : UrlPaths.Join(language, path);
    }

    /// <summary>
    /// In docs a slug with a slash in it starts from the top of the manual, as Docusaurus's and Starlight's do.
    /// </summary>
    public static string? InManual(FieldReader fields, EntryPlace place, string language, SiteSettings site)
    {
        if (
            place.Manual is not { } manual
            || fields.Text("slug")?.Trim() is not { } slug
            || !slug.Contains('/', StringComparison.Ordinal)
        )
        {
            return null;
        }

        var within = SlugWithin(manual, slug);
        var hasPrefix = within.StartsWith($"{language}/", StringComparison.OrdinalIgnoreCase);
        return UrlPaths.Join(language == site.DefaultLanguage || hasPrefix ? null : language, manual, within);
    }

    public static List<EntryAlias> Aliases(FieldReader fields) =>
        [
            .. EntryKeys
                .Aliases.SelectMany(fields.Scalars)
                .Where(alias => !string.IsNullOrWhiteSpace(alias.Text))
                .Select(alias =>
                    SitePath(alias.Text, alias.Location, fields.Diagnostics) is { } path
                        ? new EntryAlias(path, alias.Location)
                        : null
                )
                .OfType<EntryAlias>()
                .DistinctBy(alias => alias.Path),
        ];

    [GeneratedRegex(@"^[\w~@+-]+(\.[\w~@+-]+)*\z")]
    private static partial Regex PlainName { get; }

    [GeneratedRegex(@"^\s*([a-zA-Z][a-zA-Z0-9+.-]*:|//|www\.)")]
    private static partial Regex WebAddress { get; }

    [GeneratedRegex(@":(year|month|day|slug|title)\b")]
    private static partial Regex Placeholder { get; }

    [GeneratedRegex(@"\{[{%]|(^|/):[a-z]")]
    private static partial Regex Template { get; }

    private static bool IsWebAddress(DataValue? value) => value is DataScalar scalar && WebAddress.IsMatch(scalar.Text);

    private static string? Fill(string placeholder, string slug, DateTimeOffset? date) =>
        placeholder switch
        {
            "year" => date?.ToString("yyyy", CultureInfo.InvariantCulture),
            "month" => date?.ToString("MM", CultureInfo.InvariantCulture),
            "day" => date?.ToString("dd", CultureInfo.InvariantCulture),
            _ => slug[(slug.LastIndexOf('/') + 1)..],
        };

    private static string Decode(string written) => Composition.Compose(Uri.UnescapeDataString(written.Trim()));

    private static string? SitePath(string written, Location at, DiagnosticBag diagnostics)
    {
        var path = UrlPaths.Join(Decode(written.Trim() is ['.', '/', .. var rest] ? rest : written));
        var fault = written switch
        {
            _ when written.Contains("://", StringComparison.Ordinal) => "is a whole web address",
            _ when Template.IsMatch(written) => "holds a placeholder that cannot be filled",
            _ when written.AsSpan().ContainsAny('?', '#') => "holds a query or a fragment",
            _ when !UrlPaths.IsSafe(path) => "holds a . or .. part, a backslash or a control character",
            _ => null,
        };
        if (fault is not null)
        {
            diagnostics.Error(
                at,
                $"The path \"{written}\" {fault}.",
                "Write the path from the site's root, as in /2026/hello/."
            );
            return null;
        }

        return path.EndsWith("/index.html", StringComparison.OrdinalIgnoreCase)
            ? UrlPaths.Join(path[..^"index.html".Length])
            : path;
    }
}
