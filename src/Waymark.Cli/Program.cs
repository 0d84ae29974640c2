using System.CommandLine;
using System.CommandLine.Help;
using Waymark.Cli;
using Waymark.Cli.Audit;
using Waymark.Cli.Sites;

var root = new RootCommand("Publish a site and its patterns for people and coding agents, and audit code against them.")
{
    NewCommand.Create(),
    DraftCommand.Create(),
    ServeCommands.Dev(),
    ServeCommands.Serve(),
    BuildCommands.Build(),
    BuildCommands.Check(),
    RoutesCommand.Create(),
    AuditCommand.Create(),
    PlanCommand.Create(),
    ExplainCommand.Create(),
    McpCommand.Create(),
    LspCommand.Create(),
    CompletionsCommand.Create(),
};
foreach (var help in root.Options.OfType<HelpOption>())
{
    help.Action = new HelpWithExamples((HelpAction)help.Action!);
}

try
{
    var parsed = root.Parse(args.Length == 0 ? ["--help"] : args, new() { ResponseFileTokenReplacer = null });
    if (parsed.Errors.Count > 0 && parsed.Action is System.CommandLine.Invocation.ParseErrorAction)
    {
        return Usage.Report(parsed);
    }

    return await parsed.InvokeAsync(
        new()
        {
            Output = Terminal.Out,
            Error = Terminal.Error,
            EnableDefaultExceptionHandler = false,
            ProcessTerminationTimeout = TimeSpan.FromSeconds(40),
        }
    );
}
catch (Exception failure) when (Environment.GetEnvironmentVariable("WAYMARK_DEBUG") is null)
{
    return Failures.Report(failure);
}
