using System.Collections.Concurrent;
using NodaTime;
using NodaTime.TimeZones;

namespace Waymark.Text;

/// <summary>
/// Finds a zone by its IANA name. Windows has no such names without ICU, and small containers have no zones at all, so
/// the program carries the database too.
/// </summary>
internal static class TimeZones
{
    private static readonly ConcurrentDictionary<string, TimeZoneInfo> Converted = new();

    public static IEnumerable<string> Names => DateTimeZoneProviders.Tzdb.Ids;

    /// <summary>In any letter case. The system's own data comes first, since it may be newer.</summary>
    public static TimeZoneInfo? Find(string name)
    {
        // Windows would answer to names that no other system knows, and `localtime` is the machine's own zone.
        var asksSystem = !OperatingSystem.IsWindows() && name is not "localtime";
        if (asksSystem && TimeZoneInfo.TryFindSystemTimeZoneById(name, out var zone))
        {
            return zone;
        }

        var known = Names.FirstOrDefault(other => other.Equals(name, StringComparison.OrdinalIgnoreCase));
        if (known is null)
        {
            return null;
        }

        return known == name ? Carried(known) : Find(known);
    }

    /// <summary>A zone from the program's own database, with its changes from 1900 to 2200.</summary>
    public static TimeZoneInfo Carried(string name) => Converted.GetOrAdd(name, Convert);

    private static TimeZoneInfo Convert(string name)
    {
        var (first, last) = (Instant.FromUtc(1900, 1, 1, 0, 0), Instant.FromUtc(2200, 1, 1, 0, 0));
        var spells = DateTimeZoneProviders.Tzdb[name].GetZoneIntervals(first, last).ToList();
        var standard = WholeMinutes(spells[^1].StandardOffset);
        TimeZoneInfo.AdjustmentRule[] rules = [.. spells.Select(RuleOf)];
        return TimeZoneInfo.CreateCustomTimeZone(name, standard, name, name, name, rules);

        // Each spell shifts the base offset from one moment to another. A rule must also name two days for daylight
        // saving, which adds nothing here.
        TimeZoneInfo.AdjustmentRule RuleOf(ZoneInterval spell) =>
            TimeZoneInfo.AdjustmentRule.CreateAdjustmentRule(
                (spell.HasStart ? spell.Start : first).ToDateTimeUtc(),
                (spell.HasEnd ? spell.End : last).ToDateTimeUtc().AddTicks(-1),
                daylightDelta: TimeSpan.Zero,
                TimeZoneInfo.TransitionTime.CreateFixedDateRule(default, month: 6, day: 1),
                TimeZoneInfo.TransitionTime.CreateFixedDateRule(default, month: 6, day: 2),
                baseUtcOffsetDelta: WholeMinutes(spell.WallOffset) - standard
            );
    }

    private static TimeSpan WholeMinutes(Offset offset) => TimeSpan.FromMinutes(offset.Seconds / 60);
}
