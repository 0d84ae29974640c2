using System.Text.Json.Nodes;

namespace Waymark.Tests;

/// <summary>npm/waymark.js, with shell scripts for programs. scripts/try-npm installs the real packages.</summary>
public sealed class NpmLauncherTests : IDisposable
{
    private readonly TempFolder _project = new();
    private readonly string _name;

    public NpmLauncherTests()
    {
        var manifest = JsonNode.Parse(File.ReadAllText(Repo.PathOf("npm/package.json")));
        _name = (string)manifest["name"];
        manifest["version"] = "1.2.3";
        _project["launcher/package.json"] = manifest.ToJsonString();
        _project["launcher/waymark.js"] = File.ReadAllText(Repo.PathOf("npm/waymark.js"));
        _project["launcher/platforms.json"] = File.ReadAllText(Repo.PathOf("npm/platforms.json"));
    }

    public void Dispose() => _project.Dispose();

    [Theory]
    [InlineData("linux", "x64", "linux-x64/waymark")]
    [InlineData("linux", "arm64", "linux-arm64/waymark")]
    [InlineData("musl", "x64", "linux-musl-x64/waymark")]
    [InlineData("win32", "x64", "win-x64/waymark.exe")]
    [InlineData("darwin", "arm64", "osx-arm64/waymark")]
    [InlineData("darwin", "x64", "osx-x64/waymark")]
    public async Task It_passes_on_arguments_input_and_the_exit_code(string system, string cpu, string program)
    {
        Install(program, """printf '[%s]' "$@"; cat; echo fault >&2; exit 3""");

        var run = await Run.Program("node", [.. On(system, cpu), "a b", "", "$HOME *", "日本"], input: "typed");

        Assert.Equal(new(3, "[a b][][$HOME *][日本]typed", "fault\n"), run);
    }

    [Theory]
    [InlineData("INT")]
    [InlineData("TERM")]
    [InlineData("HUP")]
    public async Task It_passes_on_a_signal_and_waits_for_the_program(string signal)
    {
        Install("linux-x64/waymark", $"trap 'sleep 0.2; exit 7' {signal}; echo ready; while :; do sleep 0.05; done");
        await using var launcher = new RunningProgram("node", On("linux", "x64"));
        await launcher.PrintedAsync("ready");

        await launcher.SignalAsync(signal);

        Assert.Equal(7, await launcher.ExitCodeAsync());
    }

    [Theory]
    [InlineData("TERM", 143)]
    [InlineData("KILL", 137)]
    public async Task It_ends_by_the_signal_that_ended_the_program(string signal, int exitCode)
    {
        Install("linux-x64/waymark", $"kill -{signal} $$");

        Assert.Equal(exitCode, (await Run.Program("node", On("linux", "x64"))).ExitCode);
    }

    [Theory]
    [InlineData("freebsd", "x64", "no program for freebsd x64", ".NET tool")]
    [InlineData("musl", "arm64", "no program for linux arm64 (musl)", ".NET tool")]
    [InlineData("darwin", "arm64", "-osx-arm64, which holds", "--omit=optional")]
    [InlineData("linux", "x64", "is at 1.0.0", "the same version")]
    [InlineData("linux", "arm64", "did not start", "install again")]
    public async Task It_says_what_to_do_when_it_cannot_run(string system, string cpu, string cause, string remedy)
    {
        Install("linux-x64/waymark", "exit 0", version: "1.0.0");
        Install("linux-arm64/another-name", "exit 0");

        var run = await Run.Program("node", On(system, cpu));

        Assert.Equal(2, run.ExitCode);
        Assert.StartsWith("error: ", run.Error);
        Assert.Contains(cause, run.Error);
        Assert.Contains(remedy, run.Error);
    }

    [Fact]
    public async Task The_packages_name_is_in_one_file() =>
        Assert.Equal(
            "npm/package.json\n",
            (await Run.Program("git", ["grep", "--files-with-matches", "--word-regexp", "-F", _name])).Succeeded()
        );

    private void Install(string program, string script, string version = "1.2.3")
    {
        var path = $"node_modules/{_name}-{program}";
        _project[$"{Path.GetDirectoryName(path)}/package.json"] = $$"""{"version": "{{version}}"}""";
        _project[path] = $"#!/bin/sh\n{script}\n";
        if (!OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(_project.PathOf(path), UnixFileMode.UserRead | UnixFileMode.UserExecute);
        }
    }

    /// <summary>Node's arguments for the launcher, as if on another platform.</summary>
    private string[] On(string system, string cpu)
    {
        var (platform, loader) = system == "musl" ? ("linux", "ld-musl-x86_64.so.1") : (system, "ld-linux.so.2");
        _project["pretend.cjs"] = $$"""
            require('node:child_process');
            const fs = require('node:fs');
            const read = fs.readFileSync;
            fs.readFileSync = (path, ...rest) => (path === '/proc/self/maps' ? '/lib/{{loader}}' : read(path, ...rest));
            Object.defineProperties(process, { platform: { value: '{{platform}}' }, arch: { value: '{{cpu}}' } });
            """;
        return ["--require", _project.PathOf("pretend.cjs"), _project.PathOf("launcher/waymark.js")];
    }
}
