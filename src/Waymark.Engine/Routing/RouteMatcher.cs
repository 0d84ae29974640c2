namespace Waymark.Routing;

/// <summary>Matches site paths against one route, backing up when a matcher or later text refuses a split.</summary>
internal sealed class RouteMatcher
{
    private readonly List<Step> _steps = [];

    public RouteMatcher(RoutePattern pattern, IReadOnlyDictionary<string, Func<string, bool>> matchers)
    {
        foreach (var segment in pattern.Segments)
        {
            var lead = segment.CanVanish ? "" : "/" + segment.Texts[0];
            _steps.Add(new(lead));
            foreach (var (index, parameter) in segment.Parameters.Index())
            {
                var accepts = parameter.Matcher is null ? null : matchers[parameter.Matcher];
                _steps.Add(new("", parameter, accepts, TakesSlash: segment.CanVanish));
                _steps.Add(new(segment.Texts[index + 1]));
            }
        }

        _steps.RemoveAll(step => step is { Text: "", Parameter: null });
    }

    /// <summary>
    /// The parameters' values, or null. An absent optional parameter has none; an empty rest parameter is "".
    /// </summary>
    public Dictionary<string, string>? Match(string path)
    {
        path = path == "/" ? "" : path;
        if (_steps is [{ Parameter: null } first, ..] && !path.StartsWith(first.Text, StringComparison.Ordinal))
        {
            return null;
        }

        var taken = new string?[_steps.Count];
        return Match(path, 0, 0, taken, []) ? ByName(taken) : null;
    }

    // Of two parameters with one name, the later counts.
    private Dictionary<string, string> ByName(string?[] taken)
    {
        var values = new Dictionary<string, string>();
        for (var index = taken.Length - 1; index >= 0; index--)
        {
            if (taken[index] is { } value)
            {
                values.TryAdd(_steps[index].Parameter!.Name, value);
            }
        }

        return values;
    }

    // Remembering dead ends keeps several parameters in one segment from taking exponential time.
    private bool Match(string path, int index, int position, string?[] taken, HashSet<(int, int)> deadEnds)
    {
        if (index == _steps.Count)
        {
            return position == path.Length;
        }

        var step = _steps[index];
        if (step.Parameter is not { } parameter)
        {
            return path.AsSpan(position).StartsWith(step.Text, StringComparison.Ordinal)
                && Match(path, index + 1, position + step.Text.Length, taken, deadEnds);
        }

        if (deadEnds.Contains((index, position)))
        {
            return false;
        }

        foreach (var end in Ends(path, position, step, parameter.Kind))
        {
            if (!Match(path, index + 1, end, taken, deadEnds))
            {
                continue;
            }

            var start = step.TakesSlash && end > position ? position + 1 : position;
            var value = path[start..end].Replace(UrlPaths.EscapedSlash, '/');
            if (value.Length == 0 && parameter.Kind == ParameterKind.Optional)
            {
                taken[index] = null;
                return true;
            }

            if (step.Accepts?.Invoke(value) != false)
            {
                taken[index] = value;
                return true;
            }
        }

        deadEnds.Add((index, position));
        return false;
    }

    // As in SvelteKit: a whole segment takes as much as it can, and a parameter beside text as little.
    private static IEnumerable<int> Ends(string path, int position, Step step, ParameterKind kind)
    {
        if (step.TakesSlash && (position == path.Length || path[position] != '/'))
        {
            return [position];
        }

        var start = step.TakesSlash ? position + 1 : position;
        var nextSlash = kind == ParameterKind.Rest ? -1 : path.IndexOf('/', start);
        var limit = nextSlash < 0 ? path.Length : nextSlash;
        var ends = Enumerable.Range(start + 1, limit - start);
        if (step.TakesSlash)
        {
            return ends.Where(end => end == path.Length || path[end] == '/').Reverse().Append(position);
        }

        return kind switch
        {
            ParameterKind.Required => ends,
            ParameterKind.Optional => ends.Reverse().Append(position),
            _ => ends.Prepend(position),
        };
    }

    private sealed record Step(
        string Text,
        RouteParameter? Parameter = null,
        Func<string, bool>? Accepts = null,
        bool TakesSlash = false
    );
}
