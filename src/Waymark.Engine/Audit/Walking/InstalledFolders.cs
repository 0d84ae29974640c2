namespace Waymark.Audit.Walking;

/// <summary>Knows the folders that package managers fill with other people's code, whatever they are called.</summary>
internal static class InstalledFolders
{
    /// <summary>Whether an entry of a folder shows it to be one: a virtual environment, or vendored packages.</summary>
    public static bool IsMarkedBy(string folder, string entry) =>
        entry switch
        {
            "pyvenv.cfg" or ".cargo-checksum.json" => true,
            "modules.txt" => Path.GetFileName(folder) == "vendor",
            "autoload.php" => File.Exists(Path.Join(folder, "composer", "installed.json")),
            _ => false,
        };
}
