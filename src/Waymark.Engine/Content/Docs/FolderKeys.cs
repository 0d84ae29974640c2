using Waymark.Text;

namespace Waymark.Content.Docs;

/// <summary>
/// A group's place in the sidebar, from Docusaurus's <c>_category_.json</c> or <c>_category_.yml</c>.
/// </summary>
internal sealed record FolderKeys(string? Label, decimal? Order, bool? IsCollapsed)
{
    public static bool IsFile(SourceFile file) =>
        Path.GetFileNameWithoutExtension(file.Path.AsSpan()) is "_category_"
        && DataParser.FormatOf(file.Path) is not null;

    /// <summary>By each folder's path in the content.</summary>
    public static Dictionary<string, FolderKeys> Read(
        IEnumerable<SourceFile> files,
        SourceFolder folder,
        DiagnosticBag diagnostics
    )
    {
        var folders = new Dictionary<string, FolderKeys>();
        foreach (var file in files)
        {
            var keys = new FieldReader(folder.ReadMap(file, diagnostics) ?? DataMap.Empty(file.Path), diagnostics);
            var path = Composition.Compose(Inheritance.FolderOf(file.Path))[EntryPlace.Root.Length..].TrimStart('/');
            folders[path] = new(keys.Text("label"), keys.Number("position"), keys.Boolean("collapsed"));
        }

        return folders;
    }
}
