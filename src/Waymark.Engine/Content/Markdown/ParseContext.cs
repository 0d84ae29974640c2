using System.Diagnostics;
using System.Text.RegularExpressions;
using Markdig;
using Markdig.Parsers;
using Markdig.Syntax;
using Waymark.Text;

namespace Waymark.Content.Markdown;

/// <summary>What Waymark's parsers share while one body is read, and what they learn beside its tree.</summary>
internal sealed class ParseContext(Entry entry, Func<string, bool> isComponent) : MarkdownParserContext
{
    private readonly long _started = Stopwatch.GetTimestamp();
    private Dictionary<Regex, int>? _lastMatches;
    private int _steps;

    /// <summary>The line that the parser last reached.</summary>
    public int Line { get; private set; }

    public Dialect Dialect => entry.Dialect;

    /// <summary>The marks of other generators' syntax that took effect, and so need no warning.</summary>
    public List<SourceSpan> Rendered { get; } = [];

    /// <summary>What was understood but could not be rendered in full.</summary>
    public List<ForeignUse> Named { get; } = [];

    /// <summary>For <see cref="BlockGroups"/>.</summary>
    public List<ContainerBlock> Ungrouped { get; } = [];

    public List<AttributeList> AttributeLists { get; } = [];

    public Dictionary<string, string> Abbreviations { get; } = [];

    public static ParseContext Of(MarkdownParserContext? context) => (ParseContext)context!;

    public static ParseContext Of(MarkdownDocument document) => (ParseContext)document.GetData(typeof(ParseContext))!;

    public bool IsComponent(string name) => char.IsAsciiLetterUpper(name[0]) && isComponent(name);

    public Location At(int line) => MarkdownSyntax.At(entry, line);

    public bool MayOpen(BlockProcessor processor, SyntaxFamily family) =>
        !processor.IsCodeIndent && Dialect.Reads(family);

    public void MarkRendered(int start, int length) => Rendered.Add(new(start, start + length - 1));

    public void Name(ForeignSyntax syntax, int line, string sample, string? component = null) =>
        Named.Add(new(syntax, At(line), sample, component));

    public void GroupIfTab(BoxBlock box)
    {
        if (BuiltInComponents.IsTab(box.Head.Name))
        {
            Ungrouped.Add(box);
        }
    }

    /// <summary>Where a shape last occurs in the body, or -1. The body is searched once for each shape.</summary>
    public int LastMatchOf(Regex shape)
    {
        _lastMatches ??= [];
        if (!_lastMatches.TryGetValue(shape, out var last))
        {
            _lastMatches[shape] = last = shape.Matches(entry.Markdown).LastOrDefault()?.Index ?? -1;
        }

        return last;
    }

    /// <summary>Does what needs the whole tree.</summary>
    public MarkdownDocument Finish(MarkdownDocument document)
    {
        BlockGroups.Wrap(Ungrouped);
        Rendered.AddRange(AttributeLists.Where(list => list.TryApply()).Select(list => list.Span));
        document.SetData(typeof(ParseContext), this);
        return document;
    }

    /// <summary>Counts a step of the parser. True now and then, when it is time for the dearer checks.</summary>
    public bool Step(int line)
    {
        Line = line;
        _steps++;
        if (_steps % 32 != 0)
        {
            return false;
        }

        if (Stopwatch.GetElapsedTime(_started) < MarkdownLimits.ParseTime)
        {
            return true;
        }

        throw new DiagnosticException(
            At(line),
            $"Reading the Markdown took more than {MarkdownLimits.ParseTime.Seconds} seconds, which is the limit.",
            "Split the file, or put text that is full of punctuation in a code block."
        );
    }
}
