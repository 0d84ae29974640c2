using System.Text.RegularExpressions;

namespace Waymark.Routing;

/// <summary>
/// Two routes conflict if they take the same form of URL and SvelteKit refuses them too. It lets many overlaps stand,
/// and ranking then decides between them.
/// </summary>
internal static partial class RouteConflicts
{
    public static bool Exist(RoutePattern a, RoutePattern b) => a.Overlaps(b) && KeysOf(a).Intersect(KeysOf(b)).Any();

    [GeneratedRegex("//+")]
    private static partial Regex Gap { get; }

    // SvelteKit refuses two routes that share a key. A group or an absent parameter leaves a gap between slashes, and
    // only the first gap is closed: `/(a)/x/(b)/y` and `/x/y` have different keys.
    private static IEnumerable<string> KeysOf(RoutePattern pattern) =>
        SpellingsOf(pattern).Select(spelling => Gap.Replace(spelling, "/", 1)).Select(WithoutOuterSlashes);

    private static string WithoutOuterSlashes(string key) =>
        key switch
        {
            ['/', .. var inner, '/'] => inner,
            ['/', .. var rest] => rest,
            _ => key,
        };

    private static List<string> SpellingsOf(RoutePattern pattern)
    {
        var folders = FoldersOf(pattern);

        // A route that ends in a parameter is compared as it is written, so `/[[page]]` may stand beside `/`.
        var keepsOptionals = folders is [.., { Texts: [_, .., ""] }];
        List<string> spellings = [""];
        foreach (var folder in folders)
        {
            spellings = [.. spellings.Select(start => $"{start}/{folder.Texts[0]}")];
            foreach (var (index, parameter) in folder.Parameters.Index())
            {
                var text = folder.Texts[index + 1];
                spellings =
                [
                    .. spellings.SelectMany(start =>
                        Endings(start, parameter, keepsOptionals).Select(ending => start + ending + text)
                    ),
                ];
            }
        }

        return spellings;
    }

    private static string[] Endings(string start, RouteParameter parameter, bool keepsOptionals) =>
        parameter switch
        {
            { Kind: not ParameterKind.Optional } => [parameter.Shape],
            _ when keepsOptionals => [$"[{parameter.Shape}]"],
            { Matcher: null } when start.EndsWith("//", StringComparison.Ordinal) => [""],
            _ => ["", parameter.Shape],
        };

    /// <summary>Its segments, with an empty one for each group.</summary>
    private static List<RouteSegment> FoldersOf(RoutePattern pattern)
    {
        var segments = new Queue<RouteSegment>(pattern.Segments);
        var names = pattern.Id.Split('/', StringSplitOptions.RemoveEmptyEntries);
        return [.. names.Select(name => RouteIdParser.IsGroup(name) ? new([""], []) : segments.Dequeue())];
    }
}
