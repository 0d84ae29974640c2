using Waymark.Audit.Versions;
using Waymark.Patterns;

namespace Waymark.Audit.Shipped;

/// <summary>The folder that replaces a module, or else <c>vendor</c>, or else the module cache.</summary>
internal sealed class GoStore(ProjectFiles files, Machine machine) : IPackageStore
{
    private string Cache =>
        field ??= Setting("GOMODCACHE")
            ?? Path.Join(Setting("GOPATH")?.Split(Path.PathSeparator)[0] ?? machine.InHome("go"), "pkg/mod");

    public bool IsManifest(string fileName) => fileName == "go.mod";

    public IEnumerable<InstalledPackage> DependenciesOf(string manifest)
    {
        var lines = files.Read(manifest, GoVersions.Parse) ?? [];
        return lines
            .Where(line => line is { Verb: "require", Words: [_, _], IsIndirect: false })
            .Select(line => Locate(Path.GetDirectoryName(manifest)!, lines, line.Words[0], line.Words[1]));
    }

    // The cache must work on a file system that ignores case.
    private static string Escape(string path) =>
        string.Concat(path.Select(c => char.IsAsciiLetterUpper(c) ? $"!{char.ToLowerInvariant(c)}" : $"{c}"));

    /// <summary>From the environment, or else from the file that <c>go env -w</c> writes.</summary>
    private string? Setting(string name)
    {
        var path = machine["GOENV"] ?? machine.InSettings("go/env");
        var lines = files.ReadText(File.Exists(path) ? Path.GetFullPath(path) : null)?.Split('\n') ?? [];
        return machine[name]
            ?? lines.LastOrDefault(line => line.StartsWith($"{name}=", StringComparison.Ordinal))?.Split('=', 2)[1];
    }

    private InstalledPackage Locate(string project, List<GoVersions.Line> lines, string module, string version)
    {
        var replacement = lines.Find(line =>
            line is { Verb: "replace", Words: [var name, var only, ..] }
            && name == module
            && (only == "=>" || only == version)
        );
        var vendored = Path.Join(project, "vendor", module);
        var folder = replacement?.Words switch
        {
            [.., "=>", var local] => Path.Combine(project, local),
            // `go mod vendor` copies only the folders that are imported, which the module's top may not be.
            _ when InstalledPackage.HasGuide(vendored) => vendored,
            [.., "=>", var other, var number] => Path.Join(Cache, Escape($"{other}@{number}")),
            _ => Path.Join(Cache, Escape($"{module}@{version}")),
        };
        return new(Ecosystem.Go, module, version, folder);
    }
}
