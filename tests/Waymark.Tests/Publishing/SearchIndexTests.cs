using System.Text.Json;
using Waymark.Publishing.Search;

namespace Waymark.Tests.Publishing;

public class SearchIndexTests
{
    [Fact]
    public async Task The_browser_splits_text_as_the_index_does()
    {
        var letters = new[]
        {
            (0x20, 0x5FF),
            (0xE00, 0xE5B),
            (0x1E00, 0x1FFF),
            (0x3000, 0x30FF),
            (0xFE00, 0xFFEF),
        }.SelectMany(range => Enumerable.Range(range.Item1, range.Item2 - range.Item1 + 1));
        string[] texts =
        [
            .. letters.Select(code => $"a{(char)code}b {(char)code}"),
            .. Property.Cases(
                Property.TextFrom(
                    12,
                    "1",
                    ".",
                    "c",
                    "Brew",
                    "XML",
                    "++",
                    "#",
                    " ",
                    "É",
                    "Σ",
                    "日",
                    "本",
                    "・",
                    "🍵",
                    "𐐀",
                    "_",
                    "한",
                    new string('x', 31)
                ),
                500
            ),
        ];
        var inBrowser = JsonSerializer.Deserialize<string[]>(
            (await Run.Node("search-terms.mjs", JsonSerializer.Serialize(texts))).Succeeded()
        );

        Assert.Empty(
            texts
                .Zip(inBrowser)
                .Where(pair => Terms(pair.First) != pair.Second)
                .Select(pair => $"{Terms(pair.First)} | {pair.Second}")
        );
    }

    [Theory]
    [InlineData("1.75", "Rust 1.75.0")]
    [InlineData("c++", "C++")]
    [InlineData("c#", "C#")]
    [InlineData("closure", "Closures, Notes")]
    [InlineData("notes closures", "Notes")]
    [InlineData("ownership", "Ownership, Closures")]
    [InlineData("cafe\u0301", "Notes")]
    [InlineData("검색", "한국어")]
    [InlineData("lodz", "Seeds")]
    [InlineData("トマト", "Seeds")]
    [InlineData("ｶﾞｰﾃﾞﾝ", "Seeds")]
    [InlineData("how do I use templates", "C++")]
    [InlineData("templates macros", "")]
    [InlineData("a packet of seeds from Lodz", "Seeds")]
    [InlineData("tempaltes", "C++")]
    [InlineData("notes clsure", "Notes")]
    [InlineData("ownersship", "Ownership, Closures")]
    [InlineData("loves", "")]
    [InlineData("1.76.0", "")]
    [InlineData("BrewTimer", "Timers")]
    [InlineData("brew timer", "Timers")]
    [InlineData("httprequest", "Timers")]
    [InlineData("rewtimer", "")]
    [InlineData("", "")]
    public void Titles_rank_above_keywords_and_keywords_above_text(string text, string titles)
    {
        SearchDocument Page(string title, string body, string keywords = "") => new("/", title, keywords, () => body);
        var query = new SearchQuery(
            new([
                Page("Notes", "A closure in a café, a closure at home."),
                Page("Closures", "They capture.", "ownership"),
                Page("Ownership", "It moves."),
                Page("Rust 1.75.0", "After 1.7 and 75."),
                Page("C++", "Templates."),
                Page("Seeds", "From Łódź, marked ﾄﾏﾄ, for the ガーデン."),
                Page("C#", "Generics."),
                Page("Timers", "Call startBrewTimer after an XMLHttpRequest."),
                Page("한국어", "검색을 합니다"),
            ]),
            text
        );

        Assert.Equal(titles, string.Join(", ", query.Run().Select(hit => query.Describe(hit).Title)));
    }

    [Fact]
    public void Every_word_of_a_large_site_is_found_with_its_excerpt_in_pieces_that_stay_small()
    {
        static string Word(int page, int place) => $"w{page:000}x{place:0000}z";
        var index = new SearchIndex([
            .. Enumerable
                .Range(0, 150)
                .Select(page => new SearchDocument($"/{page}", "Page", "", () =>
                    string.Join(' ', Enumerable.Range(0, 1 + (page * 13)).Select(place => Word(page, place)))
                )),
        ]);

        Property.Check(
            CsCheck.Gen.Select(CsCheck.Gen.Int[0, 149], CsCheck.Gen.Int[0, 9999]),
            pick =>
            {
                var word = Word(pick.Item1, pick.Item2 % (1 + (pick.Item1 * 13)));
                var query = new SearchQuery(index, word);
                var result = query.Describe(Assert.Single(query.Run()));
                Assert.Equal($"/{pick.Item1}", result.Url);
                Assert.Contains(word, result.Excerpt);
            },
            100
        );
        Assert.All(index.Texts.Concat(Enumerable.Range(0, index.ShardCount).Select(index.WriteShard)), piece =>
            Assert.InRange(piece.Length, 1, 12 * 1024)
        );
    }

    private static string Terms(string text)
    {
        var terms = new List<string>();
        NameParts.Split(text, (term, offset) => terms.Add($"{offset}:{term}"));
        return string.Join(' ', terms);
    }
}
