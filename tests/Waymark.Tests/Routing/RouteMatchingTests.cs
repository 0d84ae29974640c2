using CsCheck;
using Waymark.Routing;
using Waymark.Text;

namespace Waymark.Tests.Routing;

public class RouteMatchingTests
{
    private static readonly Dictionary<string, Func<string, bool>> Matchers = new()
    {
        ["int"] = value => value.Length > 0 && value.All(char.IsAsciiDigit),
        ["x"] = _ => true,
    };

    [Theory]
    [InlineData("/", "/", "")]
    [InlineData("/blog/[slug]", "/blog/a", "slug=a")]
    [InlineData("/blog/[slug]", "/blog", null)]
    [InlineData("/blog/[slug]", "/blog/a/b", null)]
    [InlineData("/blog/[slug]", "/Blog/a", null)]
    [InlineData("/blog/[slug]", "/blog/a%2Fb", "slug=a/b")]
    [InlineData("/blog/[slug]", "/blog/a%252Fb", "slug=a%2Fb")]
    [InlineData("/(app)/(inner)/about", "/about", "")]
    [InlineData("/[a]-[b]", "/x-y-z", "a=x b=y-z")]
    [InlineData("/[name].[size=int].png", "/a.b.12.png", "name=a.b size=12")]
    [InlineData("/[[lang]]/home", "/home", "")]
    [InlineData("/[[lang]]/home", "/en/home", "lang=en")]
    [InlineData("/[[a=int]]/[[b]]", "/x", "b=x")]
    [InlineData("/[[a]]/[[b]]", "/x", "a=x")]
    [InlineData("/[[a]]", "/", "")]
    [InlineData("/v[[n]]", "/v", "")]
    [InlineData(
        "/[org]/[repo]/tree/[branch]/[...file]",
        "/s/kit/tree/main/docs/a.md",
        "branch=main file=docs/a.md org=s repo=kit"
    )]
    [InlineData("/a/[...rest]/z", "/a/z", "rest=")]
    [InlineData("/a/[...rest]/z", "/a/b/z/z", "rest=b/z")]
    [InlineData("/a/[...rest]", "/ab", null)]
    [InlineData("/[...path].json", "/a/b.json", "path=a/b")]
    [InlineData("/[...rest]", "/", "rest=")]
    [InlineData("/[id=int]", "/1a", null)]
    [InlineData("/smileys/[x+3a]-[x+29]", "/smileys/:-)", "")]
    [InlineData("/[x+2e]well-known", "/.well-known", "")]
    [InlineData("/a[x+2f]b", "/a%2Fb", "")]
    [InlineData("/[u+d83e][u+dd2a]", "/%F0%9F%A4%AA", "")]
    [InlineData("/[u+1f92a]", "/🤪", "")]
    public void Paths_match_as_SvelteKit_documents(string id, string url, string expected) =>
        Assert.Equal(
            expected,
            Match(id, url) is { } values
                ? string.Join(' ', values.Select(value => $"{value.Key}={value.Value}").Order(StringComparer.Ordinal))
                : null
        );

    [Theory]
    [InlineData("/foo-abc", "/foo-[c]", "/[[a=x]]", "/[b]", "/[...catchall]")]
    [InlineData("/[a=x]", "/[a]", "/[[a]]", "/[...a]")]
    [InlineData("/blog/new", "/blog/[id=int]", "/blog/[slug]", "/[section]/new", "/[a]/[b]")]
    [InlineData("/[...a]/edit", "/[a]/[b]", "/[...a]")]
    [InlineData("/x/[[y]]/z", "/x/[y]", "/x/[...y]")]
    [InlineData("/[a].json", "/[a]")]
    [InlineData("/[a=int]", "/[b=x]")]
    public void Routes_rank_from_the_most_specific(params string[] ids) =>
        Property.Check(
            Gen.Shuffle(ids.ToArray()),
            shuffled =>
                Assert.Equal(
                    ids,
                    RouteRanking.Sort(shuffled.Select(Parse), pattern => pattern).Select(pattern => pattern.Id)
                ),
            20
        );

    [Theory]
    [InlineData("/[a][b]", "nothing between")]
    [InlineData("/[a", "malformed")]
    [InlineData("/a]", "malformed")]
    [InlineData("/[[a]", "malformed")]
    [InlineData("/[a.b]", "malformed")]
    [InlineData("/[[...a]]", "already")]
    [InlineData("/[...a]/[[b]]", "after a rest")]
    [InlineData("/[x+00]", "not a character")]
    public void A_malformed_id_is_explained(string id, string cause)
    {
        var diagnostics = new DiagnosticBag();
        Assert.Null(RouteIdParser.Parse(id, new("routes"), diagnostics));
        Assert.Contains(cause, diagnostics.ToString());
    }

    [Fact]
    public void Matching_a_built_URL_gives_its_values_back()
    {
        // Values hold no "~", which separates them, so each URL has one reading.
        var value = Property
            .TextFrom(
                5,
                "a",
                "Z",
                "7",
                " ",
                "%",
                "%2F",
                "?",
                "#",
                "+",
                "&",
                "é",
                "чай",
                "雨",
                "🐸",
                "-",
                ".",
                "[",
                "\"",
                "/"
            )
            .Where(text => text.Trim('.', '/').Length > 0);
        var shapes = Gen.Int[0, 4].Array[1, 4];
        Property.Check(Gen.Select(shapes, value.Array[8], Gen.Bool), sample =>
        {
            var (kinds, texts, hasRest) = sample;
            var id =
                string.Concat(
                    kinds.Select(
                        (kind, i) =>
                            new[] { "/plain", $"/[a{i}]", $"/x[a{i}]~[b{i}].y", "/(group)", $"/~/[[a{i}]]/~" }[kind]
                    )
                ) + (hasRest ? "/~/[...rest]" : "");
            var pattern = Parse(id);
            var values = pattern
                .Parameters.Select(
                    (parameter, i) =>
                        (parameter.Name, Value: parameter.Name == "rest" ? texts[i % 8].Trim('/') : texts[i % 8])
                )
                .ToDictionary();
            var url = UrlPaths.Encode(pattern.Build(values));

            Assert.Matches("^[A-Za-z0-9%/._~+-]+$", url);
            Assert.Equal(
                values.OrderBy(pair => pair.Key, StringComparer.Ordinal),
                Match(id, url).OrderBy(pair => pair.Key, StringComparer.Ordinal)
            );
        });
    }

    [Fact]
    public void Building_from_a_match_gives_the_path_back()
    {
        string[] ids = ["/[a]-[b]", "/[[a]]/[[b=int]]/x", "/[...a]/x/[...b]", "/x[[a]]/[b].[c]", "/[a=int]/[...b].x"];
        var matched = 0;
        Property.Check(
            Property
                .TextFrom(8, "/", "/x", "-", "x", "1", "/1", ".", "%2F")
                .Select(text => UrlPaths.Decode(UrlPaths.Join(text))),
            path => Assert.All(ids.Where(id => !id.Contains("...") || !path.Contains('\0')).Select(Parse), pattern =>
                {
                    if (
                        new RouteMatcher(pattern, Matchers).Match(path) is { } values
                        && !values.Values.Any(value => value.EndsWith('/') && pattern.Id.Contains("..."))
                    )
                    {
                        matched++;
                        Assert.Equal(path, pattern.Build(values));
                    }
                }),
            2000
        );
        Assert.True(matched > 200);
    }

    [Fact]
    public void Any_id_parses_or_gives_one_error_and_then_matches_without_fault() =>
        Property.Check(
            Property.TextFrom(
                10,
                "/",
                "[",
                "]",
                "[[",
                "]]",
                "...",
                "a",
                "b",
                "=int",
                "(",
                ")",
                "-",
                "x+",
                "u+",
                "2f",
                "d83e",
                "ffffff",
                "[a]",
                "[...b]"
            ),
            id =>
            {
                var diagnostics = new DiagnosticBag();
                var pattern = RouteIdParser.Parse("/" + id, default, diagnostics);
                Assert.Equal(pattern is null ? 1 : 0, diagnostics.Items.Count);
                if (pattern?.Parameters.All(parameter => parameter.Matcher is null or "int") == true)
                {
                    new RouteMatcher(pattern, Matchers).Match("/a-b/1/a");
                }
            },
            3000
        );

    [Fact]
    public void Many_parameters_in_a_segment_do_not_take_exponential_time() =>
        Assert.Null(
            Match(
                "/" + string.Join('-', Enumerable.Range(0, 12).Select(i => $"[p{i}]")) + ".x",
                "/" + new string('-', 500)
            )
        );

    private static RoutePattern Parse(string id) => RouteIdParser.Parse(id, default, new());

    private static Dictionary<string, string> Match(string id, string url) =>
        new RouteMatcher(Parse(id), Matchers).Match(UrlPaths.Decode(url));
}
