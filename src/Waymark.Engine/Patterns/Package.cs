using System.Globalization;
using Semver;

namespace Waymark.Patterns;

internal enum Ecosystem
{
    /// <summary>Nobody said where the package comes from, so a repo that does not list it may still use it.</summary>
    Unknown,
    Npm,
    Nuget,

    /// <summary>The platform: <c>dotnet</c> is the target framework, and <c>csharp</c> the language.</summary>
    Dotnet,
    Pypi,
    Go,
    Cargo,

    /// <summary>Gradle too. A real name is <c>group:artifact</c>.</summary>
    Maven,
    Composer,
    Gem,
}

/// <summary>Something with versions that a guide follows. A guide holds one instance of each.</summary>
internal sealed class Package(string name)
{
    /// <summary>The real name of npm's toolchain.</summary>
    public const string Node = "node";

    /// <summary>Stands in where a pattern names no package, and so holds in any project.</summary>
    public static Package None { get; } = new("any");

    /// <summary>What patterns and queries call it: <c>sveltekit</c>.</summary>
    public string Name { get; } = name;

    public string Label { get; init; } = name;

    public IReadOnlyList<string> Aliases { get; init; } = [];

    public Ecosystem Ecosystem { get; init; }

    /// <summary>What manifests call it: <c>@sveltejs/kit</c>.</summary>
    public string RealName { get; init; } = name;

    /// <summary>A release's page, with <c>{version}</c>, <c>{major}</c> and <c>{minor}</c> to fill in.</summary>
    public string? ReleaseUrlTemplate { get; init; }

    public IEnumerable<string> Names =>
        Aliases.Prepend(Name).Append(RealName).Distinct(StringComparer.OrdinalIgnoreCase);

    /// <summary>What runs or compiles a project, and which no package manager installs.</summary>
    public bool IsToolchain =>
        (Ecosystem, RealName)
            is
                (Ecosystem.Dotnet, _)
                or
                (Ecosystem.Npm, Node)
                or
                (Ecosystem.Pypi, "python")
                or
                (Ecosystem.Go, "go")
                or
                (Ecosystem.Cargo, "rust")
                or
                (Ecosystem.Maven, "java")
                or
                (Ecosystem.Composer, "php")
                or
                (Ecosystem.Gem, "ruby");

    public bool IsCSharp =>
        Ecosystem == Ecosystem.Dotnet && RealName.Equals("csharp", StringComparison.OrdinalIgnoreCase);

    public bool IsCalled(string name) =>
        Name.Equals(name, StringComparison.OrdinalIgnoreCase)
        || RealName.Equals(name, StringComparison.OrdinalIgnoreCase)
        || Aliases.Contains(name, StringComparer.OrdinalIgnoreCase);

    public string? ReleaseUrl(SemVersion version) =>
        ReleaseUrlTemplate
            ?.Replace("{version}", VersionSpelling.Write(version), StringComparison.Ordinal)
            .Replace("{major}", version.Major.ToString(CultureInfo.InvariantCulture), StringComparison.Ordinal)
            .Replace("{minor}", version.Minor.ToString(CultureInfo.InvariantCulture), StringComparison.Ordinal);

    public override string ToString() => Name;
}
