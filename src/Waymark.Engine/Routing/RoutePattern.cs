using System.Text;

namespace Waymark.Routing;

internal enum ParameterKind
{
    Required,
    Optional,
    Rest,
}

internal sealed record RouteParameter(string Name, ParameterKind Kind, string? Matcher)
{
    /// <summary>The same for two that take the same values. No text in a route can spell it.</summary>
    public string Shape => Kind == ParameterKind.Rest ? $"[\uFFFF...{Matcher}]" : $"[\uFFFF{Matcher}]";
}

/// <summary>
/// Text and parameters in turn. There is always one more text than parameters; any text may be empty.
/// </summary>
internal sealed record RouteSegment(IReadOnlyList<string> Texts, IReadOnlyList<RouteParameter> Parameters)
{
    /// <summary>
    /// An optional or rest parameter that is the whole segment, and takes the slash with it when absent.
    /// </summary>
    public bool CanVanish => Texts is ["", ""] && Parameters[0].Kind != ParameterKind.Required;

    public bool IsOptional => CanVanish && Parameters[0].Kind == ParameterKind.Optional;

    /// <summary>The same for two segments that differ only in their parameters' names.</summary>
    public string Shape()
    {
        var shape = new StringBuilder("/").Append(Texts[0]);
        foreach (var (index, parameter) in Parameters.Index())
        {
            shape.Append(parameter.Shape).Append(Texts[index + 1]);
        }

        return shape.ToString();
    }
}

/// <summary>
/// A parsed route id, such as <c>/(shop)/list/[[kind]]</c>. Groups are in the id but not in the segments.
/// </summary>
internal sealed record RoutePattern(string Id, IReadOnlyList<RouteSegment> Segments)
{
    /// <summary>One for each name.</summary>
    public IReadOnlyList<RouteParameter> Parameters { get; } =
    [.. Segments.SelectMany(segment => segment.Parameters).DistinctBy(parameter => parameter.Name)];

    /// <summary>With each use of a name that is used twice.</summary>
    public IEnumerable<RouteParameter> EveryParameter => Segments.SelectMany(segment => segment.Parameters);

    public bool Has(string parameter) => Parameters.Any(candidate => candidate.Name == parameter);

    /// <summary>
    /// The site path for these values, or null if a required one is missing. A slash in a value stays inside its
    /// segment, unless the parameter is a rest parameter or <paramref name="slashesSeparate"/> is set.
    /// </summary>
    public string? Build(IReadOnlyDictionary<string, string> values, bool slashesSeparate = false)
    {
        var path = new StringBuilder();
        foreach (var segment in Segments)
        {
            var start = path.Length;
            path.Append('/').Append(segment.Texts[0]);
            foreach (var (index, parameter) in segment.Parameters.Index())
            {
                var value = values.GetValueOrDefault(parameter.Name) ?? "";
                if (value.Length == 0 && parameter.Kind == ParameterKind.Required)
                {
                    return null;
                }

                var keepsSlashes = slashesSeparate || parameter.Kind == ParameterKind.Rest;
                path.Append(keepsSlashes ? value.Trim('/') : value.Replace('/', UrlPaths.EscapedSlash));
                path.Append(segment.Texts[index + 1]);
            }

            var isOnlyItsSlash = path.Length == start + 1;
            if (isOnlyItsSlash)
            {
                path.Length = start;
            }
        }

        return path.Length == 0 ? "/" : path.ToString();
    }

    public bool Overlaps(RoutePattern other) => Shapes().Intersect(other.Shapes()).Any();

    /// <summary>Each form of URL that the route takes, with names left out.</summary>
    public IEnumerable<string> Shapes()
    {
        IEnumerable<string> shapes = [""];
        foreach (var segment in Segments)
        {
            string[] endings = segment.IsOptional ? ["", segment.Shape()] : [segment.Shape()];
            shapes = [.. shapes.SelectMany(start => endings.Select(ending => start + ending)).Distinct()];
        }

        return shapes;
    }
}
