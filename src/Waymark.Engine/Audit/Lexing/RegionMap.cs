using System.Runtime.InteropServices;

namespace Waymark.Audit.Lexing;

/// <summary>What one character is part of.</summary>
internal enum Mark : byte
{
    Code,
    Comment,
    String,
    Tag,

    /// <summary>The first character of an attribute's name; otherwise the same as <see cref="Tag"/>.</summary>
    AttributeStart,

    /// <summary>The first character of a tag that closes itself; otherwise the same as <see cref="Tag"/>.</summary>
    SelfClosingStart,
    Text,
    Style,

    /// <summary>A fenced block in Markdown, which is audited apart and only on request.</summary>
    Sample,
}

/// <summary>A stretch of a text; <paramref name="End"/> is exclusive.</summary>
internal readonly record struct Stretch(int Start, int End)
{
    public int Length => End - Start;

    public bool Contains(int position) => position >= Start && position < End;
}

internal enum EdgeKind : byte
{
    /// <summary>The whole of a string that cannot hold code.</summary>
    Quoted,
    Regex,
    StringOpen,
    StringClose,

    /// <summary>What opens code inside a string. A brace closes it.</summary>
    HoleOpen,

    /// <summary>The angle bracket before a start tag's name.</summary>
    TagOpen,
    TagClose,
    SelfClose,

    /// <summary>The whole of an end tag.</summary>
    EndTag,

    /// <summary>Statements inside markup.</summary>
    ScriptOpen,

    /// <summary>An expression inside markup that no plain braces enclose.</summary>
    ExpressionOpen,

    /// <summary>Ends a script or an expression.</summary>
    CodeClose,
}

/// <summary>A delimiter that marks alone do not show, as between two strings that touch. It may be empty.</summary>
internal readonly record struct Edge(EdgeKind Kind, int Start, int End);

/// <summary>The code in one of Markdown's fences, with the word that names its language.</summary>
internal readonly record struct CodeSample(Stretch Code, string Language);

/// <summary>The lexer's result for one text. It is reused from file to file, so it belongs to one thread.</summary>
internal sealed class RegionMap
{
    // Starts and ends, in turn and in order.
    private readonly List<int> _topLevel = [];
    private Mark[] _marks = [];

    public List<Stretch> Comments { get; } = [];

    /// <summary>In the order of the text.</summary>
    public List<Edge> Edges { get; } = [];

    public List<CodeSample> Samples { get; } = [];

    public Stretch InstanceScript { get; set; }

    public Stretch ModuleScript { get; set; }

    public Mark this[int position] => _marks[position];

    /// <summary>Everything starts as code, including the position just past the end.</summary>
    public void Reset(int length)
    {
        if (_marks.Length <= length)
        {
            _marks = new Mark[Math.Max(length + 1, _marks.Length * 2)];
        }

        _marks.AsSpan(0, length + 1).Clear();
        _topLevel.Clear();
        Comments.Clear();
        Edges.Clear();
        Samples.Clear();
        InstanceScript = ModuleScript = default;
    }

    public void Paint(int start, int end, Mark mark)
    {
        _marks.AsSpan(start, end - start).Fill(mark);
        if (mark == Mark.Comment)
        {
            Comments.Add(new(start, end));
        }
    }

    /// <summary>Where the run of one mark that starts here ends, or <paramref name="limit"/>.</summary>
    public int RunEnd(int start, int limit)
    {
        var marks = MemoryMarshal.AsBytes(_marks.AsSpan(start, limit - start));
        var length = marks.IndexOfAnyExcept(marks[0]);
        return length < 0 ? limit : start + length;
    }

    /// <summary>The first position from this one on that has a mark, or <paramref name="limit"/>.</summary>
    public int Next(Mark mark, int start, int limit)
    {
        var distance = MemoryMarshal.AsBytes(_marks.AsSpan(start, limit - start)).IndexOf((byte)mark);
        return distance < 0 ? limit : start + distance;
    }

    /// <summary>Just past the end tag of a component's last script; null if it has none, or another follows.</summary>
    public int? EndOfScripts()
    {
        var end = Math.Max(InstanceScript.End, ModuleScript.End);
        var after = CollectionsMarshal.AsSpan(Edges)[Sorted.CountUpTo(Edges, end - 1, edge => edge.Start)..];
        foreach (var edge in after)
        {
            if (edge.Kind == EdgeKind.ScriptOpen)
            {
                return null;
            }
        }

        return end > 0 && after is [{ Kind: EdgeKind.CodeClose }, { Kind: EdgeKind.EndTag } tag, ..] ? tag.End : null;
    }

    public List<Stretch> CommentsIn(Stretch stretch)
    {
        var first = Sorted.CountUpTo(Comments, stretch.Start, comment => comment.End);
        var end = Sorted.CountUpTo(Comments, stretch.End - 1, comment => comment.Start);
        return Comments[first..Math.Max(first, end)];
    }

    /// <summary>The start tag that a position lies in, unless that is longer than a match may be.</summary>
    public Stretch? TagAround(int position)
    {
        var next = Sorted.CountUpTo(Edges, position, edge => edge.Start);
        var open = TagEdge(next - 1, step: -1, position);
        var close = open is null ? null : TagEdge(next, step: 1, position);
        return open is { } start && close is { } end ? new(start.Start, end.End) : null;
    }

    // In JSX, an attribute may hold tags of its own.
    private Edge? TagEdge(int index, int step, int position)
    {
        for (var depth = 1; index >= 0 && index < Edges.Count; index += step)
        {
            var edge = Edges[index];
            depth += edge.Kind switch
            {
                EdgeKind.TagOpen => step,
                EdgeKind.TagClose or EdgeKind.SelfClose => -step,
                _ => 0,
            };
            if (Math.Abs(edge.Start - position) > AuditLimits.MatchLength)
            {
                break;
            }

            if (depth == 0)
            {
                return edge;
            }
        }

        return null;
    }

    public void AddEdge(EdgeKind kind, int start, int end) => Edges.Add(new(kind, start, end));

    public void AddTopLevel(int start, int end)
    {
        if (_topLevel.Count > 0 && _topLevel[^1] == start)
        {
            _topLevel[^1] = end;
        }
        else if (end > start)
        {
            _topLevel.Add(start);
            _topLevel.Add(end);
        }
    }

    public bool IsTopLevel(int position)
    {
        var index = _topLevel.BinarySearch(position);
        return index >= 0 ? index % 2 == 0 : ~index % 2 == 1;
    }
}
