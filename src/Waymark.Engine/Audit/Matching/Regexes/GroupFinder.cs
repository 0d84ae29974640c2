using System.Buffers;
using Waymark.Audit.Lexing;

namespace Waymark.Audit.Matching;

/// <summary>
/// Finds the groups of a match whose ends are known. It backtracks, but tries no fork twice at one position, which
/// keeps it linear.
/// </summary>
internal static class GroupFinder
{
    private const int BitsInWord = 64;

    [ThreadStatic]
    private static Stack<Untried>? _untried;

    /// <summary>
    /// Each group's start and end, as <see cref="RegexProgram.Groups"/> has them; -1 where unmatched.
    /// </summary>
    public static int[] SlotsOf(RegexProgram program, ReadOnlySpan<char> text, Stretch match)
    {
        var slots = new int[2 * program.Groups.Count];
        Array.Fill(slots, -1);
        var words = (program.Code.Length * (match.Length + 1) / BitsInWord) + 1;
        var tried = ArrayPool<ulong>.Shared.Rent(words);
        Array.Clear(tried, 0, words);
        var untried = _untried ??= [];
        untried.Clear();
        untried.Push(new(program.Entry, match.Start));
        while (untried.TryPop(out var way))
        {
            if (way.IsUndo)
            {
                slots[way.Index] = way.Position;
            }
            else if (Reaches(program.Code, text, match, way, slots, tried))
            {
                break;
            }
        }

        ArrayPool<ulong>.Shared.Return(tried);
        return slots;
    }

    // Follows the preferred way until it fails, or accepts at the match's end.
    private static bool Reaches(
        Instruction[] code,
        ReadOnlySpan<char> text,
        Stretch match,
        Untried way,
        int[] slots,
        ulong[] tried
    )
    {
        var position = way.Position;
        for (var index = way.Index; ; index = code[index].Next)
        {
            ref readonly var instruction = ref code[index];
            switch (instruction.Operation)
            {
                case Operation.Take when position < match.End && instruction.Set.Has(Symbols.At(text, position)):
                    position++;
                    break;
                case Operation.Fork when IsFirstTry(tried, ((position - match.Start) * code.Length) + index):
                    _untried!.Push(new(instruction.Other, position));
                    break;
                case Operation.Save:
                    _untried!.Push(new(instruction.Other, slots[instruction.Other], IsUndo: true));
                    slots[instruction.Other] = position;
                    break;
                case Operation.Check when instruction.HoldsBetween(SideAt(text, position - 1), SideAt(text, position)):
                    break;
                default:
                    return instruction.Operation == Operation.Accept && position == match.End;
            }
        }
    }

    private static Side SideAt(ReadOnlySpan<char> text, int position) => Symbols.SideOf(Symbols.At(text, position));

    private static bool IsFirstTry(ulong[] tried, int bit)
    {
        ref var word = ref tried[bit / BitsInWord];
        var before = word;
        word |= 1UL << (bit % BitsInWord);
        return word != before;
    }

    /// <summary>An instruction to go on from; or, to undo a save, a slot and the position that it held.</summary>
    private readonly record struct Untried(int Index, int Position, bool IsUndo = false);
}
