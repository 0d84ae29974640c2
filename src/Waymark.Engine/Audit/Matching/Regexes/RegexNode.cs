namespace Waymark.Audit.Matching;

internal enum AnchorKind : byte
{
    TextStart,
    TextEnd,
    LastLineEnd,
    LineStart,
    LineEnd,
    WordEdge,
    NoWordEdge,
}

/// <summary>A part of a parsed regex.</summary>
internal abstract record RegexNode
{
    public sealed record Literal(string Text) : RegexNode;

    /// <summary>One character. The set is null where <see cref="Symbols"/> cannot tell its members apart.</summary>
    public sealed record OneOf(SymbolSet? Set) : RegexNode;

    public sealed record Anchor(AnchorKind Kind) : RegexNode;

    public sealed record Row(List<RegexNode> Parts) : RegexNode;

    /// <summary>The earlier branches are preferred.</summary>
    public sealed record Choice(List<RegexNode> Branches) : RegexNode;

    /// <summary>A group with no name is called by its number.</summary>
    public sealed record Group(string Name, RegexNode Inner) : RegexNode;

    public sealed record Repeat(RegexNode Inner, int Least, int? Most, bool IsLazy) : RegexNode;
}
