using System.Buffers;
using System.Globalization;
using static Waymark.Audit.Matching.RegexNode;

namespace Waymark.Audit.Matching;

/// <summary>Reads the common part of .NET's syntax for regexes. What it gives up on is left to .NET itself.</summary>
internal sealed class RegexParser(string source, bool isPerLine)
{
    private const int DeepestGroup = 32;
    private const int LongestCount = 4;

    private static readonly SearchValues<char> Special = SearchValues.Create(@"\[(){|.^$*+?");
    private static readonly OneOf NotNewline = new(SymbolSet.Of('\n').Opposite);

    private int _position;
    private int _numbered;
    private bool _ignoresCase;
    private bool _gaveUp;

    private char Next => _position < source.Length ? source[_position] : ')';

    private ReadOnlySpan<char> Rest => source.AsSpan(Math.Min(_position, source.Length));

    /// <summary>With <paramref name="isPerLine"/>, <c>^</c> and <c>$</c> are a line's ends.</summary>
    public static RegexNode? Parse(string source, bool isPerLine)
    {
        var parser = new RegexParser(source, isPerLine);
        var node = parser.ReadChoice(depth: 0);
        return parser._gaveUp || parser._position != source.Length ? null : node;
    }

    private static SymbolSet? ClassNamed(char letter) =>
        letter switch
        {
            'w' => SymbolSet.Word,
            'd' => SymbolSet.Digit,
            's' => SymbolSet.Space,
            'W' or 'D' or 'S' => ClassNamed(char.ToLowerInvariant(letter))?.Opposite,
            _ => null,
        };

    private static AnchorKind? AnchorNamed(char letter) =>
        letter switch
        {
            'A' => AnchorKind.TextStart,
            'z' => AnchorKind.TextEnd,
            'Z' => AnchorKind.LastLineEnd,
            'b' => AnchorKind.WordEdge,
            'B' => AnchorKind.NoWordEdge,
            _ => null,
        };

    private bool Skip(string text)
    {
        var isThere = Rest.StartsWith(text, StringComparison.Ordinal);
        _position += isThere ? text.Length : 0;
        return isThere;
    }

    private RegexNode ReadChoice(int depth)
    {
        List<RegexNode> branches = [ReadRow(depth)];
        while (Skip("|"))
        {
            branches.Add(ReadRow(depth));
        }

        return branches is [var only] ? only : new Choice(branches);
    }

    private RegexNode ReadRow(int depth)
    {
        var parts = new List<RegexNode>();
        while (Next is not ('|' or ')'))
        {
            if (Skip("(?i)"))
            {
                _ignoresCase = true;
                continue;
            }

            parts.Add(ReadPlainRun() ?? Repeated(ReadAtom(depth)));
        }

        return parts is [var only] ? only : new Row(parts);
    }

    // A row of ordinary characters, but for a last one that a quantifier may apply to.
    private Literal? ReadPlainRun()
    {
        var length = Rest.IndexOfAny(Special) is >= 0 and var stop ? stop : Rest.Length;
        length -= Rest[length..] is ['*' or '+' or '?' or '{', ..] ? 1 : 0;
        if (length <= 0 || _ignoresCase)
        {
            return null;
        }

        _position += length;
        return new(source.Substring(_position - length, length));
    }

    private RegexNode ReadAtom(int depth) =>
        source[_position++] switch
        {
            '(' => ReadGroup(depth),
            '[' => ReadClass(),
            '\\' => ReadEscape(),
            '.' => NotNewline,
            '^' => new Anchor(isPerLine ? AnchorKind.LineStart : AnchorKind.TextStart),
            '$' => new Anchor(isPerLine ? AnchorKind.LineEnd : AnchorKind.LastLineEnd),
            '*' or '+' or '?' => GiveUp(),
            var other => Character(other),
        };

    private RegexNode Character(char c)
    {
        if (!_ignoresCase)
        {
            return new Literal(c.ToString());
        }

        return new OneOf(char.IsAscii(c) ? SymbolSet.Of(c).InAnyCase() : null);
    }

    private RegexNode ReadEscape()
    {
        var (set, anchor) = (ClassNamed(Next), AnchorNamed(Next));
        if (set is null && anchor is null)
        {
            return Character(ReadEscapedCharacter());
        }

        _position++;
        return anchor is { } kind ? new Anchor(kind) : new OneOf(set);
    }

    private char ReadEscapedCharacter()
    {
        var letter = Next;
        _position++;
        var digits = letter == 'x' ? 2 : 4;
        switch (letter)
        {
            case 'n' or 't' or 'r' or 'f' or 'v':
                return "\n\t\r\f\v"["ntrfv".IndexOf(letter, StringComparison.Ordinal)];
            case 'x' or 'u' when Rest.Length >= digits && IsHexadecimal(Rest[..digits], out var code):
                _position += digits;
                return (char)code;
            default:
                _gaveUp |= char.IsLetterOrDigit(letter);
                return letter;
        }

        static bool IsHexadecimal(ReadOnlySpan<char> text, out int code) =>
            int.TryParse(text, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out code);
    }

    private RegexNode ReadGroup(int depth)
    {
        var ignoredCaseOutside = _ignoresCase;
        string? name = null;
        if (Skip("?i:"))
        {
            _ignoresCase = true;
        }
        else if (Rest is ['?', '<', var first, ..] && char.IsAsciiLetter(first) && Rest.IndexOf('>') is > 0 and var end)
        {
            name = Rest[2..end].ToString();
            _position += end + 1;
        }
        else if (!Skip("?:"))
        {
            name = (++_numbered).ToString(CultureInfo.InvariantCulture);
        }

        // Any other question mark here is met as an atom, and given up on.
        var inner = depth < DeepestGroup ? ReadChoice(depth + 1) : GiveUp();
        _gaveUp |= !Skip(")");
        _ignoresCase = ignoredCaseOutside;
        return name is null ? inner : new Group(name, inner);
    }

    private OneOf ReadClass()
    {
        var isNegated = Skip("^");
        SymbolSet? set = default(SymbolSet);
        do
        {
            // Subtraction, and names such as [:alpha:].
            if (Rest is [] or ['-', '[', ..] or ['[', ':', ..])
            {
                return GiveUp();
            }

            set |= ReadMember();
        } while (!Skip("]"));

        set = _ignoresCase ? set?.InAnyCase() : set;
        return new(isNegated ? set?.Opposite : set);
    }

    private SymbolSet? ReadMember()
    {
        if (Rest is ['\\', var letter, ..] && ClassNamed(letter) is { } named)
        {
            _position += 2;
            return named;
        }

        // An escaped hyphen starts no range.
        var mayStartRange = Rest is not ['\\', '-', ..];
        var first = ReadMemberCharacter();
        var last = first;
        if (mayStartRange && Rest is ['-', not (']' or '['), ..])
        {
            _position++;
            _gaveUp |= Rest is ['\\', '-', ..];
            last = ReadMemberCharacter();
        }

        return char.IsAscii(last) && first <= last ? SymbolSet.Range(first, last) : null;
    }

    private char ReadMemberCharacter() => Skip(@"\") ? ReadEscapedCharacter() : source[_position++];

    private RegexNode Repeated(RegexNode atom)
    {
        var repeat = Next switch
        {
            '*' when Skip("*") => new(atom, 0, null, IsLazy: false),
            '+' when Skip("+") => new(atom, 1, null, IsLazy: false),
            '?' when Skip("?") => new(atom, 0, 1, IsLazy: false),
            '{' => ReadCounts(atom),
            _ => null,
        };
        if (repeat is null)
        {
            return atom;
        }

        return Skip("?") ? repeat with { IsLazy = true } : repeat;
    }

    // Braces that hold anything else are ordinary characters.
    private Repeat? ReadCounts(RegexNode atom)
    {
        var inside = Rest[1..Math.Max(1, Rest.IndexOf('}'))];
        var comma = inside.IndexOf(',');
        var least = comma < 0 ? inside : inside[..comma];
        var most = inside[(comma + 1)..];
        if (least.IsEmpty || least.ContainsAnyExceptInRange('0', '9') || most.ContainsAnyExceptInRange('0', '9'))
        {
            return null;
        }

        if (Math.Max(least.Length, most.Length) > LongestCount)
        {
            GiveUp();
            return null;
        }

        _position += inside.Length + 2;
        return new(atom, Count(least), most.IsEmpty ? null : Count(most), IsLazy: false);

        static int Count(ReadOnlySpan<char> digits) => int.Parse(digits, CultureInfo.InvariantCulture);
    }

    private OneOf GiveUp()
    {
        _gaveUp = true;
        _position = source.Length;
        return NotNewline;
    }
}
