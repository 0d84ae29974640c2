using System.Globalization;
using System.Text.RegularExpressions;

namespace Waymark.Content.Docs;

/// <summary>What the names of a manual's files and folders say.</summary>
internal static partial class DocsNames
{
    private static readonly HashSet<string> GenericTitles = new(
        [
            "home",
            "index",
            "readme",
            "overview",
            "introduction",
            "intro",
            "welcome",
            "about",
            "getting started",
            "docs",
            "documentation",
        ],
        StringComparer.OrdinalIgnoreCase
    );

    public static bool IsReadme(string stem) => stem.Equals("README", StringComparison.OrdinalIgnoreCase);

    public static bool IsIndex(string stem) =>
        EntryPlace.IsIndex(stem) || stem.Equals("_index", StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether a title could head any folder's page, and so says nothing of this one.</summary>
    public static bool IsGeneric(string title) => GenericTitles.Contains(title);

    /// <summary><c>setup</c> for <c>02-setup</c>. A version, such as <c>1.2</c>, and a date stay whole.</summary>
    public static string WithoutNumber(string name) =>
        name is [>= '0' and <= '9', ..] ? name[NumberPrefix.Match(name).Length..] : name;

    public static decimal? NumberOf(string name) =>
        NumberPrefix.Match(name) is { Success: true } prefix
            ? decimal.Parse(prefix.Groups[1].ValueSpan, CultureInfo.InvariantCulture)
            : null;

    public static string SlugOf(string name) => EntryPlace.SlugOf(WithoutNumber(name));

    /// <summary>
    /// The same for every way of naming a page: <c>guide/setup</c> for <c>1-Guide/setup/README.md</c>.
    /// </summary>
    public static string KeyOf(string path)
    {
        var hasPageExtension = EntryPlace.IsMarkdown(path) || Routing.SiteUrls.NamesHtmlFile(path);
        var names = (hasPageExtension ? Path.ChangeExtension(path, null) : path).Split(
            '/',
            StringSplitOptions.RemoveEmptyEntries
        );
        var namesFolder = names is [.., var last] && (IsIndex(last) || IsReadme(last));
        return string.Join('/', names.SkipLast(namesFolder ? 1 : 0).Select(SlugOf));
    }

    [GeneratedRegex(@"^([0-9]{1,6})(?>\s*[-_.]+\s*|\s+)(?=[^0-9])(?!x\b)")]
    private static partial Regex NumberPrefix { get; }
}
