using System.Text.RegularExpressions;
using Waymark.Text;

namespace Waymark.Content.Docs;

/// <summary>
/// The sidebar of docs that come from MkDocs: the <c>nav</c> of the <c>mkdocs.yml</c> beside their folder.
/// </summary>
internal static partial class MkDocsNav
{
    public static IReadOnlyList<SidebarItem> Read(DiskFolder folder, DiagnosticBag diagnostics)
    {
        var path = folder.Resolve(EntryPlace.Root, "../mkdocs.yml");
        var file = new FileInfo(folder.PathOnDisk(path));
        if (!file.Exists || folder.ReadText(new(path, file.Length, default), new()) is not { } text)
        {
            return [];
        }

        var itsFolder = DocsDir.Match(text) is { Success: true } named ? named.Groups[1].Value : "docs";
        if (
            folder.Resolve(EntryPlace.Root, $"../{itsFolder}") != EntryPlace.Root
            || Nav.Match(text) is not { Success: true } nav
        )
        {
            return [];
        }

        // The rest of the file has tags for Python, so only this key is parsed.
        var faults = new DiagnosticBag();
        var line = text.AsSpan(0, nav.Index).Count('\n') + 1;
        var keys = DataParser.ParseMap(nav.Value, DataFormat.Yaml, folder.NameOf(path), faults, line);
        var items = SidebarItem.ReadAll((keys?["nav"] as DataList)?.Items ?? [], [], faults);
        diagnostics.AddRange(faults.Items.Select(fault => fault.AsWarning("The sidebar follows the folders instead.")));
        return faults.HasErrors ? [] : items;
    }

    [GeneratedRegex(@"^nav:.*(\n([ \t#-].*)?)*", RegexOptions.Multiline)]
    private static partial Regex Nav { get; }

    [GeneratedRegex("""^docs_dir: *["']?([\w./-]+)""", RegexOptions.Multiline)]
    private static partial Regex DocsDir { get; }
}
