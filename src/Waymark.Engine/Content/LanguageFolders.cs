using Waymark.Content.Docs;
using Waymark.Settings;
using Waymark.Text;

namespace Waymark.Content;

/// <summary>A path as it would be without its language's folder, and that language.</summary>
internal readonly record struct LanguagePath(string Path, string? Language);

/// <summary>
/// Folders such as <c>ja/</c>, which hold a translation of what lies around them. Without <c>kind: docs</c> or
/// <c>content_dir</c> such a folder is a collection like any other, and keeps its addresses.
/// </summary>
internal static class LanguageFolders
{
    /// <summary>The language's folder is directly in the content, or directly in a collection of docs.</summary>
    public static LanguagePath Split(string path, SiteSettings site)
    {
        var appliesEverywhere = site.Kind == ContentKind.Docs || site.ContentFolder is not null;
        if (site.Languages.Count == 1 || !(appliesEverywhere || site.HasDocs))
        {
            return new(path, null);
        }

        var names = path.Split('/');
        bool IsDocsAt(int index) => names.Length > index + 1 && site.IsDocs(DocsNames.SlugOf(names[index]));
        string? LanguageAt(int index) =>
            names.Length > index + 1 ? site.FindLanguage(names[index].Replace('_', '-')) : null;
        string Without(int index) => string.Join('/', [.. names[..index], .. names[(index + 1)..]]);

        if (LanguageAt(1) is { } language && (appliesEverywhere || IsDocsAt(2)))
        {
            return new(Without(1), language);
        }

        var isInCollection = site.Kind != ContentKind.Docs && IsDocsAt(1);
        return isInCollection && LanguageAt(2) is { } inner ? new(Without(2), inner) : new(path, null);
    }

    /// <summary>
    /// The languages of docs that name none. A folder with a language's code counts if most of its pages have an
    /// original, since <c>it/</c> and <c>id/</c> may as well be chapters.
    /// </summary>
    public static IReadOnlyList<string> Detect(DiskFolder folder, SiteSettings site)
    {
        bool HasOriginal(string name) =>
            File.Exists(folder.PathOnDisk($"{EntryPlace.Root}/{name}"))
            || File.Exists(folder.PathOnDisk($"{EntryPlace.Root}/{site.DefaultLanguage}/{name}"));

        bool IsTranslation(string code)
        {
            var prefix = $"{EntryPlace.Root}/{code}";
            var pages = folder.List(prefix, new()).Where(file => EntryPlace.IsMarkdown(file.Path)).ToList();
            return pages.Count(page => HasOriginal(page.Path[(prefix.Length + 1)..])) * 2 > pages.Count;
        }

        var root = new DirectoryInfo(folder.PathOnDisk(EntryPlace.Root));
        var codes = (root.Exists ? root.EnumerateDirectories() : [])
            .Select(directory => directory.Name)
            .Where(name => LanguageNames.Of(name.Replace('_', '-')) is not null && IsTranslation(name))
            .Select(name => name.Replace('_', '-'))
            .Order(StringComparer.Ordinal);
        return [.. codes.Prepend(site.DefaultLanguage).Distinct(StringComparer.OrdinalIgnoreCase)];
    }
}
