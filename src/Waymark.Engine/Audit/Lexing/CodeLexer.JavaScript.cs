using System.Buffers;

namespace Waymark.Audit.Lexing;

// Template literals, regex literals and JSX.
internal ref partial struct CodeLexer
{
    private const int LongestKeyword = 10;
    private static readonly SearchValues<char> TemplateStops = SearchValues.Create("`\\$");
    private static readonly SearchValues<char> JsxNameEnds = SearchValues.Create(" \t\n=/<>{,\"'");
    private static readonly WordSet KeywordsBeforeValues = new(
        "return typeof case in of instanceof else do void delete throw new yield await default if"
    );

    private void TemplateText()
    {
        var stop = _text.Next(_position, TemplateStops);
        switch (_text.At(stop))
        {
            case '`':
                TakeDelimiter(stop, 1, EdgeKind.StringClose);
                Close();
                break;
            case '$' when _text.At(stop + 1) == '{':
                TakeDelimiter(stop, 2, EdgeKind.HoleOpen);
                Open(new(FrameKind.Hole, stop));
                break;
            case var other:
                Take(stop + (other == '\\' ? 2 : 1), Mark.String);
                break;
        }
    }

    private void Slash()
    {
        if (_position >= _noRegexBefore && ValueMayStart())
        {
            var inClass = false;
            var i = _position + 1;
            for (; i < _text.Length && _text[i] != '\n'; i++)
            {
                switch (_text[i])
                {
                    case '\\' when _text.At(i + 1) != '\n':
                        i++;
                        break;
                    case '[' or ']':
                        inClass = _text[i] == '[';
                        break;
                    case '/' when !inClass:
                        Take(i + 1, Mark.String, EdgeKind.Regex);
                        return;
                }
            }

            _noRegexBefore = i;
        }

        _position++;
    }

    // Whether a slash here opens a regex, or an angle bracket opens JSX, rather than being an operator.
    private readonly bool ValueMayStart()
    {
        var last = LastTokenEnd(_position);
        if (last < _start)
        {
            return true;
        }

        var (c, before) = (_text[last], _text.At(last - 1));
        return c switch
        {
            _ when _map[last] == Mark.String => c == '{' && Inside(FrameKind.Hole),
            ')' => KeywordEndingAt(LastTokenEnd(_lastBracket)) is "if" or "while" or "for" or "with",
            ']' => false,

            // With no space, this is an end tag's slash, or type arguments that start with more of their own.
            '<' => _position > last + 1 && _text[_position] == '/',
            '+' or '-' => before != c,

            // TypeScript's non-null assertion ends a value.
            '!' => !EndsValue(last - 1),
            _ => !Scanning.IsWordCharacter(c) || KeywordsBeforeValues.Contains(KeywordEndingAt(last)),
        };
    }

    private readonly bool EndsValue(int last) =>
        _text.At(last) is ')' or ']'
        || (Scanning.IsWordCharacter(_text.At(last)) && !KeywordsBeforeValues.Contains(KeywordEndingAt(last)));

    private readonly int LastTokenEnd(int before)
    {
        var last = before - 1;
        while (last >= _start && (char.IsWhiteSpace(_text[last]) || _map[last] == Mark.Comment))
        {
            last--;
        }

        return last;
    }

    // Empty for a property's name, which is no keyword however it is spelt.
    private readonly ReadOnlySpan<char> KeywordEndingAt(int last)
    {
        var first = last + 1;
        while (first > _start && last - first < LongestKeyword && Scanning.IsWordCharacter(_text[first - 1]))
        {
            first--;
        }

        return last < _start || _text.At(first - 1) == '.' ? [] : _text[first..(last + 1)];
    }

    private void AngleBracket()
    {
        if (_language.Has(CodeFeatures.Astro) && _text.HasAt(_position, "<!--"))
        {
            Take(_text.Past(_position + 2, "-->"), Mark.Comment);
            return;
        }

        var next = _text.At(_position + 1);
        if ((char.IsLetter(next) || next is '>' or '_') && ValueMayStart())
        {
            var nameEnd = _text.Next(_position + 1, JsxNameEnds);
            var isTypeParameter =
                _text.At(nameEnd) == ','
                || _text.HasAt(nameEnd, " extends ")
                || _text.HasAt(nameEnd, " = ")
                || _text.HasAt(_position, "<const ")
                || (char.IsUpper(next) && OpensSignature(nameEnd));
            if (!isTypeParameter)
            {
                OpenJsxTag();
                return;
            }

            _position = nameEnd;
            return;
        }

        _position++;
    }

    // `<T>(a: T) => b` is a type, but `<Note>(an aside)</Note>` is an element.
    private readonly bool OpensSignature(int nameEnd)
    {
        if (!_text.HasAt(nameEnd, ">("))
        {
            return false;
        }

        var ahead = _text[nameEnd..Math.Min(_text.Length, nameEnd + AuditLimits.LookBehind)];
        return !ahead.Contains($"</{_text[(_position + 1)..nameEnd]}>", StringComparison.Ordinal);
    }

    private void OpenJsxTag()
    {
        Open(new(FrameKind.JsxTag, _position));
        Take(_position + 1, Mark.Tag, EdgeKind.TagOpen);
        Take(_text.Next(_position, JsxNameEnds), Mark.Tag);
        if (_text.At(_position) == '<')
        {
            TypeArguments();
        }
    }

    private void TypeArguments()
    {
        var end = _position + 1;
        for (var depth = 1; depth > 0 && end < _text.Length; end++)
        {
            depth += _text[end] switch
            {
                '<' => 1,
                '>' when _text[end - 1] != '=' => -1,
                _ => 0,
            };
        }

        Take(end, Mark.Tag);
    }

    private void JsxTag()
    {
        switch (_text[_position])
        {
            case '/' when Comment():
                break;
            case '/' when _text.At(_position + 1) == '>':
                Take(_position + 2, Mark.Tag, EdgeKind.SelfClose);
                Close();
                break;
            case '>' when _language.Has(CodeFeatures.Astro) && HtmlElements.IsVoid(NameOfOpenTag()):
                Take(_position + 1, Mark.Tag, EdgeKind.TagClose);
                Close();
                break;
            case '>':
                Take(_position + 1, Mark.Tag, EdgeKind.TagClose);
                _frames[^1] = _frames[^1] with { Kind = FrameKind.JsxChildren };
                break;
            case '{':
                Open(new(FrameKind.Brace, _position++));
                break;
            case '"' or '\'':
                Take(_text.Next(_position + 1, _text[_position]) + 1, Mark.String, EdgeKind.Quoted);
                break;
            case var c when JsxNameEnds.Contains(c):
                Take(_position + 1, Mark.Tag);
                break;
            default:
                Take(_position + 1, Mark.AttributeStart);
                Take(_text.Next(_position, JsxNameEnds), Mark.Tag);
                break;
        }
    }

    private readonly ReadOnlySpan<char> NameOfOpenTag() =>
        _text[(_frames[^1].Start + 1).._text.Next(_frames[^1].Start + 1, JsxNameEnds)];

    private void JsxChildren()
    {
        Take(_text.Next(_position, '<', '{'), Mark.Text);
        if (_text.At(_position) == '{')
        {
            Open(new(FrameKind.Brace, _position++));
        }
        else if (_text.HasAt(_position, "<!--"))
        {
            Take(_text.Past(_position + 2, "-->"), Mark.Comment);
        }
        else if (_text.At(_position + 1) == '/')
        {
            Take(_text.Past(_position, ">"), Mark.Tag, EdgeKind.EndTag);
            Close();
        }
        else if (_position < _text.Length)
        {
            OpenJsxTag();
        }
    }
}
