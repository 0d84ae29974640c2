namespace Waymark.Content.Markdown;

/// <summary>Bounds on one body, far above real use. docs/limits.md lists them.</summary>
internal static class MarkdownLimits
{
    /// <summary>Quotes, lists, emphasis, links and components inside one another.</summary>
    public const int Depth = 100;

    /// <summary>Emphasis marks and open brackets in one paragraph. The parser's work grows with their square.</summary>
    public const int MarksInParagraph = 2_000;

    public const int HtmlLength = 50_000_000;

    public const int FormulaLength = 20_000;

    public const int MacroExpansions = 1_000;

    public const int DiagramLength = 20_000;

    public const int IncludeDepth = 10;

    public const int Includes = 1_000;

    /// <summary>All the text that one body takes from other files.</summary>
    public const int IncludedLength = 5_000_000;

    /// <summary>A larger picture gets no smaller copies.</summary>
    public const int PictureBytes = 100 << 20;

    public const int PicturePixels = 100_000_000;

    /// <summary>The uses of foreign syntax that a translation keeps for the warnings.</summary>
    public const int NamedUses = 1_000;

    public static readonly TimeSpan ParseTime = TimeSpan.FromSeconds(10);
}
