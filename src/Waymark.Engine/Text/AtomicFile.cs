namespace Waymark.Text;

/// <summary>Replaces a file so that readers, and a crash, see all of the old content or all of the new.</summary>
internal static class AtomicFile
{
    /// <summary>
    /// Keeps the file's mode. Pass <paramref name="durable"/> as false for a cache, which need not survive a power cut.
    /// </summary>
    public static void Write(string path, ReadOnlySpan<byte> content, bool durable = true)
    {
        var directory = WindowsPaths.Literal(Path.GetDirectoryName(Path.GetFullPath(path))!);
        Directory.CreateDirectory(directory);
        var temporary = Path.Join(directory, $".waymark-{Guid.NewGuid():N}.tmp");
        try
        {
            WriteNew(temporary, content, modeOf: path, durable);
            BusyFiles.Replace(path, with: temporary);
        }
        catch
        {
            File.Delete(temporary);
            throw;
        }
    }

    private static void WriteNew(string path, ReadOnlySpan<byte> content, string modeOf, bool durable)
    {
        using var stream = new FileStream(path, FileMode.CreateNew, FileAccess.Write, FileShare.None, bufferSize: 0);
        if (!OperatingSystem.IsWindows() && File.Exists(modeOf))
        {
            File.SetUnixFileMode(stream.SafeFileHandle, File.GetUnixFileMode(modeOf));
        }

        stream.Write(content);
        stream.Flush(flushToDisk: durable);
    }
}
