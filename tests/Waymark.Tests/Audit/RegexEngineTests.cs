using System.Text.RegularExpressions;
using CsCheck;
using Waymark.Audit.Lexing;
using Waymark.Audit.Matching;
using Waymark.Patterns;
using Waymark.Tests.Support;

namespace Waymark.Tests.Audit;

/// <summary>.NET's backtracking engine is the judge of what a rule's regex finds.</summary>
public class RegexEngineTests
{
    private static readonly string[] Pieces =
    [
        .. @"a b k ab ( ( ) ) (?: (?<n> (?i: (?i) | | ? * + *? +? ?? {2} {1,} {0,2} {,2} { } . \s \S \w \W \d \b \B ^ $".Split(),
        .. @"\A \z \Z \n \. \x61 \u0062 [ [^ ] ] - \- [a-c] [^a] [\s\S] [^\W\d] [\w$-] []a] [^\n] [\--k] é \p{L}".Split(),
    ];

    private static readonly Gen<string> Texts = Property.TextFrom(
        9,
        [.. "aaabbkKA1_ \n\n.-{}]$é٣\u212A\u200D\u00A0→".Select(c => $"{c}"), "ab"]
    );

    [Fact]
    public void Every_way_of_matching_agrees_with_dotnet()
    {
        var onAutomaton = 0;
        var sources = Property.TextFrom(8, Pieces).Where(source => LinearRegex.FaultOf(source) is null);
        Property.Check(
            Gen.Select(sources, Gen.Bool, Texts.Array[6]),
            sample =>
            {
                var (source, isPerLine, texts) = sample;
                var regex = new RuleRegex(source, isPerLine, default);
                if (regex.Engine is AutomatonEngine)
                {
                    onAutomaton++;
                    var judge = new Judge(source, isPerLine);
                    Assert.All(texts, text => judge.Confirm(regex, text));
                }
            },
            count: 6000
        );

        Assert.True(onAutomaton > 3000);
    }

    [Theory]
    [MemberData(nameof(BuiltInExamplesTests.Guides), MemberType = typeof(BuiltInExamplesTests))]
    public void A_built_in_guides_regexes_run_on_the_automaton_and_agree_on_its_examples(string name)
    {
        foreach (var pattern in Guide.BuiltIn(name, new())!.Patterns)
        {
            var examples = pattern.Examples.Match.Concat(pattern.Examples.NoMatch).Concat(pattern.Examples.Adopted);
            var sources = pattern
                .Rules.Concat(pattern.Adopted)
                .SelectMany(rule =>
                    (string?[])
                        [rule.Regex, rule.InTag, .. rule.Unless, .. rule.NotAfter, .. rule.FileHas, .. rule.FileLacks]
                );
            foreach (var source in sources.OfType<string>().Distinct())
            {
                var regex = new RuleRegex(source, isPerLine: true, default);
                Assert.True(regex.Engine is AutomatonEngine, $"{pattern.Id}: {source}");
                var judge = new Judge(source, isPerLine: true);
                Assert.All(examples, example => judge.ConfirmMatches(regex, example.Code));
            }
        }
    }

    [Theory]
    [InlineData(@"\w")]
    [InlineData(@"\d")]
    [InlineData(@"\s")]
    [InlineData(@"\b.")]
    [InlineData("(?i:[a-z])")]
    public void Every_character_is_in_the_classes_that_dotnet_puts_it_in(string source)
    {
        var (regex, judge) = (new RuleRegex(source, isPerLine: true, default), new Judge(source, isPerLine: true));

        Assert.IsType<AutomatonEngine>(regex.Engine);
        Assert.DoesNotContain(Enumerable.Range(0, char.MaxValue + 1), code =>
            regex.IsIn([(char)code]) != judge.Anywhere.IsMatch([(char)code])
        );
    }

    [Theory]
    [InlineData(@"\b(?<n>é\p{Lu}+)", "aéA éAB éa")]
    [InlineData("(?s)^a.b(c)?", "a\nb\na-bc")]
    [InlineData("x(a*)*y", "xy xaay")]
    public void What_the_automaton_cannot_run_is_left_to_dotnet(string source, string text)
    {
        var regex = new RuleRegex(source, isPerLine: true, default);

        Assert.IsType<FrameworkEngine>(regex.Engine);
        new Judge(source, isPerLine: true).Confirm(regex, text);
    }

    [Fact]
    public void A_regex_with_more_states_than_are_kept_still_finds_its_match()
    {
        var noise = Property.Cases(Gen.String[Gen.Char["ab"], 60_000, 60_000], 1).First();
        var regex = new RuleRegex("[ab]*a[ab]{16}c", isPerLine: true, default);

        Assert.False(regex.IsIn($"{noise}b{new string('a', 16)}c"));
        Assert.True(regex.IsIn($"{noise}a{new string('b', 16)}c"));
    }

    private sealed class Judge(string source, bool isPerLine)
    {
        public Regex Anywhere => field ??= Build(source);

        private Regex AtPosition => field ??= Build($@"\G(?:{source})");

        private Regex AtEnd => field ??= Build($@"(?:{source})\z");

        public void Confirm(RuleRegex regex, string text)
        {
            ConfirmMatches(regex, text);
            Assert.Equal(AtEnd.IsMatch(text), regex.EndsAtEndOf(text));
            for (var position = 0; position <= text.Length; position++)
            {
                Assert.Equal(StretchOf(AtPosition.Match(text, position)), regex.MatchAt(text, position));
                Assert.Equal(StretchOf(Anywhere.Match(text, position)), regex.Next(text, position));
            }
        }

        public void ConfirmMatches(RuleRegex regex, string text)
        {
            Assert.Equal(Anywhere.IsMatch(text), regex.IsIn(text));
            foreach (Match match in Anywhere.Matches(text))
            {
                Assert.Equal(StretchOf(match), regex.Next(text, match.Index));
                var groups = regex.GroupsOf(text, StretchOf(match)!.Value)!;
                Assert.All(match.Groups.Values.Skip(1), group => Assert.Equal(StretchOf(group), groups[group.Name]));
            }
        }

        private static Stretch? StretchOf(Group group) =>
            group.Success ? new(group.Index, group.Index + group.Length) : null;

        private Regex Build(string regex) =>
            new(regex, RegexOptions.CultureInvariant | (isPerLine ? RegexOptions.Multiline : RegexOptions.None));
    }
}
