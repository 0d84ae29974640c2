using System.Text.RegularExpressions;
using CsCheck;
using Waymark.Audit;
using Waymark.Audit.Matching;
using Waymark.Patterns;
using Waymark.Text;
using static Waymark.Tests.Audit.Audits;

namespace Waymark.Tests.Audit;

public class MatcherTests
{
    private static readonly DetectRule Old = new() { Text = "oldApi" };

    [Fact]
    public void Text_is_a_whole_word_in_code()
    {
        Assert.Equal([0, 38], Positions("oldApi() $oldApi oldApi_ 'oldApi'   a.oldApi // oldApi", "a.js", Old));
        Assert.Equal([1], Positions("'oldApi' oldApi", "a.js", Old with { Regions = Regions.String }));
        Assert.Equal([10], Positions("oldApi // oldApi", "a.js", Old with { Regions = Regions.Comment }));
    }

    [Fact]
    public void A_signature_counts_once_everywhere_but_in_comments()
    {
        var rules = (PatternOf() with { Detect = null, SearchSignatures = [" on:", "on:click"] }).Rules.ToArray();

        Assert.Equal([3, 16, 23], Positions("<a on:click b=\" on:\">a on:</a><!-- on:click -->", "A.svelte", rules));
        Assert.Empty(Positions("\"on:click\"", "package-lock.json", rules));
    }

    [Fact]
    public void Two_rules_at_one_position_give_one_finding() =>
        Assert.Equal([0], Positions("oldApi()", "a.js", Old, new() { Regex = @"old\w+\(" }));

    [Fact]
    public void A_regex_reads_through_comments_and_reports_its_at_group() =>
        Assert.Equal(
            [12],
            Positions("new /* c */ Old(); new Other()", "a.js", new DetectRule { Regex = @"new\s+(?<at>Old)\(" })
        );

    [Fact]
    public void A_match_in_a_string_does_not_swallow_one_in_code()
    {
        Assert.Equal([7], Positions("'old'; old(1);", "a.js", new DetectRule { Regex = @"old.*\)" }));
        Assert.Equal([7], Positions("'old'; old(1);", "a.js", new DetectRule { Regex = @"[on]ld.*\)" }));
    }

    [Fact]
    public void Conditions_narrow_a_rule()
    {
        Assert.Equal([10], Positions("oldApi(1);oldApi(2)", "a.js", Old with { Unless = [@"oldApi\(1"] }));
        Assert.Equal([13], Positions("a. oldApi;b.\noldApi", "a.js", Old with { NotAfter = [@"\.\s*"] }));
        Assert.Single(
            Positions(
                "import 'lib'; oldApi",
                "a.js",
                Old with
                {
                    FileHas = ["import", "'lib'"],
                    FileLacks = ["newApi"],
                }
            )
        );
        Assert.Empty(Positions("// import 'lib'\noldApi", "a.js", Old with { FileHas = ["import"] }));
        Assert.Empty(Positions("newApi; oldApi", "a.js", Old with { FileLacks = ["newApi"] }));
    }

    [Theory]
    [InlineData("a = 1", "", true)]
    [InlineData("a\n  ??= 1", "", true)]
    [InlineData("f(() => a++)", "", true)]
    [InlineData("--a", "", true)]
    [InlineData("a.b[c[0]].d += 1", "", true)]
    [InlineData("$: a.b = 1", "", true)]
    [InlineData("", "<input bind:a />", true)]
    [InlineData("", "<input bind:value=\"{a.b}\" />", true)]
    [InlineData("", "<b on:click={() => (a = 2)}></b>", true)]
    [InlineData("a == 1; a >= 1; a != 1; a => 1; f(a).b = 1; b[a] = 1", "", false)]
    [InlineData("b.a = 1; aa = 1; $a = 1; { const a = 1; }", "", false)]
    [InlineData("$: a = 1; 'a = 1' // a = 1", "", false)]
    [InlineData("", "<B a={1} bind:a={b} value={a}>a = 1</B>", false)]
    public void Reassigned_asks_whether_the_file_changes_a_variable(string script, string markup, bool changes) =>
        Assert.Equal(
            changes ? [8] : [],
            Positions(
                $"<script>let a = 0;\n{script}\n</script>{markup}",
                "A.svelte",
                new DetectRule { Regex = @"let \w+", Reassigned = true }
            )
        );

    [Fact]
    public void Self_closing_is_the_start_of_a_tag_that_ends_with_a_slash() =>
        Assert.Equal(
            [18],
            Positions(
                "<b title='/>'></b><b c={() => 1 > 2} />",
                "A.svelte",
                new DetectRule { Text = "<b", SelfClosing = true }
            )
        );

    [Theory]
    [InlineData("*.{js,ts}", "src/A.TS", true)]
    [InlineData("*.js", "chart.js/notes.ts", false)]
    [InlineData("src/params/**", "apps/web/src/params/id.js", true)]
    [InlineData("/src/*.js", "apps/src/a.js", false)]
    [InlineData("{svelte,vite}.config.{js,{m,c}js}", "app/vite.config.cjs", true)]
    [InlineData("legacy", "src/legacy/a.js", true)]
    [InlineData("+page.js", "my+page.js", false)]
    public void Globs_choose_and_exclude_files(string glob, string file, bool matches)
    {
        Assert.Equal(matches, Positions("oldApi", file, Old with { Files = [glob] }).Length == 1);
        Assert.Equal(matches, Positions("oldApi", file, Old with { Exclude = [glob] }).Length == 0);
    }

    [Fact]
    public void A_rule_for_one_receiver_leaves_other_calls_alone()
    {
        const string Code = "cookies.delete(\"sid\");\ndb.user.delete({ id: cookies.get(\"sid\") });";

        Assert.Equal([0], Positions(Code, "+server.js", new DetectRule { Text = "cookies.delete(" }));
        Assert.Equal([0], Positions(Code, "+server.js", new DetectRule { Regex = @"\bcookies\s*\.\s*delete\(" }));
    }

    [Theory]
    [InlineData("a.js", "oldApi(); // waymark-ignore\noldApi();", 2)]
    [InlineData("a.js", "  // waymark-ignore\noldApi();\noldApi();", 3)]
    [InlineData("a.js", "/**\n * waymark-ignore other, OLD -- until May\n */\noldApi();\noldApi();", 5)]
    [InlineData("a.js", "/* waymark-ignore [old] */ oldApi();\noldApi();", 2)]
    [InlineData("a.js", "// waymark-ignore other -- not old\noldApi();", 2)]
    [InlineData("a.js", "// never add waymark-ignore here\noldApi();", 2)]
    [InlineData("a.js", "// waymark-ignored\noldApi(); // waymark-ignore-file", 2)]
    [InlineData("a.js", "'// waymark-ignore'; oldApi();", 1)]
    [InlineData("a.js", "// waymark-ignore\n\noldApi();", 3)]
    [InlineData("a.jsx", "<a>\n{/* waymark-ignore old */}\n{oldApi()}\n{oldApi()}</a>", 4)]
    [InlineData("a.svelte", "<!--waymark-ignore-->\n{oldApi()}\n{oldApi()}<!-- waymark-ignore old -->\n{oldApi()}", 4)]
    [InlineData("a.py", "oldApi()  # waymark-ignore: old\noldApi()", 2)]
    public void A_marker_at_the_start_of_a_comment_silences_one_line(string file, string code, int reportedLine) =>
        Assert.Equal(reportedLine, code.AsSpan(0, Assert.Single(Positions(code, file, Old))).Count('\n') + 1);

    [Fact]
    public void The_prefilter_and_the_prefix_search_never_change_what_a_regex_finds()
    {
        var regexes = Property.TextFrom(
            7,
            "abcd",
            "bcda",
            "a",
            "cd",
            "(",
            ")",
            "(?:ab|cdab)",
            "(?<n>abcd)",
            "(?i:ABCD)",
            "(?i)",
            "|",
            "?",
            "*",
            "+",
            "*?",
            "{2}",
            "{0,1}",
            "{",
            "[a-c]",
            "[ab]",
            "[.{]",
            "(?:abc|bcda|dab)",
            "abcda",
            "[]d]",
            @"\b",
            "^",
            "$",
            ".",
            @"\s",
            @"\s*",
            @"\s+",
            @"\.",
            @"\x61",
            @"\n",
            " "
        );
        var texts = Property
            .TextFrom(14, "abcd", "abcd", "bcda", "ab", "cd", "a", "d", " ", "\n", ".", "{", "ABCD")
            .Array[8];
        var cases = Gen.Select(
            regexes.Where(regex =>
                LinearRegex.FaultOf(regex) is null && !Regex.IsMatch("", regex) && !regex.Contains(@"\b")
            ),
            texts
        );
        Property.Check(
            cases,
            sample =>
            {
                var feed = FeedOf(PatternOf(new DetectRule { Regex = sample.Item1 })) with { IsBuiltIn = true };
                var matcher = new FileMatcher(new([new(feed.Guide.Patterns[0], feed)], new()));
                Assert.All(sample.Item2, text =>
                    Assert.Equal(
                        Regex
                            .Matches(text, sample.Item1, RegexOptions.Multiline)
                            .Where(match => match.Index < text.Length)
                            .Select(match => match.Index),
                        matcher.Match(text, "a.unknown", _ => true).Select(hit => hit.Position)
                    )
                );
            },
            count: 3000
        );
    }

    [Theory]
    [InlineData(@"\bold\b", "bold old older", 5)]
    [InlineData("^old", "a old\nold", 6)]
    [InlineData(@"\Aold", "old\nold", 0)]
    [InlineData("old$", "old a old\n", 6)]
    public void Anchors_see_the_text_around_a_match(string regex, string text, int position) =>
        Assert.Equal([position], Positions(text, "a.js", new DetectRule { Regex = regex }));

    [Fact]
    public void A_regex_that_would_backtrack_for_ever_finishes() =>
        Assert.Equal(
            [5004],
            Positions($"old{new string('a', 5000)} oldaa!", "a.cs", new DetectRule { Regex = @"old(a|aa|\w)+!" })
        );

    [Fact]
    public void Matches_are_found_across_the_windows_of_a_long_text()
    {
        int[] places = [AuditLimits.MatchLength - 2, (2 * AuditLimits.MatchLength) - 2, 5 * AuditLimits.MatchLength];
        var text = new string('\n', 6 * AuditLimits.MatchLength).ToCharArray();
        Array.ForEach(places, place => "old(1)".CopyTo(text.AsSpan(place)));

        Assert.Equal(places, Positions(new(text), "a.js", new DetectRule { Regex = @"\w+\(\d\)" }));
    }

    [Theory]
    [InlineData("")]
    [InlineData("                              ")]
    public void A_match_after_the_wrong_text_does_not_hide_one_inside_it(string indent) =>
        Assert.Equal(
            [indent.Length + 6],
            Positions($"{indent}a.old(old(1))", "a.js", new DetectRule { Regex = @"old\(.*\)", NotAfter = [@"\."] })
        );

    [Fact]
    public void The_literal_search_finds_the_first_and_last_start_of_each()
    {
        var literals = Property.TextFrom(7, "a", "b", "B", "日").Where(literal => literal.Length > 0).Array[1, 8];
        Property.Check(
            Gen.Select(
                literals,
                Property.TextFrom(12, "a", "b", "B", "日", "ab", "aaaa"),
                Gen.OneOf(Gen.Int[0, 1], Gen.Int[495, 515])
            ),
            sample =>
            {
                var all = sample.Item1.OrderByDescending(literal => literal.Length).ToArray();
                var searched = all.Count(literal => literal.Length >= LiteralSet.ShortestLiteral);
                var set = new LiteralSet(all, searched);
                var text = $"{new string('.', sample.Item3)}{sample.Item2}{sample.Item1[0]}";
                var found = new List<int>();
                var places = new Waymark.Audit.Lexing.Stretch[set.Count];
                set.Search(text, places, found);
                Assert.Equal(
                    Enumerable.Range(0, searched).Where(index => text.Contains(all[index], StringComparison.Ordinal)),
                    found.Order()
                );
                foreach (var (index, literal) in all.Index())
                {
                    var (starts, first) = (
                        set.StartsOf([index], text, places),
                        text.IndexOf(literal, StringComparison.Ordinal)
                    );
                    Assert.Equal(first, starts.Length == 0 ? -1 : starts.Start);
                    Assert.True(starts.End > text.LastIndexOf(literal, StringComparison.Ordinal));
                }
            },
            count: 3000
        );
    }

    [Fact]
    public void A_file_that_takes_too_long_stops_the_audit_and_names_the_pattern()
    {
        var feed = FeedOf(PatternOf(Old));
        var matcher = new FileMatcher(new([new(feed.Guide.Patterns[0], feed)], new()), TimeSpan.FromSeconds(-1));

        Assert.Contains(
            "the pattern \"old\"",
            Assert.Throws<DiagnosticException>(() => matcher.Match("oldApi", "a.js", _ => true)).Message
        );
    }

    [Theory]
    [InlineData("(?<=a)b", "linear time")]
    [InlineData("a)(b", "not a valid regex")]
    public async Task A_feeds_bad_regex_is_reported_and_its_other_rules_still_run(string regex, string cause)
    {
        using var repo = new TempFolder { ["a.js"] = "oldApi()" };
        var diagnostics = new DiagnosticBag();

        var report = await repo.Audit(
            FeedOf(PatternOf(new() { Regex = regex, Location = new("feed.json", 7) }, Old)),
            diagnostics: diagnostics
        );

        Assert.Equal(["a.js:1:1"], report.Places("old"));
        Assert.Matches($"^feed.json:7: error: .*{cause}", diagnostics.ToString());
    }
}
