using System.Runtime.CompilerServices;
using Waymark.Audit.Lexing;

namespace Waymark.Audit.Syntax;

/// <summary>
/// A text as tokens, nested by brackets, tags and indentation, with the runs of them that are whole expressions and
/// statements. It accepts any text, and counts what it could not follow. One tree may read file after file.
/// </summary>
internal sealed class TokenTree
{
    private Token[] _tokens = new Token[16];
    private Node[] _nodes = new Node[16];
    private int _nodeCount;
    private Names? _names;
    private TokenIndex? _index;
    private (int Position, int Line) _lastLine;

    public string Text { get; private set; } = "";

    public Language Language { get; private set; } = Language.TypeScript;

    public RegionMap Map { get; private set; } = new();

    /// <summary>Whether the text is a rule's, with its holes as <see cref="Holes.Hide"/> leaves them.</summary>
    public bool HasHoles { get; init; }

    /// <summary>Tokens. One more, which is empty, can be read at this index.</summary>
    public int Count { get; private set; }

    /// <summary>Where the first bracket or quote with no partner is.</summary>
    public int? UnbalancedAt { get; set; }

    /// <summary>How many places the parser could not follow.</summary>
    public int Faults { get; set; }

    /// <summary>Code was passed over, because it nests deeper than <see cref="AuditLimits.Nesting"/>.</summary>
    public bool IsTooDeep { get; set; }

    /// <summary>C#'s preprocessor lines, which have no tokens.</summary>
    public List<Stretch> Directives { get; } = [];

    public List<ImportStatement> Imports { get; } = [];

    public Scopes Scopes { get; } = new();

    public Names Names => _names ??= new(this);

    public TokenIndex Index => _index ??= new(this);

    public ref Token this[int index] => ref _tokens[index];

    public static TokenTree Of(string text, Language language) =>
        new TokenTree().Read(text, language, new RegionLexer().Lex(text, language));

    /// <summary>With <paramref name="asExpression"/>, the text is read as one expression, not as statements.</summary>
    public TokenTree Read(string text, Language language, RegionMap map, bool asExpression = false)
    {
        Text = text;
        Language = language;
        Map = map;
        Count = _nodeCount = Faults = 0;
        UnbalancedAt = null;
        IsTooDeep = false;
        _names = null;
        _index?.Forget();
        _lastLine = (0, 1);
        Directives.Clear();
        Imports.Clear();
        Scopes.Clear();

        new Tokenizer(this).Run();
        Add(TokenKind.Close, text.Length, text.Length, parent: -1);
        Count--;
        Parser.For(this).Run(asExpression);
        return this;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<char> TextOf(int token) => Text.AsSpan(_tokens[token].Start, _tokens[token].Length);

    public ReadOnlySpan<char> TextOf(Stretch stretch) => Text.AsSpan(stretch.Start, stretch.Length);

    /// <summary>Whether the token is this word or operator.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Is(int token, string text) =>
        token >= 0 && token < Count && _tokens[token].Kind <= TokenKind.Operator && TextOf(token).SequenceEqual(text);

    /// <summary>The text of the tokens from <paramref name="first"/> up to <paramref name="end"/>.</summary>
    public Stretch StretchOf(int first, int end) => new(_tokens[first].Start, _tokens[end - 1].End);

    /// <summary>A string's text without its prefix and its quotes.</summary>
    public Stretch ContentOf(int token)
    {
        if (_tokens[token].Opens(Bracket.Template))
        {
            return new(_tokens[token].End, _tokens[_tokens[token].Partner].Start);
        }

        var text = TextOf(token);
        var open = Math.Max(0, text.IndexOfAny('"', '\'', '`'));
        var run = text.RunLength(open, text[open]);
        var isVerbatim = text[..open].Contains('@');
        var quotes = run >= 3 && !isVerbatim ? Math.Min(run, (text.Length - open) / 2) : 1;
        var start = _tokens[token].Start + open + quotes;
        return new(start, Math.Max(start, _tokens[token].End - quotes));
    }

    /// <summary>The first token that ends after a position; <see cref="Count"/> if there is none.</summary>
    public int TokenAt(int position) =>
        Sorted.CountUpTo(new ArraySegment<Token>(_tokens, 0, Count), position, token => token.End);

    public Bracket BracketAround(int token) =>
        _tokens[token].Parent < 0 ? Bracket.None : this[_tokens[token].Parent].Bracket;

    /// <summary>The token that opens the string in whose code this one stands, or -1.</summary>
    public int TemplateAround(int token)
    {
        var around = _tokens[token].Parent;
        while (around >= 0 && _tokens[around].Bracket != Bracket.Template)
        {
            around = _tokens[around].Parent;
        }

        return around;
    }

    public ref Node NodeAt(int index) => ref _nodes[index];

    /// <summary>The node of this kind that has exactly these tokens, or <see cref="Node.None"/>.</summary>
    public int FindNode(int first, int end, NodeKind kind)
    {
        // It is in the lists of both its ends. A chain of calls makes one of them long, and of `else if` the other.
        var (fromFirst, fromLast) = (_tokens[first].FirstNode, _tokens[end - 1].LastNode);
        while (fromFirst != Node.None && fromLast != Node.None)
        {
            if (_nodes[fromLast].First == first && _nodes[fromLast].Kind == kind)
            {
                return fromLast;
            }

            if (_nodes[fromFirst].End == end && _nodes[fromFirst].Kind == kind)
            {
                return fromFirst;
            }

            (fromFirst, fromLast) = (_nodes[fromFirst].NextFromFirst, _nodes[fromLast].NextFromLast);
        }

        return Node.None;
    }

    /// <summary>The longest node of this kind that starts with a token, or <see cref="Node.None"/>.</summary>
    public int NodeFrom(int first, NodeKind kind)
    {
        var index = _tokens[first].FirstNode;
        while (index != Node.None && _nodes[index].Kind != kind)
        {
            index = _nodes[index].NextFromFirst;
        }

        return index;
    }

    /// <summary>The longest node of this kind that ends before a token, or <see cref="Node.None"/>.</summary>
    public int NodeUpTo(int end, NodeKind kind)
    {
        var index = _tokens[end - 1].LastNode;
        while (index != Node.None && _nodes[index].Kind != kind)
        {
            index = _nodes[index].NextFromLast;
        }

        return index;
    }

    /// <summary>Whether a <c>?.</c>, or C#'s <c>?[</c>, is among these tokens, outside their brackets.</summary>
    public bool HasOptionalLink(int first, int end)
    {
        for (var token = first; token < end; token = Math.Max(token, _tokens[token].Partner) + 1)
        {
            if (Is(token, "?.") || Is(token, "?"))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether an expression that starts at this token would be misread if it started with a brace.</summary>
    public bool Leads(int token)
    {
        if (Language.Has(CodeFeatures.Python))
        {
            return token > 0 && _tokens[token - 1].Opens(Bracket.Hole);
        }

        var longest = _tokens[token].FirstNode;
        var startsStatement = longest != Node.None && _nodes[longest].Kind == NodeKind.Statement;
        return Language.OfCode.Has(CodeFeatures.JavaScript) && (startsStatement || Is(token - 1, "=>"));
    }

    public int LineOf(int position)
    {
        // Each match in a file may ask about the same place.
        if (_lastLine.Position != position)
        {
            _lastLine = (position, Text.AsSpan(0, position).Count('\n') + 1);
        }

        return _lastLine.Line;
    }

    public int Add(TokenKind kind, int start, int end, int parent)
    {
        if (Count == _tokens.Length)
        {
            Array.Resize(ref _tokens, Count * 2);
        }

        _tokens[Count] = new()
        {
            Kind = kind,
            Start = start,
            End = end,
            Partner = Count,
            Parent = parent,
            FirstNode = Node.None,
            LastNode = Node.None,
        };
        return Count++;
    }

    /// <summary>Drops the tokens from this index on.</summary>
    public void Truncate(int count) => Count = count;

    /// <summary>A node must be added after those inside it.</summary>
    public int AddNode(int first, int end, NodeKind kind, Level level)
    {
        if (_nodeCount == _nodes.Length)
        {
            Array.Resize(ref _nodes, _nodeCount * 2);
        }

        _nodes[_nodeCount] = new()
        {
            First = first,
            End = end,
            Kind = kind,
            Level = level,
            NextFromFirst = _tokens[first].FirstNode,
            NextFromLast = _tokens[end - 1].LastNode,
        };
        _tokens[first].FirstNode = _tokens[end - 1].LastNode = _nodeCount;
        return _nodeCount++;
    }
}
