namespace Waymark.Editors;

/// <summary>Editors name files by URI, and each escapes them in its own way.</summary>
internal static class FileUris
{
    /// <summary>Null for what is not a file, such as an unnamed buffer or one side of a diff.</summary>
    public static string? PathOf(string address)
    {
        var isFile = address.StartsWith("file:", StringComparison.OrdinalIgnoreCase);
        if (!isFile || !Uri.TryCreate(address, UriKind.Absolute, out var uri))
        {
            return null;
        }

        var path = Uri.UnescapeDataString(uri.AbsolutePath);
        if (path.Contains('\0', StringComparison.Ordinal))
        {
            return null;
        }

        if (!OperatingSystem.IsWindows())
        {
            return path;
        }

        return Path.GetFullPath(uri.Host is "" or "localhost" ? path.TrimStart('/') : $"//{uri.Host}{path}");
    }

    public static string Of(string path)
    {
        var parts = path.Split(Path.DirectorySeparatorChar);
        var escaped = string.Join('/', parts.Skip(1).Select(Uri.EscapeDataString).Prepend(parts[0]));
        return escaped switch
        {
            ['/', '/', ..] => $"file:{escaped}",
            ['/', ..] => $"file://{escaped}",
            _ => $"file:///{escaped}",
        };
    }
}
