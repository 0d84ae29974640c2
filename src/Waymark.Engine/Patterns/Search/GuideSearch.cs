using System.Runtime.CompilerServices;
using System.Text.Json;

namespace Waymark.Patterns.Search;

/// <summary>One piece of an item's text, and how much it counts.</summary>
internal readonly record struct SearchField(int Weight, string Text);

/// <summary>A mapping as one other framework sees it.</summary>
internal sealed record Counterpart(Mapping Mapping, MappingEntry Entry)
{
    public static IEnumerable<Counterpart> In(Guide guide) =>
        guide.Mappings.SelectMany(mapping => mapping.From, (mapping, entry) => new Counterpart(mapping, entry));
}

/// <summary>Answers questions about guides, for pages and tools alike, and says what finds each item.</summary>
internal sealed class GuideSearch
{
    private static readonly ConditionalWeakTable<Guide, GuideSearch> Known = [];

    private readonly IReadOnlyList<Guide> _guides;
    private readonly HashSet<string> _weakWords;
    private readonly Lazy<Ranking<Pattern>> _patterns;
    private readonly Lazy<Ranking<Counterpart>> _counterparts;

    private GuideSearch(IReadOnlyList<Guide> guides)
    {
        // "In Svelte 5" tells nothing apart in a guide to Svelte.
        var subjects = guides.SelectMany(SubjectsOf).SelectMany(QuestionWords.WordsIn).Select(word => word.Text);
        _guides = guides;
        _weakWords = [.. Lexicon.WeakWords, .. subjects];
        _patterns = new(() => new(Patterns, FieldsOf, _weakWords));
        _counterparts = new(() => new(Counterparts, FieldsOf, _weakWords));
    }

    private IEnumerable<Pattern> Patterns => _guides.SelectMany(guide => guide.Patterns);

    private IEnumerable<Counterpart> Counterparts => _guides.SelectMany(Counterpart.In);

    public static GuideSearch Of(params IReadOnlyList<Guide> guides) =>
        guides is [var only] ? Known.GetOrAdd(only, guide => new([guide])) : new(guides);

    /// <summary>The candidates that answer a question, best first; all of them for a blank question.</summary>
    public IReadOnlyList<Pattern> Rank(string? question, IReadOnlyList<Pattern> candidates)
    {
        if (string.IsNullOrWhiteSpace(question))
        {
            return candidates;
        }

        var allowed = candidates.ToHashSet(ReferenceEqualityComparer.Instance);
        return _patterns.Value.Rank(question, allowed.Contains);
    }

    /// <summary>Likewise for mappings.</summary>
    public IReadOnlyList<Counterpart> Rank(string? question, Func<Counterpart, bool> isAllowed) =>
        string.IsNullOrWhiteSpace(question)
            ? [.. Counterparts.Where(isAllowed)]
            : _counterparts.Value.Rank(question, isAllowed);

    /// <summary>False if the best answers share only a few words with a question.</summary>
    public bool MatchesWell(string question) =>
        _patterns.Value.MatchesWell(question) || _counterparts.Value.MatchesWell(question);

    /// <summary>All that theme/ranking.js needs to give the same answers.</summary>
    public byte[] WriteKeys() =>
        JsonOutput.Object(json =>
        {
            json.WriteList("weak", _weakWords.Order(StringComparer.Ordinal));
            json.WriteList("synonyms", Lexicon.Synonyms.Select(group => string.Join(' ', group)));
            json.WriteObjects("patterns", Patterns, pattern => WriteItem(json, pattern.Id, FieldsOf(pattern)));
            json.WriteObjects("entries", Counterparts, item => WriteItem(json, item.Entry.Id, FieldsOf(item)));
        });

    private static IEnumerable<string> SubjectsOf(Guide guide) => [guide.Name, guide.DefaultPackage?.Label ?? ""];

    private static void WriteItem(Utf8JsonWriter json, string id, IEnumerable<SearchField> fields)
    {
        json.WriteString("id", id);
        json.WriteStartArray("fields");
        foreach (var (weight, text) in fields)
        {
            json.WriteStartArray();
            json.WriteNumberValue(weight);
            json.WriteStringValue(text);
            json.WriteEndArray();
        }

        json.WriteEndArray();
    }

    private IEnumerable<SearchField> FieldsOf(Pattern pattern)
    {
        // A mapping that links to a pattern has the words of those who do not know the library's own yet.
        var concepts = _guides
            .SelectMany(guide => guide.Mappings)
            .Where(mapping => mapping.Patterns.Contains(pattern.Id))
            .SelectMany(mapping => mapping.Title.All.Concat(mapping.Keywords));
        return
        [
            .. Weighted(6, pattern.SearchSignatures),
            .. Weighted(5, [.. pattern.Title.All, .. pattern.OldForm.All, .. pattern.Keywords]),
            .. Weighted(4, pattern.Id),
            .. Weighted(2, [.. pattern.Summary.All, string.Join(' ', concepts)]),
            .. Weighted(1, [.. pattern.Notes.All, pattern.Before, pattern.Replacement]),
        ];
    }

    private IEnumerable<SearchField> FieldsOf(Counterpart counterpart)
    {
        var (mapping, entry) = counterpart;
        var others = mapping.From.Where(other => other.Id != entry.Id).ToList();
        var namesElsewhere = others.SelectMany(other => other.Keywords.Prepend(other.Name));

        // The other frameworks' notes and the linked patterns describe the same task in other words.
        var notesElsewhere = others.SelectMany(other => other.Note.All);
        var linked = Patterns
            .Where(pattern => mapping.Patterns.Contains(pattern.Id))
            .SelectMany(pattern => pattern.Title.All.Concat(pattern.Summary.All).Concat(pattern.Keywords));
        return
        [
            .. Weighted(7, entry.Name),
            .. Weighted(6, entry.Keywords),
            .. Weighted(5, [.. mapping.Title.All, .. mapping.Keywords]),
            .. Weighted(4, mapping.Name, mapping.Id),
            .. Weighted(3, entry.Id),
            .. Weighted(2, string.Join(' ', namesElsewhere)),
            .. Weighted(1, [.. entry.Note.All, entry.Code, mapping.Code]),
            .. Weighted(1, string.Join(' ', notesElsewhere), string.Join(' ', linked)),
        ];
    }

    private static IEnumerable<SearchField> Weighted(int weight, params IEnumerable<string?> texts) =>
        texts.Where(text => !string.IsNullOrWhiteSpace(text)).Select(text => new SearchField(weight, text!));
}
