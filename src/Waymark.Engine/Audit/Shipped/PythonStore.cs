using Waymark.Audit.Versions;
using Waymark.Patterns;
using Waymark.Patterns.Feeds;

namespace Waymark.Audit.Shipped;

/// <summary>The nearest virtual environment at or above a project, or else the one that is active.</summary>
internal sealed class PythonStore(ProjectFiles files, Machine machine) : IPackageStore
{
    private readonly PythonVersions _versions = new(files);
    private readonly PythonRequirements _requirements = new(files);

    public bool IsManifest(string fileName) => _versions.IsManifest(fileName);

    public IEnumerable<InstalledPackage> DependenciesOf(string manifest)
    {
        if (EnvironmentOf(Path.GetDirectoryName(manifest)!) is not { } environment)
        {
            return [];
        }

        var split = files.In(Path.Join(Path.GetDirectoryName(manifest), "requirements"));
        var direct = split
            .Where(path => Path.GetExtension(path) == ".txt")
            .Prepend(manifest)
            .SelectMany(_requirements.In)
            .Where(requirement => requirement.Kind != RequirementKind.Constraint)
            .Select(requirement => requirement.Name)
            .ToHashSet();
        return from each in VirtualEnvironments.DistributionsIn(environment)
            where direct.Contains(each.Name)
            from folder in ImportFolders(each.Metadata, each.Name)
            let site = Path.GetDirectoryName(each.Metadata)
            select new InstalledPackage(Ecosystem.Pypi, each.Name, each.Version, Path.Join(site, folder));
    }

    private string? EnvironmentOf(string project) =>
        new VirtualEnvironments(files).Of(project) ?? machine["VIRTUAL_ENV"] ?? machine["CONDA_PREFIX"];

    // An import package may be named unlike its distribution, so the list of installed files decides.
    private IEnumerable<string> ImportFolders(string metadata, string name)
    {
        if (files.ReadText(files.Find(metadata, "RECORD")) is not { } record)
        {
            return [name.Replace('-', '_')];
        }

        return record
            .Split('\n')
            .Select(line => line.Split(',')[0])
            .Where(path => path.EndsWith($"/{PackageFeed.FileName}", StringComparison.Ordinal))
            .OrderBy(path => path.Length)
            .Select(path => path[..path.LastIndexOf('/')]);
    }
}
