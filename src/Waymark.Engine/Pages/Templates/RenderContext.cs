using System.Runtime.CompilerServices;
using System.Text.Encodings.Web;
using Fluid;
using Fluid.Values;

namespace Waymark.Pages;

/// <summary>The state of Liquid while one page renders.</summary>
internal sealed class RenderContext : TemplateContext
{
    private int _depth;

    public RenderContext(PageView view)
        : base(new PageVariables(view), TemplateFilters.Options)
    {
        View = view;
        TimeZone = view.Site.Settings.Dates.Zone;
        Now = () => TimeZoneInfo.ConvertTime(view.Site.Now, TimeZone);
        CancellationToken = view.Cancellation;
        Mistakes = view.Site.Mistakes is null ? null : new(this);
    }

    public PageView View { get; }

    /// <summary>Null unless the page is rendered for its author.</summary>
    public MistakeFinder? Mistakes { get; }

    public Site Site => View.Site;

    public DocumentHead Head => View.Head;

    /// <summary>The template whose statements are running.</summary>
    public Template Template { get; set; } = null!;

    /// <summary>What escapes the values that are being written.</summary>
    public TextEncoder Encoder { get; set; } = OutputEncoder.Html;

    public static RenderContext Of(TemplateContext context) => (RenderContext)context;

    /// <summary>Renders a template in a scope of its own, so that nothing it assigns leaks to another.</summary>
    public async ValueTask<string> RenderAsync(
        Template template,
        TextEncoder encoder,
        IEnumerable<KeyValuePair<string, FluidValue>> variables
    )
    {
        using var scope = EnterScope(ScopeBehavior.Isolated);
        Define(variables);
        Encoder = encoder;
        return await template.RenderAsync(this, encoder);
    }

    public async ValueTask WriteComponentAsync(
        string name,
        IEnumerable<KeyValuePair<string, FluidValue>> properties,
        IFluidOutput output,
        TextEncoder encoder
    )
    {
        var template = Site.Components.Require(name);
        if (_depth >= TemplateLimits.Depth || !RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            throw new TemplateFault(
                $"Components are nested more than {TemplateLimits.Depth} deep, which is the limit.",
                $"Check that {name} does not render itself without end."
            );
        }

        _depth++;
        try
        {
            using var scope = EnterScope(ScopeBehavior.Isolated);
            Define(properties);
            await template.WriteAsync(output, encoder, this);
        }
        finally
        {
            _depth--;
        }
    }

    /// <summary>A context with the variables that are in scope now, for markup that is rendered later.</summary>
    public RenderContext Copy()
    {
        var outermostFirst = new Stack<Scope>();
        for (var scope = LocalScope; scope is not null; scope = scope.Parent)
        {
            outermostFirst.Push(scope);
        }

        var copy = new RenderContext(View) { Template = Template, Encoder = Encoder };
        foreach (var scope in outermostFirst)
        {
            copy.Define(scope.Properties.Select(name => KeyValuePair.Create(name, scope.GetValue(name))));
        }

        return copy;
    }

    private void Define(IEnumerable<KeyValuePair<string, FluidValue>> variables)
    {
        foreach (var (name, value) in variables)
        {
            LocalScope.SetOwnValue(name, value);
        }
    }
}
