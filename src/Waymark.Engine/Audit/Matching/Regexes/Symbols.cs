using System.Globalization;
using System.Runtime.CompilerServices;

namespace Waymark.Audit.Matching;

/// <summary>What lies on one side of a position, as far as an anchor cares.</summary>
internal enum Side : byte
{
    Other,
    Word,
    Newline,
    LastNewline,
    Edge,
}

/// <summary>The automaton's alphabet: each ASCII character, and one symbol for each kind of the others.</summary>
internal static class Symbols
{
    public const int Ascii = 128;
    public const int Letter = 128;
    public const int Digit = 129;
    public const int Space = 130;
    public const int Other = 131;

    /// <summary>The zero-width joiners, which are part of a word for <c>\b</c> and not for <c>\w</c>.</summary>
    public const int Joiner = 132;

    /// <summary>The one character outside ASCII that is another case of one inside it.</summary>
    public const int Kelvin = 133;

    /// <summary>A line feed that ends the text, before which <c>\Z</c> matches.</summary>
    public const int LastNewline = 134;

    /// <summary>What lies before and after the text.</summary>
    public const int Edge = 135;
    public const int Count = 136;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int At(ReadOnlySpan<char> text, int position)
    {
        var isPlain = position >= 0 && position < text.Length - 1 && text[position] < Ascii;
        return isPlain ? text[position] : Unusual(text, position);
    }

    public static Side SideOf(int symbol) =>
        symbol switch
        {
            '\n' => Side.Newline,
            LastNewline => Side.LastNewline,
            Edge => Side.Edge,
            _ when symbol == Joiner || SymbolSet.Word.Has(symbol) => Side.Word,
            _ => Side.Other,
        };

    private static int Unusual(ReadOnlySpan<char> text, int position)
    {
        if (position < 0 || position >= text.Length)
        {
            return Edge;
        }

        return text[position] switch
        {
            '\n' => LastNewline,
            < (char)Ascii and var ascii => ascii,
            '\u212A' => Kelvin,
            '\u200C' or '\u200D' => Joiner,
            var c when char.IsDigit(c) => Digit,
            var c when char.IsLetter(c) || IsMarkOrConnector(c) => Letter,
            var c when char.IsWhiteSpace(c) => Space,
            _ => Other,
        };
    }

    private static bool IsMarkOrConnector(char c) =>
        char.GetUnicodeCategory(c) is UnicodeCategory.NonSpacingMark or UnicodeCategory.ConnectorPunctuation;
}

/// <summary>Some of the <see cref="Symbols"/>, one bit for each.</summary>
internal readonly record struct SymbolSet(UInt128 Ascii, byte Others)
{
    public static SymbolSet Digit { get; } = Range('0', '9') | Of(Symbols.Digit);

    public static SymbolSet Word { get; } =
        Digit | Range('a', 'z') | Range('A', 'Z') | Of('_') | Of(Symbols.Letter) | Of(Symbols.Kelvin);

    public static SymbolSet Space { get; } = Range('\t', '\r') | Of(' ') | Of(Symbols.Space);

    /// <summary>Every character that this set has not.</summary>
    public SymbolSet Opposite => new(~Ascii, (byte)(~Others & ~Of(Symbols.Edge).Others));

    public static SymbolSet operator |(SymbolSet one, SymbolSet other) =>
        new(one.Ascii | other.Ascii, (byte)(one.Others | other.Others));

    public static SymbolSet Of(int symbol) =>
        symbol < Symbols.Ascii ? new(UInt128.One << symbol, 0) : new(0, (byte)(1 << (symbol - Symbols.Ascii)));

    /// <summary>Both ends must be ASCII.</summary>
    public static SymbolSet Range(char first, char last) =>
        new((UInt128.MaxValue << first) & (UInt128.MaxValue >> (Symbols.Ascii - 1 - last)), 0);

    public bool Has(int symbol) =>
        symbol switch
        {
            < Symbols.Ascii => ((ulong)(Ascii >> symbol) & 1) != 0,
            Symbols.LastNewline => Has('\n'),
            _ => ((Others >> (symbol - Symbols.Ascii)) & 1) != 0,
        };

    public SymbolSet InAnyCase()
    {
        const int distance = 'a' - 'A';
        var lower = (Ascii | (Ascii << distance)) & Range('a', 'z').Ascii;
        var both = new SymbolSet(Ascii | lower | (lower >> distance), Others);
        return both.Has('k') ? both | Of(Symbols.Kelvin) : both;
    }

    /// <summary>Its characters, if it has at least one and no more than this many.</summary>
    public string[]? ListedIfAtMost(int count)
    {
        var size = (int)UInt128.PopCount(Ascii);
        if (Others != 0 || size == 0 || size > count)
        {
            return null;
        }

        var listed = new string[size];
        var rest = Ascii;
        for (var index = 0; index < size; index++, rest &= rest - 1)
        {
            listed[index] = ((char)UInt128.TrailingZeroCount(rest)).ToString();
        }

        return listed;
    }
}
