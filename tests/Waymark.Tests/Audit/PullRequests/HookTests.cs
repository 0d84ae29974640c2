using static Waymark.Tests.Audit.Audits;

namespace Waymark.Tests.Audit.PullRequests;

public class HookTests
{
    private const string OldPage = "<script>\n  import { page } from '$app/stores';\n</script>\n{$page.url}\n";

    [Fact]
    public async Task Files_are_one_repo_with_its_settings_its_baseline_and_each_ones_own_manifest()
    {
        using var repo = new TempFolder
        {
            [".waymark-audit.yaml"] = "exclude: [vendor/]",
            ["new/package.json"] = Manifest("5.30.0"),
            ["new/src/Accepted.svelte"] = OldComponent,
            ["old/package.json"] = Manifest("4.2.0"),
        };
        await repo.Command("--write-baseline", "baseline.json");
        string[] given = ["new/src/Accepted.svelte", "./new/src/-A.svelte", "old/B.svelte", "vendor/C.svelte"];
        foreach (var file in given.Append("new/src/Other.svelte"))
        {
            repo[file] = OldComponent;
        }

        var run = await repo.Command(["--files", "--baseline", "baseline.json", "--format", "json", .. given]);

        var findings = run.Pattern("props").GetProperty("findings").EnumerateArray();
        Assert.Equal(
            ["new/src/-A.svelte outdated", "old/B.svelte needs-upgrade"],
            findings.Select(finding => $"{finding.Text("file")} {finding.Text("status")}")
        );
        Assert.Equal((1, ""), (run.ExitCode, run.Error));
    }

    [Theory]
    [InlineData("gone.svelte", "no such file")]
    [InlineData(".", "This is a folder")]
    [InlineData("../outside.svelte", "outside the current folder")]
    [InlineData("--write-baseline=b.json", "cannot go with --write-baseline")]
    public async Task What_is_no_file_of_the_repo_is_refused(string argument, string cause)
    {
        using var folder = new TempFolder { ["outside.svelte"] = OldComponent, ["repo/a.js"] = "" };

        var run = await Run.Program(Run.WaymarkCommand, ["audit", "--files", argument], folder.PathOf("repo"));

        Assert.Equal(2, run.ExitCode);
        Assert.Contains(cause, run.Error);
    }

    [Fact]
    public async Task The_real_pre_commit_runs_both_hooks_on_the_staged_files()
    {
        using var folder = new TempFolder
        {
            ["hooks/.pre-commit-hooks.yaml"] = File.ReadAllText(Repo.PathOf(".pre-commit-hooks.yaml")),
            ["app/package.json"] = """{"devDependencies": {"svelte": "5.30.0", "@sveltejs/kit": "2.20.0"}}""",
            ["app/src/routes/+page.svelte"] = OldPage,
            ["app/src/Unstaged.svelte"] = OldPage,
        };
        folder["app/.pre-commit-config.yaml"] =
            $"repos: [{{repo: '{folder.PathOf("hooks")}', rev: v1, hooks: [{{id: waymark}}, {{id: waymark-fix}}]}}]";
        const string Commit = "git -c user.name=test -c user.email=test@example.org commit -qm hooks";
        (await Shell("hooks", $"git init -q && git add . && {Commit} && git tag v1")).Succeeded();
        (await Shell("app", "git init -q && git add package.json .pre-commit-config.yaml src/routes")).Succeeded();

        var audited = await Shell("app", "pre-commit run waymark");
        var rewritten = await Shell("app", "pre-commit run waymark-fix");
        var again = await Shell("app", "git add src/routes && pre-commit run waymark");

        Assert.Equal((1, 1, 0), (audited.ExitCode, rewritten.ExitCode, again.ExitCode));
        Assert.Contains("src/routes/+page.svelte:2:", audited.Output);
        Assert.DoesNotMatch("Unstaged|Opportunities", audited.Output);
        Assert.Contains("files were modified by this hook", rewritten.Output);
        Assert.Contains("'$app/state'", folder["app/src/routes/+page.svelte"]);
        Assert.Equal(OldPage, folder["app/src/Unstaged.svelte"]);

        Task<RunResult> Shell(string directory, string script) =>
            Run.Program(
                "sh",
                ["-c", script],
                folder.PathOf(directory),
                environment: new() { ["PRE_COMMIT_HOME"] = folder.PathOf("cache"), ["PATH"] = Run.PathWithWaymark }
            );
    }
}
