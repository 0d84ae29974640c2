using System.Text.Encodings.Web;
using Fluid;
using Fluid.Ast;
using Fluid.Values;

namespace Waymark.Pages;

/// <summary>One of Fluid's statements, with something added to what it does.</summary>
internal abstract class WrappedStatement(Statement inner) : Statement
{
    public override bool IsWhitespaceOrCommentOnly => Inner.IsWhitespaceOrCommentOnly;

    protected Statement Inner { get; } = inner;

    protected override Statement Accept(AstVisitor visitor) => visitor.Visit(Inner);
}

/// <summary>Gives a fault the line of this statement, and not that of the block around it.</summary>
internal sealed class LocatedStatement(Statement inner) : WrappedStatement(inner)
{
    public static IReadOnlyList<Statement> All(IReadOnlyList<Statement> statements) =>
        [.. statements.Select(statement => CanFail(statement) ? new LocatedStatement(statement) : statement)];

    public override ValueTask<Completion> WriteToAsync(
        IFluidOutput output,
        TextEncoder encoder,
        TemplateContext context
    )
    {
        ValueTask<Completion> writing;
        try
        {
            RenderContext.Of(context).Mistakes?.Check(Inner);
            writing = Inner.WriteToAsync(output, encoder, context);
        }
        catch (Exception fault) when (Template.HasNoPlace(fault))
        {
            throw RenderContext.Of(context).Template.FaultAt(Inner, fault);
        }

        // Nearly every statement is done at once, and then needs no state machine.
        return writing.IsCompletedSuccessfully ? writing : FinishAsync(writing, RenderContext.Of(context));
    }

    private static bool CanFail(Statement statement) =>
        statement is { SourceOffset: >= 0 } and not (TextSpanStatement or LocatedStatement)
        && !AwaitBlock.IsBranch(statement);

    private async ValueTask<Completion> FinishAsync(ValueTask<Completion> writing, RenderContext context)
    {
        try
        {
            return await writing;
        }
        catch (Exception fault) when (Template.HasNoPlace(fault))
        {
            throw context.Template.FaultAt(Inner, fault);
        }
    }
}

/// <summary><c>{% capture %}</c>, whose result remembers the type of output that its values were escaped for.</summary>
internal sealed class MarkupCapture(CaptureStatement capture) : WrappedStatement(capture)
{
    private readonly string _name = capture.Identifier;
    private readonly bool _holdsNoValues = capture.Statements.All(inner => inner is TextSpanStatement);

    public override async ValueTask<Completion> WriteToAsync(
        IFluidOutput output,
        TextEncoder encoder,
        TemplateContext context
    )
    {
        var completion = await Inner.WriteToAsync(output, encoder, context);
        if (context.GetValue(_name) is StringValue { Encode: false } captured)
        {
            context.SetValue(
                _name,
                new TemplateMarkup(captured.ToStringValue(context), _holdsNoValues ? null : encoder)
            );
        }

        return completion;
    }
}

/// <summary>One side of <c>&lt;</c> or <c>&gt;</c>. Fluid puts only its own strings in order.</summary>
internal sealed class ComparedAsText(Expression inner) : Expression
{
    public static Expression Of(Expression side) => side is LiteralExpression ? side : new ComparedAsText(side);

    public override async ValueTask<FluidValue> EvaluateAsync(TemplateContext context)
    {
        var value = await inner.EvaluateAsync(context);
        return value is MarkupValue markup ? markup.AsText : value;
    }

    protected override Expression Accept(AstVisitor visitor) => visitor.Visit(inner);
}
