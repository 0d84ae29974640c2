using Waymark.Audit.Versions;
using Waymark.Patterns;

namespace Waymark.Tests.Audit.Versions;

public class VersionOrderTests
{
    // Python's packaging, Maven's ComparableVersion, composer/semver and Gem::Version order these alike.
    [Theory]
    [InlineData("pypi", "1.0.dev1 1.0a1 1.0a2 1.0a10 1.0b1 1.0rc1 1.0 1.0.post1 1.0.post2 1.0.0.1 1.0.1 2024.1 1!0.1")]
    [InlineData("maven", "1.0-alpha-1 1.0-beta2 1.0-M1 1.0-M10 1.0-RC1 1.0-SNAPSHOT 1.0.Final 1.0-sp1 1.0.1-jre 1.10")]
    [InlineData("composer", "1.0-dev 1.0.0-alpha1 1.0.0-beta2 1.0.0-RC1 v1.0.0 1.0.0-p1 1.0.0.1 1.0.1 1.10")]
    [InlineData("gem", "1.0.0.alpha 1.0.0.beta2 1.0.0.pre1 1.0.0.rc1 1.0.0.rc10 1.0 1.0.0.1 1.0.0.10 1.0.1 1.10")]
    [InlineData("go", "v0.0.0-20200101000000-abcdef012345 1.21rc1 1.21 v1.21.1 v2.0.0+incompatible")]
    public void Each_ecosystem_keeps_its_own_order_and_reads_back_what_it_writes(string name, string ascending)
    {
        var ecosystem = Enum.Parse<Ecosystem>(name, ignoreCase: true);

        var versions = ascending.Split(' ').Select(text => VersionSpelling.Parse(ecosystem, text)).ToList();

        Assert.All(versions.Zip(versions.Skip(1)), pair =>
            Assert.True(VersionSpelling.Compare(pair.First, pair.Second) < 0, $"{pair}")
        );
        Assert.Equal(
            versions,
            versions.Select(version => VersionSpelling.Parse(ecosystem, VersionSpelling.Write(version)))
        );
    }

    [Theory]
    [InlineData("pypi", ">=1.10.4, !=1.11, <2", "1.10.4", "1.99", "2.0")]
    [InlineData("pypi", "~=2.7", "2.7.0", "2.9", "3.0")]
    [InlineData("pypi", "~=2.7.1", "2.7.1", "2.7.9", "2.8")]
    [InlineData("pypi", "==1.4.*", "1.4.0", "1.4.9", "1.5")]
    [InlineData("pypi", "<2", "0.0.0", "1.0", "2.0")]
    [InlineData("pypi", "^3.1 || ~2.7", "2.7.0", "3.9", "2.8")]
    [InlineData("cargo", "0.7.2", "0.7.2", "0.7.9", "0.8.0")]
    [InlineData("cargo", "1.1", "1.1.0", "1.9.0", "1.0.0")]
    [InlineData("cargo", "=1.2", "1.2.0", "1.2.5", "1.3.0")]
    [InlineData("composer", "~1.2", "1.2.0", "1.9", "2.0")]
    [InlineData("composer", ">=1.0 <1.1|^3.0@beta", "1.0.0", "3.0.0-beta1", "1.1")]
    [InlineData("composer", "1.0 - 2.0", "1.0.0", "2.0.9", "2.1")]
    [InlineData("gem", "~> 6.1, >= 6.1.4.1", "6.1.4+1", "6.9", "6.1.4")]
    [InlineData("composer", "dev-main as 2.0", "", "1.0", null)]
    [InlineData("pypi", "*", "", "1.0", null)]
    public void A_range_has_a_lowest_version_and_bounds(
        string name,
        string range,
        string lowest,
        string inside,
        string outside
    )
    {
        var ecosystem = Enum.Parse<Ecosystem>(name, ignoreCase: true);

        var constraint = new Constraint(ecosystem, range);

        Assert.Equal(lowest, $"{constraint.Lowest}");
        Assert.False(constraint.Excludes(VersionSpelling.Parse(ecosystem, inside)));
        Assert.True(outside is null || constraint.Excludes(VersionSpelling.Parse(ecosystem, outside)));
    }

    [Fact]
    public async Task A_pattern_and_an_assumption_may_use_the_ecosystems_spelling()
    {
        using var folder = new TempFolder
        {
            ["guide/waymark.yaml"] = "title: T\npackages: [{name: rails, ecosystem: gem}]",
            ["guide/patterns/a.yaml"] = "title: T\nsummary: S\nsince: 6.1.4.2\nreplacement: b\ndetect: {text: old}",
            ["app/Gemfile"] = "gem 'rails', '6.1.4.1'",
            ["app/a.rb"] = "old",
        };
        string[] arguments = ["app", "--feed", "./guide", "--format", "json"];

        var today = await folder.Command(arguments);
        var later = await folder.Command([.. arguments, "--assume", "rails@6.1.4.2"]);
        var plan = await Run.Program(
            Run.WaymarkCommand,
            ["plan", "app", "--feed", "./guide", "--to", "rails@7"],
            folder.Root
        );

        Assert.Equal(
            ("needs-upgrade", "rails@6.1.4.2"),
            (today.Pattern("a").Text("status"), today.Pattern("a").Text("since"))
        );
        Assert.Contains("\"version\": \"6.1.4.1\"", today.Output);
        Assert.Equal("outdated", later.Pattern("a").Text("status"));
        Assert.Contains("First raise rails to 7.0.0 in app/Gemfile", plan.Output);
    }
}
