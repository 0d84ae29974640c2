using Waymark.Audit;
using Waymark.Patterns;
using Waymark.Tests.Support;
using Waymark.Text;

namespace Waymark.Tests.Audit;

public class BuiltInExamplesTests
{
    public static TheoryData<string> Guides => [.. Guide.BuiltInNames];

    [Theory]
    [MemberData(nameof(Guides))]
    public void Every_example_of_a_built_in_guide_holds(string name)
    {
        var diagnostics = new DiagnosticBag();

        ExampleChecker.Check(Guide.BuiltIn(name, diagnostics), diagnostics);

        Assert.True(diagnostics.Items.Count == 0, diagnostics.ToString());
    }

    [Theory]
    [MemberData(nameof(Guides))]
    public void Examples_are_the_last_key_of_each_file_since_an_audit_reads_no_further(string name) =>
        Assert.All(Directory.GetFiles(Repo.PathOf($"sites/{name}/patterns")), file =>
        {
            var after = File.ReadLines(file).SkipWhile(line => line != "examples:").Skip(1);
            Assert.DoesNotContain(after, line => line is [not (' ' or '#'), ..]);
        });
}
