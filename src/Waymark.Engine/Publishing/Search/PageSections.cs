using Waymark.Content;
using Waymark.Content.Docs;
using Waymark.Pages;
using Waymark.Routing;

namespace Waymark.Publishing.Search;

/// <summary>A page of a manual as one document for each section, so that a result lands on its heading.</summary>
internal sealed class PageSections(Site site, SitePage page, Entry entry)
{
    // The sections are indexed one after another, so their text is made once and need not be kept.
    private readonly WeakReference<List<string>?> _texts = new(null);

    /// <summary>The first is the page itself, which keeps the title and keywords of <paramref name="whole"/>.</summary>
    public List<SearchDocument> Split(SearchDocument whole)
    {
        var headings = PageOutline.Of(site.Bodies.Whole(entry), RouteTemplates.Of(page.Route, site.Components).Ids);
        var sections = headings
            .Where(heading => heading.StartsSection)
            .Select(
                (heading, index) =>
                    new SearchDocument($"{page.Url}#{UrlPaths.Encode(heading.Id)}", heading.Text, whole.Title, () =>
                        TextOf(index + 1)
                    )
                    {
                        Within = whole.Title,
                    }
            );
        var keywords = $"{whole.Keywords}\n{entry.Docs?.Heading?.Text}\n{entry.Docs?.Label}";
        return
        [
            whole with
            {
                Keywords = keywords,
                Text = () => $"{entry.Description}\n{TextOf(0)}".Trim(),
            },
            .. sections,
        ];
    }

    private string TextOf(int section)
    {
        if (!_texts.TryGetTarget(out var texts))
        {
            texts = PageOutline.TextOfSections(site.Bodies.Whole(entry));
            _texts.SetTarget(texts);
        }

        return texts[section];
    }
}
