using System.Text.RegularExpressions;
using Fluid;
using Fluid.Values;
using Waymark.Text;

namespace Waymark.Pages;

/// <summary>Has every filter read a date by the site's rules, and none guess between two readings.</summary>
internal static partial class DateFilters
{
    private static readonly string[] LiquidsOwn = ["date", "format_date", "time_zone"];

    public static void FollowSiteRules(FilterCollection filters)
    {
        filters.AddFilter("time_zone", InZone);
        foreach (var (name, filter) in filters.Where(filter => LiquidsOwn.Contains(filter.Key)).ToList())
        {
            filters.AddFilter(name, (input, arguments, context) =>
                filter(AsTheSiteReadsIt(input, RenderContext.Of(context)), arguments, context)
            );
        }
    }

    /// <summary>In the site's zone; null for nil.</summary>
    public static DateTimeOffset? Read(FluidValue input, RenderContext context)
    {
        if (input.IsNil())
        {
            return null;
        }

        return input.ToObjectValue(context) is DateTimeOffset date
            ? TimeZoneInfo.ConvertTime(date, context.TimeZone)
            : Parse(input.ToStringValue(context), context);
    }

    // Liquid's own knows only the system's zones.
    private static ValueTask<FluidValue> InZone(FluidValue input, FilterArguments arguments, TemplateContext context) =>
        TimeZones.Find(arguments.At(0).ToStringValue(context)) is { } zone
        && input.TryGetDateTimeInput(context, out var date)
            ? Liquid.Date(TimeZoneInfo.ConvertTime(date, zone))
            : Fluid.Filters.MiscFilters.ChangeTimeZone(input, arguments, context);

    // Liquid also takes "now" and Unix times, passes on what is no date, and keeps a written offset. All that stays.
    private static FluidValue AsTheSiteReadsIt(FluidValue input, RenderContext context)
    {
        if (input.Type is not (FluidValues.String or FluidValues.Number))
        {
            return input;
        }

        var text = input.ToStringValue(context);
        if (IsoDay.IsMatch(text))
        {
            return input;
        }

        var date = YearLast.IsMatch(text) ? Parse(text, context) : Dates.TryParse(text, context.Site.Settings.Dates);
        var liquidAgrees = input.TryGetDateTimeInput(context, out var liquidsDate) && liquidsDate == date;
        return date is null || liquidAgrees ? input : Liquid.Date(date);
    }

    private static DateTimeOffset Parse(string text, RenderContext context)
    {
        var faults = new DiagnosticBag();
        return Dates.Parse(text, context.Site.Settings.Dates, default, faults)
            ?? throw new TemplateFault(faults.Items[0].Cause, faults.Items[0].Remedy!);
    }

    [GeneratedRegex(@"\A[0-9]{4}-[0-9]{2}-[0-9]{2}")]
    private static partial Regex IsoDay { get; }

    [GeneratedRegex(@"(?<![\d:/.-])\d{1,2}(?<mark>[-/.]) ?\d{1,2}\k<mark> ?(\d{4}|\d{2})(?!\d)")]
    private static partial Regex YearLast { get; }
}
