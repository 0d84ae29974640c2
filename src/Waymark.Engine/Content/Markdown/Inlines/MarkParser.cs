using System.Text.RegularExpressions;
using Markdig.Extensions.Emoji;
using Markdig.Helpers;
using Markdig.Parsers;
using Markdig.Syntax.Inlines;

namespace Waymark.Content.Markdown;

/// <summary>Plain text that was written another way: an emoji, or with an element, keys or marked words.</summary>
internal sealed class MarkInline(string text, string? element, string written) : LeafInline
{
    public string Text { get; } = text;

    public string? Element { get; } = element;

    public string Written { get; } = written;
}

/// <summary>Reads <c>:tada:</c>, and MkDocs' <c>==marked==</c>, <c>^^inserted^^</c> and <c>++ctrl+c++</c>.</summary>
internal sealed partial class MarkParser : InlineParser
{
    private static readonly Lazy<IDictionary<string, string>> Emoji = new(
        EmojiMapping.GetDefaultEmojiShortcodeToUnicode
    );

    public MarkParser() => OpeningCharacters = [':', '=', '^', '+'];

    public override bool Match(InlineProcessor processor, ref StringSlice slice)
    {
        var before = slice.PeekCharExtra(-1);
        var isEmoji = slice.CurrentChar == ':';
        var followsEmoji = isEmoji && processor.Inline is MarkInline;
        var startsWord = char.IsWhiteSpace(before) || before is '\0' or '(' or '[' or '>' or '|' or '"' or '*' or '_';
        if (!(startsWord || followsEmoji) || !(isEmoji || slice.PeekChar() == slice.CurrentChar))
        {
            return false;
        }

        var context = ParseContext.Of(processor.Context);
        var isRead = context.Dialect.Reads(isEmoji ? SyntaxFamily.Emoji : SyntaxFamily.Marks);
        var match = isRead ? slice.MatchStart(isEmoji ? Shortcode : Mark) : null;
        if (match is null || (isEmoji ? EmojiOf(match.Value) : MarkOf(match.Value)) is not { } mark)
        {
            return false;
        }

        processor.Take(ref slice, match.Length, mark);
        context.Rendered.Add(mark.Span);
        if (mark.Text.Length == 0)
        {
            context.Name(ForeignSyntaxes.Icon, mark.Line, match.Value);
        }

        return true;
    }

    [GeneratedRegex(@"\A:([a-z0-9][a-z0-9_-]{0,60}|[+-]1):(?![A-Za-z0-9/])", RegexOptions.ExplicitCapture)]
    private static partial Regex Shortcode { get; }

    [GeneratedRegex(
        """\A(\+\+[a-z][\w-]*(\+[\w"-]+)*\+\+|==\w([^=\n`*\[<]{0,200}[^\s=`*])?==|\^\^\w[^^\n`*\[<]{0,200}\^\^)(?![\w+=^])""",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex Mark { get; }

    [GeneratedRegex(@"\A:(material|octicons|fontawesome|simple|lucide)-", RegexOptions.ExplicitCapture)]
    private static partial Regex IconSet { get; }

    private static MarkInline? EmojiOf(string written)
    {
        var text = IconSet.IsMatch(written) ? StandInFor(written) : null;
        return text is not null || Emoji.Value.TryGetValue(written, out text) ? new(text, null, written) : null;
    }

    // Most icons only decorate, but a table of ticks and crosses would say nothing without them.
    private static string StandInFor(string icon) =>
        icon.Trim(':').Split('-')[1..] switch
        {
            ["check"] or ["check", "all" or "bold" or "16" or "24" or "circle"] => "✓",
            ["close" or "x"] or ["close" or "x", "thick" or "16" or "24" or "circle"] => "✗",
            ["arrow", "right", ..] => "→",
            ["arrow", "left", ..] => "←",
            _ => "",
        };

    private static MarkInline MarkOf(string written) =>
        written[0] switch
        {
            '=' => new(written[2..^2], "mark", written),
            '^' => new(written[2..^2], "ins", written),
            _ => new(string.Join('+', written[2..^2].Split('+').Select(KeyName)), "kbd", written),
        };

    private static string KeyName(string key) =>
        key.Trim('"').Replace('-', ' ') is [var first, .. var rest] ? char.ToUpperInvariant(first) + rest : key;
}
