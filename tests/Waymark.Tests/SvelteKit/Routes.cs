using Waymark.Pages;
using Waymark.Routing;
using Waymark.Settings;
using Waymark.Text;

namespace Waymark.Tests.SvelteKit;

/// <summary>Waymark's answers about route ids, spelled as tests/node/sveltekit-routes.mjs spells SvelteKit's.</summary>
internal static class Routes
{
    public const string NoMatch = "no match";

    private static readonly Dictionary<string, Func<string, bool>> Matchers = new()
    {
        ["int"] = value => value.Length > 0 && value.All(char.IsAsciiDigit),
        ["word"] = value => value.Length > 0 && value.All(char.IsAsciiLetterLower),
    };

    public static RoutePattern Parse(string id)
    {
        var diagnostics = new DiagnosticBag();
        var pattern = RouteIdParser.Parse(id, default, diagnostics);
        Assert.True(pattern is not null, diagnostics.ToString());
        return pattern;
    }

    public static string Match(string id, string url) =>
        new RouteMatcher(Parse(id), Matchers).Match(UrlPaths.Decode(url)) is { } values
            ? string.Join(' ', values.Select(value => $"{value.Key}={value.Value}").Order(StringComparer.Ordinal))
            : NoMatch;

    /// <summary>The URL for values written as <c>name=value</c>; null if one is missing.</summary>
    public static string Resolve(string id, IEnumerable<string> values) =>
        Parse(id).Build(values.Select(pair => pair.Split('=')).ToDictionary(pair => pair[0], pair => pair[1]))
            is { } path
            ? UrlPaths.Encode(path)
            : null;

    public static string[] Rank(IEnumerable<string> ids) =>
        [.. RouteRanking.Sort(ids.Select(Parse), pattern => pattern).Select(pattern => pattern.Id)];

    /// <summary>What a site with a page at each id is told when it loads.</summary>
    public static DiagnosticBag Load(IEnumerable<string> ids)
    {
        var diagnostics = new DiagnosticBag();
        var settings = SiteSettings.Read(new(DataMap.Empty(""), diagnostics));
        var folders = new Dictionary<string, RouteFolder> { ["/"] = new(Parse("/")) };
        _ = new RouteTable(folders, ids, settings, new(), Matchers, diagnostics);
        return diagnostics;
    }
}
