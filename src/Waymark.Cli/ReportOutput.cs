using System.Text;
using Waymark.Audit.Reports;

namespace Waymark.Cli;

/// <summary>Standard output for something long.</summary>
internal static class ReportOutput
{
    private const int NarrowestText = 40;
    private const int WidestText = 110;

    public static StreamWriter Open() =>
        new(StandardStreams.OpenOutput(), new UTF8Encoding(false), 1 << 16) { NewLine = "\n" };

    /// <summary>A screen gets its own width, and short lists unless all is asked for.</summary>
    public static TextPage Page(TextWriter output, string? language, bool listsAll)
    {
        var isOnScreen = !Console.IsOutputRedirected;
        var columns = isOnScreen ? Console.WindowWidth : 0;
        var width = columns > 0 ? Math.Clamp(columns - 1, NarrowestText, WidestText) : WidestText;
        return new(output, language, new(Terminal.OutputHasColour), width, brief: isOnScreen && !listsAll);
    }
}
