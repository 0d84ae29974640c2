using System.Globalization;
using Waymark.Text;

namespace Waymark.Tests.Text;

/// <summary>The zones that Windows and containers with no tzdata get, judged by this system's own.</summary>
public sealed class TimeZonesTests
{
    [Theory]
    [InlineData("America/New_York")]
    [InlineData("Europe/London")]
    [InlineData("Europe/Dublin")]
    [InlineData("Europe/Moscow")]
    [InlineData("Asia/Tokyo")]
    [InlineData("Asia/Kathmandu")]
    [InlineData("Australia/Lord_Howe")]
    [InlineData("America/Sao_Paulo")]
    public void A_carried_zone_has_the_systems_offsets(string name)
    {
        var (carried, system) = (TimeZones.Carried(name), TimeZoneInfo.FindSystemTimeZoneById(name));
        for (var moment = DateTimeOffset.UnixEpoch; moment.Year < 2025; moment = moment.AddHours(7))
        {
            Assert.Equal((moment, system.GetUtcOffset(moment)), (moment, carried.GetUtcOffset(moment)));
        }
    }

    [Theory]
    [InlineData("America/New_York", "2024-11-03T00:59", "-04:00")]
    [InlineData("America/New_York", "2024-11-03T01:30", "-05:00")]
    [InlineData("America/New_York", "2024-03-10T02:30", "-05:00")]
    [InlineData("America/New_York", "2024-03-10T03:00", "-04:00")]
    [InlineData("Europe/Berlin", "2024-10-27T02:30", "+01:00")]
    [InlineData("Europe/Berlin", "2024-03-31T02:30", "+01:00")]
    [InlineData("Australia/Sydney", "2024-04-07T01:59", "+11:00")]
    [InlineData("Australia/Sydney", "2024-04-07T02:00", "+10:00")]
    [InlineData("Europe/Moscow", "2012-01-15T12:00", "+04:00")]
    public void A_time_near_a_change_of_the_clocks_is_one_moment_everywhere(string name, string time, string offset)
    {
        var wallClock = DateTime.Parse(time, CultureInfo.InvariantCulture);
        TimeZoneInfo[] zones = [TimeZones.Carried(name), TimeZoneInfo.FindSystemTimeZoneById(name)];

        Assert.All(zones, zone =>
            Assert.Equal(offset, new DateRules(zone).At(wallClock).ToString("zzz", CultureInfo.InvariantCulture))
        );
    }

    [Fact]
    public void Every_carried_zone_opens() =>
        Assert.All(TimeZones.Names, name => Assert.Equal(name, TimeZones.Carried(name).Id));

    [Fact]
    public async Task A_machine_with_no_zones_builds_the_same_dates()
    {
        using var site = new TempFolder
        {
            ["waymark.yaml"] = TestSite.Bare + "timezone: america/new_york",
            ["content/index.md"] = "---\ndate: 2024-07-01 12:00\n---\n",
            ["routes/+page.liquid"] =
                "{{ '2024/07/01 12:00' | date: '%R %z' }}, "
                + "{{ '2024/07/01 12:00' | time_zone: 'Asia/Tokyo' | date: '%R %z' }}",
        };

        var run = await Run.Program(
            Run.WaymarkCommand,
            ["build", site.Root],
            environment: new() { ["TZDIR"] = site.PathOf("no-zones") }
        );

        run.Succeeded();
        Assert.Contains("12:00 -0400, 01:00 +0900", site["build/index.html"]);
    }
}
