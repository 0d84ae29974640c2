using Waymark.Audit.Syntax;

namespace Waymark.Drafting.Python;

/// <summary>A name that a module takes from another.</summary>
/// <param name="Module">With its leading dots, if it is relative.</param>
/// <param name="Name">Null for the module itself.</param>
internal sealed record PythonImport(string Module, string? Name);

/// <summary>The names that a module's top level binds, in any branch of an <c>if</c> or a <c>try</c>.</summary>
internal sealed class PythonModule
{
    private readonly TokenTree _tree;
    private readonly PythonSource _source;
    private readonly ILookup<int, ImportStatement> _importsAt;

    public PythonModule(TokenTree tree)
    {
        _tree = tree;
        _source = new(tree);
        _importsAt = tree.Imports.ToLookup(statement => statement.First);
        Deprecation = _source.WarningIn(suite: -1);
        Read(open: -1, depth: 0);
    }

    /// <summary>The warning that importing it gives.</summary>
    public string? Deprecation { get; }

    public Dictionary<string, List<Declaration>> Locals { get; } = [];

    /// <summary>By the class's name and the method's, with a dot.</summary>
    public Dictionary<string, Declaration> DeprecatedMembers { get; } = [];

    public Dictionary<string, PythonImport> Imports { get; } = [];

    public List<string> Stars { get; } = [];

    /// <summary>The names in <c>__all__</c>; null if it has none.</summary>
    public HashSet<string>? All { get; private set; }

    /// <summary><c>__all__</c> is partly computed, so it has more than could be read.</summary>
    public bool ComputesAll { get; private set; }

    /// <summary>Type variables and loggers, which are the module's own though their names do not say so.</summary>
    public HashSet<string> Incidental { get; } = [];

    public bool HasGetAttr => Locals.ContainsKey("__getattr__") || Imports.ContainsKey("__getattr__");

    private void Read(int open, int depth)
    {
        foreach (var (statement, decorators) in _source.Decorated(open))
        {
            var first = statement.First;
            if (_source.DefinedBy(statement) is >= 0 and var name)
            {
                Define(name, statement, decorators);
            }
            else if (statement.Suite >= 0)
            {
                var isScript = _tree.Is(first + 1, "__name__") && _tree.Is(first + 2, "==");
                if (!isScript && depth < DraftLimits.Depth)
                {
                    Read(statement.Suite, depth + 1);
                }
            }
            else if (_tree.Is(first, "__all__"))
            {
                ReadAll(statement);
            }
            else if (_importsAt.Contains(first))
            {
                ReadImports(first);
            }
            else if (_tree.Is(first, "del") && statement.End == first + 2)
            {
                Locals.Remove(_tree.Word(first + 1));
                Imports.Remove(_tree.Word(first + 1));
            }
            else
            {
                Assign(statement);
            }
        }
    }

    private void Define(int token, Statement statement, List<Statement> decorators)
    {
        var name = _tree.Word(token);
        var isClass = _tree.Is(statement.First, "class");
        var shape = _tree.Words(token + 1, statement.Suite);
        foreach (var (member, marks) in isClass ? _source.Decorated(statement.Suite) : [])
        {
            var method = _tree.Word(_source.DefinedBy(member));
            shape.Add(method.Length > 0 ? method : _tree.Word(member.First));
            if (method is [not '_', ..] && _source.DeprecationOf(member, marks) is { } message)
            {
                DeprecatedMembers[$"{name}.{method}"] = new(ExportKind.Member, [], message);
            }
        }

        var deprecation = _source.DeprecationOf(statement, decorators);
        var declaration = new Declaration(isClass ? ExportKind.Class : ExportKind.Function, shape, deprecation);

        // What the implementation says holds for all of its overloads.
        var speaksForAll = deprecation is not null && !_source.IsOverload(decorators);
        Locals[name] = speaksForAll ? [declaration] : [.. Locals.GetValueOrDefault(name, []), declaration];
        if (name == "__getattr__" && Locals[name].Count == 1)
        {
            foreach (var (served, warning) in new ServedNames(_tree, _source).Of(statement))
            {
                Locals.TryAdd(served, [new(ExportKind.Unknown, [], warning)]);
            }
        }
    }

    private void ReadAll(Statement statement)
    {
        var names = _source.Strings(statement.First, statement.End).ToList();
        All ??= [];
        if (_tree.Is(statement.First + 2, "remove"))
        {
            All.ExceptWith(names);
            return;
        }

        All.UnionWith(names);
        ComputesAll |= _tree
            .Words(statement.First + 1, statement.End)
            .Exists(word => word is not ("extend" or "append" or "list" or "tuple" or "str" or "List" or "Tuple"));
    }

    private void ReadImports(int first)
    {
        foreach (var statement in _importsAt[first])
        {
            if (statement.OpensModule)
            {
                Stars.Add(statement.Module);
            }

            foreach (var import in statement.Names)
            {
                Imports.TryAdd(import.Local, new(import.Module, import.Export));
            }
        }
    }

    private void Assign(Statement statement)
    {
        var first = statement.First;
        var tokens = _tree.Outermost(first, statement.End).ToList();
        var equals = tokens.FindLastIndex(token => _tree.Is(token, "="));
        var isAnnotated = _tree.Is(first + 1, ":");
        var isAlias = _tree.Is(first, "type") && _tree.Word(first + 1).Length > 0;
        var targets = (isAnnotated, isAlias) switch
        {
            (true, _) => [first],
            (_, true) => [first + 1],
            _ => tokens.Take(equals).TakeWhile(token => !_tree.Is(token, "lambda")).Where(IsTarget),
        };
        var shape = equals < 0 ? [] : _tree.Outermost(tokens[equals], statement.End).SelectMany(Spelling).ToList();
        foreach (var name in targets.Select(_tree.Word).Where(name => name.Length > 0))
        {
            Locals.TryAdd(name, [new(ExportKind.Variable, shape)]);
            if (shape.Exists(word => word is "TypeVar" or "ParamSpec" or "getLogger"))
            {
                Incidental.Add(name);
            }
        }
    }

    private bool IsTarget(int token) =>
        !_tree.Is(token - 1, ".") && (_tree.Is(token + 1, "=") || _tree.Is(token + 1, ","));

    // A constant is known again by its value.
    private IEnumerable<string> Spelling(int token) =>
        Enumerable
            .Range(token, _tree[token].Partner - token + 1)
            .Select(each => _tree.Quoted(each) ?? _tree.TextOf(each).ToString());
}
