using Fluid.Values;
using Waymark.Patterns;
using Waymark.Patterns.Search;

namespace Waymark.Pages;

/// <summary><c>filter</c>: what the address asks of the patterns page, or of the mappings on the home page.</summary>
internal sealed class FilterValue : ModelValue
{
    private readonly PageView _view;
    private readonly bool _isOfMappings;
    private readonly PatternQuery _query;
    private readonly QueryProblem? _problem;

    private FilterValue(PageView view, bool isOfMappings)
    {
        (_view, _isOfMappings) = (view, isOfMappings);

        // A page's language is in its path. Mappings have no versions, and each is for one framework.
        string[] ignored = isOfMappings ? ["lang", "since"] : ["lang"];
        var pairs = view.ReadQuery()
            .Where(pair => !ignored.Contains(pair.Key, StringComparer.OrdinalIgnoreCase))
            .SelectMany(pair => pair.Value, (pair, value) => KeyValuePair.Create(pair.Key, value));
        _query = PatternQuery.Parse(Guide, pairs, out _problem);
        if (isOfMappings && _query.Frameworks.Contains(Guide.AllFrameworks))
        {
            _query = _query with { Frameworks = [] };
        }
    }

    public override IEnumerable<string> Members =>
        [
            "since",
            "category",
            "framework",
            "q",
            "query",
            "feed_query",
            "problem",
            "matches",
            "answers",
            "count",
            "total",
        ];

    private Guide Guide => _view.Site.Guide;

    private IReadOnlyList<Pattern> Patterns =>
        field ??= GuideSearch.Of(Guide).Rank(_query.Text, (_query with { Text = "" }).Apply(Guide.Patterns));

    private IReadOnlyList<Counterpart> Counterparts => field ??= GuideSearch.Of(Guide).Rank(_query.Text, IsAsked);

    /// <summary>The feed only filters, so a question that would empty it is left out of its address.</summary>
    private PatternQuery FeedQuery =>
        !_isOfMappings && Patterns.Count > 0 && _query.Apply(Guide.Patterns).Count == 0
            ? _query with
            {
                Text = "",
            }
            : _query;

    private HashSet<string> Matches =>
        field ??= [.. _isOfMappings ? Counterparts.Select(item => item.Entry.Id) : Patterns.Select(item => item.Id)];

    /// <summary>Null on any other page, which so stays the same for every query.</summary>
    public static FilterValue? Of(PageView view) =>
        view switch
        {
            { Error: not null } => null,
            { Page.Route.Binding.Kind: BindingKind.PatternIndex } => new(view, isOfMappings: false),
            { Site.Guide.Mappings.Count: > 0, IsHome: true } => new(view, isOfMappings: true),
            _ => null,
        };

    protected override FluidValue? Get(string name) =>
        name switch
        {
            "since" => Liquid.List(_query.Since, GuideValues.Release),
            "category" => Liquid.List(_query.Categories, id => GuideValues.Category(id, _view)),
            "framework" => Liquid.List(_query.Frameworks, id => GuideValues.Framework(id, _view)),
            "q" => Liquid.Text(_query.Text),
            "query" => Liquid.Text(_query.ToQueryString()),
            "feed_query" => Liquid.Text(FeedQuery.ToQueryString()),
            "problem" => Liquid.Text(_problem?.Parameter),
            "matches" => Liquid.Map(() => Matches, id => Matches.Contains(id) ? BooleanValue.True : null),
            "answers" => Answers(),
            "count" => Liquid.Number(Matches.Count),
            "total" => Liquid.Number(
                _isOfMappings ? Guide.Mappings.Sum(mapping => mapping.From.Count) : Guide.Patterns.Count
            ),
            _ => null,
        };

    private bool IsAsked(Counterpart item) =>
        (_query.Categories.Count == 0 || _query.Categories.Contains(item.Mapping.Category))
        && (_query.Frameworks.Count == 0 || _query.Frameworks.Contains(item.Entry.Framework));

    /// <summary>The matches, best first; none when no question was asked.</summary>
    private FluidValue Answers()
    {
        if (_query.Text.Length == 0)
        {
            return ArrayValue.Empty;
        }

        if (!_isOfMappings)
        {
            return Liquid.List(Patterns, pattern => new PatternValue(pattern, _view));
        }

        return Liquid.List(Counterparts, item =>
        {
            var mapping = new MappingValue(item.Mapping, _view);
            return Liquid.Object(("mapping", mapping), ("from", mapping.ValueOf(item.Entry)));
        });
    }
}
