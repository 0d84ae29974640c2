using CsCheck;
using Waymark.Routing;
using Waymark.Text;

namespace Waymark.Tests.SvelteKit;

/// <summary>The behaviours of SvelteKit's routing specs. docs/sveltekit.md explains each "Unlike".</summary>
public sealed class RouteIdTests
{
    [Theory]
    [InlineData("/", "")]
    [InlineData("/(shop)", "")]
    [InlineData("/teas.json", "")]
    [InlineData("/@staff/[name]", "Required name")]
    [InlineData("/teas/[kind].json", "Required kind")]
    [InlineData("/teas/[kind=uuid]", "Required kind uuid")]
    [InlineData("/teas/[[kind]]", "Optional kind")]
    [InlineData("/teas/[[kind]].json", "Optional kind")]
    [InlineData("/teas/[[kind=slug]]/all", "Optional kind slug")]
    [InlineData("/teas/[...path]/all", "Rest path")]
    [InlineData("/[name].[type]", "Required name, Required type")]
    [InlineData("/[tea-kind]", "Required tea-kind")]
    [InlineData("/[tea-kind=lower-case]", "Required tea-kind lower-case")]
    [InlineData("/[[tea-kind=lower-case]]/all", "Optional tea-kind lower-case")]
    [InlineData("/[...the-path]", "Rest the-path")]
    [InlineData("/[...the-path=lower-case]", "Rest the-path lower-case")]
    [InlineData("/[x+5b]a[x+5d]", "")]
    [InlineData("/[x+09]", "")]
    [InlineData("/[low][x+3c][high]", "Required low, Required high")]
    [InlineData("/[...path=slug]/[[page]]", "Rest path slug, Optional page")]
    [InlineData("/[...path]/(list)/[[page]]", "Rest path, Optional page")]
    [InlineData("/[id]/cups/[id]", "Required id")]
    public void Parsing_finds_the_parameters(string id, string expected) =>
        Assert.Equal(
            expected,
            string.Join(
                ", ",
                Routes.Parse(id).Parameters.Select(found => $"{found.Kind} {found.Name} {found.Matcher}".Trim())
            )
        );

    [Theory]
    [InlineData("/[kind][size]")]
    [InlineData("/[kind")]
    [InlineData("/[tea.kind]")]
    [InlineData("/[[...path]]")]
    [InlineData("/[...path]/[[page]]")]
    [InlineData("/[x+2]")]
    [InlineData("/[u+2f]")]
    [InlineData("/[X+2F]")]
    public void Parsing_refuses(string id) => Assert.Null(RouteIdParser.Parse(id, default, new DiagnosticBag()));

    [Theory]
    [InlineData("/[[shop]]/cup[[size]]", "/cup", "")]
    [InlineData("/[[shop]]/cup[[size]]", "/kyoto/cup", "shop=kyoto")]
    [InlineData("/[[shop]]/cup[[size]]", "/cup2", "size=2")]
    [InlineData("/[[shop]]/cup[[size]]", "/kyoto/cup2", "shop=kyoto size=2")]
    [InlineData("/[[shop]]/[...path]", "/", "path=")]
    [InlineData("/[[shop]]/[...path]", "/kyoto", "path= shop=kyoto")]
    [InlineData("/[[shop]]/[...path]", "/kyoto/a/b", "path=a/b shop=kyoto")]
    [InlineData("/[[shop]]/[[size]]", "/kyoto", "shop=kyoto")]
    [InlineData("/[[year=int]]", "/", "")]
    [InlineData("/[[year=int]]/[[day=int]]", "/kyoto", Routes.NoMatch)]
    [InlineData("/[[year=int]]/[...path]", "/kyoto", "path=kyoto")]
    [InlineData("/[[year=int]]/[[day=int]]/[...path]", "/a/b/c", "path=a/b/c")]
    [InlineData("/[[year=int]]/[shop]/[...path]/all", "/kyoto/a/all", "path=a shop=kyoto")]
    [InlineData("/[[year=int]]/[shop]/[...path]/[cup]/all", "/kyoto/a/b/c/all", "cup=c path=a/b shop=kyoto")]
    [InlineData("/[[year=int]]/[[shop=word]]/[[day=int]]/[...path].json", "/kyoto/a/b.json", "path=a/b shop=kyoto")]
    [InlineData("/[[year=int]]/[[shop=word]]/all", "/a/b/all", Routes.NoMatch)]
    [InlineData("/[[year=int]]/[[shop=word]]/all/[[page=int]]", "/kyoto/all/2", "page=2 shop=kyoto")]
    [InlineData("/[shop]/[[kind=word]]/[[page=int]]", "/kyoto/2", "page=2 shop=kyoto")]
    [InlineData("/[[year=int]]/[shop=word]/[cup]", "/a/b/c", Routes.NoMatch)]
    [InlineData("/[[year=int]]/[shop=word]/[[kind]]/[...path]", "/kyoto", "path= shop=kyoto")]
    [InlineData(
        "/[[year=int]]/[shop=word]/[[kind]]/[...path]",
        "/7/kyoto/green/a",
        "kind=green path=a shop=kyoto year=7"
    )]
    [InlineData("/[...path=word]", "/", Routes.NoMatch)]
    [InlineData("/[...path=word]/[cup]", "/a", Routes.NoMatch)]
    [InlineData("/[...path]/[shop]/[cup]", "/a/b", "cup=b path= shop=a")]
    [InlineData("/[...path]", "/a%0Ab", "path=a\nb")]
    [InlineData("/tea/[...path]", "/teapot/a", Routes.NoMatch)]
    [InlineData("/tea-[...path]", "/tea-a/b", "path=a/b")]
    [InlineData("/[kind]-tea/[...path]", "/green-teapot/a", Routes.NoMatch)]
    [InlineData("/[from]-[to]", "/a-b-c", "from=a to=b-c")]
    [InlineData("/(a)/[shop]/(b)", "/kyoto", "shop=kyoto")]
    [InlineData("/[shop]", "/old%20town", "shop=old town")]
    [InlineData("/[tea-kind=word]", "/green", "tea-kind=green")]
    [InlineData("/[id]/cups/[id]", "/1/cups/2", "id=2")]
    [InlineData("/[x+3f]/[x+23]/[x+25]", "/%3f/%23/%25", "")]
    public void Matching_gives_the_values(string id, string url, string expected) =>
        Assert.Equal(expected, Routes.Match(id, url));

    [Fact]
    public void Matching_unlike_SvelteKit_tries_another_split_when_a_matcher_refuses() =>
        Assert.Equal("name=a.b size=2", Routes.Match("/[name].[size=int]", "/a.b.2"));

    [Theory]
    [InlineData("/", "/tea", "/tea/[kind]", "/[kind=int]", "/[kind]", "/[...path]")]
    [InlineData("/tea/cup", "/tea/c[size].json", "/tea/c[size]", "/tea/pot")]
    [InlineData("/tea/cup[...path]", "/tea/[...path]cup")]
    [InlineData("/tea/[[shop]]/all", "/tea/[kind]", "/tea/[...path]/[kind]")]
    [InlineData("/tea/all", "/tea/[kind]/all", "/tea/[...path]/all")]
    [InlineData("/[...a]/x", "/[...a]/x/[...b]/y", "/[...a]/x/[...b]", "/[kind]")]
    [InlineData("/[[size]]cup", "/tea", "/tea/[[shop]]/all", "/tea/[[shop]]", "/[[shop]]")]
    [InlineData("/[[size]]cup", "/[kind]")]
    [InlineData("/[[shop]]/[[size]]", "/[[shop]]")]
    [InlineData("/[[shop]]/(group)", "/[[shop]]")]
    public void Ranking_gives_this_order(params string[] ids) =>
        Property.Check(Gen.Shuffle(ids.ToArray()), shuffled => Assert.Equal(ids, Routes.Rank(shuffled)), 20);

    [Theory]
    [InlineData("/[id=int]", "/[name=slug]")]
    [InlineData("/[x+3a]", "/[y]")]
    [InlineData("/[...a=slug]/x", "/[...b]/x")]
    public void Ranking_unlike_SvelteKit_gives_this_order(params string[] ids) =>
        Assert.Equal(ids, Routes.Rank(ids.Reverse()));

    [Theory]
    [InlineData("/(shop)", "/")]
    [InlineData("/teas/[kind]/[size]", "/teas/green/0", "kind=green", "size=0")]
    [InlineData("/teas/[kind=slug]/[...path]", "/teas/green/a/b", "kind=green", "path=a/b")]
    [InlineData("/teas/[kind]/[[page]]", "/teas/green", "kind=green")]
    [InlineData("/teas/[from]-to-[to]", "/teas/1-to-5", "from=1", "to=5")]
    [InlineData("/teas/[...path]", "/teas", "path=")]
    [InlineData("/teas/[...path]-all", "/teas/a/b-all", "path=a/b")]
    [InlineData("/teas/[tea-kind]", "/teas/green", "tea-kind=green")]
    [InlineData("/teas/[tea-kind=lower-case]", "/teas/green", "tea-kind=green")]
    [InlineData("/[...the-path=lower-case]", "/a/b", "the-path=a/b")]
    [InlineData("/[x+2e]hidden/[u+0042]/[kind]", "/.hidden/B/green", "kind=green")]
    [InlineData("/[x+2f]/[x+23]/[kind]", "/%2F/%23/green", "kind=green")]
    [InlineData("/teas/[kind]/[size]", null, "kind=green")]
    [InlineData("/teas/[tea-kind]", null)]
    public void Resolving_fills_in_the_values(string id, string expected, params string[] values) =>
        Assert.Equal(expected, Routes.Resolve(id, values));

    [Theory]
    [InlineData("/teas/[kind]", "/teas/a%2Fb%3F%5Bx+2f%5D", "kind=a/b?[x+2f]")]
    [InlineData("/teas/[...path]", "/teas/a/b", "path=/a/b/")]
    [InlineData("/teas/[...path]", "/teas")]
    public void Resolving_unlike_SvelteKit_encodes_and_trims(string id, string expected, params string[] values) =>
        Assert.Equal(expected, Routes.Resolve(id, values));
}
