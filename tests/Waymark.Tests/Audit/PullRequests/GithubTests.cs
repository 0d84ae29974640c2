using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using Waymark.Audit.Reports;
using Waymark.Text;
using YamlDotNet.RepresentationModel;
using static Waymark.Tests.Audit.Audits;

namespace Waymark.Tests.Audit.PullRequests;

public class GithubTests
{
    [Fact]
    public async Task An_annotation_names_its_file_from_the_top_of_the_work_tree_and_escapes_it()
    {
        using var repo = new TempFolder
        {
            [".git/HEAD"] = "",
            ["app/package.json"] = Manifest("5.30.0"),
            ["app/50%, a::b\n::error::x.svelte"] = OldComponent,
        };

        var run = await repo.Command("app", "--format", "github");

        Assert.Equal(1, run.ExitCode);
        Assert.StartsWith(
            "::warning file=app/50%25%2C a%3A%3Ab%0A%3A%3Aerror%3A%3Ax.svelte,line=2,endLine=2,col=3,endColumn=",
            run.Output
        );
        Assert.Contains(",title=Waymark%3A props::app/50%25, a::b ::error::x.svelte:2:3: ", run.Output);
        Assert.Single(run.Output.Split('\n'), line => line.StartsWith("::", StringComparison.Ordinal));
    }

    [Fact]
    public async Task Annotations_come_most_pressing_first_and_say_how_many_only_the_log_has()
    {
        using var repo = RepoWith(props: 13);
        repo["A.svelte"] = "<div use:tip></div>";
        using var output = new StringWriter();

        new GithubReport(output, null).Write([await repo.Audit()]);

        var levels = Regex.Matches(output.ToString(), @"^::(\w+)", RegexOptions.Multiline);
        Assert.Equal([.. Enumerable.Repeat("warning", 13), "notice"], levels.Select(level => level.Groups[1].Value));
        Assert.Contains("leaves 3 in this log only", output.ToString());
    }

    [Fact]
    public async Task Sarif_keeps_the_most_pressing_results_that_github_shows_and_says_what_was_cut()
    {
        using var repo = RepoWith(props: 4_999);
        repo["A.svelte"] = string.Concat(Enumerable.Repeat("<div use:tip></div>\n", 8));
        var report = await repo.Audit();

        var (cut, whole) = (RunOf(listsAll: false), RunOf(listsAll: true));

        var levels = cut.GetProperty("results").EnumerateArray().CountBy(result => result.Text("level"));
        Assert.Equal([new("warning", 4_999), new("note", 1)], levels);
        Assert.Contains("the 7 least pressing are left out", cut.Text("invocations"));
        Assert.Equal(5_007, whole.GetProperty("results").GetArrayLength());

        JsonElement RunOf(bool listsAll)
        {
            using var stream = new MemoryStream();
            SarifReport.Write(stream, [report], null, new(), listsAll);
            return JsonElement.Parse(stream.ToArray()).GetProperty("runs")[0];
        }
    }

    [Theory]
    [InlineData(20_000, @"at most [\d,]+ places for each pattern, and leaves out")]
    [InlineData(900, "ends early")]
    public async Task A_summary_fits_its_room_in_bytes_and_says_what_was_cut(int room, string notice)
    {
        using var repo = RepoWith(props: 400);
        repo["A.svelte"] = "<div use:tip></div>";
        var diagnostics = new DiagnosticBag();

        var text = new JobSummary([await repo.Audit()], new(new() { Paths = ["."] }), null).Fit(room, diagnostics);

        Assert.InRange(Encoding.UTF8.GetByteCount(text), room / 2, room);
        Assert.Matches($"^# Waymark audit\n\n> .*{notice}", text);
        Assert.Matches(notice, Assert.Single(diagnostics.Items).Cause);
        Assert.Equal(room > 1_000, text.Contains("A.svelte:1:6") && text.Contains(" more places"));
    }

    [Fact]
    public async Task A_summary_counts_what_its_file_already_holds()
    {
        using var repo = RepoWith(props: 400);
        var earlier = new string('x', JobSummary.MostBytes - 10_000) + "\n";
        repo[".git/summary.md"] = earlier;

        await repo.Command("--summary", ".git/summary.md");

        Assert.StartsWith(earlier + "# Waymark audit", repo[".git/summary.md"]);
        Assert.InRange(new FileInfo(repo.PathOf(".git/summary.md")).Length, 0, JobSummary.MostBytes);
    }

    [Theory]
    [InlineData("", 1, "\"ruleId\": \"props\"")]
    [InlineData("gone.json", 2, "\"executionSuccessful\": false")]
    public async Task The_actions_script_writes_its_reports_in_one_run(string baseline, int exitCode, string inSarif)
    {
        using var runner = new TempFolder { ["summary.md"] = "", ["output"] = "" };
        using var repo = new TempFolder
        {
            [".git/HEAD"] = "",
            ["my app/package.json"] = Manifest("5.30.0"),
            ["my app/Card.svelte"] = OldComponent,
        };
        Dictionary<string, string> inputs = new()
        {
            ["command"] = Run.WaymarkCommand,
            ["path"] = "my app\n",
            ["feeds"] = "svelte\ndotnet\n",
            ["urgency"] = "deprecated",
            ["baseline"] = baseline,
        };

        var run = await RunAuditStep(inputs, repo, runner);

        Assert.Equal(exitCode, run.ExitCode);
        Assert.Equal(
            exitCode == 1,
            run.Output.StartsWith("::warning file=my app/Card.svelte,line=2,", StringComparison.Ordinal)
        );
        Assert.Equal(exitCode == 1, runner["summary.md"].Contains("`Card.svelte:2:3`"));
        var sarif = File.ReadAllText(runner["output"].Trim()["sarif-file=".Length..]);
        Assert.Contains(inSarif, sarif);
        Assert.Equal("[]", (await Run.Node("validate-sarif.mjs", sarif)).Succeeded());
    }

    private static TempFolder RepoWith(int props) =>
        new()
        {
            ["package.json"] = Manifest("5.30.0"),
            ["日本.svelte"] =
                $"<script>\n{string.Concat(Enumerable.Range(0, props).Select(n => $"export let 名前{n};\n"))}</script>",
        };

    // As the runner does: with the inputs' defaults, the step's variables, and bash's options.
    private static Task<RunResult> RunAuditStep(Dictionary<string, string> inputs, TempFolder repo, TempFolder runner)
    {
        var yaml = new YamlStream();
        yaml.Load(new StringReader(File.ReadAllText(Repo.PathOf("action.yml"))));
        var action = yaml.Documents[0].RootNode;
        var step = ((YamlSequenceNode)action["runs"]["steps"]).Single(each => ValueOf(each, "id") == "audit");
        var environment = ((YamlMappingNode)step["env"]).ToDictionary(
            variable => variable.Key.ToString(),
            variable => InputFor(Regex.Match(variable.Value.ToString(), @"inputs\.([\w-]+)").Groups[1].Value)
        );
        environment["RUNNER_TEMP"] = runner.Root;
        environment["GITHUB_STEP_SUMMARY"] = runner.PathOf("summary.md");
        environment["GITHUB_OUTPUT"] = runner.PathOf("output");
        return Run.Program("bash", ["-eo", "pipefail", "-c", ValueOf(step, "run")], repo.Root, "", environment);

        string InputFor(string name) => inputs.GetValueOrDefault(name) ?? ValueOf(action["inputs"][name], "default");

        static string ValueOf(YamlNode map, string key) =>
            ((YamlMappingNode)map).Children.TryGetValue(key, out var value) ? value.ToString() : "";
    }
}
