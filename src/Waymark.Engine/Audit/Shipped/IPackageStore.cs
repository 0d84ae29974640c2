using Waymark.Patterns;
using Waymark.Patterns.Feeds;

namespace Waymark.Audit.Shipped;

/// <summary>A direct dependency, where its package manager put it.</summary>
/// <param name="Ecosystem">Whose package it is.</param>
/// <param name="Name">Its real name.</param>
/// <param name="Version">As its ecosystem spells it; empty if it has none.</param>
/// <param name="Folder">Where its guide would be.</param>
internal sealed record InstalledPackage(Ecosystem Ecosystem, string Name, string Version, string Folder)
{
    public string GuideFile => Path.Join(Folder, PackageFeed.FileName);

    public static bool HasGuide(string folder) => File.Exists(Path.Join(folder, PackageFeed.FileName));
}

/// <summary>Knows where one package manager installs packages.</summary>
internal interface IPackageStore
{
    bool IsManifest(string fileName);

    /// <summary>A manifest's installed direct dependencies. Those with no guide may be left out.</summary>
    IEnumerable<InstalledPackage> DependenciesOf(string manifest);
}

/// <summary>The user's environment, which says where the shared caches are.</summary>
internal sealed class Machine(Func<string, string?> variables)
{
    public static Machine Current { get; } = new(Environment.GetEnvironmentVariable);

    public string? this[string variable] => variables(variable) is { Length: > 0 } value ? value : null;

    /// <summary>None if the folder cannot be listed.</summary>
    public static string[] FoldersIn(string folder, string pattern = "*")
    {
        try
        {
            var options = new EnumerationOptions { AttributesToSkip = 0 };
            return Directory.Exists(folder)
                ? [.. Directory.GetDirectories(folder, pattern, options).Order(StringComparer.Ordinal)]
                : [];
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return [];
        }
    }

    /// <summary>In the folder where programs keep a user's settings.</summary>
    public string InSettings(string path)
    {
        if (OperatingSystem.IsWindows())
        {
            return Path.Join(this["APPDATA"], path);
        }

        var folder = OperatingSystem.IsMacOS() ? InHome("Library/Application Support") : this["XDG_CONFIG_HOME"];
        return Path.Join(folder ?? InHome(".config"), path);
    }

    public string InHome(string path) => Path.Join(this[OperatingSystem.IsWindows() ? "USERPROFILE" : "HOME"], path);
}
