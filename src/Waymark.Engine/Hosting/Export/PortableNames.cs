using Waymark.Text;

namespace Waymark.Hosting;

/// <summary>
/// Finds the names in an export that some system cannot hold. Each is an error where the build is being written, and
/// elsewhere a note, since someone else may build the same site.
/// </summary>
internal sealed class PortableNames(bool isWindows, bool ignoresCase, DiagnosticBag diagnostics)
{
    private readonly Dictionary<string, Claim> _claims = new(StringComparer.OrdinalIgnoreCase);

    // A folder is named once, however many files it holds.
    private readonly HashSet<string> _reported = [];

    /// <summary>Whether the file can be written here. Not safe from several threads at once.</summary>
    public bool Accepts(string path, Location source) =>
        FitsWindows(path, source) && DiffersBeyondCase(new(path, source));

    private static Severity SeverityOf(bool appliesHere) => appliesHere ? Severity.Error : Severity.Note;

    private bool FitsWindows(string path, Location source)
    {
        foreach (var name in path.AsSpan().Split('/'))
        {
            if (WindowsPaths.FaultOf(path.AsSpan(name)) is not { } fault)
            {
                continue;
            }

            var start = path[..name.End];
            if (_reported.Add(start))
            {
                var cause = $"{start} cannot be written on Windows: {fault}.";
                diagnostics.Add(new(SeverityOf(isWindows), source, cause, "Give it another name or slug."));
            }

            return !isWindows;
        }

        return true;
    }

    // Two such folders would become one, and then half of their addresses would be wrong on a Linux host.
    private bool DiffersBeyondCase(Claim file)
    {
        for (var end = file.Path.Length; end > 0; end = file.Path.LastIndexOf('/', end - 1))
        {
            var claim = file with { Path = file.Path[..end] };
            if (_claims.TryAdd(claim.Path, claim))
            {
                continue;
            }

            var earlier = _claims[claim.Path];
            if (earlier.Path == claim.Path)
            {
                return true;
            }

            if (_reported.Add(claim.Path))
            {
                Report(earlier, claim);
            }

            return !ignoresCase;
        }

        return true;
    }

    // Either may have come first, so they are put in order.
    private void Report(Claim one, Claim other)
    {
        var (first, second) = string.CompareOrdinal(one.Path, other.Path) < 0 ? (one, other) : (other, one);
        diagnostics.Add(
            new(
                SeverityOf(ignoresCase),
                second.Source,
                $"{second.Path} and {first.Path} differ only in letter case, so Windows and macOS cannot hold both.",
                $"Rename this, or {first.Source}."
            )
        );
    }

    private readonly record struct Claim(string Path, Location Source);
}
