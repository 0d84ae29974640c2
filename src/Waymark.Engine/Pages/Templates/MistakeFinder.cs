using Fluid;
using Fluid.Ast;
using Fluid.Values;
using Waymark.Text;

namespace Waymark.Pages;

/// <summary>
/// Warns of a name that a template reads and nothing has, which Liquid would render as nothing. Only a page's values
/// can tell, so it looks just before each statement runs, and only for a site's author.
/// </summary>
internal sealed class MistakeFinder(RenderContext context)
{
    // A component has the first two only when it wraps something, and the last is Liquid's own.
    private static readonly string[] AlwaysKnown = ["content", "children", "self"];
    private static readonly string[] OfLists = ["size", "first", "last"];
    private static readonly string[] OfLoops =
    [
        "index",
        "index0",
        "rindex",
        "rindex0",
        "first",
        "last",
        "length",
        "name",
        "parentloop",
    ];

    private PageView View => context.View;

    public void Check(Statement statement)
    {
        // The theme's templates are not the author's to mend.
        if (context.Template.IsBuiltIn)
        {
            return;
        }

        foreach (var read in context.Template.Reads.Of(statement))
        {
            Check(read, statement);
        }
    }

    private static IEnumerable<string> ScopeNames(Scope? scope) =>
        scope is null ? [] : scope.Properties.Concat(ScopeNames(scope.Parent));

    // No value of a page is read asynchronously.
    private static T Now<T>(ValueTask<T> read) => read.AsTask().GetAwaiter().GetResult();

    private void Check(TemplateRead read, Statement statement)
    {
        var steps = read.Member.Segments;
        var (inScope, isOfPage) = Now(steps[0].ResolveFromScopeAsync(context));
        var value = isOfPage ? Now(steps[0].ResolveAsync(context.Model, context)) : inScope;
        FluidValue? owner = null;
        var index = 0;
        while (!value.IsNil() && index + 1 < steps.Count)
        {
            index++;
            owner = value;
            value = Now(steps[index].ResolveAsync(owner, context));
        }

        var variable = isOfPage ? TemplateReads.NameOf(steps[0]) : null;
        if (variable == "collections" && steps.Count > 1 && TemplateReads.NameOf(steps[1]) is { } collection)
        {
            // Any name gives a list, since a collection may have no entries yet.
            Report(new(read with { MayBeAbsent = true }, 1, collection, [.. CollectionNames()]), statement);
        }

        var isUnknown = value.IsNil() && TemplateReads.NameOf(steps[index]) is not null;
        if (isUnknown && !IsUpToVisitor(variable, steps) && !Has(owner, TemplateReads.NameOf(steps[index])!))
        {
            // Each of a page's actions gives a form of its own, and an error page lacks the data of the load that
            // failed.
            var variesByRequest = variable == "form" || (variable is "data" or "page" && View.Error is not null);
            var counted = variesByRequest ? read with { MayBeAbsent = true } : read;
            Report(new(counted, index, TemplateReads.NameOf(steps[index])!, [.. NamesOf(owner, variable)]), statement);
        }
    }

    private static bool IsUpToVisitor(string? variable, IReadOnlyList<MemberSegment> steps) =>
        variable == "url" && steps is [_, IdentifierSegment { Identifier: "query" }, ..];

    private bool Has(FluidValue? owner, string name) =>
        owner switch
        {
            ModelValue model => model.Has(name),
            DictionaryValue => ((IFluidIndexable)owner.ToObjectValue(context)).TryGetValue(name, out _),
            _ => false,
        };

    private IEnumerable<string> CollectionNames() =>
        View.Site.Sources.ContentSettings.Collections.Keys.Concat(
            View.Site.Sources.Content.Entries.Select(entry => entry.Collection)
        );

    // A layout reads the parameters of any route below it.
    private IEnumerable<string> ParameterNames() =>
        View.Site.Routes.SelectMany(route => route.Pattern.Parameters).Select(parameter => parameter.Name);

    private IEnumerable<string> NamesOf(FluidValue? owner, string? variable) =>
        owner switch
        {
            null => ScopeNames(context.LocalScope)
                .Concat(context.Template.Reads.Assigned)
                .Concat(((ModelValue)context.Model).Members)
                .Concat(AlwaysKnown),
            ModelValue model => model.Members,
            DictionaryValue when variable == "params" => ParameterNames(),
            DictionaryValue => ((IFluidIndexable)owner.ToObjectValue(context)).Keys,
            ForLoopValue => OfLoops,
            { Type: FluidValues.Array or FluidValues.String } => OfLists,
            _ => [],
        };

    private void Report(Unknown unknown, Statement statement)
    {
        var (read, index, name, known) = unknown;
        var template = context.Template;
        var steps = read.Member.Segments;
        var isTested = template.Reads.Tests(TemplateReads.PathOf(steps.Take(index + 1)), statement.SourceOffset);
        if (isTested || known.Contains(name))
        {
            return;
        }

        var nearest = Spelling.Nearest(name, known);
        if (read.MayBeAbsent && (nearest is null || !Spelling.IsSlipFor(nearest, name)))
        {
            return;
        }

        var cause =
            index == 0
                ? $"There is no variable \"{name}\", so it gives nothing."
                : $"{TemplateReads.PathOf(steps.Take(index))} has no member \"{name}\", so it gives nothing.";
        const string IfOptional = "If it may be absent, test it with {% if %} or give it a `| default:`.";
        var hasChoices = nearest is not null || (index > 0 && known.Count > 0);
        var remedy = hasChoices ? $"{Spelling.Suggest(name, known)} {IfOptional}" : IfOptional;
        View.Site.Mistakes!.Add(new(Severity.Warning, template.LocationOf(statement), cause, remedy));
    }

    /// <summary>The step of a path at which nothing was found, and the names that were there instead.</summary>
    private sealed record Unknown(TemplateRead Read, int Step, string Name, List<string> Known);
}
