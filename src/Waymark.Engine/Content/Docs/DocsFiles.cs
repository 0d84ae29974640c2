using System.Text.RegularExpressions;
using Waymark.Routing;
using Waymark.Settings;
using Waymark.Text;

namespace Waymark.Content.Docs;

/// <summary>
/// Chooses the files that a manual publishes. Its folder is often shared with a generator's settings or a project's
/// code, so only media and the files that its pages link to are copied.
/// </summary>
internal sealed partial class DocsFiles(DiskFolder folder, SiteSettings site)
{
    /// <summary>Where the pictures go that lie in the site but outside its folder of Markdown.</summary>
    private const string Borrowed = "_files";

    /// <summary>
    /// The path of the file that a decoded, relative URL names. <c>~/</c> is Astro's and <c>@site/</c> Docusaurus's.
    /// </summary>
    public static string PathNamedBy(DiskFolder folder, Entry from, string url) =>
        url switch
        {
            ['~' or '@', '/', ..] => folder.Resolve("src", url[2..]),
            ['@', 's', 'i', 't', 'e', '/', .. var rest] => folder.Resolve("", rest),
            ['/', ..] => folder.Resolve(EntryPlace.Root, url),
            _ => folder.Resolve(Inheritance.FolderOf(from.SourcePath), url),
        };

    public static bool IsMedia(string path) => Media.IsMatch(path);

    public List<ContentAsset> Choose(List<ContentAsset> assets, IReadOnlyList<Entry> entries, DiagnosticBag diagnostics)
    {
        var linking = InParallel
            .Map([.. entries.Where(entry => entry.Docs is not null)], entry =>
                FilesNamedBy(entry).Select(path => (Path: path, Entry: entry)).ToList()
            )
            .SelectMany(links => links)
            .ToLookup(link => link.Path, link => link.Entry.Hiding.And(new(From: link.Entry.Date)));
        var chosen = new List<ContentAsset>();
        var unlinked = new List<string>();
        foreach (var asset in assets)
        {
            var path = Composition.Compose(asset.File.Path);
            if (!site.IsDocs(asset.Collection) || Media.IsMatch(path))
            {
                chosen.Add(asset);
            }
            else if (linking.Contains(path))
            {
                chosen.Add(
                    asset with
                    {
                        Hidings =
                        [
                            .. asset.Hidings.SelectMany(_ => linking[path], (own, page) => own.And(page)).Distinct(),
                        ],
                    }
                );
            }
            else
            {
                unlinked.Add(folder.NameOf(asset.File.Path));
            }
        }

        PassedOver.ReportUnlinked(unlinked, diagnostics);
        foreach (var links in linking.Where(links => !DiskFolder.IsContent(links.Key) && Media.IsMatch(links.Key)))
        {
            if (folder.Find(links.Key) is { } file)
            {
                chosen.Add(new(file, null, $"{Borrowed}/{file.Path}") { Hidings = [.. links.Distinct()] });
            }
        }

        return chosen;
    }

    [GeneratedRegex(
        @"\.(png|jpe?g|gif|webp|avif|svg|ico|mp[34]|webm|og[gv]|wav|mov|vtt|woff2?|pdf)\z",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.RightToLeft
    )]
    private static partial Regex Media { get; }

    // Looser than a parse and far cheaper: one too many only publishes a file that a page spells out the path of.
    [GeneratedRegex(
        """
            \]\(\s*(<(?<url>[^>\n]+)>|(?<url>([^\s()]|\([^\s()]*\))+))
            | \]:[ ]+<?(?<url>[^\s>]+)
            | =["'](?<url>[^"'\n]+)["']
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Destination { get; }

    private IEnumerable<string> FilesNamedBy(Entry entry)
    {
        var urls = Destination.Matches(entry.Markdown).Select(match => match.Groups["url"].Value);
        return from url in urls.Append(entry.Docs!.Hero?.Image?.Url).Append(entry.Image?.Url).OfType<string>()
            where !UrlPaths.IsExternal(url)
            let path = Composition.Compose(UrlPaths.Decode(UrlPaths.SplitSuffix(url).Path))
            where path.Length > 0 && !EntryPlace.IsMarkdown(path) && !path.Any(char.IsControl)
            select PathNamedBy(folder, entry, path);
    }
}
