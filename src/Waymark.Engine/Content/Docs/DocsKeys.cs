using Waymark.Text;

namespace Waymark.Content.Docs;

/// <summary>What a page of a manual says about itself, in the words of any of the docs generators.</summary>
internal sealed record DocsKeys
{
    private static readonly string[] OrderKeys = ["order", "sidebar_position", "weight", "nav_order"];

    /// <summary>The collection that is its manual; empty where the whole site is.</summary>
    public required string Manual { get; init; }

    public decimal? Order { get; init; }

    /// <summary>What the sidebar calls it, if not by its title.</summary>
    public string? Label { get; init; }

    /// <summary>Whether the group that it heads starts folded; null to leave that to the sidebar's size.</summary>
    public bool? IsCollapsed { get; init; }

    public bool IsInSidebar { get; init; }

    /// <summary>Whether it takes the whole width, with no sidebar, outline or neighbours.</summary>
    public bool IsSplash { get; init; }

    public bool HasOutline { get; init; }

    public bool HasEditLink { get; init; }

    public Hero? Hero { get; init; }

    /// <summary>Whether it lists its manual's pages for the sidebar, and is not one of them.</summary>
    public bool IsSummary { get; init; }

    /// <summary>The first-level heading that was taken out of its body, which may differ from its title.</summary>
    public TitleHeading? Heading { get; init; }

    public static DocsKeys Read(FieldReader fields, EntryPlace place)
    {
        var sidebar = Lenient.Keys(fields.Value("sidebar"));
        var hero = Hero.Read(fields);
        var isNotFoundPage = place is { Leaf: "404", Folder: "", Collection: Entry.PagesCollection };
        var isHidden =
            sidebar.Flag("hidden") == true || fields.Flag("nav_exclude") == true || fields.Flag("toc_hide") == true;
        var hasWideLayout =
            fields.Words("template") == "splash" || (fields.Words("layout") == "home" && hero is not null);
        return new()
        {
            Manual = place.Manual!,
            Order = OrderIn(sidebar, "order")
                ?? OrderKeys.Select(key => OrderIn(fields, key)).FirstOrDefault(order => order is not null),
            Label = sidebar.Words("label") ?? fields.Words("sidebar_label") ?? fields.Words("linkTitle"),
            IsCollapsed = sidebar.Flag("collapsed") ?? fields.Flag("collapsed"),
            IsInSidebar = !isHidden && !isNotFoundPage,
            IsSplash = hasWideLayout || fields.Flag("home") == true || (hero is not null && place.IsHome),
            HasOutline =
                fields.Flag("outline") != false
                && fields.Flag("tableOfContents") != false
                && fields.Flag("hide_table_of_contents") != true,
            HasEditLink = fields.Flag("edit_url") != false && fields.Flag("editLink") != false,
            Hero = hero,
        };
    }

    private static decimal? OrderIn(FieldReader fields, string key)
    {
        if (fields.Value(key) is not { } written)
        {
            return null;
        }

        var order = (written as DataScalar)?.AsNumber();
        if (order is null)
        {
            fields.Diagnostics.Warning(
                written.Location,
                $"\"{key}\" is {written.Description}, so it does not place the page in the sidebar.",
                $"Write a number, as in `{key}: 2`."
            );
        }

        return order;
    }
}

/// <summary>Reads keys that other generators also use, in other shapes, so that a strange value is no fault.</summary>
internal static class Lenient
{
    public static FieldReader Keys(DataValue? value) => new(value as DataMap ?? DataMap.Empty(""), new());

    public static bool? Flag(this FieldReader fields, string key) => (fields.Value(key) as DataScalar)?.AsBoolean();

    public static string? Words(this FieldReader fields, string key) =>
        fields.Value(key) is DataScalar { Kind: not ScalarKind.Boolean } text
        && text.Text.Trim() is { Length: > 0 } words
            ? words
            : null;
}
