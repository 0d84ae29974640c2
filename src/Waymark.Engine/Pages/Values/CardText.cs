using System.Collections.Concurrent;
using System.Net;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using Waymark.Patterns;

namespace Waymark.Pages;

/// <summary>The text that finds a card on a page in one language.</summary>
/// <param name="NotShown">
/// The words that the card must carry for the browser, which reads the rest from what it shows.
/// </param>
internal sealed partial record CardText(string NotShown)
{
    private static readonly ConditionalWeakTable<object, ConcurrentDictionary<string, CardText>> Known = [];

    public static CardText Of(Pattern pattern, string language) =>
        Known
            .GetOrCreateValue(pattern)
            .GetOrAdd(language, _ => From(SearchText.Of(pattern), pattern.Title.In(language), pattern.Replacement));

    /// <summary>
    /// With the note as this page shows it. Carrying its source and translations too would make the home page half as
    /// large again.
    /// </summary>
    public static CardText Of(Mapping mapping, MappingEntry entry, string language) =>
        Known
            .GetOrCreateValue(entry)
            .GetOrAdd(language, _ =>
            {
                var note = NoteOf(entry, language);
                return From(
                    SearchText.Of(mapping, entry with { Note = new(note) }),
                    mapping.Title.In(language),
                    mapping.Name,
                    mapping.Code,
                    entry.Name,
                    entry.Code,
                    note
                );
            });

    /// <summary>For a card that shows only the title and the two names, and links to the rest.</summary>
    public static CardText OfLink(Mapping mapping, MappingEntry entry, string language) =>
        Known
            .GetOrCreateValue(entry)
            .GetOrAdd($"link to {language}", _ =>
                From(
                    SearchText.Of(mapping, entry with { Note = new(NoteOf(entry, language)) }),
                    mapping.Title.In(language),
                    mapping.Name,
                    entry.Name
                )
            );

    private static string NoteOf(MappingEntry entry, string language) =>
        WebUtility.HtmlDecode(Tag.Replace(GuideText.Html(entry.Note.In(language)), ""));

    [GeneratedRegex("<[^>]*>")]
    private static partial Regex Tag { get; }

    private static CardText From(string all, params string[] shown)
    {
        var visible = SearchText.Fold(string.Join(' ', shown));
        return new(string.Join(' ', all.Split(' ').Where(word => !visible.Contains(word, StringComparison.Ordinal))));
    }
}
