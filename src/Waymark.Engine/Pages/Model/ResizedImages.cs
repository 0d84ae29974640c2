using System.Globalization;
using Waymark.Content.Markdown;
using Waymark.Routing;
using Waymark.Text;

namespace Waymark.Pages;

/// <summary>
/// The smaller copies of a site's public pictures. A copy's path ends in its original's, so any server can make it
/// without having rendered the page, and only while the original is published.
/// </summary>
internal static class ResizedImages
{
    public const string Folder = SiteAssets.Folder + "/images/";

    /// <summary>For the picture at a root-relative URL, which is so many pixels wide.</summary>
    public static ImageCopies? CopiesOf(Site site, string url, int width)
    {
        var path = url is ['/', not '/', ..]
            ? site.Urls.WithoutBase(UrlPaths.Decode(UrlPaths.SplitSuffix(url).Path))
            : null;
        if (site.Sources.ContentSettings.Images is not { } settings || path is null)
        {
            return null;
        }

        // A copy that is nearly as wide saves too little.
        var widths = settings.Widths.Where(copy => copy * 6 <= width * 5).ToList();
        if (
            widths.Count == 0
            || PublicFile(site, path) is not { } file
            || VersionOf(site, file, settings) is not { } version
        )
        {
            return null;
        }

        var copies = widths.Select(copy => Candidate(site.Urls.File($"{Folder}{version}/{copy}{path}"), copy));
        return new(string.Join(", ", copies.Append(Candidate(site.Urls.File(path), width))), settings.Sizes);
    }

    /// <summary>Makes the copy at a site path, or takes it from the cache.</summary>
    public static Payload? Find(Site site, string path)
    {
        var isCopy = path.StartsWith(Folder, StringComparison.Ordinal);
        if (
            !isCopy
            || site.Sources.ContentSettings.Images is not { } settings
            || path[Folder.Length..].Split('/', 3) is not [var version, var size, var original]
        )
        {
            return null;
        }

        var width = settings.Widths.FirstOrDefault(known => known.ToString(CultureInfo.InvariantCulture) == size);
        if (
            width == 0
            || PublicFile(site, "/" + original) is not { } file
            || VersionOf(site, file, settings) != version
        )
        {
            return null;
        }

        var copy = site.Sources.Resizer.Copy(
            file,
            site.Sources.Folder,
            width,
            settings.Quality,
            site.RenderDiagnostics
        );
        return new Asset(path, site.Urls.File(path), copy).Payload;
    }

    private static string Candidate(string url, int width) =>
        string.Create(CultureInfo.InvariantCulture, $"{url.Replace(",", "%2C", StringComparison.Ordinal)} {width}w");

    private static string? VersionOf(Site site, SourceFile file, ImageSettings settings) =>
        site.Sources.Resizer.FingerprintOf(file, site.Sources.Folder) is { } fingerprint
            ? string.Create(CultureInfo.InvariantCulture, $"{fingerprint}-{settings.Quality}")
            : null;

    // Copies are served before any guard, so a guarded picture has none.
    private static SourceFile? PublicFile(Site site, string path)
    {
        var isGuarded = site.Pages.FileOwners.ContainsKey(path) || site.Visibility.Guards.OfViews.Exists;
        var isPublic =
            site.Assets.Static.TryGetValue(path, out var file)
            || (!isGuarded && site.Pages.Files.TryGetValue(path, out file));
        return isPublic && site.Sources.Folder.StillContains(file.Path) ? file : null;
    }
}
