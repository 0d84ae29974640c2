using Waymark.Audit;
using Waymark.Audit.Planning;
using Waymark.Patterns;

namespace Waymark.Tests.Guides;

/// <summary>The way of a Svelte 4 app to SvelteKit 3, by the built-in feed.</summary>
public class SveltePlanTests
{
    [Fact]
    public async Task Changes_of_behaviour_come_right_after_the_upgrade_that_brings_them()
    {
        var plan = await PlanAsync(
            """
            <script>import { PUBLIC_NAME } from '$env/static/public';</script>
            <form use:enhance action="/other?/save"></form>
            """
        );

        var upgrade = plan.Steps.Last(step => step.Kind == StepKind.Upgrade);
        Assert.Contains("vitest@^4.1.0", upgrade.Command);
        var after = plan.Steps.SkipWhile(step => step != upgrade).Where(step => step.Kind == StepKind.Edit).ToList();
        Assert.StartsWith("Edit what no longer works as it did", after[0].Title);
        Assert.Equal(
            ["kit3-enhance-other-page", "kit-explicit-env"],
            after.Select(step => Assert.Single(step.Work).Pattern.Id)
        );
    }

    [Fact]
    public async Task A_codemod_is_left_out_where_it_would_add_nothing()
    {
        var plan = await PlanAsync(
            """
            <script>import { goto } from '$app/navigation'; goto('https://example.org');</script>
            <div />
            """
        );

        var found = plan.Steps.SelectMany(step => step.Work, (_, work) => work.Pattern.Id).ToHashSet();
        var tools = plan.Steps.Where(step => step.Kind == StepKind.Tool).ToList();
        Assert.Superset(new HashSet<string> { "kit2-goto-external", "self-closing-tags" }, found);
        Assert.Equal(["svelte-5", "sveltekit-3"], tools.Select(step => step.Command.Split(' ')[^1].TrimEnd(')')));
        Assert.Contains("node_invalid_placement", tools[0].Title);
        Assert.Contains("refused", tools[1].Notes[0]);
    }

    [Fact]
    public async Task Only_the_apps_own_adapter_is_to_be_checked()
    {
        var checks = (await PlanAsync("")).Checks.SelectMany(advice => advice.Checks).ToList();

        Assert.Equal(
            ["adapter-node"],
            checks.Select(check => check.Heading).Where(name => name.StartsWith("adapter-", StringComparison.Ordinal))
        );
        Assert.Contains(checks, check => check.Text.Default.Contains("parseCookie"));
    }

    [Theory]
    [InlineData("", false)]
    [InlineData("<input type=file BIND:FILES />", true)]
    public async Task A_check_is_listed_where_the_repo_shows_one_of_its_signs(string page, bool isListed)
    {
        var plan = await PlanAsync(page);

        Assert.Equal((isListed, !isListed), (Has(plan.Checks, "bind:files"), Has(plan.Unrelated, "bind:files")));
        Assert.True(Has(plan.Checks, "204 responses"));
        Assert.True(Has(plan.Checks, "Modern browser"));
        Assert.True(Has(plan.Unrelated, "Service worker registrations"));

        static bool Has(IEnumerable<ReleaseAdvice> releases, string heading) =>
            releases.SelectMany(advice => advice.Checks).Any(check => check.Heading.Contains(heading));
    }

    private static async Task<Plan> PlanAsync(string page)
    {
        using var repo = new TempFolder
        {
            ["package.json"] = """
                {"devDependencies": {
                  "svelte": "^4.2.0",
                  "@sveltejs/kit": "^2.63.0",
                  "@sveltejs/adapter-node": "^5.0.0",
                  "vitest": "^1.0.0"}}
                """,
            ["src/routes/+page.svelte"] = page,
            ["src/routes/api/+server.ts"] = "",
        };
        var request = new AuditRequest { Paths = [repo.Root] };
        return await new Planner(request, new(), new(request)).PlanAsync(["kit@3"], default);
    }
}
