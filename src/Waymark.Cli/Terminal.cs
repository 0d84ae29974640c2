using System.Text;
using Waymark.Text;

namespace Waymark.Cli;

/// <summary>Results go to standard output, and diagnostics and progress to standard error; both in UTF-8.</summary>
internal static class Terminal
{
    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    public static TextWriter Out { get; } = Open(StandardStreams.OpenOutput());

    public static TextWriter Error { get; } = Open(StandardStreams.OpenError());

    public static bool OutputHasColour => !Console.IsOutputRedirected && ColourIsWanted;

    public static bool ErrorIsInteractive => !Console.IsErrorRedirected && TakesEscapes;

    private static bool ColourIsWanted =>
        string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR")) && TakesEscapes;

    private static bool TakesEscapes =>
        Environment.GetEnvironmentVariable("TERM") != "dumb" && StandardStreams.TakeEscapes;

    /// <summary>One line of status on standard error.</summary>
    public static void Say(string message) => Error.WriteLine(TerminalText.Line(message));

    public static void Report(Diagnostic diagnostic)
    {
        var text = diagnostic.ToString();
        if (!Console.IsErrorRedirected && ColourIsWanted)
        {
            var (label, colour) = diagnostic.Severity switch
            {
                Severity.Error => ("error:", 31),
                Severity.Warning => ("warning:", 33),
                _ => ("note:", 36),
            };
            var at = text.IndexOf(label, StringComparison.Ordinal);
            text = $"{text[..at]}\e[1;{colour}m{label}\e[0m{text[(at + label.Length)..]}";
        }

        Error.WriteLine(text);
    }

    public static void Report(IEnumerable<Diagnostic> diagnostics)
    {
        foreach (var diagnostic in diagnostics)
        {
            Report(diagnostic);
        }
    }

    private static TextWriter Open(Stream stream) =>
        TextWriter.Synchronized(new StreamWriter(stream, Utf8) { AutoFlush = true, NewLine = "\n" });
}
