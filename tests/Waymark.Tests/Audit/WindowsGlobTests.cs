using Waymark.Audit.Walking;

namespace Waymark.Tests.Audit;

public sealed class WindowsGlobTests
{
    [Theory]
    [InlineData(@"src\generated\", "src/generated/a.js")]
    [InlineData(@"generated\", "src/generated/a.js")]
    [InlineData(@".\src\{old,new}\*.js", "src/old/a.js")]
    [InlineData(@"src\*.js", "src/a.js")]
    [InlineData(@"src\**\*.js", "src/a/b.js")]
    [InlineData(@"src/lib\old", "src/lib/old/a.js")]
    [InlineData(@"routes/\[slug\]/*.js", "routes/[slug]/a.js")]
    [InlineData(@"\[slug\]/", "routes/[slug]/a.js")]
    [InlineData(@"src/a\*.js", "src/a*.js")]
    [InlineData(@"*\.js", "src/a.js")]
    public void A_backslash_is_a_separator_unless_it_escapes_something(string glob, string path)
    {
        var filter = new PathFilter([glob], [], default);

        Assert.True(filter.Accepts(path));
        Assert.False(filter.Accepts("other/a.ts"));
    }

    [Fact]
    public async Task The_settings_exclude_a_folder_that_was_written_on_Windows()
    {
        using var repo = new TempFolder
        {
            [".waymark-audit.yaml"] = "exclude:\r\n  - src\\old\\\r\n",
            ["package.json"] = """{"dependencies": {"svelte": "^5.0.0"}}""",
            ["src/Kept.svelte"] = "<script>export let a;</script>",
            ["src/old/Left.svelte"] = "<script>export let a;</script>",
        };

        var report = (await Run.Waymark("audit", repo.Root, "--format", "json", "--fail-on", "never")).Succeeded();

        Assert.Contains("Kept.svelte", report);
        Assert.DoesNotContain("Left.svelte", report);
    }
}
