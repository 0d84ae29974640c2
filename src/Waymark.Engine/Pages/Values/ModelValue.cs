using System.Text.Encodings.Web;
using Fluid;
using Fluid.Values;

namespace Waymark.Pages;

/// <summary>An object whose members are worked out only when a template asks for them.</summary>
internal abstract class ModelValue : FluidValue
{
    public override FluidValues Type => FluidValues.Object;

    /// <summary>The members that the <c>json</c> filter writes.</summary>
    public virtual IEnumerable<string> JsonMembers => [];

    /// <summary>
    /// Every name that it may have, on this page or another, for telling a slip from an absent value.
    /// </summary>
    public virtual IEnumerable<string> Members => JsonMembers;

    /// <summary>Two values are equal when these are.</summary>
    protected virtual object Identity => this;

    public bool Has(string name) => Get(name) is not null;

    public override ValueTask<FluidValue> GetValueAsync(string name, TemplateContext context) =>
        new(Get(name) ?? NilValue.Instance);

    public override ValueTask<FluidValue> GetIndexAsync(FluidValue index, TemplateContext context) =>
        GetValueAsync(index.ToStringValue(context), context);

    public override ValueTask WriteToAsync(IFluidOutput output, TextEncoder encoder, TemplateContext context)
    {
        output.Write(encoder.Encode(ToStringValue(context)));
        return default;
    }

    public override bool Equals(FluidValue? other) =>
        other switch
        {
            ModelValue model => ReferenceEquals(Identity, model.Identity),
            StringValue => ToStringValue(null) is { Length: > 0 } text && text == other.ToStringValue(null),
            MarkupValue markup => Equals(markup.AsText),
            _ => false,
        };

    public override bool ToBooleanValue(TemplateContext context) => true;

    public override decimal ToNumberValue(TemplateContext context) => 0;

    public override string ToStringValue(TemplateContext? context) => "";

    public override object ToObjectValue(TemplateContext context) => this;

    protected abstract FluidValue? Get(string name);
}
