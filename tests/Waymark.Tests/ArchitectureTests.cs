using System.Text.RegularExpressions;

namespace Waymark.Tests;

public partial class ArchitectureTests
{
    private static readonly string[] Folders =
    [
        "Text",
        "Settings",
        "Routing",
        "Content",
        "Patterns",
        "Audit",
        "Drafting",
        "Pages",
        "Publishing",
        "Hosting",
        "Editors",
        "Theme",
    ];
    private static readonly string Engine = Repo.PathOf("src/Waymark.Engine");

    [Fact]
    public void Every_folder_has_its_place_in_the_order() =>
        Assert.Empty(Directory.GetDirectories(Engine).Select(Path.GetFileName).Except([.. Folders, "bin", "obj"]));

    [Fact]
    public void A_folder_uses_only_those_above_it()
    {
        var sources = Folders
            .Where(folder => Directory.Exists(Path.Join(Engine, folder)))
            .SelectMany(
                folder => Directory.GetFiles(Path.Join(Engine, folder), "*.cs", SearchOption.AllDirectories),
                (folder, file) => (Folder: folder, File: file, Code: Code(file))
            )
            .ToList();

        // Public types share the namespace Waymark and need no `using`, so they are found by name.
        var rootTypes = sources
            .Where(source => source.Code.Contains("namespace Waymark;"))
            .SelectMany(
                source => TypeDeclaration.Matches(source.Code),
                (source, type) => (Name: type.Groups[1].Value, source.Folder)
            )
            .DistinctBy(type => type.Name)
            .ToDictionary(type => type.Name, type => type.Folder);

        var breaches =
            from source in sources
            let allowed = source.Folder == "Audit"
                ? ["Text", "Patterns", "Audit"]
                : Folders[..(Array.IndexOf(Folders, source.Folder) + 1)]
            from used in FolderReference
                .Matches(source.Code)
                .Select(match => match.Groups[1].Value)
                .Concat(TypeName.Matches(source.Code).Select(match => rootTypes.GetValueOrDefault(match.Value)))
            where Folders.Contains(used) && !allowed.Contains(used)
            select $"{Path.GetRelativePath(Engine, source.File)} uses {used}";

        Assert.NotEmpty(sources);
        Assert.Empty(breaches.Distinct());
        Assert.Empty(
            sources
                .Where(source => source.Folder is "Audit" or "Routing" && source.Code.Contains("Microsoft.AspNetCore"))
                .Select(source => source.File)
        );
    }

    [GeneratedRegex(@"\bWaymark\.(\w+)")]
    private static partial Regex FolderReference { get; }

    [GeneratedRegex(
        @"^(?:public|internal) (?:\w+ )*(?:class|interface|enum|struct|record) (\w+)",
        RegexOptions.Multiline
    )]
    private static partial Regex TypeDeclaration { get; }

    [GeneratedRegex(@"(?<!\.)\b[A-Z]\w+")]
    private static partial Regex TypeName { get; }

    [GeneratedRegex("""//.*|"(?:[^"\\\n]|\\.)*["]""")]
    private static partial Regex CommentOrString { get; }

    private static string Code(string file) => CommentOrString.Replace(File.ReadAllText(file), " ");
}
