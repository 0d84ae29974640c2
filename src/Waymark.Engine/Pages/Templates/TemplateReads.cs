using Fluid.Ast;
using Fluid.Parser;
using Fluid.Values;

namespace Waymark.Pages;

/// <summary>A value that a statement counts on.</summary>
/// <param name="Member">Its path, such as <c>data.post.title</c>.</param>
/// <param name="MayBeAbsent">Whether the template may deal with its absence elsewhere, as a component can.</param>
internal sealed record TemplateRead(MemberExpression Member, bool MayBeAbsent);

/// <summary>
/// What each statement of a template reads without a test or a default, and what the template does test.
/// </summary>
internal sealed class TemplateReads : AstVisitor
{
    private readonly Dictionary<Statement, List<TemplateRead>> _reads = [];
    private readonly List<(string Path, int Offset)> _tests = [];
    private Statement? _current;
    private int _offset;
    private Use _use;

    public TemplateReads(Template template) => VisitAll(template.Statements);

    private enum Use
    {
        Needed,
        Optional,
        Tested,
        Defaulted,
    }

    /// <summary>The variables that the template gives a value, on any of its branches.</summary>
    public HashSet<string> Assigned { get; } = [];

    /// <summary>A step's name as it is written; null where it is worked out, as in <c>list[index]</c>.</summary>
    public static string? NameOf(MemberSegment step) =>
        step switch
        {
            IdentifierSegment named => named.Identifier,
            IndexerSegment { Expression: LiteralExpression { Value: StringValue key } } => key.ToStringValue(null),
            _ => null,
        };

    public static string PathOf(IEnumerable<MemberSegment> steps) =>
        string.Join('.', steps.Select(step => NameOf(step) ?? "*"));

    public IReadOnlyList<TemplateRead> Of(Statement statement) => _reads.GetValueOrDefault(statement) ?? [];

    /// <summary>Whether a condition at or before an offset looks at a path, or at something inside it.</summary>
    public bool Tests(string path, int offset) =>
        _tests.Exists(test =>
            test.Offset <= offset && $"{test.Path}.".StartsWith($"{path}.", StringComparison.Ordinal)
        );

    public override Statement Visit(Statement statement)
    {
        var outer = (_current, _offset, _use);
        _current = statement;
        _offset = statement is { SourceOffset: >= 0 } ? statement.SourceOffset : _offset;
        _use = UseIn(statement);
        base.Visit(statement!);
        (_current, _offset, _use) = outer;
        return statement!;
    }

    protected override Expression VisitMemberExpression(MemberExpression memberExpression)
    {
        if (_use == Use.Tested)
        {
            _tests.Add((PathOf(memberExpression.Segments), _offset));
        }
        else if (_use != Use.Defaulted)
        {
            _reads.TryAdd(_current!, []);
            _reads[_current!].Add(new(memberExpression, MayBeAbsent: _use == Use.Optional));
        }

        foreach (var indexer in memberExpression.Segments.OfType<IndexerSegment>())
        {
            Visit(indexer.Expression);
        }

        return memberExpression;
    }

    protected override Expression VisitFilterExpression(FilterExpression filterExpression)
    {
        var givesDefault = filterExpression.Name == "default" && _use is Use.Needed or Use.Optional;
        VisitAs(givesDefault ? Use.Defaulted : _use, filterExpression.Input);
        foreach (var argument in filterExpression.Parameters)
        {
            VisitAs(givesDefault ? Use.Optional : _use, argument.Expression);
        }

        return filterExpression;
    }

    protected override Statement VisitAssignStatement(AssignStatement assignStatement)
    {
        Assigned.Add(assignStatement.Identifier);
        return base.VisitAssignStatement(assignStatement);
    }

    protected override Statement VisitCaptureStatement(CaptureStatement captureStatement)
    {
        Assigned.Add(captureStatement.Identifier);
        return base.VisitCaptureStatement(captureStatement);
    }

    protected override Statement VisitParserTagStatement<T>(ParserTagStatement<T> parserTagStatement)
    {
        VisitArguments(parserTagStatement.Value);
        return parserTagStatement;
    }

    protected override Statement VisitParserBlockStatement<T>(ParserBlockStatement<T> parserBlockStatement)
    {
        VisitArguments(parserBlockStatement.Value);
        VisitAll(parserBlockStatement.Statements);
        return parserBlockStatement;
    }

    private void VisitArguments(object? ofTag)
    {
        var call = ofTag as ComponentCall;
        VisitAs(Use.Needed, call?.Name ?? ofTag as Expression);
        foreach (var argument in call?.Arguments ?? [])
        {
            VisitAs(Use.Optional, argument.Expression);
        }
    }

    // It holds for the statement's own expressions, and not for the statements inside it.
    private static Use UseIn(Statement? statement) =>
        statement switch
        {
            IfStatement or ElseIfStatement or UnlessStatement or CaseStatement => Use.Tested,
            AssignStatement or ForStatement { Else: not null } => Use.Optional,
            _ => Use.Needed,
        };

    private void VisitAs(Use use, Expression? expression)
    {
        var outer = _use;
        _use = use;
        Visit(expression!);
        _use = outer;
    }

    private void VisitAll(IReadOnlyList<Statement> statements)
    {
        foreach (var statement in statements)
        {
            Visit(statement);
        }
    }
}
