using System.Text.Json;
using CsCheck;
using Waymark.Routing;

namespace Waymark.Tests.SvelteKit;

/// <summary>Generated routes, with the router of the real <c>@sveltejs/kit</c> as judge.</summary>
public sealed class JudgedRoutingTests(ITestOutputHelper output)
{
    // Each # becomes a name of its own.
    private static readonly string[] Plain =
    [
        "a",
        "b",
        "ab",
        "(g)",
        "(h)",
        "[#]",
        "[[#]]",
        "[...#]",
        "[#].x",
        "a[#]",
        "[#]-[#]",
        "a[[#]]",
        "[[#]].x",
        "a-[...#]",
        "[...#].x",
    ];

    private static readonly string[] WithMatchers =
    [
        "[#=int]",
        "[#=word]",
        "[[#=int]]",
        "[[#=word]]",
        "[...#=word]",
        "[#=int].x",
    ];
    private static readonly string[] Escaped = ["[x+61]", "[u+00e9]", "[#][x+2d][#]", "a[x+2f]b", "[x+25]"];
    private static readonly string[] Names =
    [
        "a",
        "b",
        "ab",
        "7",
        "a7",
        "a.x",
        "7.x",
        ".x",
        "a-b",
        "a-b-7",
        "%C3%A9",
        "a%2Fb",
        "%25",
        "a%2520",
        "%0A",
    ];

    [Fact]
    public async Task A_URL_that_SvelteKit_matches_gives_the_same_values()
    {
        var urls = OneOf(Names).Array[0, 4].Select(names => "/" + string.Join('/', names));
        var cases = Gen.Select(Ids([.. Plain, .. WithMatchers, .. Escaped]), urls, (id, url) => new[] { id, url });

        // Where a matcher refuses the first way to split a URL, SvelteKit gives up, and Waymark tries the others.
        await CompareAsync("match", cases, 20_000, (given, theirs) =>
        {
            var gaveUp = theirs == Routes.NoMatch && HasMatcherAndChoice(given[0]);
            return gaveUp || ShiftsValuesPastText(given[0]) ? null : Routes.Match(given[0], given[1]);
        });
    }

    [Fact]
    public async Task Values_resolve_to_the_same_URL()
    {
        var cases = Gen.Select(
            Ids([.. Plain, .. WithMatchers, "[x+61]", "a[x+2f]b", "[x+23]"]),
            Gen.Int[0, 2].Array[8],
            (id, picks) =>
                Routes
                    .Parse(id)
                    .Parameters.Select((parameter, index) => $"{parameter.Name}={ValuesFor(parameter)[picks[index]]}")
                    .Prepend(id)
                    .ToArray()
        );

        await CompareAsync("resolve", cases, 3000, (given, _) => Routes.Resolve(given[0], given[1..]));
    }

    [Fact]
    public async Task Two_routes_rank_in_the_same_order() =>
        await CompareAsync("rank", Pairs([.. Plain, .. WithMatchers]), 20_000, (ids, theirs) =>
        {
            var isTie = theirs.StartsWith("tie", StringComparison.Ordinal);
            var overlaps = Routes.Parse(ids[0]).Shapes().Intersect(Routes.Parse(ids[1]).Shapes()).Any();
            var hasRestWithMatcher = ids.Any(id => Routes.Parse(id).Parameters.Any(IsRestWithMatcher));
            var differsOnPurpose = theirs == "unsettled" || (isTie && !overlaps) || hasRestWithMatcher;
            return differsOnPurpose ? null : $"{(isTie ? "tie" : "rank")} {Array.IndexOf(ids, Routes.Rank(ids)[0])}";
        });

    [Fact]
    public async Task Routes_that_SvelteKit_accepts_are_no_conflict_and_its_conflicts_are_refused()
    {
        string[] folders =
        [
            "a",
            "a",
            "b",
            "(g)",
            "(h)",
            "[#]",
            "[[#]]",
            "[[#]]",
            "[...#]",
            "[#=int]",
            "[[#=int]]",
            "a[#]",
            "a[[#]]",
        ];

        // SvelteKit also refuses `/a[[x]]/b` beside `/a/b`, which a released site may have.
        await CompareAsync("conflict", Pairs(folders), 20_000, (ids, theirs) =>
        {
            var isMoreStrict = theirs == "refused alone" || (theirs == "refused" && ids.Any(id => id.Contains("a[[")));
            var ours = Routes.Load(ids).HasErrors ? "refused" : "accepted";
            return isMoreStrict ? null : ours;
        });
    }

    private static bool IsRestWithMatcher(RouteParameter parameter) =>
        parameter is { Kind: ParameterKind.Rest, Matcher: not null };

    private static bool HasMatcherAndChoice(string id) =>
        Routes.Parse(id).Parameters is var parameters
        && parameters.Any(parameter => parameter.Matcher is not null)
        && parameters.Count(parameter => parameter.Kind != ParameterKind.Required) > 1;

    // When `[[a=int]]` refuses a segment, SvelteKit hands it to the next parameter, even past that one's own text.
    private static bool ShiftsValuesPastText(string id) =>
        Routes
            .Parse(id)
            .Segments.SkipWhile(segment => !(segment.IsOptional && segment.Parameters[0].Matcher is not null))
            .SkipWhile(segment => segment.Texts is ["", ""])
            .Any(segment => segment.Parameters.Count > 0);

    private static string[] ValuesFor(RouteParameter parameter) =>
        parameter.Kind switch
        {
            ParameterKind.Required => ["tea", "0", "a.b"],
            ParameterKind.Optional => ["tea", "0", ""],
            _ => ["tea", "a/b/c", ""],
        };

    private static Gen<string> OneOf(string[] choices) => Gen.Int[0, choices.Length - 1].Select(pick => choices[pick]);

    private static Gen<string> Ids(string[] folders, char firstName = 'a') =>
        OneOf(folders)
            .Array[1, 4]
            .Select(picked => "/" + string.Join('/', picked))
            .Where(id => !id.Contains("[...#]/[["))
            .Select(id =>
                string.Concat(
                    id.Split('#').Select((text, index) => index == 0 ? text : $"{(char)(firstName + index)}{text}")
                )
            );

    private static Gen<string[]> Pairs(string[] folders) =>
        Gen.Select(Ids(folders), Ids(folders, 'm'), Gen.Bool, (a, b, swaps) => swaps ? new[] { b, a } : [a, b])
            .Where(ids => ids[0] != ids[1]);

    /// <summary><paramref name="answer"/> gets SvelteKit's answer, and gives null for a known difference.</summary>
    private async Task CompareAsync(
        string question,
        Gen<string[]> generator,
        int count,
        Func<string[], string, string> answer
    )
    {
        var cases = Property.Cases(generator, count).ToList();
        var judged = await Run.Node("sveltekit-routes.mjs", JsonSerializer.Serialize(cases), question);
        var compared = cases
            .Zip(JsonSerializer.Deserialize<string[]>(judged.Succeeded()), (given, theirs) =>
                (Given: given, Theirs: theirs, Ours: answer(given, theirs))
            )
            .Where(result => result.Ours is not null)
            .ToList();
        var differing = compared.Where(result => result.Ours != result.Theirs).ToList();

        output.WriteLine(
            $"{question}: {compared.Count - differing.Count} of {compared.Count} agree; {cases.Count - compared.Count} left out"
        );
        var examples = differing
            .Take(12)
            .Select(result => $"{string.Join("  ", result.Given)}: {result.Ours}, not {result.Theirs}");
        Assert.True(differing.Count == 0, string.Join('\n', examples));
        Assert.InRange(compared.Count, cases.Count / 2, cases.Count);
        Assert.True(compared.DistinctBy(result => result.Theirs).Count() > 1);
    }
}
