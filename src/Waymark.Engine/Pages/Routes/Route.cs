using Waymark.Routing;
using Waymark.Settings;
using Waymark.Text;

namespace Waymark.Pages;

/// <summary>One folder on the way down to a page, with the layout and error page that it may hold.</summary>
internal sealed record RouteLevel(string Id, RouteFile? Layout, RouteFile? Error);

/// <summary>A folder of <c>routes/</c> that answers requests, or an endpoint that an app's code declares.</summary>
internal sealed class Route
{
    public const string LanguageParameter = "lang";

    public required RoutePattern Pattern { get; init; }

    public string Id => Pattern.Id;

    public required Location Location { get; init; }

    public RouteFile? Page { get; init; }

    public RouteFile? Server { get; init; }

    /// <summary>From the root down, without the folders that a layout reset skips.</summary>
    public required IReadOnlyList<RouteLevel> Levels { get; init; }

    public required RouteOptions Options { get; init; }

    public required TrailingSlash TrailingSlash { get; init; }

    /// <summary>Whether it is built in, and so gives way to anything of the site's own.</summary>
    public bool IsBuiltIn { get; init; }

    /// <summary>Whether it stands for the paths that match nothing, and so is not the route at its id.</summary>
    public bool IsStandIn { get; set; }

    /// <summary>
    /// Whether its first segment is <c>[lang]</c> or <c>[[lang]]</c> and stands for one of the site's languages.
    /// </summary>
    public bool HasLanguageParameter { get; init; }

    /// <summary>Whether it is served under each language's prefix.</summary>
    public bool IsLocalized { get; init; }

    public required RouteMatcher Matcher { get; init; }

    public RouteBinding? Binding => (Page ?? Server)?.Binding;

    /// <summary>The parameters that need values from <c>entries</c>, which the language does not.</summary>
    public IEnumerable<RouteParameter> OpenParameters => Pattern.Parameters.Skip(HasLanguageParameter ? 1 : 0);

    /// <summary>What its <c>+server</c> file writes: as declared, or else by the extension that ends its id.</summary>
    public string ServerContentType =>
        Server?.ContentType
        ?? MediaTypes.Of(Pattern.Segments is [.., var last] ? "name" + last.Texts[^1] : "", MediaTypes.PlainText);

    public override string ToString() => Id;
}
