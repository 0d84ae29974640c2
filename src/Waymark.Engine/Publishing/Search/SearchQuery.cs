using System.Text.Json;
using Waymark.Patterns.Search;

namespace Waymark.Publishing.Search;

/// <summary>A result, with a root-relative URL.</summary>
internal sealed record SearchResult(string Url, string Title, string Excerpt);

/// <summary>
/// Finds the documents that have every word of a query, or else those with most of its telling words.
/// Theme/assets/search-index.js gives the same answers in a browser.
/// </summary>
internal sealed class SearchQuery
{
    public const int MostWords = 12;

    // A browser must fetch each, so only these many on either side of a word's own are searched for its spelling.
    private const int ShardsForTypo = 3;
    private const int ExcerptLength = 160;
    private const int ExcerptLead = 40;

    private readonly SearchIndex _index;
    private readonly List<string> _words;

    public SearchQuery(SearchIndex index, string query)
    {
        var words = new List<string>();
        SearchTerms.Split(
            SearchTerms.Fold(SearchTerms.Compose(query)),
            (term, _) => words.Add(term.ToString()),
            isQuery: true
        );
        _index = index;
        _words = [.. words.Distinct().Take(MostWords).Select(Corrected).Distinct()];
    }

    /// <summary>Best first, then newest. The weight is the score, and the file is where the rarest word is.</summary>
    public List<Posting> Run()
    {
        var found = _words.ConvertAll(Match);
        var withEveryWord = Rank(found, found.Count);
        if (withEveryWord.Count > 0)
        {
            return withEveryWord;
        }

        var telling = found.Where((_, index) => !Lexicon.WeakWords.Contains(_words[index])).ToList();
        return Rank(telling, (telling.Count / 2) + 1);
    }

    public SearchResult Describe(Posting hit)
    {
        using var file = JsonDocument.Parse(_index.Texts[hit.File]);
        var page = file
            .RootElement.GetProperty("pages")
            .EnumerateArray()
            .First(page => page[0].GetInt32() == hit.Document);
        return new(page[1].GetString()!, page[2].GetString()!, ExcerptOf(page[3].GetString()!));
    }

    /// <summary>What a matching term starts with: "closures" finds "closure" too.</summary>
    private static string StemOf(string word) =>
        word is [_, _, .., >= 'a' and <= 'z' and not 's', 's'] ? word[..^1] : word;

    private static bool Matches(string word, ReadOnlySpan<char> term) =>
        word.Length == 1 && !SearchTerms.IsUnspaced(word[0]) ? term.SequenceEqual(word) : term.StartsWith(StemOf(word));

    private static int Closeness(string word, string term)
    {
        if (term == word)
        {
            return 4;
        }

        var differsInNumber = term == StemOf(word) || StemOf(term) == word;
        return differsInNumber ? 3 : 2;
    }

    private static int StartOfExcerpt(string text, int match)
    {
        if (match <= ExcerptLead)
        {
            return 0;
        }

        var space = text.IndexOf(' ', match - ExcerptLead, ExcerptLead);
        return space < 0 ? match - ExcerptLead : space + 1;
    }

    private static int EndOfExcerpt(string text, int start)
    {
        var furthest = start + ExcerptLength;
        if (furthest >= text.Length)
        {
            return text.Length;
        }

        var space = text.LastIndexOf(' ', furthest, ExcerptLead);
        return space < 0 ? furthest : space;
    }

    private List<Posting> Rank(List<Dictionary<int, Posting>> found, int leastWords)
    {
        var hits = new Dictionary<int, (Posting Posting, int Words)>();
        foreach (var postings in found.OrderBy(postings => postings.Count))
        {
            var rarity = (int)Math.Round(100 * Math.Log(1 + ((double)_index.Documents / Math.Max(1, postings.Count))));
            foreach (var (document, posting) in postings)
            {
                var (hit, words) = hits.GetValueOrDefault(document, (posting with { Weight = 0 }, 0));
                hits[document] = (hit with { Weight = hit.Weight + (posting.Weight * rarity) }, words + 1);
            }
        }

        return
        [
            .. hits
                .Values.Where(hit => hit.Words >= leastWords)
                .Select(hit => hit.Posting)
                .OrderByDescending(hit => hit.Weight)
                .ThenBy(hit => hit.Document),
        ];
    }

    private int ShardOf(string term) => _index.Boundaries.Count(first => string.CompareOrdinal(first, term) <= 0);

    /// <summary>A word that no page has stands for the commonest one that is one typo away.</summary>
    private string Corrected(string word)
    {
        if (word.Length < QuestionWords.ShortestTypo || !word.All(char.IsLetter) || TermsOf(word).Any())
        {
            return word;
        }

        var own = ShardOf(word);
        var first = Math.Max(own - ShardsForTypo, ShardOf(word[..1]));
        var last = Math.Min(own + ShardsForTypo, ShardOf($"{word[0]}\uFFFF"));
        return Enumerable
            .Range(first, last - first + 1)
            .SelectMany(shard => _index.Shard(shard))
            .Where(term => QuestionWords.IsOneTypoFrom(word, term.Key))
            .OrderByDescending(term => term.Value.Read().Count())
            .Select(term => term.Key)
            .FirstOrDefault(word);
    }

    // A browser fetches only the stem's shard, the next, and the word's own, so a short word costs little.
    private IEnumerable<KeyValuePair<string, PostingList>> TermsOf(string word)
    {
        var first = ShardOf(StemOf(word));
        var shards = new[] { first, first + 1, ShardOf(word) }.Distinct().Where(shard => shard < _index.ShardCount);
        return shards.SelectMany(shard => _index.Shard(shard)).Where(term => Matches(word, term.Key));
    }

    private Dictionary<int, Posting> Match(string word)
    {
        var found = new Dictionary<int, Posting>();
        foreach (var (term, postings) in TermsOf(word))
        {
            var closeness = Closeness(word, term);
            foreach (var posting in postings.Read())
            {
                var weight = posting.Weight * closeness;
                if (weight > found.GetValueOrDefault(posting.Document).Weight)
                {
                    found[posting.Document] = posting with { Weight = weight };
                }
            }
        }

        return found;
    }

    private string ExcerptOf(string text)
    {
        var start = StartOfExcerpt(text, BestMatchIn(text));
        var end = EndOfExcerpt(text, start);
        var before = start > 0 ? "…" : "";
        var after = end < text.Length ? "…" : "";
        return before + Feeds.FeedText.Clean(text[start..end]).Trim(' ') + after;
    }

    /// <summary>The offset of the match that has the most different words close behind it.</summary>
    private int BestMatchIn(string text)
    {
        var marks = new List<(int Offset, int Word)>();
        NameParts.Split(text, (term, offset) =>
        {
            var written = term.ToString();
            marks.Add((offset, _words.FindIndex(word => Matches(word, written))));
        });
        marks.RemoveAll(mark => mark.Word < 0);
        return marks.Count == 0 ? 0 : marks[Enumerable.Range(0, marks.Count).MaxBy(WordsBehind)].Offset;

        int WordsBehind(int first) =>
            marks
                .Skip(first)
                .TakeWhile(mark => mark.Offset < marks[first].Offset + ExcerptLength - ExcerptLead)
                .DistinctBy(mark => mark.Word)
                .Count();
    }
}
