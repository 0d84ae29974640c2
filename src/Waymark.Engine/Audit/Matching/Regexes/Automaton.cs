using System.Runtime.InteropServices;

namespace Waymark.Audit.Matching;

/// <summary>
/// Runs a <see cref="RegexProgram"/> in one step for each character. A state is the list of instructions that are
/// still in the running, most preferred first, and is made when a text first leads to it. Threads may share it.
/// </summary>
internal sealed class Automaton
{
    // Past this many list entries and links, the states are dropped and made again as they are needed.
    private const int MostKept = 200_000;
    private const int Sides = (int)Side.Edge + 1;

    private readonly RegexProgram _program;
    private readonly bool _hasAnchors;
    private readonly byte[] _classOf = new byte[Symbols.Count];
    private readonly int _classes = 1;
    private readonly State?[] _starts = new State?[2 * Sides];

    // All below is used under this lock.
    private readonly Lock _gate = new();
    private readonly Dictionary<string, State> _states = [];
    private readonly Stack<int> _pending = [];
    private readonly List<char> _taken = [];
    private readonly bool[] _isMet;
    private int _kept;

    public Automaton(RegexProgram program)
    {
        _program = program;
        _isMet = new bool[program.Code.Length];
        _hasAnchors = Array.Exists(program.Code, each => each.Operation == Operation.Check);

        // Symbols that no instruction tells apart share their links.
        var sets = program.Code.Select(each => each.Set).Distinct().ToArray();
        _classes = Refine(symbol => (int)SideOf(symbol));
        foreach (var set in sets)
        {
            _classes = Refine(symbol => set.Has(symbol) ? 1 : 0);
        }
    }

    /// <summary>Where the preferred match that starts at a position ends, or -1.</summary>
    public int EndOfMatchAt(ReadOnlySpan<char> text, int position) =>
        Run(text, new(position, text.Length, IsSearch: false, AnyWillDo: false));

    /// <summary>Where the first match from a position on ends, or -1.</summary>
    public int EndOfFirstMatch(ReadOnlySpan<char> text, int from, bool anyWillDo, Prefixes? prefixes) =>
        Run(text, new(from, text.Length, IsSearch: true, anyWillDo), prefixes);

    /// <summary>Reading backwards: where the longest match that ends at a position starts, or -1.</summary>
    public int StartOfMatchUpTo(ReadOnlySpan<char> text, int end, int earliest, bool anyWillDo) =>
        Run(text, new(end, earliest, IsSearch: false, anyWillDo));

    // A match is known one symbol late, since an anchor at its end looks at that symbol.
    private int Run(ReadOnlySpan<char> text, Course course, Prefixes? prefixes = null)
    {
        var step = _program.IsBackwards ? -1 : 1;
        var ahead = _program.IsBackwards ? -1 : 0;
        var classOf = _classOf;
        var state = StartAfter(Symbols.At(text, course.From + ahead - step), course.IsSearch);
        var found = -1;
        long deadline = 0;
        for (var position = course.From; ; position += step)
        {
            // Most steps stay in one state. Testing for that lets the processor run ahead of the lookups.
            var links = state.Next;
            var symbol = Symbols.At(text, position + ahead);
            while (links[classOf[symbol]] == state && !state.IsNotable && position != course.To)
            {
                position += step;
                symbol = Symbols.At(text, position + ahead);
            }

            state = links[classOf[symbol]] ?? Follow(state, symbol, ref deadline);
            if (state.IsNotable)
            {
                found = state.HasMatched ? position : found;
                if (state.IsDead || (state.HasMatched && course.AnyWillDo))
                {
                    return found;
                }

                if (state.IsIdle && prefixes is not null)
                {
                    position = prefixes.Next(text, position + 1, text.Length) - 1;
                    state = StartAfter(Symbols.At(text, position), isSearch: true);
                }
            }

            if (position == course.To)
            {
                return found;
            }
        }
    }

    private Side SideOf(int symbol) => _hasAnchors ? Symbols.SideOf(symbol) : Side.Other;

    private int Refine(Func<int, int> kindOf)
    {
        Span<byte> numbers = stackalloc byte[_classes * Sides];
        byte count = 0;
        for (var symbol = 0; symbol < Symbols.Count; symbol++)
        {
            ref var number = ref numbers[(_classOf[symbol] * Sides) + kindOf(symbol)];
            number = number == 0 ? ++count : number;
            _classOf[symbol] = (byte)(number - 1);
        }

        return count;
    }

    private State StartAfter(int symbol, bool isSearch)
    {
        var side = SideOf(symbol);
        var slot = (int)side + (isSearch ? Sides : 0);
        return _starts[slot] ?? NewStart(slot, side, isSearch ? _program.SearchEntry : _program.Entry);
    }

    private State NewStart(int slot, Side side, int entry)
    {
        lock (_gate)
        {
            return _starts[slot] = StateOf([(char)entry], side, hasMatched: false);
        }
    }

    private State Follow(State state, int symbol, ref long deadline)
    {
        // Only making states is slow, so only that is timed.
        var now = Environment.TickCount64;
        deadline = deadline == 0 ? now + (long)AuditLimits.TimePerFile.TotalMilliseconds : deadline;
        if (now > deadline)
        {
            throw new TimeoutException();
        }

        lock (_gate)
        {
            var hasMatched = Advance(state, symbol);
            var next = StateOf(CollectionsMarshal.AsSpan(_taken), SideOf(symbol), hasMatched);
            return state.Next[_classOf[symbol]] = next;
        }
    }

    // Lists what runs on after the symbol, and says whether a match ends before it.
    private bool Advance(State state, int symbol)
    {
        var left = _program.IsBackwards ? SideOf(symbol) : state.Behind;
        var right = _program.IsBackwards ? state.Behind : SideOf(symbol);
        var hasMatched = false;
        _taken.Clear();
        Array.Clear(_isMet);
        for (var index = state.Running.Length - 1; index >= 0; index--)
        {
            _pending.Push(state.Running[index]);
        }

        while (_pending.TryPop(out var index))
        {
            if (_isMet[index])
            {
                continue;
            }

            _isMet[index] = true;
            ref readonly var instruction = ref _program.Code[index];
            switch (instruction.Operation)
            {
                case Operation.Take when instruction.Set.Has(symbol):
                    _taken.Add((char)instruction.Next);
                    break;
                case Operation.Fork:
                    _pending.Push(instruction.Other);
                    _pending.Push(instruction.Next);
                    break;
                case Operation.Save:
                case Operation.Check when instruction.HoldsBetween(left, right):
                    _pending.Push(instruction.Next);
                    break;
                case Operation.Accept when _program.IsBackwards:
                    hasMatched = true;
                    break;
                case Operation.Accept:
                    // Nothing that is less preferred can win now.
                    _pending.Clear();
                    return true;
            }
        }

        return hasMatched;
    }

    private State StateOf(ReadOnlySpan<char> running, Side behind, bool hasMatched)
    {
        var key = string.Concat(running, [(char)behind, hasMatched ? '+' : '-']);
        if (_states.TryGetValue(key, out var known))
        {
            return known;
        }

        _kept += running.Length + _classes;
        if (_kept > MostKept)
        {
            _kept = 0;
            _states.Clear();
            Array.Clear(_starts);
        }

        var isIdle = running is [var only] && only == _program.SearchEntry;
        return _states[key] = new(running.ToString(), behind, hasMatched, isIdle, _classes);
    }

    private readonly record struct Course(int From, int To, bool IsSearch, bool AnyWillDo);

    private sealed class State(string running, Side behind, bool hasMatched, bool isIdle, int classes)
    {
        /// <summary>The instructions, one in each character.</summary>
        public string Running { get; } = running;

        public Side Behind { get; } = behind;

        /// <summary>Whether a match ended just before the symbol that led here.</summary>
        public bool HasMatched { get; } = hasMatched;

        /// <summary>A search is under way, and no match has begun.</summary>
        public bool IsIdle { get; } = isIdle;

        public bool IsDead => Running.Length == 0;

        public bool IsNotable { get; } = hasMatched || isIdle || running.Length == 0;

        public State?[] Next { get; } = new State?[classes];
    }
}
