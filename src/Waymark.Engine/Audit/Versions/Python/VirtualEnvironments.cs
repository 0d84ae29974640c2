using System.Collections.Concurrent;
using Waymark.Audit.Shipped;

namespace Waymark.Audit.Versions;

/// <summary>An installed distribution, with its normalised name and its <c>.dist-info</c> folder.</summary>
internal sealed record Distribution(string Name, string Version, string Metadata);

/// <summary>Finds a Python project's own virtual environment, and what is installed in one.</summary>
internal sealed class VirtualEnvironments(ProjectFiles files)
{
    private const string Suffix = ".dist-info";

    private readonly ConcurrentDictionary<string, List<Distribution>> _installed = new();

    public static IEnumerable<Distribution> DistributionsIn(string environment) =>
        from lib in Machine.FoldersIn(Path.Join(environment, "lib"), "py*").Append(Path.Join(environment, "Lib"))
        from metadata in Machine.FoldersIn(Path.Join(lib, "site-packages"), $"*{Suffix}")
        let id = Path.GetFileName(metadata)[..^Suffix.Length].Split('-', 2)
        select new Distribution(Requirement.Normalise(id[0]), id[^1], metadata);

    /// <summary>The nearest one at or above a project.</summary>
    public string? Of(string project) =>
        files
            .Upwards(project)
            .SelectMany(folder => Machine.FoldersIn(folder).OrderBy(child => Path.GetFileName(child) != ".venv"))
            .FirstOrDefault(folder => File.Exists(Path.Join(folder, "pyvenv.cfg")));

    public Distribution? Find(string project, string name) =>
        _installed
            .GetOrAdd(project, _ => Of(project) is { } environment ? [.. DistributionsIn(environment)] : [])
            .Find(each => each.Name == name);
}
