using System.Text.RegularExpressions;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace Waymark.Text;

/// <summary>
/// Builds values from YamlDotNet's events, which lets depth and alias expansion be bounded as they are read.
/// </summary>
internal sealed partial class YamlData(IParser parser, Location start)
{
    private readonly Dictionary<string, Anchored> _anchors = [];
    private int _size;
    private int _aliased;
    private int _deepest;

    public static DataValue Parse(string text, Location start) => PlainYaml.Read(text, start) ?? ParseAny(text, start);

    public static DataValue ParseAny(string text, Location start)
    {
        var reader = new YamlData(new Parser(new StringReader(text)), start);
        try
        {
            return reader.ReadDocument();
        }
        catch (YamlException fault)
        {
            var at = reader.At(fault.Start);
            throw new DiagnosticException(
                at,
                $"This is not valid YAML: {fault.Message}",
                Remedy(text, at.Line - start.Line)
            );
        }
        catch (Exception fault)
            when (fault is InvalidOperationException or ArgumentException or OverflowException or FormatException)
        {
            // The scanner throws these for a few malformed inputs, such as an unclosed flow sequence.
            throw new DiagnosticException(
                reader.Here,
                "This is not valid YAML.",
                "Look for an unclosed bracket or quotation mark from here on."
            );
        }
    }

    private Location Here => parser.Current is { } current ? At(current.Start) : start;

    private static string Remedy(string text, int lineIndex) =>
        text.Split('\n').Skip(lineIndex).Take(2).Any(line => line.TrimStart(' ').StartsWith('\t'))
            ? "Indent with spaces: YAML does not allow tabs there."
            : "Check the indentation, and put quotes around a value that holds \": "
                + "\" or starts with one of @ ` * & [ {.";

    [GeneratedRegex(@"^[-+]?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][-+]?[0-9]+)?\z")]
    private static partial Regex Number { get; }

    // YAML 1.2's core schema: `no` and `yes` are text until a boolean field asks for them.
    public static ScalarKind KindOfPlain(string text) =>
        text switch
        {
            "" or "~" or "null" or "Null" or "NULL" => ScalarKind.Null,
            "true" or "True" or "TRUE" or "false" or "False" or "FALSE" => ScalarKind.Boolean,
            [<= '9', ..] when Number.IsMatch(text) => ScalarKind.Number,
            _ => ScalarKind.Text,
        };

    private static ScalarKind KindOf(Scalar scalar) =>
        scalar.Style == ScalarStyle.Plain && scalar.Tag.IsEmpty ? KindOfPlain(scalar.Value) : ScalarKind.Text;

    private Location At(Mark mark) => new(start.File, start.Line + (int)mark.Line - 1, (int)mark.Column);

    private DataValue ReadDocument()
    {
        parser.Consume<StreamStart>();
        DataValue document = new DataScalar("", ScalarKind.Null, start);
        while (parser.TryConsume<DocumentStart>(out _))
        {
            var next = Read(1);
            if (!next.IsNull && !document.IsNull)
            {
                throw new DiagnosticException(
                    next.Location,
                    "A second YAML document starts here.",
                    "Remove the `---` line above, or move the rest to a file of its own."
                );
            }

            document = next.IsNull ? document : next;
            parser.Consume<DocumentEnd>();
        }

        return document;
    }

    private DataValue Read(int depth)
    {
        if (parser.TryConsume<AnchorAlias>(out var alias))
        {
            return Expand(alias, depth);
        }

        var node = parser.Consume<NodeEvent>();
        var at = At(node.Start);
        DataParser.CheckDepth(depth, at);
        var sizeBefore = _size;
        var deepestBefore = _deepest;
        _size++;
        _deepest = depth;
        DataValue value = node switch
        {
            Scalar scalar => new DataScalar(scalar.Value, KindOf(scalar), at),
            SequenceStart => ReadList(at, depth),
            _ => ReadMap(at, depth),
        };
        if (!node.Anchor.IsEmpty)
        {
            // Long text counts for more, or a few aliases of one large block would still be huge.
            _size += value is DataScalar text ? text.Text.Length / 256 : 0;
            _anchors[node.Anchor.Value] = new(value, _size - sizeBefore, _deepest - depth);
        }

        _deepest = Math.Max(_deepest, deepestBefore);
        return value;
    }

    private DataValue Expand(AnchorAlias alias, int depth)
    {
        var at = At(alias.Start);
        if (!_anchors.TryGetValue(alias.Value.Value, out var anchor))
        {
            throw new DiagnosticException(
                at,
                $"The alias *{alias.Value} has no anchor before it.",
                "Put quotes around text that starts with *."
            );
        }

        _size += anchor.Size;
        _aliased += anchor.Size;
        _deepest = Math.Max(_deepest, depth + anchor.Height);
        DataParser.CheckDepth(depth + anchor.Height, at);
        return _aliased <= TextLimits.AliasedValues
            ? anchor.Value
            : throw new DiagnosticException(
                at,
                $"Aliases expand to more than {TextLimits.AliasedValues} values, which is the limit.",
                "Repeat less data through aliases."
            );
    }

    private DataList ReadList(Location at, int depth)
    {
        var items = new List<DataValue>();
        while (!parser.TryConsume<SequenceEnd>(out _))
        {
            items.Add(Read(depth + 1));
        }

        return new DataList(items, at);
    }

    private DataMap ReadMap(Location at, int depth)
    {
        var fields = new List<DataField>();
        var seen = new Dictionary<string, Location>();
        var merged = new List<DataField>();
        while (!parser.TryConsume<MappingEnd>(out _))
        {
            var key = Read(depth + 1);
            var value = Read(depth + 1);
            if (key is not DataScalar { Text: var name })
            {
                throw new DiagnosticException(
                    key.Location,
                    $"A key must be text, but this is {key.Description}.",
                    "Put quotes around a value that starts with { or [."
                );
            }

            if (name == "<<")
            {
                var sources = value is DataList list ? list.Items : [value];
                merged.AddRange(sources.OfType<DataMap>().SelectMany(map => map.Fields));
                continue;
            }

            if (!seen.TryAdd(name, key.Location))
            {
                throw DataParser.DuplicateKey(name, key.Location, seen[name]);
            }

            fields.Add(new(name, key.Location, value));
        }

        fields.AddRange(merged.Where(field => seen.TryAdd(field.Key, field.KeyLocation)));
        return new DataMap(fields, at);
    }

    /// <summary>A value with an anchor, how many values it holds, and how deep they go.</summary>
    private readonly record struct Anchored(DataValue Value, int Size, int Height);
}
