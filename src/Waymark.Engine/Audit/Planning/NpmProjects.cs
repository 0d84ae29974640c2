using Waymark.Audit.Versions;
using Waymark.Patterns;
using Waymark.Text;

namespace Waymark.Audit.Planning;

/// <summary>Where a manifest lists a package.</summary>
/// <param name="Folder">The manifest's, from the audited folder.</param>
/// <param name="Section">Such as <c>devDependencies</c>.</param>
/// <param name="Specifier">As it is written.</param>
/// <param name="IsAlsoPeer">The manifest's users choose the version too.</param>
internal sealed record Declaration(string Folder, string Section, string Specifier, bool IsAlsoPeer);

/// <summary>Reads what a command needs to know of a repo's npm packages. Folders are from the audited one.</summary>
internal sealed class NpmProjects(string root, ProjectFiles files)
{
    private static readonly (string File, string Manager)[] Signs =
    [
        ("pnpm-lock.yaml", "pnpm"),
        ("yarn.lock", "yarn"),
        ("bun.lock", "bun"),
        ("bun.lockb", "bun"),
        ("deno.lock", "deno"),
        ("package-lock.json", "npm"),
        ("npm-shrinkwrap.json", "npm"),
        ("pnpm-workspace.yaml", "pnpm"),
        ("deno.json", "deno"),
        ("deno.jsonc", "deno"),
    ];

    /// <summary>The nearest manifest that lists a package, since a workspace may keep its tools at the top.</summary>
    public Declaration? DeclarationOf(Package package, string folder)
    {
        foreach (var directory in Upwards(folder))
        {
            var manifest = ManifestIn(directory);
            var section = NpmManifest.Sections.FirstOrDefault(name => manifest.At(name, package.RealName) is not null);
            if (section is not null)
            {
                var specifier = manifest.TextAt(section, package.RealName) ?? "";
                var isPeer = manifest.At("peerDependencies", package.RealName) is not null;
                var from = ProjectFiles.Relative(root, directory);
                return new(from == "." ? "" : from, section, specifier, isPeer);
            }
        }

        return null;
    }

    /// <summary>By the nearest <c>packageManager</c> field or lock file; npm if there is neither.</summary>
    public string ManagerOf(string folder) =>
        Upwards(folder).Select(ManagerIn).FirstOrDefault(manager => manager is not null) ?? "npm";

    public bool IsPnpmWorkspaceRoot(string folder) =>
        files.Find(files.Normalize(Path.Join(root, folder)), "pnpm-workspace.yaml") is not null;

    private IEnumerable<string> Upwards(string folder) => files.Upwards(files.Normalize(Path.Join(root, folder)));

    private DataMap? ManifestIn(string directory) =>
        files.ReadMap(files.Find(directory, NpmManifest.FileName), DataFormat.Json)
        ?? files.ReadMap(files.Find(directory, "package.yaml"), DataFormat.Yaml);

    private string? ManagerIn(string directory)
    {
        var named = ManifestIn(directory).TextAt("packageManager")?.Split('@')[0];
        if (Signs.Any(sign => sign.Manager == named))
        {
            return named;
        }

        return Signs.FirstOrDefault(sign => File.Exists(Path.Join(directory, sign.File))).Manager;
    }
}
