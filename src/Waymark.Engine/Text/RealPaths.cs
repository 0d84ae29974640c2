namespace Waymark.Text;

/// <summary>Answers where a path really leads, for code that must stay inside one folder.</summary>
internal static class RealPaths
{
    // The same bound as Linux puts on a chain of links.
    private const int MostLinks = 40;

    private static readonly StringComparison Comparison = OperatingSystem.IsLinux()
        ? StringComparison.Ordinal
        : StringComparison.OrdinalIgnoreCase;

    /// <summary>
    /// The absolute path with every link in it followed. Parts that do not exist are kept as written.
    /// </summary>
    public static string Resolve(string path)
    {
        var absolute = Path.Combine(Environment.CurrentDirectory, path);

        // On Windows \src and C:src are rooted, yet depend on the current drive or folder.
        absolute = Path.IsPathFullyQualified(absolute) ? absolute : Path.GetFullPath(absolute);
        var resolved = Path.GetPathRoot(absolute)!;
        var pending = new Stack<string>(PartsLastFirst(absolute));
        var links = 0;
        while (pending.TryPop(out var part))
        {
            var next = part == ".." ? Path.GetDirectoryName(resolved) ?? resolved : Path.Join(resolved, part);
            if (links < MostLinks && TargetOf(next) is { } target)
            {
                links++;
                resolved = Path.IsPathRooted(target) ? Path.GetPathRoot(target)! : resolved;
                foreach (var targetPart in PartsLastFirst(target))
                {
                    pending.Push(targetPart);
                }
            }
            else
            {
                resolved = next;
            }
        }

        return resolved;
    }

    /// <summary>Whether a resolved path is a resolved folder, or lies under it.</summary>
    public static bool IsWithin(string path, string folder) =>
        path.StartsWith(folder, Comparison)
        && (
            path.Length == folder.Length
            || Path.EndsInDirectorySeparator(folder)
            || path[folder.Length] == Path.DirectorySeparatorChar
        );

    private static string? TargetOf(string path)
    {
        try
        {
            return new FileInfo(path).LinkTarget;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return null;
        }
    }

    private static IEnumerable<string> PartsLastFirst(string path) =>
        path[Path.GetPathRoot(path.AsSpan()).Length..]
            .Split([Path.DirectorySeparatorChar, Path.AltDirectorySeparatorChar], StringSplitOptions.RemoveEmptyEntries)
            .Where(part => part != ".")
            .Reverse();
}
