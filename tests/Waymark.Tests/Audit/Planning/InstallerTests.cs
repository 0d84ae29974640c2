using Waymark.Audit;
using Waymark.Audit.Planning;
using Waymark.Tests.Audit.Shipped;

namespace Waymark.Tests.Audit.Planning;

public class InstallerTests
{
    private const string Crate = "[package]\nname = 'app'\n";
    private const string Project = "[project]\nname = 'app'\ndependencies = ['pot>=1']";
    private const string Pom =
        "<project><dependencies><dependency><groupId>tea</groupId><artifactId>pot</artifactId>"
        + "<version>1.0</version></dependency></dependencies></project>";

    [Theory]
    [InlineData("go", "a.test/pot", "go.mod", "require a.test/pot v1.0.0", "", "go get a.test/pot/v2@v2", "imports")]
    [InlineData("go", "gopkg.in/p.v1", "go.mod", "require gopkg.in/p.v1 v1.0.0", "", "get gopkg.in/p.v2@v2", "imports")]
    [InlineData(
        "cargo",
        "pot",
        "Cargo.toml",
        Crate + "[dev-dependencies]\npot = '1'",
        "",
        "add --dev \"pot@^2.0.0",
        ""
    )]
    [InlineData(
        "cargo",
        "pot",
        "Cargo.toml",
        Crate + "[dependencies]\npot.workspace = true\n[workspace.dependencies]\npot = '1'",
        "",
        "cargo fetch",
        "First raise pot to 2.0.0"
    )]
    [InlineData("composer", "t/pot", "composer.json", """{"require-dev": {"t/pot": "^1"}}""", "", "require --dev", "")]
    [InlineData("pypi", "pot", "pyproject.toml", Project, "uv.lock", "uv sync -P pot", "First raise")]
    [InlineData("pypi", "pot", "pyproject.toml", Project, "poetry.lock", "poetry update pot", "First raise")]
    [InlineData("pypi", "pot", "pyproject.toml", Project, "", "pip install -e .", "First raise")]
    [InlineData("pypi", "pot", "requirements.txt", "pot==1.0", "", "pip install -r requirements.txt", "First raise")]
    [InlineData("gem", "pot", "Gemfile", "gem 'pot', '~> 1.0'", "", "bundle update --conservative pot", "First raise")]
    [InlineData("maven", "tea:pot", "pom.xml", Pom, "", "mvn compile", "First raise")]
    [InlineData("maven", "tea:pot", "build.gradle", "api 'tea:pot:1.0'", "gradlew", "./gradlew classes", "First raise")]
    public async Task Each_ecosystem_gets_its_own_tools_command(
        string ecosystem,
        string name,
        string manifest,
        string text,
        string sign,
        string command,
        string note
    )
    {
        var feed = Teapot.Feed(Teapot.Config(ecosystem, name), ("pour", Teapot.Pattern("teapot@2.0.0")));
        using var repo = new TempFolder
        {
            ["feed.json"] = feed,
            [$"app/{manifest}"] = text,
            [$"app/{(sign.Length > 0 ? sign : "README")}"] = "",
            ["app/a.js"] = "",
        };
        var request = new AuditRequest { Paths = [repo.PathOf("app")], Feeds = [repo.PathOf("feed.json")] };

        var plan = await new Planner(request, new(), new(request)).PlanAsync(["teapot@2"], default);

        var step = Assert.Single(plan.Steps);
        Assert.Contains(command, step.Command);
        Assert.Equal(note.Length > 0, step.Notes.Any(each => each.Contains(note)));
    }
}
