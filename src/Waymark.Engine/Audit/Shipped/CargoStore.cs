using Waymark.Audit.Versions;
using Waymark.Patterns;
using Waymark.Text;

namespace Waymark.Audit.Shipped;

/// <summary>A crate's own <c>path</c>, or else <c>vendor</c>, or else what Cargo has fetched.</summary>
internal sealed class CargoStore(VersionFinder versions, Machine machine) : IPackageStore
{
    private const string FileName = "Cargo.toml";

    private string Home => machine["CARGO_HOME"] ?? machine.InHome(".cargo");

    private string[] Registries => field ??= Machine.FoldersIn(Path.Join(Home, "registry/src"));

    private string[] Checkouts =>
        field ??= [.. Machine.FoldersIn(Path.Join(Home, "git/checkouts")).SelectMany(repo => Machine.FoldersIn(repo))];

    public bool IsManifest(string fileName) => fileName == FileName;

    public IEnumerable<InstalledPackage> DependenciesOf(string manifest)
    {
        var folder = Path.GetDirectoryName(manifest)!;
        var root = versions.Files.Upwards(folder).FirstOrDefault(above => Read(above).At("workspace") is not null)
            ?? folder;
        var crate = Read(folder);
        return from table in crate.FieldsAt("target").Select(platform => platform.Value).Prepend(crate)
            from section in CargoVersions.Sections
            from listed in table.FieldsAt(section)
            let inherits = listed.Value.TextAt("workspace") == "true"
            let entry = inherits ? Read(root).At("workspace", "dependencies", listed.Key) : listed.Value
            let name = entry.TextAt("package") ?? listed.Key
            let version = versions.Find(folder, new(name) { Ecosystem = Ecosystem.Cargo }).Number ?? ""
            from place in entry.TextAt("path") is { } path
                ? [Path.Combine(inherits ? root : folder, path)]
                : Unpacked(root, name, version)
            select new InstalledPackage(Ecosystem.Cargo, name, version, place);
    }

    private string[] Unpacked(string root, string name, string version) =>
        [
            Path.Join(root, "vendor", $"{name}-{version}"),
            Path.Join(root, "vendor", name),
            .. Registries.Select(registry => Path.Join(registry, $"{name}-{version}")),
            .. CheckedOut(root, name),
        ];

    // A checkout is named by the start of its commit, and the crate may lie at its top or in a workspace's usual place.
    private IEnumerable<string> CheckedOut(string root, string name) =>
        from entry in versions
            .Files.ReadMap(versions.Files.Find(root, "Cargo.lock"), DataFormat.Toml)
            .ItemsAt("package")
        where entry.TextAt("name") == name
        let commit = entry.TextAt("source")?.Split('#').ElementAtOrDefault(1) ?? ""
        from checkout in Checkouts
        where commit.StartsWith(Path.GetFileName(checkout), StringComparison.Ordinal)
        from folder in new[] { Path.Join(checkout, name), Path.Join(checkout, "crates", name), checkout }
        select folder;

    private DataMap? Read(string folder) =>
        versions.Files.ReadMap(versions.Files.Find(folder, FileName), DataFormat.Toml);
}
