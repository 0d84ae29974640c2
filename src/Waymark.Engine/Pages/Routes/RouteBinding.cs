using Waymark.Routing;
using Waymark.Text;

namespace Waymark.Pages;

internal enum BindingKind
{
    /// <summary>A page for each entry of a collection.</summary>
    Entries,

    /// <summary>A list of a collection's entries, perhaps in pages.</summary>
    List,

    /// <summary>A list for each term of a taxonomy.</summary>
    Terms,

    /// <summary>One page that lists a taxonomy's terms.</summary>
    TermIndex,

    Patterns,
    PatternIndex,

    /// <summary>A page for each concept of a guide's mappings.</summary>
    Mappings,
}

/// <summary>
/// What front matter ties a route to. A route with a parameter gets a page for each item; one without lists them.
/// </summary>
internal sealed record RouteBinding(
    BindingKind Kind,
    IReadOnlyList<string> Collections,
    string? Taxonomy,
    int? PageSize,
    Location Location
)
{
    public const string EveryCollection = "*";
    public const string PageParameter = "page";

    public static RouteBinding? Read(FieldReader fields, RoutePattern pattern)
    {
        var collections = fields
            .TextList("collection")
            .Select(name => name == EveryCollection ? name : Slugs.From(name))
            .ToList();
        var taxonomy = fields.Text("taxonomy");
        var pageSize = fields.Integer("paginate", min: 1);
        var isForEach = ItemParameters(pattern).Any();
        if (fields.Boolean("patterns") == true)
        {
            var kind = isForEach ? BindingKind.Patterns : BindingKind.PatternIndex;
            return new(kind, [], null, null, fields.LocationOf("patterns"));
        }

        // Any other value is the route's own data.
        if (
            isForEach
            && fields.Value("mappings") is DataScalar { Kind: ScalarKind.Boolean } flag
            && flag.AsBoolean() == true
        )
        {
            return new(BindingKind.Mappings, [], null, null, flag.Location);
        }

        if (taxonomy is not null)
        {
            var kind = isForEach ? BindingKind.Terms : BindingKind.TermIndex;
            return new(kind, collections, taxonomy.Trim().ToLowerInvariant(), pageSize, fields.LocationOf("taxonomy"));
        }

        if (pageSize is not null && (collections.Count == 0 || isForEach))
        {
            fields.Diagnostics.Error(
                fields.LocationOf("paginate"),
                "Only a list can be split into pages.",
                "Add `collection:` or `taxonomy:`, and name the page number's parameter [[page]]."
            );
        }

        if (collections.Count > 0)
        {
            var kind = isForEach ? BindingKind.Entries : BindingKind.List;
            return new(kind, collections, null, pageSize, fields.LocationOf("collection"));
        }

        return null;
    }

    /// <summary>The parameters that tell one item's page from another's.</summary>
    public static IEnumerable<RouteParameter> ItemParameters(RoutePattern pattern) =>
        pattern.Parameters.Where(parameter => parameter.Name is not (Route.LanguageParameter or PageParameter));

    /// <summary>Whether both would make pages of the same things.</summary>
    public bool Overlaps(RouteBinding other) =>
        Kind == other.Kind
        && Taxonomy == other.Taxonomy
        && Kind switch
        {
            BindingKind.Entries => Collections.Intersect(other.Collections).Any(),
            BindingKind.List => Collections is [not EveryCollection] && Collections.SequenceEqual(other.Collections),
            _ => true,
        };
}
