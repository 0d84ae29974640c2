using System.Text.RegularExpressions;
using Waymark.Patterns;
using Waymark.Text;

namespace Waymark.Drafting.Python;

/// <summary>Finds the name, the version and the modules of a wheel, a source tree or an installed package.</summary>
internal static partial class PythonLayout
{
    private const string Initializer = "__init__.py";
    private static readonly string[] Markers = ["pyproject.toml", "setup.py", "setup.cfg", "PKG-INFO", Initializer];

    [GeneratedRegex(
        @"^(?<key>Name|Version)[ \t]*[:=][ \t]*(?<value>[\w.!+-]+)[ \t]*$",
        RegexOptions.Multiline | RegexOptions.IgnoreCase
    )]
    private static partial Regex Header { get; }

    [GeneratedRegex(
        """^(?:__version__|VERSION|version)\b[^'"\n(]*=[ \t]*['"](?<version>\d[^'"\n]*)['"]""",
        RegexOptions.Multiline
    )]
    private static partial Regex VersionInSource { get; }

    [GeneratedRegex(@"-v?(?<version>\d+(?:\.\w+)+?)(?:\.tar\.gz|\.tgz|\.zip|\.dist-info|\.egg-info)?\z")]
    private static partial Regex VersionInName { get; }

    [GeneratedRegex(@"\A(?<module>[\w/]+?)(?:/__init__)?(?:\.pyi?|(?:\.[\w-]+)?\.(?:so|pyd))\z")]
    private static partial Regex ModuleFile { get; }

    [GeneratedRegex("[-_.]+")]
    private static partial Regex Separators { get; }

    public static bool Describes(PackageFiles files) =>
        (Markers.Any(files.Has) || files.EndingWith(".dist-info/METADATA").Any()) && files.EndingWith(".py").Any();

    /// <summary>The file of each module. Source comes before a stub, and that before a compiled module.</summary>
    public static Dictionary<string, string> Modules(PackageFiles files)
    {
        var isPackage = files.Has(Initializer);
        var hasSourceFolder = files.EndingWith(".py").Any(path => path.StartsWith("src/", StringComparison.Ordinal));
        var root = hasSourceFolder && !isPackage && !files.Has($"src/{Initializer}") ? "src/" : "";
        var modules = new Dictionary<string, string>();
        foreach (var path in files.EndingWith(".py").Concat(files.EndingWith(".pyi")).Union(files.Paths))
        {
            var inRoot = path.StartsWith(root, StringComparison.Ordinal) ? path[root.Length..] : "";
            var match = ModuleFile.Match(isPackage ? $"{files.RootName.Split('-')[0]}/{path}" : inRoot);
            var parts = match.Groups["module"].Value.Split('/');
            if (match.Success && !IsTooling(parts[0]) && !parts.Contains("tests"))
            {
                modules.TryAdd(string.Join('.', parts), path);
            }
        }

        // Beside a source tree's packages lie scripts that are never installed.
        var packages = modules.Where(module => module.Value == $"{root}{module.Key}/{Initializer}").ToDictionary();
        var isSourceTree = packages.Count > 0 && !files.EndingWith(".dist-info/METADATA").Any();
        return modules.Where(module => !isSourceTree || packages.ContainsKey(module.Key.Split('.')[0])).ToDictionary();
    }

    public static PackageApi Identify(PackageFiles files, Dictionary<string, string> modules)
    {
        var stated = Stated(files);
        var top = modules.Keys.Select(module => module.Split('.')[0]).FirstOrDefault();
        var installed = stated.ContainsKey("name") ? null : InstallationOf(files);
        var name = stated.GetValueOrDefault("name") ?? installed?.Split('-')[0] ?? top;
        var version = stated.GetValueOrDefault("version")
            ?? FromSource(files, modules)
            ?? FromName(files.RootName)
            ?? FromName(Path.TrimEndingDirectorySeparator(files.Source))
            ?? FromName(installed ?? "");
        return PackageApi.Named(
            Ecosystem.Pypi,
            name is null ? null : Separators.Replace(name, "-").ToLowerInvariant(),
            version,
            new(files.Source),
            "Name its wheel or its sdist, or end the folder's name with the version, as in kettle-2.0.0."
        );
    }

    private static bool IsTooling(string top) =>
        top
            is "setup"
                or "conftest"
                or "noxfile"
                or "test"
                or "testing"
                or "docs"
                or "doc"
                or "examples"
                or "scripts"
                or "tools"
                or "benchmarks"
                or "build"
                or "release";

    private static Dictionary<string, string> Stated(PackageFiles files)
    {
        var stated = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        var metadata = files.EndingWith(".dist-info/METADATA").Take(1).Concat(["PKG-INFO", "setup.cfg"]);
        foreach (var header in metadata.Where(files.Has).SelectMany(path => Header.Matches(files.Text(path))))
        {
            stated.TryAdd(header.Groups["key"].Value, header.Groups["value"].Value);
        }

        var project = files.Has("pyproject.toml") ? files.Data("pyproject.toml", DataFormat.Toml) : null;
        DataValue?[] tables = [project?["project"], (project?["tool"] as DataMap)?["poetry"]];
        foreach (var field in tables.OfType<DataMap>().SelectMany(table => table.Fields))
        {
            if (field.Value is DataScalar value)
            {
                stated.TryAdd(field.Key, value.Text);
            }
        }

        return stated;
    }

    private static string? FromSource(PackageFiles files, Dictionary<string, string> modules) =>
        modules
            .Where(module =>
                module.Key.Split('.') is [_] or [_, "version" or "_version" or "__version__" or "__about__"]
            )
            .Where(module => module.Value.EndsWith(".py", StringComparison.Ordinal))
            .Select(module => VersionInSource.Match(files.Text(module.Value)))
            .FirstOrDefault(match => match.Success)
            ?.Groups["version"]
            .Value;

    private static string? FromName(string name) =>
        VersionInName.Match(name) is { Success: true } match ? match.Groups["version"].Value : null;

    /// <summary>The name of the metadata folder beside an installed package, whose own name may differ.</summary>
    private static string? InstallationOf(PackageFiles files)
    {
        var beside = new DirectoryInfo(Path.Join(files.Source, ".."));
        var folders = Directory.Exists(files.Source) ? beside.GetDirectories("*-info") : [];
        return (Array.Find(folders, IsNamesake) ?? Array.Find(folders, ListsIt))?.Name;

        bool IsNamesake(DirectoryInfo folder) =>
            folder.Name.StartsWith($"{files.RootName}-", StringComparison.OrdinalIgnoreCase);

        bool ListsIt(DirectoryInfo folder) =>
            folder
                .GetFiles()
                .Where(file => file.Name is "RECORD" or "top_level.txt")
                .SelectMany(file => File.ReadLines(file.FullName))
                .Any(line => line.Split('/')[0] == files.RootName);
    }
}
