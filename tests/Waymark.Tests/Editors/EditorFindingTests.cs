using System.Text.Json;
using Waymark.Editors;
using Waymark.Tests.Audit;
using static Waymark.Tests.Audit.Audits;

namespace Waymark.Tests.Editors;

public class EditorFindingTests
{
    private const string Props = "props Warning 1:2";

    private const string HouseRules = """
        {"items": [{"id": "house", "url": "https://example.org/house", "_pattern": {"search_signatures": ["old("]}}]}
        """;

    [Fact]
    public async Task Findings_follow_the_unsaved_text_with_a_link_and_a_hover()
    {
        using var repo = new TempFolder { ["package.json"] = Manifest("5.30.0") };
        await using var editor = new Editor(repo);
        const string File = "src/routes/[id] é#/Card.svelte";

        Assert.Equal([Props], await editor.Type(File, OldComponent));
        Assert.StartsWith("https://svelte.dev/", editor.Problems(File)[0].GetProperty("codeDescription").Text("href"));
        Assert.Matches(@"(?s)\*\*Replacement\*\*\n\n```svelte\n.*\$props\(\)", await editor.Hover(File, 1, 5));
        Assert.Null(await editor.Hover(File, 0, 1));
        Assert.Empty(await editor.Type(File, "<script>let { title } = $props();</script>"));
        Assert.Empty(editor.Messages);
    }

    [Theory]
    [InlineData("5.30.0", "<div use:tip></div>", "attachments Hint 0:5")]
    [InlineData("4.2.0", "<div use:tip></div>", "attachments Hint 0:5")]
    [InlineData("4.2.0", OldComponent, "props Information 1:2")]
    [InlineData("5.30.0", "<script>\nimport App from './App.svelte';\nnew App({ target });\n</script>", " Error 2:")]
    [InlineData("5.30.0", "😀é\r\n😀<div use:tip></div>", "attachments Hint 1:7")]
    [InlineData("5.30.0", "\uFEFF<div use:tip></div>", "attachments Hint 0:6")]
    [InlineData("5.30.0", "\r\r<div use:tip></div>", "attachments Hint 2:5")]
    public async Task Severity_goes_by_urgency_and_columns_by_utf16(string svelte, string text, string expected)
    {
        using var repo = new TempFolder { ["package.json"] = Manifest(svelte) };
        await using var editor = new Editor(repo);

        Assert.Contains(expected, Assert.Single(await editor.Type("A.svelte", text)));
    }

    [Fact]
    public async Task What_the_audit_leaves_out_is_not_shown()
    {
        using var repo = new TempFolder
        {
            ["package.json"] = Manifest("5.30.0"),
            [".waymark-audit.yaml"] = "exclude: [vendor/]\nurgency: deprecated",
            ["src/.gitignore"] = "made/",
        };
        await using var editor = new Editor(repo);

        foreach (var folder in new[] { "vendor", "src/made", "node_modules/x" })
        {
            Assert.Empty(await editor.Type($"{folder}/A.svelte", OldComponent));
        }

        Assert.Equal([Props], await editor.Type("src/A.svelte", OldComponent + "<div use:tip></div>"));
        Assert.Matches(
            "\"prop\".*Did you mean \"props\"\\? Warning 0:0",
            Assert.Single(await editor.Type("src/A.svelte", "<!-- waymark-ignore prop -->"))
        );
    }

    [Fact]
    public async Task The_baseline_is_followed_and_accepts_a_moved_line_and_a_renamed_file()
    {
        using var repo = new TempFolder
        {
            ["package.json"] = Manifest("5.30.0"),
            ["A.svelte"] = OldComponent,
            ["Old.svelte"] = OldComponent.Replace("title", "other"),
        };
        await using var editor = new Editor(repo);
        Assert.Equal([Props], await editor.Type("A.svelte", OldComponent));

        await repo.Command("--write-baseline", "waymark-baseline.json");
        await editor.Shows("A.svelte", "^$");
        File.Move(repo.PathOf("Old.svelte"), repo.PathOf("New.svelte"));

        Assert.Equal(
            [Props],
            await editor.Type("A.svelte", "<script>\n  export let more;\n\nexport let title;\n</script>")
        );
        Assert.Empty(await editor.Type("New.svelte", repo["New.svelte"]));
    }

    [Fact]
    public async Task Manifests_and_settings_are_followed_and_a_fault_in_them_keeps_the_last_findings()
    {
        using var repo = new TempFolder { ["app/package.json"] = "{}" };
        await using var editor = new Editor(repo);
        const string File = "app/A.svelte";
        await editor.Type(File, OldComponent);

        await editor.Shows("app/package.json", "does not list svelte");
        repo["app/package.json"] = Manifest("5.30.0");
        await editor.Shows(File, Props);
        await editor.Shows("app/package.json", "^$");
        repo[".waymark-audit.yaml"] = "\ndisabel: [props]";
        await editor.Shows(".waymark-audit.yaml", "disable.* Error 1:0");
        Assert.Equal([Props], await editor.Type(File, OldComponent));
        repo[".waymark-audit.yaml"] = "disable: [props]";
        await editor.Shows(File, "^$");
        await editor.Shows(".waymark-audit.yaml", "^$");
    }

    [Fact]
    public async Task A_missing_feed_is_named_once_and_used_when_it_appears_or_changes()
    {
        using var repo = new TempFolder { [".waymark-audit.yaml"] = "feeds: [rules.json]" };
        await using var editor = new Editor(repo);

        Assert.Empty(await editor.Type("a.js", "old(); older();"));
        repo["rules.json"] = HouseRules;
        await editor.Shows("a.js", "^house Hint 0:0$");
        repo["rules.json"] = HouseRules.Replace("old(", "older(");
        await editor.Shows("a.js", "^house Hint 0:7$");

        Assert.Single(editor.Messages, message => message.Contains("\"rules.json\" is not a file"));
    }

    [Fact]
    public async Task A_guide_in_a_dependency_is_used_once_that_is_installed()
    {
        using var repo = new TempFolder { ["package.json"] = """{"dependencies": {"teapot": "2.0.0"}}""" };
        await using var editor = new Editor(repo);
        Assert.Empty(await editor.Type("a.js", "old();"));

        using var installed = new TempFolder
        {
            ["waymark.yaml"] = "title: Teapot\norigin: https://example.org\npackages: [{name: teapot, ecosystem: npm}]",
            ["patterns/brew.yaml"] =
                "title: Brew\nsummary: Brew it.\nsince: 2.0.0\ndate_added: 2026-01-01\nsearch_signatures: ['old(']\nreplacement: brew()",
            ["out/teapot/package.json"] = """{"name": "teapot", "version": "2.0.0"}""",
        };
        (
            await Run.Waymark(
                "build",
                installed.Root,
                "--package",
                installed.PathOf("out/teapot/waymark-patterns.json")
            )
        ).Succeeded();
        Directory.Move(installed.PathOf("out"), repo.PathOf("node_modules"));

        await editor.Shows("a.js", "brew Hint 0:0$");
    }

    [Fact]
    public async Task A_guides_files_show_what_check_says_of_their_unsaved_text()
    {
        using var folder = new TempFolder();
        (await Run.Waymark("new", folder.PathOf("guide"), "--template", "guide")).Succeeded();
        await using var editor = new Editor(folder);
        const string File = "guide/patterns/heat.yaml";
        var sound = folder[File];

        await editor.Type(File, $"urgncy: removed\n{sound}");
        await editor.Shows(File, "^[^\n]*\"urgency\"[^\n]* Error 0:0$");
        await editor.Type(File, sound.Replace("fix: \"", "fix: \"wrong + "));
        await editor.Shows(File, "wrong \\+ ");
        await editor.Type(File, sound);
        await editor.Shows(File, "^$");

        Assert.Equal(sound, folder[File]);
    }

    [Fact]
    public async Task Half_a_surrogate_pair_and_a_ranged_change_keep_the_text_in_step()
    {
        using var repo = new TempFolder { ["package.json"] = Manifest("5.30.0") };
        await using var editor = new Editor(repo);
        await editor.Type("A.svelte", "a\r\n<div use:tip></div>");

        await editor.Send(
            "textDocument/didChange",
            JsonElement.Parse(
                $$$"""
                {"textDocument": {"uri": "{{{editor.UriOf("A.svelte")}}}", "version": 2}, "contentChanges": [
                  {"range": {"start": {"line": 0, "character": 99}, "end": {"line": 1, "character": 0}}, "text": "\ud83d\t"}]}
                """
            )
        );

        await editor.Shows("A.svelte", "attachments Hint 0:8");
    }

    [Theory]
    [InlineData("file:///a%20b/%5Bid%5D/%2Bpage%25.svelte", "/a b/[id]/+page%.svelte")]
    [InlineData("file:///a/[id]/+page.svelte", "/a/[id]/+page.svelte")]
    [InlineData("untitled:Untitled-1", null)]
    [InlineData("git:/a/b.svelte?ref", null)]
    public void Only_a_file_has_a_path(string uri, string path)
    {
        Assert.Equal(path, FileUris.PathOf(uri));
        Assert.Equal(path, path is null ? null : FileUris.PathOf(FileUris.Of(path)));
    }
}
