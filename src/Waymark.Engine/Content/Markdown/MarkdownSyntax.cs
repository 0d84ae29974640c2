using System.Runtime.CompilerServices;
using System.Text;
using Markdig;
using Markdig.Extensions.AutoLinks;
using Markdig.Extensions.EmphasisExtras;
using Markdig.Extensions.Footnotes;
using Markdig.Extensions.Tables;
using Markdig.Extensions.TaskLists;
using Markdig.Helpers;
using Markdig.Parsers;
using Markdig.Parsers.Inlines;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;
using Waymark.Text;

namespace Waymark.Content.Markdown;

/// <summary>
/// The Markdown that Waymark reads: CommonMark, GitHub's extensions, other generators' and components.
/// </summary>
internal static class MarkdownSyntax
{
    private static readonly MarkdownPipeline WithHtml = Build(AllowedHtml.All);
    private static readonly Lazy<MarkdownPipeline> WithJsx = new(() => Build(AllowedHtml.All, hasJsx: true));
    private static readonly Lazy<MarkdownPipeline> WithFormatting = new(() => Build(AllowedHtml.Formatting));
    private static readonly Lazy<MarkdownPipeline> WithoutHtml = new(() => Build(AllowedHtml.None));

    // A body is parsed for its page, its summary, search and its twin; one that is past a limit should cost that time
    // once.
    private static readonly ConditionalWeakTable<Entry, Diagnostic> Refused = [];

    /// <summary>Throws <see cref="DiagnosticException"/> past a limit.</summary>
    public static MarkdownDocument Parse(Entry entry, Func<string, bool> isComponent)
    {
        if (Refused.TryGetValue(entry, out var known))
        {
            throw new DiagnosticException(known);
        }

        var context = new ParseContext(entry, isComponent);
        var pipeline = entry.AllowedHtml switch
        {
            AllowedHtml.All => entry.Dialect.HasJsx ? WithJsx.Value : WithHtml,
            AllowedHtml.Formatting => WithFormatting.Value,
            _ => WithoutHtml.Value,
        };
        try
        {
            return context.Finish(Markdig.Markdown.Parse(entry.Markdown, pipeline, context));
        }
        catch (DiagnosticException fault)
        {
            Refused.TryAdd(entry, fault.Diagnostic);
            throw;
        }
        catch (Exception fault) when (IsParserFailure(fault))
        {
            var cause = $"The Markdown cannot be read: {fault.Message}";
            var at = context.At(context.Line);
            throw new DiagnosticException(new(Severity.Error, at, cause, "Simplify what is written near here."), fault);
        }
    }

    /// <summary>Null past a limit, which rendering the entry's page reports.</summary>
    public static MarkdownDocument? TryParse(Entry entry, Func<string, bool> isComponent)
    {
        try
        {
            return Parse(entry, isComponent);
        }
        catch (DiagnosticException)
        {
            return null;
        }
    }

    /// <summary>Reads a scrap of a site's own Markdown that is not yet an entry's body.</summary>
    public static MarkdownDocument? TryParse(string markdown) =>
        TryParse(
            new()
            {
                Id = "",
                Collection = "",
                Language = "",
                Slug = "",
                DefaultPath = "",
                Title = "",
                Data = DataMap.Empty(""),
                Source = new(""),
                SourcePath = "",
                Markdown = markdown,
            },
            _ => false
        );

    /// <summary>Where a line and column of the body, both counted from 0, are in the entry's file.</summary>
    public static Location At(Entry entry, int line, int column = -1) =>
        entry.SourcePath.Length == 0 ? entry.Source : new(entry.Source.File, entry.LineInFile(line), column + 1);

    public static DiagnosticException TooDeep(Location at) =>
        new(
            at,
            $"The Markdown is nested more than {MarkdownLimits.Depth} levels deep, which is the limit.",
            "Flatten it, or put text that is full of > * or [ in a code block."
        );

    /// <summary>
    /// Call after writing anything that repeats other text, as a reference link or a component can, and so can multiply
    /// it.
    /// </summary>
    public static void CheckLength(StringBuilder html, Location at)
    {
        if (html.Length > MarkdownLimits.HtmlLength)
        {
            throw new DiagnosticException(
                at,
                $"The page's HTML grows past {MarkdownLimits.HtmlLength / 1_000_000} million characters, "
                    + "which is the limit.",
                "Look for a long link definition, or a component, that is repeated many times."
            );
        }
    }

    // Markdig has no exception of its own, for its depth limit or for input that it mishandles.
    private static bool IsParserFailure(Exception fault) =>
        fault
            is ArgumentException
                or InvalidOperationException
                or IndexOutOfRangeException
                or NullReferenceException
                or InvalidCastException;

    private static MarkdownPipeline Build(AllowedHtml html, bool hasJsx = false)
    {
        var builder = new MarkdownPipelineBuilder()
            .UsePreciseSourceLocation()
            .UsePipeTables(new PipeTableOptions { UseGfmRules = true })
            .UseEmphasisExtras(EmphasisExtraOptions.Strikethrough)
            .UseFootnotes()
            .UseCjkFriendlyEmphasis();
        builder.InlineParsers.InsertBefore<LinkInlineParser>(new LeadingTaskParser());
        builder.InlineParsers.InsertBefore<LinkInlineParser>(new FootnoteCitationParser());
        builder.InlineParsers.Insert(0, new InlineLimitParser());
        builder.BlockParsers.InsertRange(0, [new BlockLimitParser(), new AlertParser()]);

        // Rich text says for itself what is a link, and holds no other generator's syntax.
        if (html != AllowedHtml.Formatting)
        {
            builder.InlineParsers.AddRange([new BareAddressParser(), new MarkParser()]);
            builder.InlineParsers.Insert(1, new FormulaInlineParser());
            builder.BlockParsers.InsertRange(
                1,
                [new FencedBoxParser(), new IndentedBoxParser(), new DefinitionParser()]
            );
            builder.BlockParsers.InsertRange(1, [new FormulaBlockParser(), new MarkerLineParser()]);
        }

        if (hasJsx)
        {
            builder.BlockParsers.TryRemove<IndentedCodeBlockParser>();
            builder.BlockParsers.Insert(1, new IndentParser());
        }

        if (html == AllowedHtml.All)
        {
            builder.BlockParsers.Replace<HtmlBlockParser>(new HtmlBesideComponentsParser());
            builder.BlockParsers.Insert(1, new ComponentBlockParser());
            builder.InlineParsers.Add(new AttributeListParser());
            builder.InlineParsers.InsertBefore<LinkInlineParser>(new CrossReferenceParser());
        }
        else if (html == AllowedHtml.Formatting)
        {
            builder.BlockParsers.TryRemove<HtmlBlockParser>();
        }
        else
        {
            builder.DisableHtml();
        }

        return builder.Build();
    }

    /// <summary>Markdig's parser of bare addresses, kept within the time limit.</summary>
    private sealed class BareAddressParser : AutoLinkParser
    {
        // Every opening character stops the fast scan for plain text, so the common t, for tel:, is left out.
        public BareAddressParser()
            : base(new() { UseHttpsForWWWLinks = true }) => OpeningCharacters = [.. "hwfm"];

        public override bool Match(InlineProcessor processor, ref StringSlice slice)
        {
            var mayBeAddress =
                slice.AsSpan()
                is ['h', 't', 't', ..]
                    or ['w', 'w', 'w', ..]
                    or ['f', 't', 'p', ..]
                    or ['m', 'a', 'i', 'l', ..];
            if (!mayBeAddress)
            {
                return false;
            }

            ParseContext.Of(processor.Context).Step(processor.Block!.Line);
            return base.Match(processor, ref slice);
        }
    }

    /// <summary>Markdig takes <c>[x]</c> anywhere in a list item for a checkbox; GitHub, only at its start.</summary>
    private sealed class LeadingTaskParser : TaskListInlineParser
    {
        public override bool Match(InlineProcessor processor, ref StringSlice slice) =>
            processor.Block is ParagraphBlock { Parent: ListItemBlock item, Inline.FirstChild: null } paragraph
            && item[0] == paragraph
            && slice.PeekChar(3) is ' ' or '\t' or '\n'
            && base.Match(processor, ref slice);
    }

    /// <summary>
    /// Markdig reads citations as reference links, so it loses one of <c>[^1][^2]</c>, and the mark in <c>Wow![^1]</c>.
    /// </summary>
    private sealed class FootnoteCitationParser : InlineParser
    {
        private const int LongestLabel = 200;

        public FootnoteCitationParser() => OpeningCharacters = ['[', '!'];

        public override bool Match(InlineProcessor processor, ref StringSlice slice)
        {
            var isAfterMark = slice.CurrentChar == '!';
            var text = slice.AsSpan()[(isAfterMark ? 1 : 0)..Math.Min(slice.Length, LongestLabel)];
            var end = text is ['[', '^', ..] ? text.IndexOf(']') : -1;
            if (end < 0)
            {
                return false;
            }

            processor.Document.TryGetLinkReferenceDefinition(text[1..end].ToString(), out var definition);
            if (definition is not FootnoteLinkReferenceDefinition)
            {
                return false;
            }

            processor.Inline = isAfterMark
                ? new LiteralInline("!")
                : definition.CreateLinkInline!(processor, definition);
            slice.Start += isAfterMark ? 1 : end + 1;
            return true;
        }
    }
}
