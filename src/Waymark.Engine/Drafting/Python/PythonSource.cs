using System.Text.RegularExpressions;
using Waymark.Audit.Syntax;

namespace Waymark.Drafting.Python;

/// <summary>A logical line, with the suite that it opens or -1.</summary>
internal readonly record struct Statement(int First, int End, int Suite);

/// <summary>The statements of a Python file, and the marks of deprecation on them.</summary>
internal sealed partial class PythonSource(TokenTree tree)
{
    // These deprecate a way of calling, not the function.
    [GeneratedRegex("arg|param|option|positional|keyword|kw|renamed|attribute|instance", RegexOptions.IgnoreCase)]
    private static partial Regex OfArguments { get; }

    [GeneratedRegex("deprecat|RemovedIn|FutureWarning", RegexOptions.IgnoreCase)]
    private static partial Regex OfDeprecation { get; }

    [GeneratedRegex(@"\\(.)", RegexOptions.Singleline)]
    private static partial Regex Escape { get; }

    /// <summary>The statements of a suite, or with -1, of the file.</summary>
    public IEnumerable<Statement> Statements(int open)
    {
        var starts = tree.Inside(open).Where(token => token == open + 1 || StartsStatement(token)).ToList();
        foreach (var (first, end) in starts.Zip(starts.Skip(1).Append(tree.EndOf(open))))
        {
            var suite = tree.Outermost(first, end).FirstOrDefault(token => tree.Opens(token, Bracket.Suite), -1);
            yield return new(first, end, suite);
        }
    }

    /// <summary>The token of the name that a <c>def</c> or a <c>class</c> declares, or -1.</summary>
    public int DefinedBy(Statement statement)
    {
        var keyword = tree.Is(statement.First, "async") ? statement.First + 1 : statement.First;
        return tree.Word(keyword) is "def" or "class" && statement.Suite >= 0 ? keyword + 1 : -1;
    }

    /// <summary>Each statement that is no decorator, with the decorators before it.</summary>
    public IEnumerable<(Statement Statement, List<Statement> Decorators)> Decorated(int open)
    {
        var decorators = new List<Statement>();
        foreach (var statement in Statements(open))
        {
            if (tree.Is(statement.First, "@"))
            {
                decorators.Add(statement);
                continue;
            }

            yield return (statement, decorators);
            decorators = [];
        }
    }

    public bool IsOverload(List<Statement> decorators) =>
        decorators.Exists(decorator => Callee(decorator.First + 1) == "overload");

    /// <summary>The message of a definition that is deprecated however it is called.</summary>
    public string? DeprecationOf(Statement definition, List<Statement> decorators)
    {
        foreach (var decorator in decorators)
        {
            var name = Callee(decorator.First + 1);
            if (OfDeprecation.IsMatch(name) && !OfArguments.IsMatch(name))
            {
                return MessageIn(decorator);
            }
        }

        if (!tree.Is(definition.First, "class"))
        {
            return WarningIn(definition.Suite);
        }

        return Statements(definition.Suite)
            .Where(member => tree.Word(DefinedBy(member)) is "__init__" or "__new__")
            .Select(constructor => WarningIn(constructor.Suite))
            .FirstOrDefault(message => message is not null);
    }

    /// <summary>The message of a deprecation warning that a suite gives before anything can return.</summary>
    public string? WarningIn(int suite) => WarningIn(Statements(suite));

    public string? WarningIn(IEnumerable<Statement> statements)
    {
        foreach (var statement in statements)
        {
            var callee = Callee(statement.First);
            var words = tree.Words(statement.First, statement.End);
            var isCall = tree.Opens(AfterName(statement.First), Bracket.Round);
            if (isCall && callee.Contains("warn", StringComparison.Ordinal) && words.Exists(OfDeprecation.IsMatch))
            {
                return MessageIn(statement);
            }

            if (DefinedBy(statement) < 0 && words.Contains("return"))
            {
                break;
            }
        }

        return null;
    }

    public IEnumerable<string> Strings(int first, int end) =>
        Enumerable.Range(first, end - first).Select(tree.Quoted).OfType<string>();

    private bool StartsStatement(int token) =>
        tree.Is(token - 1, ";") || (tree[token].Has(TokenRoles.StartsLine) && !tree.Opens(token, Bracket.Suite));

    private int AfterName(int token)
    {
        while (tree.Is(token + 1, "."))
        {
            token += 2;
        }

        return token + 1;
    }

    private string Callee(int token) => tree.Word(AfterName(token) - 1);

    /// <summary>The first run of strings that reads as a sentence; a version or a name is none.</summary>
    private string MessageIn(Statement statement)
    {
        var message = "";
        for (var token = statement.First; token < statement.End; token++)
        {
            if (tree.Opens(token, Bracket.Template))
            {
                message += tree.Text[tree[token].End..tree[tree[token].Partner].Start];
                token = tree[token].Partner;
            }
            else if (tree.Quoted(token) is { } text)
            {
                message += text;
            }
            else if (message.Contains(' '))
            {
                break;
            }
            else
            {
                message = "";
            }
        }

        return Escape.Replace(message, escape => escape.Value[1] is 'n' or 't' or '\n' ? " " : escape.Value[1..]);
    }
}
