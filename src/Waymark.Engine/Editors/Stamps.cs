using Waymark.Text;

namespace Waymark.Editors;

/// <summary>
/// Remembers how some files and folders were, to tell when one changes. Asking the disk works with every editor; many
/// do not watch files for a server.
/// </summary>
internal sealed class Stamps
{
    private readonly Dictionary<string, Stamp?> _stamps = [];
    private readonly DateTime _made = Now;

    public bool HaveChanged => _stamps.Any(each => each.Value != Of(each.Key));

    // waymark-ignore time-provider -- it is compared with the times of real files
    private static DateTime Now => DateTime.UtcNow;

    /// <summary>A guide's settings, and the folders and files of its patterns.</summary>
    public static IEnumerable<string> PathsOfGuide(string folder)
    {
        var disk = new DiskFolder(folder);
        var files = GuideCheck.PatternFolders.Prepend("").SelectMany(name => disk.List(name, new()));
        return files
            .Select(file => file.Path)
            .Concat(GuideCheck.PatternFolders)
            .Select(path => Path.Join(folder, path));
    }

    /// <summary>A path need not exist. One that is known already keeps its first stamp.</summary>
    public void Add(params IEnumerable<string> paths)
    {
        foreach (var path in paths.Where(path => !_stamps.ContainsKey(path)))
        {
            // A file that was written since these stamps were begun may have been read before that.
            var stamp = Of(path);
            _stamps[path] = stamp.Written >= _made && stamp.Written <= Now ? null : stamp;
        }
    }

    private static Stamp Of(string path)
    {
        try
        {
            if (Directory.Exists(path))
            {
                var names = Directory.EnumerateFileSystemEntries(path).Where(entry => !IsEditorsOwn(entry));
                return new(default, names.Sum(name => (long)name.GetHashCode(StringComparison.Ordinal)));
            }

            var file = new FileInfo(path);
            var target = file.LinkTarget is null ? file : new(RealPaths.Resolve(path));
            return target.Exists ? new(target.LastWriteTimeUtc, target.Length) : default;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return default;
        }
    }

    private static bool IsEditorsOwn(string path) =>
        Path.GetFileName(path) is [.., '~'] or ['#', .., '#'] or ['.', '#', ..] or ['.', .., '.', 's', 'w', _];

    /// <summary>A file's time and length, or a hash of the names in a folder.</summary>
    private readonly record struct Stamp(DateTime Written, long Content);
}
