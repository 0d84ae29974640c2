using Waymark.Content;
using Waymark.Content.Markdown;
using Waymark.Routing;
using Waymark.Text;

namespace Waymark.Pages;

/// <summary>
/// Finds what Hugo's <c>ref</c> and Jekyll's <c>link</c> and <c>post_url</c> mean: a file by the end of its path,
/// with or without its extension.
/// </summary>
internal sealed class NamedEntries(Site site)
{
    private readonly ILookup<string, Entry> _byName = site
        .Sources.Content.Entries.Where(entry => entry.SourcePath.Length > 0)
        .ToLookup(entry => Path.GetFileName(KeyOf(entry.Id)), StringComparer.OrdinalIgnoreCase);

    /// <summary>
    /// A URL that names the entry's file; or else the name as a path, whose link is checked like any other.
    /// </summary>
    public string ToUrl(Entry from, string reference, Location at)
    {
        var (written, suffix) = UrlPaths.SplitSuffix(reference[TemplateTags.ReferenceScheme.Length..]);
        var path = UrlPaths.Decode(written);
        var name = KeyOf(EntryPlace.IsMarkdown(path) ? Path.ChangeExtension(path, null) : path);
        var beside = KeyOf(
            UrlPaths.Resolve(from.SourcePath[from.SourcePath.IndexOf('/', StringComparison.Ordinal)..], name)
        );
        var alike = _byName[Path.GetFileName(name)].Concat(_byName[Path.GetFileName(beside)]).Distinct().ToList();
        List<Entry> Where(Func<string, bool> fits) => alike.FindAll(entry => fits(KeyOf(entry.Id)));

        List<Entry>[] choices =
        [
            path is ['/', ..] ? [] : Where(key => key.Equals(beside, StringComparison.OrdinalIgnoreCase)),
            Where(key => key.Equals(name, StringComparison.OrdinalIgnoreCase)),
            Where(key => key.EndsWith("/" + name, StringComparison.OrdinalIgnoreCase)),
            // Jekyll's _posts/ may have become blog/.
            path is ['_', ..]
                ? alike
                : [],
        ];
        if (Array.Find(choices, entries => entries.Count > 0) is not { } found)
        {
            return "/" + written.TrimStart('/') + suffix;
        }

        var chosen = found.Find(entry => entry.Language == from.Language) ?? found[0];
        if (found.Exists(entry => entry.Id != chosen.Id))
        {
            site.RenderDiagnostics.Warning(
                at,
                $"Several entries are called \"{path}\", and the link leads to {chosen.Source.File}.",
                "Give more of its path."
            );
        }

        return "/" + string.Join('/', chosen.SourcePath.Split('/').Select(Uri.EscapeDataString)) + suffix;
    }

    private static string KeyOf(string path)
    {
        var names = path.Split('/', StringSplitOptions.RemoveEmptyEntries);
        return string.Join('/', names is [.. var folders, "index" or "_index"] ? folders : names);
    }
}
