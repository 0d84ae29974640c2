using Waymark.Text;

namespace Waymark.Content.Docs;

/// <summary>A line of a sidebar that an author has spelled out.</summary>
/// <param name="Label">Null to use the title of what it names.</param>
/// <param name="Target">A page, a folder, or a URL; null for a group that only has a label.</param>
/// <param name="Items">What lies under it.</param>
/// <param name="Location">Where it was written.</param>
internal sealed record SidebarItem(
    LocalizedText? Label,
    string? Target,
    IReadOnlyList<SidebarItem> Items,
    Location Location
)
{
    private static readonly string[] LabelKeys = ["title", "label", "text"];
    private static readonly string[] TargetKeys = ["link", "page", "folder"];

    public bool? IsCollapsed { get; init; }

    public static List<SidebarItem> ReadAll(
        IEnumerable<DataValue> values,
        IReadOnlyList<string> languages,
        DiagnosticBag diagnostics
    ) =>
        [
            .. values
                .Where(value => !value.IsNull)
                .Select(value => Read(value, languages, diagnostics))
                .OfType<SidebarItem>(),
        ];

    private static SidebarItem? Read(DataValue value, IReadOnlyList<string> languages, DiagnosticBag diagnostics)
    {
        switch (value)
        {
            case DataScalar target:
                return new(null, target.Text.Trim(), [], value.Location);
            case DataMap { Fields: [{ Value: DataList items } group] } when group.Key != "items":
                return new(new(group.Key), null, ReadAll(items.Items, languages, diagnostics), value.Location);
            case DataMap { Fields: [{ Value: DataScalar target } link] } when !TargetKeys.Contains(link.Key):
                return new(new(link.Key), target.Text.Trim(), [], value.Location);
            case DataMap map:
                return ReadKeys(new(map, diagnostics), languages);
            default:
                diagnostics.Error(
                    value.Location,
                    "An item of the sidebar cannot be a bare list.",
                    "Give the group a label, as in `- Guides: [install, usage]`."
                );
                return null;
        }
    }

    private static SidebarItem? ReadKeys(FieldReader keys, IReadOnlyList<string> languages)
    {
        var label = LabelKeys.Select(key => keys.Localized(key, languages)).OfType<LocalizedText>().LastOrDefault();
        var target = TargetKeys.Select(keys.Text).OfType<string>().LastOrDefault();
        var item = new SidebarItem(
            label,
            target?.Trim(),
            ReadAll(keys.Items("items"), languages, keys.Diagnostics),
            keys.Map.Location
        )
        {
            IsCollapsed = keys.Boolean("collapsed"),
        };
        keys.RejectUnknownKeys();
        if (label is null && target is null)
        {
            keys.Diagnostics.Error(
                item.Location,
                "This item of the sidebar has neither a title nor a link.",
                "Add `title:` or `link:`."
            );
            return null;
        }

        return item;
    }
}
