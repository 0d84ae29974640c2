using System.Text;
using System.Text.Json;

namespace Waymark.Text;

/// <summary>
/// Reads typed fields from a set of keys, reporting each fault and going on. Keys match whatever their case and
/// separators (<c>seoTitle</c>, <c>SEO_title</c>), and a key with no value counts as absent.
/// </summary>
internal sealed class FieldReader
{
    private const int LongestOnStack = 64;

    private readonly Dictionary<string, int> _places;
    private readonly bool[] _isRead;

    // They are kept to suggest a spelling, so only while some key is unread.
    private readonly List<string> _asked = [];
    private int _unread;

    public FieldReader(DataMap map, DiagnosticBag diagnostics)
    {
        Map = map;
        Diagnostics = diagnostics;
        _places = new(map.Fields.Count);
        _isRead = new bool[map.Fields.Count];
        for (var index = 0; index < map.Fields.Count; index++)
        {
            var (key, at, _) = map.Fields[index];
            if (!_places.TryAdd(Fold(key), index))
            {
                diagnostics.Add(
                    DataParser.DuplicateKey(key, at, map.Fields[_places[Fold(key)]].KeyLocation).Diagnostic
                );
            }
        }

        _unread = _places.Count;
    }

    public DataMap Map { get; }

    public DiagnosticBag Diagnostics { get; }

    public static string Fold(string key) =>
        key.Trim()
            .Replace("_", "", StringComparison.Ordinal)
            .Replace("-", "", StringComparison.Ordinal)
            .ToLowerInvariant();

    /// <summary>A reader for a value that must be a set of keys; null, with an error, if it is not.</summary>
    public static FieldReader? For(DataValue value, string what, DiagnosticBag diagnostics)
    {
        if (value is DataMap map)
        {
            return new(map, diagnostics);
        }

        diagnostics.Error(
            value.Location,
            $"{what} must be a set of keys, but is {value.Description}.",
            "Write it as indented `key: value` lines."
        );
        return null;
    }

    public DataValue? Value(string key)
    {
        if (_unread > 0)
        {
            _asked.Add(key);
        }

        var folded =
            key.Length > LongestOnStack || !Ascii.IsValid(key) ? Fold(key) : Fold(key, stackalloc char[LongestOnStack]);
        if (!_places.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(folded, out var place))
        {
            return null;
        }

        _unread -= _isRead[place] ? 0 : 1;
        _isRead[place] = true;
        return Map.Fields[place].Value is { IsNull: false } value ? value : null;
    }

    public bool Has(string key) => Value(key) is not null;

    /// <summary>Where the key's value is, or else where the keys start.</summary>
    public Location LocationOf(string key) => Value(key)?.Location ?? Map.Location;

    public string? Text(string key) =>
        Value(key) switch
        {
            null => null,
            DataScalar scalar => scalar.Text,
            var other => Reject<string>(
                key,
                other,
                "text",
                "Put quotes around text that starts with [ or { or holds \": \"."
            ),
        };

    public string? RequiredText(string key)
    {
        var text = Text(key);
        if (string.IsNullOrWhiteSpace(text) && Value(key) is null or DataScalar)
        {
            Diagnostics.Error(LocationOf(key), $"\"{key}\" is missing.", $"Add `{key}:` with a value.");
            return null;
        }

        return text;
    }

    public bool? Boolean(string key) =>
        Value(key) is not { } value
            ? null
            : (value as DataScalar)?.AsBoolean()
                ?? Reject<bool?>(key, value, "true or false", $"Write `{key}: true` or `{key}: false`.");

    public decimal? Number(string key) =>
        Value(key) is not { } value
            ? null
            : (value as DataScalar)?.AsNumber()
                ?? Reject<decimal?>(key, value, "a number", "Write digits, with a point for decimals.");

    public int? Integer(string key, int min = int.MinValue, int max = int.MaxValue)
    {
        if (Value(key) is not { } value)
        {
            return null;
        }

        if (
            (value as DataScalar)?.AsNumber() is { } number
            && decimal.IsInteger(number)
            && number >= min
            && number <= max
        )
        {
            return (int)number;
        }

        var range = (min, max) switch
        {
            (int.MinValue, int.MaxValue) => "",
            (_, int.MaxValue) => $" of at least {min}",
            _ => $" from {min} to {max}",
        };
        return Reject<int?>(key, value, $"a whole number{range}", "Write digits only.");
    }

    /// <summary>One of an enum's names, written in any case, with or without separators.</summary>
    public T? Choice<T>(string key)
        where T : struct, Enum
    {
        if (Value(key) is not { } value)
        {
            return null;
        }

        var names = Enum.GetNames<T>();
        var given = (value as DataScalar)?.Text ?? "";
        if (names.FirstOrDefault(name => Fold(name) == Fold(given)) is { } match)
        {
            return Enum.Parse<T>(match);
        }

        var choices = names.Select(JsonNamingPolicy.SnakeCaseLower.ConvertName);
        return Reject<T?>(key, value, "one of its choices", Spelling.Suggest(given, choices));
    }

    public DateTimeOffset? Date(string key, DateRules rules) =>
        Value(key) switch
        {
            null => null,
            DataScalar scalar => Dates.Parse(scalar.Text, rules, scalar.Location, Diagnostics),
            var other => Reject<DateTimeOffset?>(key, other, "a date", "Write it as 2026-01-31."),
        };

    /// <summary>A list's items; a single value counts as a list of one.</summary>
    public IReadOnlyList<DataValue> Items(string key) =>
        Value(key) switch
        {
            null => [],
            DataList list => [.. list.Items.Where(item => !item.IsNull)],
            var single => [single],
        };

    public IReadOnlyList<DataScalar> Scalars(string key)
    {
        const string Remedy = "Put quotes around an item that starts with [ or { or holds \": \".";
        List<DataScalar>? scalars = null;
        foreach (var item in Items(key))
        {
            if ((item as DataScalar ?? Reject<DataScalar>(key, item, "a list of text", Remedy)) is { } scalar)
            {
                (scalars ??= []).Add(scalar);
            }
        }

        return scalars ?? (IReadOnlyList<DataScalar>)[];
    }

    public IReadOnlyList<string> TextList(string key) => [.. Scalars(key).Select(scalar => scalar.Text)];

    public FieldReader? Section(string key) => Value(key) is { } value ? For(value, $"\"{key}\"", Diagnostics) : null;

    public IReadOnlyList<FieldReader> Sections(string key) =>
        [.. Items(key).Select(item => For(item, $"Each item of \"{key}\"", Diagnostics)).OfType<FieldReader>()];

    /// <summary>Reads <c>key</c> and <c>key_ja</c> and so on; null if the first language has no text.</summary>
    public LocalizedText? Localized(string key, IReadOnlyList<string> languages)
    {
        var translations = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        foreach (var language in languages)
        {
            if (Text($"{key}_{language}") is { Length: > 0 } translation)
            {
                translations[language] = translation;
            }
        }

        var first = Text(key) ?? (languages.Count > 0 ? translations.GetValueOrDefault(languages[0]) : null);
        return first is null ? null : new(first, translations);
    }

    /// <summary>The fields that nothing has asked for so far.</summary>
    public IEnumerable<DataField> Unread() =>
        _unread == 0 ? [] : Map.Fields.Where(field => !_isRead[_places[Fold(field.Key)]]);

    /// <summary>Call last: reports each key that nothing asked for, with its nearest spelling.</summary>
    public void RejectUnknownKeys()
    {
        foreach (var field in Unread())
        {
            Diagnostics.Error(
                field.KeyLocation,
                $"Unknown key \"{field.Key}\".",
                Spelling.Suggest(field.Key, _asked.DistinctBy(key => Fold(key)))
            );
        }
    }

    private static ReadOnlySpan<char> Fold(string key, Span<char> buffer)
    {
        var length = 0;
        foreach (var c in key.AsSpan().Trim())
        {
            if (c is not ('_' or '-'))
            {
                buffer[length++] = char.ToLowerInvariant(c);
            }
        }

        return buffer[..length];
    }

    private T? Reject<T>(string key, DataValue value, string expected, string remedy)
    {
        Diagnostics.Error(value.Location, $"\"{key}\" must be {expected}, but is {value.Description}.", remedy);
        return default;
    }
}
