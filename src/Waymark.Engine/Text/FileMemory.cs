using System.Collections.Concurrent;

namespace Waymark.Text;

/// <summary>
/// Lets one load of a site read some files as an earlier load found them, so that a file that is being edited and
/// does not parse holds back no other.
/// </summary>
internal sealed class FileMemory
{
    private readonly ConcurrentDictionary<string, byte[]> _read = new();

    // Null for a file that the earlier load did not have.
    private readonly Dictionary<string, SourceFile?> _standIns = [];

    public bool HasStandIns => _standIns.Count > 0;

    /// <summary>
    /// Has a file read as <paramref name="earlier"/> read it. An entry's text is not kept here: listed as
    /// <paramref name="entry"/>, it passes for unchanged and is not read at all.
    /// </summary>
    public void StandIn(string path, FileMemory earlier, SourceFile? entry)
    {
        _standIns[path] = entry;
        if (entry is null && earlier._read.TryGetValue(path, out var bytes))
        {
            _read[path] = bytes;
            _standIns[path] = new(path, bytes.Length, default);
        }
    }

    public List<SourceFile> Listing(List<SourceFile> files) =>
        HasStandIns
            ? [.. files.Select(file => _standIns.GetValueOrDefault(file.Path, file)).OfType<SourceFile>()]
            : files;

    public Stream Open(string path, Func<Stream> open)
    {
        var isTemplateOrData =
            path.EndsWith(".liquid", StringComparison.OrdinalIgnoreCase)
            || path.StartsWith("routes/", StringComparison.Ordinal)
            || DataParser.FormatOf(path) is not null;
        if (!isTemplateOrData)
        {
            return open();
        }

        if (_standIns.ContainsKey(path) && _read.TryGetValue(path, out var earlier))
        {
            return new MemoryStream(earlier, writable: false);
        }

        var stream = open();
        if (stream.Length > TextLimits.FileBytes)
        {
            return stream;
        }

        using (stream)
        {
            var bytes = new byte[stream.Length];
            stream.ReadExactly(bytes);
            _read[path] = bytes;
            return new MemoryStream(bytes, writable: false);
        }
    }
}
