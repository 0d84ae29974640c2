using Waymark.Audit.Versions;
using Waymark.Audit.Walking;
using Waymark.Patterns;

namespace Waymark.Audit.Planning;

/// <summary>Says how to make one installation, with each project's own package manager.</summary>
internal sealed class UpgradeSteps(AuditTarget target, ProjectFiles files, NpmProjects npm)
{
    private const string IfNpmRefuses =
        "npm may stop with ERESOLVE, since it holds the new versions against the peers of the locked ones that they "
        + "replace. Then repeat the command with --force, and run a plain `npm install`: a conflict that it still "
        + "reports is real, and that package needs raising too.";

    /// <param name="hop">What to install.</param>
    /// <param name="projects">Those that take it.</param>
    /// <param name="namesProjects">Whether the repo has others, from which they must be told apart.</param>
    public IEnumerable<PlanStep> For(Hop hop, IReadOnlyList<Project> projects, bool namesProjects)
    {
        var (toolchains, packages) = Split(hop.With.Prepend(hop.To));
        var steps = toolchains.Select(release => Toolchain(release, projects)).ToList();
        if (packages is [var release, .. var companions])
        {
            steps.AddRange(projects.Select(project => Install(release, companions, hop, project, namesProjects)));
        }

        var unproved = hop.Unproved.Select(minimum =>
            $"It needs {PlanWording.Name(minimum)} or later, and the project does not say which it has."
        );
        var guides = hop.Advice.Select(advice => advice.GuideUrl).OfType<string>().Distinct();
        steps[^1] = steps[^1] with
        {
            Notes = [.. steps[^1].Notes, .. unproved, .. guides.Select(url => $"The official guide: {url}")],
        };
        return steps;
    }

    private static (List<Release> Toolchains, List<Release> Packages) Split(IEnumerable<Release> releases) =>
        ([.. releases.Where(each => each.Package.IsToolchain)], [.. releases.Where(each => !each.Package.IsToolchain)]);

    private static string NpmRange(Release release, bool isPinned) =>
        release.Version switch
        {
            { IsPrerelease: true } version => version.ToString(),
            var version when UpgradePath.IsMajor(version) => PlanWording.Number(release),
            var version => (isPinned ? "~" : "^") + version,
        };

    private static string NugetRange(Release release, bool isPinned) =>
        isPinned || release.Version.IsPrerelease ? release.Version.ToString() : $"{release.Version.Major}.*";

    private static string? SaveFlag(string manager, string section) =>
        (section, manager) switch
        {
            ("dependencies", _) => null,
            ("optionalDependencies", "npm" or "pnpm") => "--save-optional",
            ("optionalDependencies", _) => "--optional",
            (_, "bun" or "deno") => "--dev",
            _ => "-D",
        };

    private PlanStep Toolchain(Release release, IReadOnlyList<Project> projects)
    {
        var step = new PlanStep(StepKind.Upgrade, $"Move to {PlanWording.Name(release)}")
        {
            To = release,
            Manifests = [.. projects.Select(project => project.Manifest)],
        };
        var sources = projects.Select(project => project.UseOf(release.Package).Source ?? project.Manifest).Distinct();
        var places = string.Join(", ", sources.Select(target.NameOf));
        var version = release.Version;
        if (release.Package.Ecosystem == Ecosystem.Npm)
        {
            var command = Shell.Join("npm", "pkg", "set", $"engines.node=>={PlanWording.Number(release)}");
            var folders = sources.Select(source => Commands.NameOf(target, Project.FolderOf(source)));
            return step with
            {
                Command = string.Join(" && ", folders.Select(folder => Shell.In(folder, command))),
                Notes = ["The command only records it. Install it here, in CI and wherever the project is deployed."],
            };
        }

        if (release.Package.Ecosystem != Ecosystem.Dotnet)
        {
            return step with
            {
                Notes = [$"Ask for {VersionSpelling.Write(version)} or later in {places}, and install it."],
            };
        }

        var note = release.Package.IsCSharp
            ? $"Set LangVersion to {version.Major} in {places}."
            : $"Set TargetFramework to net{version.Major}.{version.Minor} in {places}, and install an SDK that has it. "
                + "In a list of TargetFrameworks, the lowest counts.";
        return step with { Notes = [note] };
    }

    private PlanStep Install(Release release, List<Release> companions, Hop hop, Project project, bool namesProject)
    {
        var place = namesProject ? $" in {target.NameOf(project.Manifest)}" : "";
        var step = new PlanStep(StepKind.Upgrade, $"Upgrade to {PlanWording.Name(release)}{place}")
        {
            To = release,
            With = companions,
            Manifests = [project.Manifest],
        };
        var needs = string.Join(", ", companions.Select(PlanWording.Name));
        List<string> notes =
            companions.Count == 0 ? [] : [$"It needs at least {needs}, so they are installed with it."];
        var releases = companions.Prepend(release).ToList();
        if (release.Package.Ecosystem is not (Ecosystem.Npm or Ecosystem.Nuget or Ecosystem.Unknown))
        {
            var manifest = Path.Join(target.Root, project.Manifest);
            var ways = releases.ConvertAll(each =>
                new Installers(files, manifest, each, hop.IsPinned && each == hop.To).For(
                    target.NameOf(project.Manifest)
                )
            );
            var command = string.Join(" && ", ways.Select(way => way.Command).Distinct());
            return step with
            {
                Command = Shell.In(Commands.NameOf(target, project.Folder), command),
                Notes = [.. notes, .. ways.Select(way => way.Note).OfType<string>()],
            };
        }

        var commands = project.IsDotnet
            ? releases.Select(each => DotnetCommand(each, hop.IsPinned && each == hop.To, project))
            : NpmCommands(releases, hop, project, notes);
        return step with { Command = string.Join(" && ", commands), Notes = notes };
    }

    private string DotnetCommand(Release release, bool isPinned, Project project) =>
        Shell.Join(
            "dotnet",
            "add",
            Shell.AsPath(target.NameOf(project.Manifest)),
            "package",
            Shell.AsPath(release.Package.RealName),
            "--version",
            NugetRange(release, isPinned)
        );

    private List<string> NpmCommands(List<Release> releases, Hop hop, Project project, List<string> notes)
    {
        var added = new List<(Declaration Place, string Specifier)>();
        foreach (var release in releases)
        {
            var name = release.Package.RealName;
            var range = NpmRange(release, hop.IsPinned && release == hop.To);
            var declared = npm.DeclarationOf(release.Package, project.Folder)
                ?? new(project.Folder, "devDependencies", "", IsAlsoPeer: false);
            if (declared.IsAlsoPeer)
            {
                notes.Add(
                    $"Raise {name} to {range} in peerDependencies too: --fix keeps to what a library's users may have."
                );
            }

            if (declared.Specifier.StartsWith("catalog:", StringComparison.Ordinal))
            {
                notes.Add($"First set {name} to {range} in the workspace's catalog, where its version comes from.");
            }
            else
            {
                added.Add((declared, Shell.AsPath($"{name}@{range}")));
            }
        }

        var manager = npm.ManagerOf(project.Folder);
        var groups = added.GroupBy(each => (each.Place.Folder, Flag: SaveFlag(manager, each.Place.Section))).ToList();

        if (manager == "npm" && added.Count > 1)
        {
            notes.Add(IfNpmRefuses);
        }

        // npm refuses peers that do not fit yet, so it must get them all at once. It keeps each in its section.
        if (manager == "npm" && groups.Count > 1)
        {
            groups = [.. added.GroupBy(each => (each.Place.Folder, Flag: (string?)null))];
        }

        return groups.Count == 0
            ? [Shell.In(Commands.NameOf(target, project.Folder), $"{manager} install")]
            : groups.ConvertAll(group =>
                AddCommand(manager, group.Key.Folder, group.Key.Flag, group.Select(each => each.Specifier))
            );
    }

    private string AddCommand(string manager, string folder, string? flag, IEnumerable<string> specifiers)
    {
        List<string> words = [manager, manager == "npm" ? "install" : "add"];
        if (flag is not null)
        {
            words.Add(flag);
        }

        words.AddRange(specifiers.Select(specifier => manager == "deno" ? $"npm:{specifier}" : specifier));
        if (manager == "pnpm" && npm.IsPnpmWorkspaceRoot(folder))
        {
            words.Add("--ignore-workspace-root-check");
        }

        var place = Commands.NameOf(target, folder);
        return manager == "pnpm" && place != "."
            ? Shell.Join([.. words, "--dir", Shell.AsPath(place)])
            : Shell.In(place, Shell.Join(words));
    }
}
