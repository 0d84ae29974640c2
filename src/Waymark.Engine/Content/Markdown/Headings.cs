using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;
using Waymark.Text;

namespace Waymark.Content.Markdown;

/// <summary>
/// Gives one body's headings ids that nothing else on the page has, and collects its table of contents. An id that an
/// author wrote, in a template, in raw HTML or as <c>{#id}</c>, comes before one that is made from a heading's text.
/// </summary>
internal sealed partial class Headings
{
    /// <summary>The ids in use, each with the last number that was put after it.</summary>
    private readonly Dictionary<string, int> _taken = [];
    private readonly Dictionary<HeadingBlock, string> _ids = [];
    private readonly Dictionary<string, string> _movedByTemplates = [];
    private readonly List<TocItem> _top = [];
    private readonly Stack<(int Level, List<TocItem> Children)> _open = [];

    /// <param name="document">The parsed body.</param>
    /// <param name="entry">Its entry.</param>
    /// <param name="pageIds">The ids in the templates around the body.</param>
    /// <param name="diagnostics">Hears of each written id that cannot be kept.</param>
    public Headings(MarkdownDocument document, Entry entry, IReadOnlySet<string> pageIds, DiagnosticBag diagnostics)
    {
        foreach (var id in pageIds.Concat(RawIds(document, entry)).Concat(ListedIds(document)))
        {
            _taken.TryAdd(id, 0);
        }

        var headings = document.Descendants<HeadingBlock>().ToList();
        var clashing = new List<HeadingBlock>();
        foreach (var heading in headings)
        {
            if (TakeWrittenId(heading) is not { } id)
            {
                continue;
            }

            if (_taken.TryAdd(id, 0))
            {
                _ids[heading] = id;
            }
            else
            {
                clashing.Add(heading);
            }
        }

        foreach (var heading in headings.Where(heading => !_ids.ContainsKey(heading)))
        {
            var wanted = TakeWrittenId(heading) ?? IdOf(WordsOf(heading));
            _ids[heading] = Take(wanted);
            if (pageIds.Contains(wanted))
            {
                _movedByTemplates.TryAdd($"#{wanted}", $"#{_ids[heading]}");
            }
        }

        headings.ForEach(AddToContents);
        foreach (var heading in clashing)
        {
            diagnostics.Warning(
                MarkdownSyntax.At(entry, heading.Line),
                $"The page already has the id \"{TakeWrittenId(heading)}\", so this heading gets \"{_ids[heading]}\".",
                "Give the heading an id of its own."
            );
        }
    }

    public IReadOnlyList<TocItem> Toc => _top;

    public string this[HeadingBlock heading] => _ids[heading];

    /// <summary>GitHub's id: lower case, spaces as hyphens, no punctuation or symbols, letters of any script.</summary>
    public static string IdOf(string text)
    {
        var id = new StringBuilder(text.Length);
        foreach (var rune in Composition.Compose(text).EnumerateRunes())
        {
            var isKept =
                rune.Value is ' ' or '-' or '_' || Rune.GetUnicodeCategory(rune) <= UnicodeCategory.LetterNumber;
            if (isKept && rune.IsAscii)
            {
                id.Append(rune.Value == ' ' ? '-' : char.ToLowerInvariant((char)rune.Value));
            }
            else if (isKept)
            {
                id.Append(Rune.ToLowerInvariant(rune).ToString());
            }
        }

        return id.Length == 0 ? "section" : id.ToString();
    }

    /// <summary>Takes a closing <c>{#id}</c> off a heading, and returns the id. Later calls return the same.</summary>
    public static string? TakeWrittenId(HeadingBlock heading)
    {
        if (heading.GetData(typeof(Headings)) is string taken)
        {
            return taken;
        }

        if (AttributeLists.Of(heading)?.GetValueOrDefault("id") is { } listed)
        {
            return listed;
        }

        if (heading.Inline?.LastChild is not LiteralInline last || last.Content.AsSpan() is not [.., '}'])
        {
            return null;
        }

        var match = WrittenId.Match(last.Content.ToString());
        if (!match.Success)
        {
            return null;
        }

        last.Content.End -= match.Length;
        heading.SetData(typeof(Headings), match.Groups[1].Value);
        return match.Groups[1].Value;
    }

    /// <summary>
    /// A link to <c>#main</c> means the body's heading, even when the layout has taken that id from it.
    /// </summary>
    public string Follow(string url) => _movedByTemplates.GetValueOrDefault(url, url);

    private void AddToContents(HeadingBlock heading)
    {
        var text = MarkdownText.Of(heading.Inline).Trim();
        if (text.Length == 0)
        {
            return;
        }

        while (_open.TryPeek(out var above) && above.Level >= heading.Level)
        {
            _open.Pop();
        }

        var siblings = _open.TryPeek(out var parent) ? parent.Children : _top;
        var children = new List<TocItem>();
        siblings.Add(new(_ids[heading], text, heading.Level, children));
        _open.Push((heading.Level, children));
    }

    [GeneratedRegex(@"(?:^| +)\{ ?#([\w.:-]+) ?\}\z", RegexOptions.RightToLeft)]
    private static partial Regex WrittenId { get; }

    // On GitHub, an emoji is in the id by its name.
    private static string WordsOf(HeadingBlock heading) =>
        (heading.Inline?.OfType<MarkInline>() ?? [])
            .Where(mark => mark is { Element: null, Text.Length: > 0 })
            .Aggregate(MarkdownText.Of(heading.Inline).Trim(), (words, emoji) =>
                words.Replace(emoji.Text, emoji.Written, StringComparison.Ordinal)
            );

    private static IEnumerable<string> ListedIds(MarkdownDocument document) =>
        ParseContext.Of(document).AttributeLists.Count == 0
            ? []
            : document
                .Descendants()
                .Where(node => node is not HeadingBlock)
                .Select(node => AttributeLists.Of(node)?.GetValueOrDefault("id"))
                .OfType<string>();

    private static IEnumerable<string> RawIds(MarkdownDocument document, Entry entry)
    {
        if (entry.AllowedHtml != AllowedHtml.All || !entry.Markdown.Contains("id=", StringComparison.OrdinalIgnoreCase))
        {
            return [];
        }

        return from raw in document.Descendants().Select(MarkdownText.RawHtmlOf).OfType<string>()
            from tag in HtmlTag.Scan(raw)
            where !HtmlTag.LooksLikeComponent(tag.Name)
            from attribute in tag.Attributes
            where attribute.Name.Equals("id", StringComparison.OrdinalIgnoreCase)
            select attribute.ValueIn(raw);
    }

    /// <summary>The id if it is free, or else with -1, -2 and so on.</summary>
    private string Take(string wanted)
    {
        var id = wanted;
        while (!_taken.TryAdd(id, 0))
        {
            _taken[wanted]++;
            id = string.Create(CultureInfo.InvariantCulture, $"{wanted}-{_taken[wanted]}");
        }

        return id;
    }
}
