namespace Waymark.Tests.Audit.Code;

/// <summary>A component's markup is parsed only where it may matter, which must never cost a finding.</summary>
public class ComponentReadingTests
{
    private const string Rule = "{code: 'brew($$$)', from: kettle}";

    [Theory]
    [InlineData("<script>import { brew } from 'kettle'; brew(1)</script><p>{tea}</p>", "brew(1)")]
    [InlineData("<script>import { brew as b } from 'kettle'; b(1)</script><p>{b(2)}</p>", "b(1)", "b(2)")]
    [InlineData("<script>import * as k from 'kettle'</script><p title={k.brew(2)} />", "k.brew(2)")]
    [InlineData("<p>{brew(1)}</p><script>import { brew } from 'kettle'</script>", "brew(1)")]
    [InlineData("<script>let a</script>{require('kettle').brew(1)}", "require('kettle').brew(1)")]
    [InlineData("<script module>import { brew } from 'kettle'</script><script>brew(1)</script>", "brew(1)")]
    [InlineData("<script>import { brew } from 'kettle'</script>{#each all as brew}{brew(1)}{/each}")]
    [InlineData("<script>import { brew } from 'kettle'; brew(1)", "brew(1)")]
    public void A_use_is_found_wherever_it_stands(string component, params string[] expected) =>
        Assert.Equal(expected, Rules.Found(Rule, "A.svelte", component));

    [Fact]
    public void A_later_rule_still_sees_the_markup() =>
        Assert.Equal(
            ["brew(1)", "pour(2)"],
            Rules.Found(
                $"{Rule}, {{code: 'pour($A)'}}",
                "A.svelte",
                "<script>import { brew } from 'kettle'; brew(1)</script>{pour(2)}"
            )
        );

    [Fact]
    public void A_regex_may_follow_a_comparison() =>
        Assert.Equal(["pour(2)"], Rules.Found("pour($A)", "a.js", "a < /pour(1)'/.exec(b).length && pour(2)"));
}
