using System.Buffers;

namespace Waymark.Patterns.Search;

/// <summary>A field that names its item, with the stems of its telling words.</summary>
internal sealed record ItemName(int Weight, string Phrase, bool IsCode, IReadOnlyList<string> Stems);

/// <summary>An item's folded text, its names, and how much each stem counts in it.</summary>
internal sealed record IndexedItem(string Text, List<ItemName> Names, Dictionary<string, int> Weights);

/// <summary>One word of a question.</summary>
/// <param name="Share">How much it counts beside a plain word.</param>
/// <param name="IsTelling">Whether it is one of the words of which an answer should have most.</param>
/// <param name="Readings">The stems that it may mean, each with its likelihood.</param>
internal sealed record QuestionTerm(double Share, bool IsTelling, Dictionary<string, double> Readings);

/// <summary>The words of some items, and what a question's words may mean among them.</summary>
internal sealed class WordIndex(HashSet<string> weakWords)
{
    public const int LeastNameWeight = 3;
    public const double WeakShare = 0.1;
    public const double PairShare = 0.5;

    private const double JoinedShare = 0.6;
    private const double Typo = 0.9;
    private const double Synonym = 0.6;
    private const double Translation = 0.9;
    private const double InProse = 0.3;
    private const double Prefix = 0.5;
    private const int ShortestPrefix = 3;

    private static readonly SearchValues<char> Particles = SearchValues.Create("のをにはがでとへ");

    private readonly Dictionary<string, double> _itemsWithStem = [];
    private readonly Dictionary<string, string> _stemOfWord = [];
    private int _items;

    public static string PhraseOf(string text) => string.Join(' ', SearchText.Words(text));

    public static bool IsUnspaced(string word) => SearchTerms.IsUnspaced(word[0]);

    public IndexedItem Add(IReadOnlyList<SearchField> fields)
    {
        var item = new IndexedItem(SearchText.Fold(string.Join(' ', fields.Select(field => field.Text))), [], []);
        var inNames = new HashSet<string>();
        foreach (var (weight, text) in fields)
        {
            var isName = weight >= LeastNameWeight;
            var words = isName ? QuestionWords.PhrasesIn(text) : QuestionWords.WordsIn(text);
            foreach (var stem in StemsOf(words))
            {
                item.Weights[stem] = item.Weights.GetValueOrDefault(stem) + weight;
            }

            if (isName)
            {
                inNames.UnionWith(StemsOf(words));
                item.Names.Add(
                    new(weight, PhraseOf(text), QuestionWords.Code.IsMatch(text), StemsOf(words.Where(IsTelling)))
                );
            }
        }

        // "List" is in many a note and sample, and still tells apart the few items that are named for it.
        foreach (var stem in item.Weights.Keys)
        {
            _itemsWithStem[stem] = _itemsWithStem.GetValueOrDefault(stem) + (inNames.Contains(stem) ? 1 : InProse);
        }

        _items++;
        return item;
    }

    /// <summary>A whole number, since logarithms may differ in their last digit between .NET and a browser.</summary>
    public double RarityOf(string stem) =>
        Math.Round(100 * Math.Log(1 + (_items / _itemsWithStem.GetValueOrDefault(stem, 1))));

    public List<QuestionTerm> TermsOf(string question)
    {
        var typed = QuestionWords.WordsIn(question).Select(word => word.Text).ToHashSet();
        var terms = QuestionWords
            .PhrasesIn(question)
            .DistinctBy(word => QuestionWords.StemOf(word.Text))
            .Select(word => new QuestionTerm(ShareOf(word), IsTelling(word), ReadingsOf(word, typed)));

        // A word of a script without spaces can only be looked for in the whole question.
        var phrase = PhraseOf(SearchTerms.Compose(question));
        var unspaced = Lexicon
            .Synonyms.Where(group =>
                group.Any(word => IsUnspaced(word) && phrase.Contains(word, StringComparison.Ordinal))
            )
            .Select(group => new QuestionTerm(1, IsTelling: true, AsReadings(group, Translation)));
        return [.. terms, .. unspaced];
    }

    /// <summary>Whether a question has a word that neither an item nor the lexicon has.</summary>
    public bool MayHaveTypo(string question) => QuestionWords.WordsIn(question).Exists(word => IsUnknown(word.Text));

    private static Dictionary<string, double> AsReadings(IEnumerable<string> words, double likelihood) =>
        words.Select(QuestionWords.StemOf).Distinct().ToDictionary(stem => stem, _ => likelihood);

    private static IEnumerable<string> SynonymsOf(string stem) =>
        Lexicon
            .Synonyms.Where(group => group.Any(other => QuestionWords.StemOf(other) == stem))
            .SelectMany(group => group);

    private bool IsUnknown(string word)
    {
        var stem = QuestionWords.StemOf(word);
        return !IsWeak(word) && !_itemsWithStem.ContainsKey(stem) && !SynonymsOf(stem).Any();
    }

    private List<string> StemsOf(IEnumerable<Word> words) => [.. words.Select(word => Learn(word.Text)).Distinct()];

    private string Learn(string word)
    {
        if (!_stemOfWord.TryGetValue(word, out var stem))
        {
            stem = QuestionWords.StemOf(word);
            _stemOfWord[word] = stem;
        }

        return stem;
    }

    // Hiragana alone, or beside a particle, is grammar.
    private bool IsWeak(string word) =>
        weakWords.Contains(word)
        || !word.AsSpan().ContainsAnyExceptInRange('\u3041', '\u309F')
        || word.AsSpan().ContainsAny(Particles);

    private bool IsTelling(Word word) => word.Kind != WordKind.Joined && !IsWeak(word.Text);

    private double ShareOf(Word word) =>
        word.Kind switch
        {
            _ when IsWeak(word.Text) => WeakShare,
            WordKind.Joined => JoinedShare,
            WordKind.Pair => PairShare,
            _ => 1,
        };

    private Dictionary<string, double> ReadingsOf(Word word, HashSet<string> typed)
    {
        var stem = QuestionWords.StemOf(word.Text);
        if (IsWeak(word.Text) || word.Kind == WordKind.Pair)
        {
            return new() { [stem] = 1 };
        }

        var readings = AsReadings(SynonymsOf(stem), Synonym);
        if (typed.Contains(word.Text) && word.Text.Length >= ShortestPrefix && IsUnknown(word.Text))
        {
            AddGuesses(word.Text, readings);
        }

        readings[stem] = 1;
        return readings;
    }

    private void AddGuesses(string word, Dictionary<string, double> readings)
    {
        foreach (var (known, stem) in _stemOfWord)
        {
            if (QuestionWords.IsOneTypoFrom(word, known))
            {
                readings[stem] = Typo;
            }
            else if (known.StartsWith(word, StringComparison.Ordinal))
            {
                readings.TryAdd(stem, Prefix);
            }
        }
    }
}
