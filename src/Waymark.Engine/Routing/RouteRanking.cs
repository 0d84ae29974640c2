namespace Waymark.Routing;

/// <summary>
/// Orders routes as SvelteKit does: the more specific first, a parameter with a matcher before one without, and
/// optional parameters ignored unless they end the route.
/// </summary>
internal static class RouteRanking
{
    public static List<T> Sort<T>(IEnumerable<T> routes, Func<T, RoutePattern> patternOf)
    {
        // The rules compare pairs and are not a total order, which a library sort may refuse; insertion needs none.
        var ranked = new List<(T Route, Contender Contender)>();
        foreach (var route in routes.OrderBy(route => patternOf(route).Id, StringComparer.Ordinal))
        {
            var contender = new Contender(patternOf(route), SegmentsThatCount(patternOf(route)));
            var before = ranked.FindIndex(other => GoesBefore(contender, other.Contender));
            ranked.Insert(before < 0 ? ranked.Count : before, (route, contender));
        }

        return [.. ranked.Select(item => item.Route)];
    }

    // SvelteKit gives every tie to the later id. Sites rely on the earlier one winning where the routes do not overlap.
    private static bool GoesBefore(Contender later, Contender earlier) =>
        Compare(later.Segments, earlier.Segments) switch
        {
            0 => later.Pattern.Overlaps(earlier.Pattern),
            var order => order < 0,
        };

    private static List<RouteSegment> SegmentsThatCount(RoutePattern pattern) =>
        [
            .. pattern
                .Segments.Select((segment, index) => WithoutOptionals(segment, index == pattern.Segments.Count - 1))
                .Where(segment => segment.Texts is not [""]),
        ];

    private static RouteSegment WithoutOptionals(RouteSegment segment, bool isLast)
    {
        List<string> texts = [segment.Texts[0]];
        List<RouteParameter> parameters = [];
        foreach (var (index, parameter) in segment.Parameters.Index())
        {
            var after = segment.Texts[index + 1];
            var endsRoute = isLast && index == segment.Parameters.Count - 1 && after.Length == 0;
            if (parameter.Kind == ParameterKind.Optional && !endsRoute)
            {
                texts[^1] += after;
                continue;
            }

            parameters.Add(parameter);
            texts.Add(after);
        }

        return new(texts, parameters);
    }

    private static int Compare(List<RouteSegment> a, List<RouteSegment> b)
    {
        for (var segment = 0; segment < Math.Min(a.Count, b.Count); segment++)
        {
            var order = CompareSegment(a, b, segment);
            if (order != 0)
            {
                return order;
            }
        }

        return a.Count.CompareTo(b.Count);
    }

    private static int CompareSegment(List<RouteSegment> a, List<RouteSegment> b, int segment)
    {
        for (var part = 0; ; part++)
        {
            var byText = CompareText(a[segment].Texts[part], b[segment].Texts[part]);
            if (byText != 0)
            {
                return byText;
            }

            var aEnds = part == a[segment].Parameters.Count;
            var bEnds = part == b[segment].Parameters.Count;
            if (aEnds || bEnds)
            {
                return bEnds.CompareTo(aEnds);
            }

            var byParameter = CompareParameter(a, b, segment, part);
            if (byParameter != 0)
            {
                return byParameter;
            }
        }
    }

    // Text that goes on for longer says more.
    private static int CompareText(string a, string b) =>
        a.StartsWith(b, StringComparison.Ordinal) || b.StartsWith(a, StringComparison.Ordinal)
            ? b.Length.CompareTo(a.Length)
            : string.CompareOrdinal(a, b);

    private static int CompareParameter(List<RouteSegment> a, List<RouteSegment> b, int segment, int part)
    {
        bool TextFollows(List<RouteSegment> route) =>
            route[segment].Texts[part + 1].Length > 0
            || (segment + 1 < route.Count && route[segment + 1].Texts[0].Length > 0);

        var (first, second) = (a[segment].Parameters[part], b[segment].Parameters[part]);
        var eitherIsRest = first.Kind == ParameterKind.Rest || second.Kind == ParameterKind.Rest;
        if (eitherIsRest && TextFollows(a) != TextFollows(b))
        {
            return TextFollows(a) ? -1 : 1;
        }

        return Looseness(first).CompareTo(Looseness(second));
    }

    private static int Looseness(RouteParameter parameter) =>
        parameter switch
        {
            { Kind: ParameterKind.Required, Matcher: not null } => 0,
            { Kind: ParameterKind.Optional, Matcher: not null } => 1,
            { Kind: ParameterKind.Required } => 2,
            { Kind: ParameterKind.Optional } => 3,
            { Matcher: not null } => 4,
            _ => 5,
        };

    private sealed record Contender(RoutePattern Pattern, List<RouteSegment> Segments);
}
