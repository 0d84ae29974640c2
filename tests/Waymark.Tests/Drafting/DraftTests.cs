using System.Formats.Tar;
using System.IO.Compression;
using Waymark.Drafting;
using Waymark.Text;

namespace Waymark.Tests.Drafting;

public sealed class DraftTests
{
    private const string Kept = "export const kept: 1;";

    [Fact]
    public async Task A_draft_passes_check_fixes_an_app_and_keeps_a_message_as_text()
    {
        const string Message = "Use \"x\": <img src=x> ![i](//e.test/i) {{ 7 | plus: 1 }} \e[31m\\ # end";
        using var folder = Drafts.Npm(
            "declare module 'kettle' { export function brew(): Tea; }",
            "declare module 'kettle' {}"
                + "declare module 'kettle/tea' { export function brew(): Tea;"
                + $"/** @deprecated {Message} */ const old: 1; }}"
        );
        folder["app/package.json"] = """{"dependencies": {"kettle": "2.0.0"}}""";
        folder["app/a.js"] = "import { brew as make } from 'kettle';\nmake();\n";
        var guide = folder.PathOf("guide");

        var output = (
            await Run.Waymark("draft", folder.PathOf("old"), folder.PathOf("new"), "--out", guide)
        ).Succeeded();
        (await Run.Waymark("build", guide, "--strict")).Succeeded();
        await Run.Waymark("audit", folder.PathOf("app"), "--feed", guide, "--fix");

        Assert.Contains("1 moved with a fix, 1 deprecated.", output);
        Assert.Contains("These need your judgement.", output);
        Assert.Equal("import { brew as make } from 'kettle/tea';\nmake();\n", folder["app/a.js"]);
        var page = folder[
            folder.Single(path => path.Contains("kettle-tea-old") && path.EndsWith(".html", StringComparison.Ordinal))
        ];
        Assert.Contains("&lt;img src=x&gt; ![i](//e.test/i) {{ 7 | plus: 1 }} \uFFFD[31m\\ # end", page);
        Assert.DoesNotContain("<img src=x", page);
    }

    [Fact]
    public void Another_run_adds_what_is_new_and_undoes_no_edit()
    {
        using var folder = Drafts.Npm(
            Kept + "export const a: 1, b: 1, c: 1;",
            Kept + "/** @deprecated */ export const c: 1;"
        );
        folder.Draft();
        folder["guide/patterns/kettle-a.yaml"] += "# Mine.\n";
        folder["guide/waymark.yaml"] += "categories: [api]\n";
        File.Delete(folder.PathOf("guide/patterns/kettle-b.yaml"));
        folder["guide/patterns/kettle-a.yaml"] += "category: api\n";
        folder["guide/patterns/kettle-c.yaml"] += "category: api\n";
        var before = folder.Contents("guide");
        folder["old/index.d.ts"] += "export type A = 1;";
        folder["new/index.d.ts"] = Kept;

        var draft = folder.Draft();

        Assert.Equal(["Removed kettle A"], draft.Changes());
        Assert.EndsWith("kettle-c.yaml", Assert.Single(draft.Questions[Question.Outdated]));
        Assert.Equal(
            [".waymark-drafted", "patterns/kettle-a-2.yaml"],
            folder.Contents("guide").Except(before).Select(file => file.Key)
        );
    }

    [Fact]
    public void The_list_of_drafted_names_survives_an_editor_and_a_later_format_is_refused()
    {
        using var folder = Drafts.Npm(Kept + "export const a: 1;", Kept);
        folder.Draft();
        File.Delete(folder.PathOf("guide/patterns/kettle-a.yaml"));
        var written = folder["guide/.waymark-drafted"];

        folder["guide/.waymark-drafted"] = "\uFEFF" + written.Replace("\n", " \r\n");
        Assert.Empty(folder.Draft().Added);

        folder["guide/.waymark-drafted"] = written.Replace("Format 1.", "Format 2.");
        Assert.Contains("has format 2", Assert.Throws<DiagnosticException>(() => folder.Draft()).Diagnostic.Cause);
    }

    [Fact]
    public void Names_that_an_installed_dependency_supplies_are_read_there()
    {
        const string Passing = Kept + "export * from 'lid';";
        const string Keys = """ "types": "index.d.ts", "dependencies": {"lid": "*"} """;
        using var folder = Drafts.Npm(Passing + "export const own: 1, moved: 1;", Passing, Keys);
        Assert.Empty(folder.Draft().Added);

        Install("old", "export const gone: 1, dated: 1;");
        Install("new", "/** @deprecated */ export const dated: 1; export const moved: 1; export * from 'kettle';");
        Assert.Equal(["Deprecated kettle dated"], folder.Draft().Changes());

        Install("new", "/** @deprecated */ export const dated: 1; export const moved: 1;");
        Assert.Equal(["Removed kettle gone", "Removed kettle own"], folder.Draft().Changes());

        void Install(string version, string declarations)
        {
            folder[$"{version}/node_modules/lid/package.json"] = """{"name": "lid", "version": "1.0.0"}""";
            folder[$"{version}/node_modules/lid/index.d.ts"] = declarations;
        }
    }

    [Fact]
    public void An_archive_is_read_without_a_file_being_written()
    {
        using var folder = Drafts.Npm(Kept + "export const a: 1;", Kept);
        using (var tar = new TarWriter(new GZipStream(File.Create(folder.PathOf("old.tgz")), CompressionLevel.Fastest)))
        {
            tar.WriteEntry(folder.PathOf("old/package.json"), "package/package.json");
            tar.WriteEntry(folder.PathOf("old/index.d.ts"), "package/index.d.ts");
            tar.WriteEntry(folder.PathOf("old/index.d.ts"), "package/../../outside.d.ts");
            tar.WriteEntry(new PaxTarEntry(TarEntryType.SymbolicLink, "package/tea.d.ts") { LinkName = "index.d.ts" });
        }

        ZipFile.CreateFromDirectory(folder.PathOf("new"), folder.PathOf("new.zip"));
        var before = folder.ToList();

        Assert.Equal(["Removed kettle a"], folder.Draft("old.tgz", "new.zip").Changes());
        Assert.Equal(before, folder.Where(path => !path.StartsWith("guide/", StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData("new", "old", "is not after 2.0.0")]
    [InlineData("old", "missing", "no such folder or file")]
    [InlineData("old", "new/index.d.ts", "no archive")]
    [InlineData("old", "other", "This is teapot")]
    [InlineData("old", "untyped", "No exports were found")]
    [InlineData("old", "large.zip", "a file of over 32 MB")]
    public void Bad_input_is_refused_and_nothing_is_written(string older, string newer, string cause)
    {
        using var folder = Drafts.Npm(Kept, Kept);
        folder["other/package.json"] = """{"name": "teapot", "version": "3.0.0"}""";
        folder["other/index.d.ts"] = Kept;
        folder["untyped/package.json"] = """{"name": "kettle", "version": "3.0.0"}""";
        using (var zip = ZipFile.Open(folder.PathOf("large.zip"), ZipArchiveMode.Create))
        {
            zip.CreateEntryFromFile(folder.PathOf("new/package.json"), "package.json");
            using var entry = zip.CreateEntry("index.d.ts", CompressionLevel.Fastest).Open();
            entry.Write(new byte[newer == "large.zip" ? DraftLimits.FileBytes + 1 : 0]);
        }

        Assert.Contains(cause, Assert.Throws<DiagnosticException>(() => folder.Draft(older, newer)).Message);
        Assert.False(Directory.Exists(folder.PathOf("guide")));
    }

    [Fact]
    public void A_guide_to_other_packages_is_told_what_to_add()
    {
        using var folder = Drafts.Npm(Kept, Kept);
        folder["guide/waymark.yaml"] = "title: Mine\npackages: [{name: teapot}]\n";

        var fault = Assert.Throws<DiagnosticException>(() => folder.Draft());

        Assert.Contains("""Add {name: "kettle", ecosystem: npm}""", fault.Message);
    }
}
