using System.Buffers;

namespace Waymark.Text;

/// <summary>
/// Reads the YAML that most files keep to, some twenty times as fast as YamlDotNet: indented keys and lists, values on
/// one line, and simple blocks. It gives up on all else, faults included, so YamlDotNet has the last word.
/// </summary>
internal sealed partial class PlainYaml(string text, Location start)
{
    private const int Deepest = 12;
    private const int MostKeys = 64;
    private const int NoLine = -1;

    private static readonly SearchValues<char> Controls = SearchValues.Create([
        .. Enumerable.Range(0, ' ').Except(['\n', '\t']).Select(c => (char)c),
    ]);

    private int _position;
    private int _lineStart;
    private int _line = start.Line;
    private int _depth;
    private bool _gaveUp;

    private char Next => At(_position);

    private int Column => _position - _lineStart;

    /// <summary>After <see cref="SkipToContent"/>, how far the line is indented.</summary>
    private int Indent => _position < text.Length && !_gaveUp ? Column : NoLine;

    private Location Here => new(start.File, _line, Column + 1);

    private bool IsAtItem => Next == '-' && At(_position + 1) is ' ' or '\n';

    /// <summary>Null unless the text is a set of keys in that form.</summary>
    public static DataValue? Read(string text, Location start)
    {
        var reader = new PlainYaml(text, start);
        reader.SkipToContent();
        if (reader.Indent != 0 || HasOddCharacter(text))
        {
            return null;
        }

        var map = reader.ReadMap();
        return reader._gaveUp || reader._position < text.Length ? null : map;
    }

    // Controls, and what YAML takes for line breaks or byte order marks.
    private static bool HasOddCharacter(ReadOnlySpan<char> text) =>
        text.ContainsAny(Controls)
        || text.ContainsAnyInRange('\u007F', '\u009F')
        || text.ContainsAny('\u2028', '\u2029', '\uFEFF')
        || text.ContainsAnyInRange('\uFFFE', '\uFFFF');

    // The text reads as if it ended in line feeds.
    private char At(int position) => position < text.Length ? text[position] : '\n';

    private DataScalar GiveUp()
    {
        _gaveUp = true;
        _position = _lineStart = text.Length;
        return new("", ScalarKind.Null, start);
    }

    private void SkipSpaces()
    {
        while (Next == ' ')
        {
            _position++;
        }
    }

    private void SkipLine()
    {
        var length = text.AsSpan(_position).IndexOf('\n');
        _position = _lineStart = length < 0 ? text.Length : _position + length + 1;
        _line++;
    }

    private bool IsAtLineEnd()
    {
        SkipSpaces();
        return Next == '\n' || (Next == '#' && (Column == 0 || text[_position - 1] == ' '));
    }

    private void SkipToContent()
    {
        while (_position < text.Length && IsAtLineEnd())
        {
            SkipLine();
        }
    }

    private DataMap ReadMap()
    {
        var (at, indent) = (Here, Column);
        var fields = new List<DataField>();
        while (Indent == indent)
        {
            var key = ReadKey(isInFlow: false);
            Add(fields, key, ReadValueOfKey(indent));
        }

        return new(fields, at);
    }

    private void Add(List<DataField> fields, DataScalar key, DataValue value)
    {
        var isPlain = key.Text != "<<" && fields.Count < MostKeys;
        foreach (var field in fields)
        {
            isPlain &= field.Key != key.Text;
        }

        fields.Add(new(key.Text, key.Location, value));
        if (!isPlain)
        {
            GiveUp();
        }
    }

    private DataValue ReadValueOfKey(int indent)
    {
        var afterColon = Here;
        if (!IsAtLineEnd())
        {
            return ReadValueOnLine(indent);
        }

        SkipToContent();

        // A list that is not indented is left out: YamlDotNet has its own idea of where that starts.
        return Indent > indent ? ReadNested(indent) : new DataScalar("", ScalarKind.Null, afterColon);
    }

    private DataValue ReadNested(int outerIndent)
    {
        if (++_depth > Deepest)
        {
            return GiveUp();
        }

        DataValue value = IsAtItem ? ReadList() : ReadMap();
        _depth--;
        return Indent > outerIndent ? GiveUp() : value;
    }

    private DataList ReadList()
    {
        var (at, indent) = (Here, Column);
        var items = new List<DataValue>();
        while (Indent == indent && IsAtItem)
        {
            _position++;
            if (IsAtLineEnd())
            {
                GiveUp();
            }

            items.Add(IsAtKey() ? ReadNested(indent) : ReadValueOnLine(indent));
        }

        return new(items, at);
    }

    private bool IsAtKey()
    {
        var end = Next switch
        {
            '"' or '\'' => EndOfQuoted(),
            '[' or '{' or '|' or '>' => -1,
            _ => EndOfPlain(isInFlow: false),
        };
        return end >= 0 && At(end) == ':';
    }

    private DataValue ReadValueOnLine(int indent)
    {
        var isBlock = Next is '|' or '>';
        var value = isBlock ? ReadBlock(indent) : ReadInline(isInFlow: false);
        if (!isBlock && !IsAtLineEnd())
        {
            return GiveUp();
        }

        SkipToContent();
        return Indent > indent ? GiveUp() : value;
    }

    private DataValue ReadInline(bool isInFlow)
    {
        if (Next is not ('[' or '{'))
        {
            return ReadScalar(isInFlow);
        }

        if (++_depth > Deepest)
        {
            return GiveUp();
        }

        DataValue value = Next == '[' ? ReadFlowList() : ReadFlowMap();
        _depth--;
        return value;
    }

    private DataList ReadFlowList()
    {
        var at = Here;
        var items = new List<DataValue>();
        while (HasItemBefore(']', isFirst: items.Count == 0))
        {
            items.Add(ReadInline(isInFlow: true));
        }

        return new(items, at);
    }

    private DataMap ReadFlowMap()
    {
        var at = Here;
        var fields = new List<DataField>();
        while (HasItemBefore('}', isFirst: fields.Count == 0))
        {
            var key = ReadKey(isInFlow: true);
            SkipSpaces();
            Add(fields, key, ReadInline(isInFlow: true));
        }

        return new(fields, at);
    }

    // Moves past the opening bracket or a comma, or else past the closing bracket.
    private bool HasItemBefore(char closer, bool isFirst)
    {
        SkipSpaces();
        if (isFirst || Next == ',')
        {
            _position++;
            SkipSpaces();
            if (!isFirst || Next != closer)
            {
                return true;
            }
        }

        if (Next == closer)
        {
            _position++;
            return false;
        }

        GiveUp();
        return false;
    }
}
