using Waymark.Audit.Versions;
using Waymark.Text;

namespace Waymark.Cli.Audit;

/// <summary>The paths given with <c>--files</c>.</summary>
internal static class ChosenFiles
{
    /// <summary>As the audit of the current folder names it. Null for a link, which no audit follows.</summary>
    public static string? NameInRepo(string path)
    {
        if (!File.Exists(path))
        {
            var cause = Directory.Exists(path)
                ? "This is a folder, and --files takes files."
                : "There is no such file.";
            throw new DiagnosticException(new Location(path), cause, "Name files of the current folder's repo.");
        }

        if (new FileInfo(path).LinkTarget is not null)
        {
            return null;
        }

        var (file, here) = (RealPaths.Resolve(path), RealPaths.Resolve("."));
        if (!RealPaths.IsWithin(file, here))
        {
            throw new DiagnosticException(
                new Location(path),
                "This file lies outside the current folder, which --files takes as the repo.",
                "Run the audit from the top of the repo."
            );
        }

        return Composition.Compose(ProjectFiles.Relative(here, file));
    }
}
