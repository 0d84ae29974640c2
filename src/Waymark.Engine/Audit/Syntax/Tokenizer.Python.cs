using System.Buffers;
using Waymark.Audit.Lexing;

namespace Waymark.Audit.Syntax;

// Suites, logical lines and the prefixes of strings.
internal sealed partial class Tokenizer
{
    private static readonly WordSet CompoundStatements = new(
        "if elif else for while with try except finally def class async"
    );

    private static readonly SearchValues<char> StringPrefixes = SearchValues.Create("bBrRuUfFtT");

    // For each open suite, the indent of the line that opened it.
    private Stack<int>? _headerIndents;
    private int _lineFirst;
    private int _lineIndent;

    private bool IsAmongStatements => OpenBracket is Bracket.None or Bracket.Suite;

    private void FollowIndentation()
    {
        _startsLine &= IsAmongStatements;
        if (!_startsLine)
        {
            return;
        }

        _lineIndent = _text.AsSpan().IndentAt(_position).Length;
        while (OpenBracket == Bracket.Suite && _lineIndent <= _headerIndents!.Peek())
        {
            _headerIndents.Pop();
            CloseUpTo(tree[_open].Parent);
        }

        _lineFirst = tree.Count;
    }

    private void OpenAnySuite()
    {
        var colon = tree.Count - 1;
        if (!_code.Has(CodeFeatures.Python) || !IsAmongStatements || !tree.Is(colon, ":") || EndsLambdaHead(colon))
        {
            return;
        }

        var keyword = tree.TextOf(_lineFirst);
        var isSoftKeyword = keyword is "match" or "case" && colon > _lineFirst + 1 && !tree.Is(_lineFirst + 1, ".");
        if (CompoundStatements.Contains(keyword) || isSoftKeyword)
        {
            (_headerIndents ??= []).Push(_lineIndent);
            Open(Bracket.Suite, _position);
            _lineFirst = colon;
        }
    }

    private bool EndsLambdaHead(int colon) => tree.Is(SiblingBefore(colon, _lineFirst, ":", "lambda"), "lambda");

    // The nearest earlier token outside brackets that is one of these, or else the first.
    private int SiblingBefore(int token, int first, string one, string? other = null)
    {
        token--;
        while (token > first && !tree.Is(token, one) && !tree.Is(token, other ?? one))
        {
            token = Math.Min(token, tree[token].Partner) - 1;
        }

        return token;
    }

    // In `(a,)` the comma is no matter of layout.
    private bool MakesTuple(int comma)
    {
        if (!_code.Has(CodeFeatures.Python) || OpenBracket != Bracket.Round)
        {
            return false;
        }

        var isFirst = SiblingBefore(comma, _open, ",") == _open;
        var touchesCallee = _open > 0 && tree[_open - 1].End == tree[_open].Start;
        var isCall = touchesCallee && tree[_open - 1].Kind is TokenKind.Word or TokenKind.Close;
        return isFirst && !isCall && !tree.Is(_open - 1, "import");
    }

    // The f of f"…" has been read as a word.
    private void TakeBackStringPrefix()
    {
        var last = tree.Count - 1;
        if (!_code.Has(CodeFeatures.Python) || last < 0 || tree[last].Kind != TokenKind.Word)
        {
            return;
        }

        if (
            tree[last].End == _position
            && tree[last].Length <= 2
            && !tree.TextOf(last).ContainsAnyExcept(StringPrefixes)
        )
        {
            _position = tree[last].Start;
            _startsLine = tree[last].Has(TokenRoles.StartsLine);
            tree.Truncate(last);
        }
    }
}
