using Waymark.Text;

namespace Waymark.Audit.Walking;

/// <summary>A folder to audit, or one file in it.</summary>
/// <param name="Path">As the user gave it.</param>
/// <param name="Root">The folder, absolute and with links resolved.</param>
/// <param name="OnlyFile">The file's name, when the user gave a file.</param>
internal sealed record AuditTarget(string Path, string Root, string? OnlyFile)
{
    public string Path { get; init; } = WindowsPaths.Slashed(Path);

    public IgnoreScope Scope { get; } = IgnoreScope.For(Root);

    public static AuditTarget Open(string path)
    {
        var real = path.Length == 0 || path.Contains('\0', StringComparison.Ordinal) ? "" : RealPaths.Resolve(path);
        if (Directory.Exists(real))
        {
            return new(path, real, null);
        }

        if (File.Exists(real))
        {
            return new(path, System.IO.Path.GetDirectoryName(real)!, System.IO.Path.GetFileName(real));
        }

        throw new DiagnosticException(
            new Location(path),
            "There is no such folder or file.",
            "Give the path of the code to audit."
        );
    }

    /// <summary>A path in the repo as the user would type it, so that a terminal can link to it.</summary>
    public string NameOf(string relative)
    {
        if (relative.Length == 0 || relative == OnlyFile)
        {
            return Path;
        }

        var given = OnlyFile is null ? Path : System.IO.Path.GetDirectoryName(Path) ?? "";
        var folder = given.Replace(System.IO.Path.DirectorySeparatorChar, '/');
        return folder is "" or "." or "./" ? relative : $"{folder.TrimEnd('/')}/{relative}";
    }
}
