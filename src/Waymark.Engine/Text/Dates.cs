using System.Globalization;
using System.Text.RegularExpressions;

namespace Waymark.Text;

internal enum DateOrder
{
    Dmy,
    Mdy,
}

/// <summary>What a site says about dates that do not say it themselves.</summary>
internal sealed record DateRules(TimeZoneInfo Zone, DateOrder? Order = null)
{
    public static DateRules Utc { get; } = new(TimeZoneInfo.Utc);

    /// <summary>
    /// The moment when the site's clocks show this time: the later one, if they go back and show it twice. A time that
    /// they skip keeps the offset from before.
    /// </summary>
    public DateTimeOffset At(DateTime wallClock)
    {
        // Zones from different sources agree on the offset at a moment, and not on that of such a time.
        var after = OffsetAt(wallClock.Ticks + TimeSpan.TicksPerDay);
        var hasChanged = OffsetAt(wallClock.Ticks - after.Ticks) == after;
        return new(wallClock, hasChanged ? after : OffsetAt(wallClock.Ticks - TimeSpan.TicksPerDay));
    }

    private TimeSpan OffsetAt(long utcTicks) =>
        Zone.GetUtcOffset(new DateTime(Math.Clamp(utcTicks, 0, DateTime.MaxValue.Ticks), DateTimeKind.Utc));
}

/// <summary>
/// Reads dates as people write them, and refuses those with two readings. Results are in the site's zone.
/// </summary>
internal static partial class Dates
{
    private const int LongestDate = 80;
    private const string HowToWrite = "Write it as 2026-01-31, or 2026-01-31 14:30 with a time.";

    private static readonly string[] Months =
    [
        "january",
        "february",
        "march",
        "april",
        "may",
        "june",
        "july",
        "august",
        "september",
        "october",
        "november",
        "december",
    ];

    public static DateTimeOffset? Parse(string text, DateRules rules, Location at, DiagnosticBag diagnostics)
    {
        var (date, cause, remedy) = Read(text, rules);
        if (date is null)
        {
            diagnostics.Error(
                at,
                $"The date \"{text[..Math.Min(text.Length, LongestDate)]}\" {cause}.",
                remedy ?? HowToWrite
            );
        }

        return date;
    }

    public static DateTimeOffset? TryParse(string text, DateRules rules) => Read(text, rules).Date;

    public static string ToRfc3339(DateTimeOffset date) =>
        date.ToString(
            date.Offset == TimeSpan.Zero ? "yyyy-MM-dd'T'HH:mm:ss'Z'" : "yyyy-MM-dd'T'HH:mm:sszzz",
            CultureInfo.InvariantCulture
        );

    [GeneratedRegex(
        """
            ^(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,?\ +)?
            (?: (?<y>[0-9]{4})(?:[-/.]\ ?|年)(?:(?<m>[0-9]{1,2})|(?<name>[a-z]{3,9}))
                (?:[-/.]\ ?|月)(?<d>[0-9]{1,2})[日.]?
              | (?<y>[0-9]{4})(?<m>[0-9]{2})(?<d>[0-9]{2})
              | (?<a>[0-9]{1,2})[-/.]\ ?(?<b>[0-9]{1,2})[-/.]\ ?(?<y>[0-9]{4}|[0-9]{2})
              | (?<name>[a-z]{3,9})\.?[-\ /]+(?<d>[0-9]{1,2})(?:st|nd|rd|th)?[-,\ /]+(?<y>[0-9]{4})
              | (?<d>[0-9]{1,2})(?:st|nd|rd|th|\.)?[-\ /]*(?:of\ )?(?<name>[a-z]{3,9})\.?[-,\ /]*
                (?<y>[0-9]{4}|[0-9]{2}) )
            (?: (?:t|,?\ +(?:at\ +)?)
                (?<h>[0-9]{1,2})(?::(?<min>[0-9]{2})(?::(?<s>[0-9]{2})(?:[.,][0-9]+)?)?|(?=\ *[ap]\.?m))
                \ *(?:(?<half>[ap])\.?m\.?)?
                \ *(?<utc>z|utc|gmt|ut)? \ *(?:(?<sign>[-+])(?<oh>[0-9]{1,2}):?(?<om>[0-9]{2})?)?
                (?:\ +(?<zone>[a-z]{2,5}))? )?\z
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Shape { get; }

    private static Reading Read(string text, DateRules rules)
    {
        var match = text.Length > LongestDate ? Match.Empty : Shape.Match(Tidy(text));
        if (!match.Success)
        {
            return new(null, "is not in a spelling that can be read");
        }

        var parts = new Parts(match);
        if (parts.Text("y").Length == 2)
        {
            return new(null, "is ambiguous: its year has only two digits");
        }

        if (MonthAndDay(parts, rules.Order) is not var (month, day))
        {
            var (a, b) = (parts.Number("a"), parts.Number("b"));
            return new(
                null,
                $"is ambiguous: it could be {a} {MonthName(b)} or {MonthName(a)} {b}",
                "Write the year first (2026-01-31), or set `date_order: dmy` or `date_order: mdy` in waymark.yaml."
            );
        }

        if (parts.Has("zone") && !parts.Has("sign"))
        {
            return new(
                null,
                "is ambiguous: zone abbreviations mean different things in different countries",
                "Give the offset instead, as in 2026-01-31 14:30 +09:00."
            );
        }

        try
        {
            return new(MomentOf(parts, month, day, rules));
        }
        catch (ArgumentException)
        {
            return new(null, "is not a day and time that exist");
        }
    }

    /// <summary>Null if two numbers could be either, and the site has not said which comes first.</summary>
    private static (int Month, int Day)? MonthAndDay(Parts parts, DateOrder? siteOrder)
    {
        if (parts.Has("name"))
        {
            var index = Array.FindIndex(Months, name => name.StartsWith(parts.Text("name"), StringComparison.Ordinal));
            return (index + 1, parts.Number("d"));
        }

        if (!parts.Has("a"))
        {
            return (parts.Number("m"), parts.Number("d"));
        }

        var (a, b) = (parts.Number("a"), parts.Number("b"));
        var order = (a, b) switch
        {
            (> 12, _) => DateOrder.Dmy,
            (_, > 12) or (0, _) or (_, 0) => DateOrder.Mdy,
            _ when a == b => DateOrder.Mdy,
            _ => siteOrder,
        };
        return order switch
        {
            DateOrder.Dmy => (b, a),
            DateOrder.Mdy => (a, b),
            _ => null,
        };
    }

    private static DateTimeOffset MomentOf(Parts parts, int month, int day, DateRules rules)
    {
        var hour = parts.Number("h");
        if (parts.Has("half") && hour <= 12)
        {
            hour = (hour % 12) + (parts.Text("half") == "p" ? 12 : 0);
        }

        var time = new TimeOnly(hour, parts.Number("min"), parts.Number("s"));
        var wallClock = new DateOnly(parts.Number("y"), month, day).ToDateTime(time);
        if (!parts.Has("utc") && !parts.Has("sign"))
        {
            return rules.At(wallClock);
        }

        var offset = new TimeSpan(parts.Number("oh"), parts.Number("om"), 0);
        var moment = new DateTimeOffset(wallClock, parts.Text("sign") == "-" ? -offset : offset);
        return TimeZoneInfo.ConvertTime(moment, rules.Zone);
    }

    private static string MonthName(int month) => CultureInfo.InvariantCulture.DateTimeFormat.GetMonthName(month);

    // Full-width digits and no-break spaces come from Japanese keyboards and from copying out of other programs.
    private static string Tidy(string text) => string.Concat(text.Trim().Select(Tidy)).ToLowerInvariant();

    private static char Tidy(char c) =>
        c switch
        {
            >= '！' and <= '～' => (char)(c - '！' + '!'),
            _ when char.IsWhiteSpace(c) => ' ',
            _ => c,
        };

    /// <summary>A date, or why there is none.</summary>
    private readonly record struct Reading(DateTimeOffset? Date, string? Cause = null, string? Remedy = null);

    /// <summary>The groups of <see cref="Shape"/>. A number that is absent is 0.</summary>
    private readonly struct Parts(Match match)
    {
        public bool Has(string group) => match.Groups[group].Success;

        public string Text(string group) => match.Groups[group].Value;

        public int Number(string group) =>
            Has(group) ? int.Parse(match.Groups[group].ValueSpan, CultureInfo.InvariantCulture) : 0;
    }
}
