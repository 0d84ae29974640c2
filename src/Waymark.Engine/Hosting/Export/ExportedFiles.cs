using System.Collections.Concurrent;
using System.IO.Compression;
using System.Text;
using Waymark.Pages;
using Waymark.Routing;
using Waymark.Text;

namespace Waymark.Hosting;

/// <summary>
/// The files of one export. It finds names that cannot both exist, whether or not there is a folder to write to.
/// </summary>
internal sealed class ExportedFiles(OutputFolder? output, bool withCompressedCopies, DiagnosticBag diagnostics)
{
    private const int LongestName = 255;
    private const int LargestCompressed = 64 * 1024 * 1024;

    private readonly ConcurrentDictionary<string, Location> _files = new();
    private readonly Dictionary<string, Location> _folders = [];
    private readonly PortableNames _portable = new(
        OperatingSystem.IsWindows(),
        output?.IgnoresCase ?? !OperatingSystem.IsLinux(),
        diagnostics
    );

    public int Count => _files.Count;

    /// <summary>Relative to the output folder.</summary>
    public IEnumerable<string> Names => _files.Keys.Select(path => path[1..]);

    public void Write(string path, ReadOnlySpan<byte> content, Location source)
    {
        if (Claim(path, source))
        {
            output?.Write(path[1..], content);
            AddCompressedCopies(path, content, source);
        }
    }

    public void Copy(string path, DiskFolder folder, SourceFile file)
    {
        var source = new Location(folder.NameOf(file.Path));
        var getsCompressed = IsCompressed(path) && file.Length < LargestCompressed;
        if (file.Length == 0 || getsCompressed)
        {
            Write(path, file.Length == 0 ? [] : BusyFiles.Read(folder.PathOnDisk(file.Path)), source);
        }
        else if (Claim(path, source))
        {
            output?.Copy(path[1..], folder.PathOnDisk(file.Path));
        }
    }

    private static bool CanBeName(string path) =>
        UrlPaths.IsSafe(path)
        && path != "/"
        && path.Split('/').All(name => Encoding.UTF8.GetByteCount(name) <= LongestName);

    // The header names the system that wrote it, and a build gives the same bytes on each.
    private static byte[] Gzip(ReadOnlySpan<byte> content)
    {
        const int SystemAt = 9;
        const byte Unix = 3;
        var packed = Payload.Compress(content.ToArray(), "gzip", CompressionLevel.SmallestSize);
        packed[SystemAt] = Unix;
        return packed;
    }

    private bool IsCompressed(string path) => withCompressedCopies && MediaTypes.IsCompressible(MediaTypes.Of(path));

    private void AddCompressedCopies(string path, ReadOnlySpan<byte> content, Location source)
    {
        if (output is not null && content.Length >= Payload.SmallestCompressed && IsCompressed(path))
        {
            Write(path + ".gz", Gzip(content), source);
            Write(path + ".br", Payload.Compress(content.ToArray(), "br", CompressionLevel.SmallestSize), source);
        }
    }

    private bool Claim(string path, Location source)
    {
        if (!CanBeName(path))
        {
            diagnostics.Error(
                source,
                $"{path} cannot be a file's name.",
                $"Keep each segment under {LongestName} bytes, with no slash, backslash or control character in it."
            );
            return false;
        }

        lock (_folders)
        {
            if (ClaimFolders(path, source) is not var (clash, other))
            {
                return _portable.Accepts(path, source) && _files.TryAdd(path, source);
            }

            // Either may have come first, so they are put in order to give the same message every time.
            var (first, second) =
                string.CompareOrdinal(other.ToString(), source.ToString()) < 0 ? (other, source) : (source, other);
            diagnostics.Error(
                second,
                $"This and {first} both need {clash} in the output, as a file or a folder.",
                "Rename one of them; a file's name needs an extension if a folder has the same one."
            );
            return false;
        }
    }

    /// <summary>Null if the path is free and each folder above it could be claimed; else what is in the way.</summary>
    private (string Path, Location Source)? ClaimFolders(string path, Location source)
    {
        if (_folders.TryGetValue(path, out var other) || _files.TryGetValue(path, out other))
        {
            return (path, other);
        }

        for (var end = path.LastIndexOf('/'); end > 0; end = path.LastIndexOf('/', end - 1))
        {
            var folder = path[..end];
            if (_files.TryGetValue(folder, out other))
            {
                return (folder, other);
            }

            // Those above a folder that is already claimed are claimed too.
            if (!_folders.TryAdd(folder, source))
            {
                break;
            }
        }

        return null;
    }
}
