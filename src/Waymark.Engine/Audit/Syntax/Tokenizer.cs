using System.Runtime.CompilerServices;
using Waymark.Audit.Lexing;

namespace Waymark.Audit.Syntax;

/// <summary>
/// Cuts a lexed text into tokens, and pairs its brackets. A bracket with no partner gets an empty one.
/// </summary>
internal sealed partial class Tokenizer(TokenTree tree)
{
    // How many open brackets a closing one looks through for its own, which keeps a file of slips linear.
    private const int FarthestPartner = 64;

    // `>` always stands alone, since `>>` may close two lists of types.
    private const string CommonOperators = "... **= <<= == != <= += -= *= /= %= &= |= ^= ** <<";
    private const string BraceOperators = "=== !== &&= ||= ??= => ++ -- && || ?? ?.";

    private static readonly WordSet ScriptOperators = new(CommonOperators, BraceOperators);
    private static readonly WordSet PythonOperators = new(CommonOperators, "//= // -> := @=");
    private static readonly WordSet OtherOperators = new(CommonOperators, BraceOperators, "//= // -> := :: ..");

    private readonly string _text = tree.Text;
    private readonly RegionMap _map = tree.Map;
    private readonly Language _code = tree.Language.OfCode;
    private readonly WordSet _longOperators = OperatorsOf(tree.Language.OfCode);
    private int _position;
    private int _open = -1;
    private bool _startsLine = true;

    private Bracket OpenBracket => _open < 0 ? Bracket.None : tree[_open].Bracket;

    public void Run()
    {
        if (_text.StartsWith("#!", StringComparison.Ordinal))
        {
            _position = _text.AsSpan().Next(0, '\n');
        }

        foreach (var edge in _map.Edges)
        {
            // The text may be only the start of what was lexed.
            if (edge.End > _text.Length)
            {
                break;
            }

            ReadUpTo(edge.Start);

            // A preprocessor line may have been passed over with its strings.
            if (_position == edge.Start)
            {
                ReadEdge(edge);
            }
        }

        ReadUpTo(_text.Length);
        CloseUpTo(-1);
    }

    private static WordSet OperatorsOf(Language code) =>
        code switch
        {
            _ when code.Has(CodeFeatures.JavaScript) => ScriptOperators,
            _ when code.Has(CodeFeatures.Python) => PythonOperators,
            _ => OtherOperators,
        };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsWordPart(char c) =>
        char.IsAscii(c) ? char.IsAsciiLetterOrDigit(c) || c is '_' or '$' : !char.IsWhiteSpace(c);

    private void ReadUpTo(int limit)
    {
        while (_position < limit)
        {
            var mark = _map[_position];
            var end = _map.RunEnd(_position, limit);
            switch (mark)
            {
                case Mark.Code when !IsBrowserScriptInRazor:
                    ReadCode(end);
                    break;
                case Mark.Comment:
                    _startsLine |= _text.AsSpan(_position..end).Contains('\n');
                    _position = end;
                    break;
                case Mark.String:
                    Take(TokenKind.Text, end);
                    break;
                case Mark.Tag or Mark.AttributeStart when OpenBracket == Bracket.Tag:
                    ReadTagPart(limit);
                    break;
                default:
                    ReadText(end);
                    break;
            }
        }
    }

    private void ReadEdge(Edge edge)
    {
        switch (edge.Kind)
        {
            case EdgeKind.Quoted:
                ReadQuoted(edge);
                break;
            case EdgeKind.Regex:
                Take(TokenKind.Regex, _text.AsSpan().WordEnd(edge.End));
                break;
            case EdgeKind.StringOpen:
                TakeBackStringPrefix();
                Open(Bracket.Template, edge.End);
                break;
            case EdgeKind.StringClose:
                CloseString(edge);
                break;
            case EdgeKind.HoleOpen:
                Open(Bracket.Hole, edge.End);
                break;
            case EdgeKind.ScriptOpen or EdgeKind.ExpressionOpen:
                Open(edge.Kind == EdgeKind.ScriptOpen ? Bracket.Script : Bracket.Embedded, edge.End);
                break;
            case EdgeKind.CodeClose:
                CloseNearest(Bracket.Script, Bracket.Embedded, edge.End);
                break;
            default:
                ReadTagEdge(edge);
                break;
        }
    }

    private void ReadCode(int limit)
    {
        while (_position < limit)
        {
            var c = _text[_position];
            switch (c)
            {
                case ' ' or '\t':
                    _position++;
                    break;
                case '\n':
                    _startsLine = true;
                    _position++;
                    break;
                case '(':
                    Open(Bracket.Round, _position + 1);
                    break;
                case '[':
                    Open(Bracket.Square, _position + 1);
                    break;
                case '{':
                    OpenCurly();
                    break;
                case ')' or ']':
                    ClosePair(c == ')' ? Bracket.Round : Bracket.Square);
                    break;
                case '}':
                    CloseCurly();
                    break;
                default:
                    ReadWordOrOperator(c, limit);
                    break;
            }
        }
    }

    private void ReadWordOrOperator(char c, int limit)
    {
        var next = _text.AsSpan().At(_position + 1);
        var isPrivateName = c == '#' && _code.Has(CodeFeatures.JavaScript) && IsWordPart(next);
        var isEscapedName = c == '@' && _code.Has(CodeFeatures.CSharp) && IsWordPart(next);
        if (char.IsAsciiDigit(c) || (c == '.' && char.IsAsciiDigit(next)))
        {
            Take(TokenKind.Number, NumberEnd(limit));
        }
        else if (IsWordPart(c) || isPrivateName || isEscapedName)
        {
            Take(TokenKind.Word, WordEnd(_position + 1, limit));
        }
        else if (char.IsWhiteSpace(c))
        {
            _position++;
        }
        else if (c == '\\' && next == '\n')
        {
            _position += 2;
        }
        else if (c == '#' && _code.Has(CodeFeatures.CSharp))
        {
            tree.Directives.Add(new(_position, _text.AsSpan().Next(_position, '\n')));
            _position = tree.Directives[^1].End;
        }
        else if (c == '\'' && _code.Has(CodeFeatures.CSharp))
        {
            CloseAt(-1, _position + 1);
        }
        else
        {
            Take(TokenKind.Operator, OperatorEnd(limit));
            OpenAnySuite();
        }
    }

    private int WordEnd(int end, int limit)
    {
        while (end < limit && IsWordPart(_text[end]))
        {
            end++;
        }

        return end;
    }

    private int NumberEnd(int limit)
    {
        var end = WordEnd(_position + 1, limit);
        var text = _text.AsSpan(0, limit);
        if (text.At(end) == '.' && !FollowsNumber(text.At(end + 1)))
        {
            end = WordEnd(end + 1, limit);
        }

        var hasSignedExponent = text[end - 1] is 'e' or 'E' && text.At(end) is '+' or '-';
        var isHexadecimal = text.At(_position + 1) is 'x' or 'X';
        return hasSignedExponent && !isHexadecimal ? WordEnd(end + 1, limit) : end;
    }

    // Whether a point before this character is a member's or a range's. In JavaScript, `1..a` is a member of `1.`.
    private bool FollowsNumber(char afterPoint) =>
        afterPoint == '.' ? !_code.Has(CodeFeatures.JavaScript) : IsWordPart(afterPoint) && !char.IsDigit(afterPoint);

    private int OperatorEnd(int limit)
    {
        var rest = _text.AsSpan(_position..limit);
        if (rest is [_, ' ', ..] or ['?', '.', >= '0' and <= '9', ..])
        {
            return _position + 1;
        }

        var length = Math.Min(3, rest.Length);
        while (length > 1 && !_longOperators.Contains(rest[..length]))
        {
            length--;
        }

        return _position + length;
    }

    private void ReadQuoted(Edge edge)
    {
        var isClosed = edge.End - edge.Start > 1 && _text[edge.End - 1] == _text[edge.Start];
        if (!isClosed)
        {
            tree.UnbalancedAt ??= edge.Start;
        }

        TakeBackStringPrefix();
        Take(TokenKind.String, edge.End);
    }

    private void CloseString(Edge edge)
    {
        if (edge.End == edge.Start)
        {
            tree.UnbalancedAt ??= edge.Start;
        }

        var open = _open;
        var holdsOnlyText = tree.Count == open + 1 || (tree.Count == open + 2 && tree[open + 1].Kind == TokenKind.Text);
        if (OpenBracket != Bracket.Template || !holdsOnlyText || HasOwnDelimiters(tree[open]))
        {
            CloseNearest(Bracket.Template, Bracket.Template, edge.End);
            return;
        }

        ref var token = ref tree[open];
        token.Kind = TokenKind.String;
        token.Bracket = Bracket.None;
        token.End = _position = edge.End;
        _open = token.Parent;
        tree.Truncate(open + 1);
    }

    // A raw string or a heredoc is no plain string: its text would mean something else between quotes.
    private bool HasOwnDelimiters(Token open) =>
        _code.Dialect is not null && _text.AsSpan(open.Start, open.Length) is not ("\"" or "'");

    private int Take(TokenKind kind, int end)
    {
        if (_code.Has(CodeFeatures.Python) && kind != TokenKind.Close)
        {
            FollowIndentation();
        }

        var index = tree.Add(kind, _position, end, _open);
        if (_startsLine)
        {
            tree[index].Roles = TokenRoles.StartsLine;
            _startsLine = false;
        }

        if (tree.HasHoles && kind is TokenKind.Word or TokenKind.Text)
        {
            tree[index].Roles |= Holes.RoleOf(tree.TextOf(index));
        }

        _position = end;
        return index;
    }
}
