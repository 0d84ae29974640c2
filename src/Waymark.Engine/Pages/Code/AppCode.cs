using Microsoft.AspNetCore.Http;
using Waymark.Text;

namespace Waymark.Pages;

/// <summary>Everything that a host app attaches to its site. The <c>waymark</c> command has none.</summary>
internal sealed class AppCode
{
    public Dictionary<string, PageBuilder> Pages { get; } = [];

    public Dictionary<string, LayoutBuilder> Layouts { get; } = [];

    public Dictionary<string, ServerBuilder> Endpoints { get; } = [];

    /// <summary>Names differ by more than case, since each may become a file.</summary>
    public Dictionary<string, RemoteFunction> Remote { get; } = new(StringComparer.OrdinalIgnoreCase);

    public Dictionary<string, Func<string, bool>> Matchers { get; } = [];

    public List<Func<IServiceProvider, CancellationToken, Task>> Init { get; } = [];

    public List<Func<RequestEvent, Resolve, Task<IResult>>> Handles { get; } = [];

    public List<
        Func<
            RequestEvent,
            HttpRequestMessage,
            Func<HttpRequestMessage, Task<HttpResponseMessage>>,
            Task<HttpResponseMessage>
        >
    > FetchHandlers { get; } = [];

    public List<Func<RequestEvent, Task<string?>>> Reroutes { get; } = [];

    public Func<ErrorEvent, Task<string?>>? HandleError { get; set; }

    public bool HasLoads(Route route) =>
        Pages.GetValueOrDefault(route.Id)?.Loader is not null
        || (Layouts.Count > 0 && route.Levels.Any(level => Layouts.GetValueOrDefault(level.Id)?.Loader is not null));

    public IEnumerable<Handler> Handlers =>
        Layouts
            .Values.SelectMany(layout => layout.Handlers)
            .Concat(Pages.Values.SelectMany(page => page.Handlers))
            .Concat(Endpoints.Values.SelectMany(endpoint => endpoint.Handlers));

    public IEnumerable<RouteConventions> Conventions =>
        Layouts
            .Values.Select(layout => layout.Conventions)
            .Concat(Pages.Values.Select(page => page.Conventions))
            .Concat(Endpoints.Values.Select(endpoint => endpoint.Conventions));

    /// <summary>
    /// Those of every folder above a route, even one whose layout it skips, from the root down, and then its own. A
    /// page and an endpoint that share a route share theirs.
    /// </summary>
    public IEnumerable<RouteConventions> ConventionsFor(Route route)
    {
        bool IsAbove(LayoutBuilder layout) =>
            layout.Id == "/" || $"{route.Id}/".StartsWith($"{layout.Id}/", StringComparison.Ordinal);

        var inherited = Layouts.Values.Where(IsAbove).OrderBy(layout => layout.Id.Length);
        RouteConventions?[] own =
        [
            route.Page is null ? null : Pages.GetValueOrDefault(route.Id)?.Conventions,
            route.IsStandIn ? null : Endpoints.GetValueOrDefault(route.Id)?.Conventions,
        ];
        return inherited.Select(layout => layout.Conventions).Concat(own.OfType<RouteConventions>());
    }

    /// <summary>The policies of a route. <c>AllowAnonymous</c> lifts those of the folders above it.</summary>
    public IReadOnlyList<AccessRule> RulesFor(Route route)
    {
        List<AccessRule> inherited = [];
        List<AccessRule> own = [];
        foreach (var conventions in ConventionsFor(route))
        {
            if (conventions.AllowsAnonymous)
            {
                inherited.Clear();
            }

            (conventions.IsOfFolder ? inherited : own).AddRange(conventions.Rules);
        }

        return [.. inherited.Union(own)];
    }

    public void CheckRouteIds(RouteTable routes, DiagnosticBag diagnostics)
    {
        var withPages = routes.All.Where(route => route.Page is not null).Select(route => route.Id);
        Check(Pages.Keys, [.. withPages], "Page", "a +page file");
        Check(Layouts.Keys, [.. routes.Folders.Keys], "Layout", "a folder");

        void Check(IEnumerable<string> ids, List<string> known, string method, string needed)
        {
            foreach (var id in ids.Except(known))
            {
                // Forgetting a group is the likeliest slip, and can be many letters from the id.
                var visible = Spelling.Nearest(WithoutGroups(id), known.Select(WithoutGroups), howeverFar: true);
                var nearest = known.Find(other => WithoutGroups(other) == visible);
                diagnostics.Error(
                    default,
                    $"{method}(\"{id}\") names no route: it needs {needed} under routes/.",
                    nearest is null ? $"Create routes{id}/." : $"Did you mean \"{nearest}\"?"
                );
            }
        }
    }

    private static string WithoutGroups(string id) =>
        string.Join('/', id.Split('/').Where(name => name is not ("" or ['(', .., ')'])));
}
