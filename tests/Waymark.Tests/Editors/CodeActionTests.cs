using System.Text.Json;
using CsCheck;
using Microsoft.AspNetCore.Http;
using Waymark.Editors;
using Waymark.Tests.Audit;
using Waymark.Tests.Patterns;
using static Waymark.Tests.Audit.Audits;

namespace Waymark.Tests.Editors;

public class CodeActionTests
{
    private const string Kit3 = """
        {
          "devDependencies": {"svelte": "5.60.0", "@sveltejs/kit": "3.0.0"}
        }
        """;

    private const string OldPage = """
        <script>
          import { page } from '$app/stores';
          import Card from '$lib/Card.svelte';
        </script>
        😀 {$page.url} <button on:click={a}>é</button>
        😀 {$page.data} <button on:click={b}>é</button>

        """;

    private const string OldClass = """
        class A
        {
            void M(string a)
            {
                if (a == null) throw new System.ArgumentNullException(nameof(a));
            }
        }
        """;

    [Theory]
    [InlineData("\n", "")]
    [InlineData("\r\n", "\uFEFF")]
    [InlineData("\r", "")]
    public async Task Fix_all_gives_the_bytes_that_the_command_does_in_the_manifest_too(string lineEnd, string mark)
    {
        var text = mark + OldPage.ReplaceLineEndings(lineEnd);
        using var repo = new TempFolder
        {
            ["package.json"] = Kit3,
            ["src/A.svelte"] = text,
            ["src/lib/Card.svelte"] = "",
        };
        await using var editor = new Editor(repo);
        await editor.Type("src/A.svelte", text);

        await editor.Choose("src/A.svelte", 0, "Fix all", only: "source.fixAll");
        await repo.Command("--fix");

        Assert.Contains("#lib", repo["package.json"]);
        Assert.Equal(repo["package.json"], editor.Buffers["package.json"]);
        Assert.Equal(mark + repo["src/A.svelte"], editor.Buffers["src/A.svelte"]);
    }

    [Fact]
    public async Task Fix_this_changes_one_place_with_only_what_depends_on_it()
    {
        using var repo = new TempFolder { ["package.json"] = Kit3, ["src/lib/Card.svelte"] = "" };
        await using var editor = new Editor(repo);
        await editor.Type("src/A.svelte", OldPage);

        // Svelte refuses a component that mixes the two styles of handler.
        await editor.Choose("src/A.svelte", 5, "Fix this: event-attributes");
        var expected = OldPage.Replace("on:click", "onclick");
        Assert.Equal(expected, editor.Buffers["src/A.svelte"]);

        await editor.Choose("src/A.svelte", 1, "Fix this: kit-app-state");
        Assert.Equal(expected.Replace("$page", "page").Replace("stores", "state"), editor.Buffers["src/A.svelte"]);
    }

    [Fact]
    public async Task Fix_this_leaves_the_same_patterns_other_places_and_the_import_that_they_need()
    {
        using var repo = new TempFolder
        {
            [".waymark-audit.yaml"] = "feeds: [rules.json]",
            ["rules.json"] = """
                {"items": [{"id": "a", "_pattern": {"detect": [
                  {"code": "old($A)", "from": "lib", "fix": "fresh($A)", "imports": [{"from": "lib", "name": "fresh"}]}]}}]}
                """,
        };
        await using var editor = new Editor(repo);
        await editor.Type("a.js", "import { old } from 'lib';\nold(1);\nold(2);\n");

        await editor.Choose("a.js", 2, "Fix this");
        Assert.Matches(
            @"^import { (old, fresh|fresh, old) } from 'lib';\nold\(1\);\nfresh\(2\);",
            editor.Buffers["a.js"]
        );

        await editor.Choose("a.js", 1, "Fix this");
        Assert.Equal("import { fresh } from 'lib';\nfresh(1);\nfresh(2);\n", editor.Buffers["a.js"]);
    }

    [Fact]
    public async Task An_entry_that_the_unsaved_manifest_has_is_not_added_again()
    {
        using var repo = new TempFolder { ["package.json"] = Kit3, ["src/lib/Card.svelte"] = "" };
        await using var editor = new Editor(repo);

        foreach (var file in new[] { "src/A.svelte", "src/B.svelte" })
        {
            await editor.Type(file, OldPage);
            await editor.Choose(file, 2, "Fix this");
            Assert.Contains("'#lib/Card.svelte'", editor.Buffers[file]);
        }

        Assert.Single(JsonElement.Parse(editor.Buffers["package.json"]).GetProperty("imports").EnumerateObject());
    }

    [Fact]
    public async Task A_file_that_an_older_project_compiles_too_gets_no_fix_and_the_hover_says_why()
    {
        const string Project =
            "<Project Sdk='Microsoft.NET.Sdk'><PropertyGroup><TargetFramework>net10.0</TargetFramework></PropertyGroup></Project>";
        using var repo = new TempFolder
        {
            ["new/New.csproj"] = Project,
            ["old/Old.csproj"] = Project
                .Replace("net10.0", "netstandard2.0")
                .Replace("</Project>", "<ItemGroup><Compile Include='../new/Shared.cs' /></ItemGroup></Project>"),
        };
        await using var editor = new Editor(repo);
        await editor.Type("new/Own.cs", OldClass);
        await editor.Type("new/Shared.cs", OldClass);

        await editor.Choose("new/Own.cs", 4, "Fix this");

        Assert.Contains("ArgumentNullException.ThrowIfNull(a);", editor.Buffers["new/Own.cs"]);
        Assert.StartsWith("Ignore", Assert.Single(await editor.Actions("new/Shared.cs", 4)).Text("title"));
        Assert.Contains("old/Old.csproj compiles this file too", await editor.Hover("new/Shared.cs", 4, 10));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_remote_feeds_fix_is_offered_only_when_allowed(bool isAllowed)
    {
        const string Feed = """{"items": [{"id": "a", "_pattern": {"detect": [{"text": "old", "fix": "new"}]}}]}""";
        await using var server = await LoopbackServer.StartAsync(context =>
        {
            context.Response.Headers.CacheControl = "no-store";
            return context.Response.WriteAsync(Feed);
        });
        using var repo = new TempFolder();
        await using var editor = new Editor(
            repo,
            new()
            {
                Paths = [],
                Feeds = [server.Url],
                AllowRemoteFixes = isAllowed,
            }
        );
        await editor.Type("a.js", "old();");

        Assert.Equal(isAllowed ? 3 : 1, (await editor.Actions("a.js", 0)).Length);
        Assert.Equal(!isAllowed, (await editor.Hover("a.js", 0, 0)).Contains("--allow-remote-fixes"));
    }

    // The comment is expected where ▶ stands.
    [Theory]
    [InlineData("a.svelte", "<script>\n▶\told();\n</script>", "\t// waymark-ignore a")]
    [InlineData("a.svelte", "<p>\n▶  <b\n    title={old()}\n  ></b>\n</p>", "  <!-- waymark-ignore a -->")]
    [InlineData("a.svelte", "<style>\n▶a { b: old(); }\n</style>", "/* waymark-ignore a */")]
    [InlineData("a.svelte", "▶<script>old();</script>\n", "<!-- waymark-ignore a -->")]
    [InlineData("a.tsx", "const a = <p>\n▶  <b>{old()}</b>\n</p>;", "  {/* waymark-ignore a */}")]
    [InlineData("a.tsx", "▶const a = <p>one\n  two {old()}\n</p>;", "// waymark-ignore a")]
    [InlineData("a.ts", "▶const a = `\n  text ${old()}\n`;", "// waymark-ignore a")]
    [InlineData("a.ts", "// note\n▶old();", "// waymark-ignore a")]
    [InlineData("a.py", "▶a = 1 + \\\n  old()", "# waymark-ignore a")]
    [InlineData("a.cs", "#if A\n▶old();\n#endif", "// waymark-ignore a")]
    [InlineData("a.razor", "<p>\n▶@old()\n</p>", "@* waymark-ignore a *@")]
    [InlineData("a.csproj", "<Project>\n▶  <A>old()</A>\n</Project>", "  <!-- waymark-ignore a -->")]
    [InlineData("a.css", "a {\n▶  b: old();\n}", "  /* waymark-ignore a */")]
    [InlineData("tsconfig.json", "{\n▶\"a\": \"old()\"\n}", "// waymark-ignore a")]
    [InlineData("a.json", "{\n\"a\": \"old()\"\n}", null)]
    [InlineData("a.sh", "#!/bin/old(", null)]
    public async Task An_ignore_comment_is_written_in_the_syntax_of_its_place(
        string file,
        string marked,
        string comment
    )
    {
        using var repo = new TempFolder
        {
            [".waymark-audit.yaml"] = "feeds: [rules.json]",
            ["rules.json"] = """
                {"items": [{"id": "a", "_pattern": {"detect": [
                  {"text": "old(", "files": ["**/*"], "regions": ["code", "string", "tag", "text", "style", "comment"]}]}}]}
                """,
        };
        await using var editor = new Editor(repo);
        var text = marked.Replace("▶", "").ReplaceLineEndings("\r\n");
        var line = text[..text.IndexOf("old(", StringComparison.Ordinal)].Count(c => c == '\n');
        Assert.Single(await editor.Type(file, text));
        if (comment is null)
        {
            Assert.Empty(await editor.Actions(file, line));
            return;
        }

        await editor.Choose(file, line, "Ignore a");

        Assert.Equal(marked.Replace("▶", $"{comment}\n").ReplaceLineEndings("\r\n"), editor.Buffers[file]);
        Assert.Empty(editor.Problems(file));
    }

    [Fact]
    public void Edits_turn_any_text_into_any_other()
    {
        var texts = Property.TextFrom(14, "a", "b", " ", "\n", "\n", "\r\n", "\r", "😀", "😁");
        Property.Check(Gen.Select(texts, texts), pair =>
        {
            var (before, after) = pair;
            var edits = new TextDocument(new("file:///a"), "/a", before).EditsTo(after);
            Assert.Equal(
                after,
                Editor.Apply(before, JsonSerializer.SerializeToElement(edits, JsonSerializerOptions.Web))
            );
        });
    }
}
