using Semver;
using Waymark.Audit.Versions;
using Waymark.Patterns;
using Waymark.Text;

namespace Waymark.Audit.Planning;

/// <summary>How to raise one package: a command for its manifest's folder, and what is left to the user.</summary>
internal sealed record Installation(string Command, string? Note = null);

/// <summary>
/// Knows the package managers other than npm's and .NET's. Where a command would list a package in a second place, or
/// undo a version that is shared, the manifest is left to the user.
/// </summary>
/// <param name="files">Reads the repo.</param>
/// <param name="manifest">Its absolute path.</param>
/// <param name="release">What to install.</param>
/// <param name="isPinned">Whether the user asked for this minor release, and not for the newest of its major.</param>
internal sealed class Installers(ProjectFiles files, string manifest, Release release, bool isPinned)
{
    private string Folder => Path.GetDirectoryName(manifest)!;

    private string Name => release.Package.RealName;

    private SemVersion Version => release.Version;

    private string Number => VersionSpelling.Write(Version);

    /// <summary>Cargo and Composer spell ranges as npm does.</summary>
    private string CaretRange => (isPinned ? "~" : "^") + Number;

    /// <param name="source">The file that the user should edit, as a plan names it.</param>
    public Installation For(string source)
    {
        var byHand = $"First raise {Name} to {Number} in {source}, or wherever its version is set.";
        return release.Package.Ecosystem switch
        {
            Ecosystem.Go => Go(),
            Ecosystem.Cargo => Cargo() ?? new("cargo fetch", byHand),
            Ecosystem.Composer => Composer(),
            Ecosystem.Pypi => Python(byHand),
            Ecosystem.Gem => new(Shell.Join("bundle", "update", "--conservative", Shell.AsPath(Name)), byHand),
            _ => new(JavaBuild(), byHand),
        };
    }

    private Installation Go()
    {
        var stem = GoVersions.WithoutMajor(Name);
        var module = stem switch
        {
            _ when stem.StartsWith("gopkg.in/", StringComparison.Ordinal) => $"{stem}.v{Version.Major}",
            _ when Version.Major >= 2 => $"{stem}/v{Version.Major}",
            _ => stem,
        };
        var query = UpgradePath.IsMajor(Version) ? $"v{Version.Major}" : $"v{Number}";
        var isListed = files.Read(manifest, GoVersions.Parse)?.Exists(line => line.Words[0] == module) == true;
        return new(
            Shell.Join("go", "get", Shell.AsPath($"{module}@{query}")),
            isListed ? null : $"A major is a module of its own: change the imports to {module}, and run `go mod tidy`."
        );
    }

    private Installation? Cargo()
    {
        var crate = files.ReadMap(manifest, DataFormat.Toml);
        var listed = CargoVersions.Sections.Where(section => crate.At(section, Name) is not null).ToList();
        var hasOtherPlace = crate.FieldsAt("target").Any(platform => Lists(platform.Value));
        if (listed is not [var only] || hasOtherPlace || !IsPlain(crate.At(only, Name)))
        {
            return null;
        }

        string[] flag = only == "dependencies" ? [] : [$"--{only.Split('-')[0]}"];
        return new(Shell.Join(["cargo", "add", .. flag, Shell.AsPath($"{Name}@{CaretRange}")]));

        bool Lists(DataValue table) => CargoVersions.Sections.Any(section => table.At(section, Name) is not null);

        static bool IsPlain(DataValue? entry) =>
            !entry.FieldsAt().Any(field => field.Key is "workspace" or "path" or "git" or "package" or "registry");
    }

    private Installation Composer()
    {
        var map = files.ReadMap(manifest, DataFormat.Json);
        var isDev = map.FieldsAt("require-dev").Any(each => each.Key.Equals(Name, StringComparison.OrdinalIgnoreCase));
        string[] flag = isDev ? ["--dev"] : [];
        var package = Shell.AsPath($"{Name}:{CaretRange}");
        return new(Shell.Join(["composer", "require", .. flag, "--with-all-dependencies", package]));
    }

    // A requirement may have extras and markers, and lie in several groups, all of which `add` would have to repeat.
    private Installation Python(string byHand)
    {
        var name = Shell.AsPath(Name);
        var project = files.ReadMap(files.Find(Folder, "pyproject.toml"), DataFormat.Toml);
        var isPoetry = Has("poetry.lock") || project.At("tool", "poetry") is not null;
        var command = Path.GetFileName(manifest) switch
        {
            _ when files.FindUpwards(Folder, "uv.lock") is not null => Shell.Join("uv", "sync", "-P", name),
            _ when Has("pdm.lock") => Shell.Join("pdm", "update", name),
            _ when isPoetry => Shell.Join("poetry", "update", name),
            _ when Has("Pipfile") => Shell.Join("pipenv", "update", name),
            _ when Has("requirements.in") => $"{Shell.Join("pip-compile", "-P", name)} && pip-sync",
            _ when Has("requirements.txt") => "pip install -r requirements.txt",
            "pyproject.toml" or "setup.py" or "setup.cfg" => "pip install -e .",
            var list => Shell.Join("pip", "install", "-r", Shell.AsPath(list)),
        };
        return new(command, byHand);
    }

    private string JavaBuild()
    {
        var (tool, wrapper, goal) = Has("pom.xml") ? ("mvn", "mvnw", "compile") : ("gradle", "gradlew", "classes");
        var found = files.FindUpwards(Folder, wrapper);
        var program = found is null ? tool : $"./{ProjectFiles.Relative(Folder, found)}";
        string[] locks = Has("gradle.lockfile") ? ["--update-locks", Name] : [];
        return Shell.Join([program, goal, .. locks]);
    }

    private bool Has(string file) => files.Find(Folder, file) is not null;
}
