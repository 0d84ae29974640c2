using Waymark.Audit.Lexing;
using Waymark.Audit.Syntax;

namespace Waymark.Audit.Matching;

/// <summary>
/// Finds code with holes in one file's tokens. Literal parts must be the same tokens, each hole must be a whole node,
/// and so must the match; that is enough for its structure to be the same.
/// </summary>
internal sealed partial class TreeMatcher(CodePattern pattern, ParsedFile file, StepBudget budget)
{
    private readonly TokenTree _tree = file.Tree;
    private readonly Part[] _parts = pattern.Parts;
    private readonly Tokens[] _matched = new Tokens[pattern.Parts.Length];
    private int _first;
    private int _extra;
    private ExportUse? _export;
    private Tokens _typeArguments;
    private CodeMatch? _found;

    /// <summary>What <see cref="ExportPart"/> must be.</summary>
    public Exports? Exports { get; init; }

    public int ExportPart { get; init; } = -1;

    /// <summary>It looks for a rule's surroundings, where a function is one even if it is a generator.</summary>
    public bool IsContext { get; init; }

    /// <summary>A further test. Where it fails, the holes are tried in other ways.</summary>
    public Func<CodeMatch, bool>? Accepts { get; init; }

    /// <summary>The roles of the words that a match may have and the code not.</summary>
    private TokenRoles Passable => IsContext ? TokenRoles.Modifier | TokenRoles.Variant : TokenRoles.Modifier;

    /// <summary>Every match. Several may start together, as in <c>a.trim().trim()</c>.</summary>
    public List<CodeMatch> FindAll()
    {
        var matches = new List<CodeMatch>();
        var startsWithHole = _parts[0].Hole == HoleKind.One;
        var anchor = startsWithHole ? 1 : 0;
        var hashes = HashesOf(anchor);
        for (var token = NextPlaceFor(hashes, anchor); token < _tree.Count; token = NextPlaceFor(hashes, token + 1))
        {
            if (startsWithHole)
            {
                FindEndingBefore(token, matches);
            }
            else if (MatchAt(token) is { } match)
            {
                matches.Add(match);
            }
        }

        return matches;
    }

    public CodeMatch? MatchAt(int token)
    {
        Begin(token);
        return !_tree[token].Has(TokenRoles.Layout) && Match(0, token) ? _found : null;
    }

    // What a token must be like to stand for a part; null if any may.
    private ushort[]? HashesOf(int part)
    {
        if (part == ExportPart)
        {
            return TokenIndex.HashesOf(Exports!.FirstWordsIn(_tree));
        }

        var isLiteral = _parts[part].Hole == HoleKind.None && !IsOptionalComma(part);
        return isLiteral ? TokenIndex.HashesOf(pattern.Tree, _parts[part].Token) : null;
    }

    private int NextPlaceFor(ushort[]? hashes, int token) => hashes is null ? token : _tree.Index.Next(hashes, token);

    // A hole at the left edge is one of the nodes that end just before the next part.
    private void FindEndingBefore(int token, List<CodeMatch> matches)
    {
        for (var node = _tree[token - 1].LastNode; node != Node.None; node = _tree.NodeAt(node).NextFromLast)
        {
            Begin(_tree.NodeAt(node).First);
            if (_tree.NodeAt(node).FitsHole && Bind(0, _first, token))
            {
                matches.Add(_found!);
                return;
            }
        }

        // The key of `$KEY: $VALUE` is no node.
        Begin(token - 1);
        var isKey = _tree.Is(token, ":") && _tree[_first] is { Kind: TokenKind.Word, LastNode: Node.None };
        if (isKey && Bind(0, _first, token))
        {
            matches.Add(_found!);
        }
    }

    private void Begin(int first)
    {
        _first = first;
        _extra = -1;
        _export = null;
        _typeArguments = default;
    }

    private bool Match(int part, int token)
    {
        for (; part < _parts.Length; part++)
        {
            budget.Spend(1);
            var next = SkipLayout(token);
            if (part == ExportPart)
            {
                return MatchExport(part, next);
            }

            switch (_parts[part].Hole)
            {
                case HoleKind.One:
                    return MatchOne(part, next);
                case HoleKind.Many:
                    return MatchMany(part, token);
                case HoleKind.Quoted:
                    return MatchQuoted(part, next);
            }

            next = SkipExtras(part, next);
            if (IsSame(part, next))
            {
                token = next + 1;
                _matched[part] = new(next, token);
            }
            else if (IsOptionalComma(part) && IsBesideEmptyHole(part, next))
            {
                _matched[part] = new(token, token);
            }
            else
            {
                return false;
            }
        }

        return Finish(token);
    }

    private int SkipLayout(int token) => _tree[token].Has(TokenRoles.Layout) ? token + 1 : token;

    private int SkipExtras(int part, int token)
    {
        var passable = part == 0 ? Passable : Passable | TokenRoles.StartsTrailer;
        while (_tree[token].Has(passable) && !IsSame(part, token))
        {
            budget.Spend(1);
            _extra = token;
            var trailer = _tree.NodeFrom(token, NodeKind.Trailer);
            token = trailer == Node.None ? token + 1 : SkipLayout(_tree.NodeAt(trailer).End);
        }

        return token;
    }

    private bool IsSame(int part, int token) =>
        token < _tree.Count && TokenEquality.Same(pattern.Tree, _parts[part].Token, _tree, token);

    private bool IsMany(int part) => part >= 0 && part < _parts.Length && _parts[part].Hole == HoleKind.Many;

    private bool IsOptionalComma(int part) => _parts[part].Text == "," && (IsMany(part - 1) || IsMany(part + 1));

    // `f($A, $$$)` matches `f(a)`, and `f($$$, $Z)` matches `f(z)`.
    private bool IsBesideEmptyHole(int comma, int token) =>
        (IsMany(comma - 1) && _matched[comma - 1].IsEmpty) || (IsMany(comma + 1) && EndsList(token));

    private bool EndsList(int token) => _tree[token].Kind == TokenKind.Close || _tree.Is(token, ">");

    private bool MatchExport(int part, int token)
    {
        _export = Exports!.At(file, token);
        if (_export is not { } use)
        {
            return false;
        }

        var after = part + (2 * use.Names) - 1;
        _matched.AsSpan(part..after).Fill(new(use.End, use.End));
        _matched[part] = new(token, use.End);
        _typeArguments = new(use.End, TypeArgumentsEnd(after, use.End));
        return Match(after, _typeArguments.End);
    }

    // `useQuery($A)` also finds `useQuery<Todo>(a)`.
    private int TypeArgumentsEnd(int part, int token)
    {
        var expectsCall = part < _parts.Length && pattern.TokenOf(_parts[part]).Opens(Bracket.Round);
        var arguments = expectsCall && _tree.Is(token, "<") ? _tree.NodeFrom(token, NodeKind.Type) : Node.None;
        return arguments == Node.None ? token : _tree.NodeAt(arguments).End;
    }
}
