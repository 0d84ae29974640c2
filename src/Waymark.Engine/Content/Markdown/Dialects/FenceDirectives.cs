using System.Buffers;
using System.Text.RegularExpressions;

namespace Waymark.Content.Markdown;

/// <summary>Acts on the lines of a code block that speak to its generator, and that readers should never see.</summary>
internal static partial class FenceDirectives
{
    private const RegexOptions Options = RegexOptions.Multiline | RegexOptions.ExplicitCapture;

    /// <summary>A block with none of these has nothing to act on.</summary>
    public static readonly string[] Signs =
    [
        "---cut",
        "/// file:",
        "--- file:",
        "/// copy:",
        "--- copy:",
        "/// link:",
        "// @errors",
        "// @noErrors",
        "%%",
    ];

    private static readonly SearchValues<string> AnySign = SearchValues.Create(Signs, StringComparison.Ordinal);

    /// <param name="block">From its opening marks to the start of its closing line.</param>
    /// <param name="info">What follows the opening marks.</param>
    public static string Apply(string block, string info)
    {
        if (!block.AsSpan().ContainsAny(AnySign))
        {
            return block;
        }

        var codeStart = block.IndexOf('\n', StringComparison.Ordinal) + 1;
        var language = Highlighting.FenceOptions.Parse(info).Language?.ToLowerInvariant();
        if (codeStart == 0 || language is "md" or "markdown" or "mdx" or "text" or "txt")
        {
            return block;
        }

        var (opening, code) = (block[..(codeStart - 1)], block[codeStart..]);
        if (
            FileName.Match(code) is { Success: true } file
            && !file.Groups["name"].Value.Contains('"', StringComparison.Ordinal)
        )
        {
            opening += $" title=\"{file.Groups["name"].Value}\"";
            code = code.Remove(file.Index, file.Length);
        }

        code = language switch
        {
            "mermaid" => Diagram.WithoutComments(code),
            "js" or "ts" or "jsx" or "tsx" or "javascript" or "typescript" or "dts" => WithoutTwoslash(code),
            _ => code,
        };
        return $"{opening}\n{CopyOption.Replace(code, "")}";
    }

    [GeneratedRegex(@"^[ \t>]*(/// file: *(?<name>[^`\n]+?)|<!--- file: *(?<name>[^`\n]+?) *--->)[ \t]*\n", Options)]
    private static partial Regex FileName { get; }

    [GeneratedRegex(
        @"^[ \t>]*(/// (copy|link): *(true|false)|<!--- (copy|link): *(true|false) *--->)[ \t]*\n",
        Options
    )]
    private static partial Regex CopyOption { get; }

    [GeneratedRegex(@"^[ \t>]*// ?---cut(-before)?---[ \t]*\n", Options | RegexOptions.RightToLeft)]
    private static partial Regex CutBefore { get; }

    [GeneratedRegex(
        @"^[ \t>]*// ?(---cut-after---(?s:.*)|---cut-start---(?s:.*?)(// ?---cut-end---.*\n|\z)"
            + @"|@(errors: .*|noErrors.*)\n)",
        Options
    )]
    private static partial Regex Cut { get; }

    // Twoslash checks the whole example, and shows only what is not cut.
    private static string WithoutTwoslash(string code)
    {
        var cut = CutBefore.Match(code);
        return Cut.Replace(cut.Success ? code[(cut.Index + cut.Length)..] : code, "");
    }
}
