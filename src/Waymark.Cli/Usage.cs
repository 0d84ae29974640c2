using System.CommandLine;
using Waymark.Text;

namespace Waymark.Cli;

/// <summary>Reports a command line that does not parse, on standard error and without the whole help text.</summary>
internal static class Usage
{
    public static int Report(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        var help = $"Run `waymark {(command is RootCommand ? "" : command.Name + " ")}--help` for usage.";
        if (parsed.UnmatchedTokens is [var unknown, ..])
        {
            Terminal.Report(Unknown(command, unknown, help));
            return ExitCodes.CouldNotRun;
        }

        foreach (var error in parsed.Errors)
        {
            Terminal.Report(new Diagnostic(Severity.Error, default, error.Message, help));
        }

        return ExitCodes.CouldNotRun;
    }

    /// <summary>A path argument swallows a mistyped option, so commands pass their paths through here.</summary>
    public static string CheckPath(ParseResult parsed, string path) =>
        path.StartsWith('-') && !Path.Exists(path)
            ? throw new DiagnosticException(
                Unknown(parsed.CommandResult.Command, path, "Add --help to list the options.")
            )
            : WindowsPaths.Slashed(path);

    private static Diagnostic Unknown(Command command, string word, string help)
    {
        var nearest = Spelling.Nearest(
            word,
            command.Subcommands.Select(child => child.Name).Concat(command.Options.Select(option => option.Name))
        );
        return new(
            Severity.Error,
            default,
            $"Unknown command or argument \"{word}\".",
            nearest is null ? help : $"Did you mean \"{nearest}\"?"
        );
    }
}
