using System.Text.Encodings.Web;
using System.Text.RegularExpressions;
using Fluid;
using Fluid.Ast;
using Fluid.Parser;
using Waymark.Text;

namespace Waymark.Pages;

/// <summary>A parsed Liquid template that can say where in its file a fault lies.</summary>
internal sealed partial class Template
{
    private readonly Location _start;

    private Template(string source, Location start, IReadOnlyList<Statement> statements)
    {
        Source = source;
        _start = start;
        Statements = statements;
        UsesHead = HeadOutput.IsMatch(source);
        WritesDocument =
            source.Contains("<html", StringComparison.OrdinalIgnoreCase)
            || source.Contains("<!doctype", StringComparison.OrdinalIgnoreCase);
    }

    public string Source { get; }

    public IReadOnlyList<Statement> Statements { get; }

    /// <summary>Whether it has <c>{{ head }}</c>.</summary>
    public bool UsesHead { get; }

    public bool WritesDocument { get; }

    /// <summary>Whether it is one of the theme's, whose files are named like <c>&lt;theme&gt;/routes</c>.</summary>
    public bool IsBuiltIn => _start.File is ['<', ..];

    public TemplateReads Reads => field ??= new(this);

    /// <summary>
    /// Null, with an error, if the source is not valid Liquid. <paramref name="start"/> is where it begins in its file.
    /// </summary>
    public static Template? Parse(string source, Location start, DiagnosticBag diagnostics)
    {
        try
        {
            return new(source, start, ((FluidTemplate)LiquidParser.Instance.Parse(source)).Statements);
        }
        catch (ParseException failure)
        {
            var fault = Explain(failure, source);
            diagnostics.Error(
                LocationAt(source, start, fault.Offset),
                $"This is not valid Liquid: {fault.Cause}",
                fault.Remedy
            );
            return null;
        }
    }

    public static bool HasNoPlace(Exception fault) => fault is not (OperationCanceledException or DiagnosticException);

    public static async ValueTask<string> RenderAsync(
        IReadOnlyList<Statement> statements,
        TextEncoder encoder,
        TemplateContext context
    )
    {
        using var output = new TemplateOutput();
        await statements.RenderStatementsAsync(output, encoder, context);
        return output.ToString();
    }

    public Location LocationOf(Statement statement) => LocationAt(statement.SourceOffset);

    public Location LocationAt(int offset) => LocationAt(Source, _start, offset);

    public DiagnosticException FaultAt(Statement statement, Exception fault)
    {
        var remedy = (fault as TemplateFault)?.Remedy
            ?? "Check the values used in this tag or block; docs/limits.md has the limits on loops and output.";
        return new(new Diagnostic(Severity.Error, LocationOf(statement), fault.Message, remedy), fault);
    }

    public async ValueTask<string> RenderAsync(RenderContext context, TextEncoder encoder)
    {
        using var output = new TemplateOutput();
        await WriteAsync(output, encoder, context);
        return output.ToString();
    }

    /// <summary>Throws <see cref="DiagnosticException"/>, at the innermost tag that failed.</summary>
    public async ValueTask WriteAsync(IFluidOutput output, TextEncoder encoder, RenderContext context)
    {
        var caller = context.Template;
        context.Template = this;
        var index = 0;
        try
        {
            for (; index < Statements.Count; index++)
            {
                context.Mistakes?.Check(Statements[index]);
                await Statements[index].WriteToAsync(output, encoder, context);
            }
        }
        catch (Exception fault) when (HasNoPlace(fault))
        {
            throw FaultAt(Statements[index], fault);
        }
        finally
        {
            context.Template = caller;
        }
    }

    private static Location LocationAt(string source, Location start, int offset)
    {
        var before = source.AsSpan(0, Math.Clamp(offset, 0, source.Length));
        return new(start.File, start.Line + before.Count('\n'), before.Length - before.LastIndexOf('\n'));
    }

    private static SyntaxFault Explain(ParseException failure, string source)
    {
        var gaveUpAt = failure.Position?.Offset ?? source.Length;
        if (new LiquidOutline(source).FirstFault() is { } fault && fault.Offset <= gaveUpAt)
        {
            return fault;
        }

        return new(
            Math.Min(gaveUpAt, source.TrimEnd().Length),
            PositionSuffix.Replace(failure.Message, ""),
            "Check this tag's quotes, colons and commas. {% raw %} shows Liquid's marks as they are."
        );
    }

    [GeneratedRegex(@"\{\{-?\s*head\s*-?\}\}")]
    private static partial Regex HeadOutput { get; }

    [GeneratedRegex(@"\s*(at \(\d+:\d+\)|\nSource:)[\s\S]*")]
    private static partial Regex PositionSuffix { get; }
}

/// <summary>Thrown by a tag or filter; the template being rendered adds the place.</summary>
internal sealed class TemplateFault(string cause, string remedy) : Exception(cause)
{
    public string Remedy { get; } = remedy;
}
