using System.Diagnostics;
using System.Text;

namespace Waymark.Tests.Support;

internal sealed record RunResult(int ExitCode, string Output, string Error)
{
    /// <summary>The standard output of a run that must have succeeded.</summary>
    public string Succeeded()
    {
        Assert.True(ExitCode == 0, $"Exit code {ExitCode}.\n{Error}\n{Output}");
        return Output;
    }
}

/// <summary>Runs real programs: the <c>waymark</c> command, Node scripts, and others.</summary>
internal static class Run
{
    private static readonly TimeSpan GiveUpAfter = TimeSpan.FromMinutes(5);

    /// <summary>
    /// The command built beside the tests, or the one in WAYMARK_COMMAND, such as the native program.
    /// </summary>
    public static string WaymarkCommand { get; } =
        Environment.GetEnvironmentVariable("WAYMARK_COMMAND")
        ?? Path.Join(AppContext.BaseDirectory, OperatingSystem.IsWindows() ? "waymark.exe" : "waymark");

    /// <summary>For a program that looks for the command by its name.</summary>
    public static string PathWithWaymark =>
        $"{Path.GetDirectoryName(WaymarkCommand)}{Path.PathSeparator}{Environment.GetEnvironmentVariable("PATH")}";

    public static Task<RunResult> Waymark(params string[] arguments) => Program(WaymarkCommand, arguments);

    /// <summary>Runs a script from tests/node.</summary>
    public static Task<RunResult> Node(string script, string input = "", params string[] arguments) =>
        Program("node", [Repo.PathOf($"tests/node/{script}"), .. arguments], input: input);

    public static async Task<RunResult> Program(
        string program,
        string[] arguments,
        string directory = null,
        string input = "",
        Dictionary<string, string> environment = null
    )
    {
        using var process = Start(program, arguments, directory, environment);
        using var timeout = new CancellationTokenSource(GiveUpAfter);
        using var killer = timeout.Token.Register(() => process.Kill(entireProcessTree: true));
        var (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        await process.StandardInput.WriteAsync(input);
        process.StandardInput.Close();
        await process.WaitForExitAsync();
        Assert.False(timeout.IsCancellationRequested, $"{program} {string.Join(' ', arguments)} did not finish.");
        return new(process.ExitCode, await output, await error);
    }

    public static Process Start(
        string program,
        string[] arguments,
        string directory = null,
        Dictionary<string, string> environment = null
    )
    {
        var utf8 = new UTF8Encoding(false);
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = directory ?? Repo.Root,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardInputEncoding = utf8,
            StandardOutputEncoding = utf8,
            StandardErrorEncoding = utf8,
        };
        foreach (var (name, value) in environment ?? [])
        {
            start.Environment[name] = value;
        }

        return Process.Start(start)!;
    }
}
