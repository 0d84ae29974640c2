using System.Text;
using static Waymark.Audit.Matching.RegexNode;

namespace Waymark.Audit.Matching;

internal enum Operation : byte
{
    Accept,

    /// <summary>Reads one character of the set.</summary>
    Take,

    /// <summary>Goes on in two ways, of which <see cref="Instruction.Next"/> is preferred.</summary>
    Fork,

    /// <summary>Goes on where the <see cref="AnchorKind"/> in <see cref="Instruction.Other"/> holds.</summary>
    Check,

    /// <summary>Notes the position as a group's start or end, in the slot <see cref="Instruction.Other"/>.</summary>
    Save,
}

internal readonly record struct Instruction(Operation Operation, int Next, int Other = 0, SymbolSet Set = default)
{
    public bool HoldsBetween(Side left, Side right) =>
        (AnchorKind)Other switch
        {
            AnchorKind.TextStart => left == Side.Edge,
            AnchorKind.TextEnd => right == Side.Edge,
            AnchorKind.LastLineEnd => right >= Side.LastNewline,
            AnchorKind.LineStart => left >= Side.Newline,
            AnchorKind.LineEnd => right >= Side.Newline,
            AnchorKind.WordEdge => (left == Side.Word) != (right == Side.Word),
            _ => (left == Side.Word) == (right == Side.Word),
        };
}

/// <summary>A regex as Thompson's graph of instructions, to be read forwards or backwards.</summary>
internal sealed class RegexProgram
{
    private const int MostInstructions = 2_000;

    private readonly List<Instruction> _code = [new(Operation.Accept, Next: 0)];

    /// <summary>The regex must be one that it <see cref="CanRun"/>.</summary>
    public RegexProgram(RegexNode regex, bool isBackwards)
    {
        IsBackwards = isBackwards;
        Entry = Emit(regex, next: 0);
        var anything = new OneOf(default(SymbolSet).Opposite);
        SearchEntry = EmitLoop(new(anything, 0, null, IsLazy: true), Entry);
        Code = [.. _code];
    }

    public Instruction[] Code { get; }

    public bool IsBackwards { get; }

    /// <summary>Where to begin for a match that starts right here.</summary>
    public int Entry { get; }

    /// <summary>Where to begin for the first match from here on.</summary>
    public int SearchEntry { get; }

    /// <summary>A group's start is saved in the slot at twice its index, and its end in the next.</summary>
    public List<string> Groups { get; } = [];

    public static bool CanRun(RegexNode regex) => SizeOf(regex) <= MostInstructions;

    // Infinite for what has no instructions. Engines differ on a loop whose body may match nothing.
    private static double SizeOf(RegexNode node) =>
        node switch
        {
            Literal literal when Ascii.IsValid(literal.Text) => literal.Text.Length,
            OneOf { Set: not null } or Anchor => 1,
            Row row => row.Parts.Sum(SizeOf),
            Choice choice => choice.Branches.Sum(SizeOf) + choice.Branches.Count,
            Group group => SizeOf(group.Inner) + 2,
            Repeat repeat when repeat.Most <= 1 || !MayBeEmpty(repeat.Inner) => (SizeOf(repeat.Inner) + 1)
                * ((repeat.Most ?? repeat.Least) + 1),
            _ => double.PositiveInfinity,
        };

    private static bool MayBeEmpty(RegexNode node) =>
        node switch
        {
            Row row => row.Parts.TrueForAll(MayBeEmpty),
            Choice choice => choice.Branches.Exists(MayBeEmpty),
            Group group => MayBeEmpty(group.Inner),
            Repeat repeat => repeat.Least == 0 || MayBeEmpty(repeat.Inner),
            _ => node is Anchor,
        };

    private static Instruction Fork(int more, int done, bool isLazy) =>
        isLazy ? new(Operation.Fork, done, more) : new(Operation.Fork, more, done);

    private int Add(Instruction instruction)
    {
        _code.Add(instruction);
        return _code.Count - 1;
    }

    /// <summary>Gives the first of the node's instructions, whose last goes on to <paramref name="next"/>.</summary>
    private int Emit(RegexNode node, int next) =>
        node switch
        {
            Literal literal => LastFirst(literal.Text).Aggregate(next, (after, c) => Take(SymbolSet.Of(c), after)),
            OneOf one => Take(one.Set!.Value, next),
            Anchor anchor => Add(new(Operation.Check, next, (int)anchor.Kind)),
            Row row => LastFirst(row.Parts).Aggregate(next, (after, part) => Emit(part, after)),
            Choice choice => EmitChoice(choice, next),
            Group group => EmitGroup(group, next),
            _ => EmitRepeat((Repeat)node, next),
        };

    private IEnumerable<T> LastFirst<T>(IEnumerable<T> parts) => IsBackwards ? parts : parts.Reverse();

    private int Take(SymbolSet set, int next) => Add(new(Operation.Take, next, Set: set));

    private int EmitChoice(Choice choice, int next)
    {
        var entry = Emit(choice.Branches[^1], next);
        for (var index = choice.Branches.Count - 2; index >= 0; index--)
        {
            entry = Add(new(Operation.Fork, Emit(choice.Branches[index], next), entry));
        }

        return entry;
    }

    private int EmitGroup(Group group, int next)
    {
        if (!Groups.Contains(group.Name))
        {
            Groups.Add(group.Name);
        }

        var slot = 2 * Groups.IndexOf(group.Name);
        var end = Add(new(Operation.Save, next, slot + 1));
        return Add(new(Operation.Save, Emit(group.Inner, end), slot));
    }

    private int EmitRepeat(Repeat repeat, int next)
    {
        var entry = repeat.Most is null ? EmitLoop(repeat, next) : next;
        for (var count = repeat.Least; count < repeat.Most; count++)
        {
            entry = Add(Fork(Emit(repeat.Inner, entry), next, repeat.IsLazy));
        }

        for (var count = 0; count < repeat.Least; count++)
        {
            entry = Emit(repeat.Inner, entry);
        }

        return entry;
    }

    private int EmitLoop(Repeat repeat, int next)
    {
        var loop = Add(default);
        var body = Emit(repeat.Inner, loop);
        _code[loop] = Fork(body, next, repeat.IsLazy);
        return loop;
    }
}
