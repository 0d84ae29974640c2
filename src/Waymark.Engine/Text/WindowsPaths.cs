using System.Buffers;
using System.Text.RegularExpressions;

namespace Waymark.Text;

/// <summary>Where Windows reads a path otherwise than the other systems do.</summary>
internal static partial class WindowsPaths
{
    private const string LiteralPrefix = @"\\?\";
    private static readonly SearchValues<char> Forbidden = SearchValues.Create("<>:\"|?*");

    /// <summary>A path as Waymark prints and stores it, which is the same on every system.</summary>
    public static string Slashed(string path) =>
        OperatingSystem.IsWindows() && !path.StartsWith(LiteralPrefix, StringComparison.Ordinal)
            ? path.Replace('\\', '/')
            : path;

    /// <summary>Why Windows cannot give this name to a file or a folder; null if it can.</summary>
    public static string? FaultOf(ReadOnlySpan<char> name) =>
        name switch
        {
            _ when name.IndexOfAny(Forbidden) is >= 0 and var at => $"\"{name}\" has the character {name[at]}",
            [.., '.' or ' '] => $"\"{name}\" ends in a dot or a space",
            _ when Device.IsMatch(name) => $"\"{name}\" names a device there",
            _ => null,
        };

    /// <summary>
    /// An absolute path that opens the file even if it is called <c>con.js</c>, which Windows would take for the
    /// console. Such files come from archives and from WSL.
    /// </summary>
    public static string Literal(string path)
    {
        var isMisread =
            OperatingSystem.IsWindows()
            && path is [_, ':', '\\' or '/', ..]
            && FaultOf(Path.GetFileName(path.AsSpan())) is not null;
        return isMisread ? LiteralPrefix + path.Replace('/', '\\') : path;
    }

    [GeneratedRegex(
        @"\A(?:con|prn|aux|nul|(?:com|lpt)[1-9¹²³]|conin\$|conout\$) *(?:\.|\z)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Device { get; }
}
