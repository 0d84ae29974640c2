namespace Waymark.Patterns.Search;

/// <summary>
/// Ranks items for a question: rare words before common ones, and names before prose. theme/ranking.js does the same
/// sums in the same order, and a test holds their answers equal.
/// </summary>
internal sealed class Ranking<T>
{
    private const int Saturation = 5;
    private const double WholeName = 0.1;
    private const int QuotedCode = 300;
    private const int ExactName = 10_000;
    private const int SameLetters = 100;
    private const double NearTheBest = 0.45;
    private const double MostOfAQuestion = 0.6;

    private readonly WordIndex _words;
    private readonly List<(T Value, IndexedItem Item)> _items;

    public Ranking(IEnumerable<T> items, Func<T, IEnumerable<SearchField>> fieldsOf, HashSet<string> weakWords)
    {
        _words = new(weakWords);
        _items = [.. items.Select(item => (item, _words.Add([.. fieldsOf(item)])))];
    }

    /// <summary>What comes near the best answer, and whatever has every word as typed; best first.</summary>
    public List<T> Rank(string question, Func<T, bool> isAllowed)
    {
        var terms = _words.TermsOf(question);
        var words = SearchText.Words(question);
        var phrase = WordIndex.PhraseOf(question);
        var mayHaveTypo = _words.MayHaveTypo(question);
        var hits = _items
            .Where(pair => isAllowed(pair.Value))
            .Select(pair => new Hit(
                pair.Value,
                Score(pair.Item, terms) + (Quotes(phrase, pair.Item) ? QuotedCode : 0),
                Exactness(pair.Item, phrase, mayHaveTypo),
                SearchText.HasAll(pair.Item.Text, words)
            ))
            .ToList();
        var least = hits.Select(hit => hit.Score).DefaultIfEmpty().Max() * NearTheBest;
        return
        [
            .. hits.Where(hit => hit.HasEveryWord || hit.Exactness > 0 || (hit.Score > 0 && hit.Score >= least))
                .OrderByDescending(hit => hit.Exactness)
                .ThenByDescending(hit => hit.Score)
                .Select(hit => hit.Value),
        ];
    }

    /// <summary>Whether any item has most of a question's telling words; rare ones count for more.</summary>
    public bool MatchesWell(string question)
    {
        var terms = _words.TermsOf(question).FindAll(term => term.IsTelling);
        var least = terms.Sum(RarityOf) * MostOfAQuestion;
        var identifiers = QuestionWords.IdentifiersIn(question).Select(SearchText.Fold).ToList();
        return _items.Exists(pair => HasMostWords(pair.Item) && HasAnIdentifier(pair.Item));

        bool HasMostWords(IndexedItem item) =>
            terms.Where(term => term.Readings.Keys.Any(item.Weights.ContainsKey)).Sum(RarityOf) >= least;

        // The parts of `parseCookie` are common words, and say little without the whole.
        bool HasAnIdentifier(IndexedItem item) =>
            identifiers.Count == 0 || identifiers.Exists(name => item.Text.Contains(name, StringComparison.Ordinal));

        double RarityOf(QuestionTerm term) => _words.RarityOf(term.Readings.MaxBy(reading => reading.Value).Key);
    }

    // A name that is the whole question comes first. `.once` and `v-once` differ, so signs are dropped only second,
    // and never between two pieces of code such as `on:click` and `onclick=`. A mistyped name comes third.
    private static int Exactness(IndexedItem item, string phrase, bool mayHaveTypo)
    {
        var letters = Bare(phrase);
        return item.Names.Select(ExactnessOf).DefaultIfEmpty().Max();

        int ExactnessOf(ItemName name)
        {
            if (name.Phrase == phrase)
            {
                return ExactName + name.Weight;
            }

            var hasOtherSigns = name.IsCode && QuestionWords.Code.IsMatch(phrase);
            if (letters.Length > 0 && !hasOtherSigns && Bare(name.Phrase) == letters)
            {
                return SameLetters + name.Weight;
            }

            return mayHaveTypo && QuestionWords.IsOneTypoFrom(phrase, name.Phrase) ? name.Weight : 0;
        }
    }

    private static double ShareOf(int words, int wordsAsked) => words >= wordsAsked ? 1 : (double)words / wordsAsked;

    private static string Bare(string phrase) =>
        string.Concat(phrase.Where(c => !char.IsAscii(c) || char.IsAsciiLetterOrDigit(c)));

    /// <summary>Whether the question holds a name that is code, sign for sign.</summary>
    private static bool Quotes(string phrase, IndexedItem item) =>
        item.Names.Exists(name => name.IsCode && HoldsWhole(phrase, name.Phrase));

    // `useRouter` does not hold `useRoute`, but `on:click` holds `on:`.
    private static bool HoldsWhole(string phrase, string name) =>
        phrase.Split(name).Skip(1).Any(rest => !char.IsAsciiLetter(name[^1]) || rest is not [>= 'a' and <= 'z', ..]);

    private double Score(IndexedItem item, List<QuestionTerm> terms)
    {
        var met = new Dictionary<string, double>();
        var score = 0.0;
        var wordsFound = 0;
        var isNamed = false;
        foreach (var term in terms)
        {
            var best = 0.0;
            foreach (var (stem, likelihood) in term.Readings.Where(reading => item.Weights.ContainsKey(reading.Key)))
            {
                var weight = item.Weights[stem];
                best = Math.Max(best, likelihood * _words.RarityOf(stem) * weight / (weight + Saturation));
                met[stem] = Math.Max(likelihood, met.GetValueOrDefault(stem));
                isNamed |= term.Share > WordIndex.WeakShare && weight >= WordIndex.LeastNameWeight;
            }

            score += term.Share * best;
            wordsFound += term.IsTelling && best > 0 ? 1 : 0;
        }

        var wordsAsked = terms.Count(term => term.IsTelling);
        var hasMostWords = wordsFound * 2 > wordsAsked;
        if (!isNamed && !hasMostWords)
        {
            return 0;
        }

        // One rare word must not outweigh all the others, so an item keeps from half to all of its score.
        score += item.Names.Select(name => NameScore(name, met, wordsAsked)).DefaultIfEmpty().Max();
        return score * (1 + ShareOf(wordsFound, wordsAsked)) / 2;
    }

    /// <summary>A name counts the more, the more of it the question has, and the more of the question it is.</summary>
    private double NameScore(ItemName name, Dictionary<string, double> met, int wordsAsked)
    {
        var whole = 0.0;
        var had = 0.0;
        foreach (var stem in name.Stems)
        {
            var rarity = _words.RarityOf(stem) * (WordIndex.IsUnspaced(stem) ? WordIndex.PairShare : 1);
            whole += rarity;
            had += rarity * met.GetValueOrDefault(stem);
        }

        var ofQuestion = Math.Sqrt(ShareOf(name.Stems.Count(met.ContainsKey), wordsAsked));
        return had == 0 ? 0 : WholeName * name.Weight * had * (had / whole) * (had / whole) * ofQuestion;
    }

    private sealed record Hit(T Value, double Score, int Exactness, bool HasEveryWord);
}
