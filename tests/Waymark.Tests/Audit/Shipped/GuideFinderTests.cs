using Waymark.Audit;
using Waymark.Audit.Shipped;
using Waymark.Audit.Walking;

namespace Waymark.Tests.Audit.Shipped;

public class GuideFinderTests
{
    private const string Guide = Teapot.GuideFile;

    [Fact]
    public void Npm_gives_the_newest_of_a_workspaces_direct_dependencies_through_links_and_aliases()
    {
        const string Real = "app/node_modules/.pnpm/@t+pot@2.0.0/node_modules/@t/pot";
        using var disk = new TempFolder
        {
            ["app/package.json"] = """{"workspaces": ["web", "old"], "devDependencies": {"cup": "npm:mug@1"}}""",
            ["app/web/package.json"] = """{"dependencies": {"@t/pot": "2", "absent": "1"}}""",
            ["app/old/package.json"] = """{"dependencies": {"@t/pot": "1"}}""",
            [$"{Real}/package.json"] = """{"version": "2.0.0"}""",
            [$"{Real}/{Guide}"] = "",
            ["app/node_modules/@t/pot/package.json"] = """{"version": "1.0.0"}""",
            [$"app/node_modules/@t/pot/{Guide}"] = "",
            ["app/node_modules/cup/package.json"] = """{"version": "1.1.0"}""",
            [$"app/node_modules/cup/{Guide}"] = "",
            [$"app/node_modules/indirect/{Guide}"] = "",
        };
        Directory.CreateDirectory(disk.PathOf("app/web/node_modules/@t"));
        Directory.CreateSymbolicLink(disk.PathOf("app/web/node_modules/@t/pot"), disk.PathOf(Real));

        Assert.Equal(["@t/pot 2.0.0", "mug 1.1.0"], Found(disk));
        Assert.Equal(["@t/pot 1.0.0", "mug 1.1.0"], Found(disk, "app/old"));
    }

    [Fact]
    public void A_project_that_is_not_restored_has_its_references_in_NuGets_cache()
    {
        using var disk = new TempFolder
        {
            ["app/src/A.csproj"] =
                """<Project><ItemGroup><PackageReference Include="Tea.Pot" Version="1.4" /></ItemGroup></Project>""",
            [$"home/.nuget/packages/tea.pot/1.4.0/{Guide}"] = "",
            [$"home/.nuget/packages/tea.pot/2.0.0/{Guide}"] = "",
            [$"home/.nuget/packages/other/1.4.0/{Guide}"] = "",
        };

        Assert.Equal(["tea.pot 1.4.0"], Found(disk));
    }

    [Theory]
    [InlineData("app/.venv/lib/python3.12")]
    [InlineData("app/env/Lib")]
    public void Python_finds_the_import_package_by_the_list_of_installed_files(string lib)
    {
        using var disk = new TempFolder
        {
            ["app/pyproject.toml"] = "[project]\nname = 'a'\ndependencies = ['Tea.Pot[lid]>=1']",
            [$"app/{lib.Split('/')[1]}/pyvenv.cfg"] = "",
            [$"{lib}/site-packages/tea_pot-1.4.dist-info/RECORD"] = $"brew/{Guide},sha256=a,1\r\n",
            [$"{lib}/site-packages/brew/{Guide}"] = "",
            [$"{lib}/site-packages/indirect-1.0.dist-info/RECORD"] = $"indirect/{Guide},,\n",
            [$"{lib}/site-packages/indirect/{Guide}"] = "",
        };

        Assert.Equal(["tea-pot 1.4"], Found(disk));
    }

    [Fact]
    public void Go_escapes_capitals_and_follows_replacements()
    {
        using var disk = new TempFolder
        {
            ["app/go.mod"] = """
                module example.org/a
                require (
                    example.org/Tea/pot/v2 v2.1.0
                    example.org/cup v1.0.0
                    example.org/lid v1.0.0 // indirect
                )
                replace example.org/cup => ../cup
                """,
            [$"home/go/pkg/mod/example.org/!tea/pot/v2@v2.1.0/{Guide}"] = "",
            [$"home/go/pkg/mod/example.org/lid@v1.0.0/{Guide}"] = "",
            [$"cup/{Guide}"] = "",
        };

        Assert.Equal(["example.org/Tea/pot/v2 v2.1.0", "example.org/cup v1.0.0"], Found(disk));
    }

    [Fact]
    public void Cargo_gives_the_locked_version_of_a_renamed_and_inherited_crate()
    {
        using var disk = new TempFolder
        {
            ["app/Cargo.toml"] = "[workspace.dependencies]\npot = { package = 'tea-pot', version = '1.1' }",
            ["app/a/Cargo.toml"] = "[package]\nname = 'a'\n[dependencies]\npot.workspace = true",
            ["app/Cargo.lock"] =
                "[[package]]\nname = 'a'\ndependencies = ['tea-pot']\n[[package]]\nname = 'tea-pot'\nversion = '1.4.0'",
            [$"home/.cargo/registry/src/example.org-0/tea-pot-1.4.0/{Guide}"] = "",
            [$"home/.cargo/registry/src/example.org-0/tea-pot-1.9.0/{Guide}"] = "",
        };

        Assert.Equal(["tea-pot 1.4.0"], Found(disk));
    }

    [Fact]
    public void Gos_cache_is_where_go_env_put_it_and_serves_a_module_whose_top_is_not_vendored()
    {
        using var disk = new TempFolder
        {
            ["app/go.mod"] = "module a\nrequire example.org/pot v1.4.0",
            ["app/vendor/example.org/pot/lid/lid.go"] = "",
            [$"cache/example.org/pot@v1.4.0/{Guide}"] = "",
        };
        disk["env"] = $"GOFLAGS=-v\nGOMODCACHE={disk.PathOf("cache")}\n";

        Assert.Equal(["example.org/pot v1.4.0"], Found(disk));
    }

    [Fact]
    public void A_crate_from_git_is_in_the_checkout_of_the_locked_commit()
    {
        using var disk = new TempFolder
        {
            ["app/Cargo.toml"] = "[package]\nname = 'a'\n[dependencies]\npot.git = 'u'\ncup.git = 'u'",
            ["app/Cargo.lock"] = """
                package = [
                  {name = 'a', dependencies = ['pot', 'cup']},
                  {name = 'pot', version = '1.4.0', source = 'git+u#ab2f765f40a4'},
                  {name = 'cup', version = '1.0.0', source = 'git+u#ab2f765f40a4'}]
                """,
            [$"home/.cargo/git/checkouts/tea-0/ab2f765/crates/pot/{Guide}"] = "",
            [$"home/.cargo/git/checkouts/tea-0/0000000/crates/cup/{Guide}"] = "",
        };

        Assert.Equal(["pot 1.4.0"], Found(disk));
    }

    [Fact]
    public void Composer_looks_in_vendor()
    {
        using var disk = new TempFolder
        {
            ["app/composer.json"] = """{"require": {"tea/pot": "1.4.0"}}""",
            [$"app/vendor/tea/pot/{Guide}"] = "",
            [$"app/vendor/tea/lid/{Guide}"] = "",
        };

        Assert.Equal(["tea/pot 1.4.0"], Found(disk));
    }

    private static string[] Found(TempFolder disk, string path = "app")
    {
        var machine = new Machine(name =>
            name switch
            {
                "HOME" or "USERPROFILE" => disk.PathOf("home"),
                "GOENV" => disk.PathOf("env"),
                _ => null,
            }
        );
        var packages = GuideFinder.Find(
            AuditTarget.Open(disk.PathOf(path)),
            AuditSettings.None,
            machine,
            CancellationToken.None
        );
        return [.. packages.Select(package => $"{package.Name} {package.Version}")];
    }
}
