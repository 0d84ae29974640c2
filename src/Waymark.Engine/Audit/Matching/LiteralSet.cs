using System.Runtime.InteropServices;
using Waymark.Audit.Lexing;

namespace Waymark.Audit.Matching;

/// <summary>
/// Finds where each of many literals is in a text, in one pass whose cost hardly depends on their number. SearchValues
/// stops at one hit at a time, does not say which, and leaves its vectorised search at a few dozen strings; a guide has
/// hundreds.
/// </summary>
internal sealed class LiteralSet
{
    /// <summary>
    /// The pass hashes three characters at every other position. Wherever it is, a literal of four covers one of those.
    /// </summary>
    public const int ShortestLiteral = 4;
    private const int HashBits = 15;
    private const int ChainBits = 13;
    private const int PairsInBatch = 256;
    private const string CommonWords =
        " import { export let const function return from './ class=\"text-center\" string undefined default false true "
        + "this. typeof props.value = options.content <script> </div> <span> component element event context item state ";

    private static readonly Stretch Unsought = new(-1, -1);

    private readonly string[] _literals;
    private readonly Stretch[] _beforeSearch;

    // By hash: 1 where a literal's rarest four characters have such three, or are such four; and chains of those four.
    private readonly byte[] _isThree = new byte[1 << HashBits];
    private readonly byte[] _isFour = new byte[1 << HashBits];
    private readonly Piece?[] _pieces = new Piece?[1 << ChainBits];

    /// <param name="literals">All that may be asked for.</param>
    /// <param name="searched">How many of them, from the first on, the pass looks for. None may be too short.</param>
    public LiteralSet(string[] literals, int searched)
    {
        _literals = literals;
        _beforeSearch = new Stretch[literals.Length];
        _beforeSearch.AsSpan(searched).Fill(Unsought);
        for (var index = 0; index < searched; index++)
        {
            var literal = literals[index];
            var rarest = RarestPart(literal);
            var four = FirstFour(literal.AsSpan(rarest));
            ref var chain = ref _pieces[Hash(four) >> (HashBits - ChainBits)];
            chain = new(index, rarest, four, chain);
            _isFour[Hash(four)] = 1;
            for (var offset = rarest; offset <= rarest + 1; offset++)
            {
                _isThree[Hash(MemoryMarshal.Cast<char, uint>(literal.AsSpan(offset))[0], literal[offset + 2])] = 1;
            }
        }
    }

    public int Count => _literals.Length;

    /// <summary>
    /// Fills <paramref name="places"/> for <see cref="StartsOf"/>, and lists the literals that it met.
    /// </summary>
    public void Search(ReadOnlySpan<char> text, Span<Stretch> places, List<int> found)
    {
        _beforeSearch.CopyTo(places);
        found.Clear();
        var pairs = MemoryMarshal.Cast<char, uint>(text);
        Span<int> suspects = stackalloc int[PairsInBatch];
        Span<int> starts = stackalloc int[2 * PairsInBatch];
        for (var first = 0; first < pairs.Length - 1; first += PairsInBatch)
        {
            var batch = pairs[first..Math.Min(pairs.Length, first + PairsInBatch + 1)];
            var count = ListSuspects(batch, suspects);
            foreach (var start in starts[..ListStarts(text, first, suspects[..count], starts)])
            {
                Confirm(text, start, places, found);
            }
        }

        if (text.Length > ShortestLiteral && text.Length % 2 == 1)
        {
            Confirm(text, text.Length - ShortestLiteral, places, found);
        }
    }

    /// <summary>
    /// A stretch that holds the start of every occurrence of any of these literals; empty if there is none.
    /// </summary>
    public Stretch StartsOf(int[] indexes, ReadOnlySpan<char> text, Span<Stretch> places)
    {
        var all = default(Stretch);
        foreach (var index in indexes)
        {
            ref var place = ref places[index];
            if (place.End < 0)
            {
                place = text.IndexOf(_literals[index]) is >= 0 and var first ? new(first, text.Length) : default;
            }

            all = Covering(all, place);
        }

        return all;
    }

    private static int Hash(uint pair, char third) => Hash(pair | ((ulong)third << 32));

    private static int Hash(ulong characters) => (int)((characters * 0x9E3779B97F4A7C15) >> (64 - HashBits));

    private static ulong FirstFour(ReadOnlySpan<char> text) => MemoryMarshal.Read<ulong>(MemoryMarshal.AsBytes(text));

    // Source code is mostly spaces, lower-case letters and a few words, so the part with the least of those gives the
    // fewest false alarms.
    private static int RarestPart(string literal)
    {
        var (rarest, lowest) = (0, int.MaxValue);
        for (var start = 0; start <= literal.Length - ShortestLiteral; start++)
        {
            var part = literal.AsSpan(start, ShortestLiteral);
            var sum = CommonnessOfPiece(part[..^1]) + CommonnessOfPiece(part[1..]);
            foreach (var c in part)
            {
                sum += Commonness(c);
            }

            if (sum < lowest)
            {
                (rarest, lowest) = (start, sum);
            }
        }

        return rarest;
    }

    private static int CommonnessOfPiece(ReadOnlySpan<char> piece) =>
        CommonWords.AsSpan().Contains(piece, StringComparison.Ordinal) ? 2 * ShortestLiteral : 0;

    private static int Commonness(char c) =>
        c switch
        {
            ' ' or '\t' or 'e' or 't' or 'a' or 'o' or 'n' or 's' or 'i' or 'r' or 'l' or 'c' => 2,
            >= 'a' and <= 'z' => 1,
            _ => 0,
        };

    // A stretch that ends at 0 is no place at all.
    private static Stretch Covering(Stretch one, Stretch other) =>
        (one.End, other.End) switch
        {
            (0, _) => other,
            (_, 0) => one,
            _ => new(Math.Min(one.Start, other.Start), Math.Max(one.End, other.End)),
        };

    // It has no branch that depends on the text, since the processor would guess each one wrong.
    private int ListSuspects(ReadOnlySpan<uint> pairs, Span<int> suspects)
    {
        var isThree = _isThree;
        var count = 0;
        var pair = pairs[0];
        for (var index = 1; index < pairs.Length; index++)
        {
            var next = pairs[index];
            suspects[count] = index - 1;
            count += isThree[Hash(pair, (char)(BitConverter.IsLittleEndian ? next : next >> 16))];
            pair = next;
        }

        return count;
    }

    // Likewise. Three characters are the start of four, or their end.
    private int ListStarts(ReadOnlySpan<char> text, int firstPair, ReadOnlySpan<int> suspects, Span<int> starts)
    {
        var isFour = _isFour;
        var count = 0;
        foreach (var pair in suspects)
        {
            var position = 2 * (firstPair + pair);
            var before = Math.Max(0, position - 1);
            starts[count] = before;
            count += isFour[Hash(FirstFour(text[before..]))];
            starts[count] = position;
            count += isFour[Hash(FirstFour(text[position..]))];
        }

        return count;
    }

    private void Confirm(ReadOnlySpan<char> text, int position, Span<Stretch> places, List<int> found)
    {
        var four = FirstFour(text[position..]);
        for (var piece = _pieces[Hash(four) >> (HashBits - ChainBits)]; piece is not null; piece = piece.Next)
        {
            var start = position - piece.Offset;
            if (four != piece.Four || start < 0 || !text[start..].StartsWith(_literals[piece.Literal]))
            {
                continue;
            }

            ref var place = ref places[piece.Literal];
            if (place.End == 0)
            {
                found.Add(piece.Literal);
            }

            place = Covering(place, new(start, start + 1));
        }
    }

    private sealed record Piece(int Literal, int Offset, ulong Four, Piece? Next);
}
