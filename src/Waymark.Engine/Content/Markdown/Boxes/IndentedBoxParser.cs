using System.Text.RegularExpressions;
using Markdig.Parsers;
using Markdig.Syntax;

namespace Waymark.Content.Markdown;

/// <summary>Reads MkDocs' <c>!!! note</c>, <c>??? note</c> and <c>=== "Tab"</c>, whose content is indented.</summary>
internal sealed partial class IndentedBoxParser : BlockParser
{
    private const int ContentIndent = 4;

    public IndentedBoxParser() => OpeningCharacters = ['!', '?', '='];

    public override BlockState TryOpen(BlockProcessor processor)
    {
        var context = ParseContext.Of(processor.Context);
        if (!context.MayOpen(processor, SyntaxFamily.Containers) || processor.MatchLine(Opening) is not { } opening)
        {
            return BlockState.None;
        }

        // "!!! This is great" is prose.
        var marks = opening.Groups["marks"].Value;
        var name = opening.Groups["name"] is { Success: true } kind ? kind.Value : "tab";
        var isPlainlyBox = BuiltInComponents.HasBox(name) && !opening.Groups["bare"].Success;
        if (!isPlainlyBox && !IndentedNextLine.IsMatch(processor.Line.Text, processor.Line.End + 1))
        {
            return BlockState.None;
        }

        var title = opening.Groups["title"];
        var attributes = AttributesOf(marks, hasEmptyTitle: title is { Success: true, Length: 0 });
        if (!BuiltInComponents.HasBox(name))
        {
            attributes["type"] = name;
            name = "admonition";
        }

        var box = new BoxBlock(this) { ContentIndent = processor.Indent + ContentIndent, Column = processor.Column };
        box.Add(new BoxHead(name, attributes).On(processor, title.Index, title.Length));
        context.MarkRendered(processor.Start, marks.Length);
        context.GroupIfTab(box);
        processor.NewBlocks.Push(box);
        return BlockState.ContinueDiscard;
    }

    public override BlockState TryContinue(BlockProcessor processor, Block block) =>
        processor.ContinueIndented(((BoxBlock)block).ContentIndent);

    [GeneratedRegex(
        """
            \A( (?<marks>===[!+]{0,2}) [\ \t]+ "(?<title>.*)"
              | (?<marks>!!!|\?\?\?\+?) \ ? (?<name>[A-Za-z][\w-]*)
                ( (\ +[a-z][\w-]*)* \ +"(?<title>.*)" | (\ +(inline|end|annotate))* | (?<bare>\ +)(?<title>\S.*?) )
            ) [\ \t]*\z
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Opening { get; }

    [GeneratedRegex(@"\G\n([ \t>]*\n)?>?( {4}|\t)")]
    private static partial Regex IndentedNextLine { get; }

    private static Dictionary<string, string> AttributesOf(string marks, bool hasEmptyTitle) =>
        marks switch
        {
            "???" => new() { [BoxHead.Fold] = "closed" },
            "???+" => new() { [BoxHead.Fold] = "open" },
            "!!!" when hasEmptyTitle => new() { ["title"] = "" },
            "===+" => new() { ["default"] = "true" },
            "===!" => new() { ["new"] = "true" },
            "===!+" or "===+!" => new() { ["new"] = "true", ["default"] = "true" },
            _ => [],
        };
}
