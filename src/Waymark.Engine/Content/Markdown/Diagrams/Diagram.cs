using System.Text.RegularExpressions;
using Mermaider;
using Mermaider.Models;
using Waymark.Text;

namespace Waymark.Content.Markdown;

/// <summary>Draws a Mermaid diagram as SVG, which needs no script and no request.</summary>
internal static partial class Diagram
{
    private const string Remedy = "Correct or simplify it, or export it as an SVG picture.";

    /// <summary>Null, with a warning, if it cannot be drawn. Each of its ids starts with the prefix.</summary>
    public static string? ToSvg(string source, string idPrefix, Location at, DiagnosticBag diagnostics)
    {
        if (Interaction.IsMatch(source))
        {
            diagnostics.Note(
                at,
                "The diagram is a picture, so its `click` lines do nothing.",
                "Put the links below it."
            );
        }

        source = Interaction.Replace(source, "");
        try
        {
            var svg = DiagramMarkup.Tidy(Draw(source), idPrefix);
            if (LabelLostFrom(svg.Words, source) is not { } lost)
            {
                return svg.Markup;
            }

            diagnostics.Warning(
                at,
                $"The diagram's source is shown, because \"{lost}\" would be missing from it.",
                Remedy
            );
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            // Beside its own exceptions, Mermaider lets through whichever a diagram happens to cause.
            var cause = fault.Message.Split('\n')[0];
            diagnostics.Warning(at, $"The diagram's source is shown, because it cannot be drawn: {cause}", Remedy);
        }

        return null;
    }

    /// <summary>The source without the comments in it, which are not for readers.</summary>
    public static string WithoutComments(string source) => Comment.Replace(source, "");

    [GeneratedRegex(
        @"^[ \t]*click [\w-]+ (call |href |""|\w+[ \t]*($|"")).*\n?",
        RegexOptions.Multiline | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Interaction { get; }

    [GeneratedRegex(@"^[ \t]*%%(?!\{).*\n?", RegexOptions.Multiline)]
    private static partial Regex Comment { get; }

    [GeneratedRegex(@"^[ \t]*(flowchart|graph)\b", RegexOptions.Multiline | RegexOptions.ExplicitCapture)]
    private static partial Regex Flowchart { get; }

    [GeneratedRegex("""(?<=\w[\[({>]+["`*/\\ ]*|[-=.>]\ ?\|"?)(?!fa[bslr]?:)(?>\p{L}{2,})(?![:_])""")]
    private static partial Regex FirstWordOfLabel { get; }

    [GeneratedRegex(
        """^[ \t]*(%%|style |classDef |linkStyle |acc).*|"[^"\n]*[\[({>][^"\n]*"|<[^<>\n]*>\w*""",
        RegexOptions.Multiline | RegexOptions.ExplicitCapture
    )]
    private static partial Regex NoLabel { get; }

    private static string Draw(string source)
    {
        if (source.Length > MarkdownLimits.DiagramLength)
        {
            throw new FormatException($"it is longer than {MarkdownLimits.DiagramLength} characters.");
        }

        // Mermaider's limits go by the clock, and on a busy machine its first run spends them on warming up.
        var options = new RenderOptions
        {
            Padding = 12,
            Limits = new() { RenderDeadline = TimeSpan.FromMinutes(1) },
        };
        try
        {
            return MermaidRenderer.RenderSvg(WithoutComments(source), options);
        }
        catch (Exception fault) when (fault.GetBaseException() is RegexMatchTimeoutException)
        {
            return MermaidRenderer.RenderSvg(WithoutComments(source), options);
        }
    }

    // Mermaider passes over a line of a flowchart that it does not understand.
    private static string? LabelLostFrom(string drawn, string source) =>
        Flowchart.IsMatch(source)
            ? FirstWordOfLabel
                .Matches(NoLabel.Replace(source, " "))
                .Select(word => word.Value)
                .FirstOrDefault(word => !drawn.Contains(word, StringComparison.Ordinal))
            : null;
}
