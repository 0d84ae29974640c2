using Waymark.Routing;
using Waymark.Text;

namespace Waymark.Pages;

/// <summary>Names the routes that cannot do what their ids say.</summary>
internal static class RouteChecks
{
    private const string TellApart = "Remove one, rename a folder, or tell them apart with a matcher such as [id=int].";

    /// <summary>Refuses conflicts, and warns of a route whose every URL goes to those that outrank it.</summary>
    public static void ReportOverlaps(IReadOnlyList<Route> ranked, DiagnosticBag diagnostics)
    {
        var byShape = ranked
            .SelectMany(route => route.Pattern.Shapes(), (route, shape) => (Route: route, Shape: shape))
            .ToLookup(pair => pair.Shape, pair => pair.Route);
        foreach (var route in ranked)
        {
            var above = route
                .Pattern.Shapes()
                .Select(shape => byShape[shape].TakeWhile(other => other != route))
                .ToList();
            var rivals = above.SelectMany(routes => routes).Distinct().ToList();
            var isCovered = above.TrueForAll(routes => routes.Any(TakesAnyValue));
            if (rivals.Find(rival => RouteConflicts.Exist(rival.Pattern, route.Pattern)) is { } conflicting)
            {
                ReportConflict(route, conflicting, diagnostics);
            }
            else if (isCovered && TakesAnyValue(route) && !HasOptionalBesideText(route))
            {
                diagnostics.Warning(
                    route.Location,
                    $"The route {route.Id} never answers: its URLs all go to {string.Join(" or ", rivals)}.",
                    TellApart
                );
            }
        }
    }

    public static void ReportRepeatedName(RoutePattern pattern, Location at, DiagnosticBag diagnostics)
    {
        var uses = pattern.EveryParameter.CountBy(parameter => parameter.Name);
        if (uses.FirstOrDefault(name => name.Value > 1).Key is { } repeated)
        {
            diagnostics.Warning(
                at,
                $"The route {pattern.Id} uses the parameter name \"{repeated}\" twice, so only the last value is kept.",
                "Rename one of them."
            );
        }
    }

    /// <summary>Leaves a route to the server if its id has text that no file can have, such as <c>[x+2f]</c>.</summary>
    public static Prerender? PrerenderOf(
        RoutePattern pattern,
        Prerender? asked,
        RouteFile? file,
        DiagnosticBag diagnostics
    )
    {
        var canBeFile = pattern.Segments.All(segment => UrlPaths.IsSafe("name" + string.Concat(segment.Texts)));
        if (canBeFile || asked == Prerender.True)
        {
            return asked;
        }

        if (asked is null && file is not null)
        {
            diagnostics.Warning(
                file.Location,
                $"A build leaves out the route {pattern.Id}: a file's name cannot hold a slash, a backslash or a "
                    + "control character.",
                "Set `prerender: false` on it, or rename the folder."
            );
        }

        return Prerender.False;
    }

    // A bound route has only its items' pages.
    private static bool TakesAnyValue(Route route) => route.Binding is null;

    // Its shapes do not show that such a parameter may be absent.
    private static bool HasOptionalBesideText(Route route) =>
        route.Pattern.Segments.Any(segment =>
            !segment.CanVanish && segment.Parameters.Any(parameter => parameter.Kind == ParameterKind.Optional)
        );

    private static void ReportConflict(Route a, Route b, DiagnosticBag diagnostics)
    {
        var (first, second) = string.CompareOrdinal(a.Id, b.Id) < 0 ? (a, b) : (b, a);
        diagnostics.Error(
            second.Location,
            $"The routes {first.Id} and {second.Id} conflict: they match the same URLs.",
            TellApart
        );
    }
}
