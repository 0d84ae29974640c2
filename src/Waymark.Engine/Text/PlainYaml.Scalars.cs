using System.Buffers;
using System.Text;

namespace Waymark.Text;

// Keys and values that are plain, quoted or a block.
internal sealed partial class PlainYaml
{
    private const int LongestKey = 200;

    private static readonly SearchValues<char> NoStartOfPlain = SearchValues.Create("-?:,[]{}#&*!|>'\"%@` \t\n");
    private static readonly SearchValues<char> MayEndPlain = SearchValues.Create(":#\t\n");
    private static readonly SearchValues<char> MayEndPlainInFlow = SearchValues.Create(":#\t\n,[]{}?");

    // The line breaks that a folded block keeps.
    private static SearchValues<string> Unfolded =>
        field ??= SearchValues.Create(["\n\n", "\n ", "\n\t"], StringComparison.Ordinal);

    private DataScalar ReadKey(bool isInFlow)
    {
        var first = _position;
        var key = ReadScalar(isInFlow);
        if (Next != ':' || At(_position + 1) is not (' ' or '\n') || _position - first > LongestKey)
        {
            return GiveUp();
        }

        _position++;
        return key;
    }

    private DataScalar ReadScalar(bool isInFlow)
    {
        if (Next is '"' or '\'')
        {
            return ReadQuoted();
        }

        if (NoStartOfPlain.Contains(Next) || (Next == '.' && Column == 0))
        {
            return GiveUp();
        }

        var value = text.AsSpan(_position..EndOfPlain(isInFlow)).TrimEnd(' ').ToString();
        var scalar = new DataScalar(value, YamlData.KindOfPlain(value), Here);
        _position += value.Length;
        return scalar;
    }

    // It stops early at anything unusual, such as a tab, which the caller then gives up on.
    private int EndOfPlain(bool isInFlow)
    {
        for (var end = _position; ; end++)
        {
            var distance = text.AsSpan(end).IndexOfAny(isInFlow ? MayEndPlainInFlow : MayEndPlain);
            end = distance < 0 ? text.Length : end + distance;
            var isPartOfIt = At(end) switch
            {
                ':' => !isInFlow && At(end + 1) is not (' ' or '\t' or '\n'),
                '#' => text[end - 1] != ' ',
                _ => false,
            };
            if (!isPartOfIt)
            {
                return end;
            }
        }
    }

    /// <summary>Just past the closing quote, or -1 if that is not on this line.</summary>
    private int EndOfQuoted()
    {
        var quote = Next;
        for (var end = _position + 1; end < text.Length; end += 2)
        {
            var distance = text.AsSpan(end).IndexOfAny(quote, '\n', quote == '"' ? '\\' : quote);
            end += distance;
            if (distance < 0 || text[end] == '\n')
            {
                break;
            }

            var isEscape = quote == '"' ? text[end] == '\\' : At(end + 1) == quote;
            if (!isEscape)
            {
                return end + 1;
            }
        }

        return -1;
    }

    private DataScalar ReadQuoted()
    {
        var end = EndOfQuoted();
        if (end < 0)
        {
            return GiveUp();
        }

        var inside = text[(_position + 1)..(end - 1)];
        var value = Next == '"' ? Unescape(inside) : inside.Replace("''", "'", StringComparison.Ordinal);
        if (value is null)
        {
            return GiveUp();
        }

        var scalar = new DataScalar(value, ScalarKind.Text, Here);
        _position = end;
        return scalar;
    }

    private static string? Unescape(string inside)
    {
        if (!inside.Contains('\\', StringComparison.Ordinal))
        {
            return inside;
        }

        var value = new StringBuilder(inside.Length);
        for (var index = 0; index < inside.Length; index++)
        {
            if (inside[index] != '\\')
            {
                value.Append(inside[index]);
                continue;
            }

            var escape = "\\\"nt".IndexOf(inside[++index], StringComparison.Ordinal);
            if (escape < 0)
            {
                return null;
            }

            value.Append("\\\"\n\t"[escape]);
        }

        return value.ToString();
    }

    // Leaves the position at the start of the first line that is not the block's.
    private DataScalar ReadBlock(int outerIndent)
    {
        var at = Here;
        var isFolded = Next == '>';
        var keepsLastBreak = At(_position + 1) != '-';
        _position += keepsLastBreak ? 1 : 2;
        var endsLine = Next == '\n';
        SkipLine();
        SkipSpaces();
        var indent = Column;
        if (!endsLine || indent <= outerIndent || Next is '\n' or '\t' || text[^1] != '\n')
        {
            return GiveUp();
        }

        var value = new StringBuilder();
        var lengthOfContent = 0;
        while (_position < text.Length && (Column >= indent || Next == '\n'))
        {
            var first = Math.Min(_position, _lineStart + indent);
            SkipLine();
            value.Append(text.AsSpan(first.._position));
            lengthOfContent = _position - first > 1 ? value.Length : lengthOfContent;
            SkipSpaces();
        }

        _position = _lineStart;
        var lines = value.ToString(0, lengthOfContent - 1);
        if (isFolded && lines.AsSpan().ContainsAny(Unfolded))
        {
            return GiveUp();
        }

        var content = isFolded ? lines.Replace('\n', ' ') : lines;
        return new(keepsLastBreak ? $"{content}\n" : content, ScalarKind.Text, at);
    }
}
