using System.Collections.Concurrent;
using Waymark.Patterns;
using Waymark.Text;

namespace Waymark.Audit.Versions;

/// <summary>
/// Finds a PyPI package's version: from a lock file, or else from what the folder's manifests ask for.
/// </summary>
internal sealed class PythonVersions(ProjectFiles files) : IEcosystem
{
    private static readonly string[] ProjectNames = ["pyproject.toml", "Pipfile", "setup.py", "setup.cfg"];
    private static readonly string[] LockNames = ["uv.lock", "poetry.lock", "pdm.lock", "pylock.toml"];

    private readonly PythonRequirements _reader = new(files);
    private readonly VirtualEnvironments _environments = new(files);
    private readonly ConcurrentDictionary<string, List<Requirement>> _requirements = new();

    public bool IsManifest(string fileName) =>
        ProjectNames.Contains(fileName) || PythonRequirements.IsRequirementsFile(fileName);

    public PackageUse Find(string directory, string name)
    {
        // A list for the tests, or a file of tools' settings, only adds to the project above it.
        PackageUse? nearest = null;
        foreach (var paths in files.NearestManifests(directory, IsManifest))
        {
            var path = files.FindAny(Path.GetDirectoryName(paths[0])!, [.. ProjectNames, "requirements.txt"])
                ?? paths[0];
            var isToml = path.EndsWith(".toml", StringComparison.Ordinal);
            var project = isToml ? files.ReadMap(path, DataFormat.Toml) : null;
            if (isToml && project is null)
            {
                return files.Use(UseKind.Unknown, path);
            }

            var requirements = _requirements.GetOrAdd(path, _ => ReadAll(paths));
            var use = Judge(path, project, requirements, Requirement.Normalise(name));
            var isSilent = use.Kind == UseKind.NotUsed || use is { Version: null, Source: null };
            if (!isSilent || FieldOf(project, "name") is not null)
            {
                return use;
            }

            nearest ??= use;
        }

        return nearest ?? PackageUse.NoManifest;
    }

    private static string? FieldOf(DataMap? project, string key) =>
        project.TextAt("project", key) ?? project.TextAt("tool", "poetry", key);

    private static bool IsNamed(string? text, string name) => text is not null && Requirement.Normalise(text) == name;

    // Only a project that is published has classifiers, unless it has the one that forbids that.
    private static bool IsLibrary(DataMap? project)
    {
        var classifiers = project
            .ItemsAt("project", "classifiers")
            .Concat(project.ItemsAt("tool", "poetry", "classifiers"))
            .ToList();
        return classifiers.Count > 0
            && !classifiers.Exists(each => each.TextAt()?.StartsWith("Private", StringComparison.Ordinal) == true);
    }

    private static Semver.SemVersion? LowestOf(Requirement requirement) =>
        new Constraint(Ecosystem.Pypi, requirement.Range.Value).Lowest;

    /// <summary>Those that hold together give the highest of their floors, and alternatives the lowest.</summary>
    private static Setting? Strictest(List<Requirement> naming)
    {
        var main = naming.FindAll(each => each.Kind == RequirementKind.Main);
        var optional = naming.FindAll(each => each.Kind == RequirementKind.Optional);
        if (main.Count + optional.Count == 0)
        {
            return null;
        }

        var binding = naming.FindAll(each => each.Kind != RequirementKind.Optional);
        var alternatives = main.Count > 0 ? binding.FindAll(each => each.HasMarker) : optional;
        var weakest = alternatives.OrderBy(each => LowestOf(each) is null).ThenBy(LowestOf, PackageUse.Order).Take(1);
        return binding.Where(each => !each.HasMarker).Concat(weakest).MaxBy(LowestOf, PackageUse.Order)!.Range;
    }

    private List<Requirement> ReadAll(List<string> paths)
    {
        var split = files.In(Path.Join(Path.GetDirectoryName(paths[0]), "requirements"));
        return [.. paths.Concat(split.Where(path => Path.GetExtension(path) == ".txt")).SelectMany(_reader.In)];
    }

    private PackageUse Judge(string path, DataMap? project, List<Requirement> requirements, string name)
    {
        var manifest = new Manifest(files, Ecosystem.Pypi, path);
        var folder = Path.GetDirectoryName(path)!;
        var naming = requirements.FindAll(each => each.Name == name);
        var asked = Strictest(naming);
        if (name == "python")
        {
            asked ??= PinnedPython(folder);
            return asked is null ? manifest.Unknown : manifest.LowestOf(asked);
        }

        if (IsNamed(FieldOf(project, "name"), name))
        {
            return manifest.Exactly(new(FieldOf(project, "version") ?? "", path));
        }

        var locked = Locked(folder, name) ?? (asked is null ? null : LockedInWorkspace(folder, project, name));
        if (asked is null && locked is null)
        {
            // Such a list is made by a program, which the audit does not run.
            var isComputed =
                project.ItemsAt("project", "dynamic").Any(key => key.TextAt() == "dependencies")
                || files.Find(folder, "setup.py") is not null;
            return isComputed && requirements.TrueForAll(each => each.Name == "python")
                ? manifest.Unknown
                : manifest.NotUsed;
        }

        var published = IsLibrary(project)
            ? Strictest(naming.FindAll(each => each.Range.File == path && each.Kind == RequirementKind.Main))
            : null;

        // A requirements file beside a library only pins what its developers install.
        if (published is not null && new Constraint(Ecosystem.Pypi, asked!.Value).Exact is { } exact)
        {
            locked ??= asked with { Value = exact };
        }

        locked ??= Installed(folder, name, asked!);
        return manifest.Resolve(name, published ?? asked, locked, isLibrary: published is not null);
    }

    /// <summary>What the project's own virtual environment has, if the range is open and allows it.</summary>
    private Setting? Installed(string folder, string name, Setting asked)
    {
        var constraint = new Constraint(Ecosystem.Pypi, asked.Value);
        if (constraint.Exact is not null || _environments.Find(folder, name) is not { } installed)
        {
            return null;
        }

        var version = VersionSpelling.Parse(Ecosystem.Pypi, installed.Version);
        return version is null || constraint.Excludes(version) ? null : new(installed.Version, installed.Metadata);
    }

    private Setting? PinnedPython(string folder)
    {
        var path = files.Find(folder, ".python-version");
        return files.ReadText(path) is { } text ? new(text.Split('\n')[0].Trim(), path!) : null;
    }

    private Setting? Locked(string folder, string name)
    {
        if (files.FindAny(folder, LockNames) is { } path)
        {
            return LockedIn(path, name);
        }

        var pipenv = files.Find(folder, "Pipfile.lock");
        var map = files.ReadMap(pipenv, DataFormat.Json);
        var entry = map.FieldsAt("default")
            .Concat(map.FieldsAt("develop"))
            .FirstOrDefault(field => IsNamed(field.Key, name));
        return entry.Value.TextAt("version") is { } version ? new(version.TrimStart('='), pipenv!) : null;
    }

    /// <summary>A member of one of uv's workspaces is itself an entry in the lock file above it.</summary>
    private Setting? LockedInWorkspace(string folder, DataMap? project, string name)
    {
        var path = files.FindUpwards(folder, "uv.lock");
        var own = Requirement.Normalise(FieldOf(project, "name") ?? "");
        var isMember = files
            .ReadMap(path, DataFormat.Toml)
            .ItemsAt("manifest", "members")
            .Any(each => IsNamed(each.TextAt(), own));
        return isMember ? LockedIn(path!, name) : null;
    }

    /// <summary>A package may be locked at one version for each version of Python, and the lowest counts.</summary>
    private Setting? LockedIn(string path, string name)
    {
        var map = files.ReadMap(path, DataFormat.Toml);

        // waymark-ignore linq-min-by -- an unknown version must win, and MinBy passes over null
        return map.ItemsAt("package")
            .Concat(map.ItemsAt("packages"))
            .Where(entry => IsNamed(entry.TextAt("name"), name))
            .Select(entry => new Setting(entry.TextAt("version") ?? "", path))
            .OrderBy(locked => VersionSpelling.Parse(Ecosystem.Pypi, locked.Value), PackageUse.Order)
            .FirstOrDefault();
    }
}
