using System.Text.RegularExpressions;
using Markdig.Helpers;
using Markdig.Parsers;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Waymark.Content.Markdown;

internal sealed class FormulaInline(string tex, bool isDisplay) : LeafInline
{
    public string Tex { get; } = tex;

    public bool IsDisplay { get; } = isDisplay;
}

/// <summary>A formula on lines of its own, which include its delimiters.</summary>
internal sealed class FormulaBlock(BlockParser parser, int end) : LeafBlock(parser)
{
    /// <summary>The offset in the body just past its closing delimiter.</summary>
    public int End { get; } = end;

    public string Tex =>
        MarkdownText.LinesOf(this).Trim() switch
        {
            ['$', '$', .. var tex, '$', '$'] => tex,
            ['\\', '[', .. var tex, '\\', ']'] => tex,
            var environment => environment,
        };
}

/// <summary>Tells formulas from prices, variables' names and escaped brackets.</summary>
internal static partial class Formulas
{
    /// <summary>What TeX has, and prices and variables' names do not.</summary>
    public const string TexMark = @"(\\[A-Za-z,]|\^[\w{\\]|_\{|(?<![A-Za-z])[A-Za-z]_[A-Za-z0-9]\b)";

    public const string Environments = "(equation|align|alignat|gather|multline|eqnarray|[pbvBV]?matrix|cases)";

    private const RegexOptions Options = RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture;

    /// <summary>A formula within a line, in the group <c>tex</c>. The text before it must not end in a word.</summary>
    public static Match? InlineAt(StringSlice text)
    {
        var before = text.Start > 0 ? text.Text[text.Start - 1] : ' ';
        var followsWord = text.CurrentChar == '$' && (char.IsAsciiLetterOrDigit(before) || before == '$');
        if (followsWord || text.MatchStart(Inline) is not { } match)
        {
            return null;
        }

        var tex = match.Groups["tex"].ValueSpan;
        var isCertain = match.Groups["certain"].Success || Mark.IsMatch(tex);
        return isCertain || (text.CurrentChar == '$' && !Prose.IsMatch(tex)) ? match : null;
    }

    /// <summary>The formula that starts a line and ends one, if there is one.</summary>
    public static Match? BlockAt(string text, int start) =>
        Block.Match(text, start) is { Success: true } match ? match : null;

    /// <summary>A <c>\(…\)</c> that is certainly TeX. Elsewhere those are escaped brackets.</summary>
    [GeneratedRegex(@"\\\(((?!\\\))[^\n`]){0,300}?" + TexMark + @"[^\n`]{0,300}?\\\)", RegexOptions.ExplicitCapture)]
    public static partial Regex CertainInBrackets { get; }

    [GeneratedRegex(@"\A\\\((?<tex>[^`]+?)\\\)")]
    public static partial Regex InBrackets { get; }

    [GeneratedRegex(TexMark, RegexOptions.ExplicitCapture)]
    private static partial Regex Mark { get; }

    // As in Pandoc, there is no space inside the dollar signs and no digit after them.
    [GeneratedRegex(
        """
            \A( \$(?<certain>`)(?<tex>[^`]+)`\$
              | \$\$ (?<display>) (?<tex>(\\.|[^$`\\])+) \$\$ (?![A-Za-z0-9$])
              | \$ (?![\s$]) (?<tex>(\\.|[^$`\\])+) (?<![\s/:=("]) \$ (?![A-Za-z0-9${(_])
              | \\\( (?<tex>[^`]+?) \\\)
              | \\\[ (?<display>) (?<tex>[^`]+?) \\\] )
            """,
        Options | RegexOptions.Singleline
    )]
    private static partial Regex Inline { get; }

    // A word with no call after it, another script's letters, an ending that no formula has, or a range of prices.
    [GeneratedRegex(
        @"(?<![A-Za-z])(?>[A-Za-z]{3,})(?!\(|\s*[=<>])|\s(or|to|in|is|of|at|vs)\s|[\p{Lo}]"
            + @"|[-–—,;~]\z|\A[,.;:)]|\]\(|\A([0-9.,]+ ?[-–—] ?[0-9.,]+|[A-Z][a-z])\z",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex Prose { get; }

    [GeneratedRegex(
        $$"""
            \G( \$\$[\ \t]*\n (?>(\\.|[^$\\`]|\$(?!\$)){1,20000}) \$\$
              | \$\$ (?>(\\.|[^$\\`\n]|\n(?![\ \t]*\n)){1,20000}) \$\$
              | \\\[ (?=[\ \t]*\n | [^\n]*?{{TexMark}}) ((?!\n[\ \t]*\n)[^`]){1,20000}? \\\]
              | \\begin\{(?<name>{{Environments}}\*?)\} [^`]{1,20000}? \\end\{\k<name>\}
              ) (?=[\ \t]*(\n|\z))
            """,
        Options | RegexOptions.Singleline
    )]
    private static partial Regex Block { get; }
}

internal sealed class FormulaBlockParser : BlockParser
{
    public FormulaBlockParser() => OpeningCharacters = ['$', '\\'];

    public override BlockState TryOpen(BlockProcessor processor)
    {
        var context = ParseContext.Of(processor.Context);
        context.Step(processor.LineIndex);
        var isRead = context.MayOpen(processor, SyntaxFamily.Math);
        if (!isRead || Formulas.BlockAt(processor.Line.Text, processor.Start) is not { } match)
        {
            return BlockState.None;
        }

        var formula = new FormulaBlock(this, match.Index + match.Length) { Column = processor.Column };
        context.MarkRendered(match.Index, match.Length);
        processor.NewBlocks.Push(formula);
        return TryContinue(processor, formula);
    }

    public override BlockState TryContinue(BlockProcessor processor, Block block) =>
        processor.Line.End + 1 < ((FormulaBlock)block).End ? BlockState.Continue : BlockState.Break;
}

internal sealed class FormulaInlineParser : InlineParser
{
    public FormulaInlineParser() => OpeningCharacters = ['$', '\\'];

    public override bool Match(InlineProcessor processor, ref StringSlice slice)
    {
        var context = ParseContext.Of(processor.Context);
        var mayOpen = slice.CurrentChar == '$' || slice.PeekChar() is '(' or '[';
        if (!mayOpen || !context.Dialect.Reads(SyntaxFamily.Math))
        {
            return false;
        }

        context.Step(processor.Block!.Line);
        var match = Formulas.InlineAt(slice);
        if (match is null && slice.PeekChar() == '(' && context.LastMatchOf(Formulas.CertainInBrackets) >= 0)
        {
            match = slice.MatchStart(Formulas.InBrackets);
        }

        if (match is null)
        {
            return false;
        }

        var formula = new FormulaInline(match.Groups["tex"].Value, match.Groups["display"].Success);
        processor.Take(ref slice, match.Length, formula);
        context.Rendered.Add(formula.Span);
        return true;
    }
}
