using System.Globalization;
using System.Numerics;

namespace Waymark.Pages;

/// <summary>Reads the text of a field or a URL as browsers write it, whatever the server's culture.</summary>
internal static class TextValues
{
    private const string NumberKind = "a number";
    private const string WholeNumberKind = "a whole number";

    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    // Year first only, since 02/09/2024 has two readings.
    private static readonly string[] Moments = ["yyyy-MM-dd", "yyyy-MM-dd'T'HH:mmK", "yyyy-MM-dd'T'HH:mm:ss.FFFFFFFK"];
    private static readonly string[] Days = ["yyyy-MM-dd", "yyyy-MM"];

    private static readonly Dictionary<Type, Reader> Readers = new()
    {
        [typeof(string)] = new("text", text => text),
        [typeof(bool)] = new("yes or no", text => Flag(text)),
        [typeof(char)] = new("one character", Parsed<char>),
        [typeof(byte)] = new(WholeNumberKind, Number<byte>),
        [typeof(sbyte)] = new(WholeNumberKind, Number<sbyte>),
        [typeof(short)] = new(WholeNumberKind, Number<short>),
        [typeof(ushort)] = new(WholeNumberKind, Number<ushort>),
        [typeof(int)] = new(WholeNumberKind, Number<int>),
        [typeof(uint)] = new(WholeNumberKind, Number<uint>),
        [typeof(long)] = new(WholeNumberKind, Number<long>),
        [typeof(ulong)] = new(WholeNumberKind, Number<ulong>),
        [typeof(float)] = new(NumberKind, Number<float>),
        [typeof(double)] = new(NumberKind, Number<double>),
        [typeof(decimal)] = new(NumberKind, Number<decimal>),
        [typeof(Guid)] = new("an identifier", Parsed<Guid>),
        [typeof(Uri)] = new("a whole address, with https://", Address),
        [typeof(TimeOnly)] = new("a time, as 14:30", Parsed<TimeOnly>),
        [typeof(TimeSpan)] = new("a length of time, as 01:30", Parsed<TimeSpan>),
        [typeof(DateOnly)] = new("a date, as 2025-12-31", text => Day(text)),
        [typeof(DateTime)] = new("a date and time, as 2025-12-31T14:30", text => Moment(text)),
        [typeof(DateTimeOffset)] = new("a date and time, as 2025-12-31T14:30", text => MomentWithOffset(text)),
    };

    public static Type WithoutNullable(Type type) => Nullable.GetUnderlyingType(type) ?? type;

    public static bool CanRead(Type type) => WithoutNullable(type).IsEnum || Readers.ContainsKey(WithoutNullable(type));

    /// <summary>Null if the text is no value of the type.</summary>
    public static object? Read(Type type, string text)
    {
        type = WithoutNullable(type);
        var given = type == typeof(string) ? text : text.Trim();
        return type.IsEnum ? Choice(type, given) : Readers[type].Read(given);
    }

    /// <summary>What a value must be, to follow "must be". It never quotes what was sent.</summary>
    public static string KindOf(Type type) =>
        Readers.GetValueOrDefault(WithoutNullable(type))?.Kind ?? "one of the allowed values";

    private static object? Parsed<T>(string text)
        where T : IParsable<T> => T.TryParse(text, Invariant, out var value) ? value : null;

    // With no separator of thousands, or 1,5 would be 15.
    private static object? Number<T>(string text)
        where T : INumberBase<T> =>
        T.TryParse(text, NumberStyles.Float, Invariant, out var number) && T.IsFinite(number) ? number : null;

    private static bool? Flag(string text) =>
        text.ToLowerInvariant() switch
        {
            "on" or "true" or "yes" or "1" => true,
            "off" or "false" or "no" or "0" => false,
            _ => null,
        };

    private static Uri? Address(string text) =>
        Uri.TryCreate(text, UriKind.Absolute, out var address) && !address.IsFile ? address : null;

    private static DateOnly? Day(string text) =>
        DateOnly.TryParseExact(text, Days, Invariant, DateTimeStyles.None, out var day) ? day : null;

    private static DateTime? Moment(string text) =>
        DateTime.TryParseExact(text, Moments, Invariant, DateTimeStyles.AdjustToUniversal, out var at) ? at : null;

    private static DateTimeOffset? MomentWithOffset(string text) =>
        DateTimeOffset.TryParseExact(text, Moments, Invariant, DateTimeStyles.AssumeUniversal, out var at) ? at : null;

    // Enum.TryParse joins "Red, Blue" into one value, which for an enum that is not of flags is a third.
    private static object? Choice(Type type, string text)
    {
        var isOne = !text.Contains(',', StringComparison.Ordinal) || type.IsDefined(typeof(FlagsAttribute), false);
        return isOne && Enum.TryParse(type, text, ignoreCase: true, out var choice) && IsNamed(choice) ? choice : null;
    }

    // A value with no name prints as its number.
    private static bool IsNamed(object choice) => choice.ToString() is not [(>= '0' and <= '9') or '-', ..];

    private sealed record Reader(string Kind, Func<string, object?> Read);
}
