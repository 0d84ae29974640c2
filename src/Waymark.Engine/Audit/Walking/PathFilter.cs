using System.Text.RegularExpressions;
using Waymark.Text;

namespace Waymark.Audit.Walking;

/// <summary>
/// A rule's <c>files</c> and <c>exclude</c>: globs with <c>{a,b}</c>, in any letter case, at any depth unless they
/// start with a slash.
/// </summary>
internal sealed partial class PathFilter(IReadOnlyList<string> files, IReadOnlyList<string> exclude, Location at)
{
    private readonly Glob[] _files = Compile(files, at);
    private readonly Glob[] _exclude = Compile(exclude, at);

    public bool TakesEveryKind { get; } = files.Count == 0;

    /// <summary>Those that its globs ask for.</summary>
    public IEnumerable<string> Extensions => _files.Select(glob => glob.Extension).OfType<string>();

    /// <summary>
    /// Spells out braces: <c>*.{js,ts}</c> gives <c>*.js</c> and <c>*.ts</c>. A Windows path gets forward slashes.
    /// </summary>
    public static List<string> Expand(string glob, Location at)
    {
        var slashed = WindowsSeparator.IsMatch(glob) ? glob.Replace('\\', '/') : glob;
        var (done, pending) = (new List<string>(), new Stack<string>([slashed]));
        while (pending.TryPop(out var text))
        {
            var close = text.IndexOf('}', StringComparison.Ordinal);
            var open = close < 0 ? -1 : text.LastIndexOf('{', close);
            if (open < 0)
            {
                done.Add(text);
                continue;
            }

            foreach (var choice in text[(open + 1)..close].Split(',').Reverse())
            {
                pending.Push(text[..open] + choice + text[(close + 1)..]);
            }

            if (done.Count + pending.Count > AuditLimits.GlobAlternatives)
            {
                throw new DiagnosticException(
                    at,
                    $"A glob's braces stand for more than {AuditLimits.GlobAlternatives} names, which is the limit.",
                    "Use * instead."
                );
            }
        }

        return done;
    }

    public bool Accepts(string path) => (TakesEveryKind || AnyMatches(_files, path)) && !AnyMatches(_exclude, path);

    /// <summary>A backslash that is no escape: before a letter, at the end, or between a folder and a star.</summary>
    [GeneratedRegex(@"\\(?:\w|\z)|\A[^/\\]+\\\*[^/]*\z")]
    private static partial Regex WindowsSeparator { get; }

    /// <summary>Whether it accepts any file with this extension.</summary>
    public bool MayAccept(string extension) =>
        TakesEveryKind
        || Array.Exists(_files, glob => glob.Extension?.Equals(extension, StringComparison.OrdinalIgnoreCase) ?? true);

    private static bool AnyMatches(Glob[] globs, string path)
    {
        foreach (var glob in globs)
        {
            if (glob.Matches(path))
            {
                return true;
            }
        }

        return false;
    }

    private static Glob[] Compile(IReadOnlyList<string> globs, Location at) =>
        [
            .. globs
                .SelectMany(glob => Expand(glob, at))
                .SelectMany(Spellings)
                .Select(glob => Glob.Parse(glob, ignoreCase: true))
                .OfType<Glob>(),
        ];

    // A last name with no wildcard may be a folder's.
    private static string[] Spellings(string glob)
    {
        var placed = glob switch
        {
            ['/', .. var rest] => rest,
            ['.', '/', .. var rest] => rest,
            _ => $"**/{glob}",
        };
        if (placed.EndsWith('/'))
        {
            return [$"{placed}**"];
        }

        var endsInWildcard = placed.AsSpan(placed.LastIndexOf('/') + 1).ContainsAny("*?[");
        return endsInWildcard ? [placed] : [placed, $"{placed}/**"];
    }
}
