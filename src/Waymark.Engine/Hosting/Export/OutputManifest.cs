using System.Security.Cryptography;
using System.Text;
using Waymark.Text;

namespace Waymark.Hosting;

/// <summary>The record, kept in the output folder, of which files there are Waymark's.</summary>
internal sealed class OutputManifest(HashSet<string> lines)
{
    public const string Name = DiskFolder.OutputMark;

    private const string Header = "# Written by `waymark build`, which replaces or removes only these files.";

    /// <summary>A folder with no manifest has no files of Waymark's.</summary>
    public static OutputManifest In(string folder)
    {
        var path = Path.Join(folder, Name);
        return new(File.Exists(path) ? [.. File.ReadLines(path).Skip(1)] : []);
    }

    /// <summary>
    /// A host may serve the manifest, so format 2 holds the names' hashes and gives away no unlisted address.
    /// </summary>
    public static byte[] Write(IEnumerable<string> names, bool hidesNames)
    {
        var lines = hidesNames ? names.Select(HashOf).Order(StringComparer.Ordinal) : names;
        var header = $"{Header} Format {(hidesNames ? 2 : 1)}.";
        return Encoding.UTF8.GetBytes(string.Join('\n', lines.Prepend(header)) + "\n");
    }

    public bool Contains(string name) => name == Name || lines.Contains(name) || lines.Contains(HashOf(name));

    private static string HashOf(string name) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(name)));
}
