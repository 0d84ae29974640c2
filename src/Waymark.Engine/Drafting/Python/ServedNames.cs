using Waymark.Audit.Syntax;

namespace Waymark.Drafting.Python;

/// <summary>
/// Reads a module's <c>__getattr__</c>. A test of the name, or a look into a table, and then a warning is how a module
/// keeps a deprecated name.
/// </summary>
internal sealed class ServedNames(TokenTree tree, PythonSource source)
{
    /// <summary>Each name that a definition answers to, with the warning that it gives.</summary>
    public IEnumerable<(string Name, string? Warning)> Of(Statement definition)
    {
        var parameter = tree.Word(source.DefinedBy(definition) + 2);
        var body = source.Statements(definition.Suite).ToList();
        var tables = body.Concat(source.Statements(open: -1)).ToLookup(statement => tree.Word(statement.First));
        foreach (var (index, statement) in body.Index())
        {
            var isBranch = statement.Suite >= 0 && tree.Word(statement.First) is "if" or "elif";
            var end = isBranch ? statement.Suite : statement.End;
            var head = Enumerable.Range(statement.First, end - statement.First);
            var table = head.Select(token => TableAt(token, parameter)).FirstOrDefault(name => name.Length > 0);
            if (table is null && !isBranch)
            {
                continue;
            }

            var names = table is null
                ? source.Strings(statement.First, statement.Suite)
                : tables[table].Take(1).SelectMany(KeysOf);

            // What is only looked up, or is not turned away, is answered by the statements that follow.
            var isNegated = isBranch && head.Any(token => tree.Is(token, "not") && tree.Is(token + 1, "in"));
            var answer = isBranch && !isNegated ? [.. source.Statements(statement.Suite)] : AnswerAfter(body, index);
            var refuses = answer.Exists(each => tree.Is(each.First, "raise"));
            foreach (var name in refuses ? [] : names)
            {
                yield return (name, source.WarningIn(answer));
            }
        }
    }

    /// <summary>The table in <c>name in table</c>, <c>table[name]</c> or <c>table.get(name)</c>, or "".</summary>
    private string TableAt(int token, string parameter) =>
        token switch
        {
            _ when !tree.Is(token, parameter) => "",
            _ when tree.Is(token + 1, "in") => tree.Word(token + 2),
            _ when tree.Is(token + 1, "not") && tree.Is(token + 2, "in") => tree.Word(token + 3),
            _ when tree.Opens(token - 1, Bracket.Square) => tree.Word(token - 2),
            _ when tree.Opens(token - 1, Bracket.Round) && tree.Is(token - 2, "get") => tree.Word(token - 4),
            _ => "",
        };

    /// <summary>What runs for a name that a statement has found, up to the first <c>return</c>.</summary>
    private List<Statement> AnswerAfter(List<Statement> body, int index)
    {
        var answer = new List<Statement>();
        foreach (var statement in body.Skip(index).Where(statement => !tree.Is(statement.First, "except")))
        {
            List<Statement> steps = statement.Suite < 0 ? [statement] : [.. source.Statements(statement.Suite)];
            var words = statement.Suite < 0 ? [] : tree.Words(statement.First, statement.Suite);

            // `if not found:` and `if found is None:` are for other names, and `is not None` is for this one.
            var isForOthers = words.Contains("not") != words.Contains("None");
            answer.AddRange(isForOthers ? [] : steps);
            if (answer.Exists(step => tree.Word(step.First) is "return" or "raise"))
            {
                break;
            }
        }

        return answer;
    }

    /// <summary>The strings that start the items of an assigned dictionary, set, list or tuple.</summary>
    private IEnumerable<string> KeysOf(Statement assignment)
    {
        var open = tree.Outermost(assignment.First, assignment.End).Last();
        return tree.Inside(open)
            .Where(token => token == open + 1 || tree.Is(token - 1, ","))
            .Select(tree.Quoted)
            .OfType<string>();
    }
}
