using Waymark.Audit.Lexing;

namespace Waymark.Audit.Syntax;

/// <summary>Tokens that spell one of a module's exports.</summary>
/// <param name="First">The first of them.</param>
/// <param name="End">The token after them.</param>
/// <param name="Names">How many of the sought names they stand for: two where <c>Abs</c> is <c>Math.Abs</c>.</param>
/// <param name="Import">What declares the first of them, if the file does.</param>
internal readonly record struct ExportUse(int First, int End, int Names, Import? Import);

/// <summary>Tells where a file uses a module's export, however it has imported that.</summary>
internal sealed class Exports
{
    private static readonly string[] Loaders = ["require", "import"];

    private readonly string _module;
    private readonly string[] _names;

    // The module's parts and then the names, for the languages whose modules nest.
    private readonly string[] _path;
    private readonly int _moduleParts;

    /// <param name="module">As a rule's <c>from</c> has it.</param>
    /// <param name="names">The export, and any members of it that the rule goes on with.</param>
    public Exports(string module, string[] names)
    {
        _module = module;
        _names = names;
        _path = [.. module.Split('.'), .. names];
        _moduleParts = _path.Length - names.Length;
    }

    /// <summary>What the .NET SDK lets every file use when <c>ImplicitUsings</c> is on.</summary>
    public static IReadOnlyList<string> ImplicitUsings { get; } =
    [
        "System",
        "System.Collections.Generic",
        "System.IO",
        "System.Linq",
        "System.Net.Http",
        "System.Threading",
        "System.Threading.Tasks",
    ];

    /// <summary>Whether this is what people call the module as a whole, as <c>React</c> or <c>axios</c>.</summary>
    public static bool IsNameOfModule(string name, string module)
    {
        var last = module[(module.LastIndexOfAny(['/', ':']) + 1)..].Replace("-", "", StringComparison.Ordinal);
        return name == Import.Default || name.Equals(last, StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>Whether it is certain that a C# file can use a namespace's types by their short names.</summary>
    public static bool SeesNamespace(ParsedFile file, string name) =>
        IsOpened(file.Tree, name)
        || IsInsideNamespace(file.Tree, name)
        || file.Surroundings?.GlobalUsings(file.Path).Contains(name) == true;

    /// <summary>For a rule that names nothing but members: whether the file imports the module at all.</summary>
    public bool IsModuleUsedBy(ParsedFile file) =>
        file.Tree.Language.OfCode.Has(CodeFeatures.CSharp)
            ? MaySeeNamespace(file, _module)
            : file.Tree.Imports.Exists(statement => statement.Module == _module);

    public bool IsImportedBy(Import import) =>
        import.Module == _module && (import.Export == _names[0] || $"${import.Export}" == _names[0]);

    /// <summary>The words with which a use of the export can start in a file.</summary>
    public IEnumerable<string> FirstWordsIn(TokenTree tree)
    {
        var isScript = tree.Language.OfCode.Has(CodeFeatures.JavaScript);
        foreach (var statement in tree.Imports)
        {
            if (isScript && statement.Module != _module)
            {
                continue;
            }

            foreach (var import in statement.Names)
            {
                if (isScript ? MayLeadToExport(import) : PartsReachedBy(import) > 0)
                {
                    yield return import.Local;
                    yield return $"${import.Local}";
                }
            }
        }

        foreach (var word in isScript ? Loaders : ["global", .. _path])
        {
            yield return word;
        }
    }

    /// <summary>Whether some more text of a script's file has a word that could be a use of the export.</summary>
    public bool MayBeUsedIn(ReadOnlySpan<char> text, TokenTree scripts)
    {
        foreach (var word in FirstWordsIn(scripts))
        {
            if (
                text.Contains(word, StringComparison.Ordinal)
                && (!Loaders.Contains(word) || text.Contains(_module, StringComparison.Ordinal))
            )
            {
                return true;
            }
        }

        return false;
    }

    public ExportUse? At(ParsedFile file, int token)
    {
        if (file.Tree[token].Kind != TokenKind.Word)
        {
            return null;
        }

        return file.Tree.Language.OfCode.Has(CodeFeatures.JavaScript)
            ? InScript(file.Tree, token)
            : Nested(file, token);
    }

    private static bool IsOpened(TokenTree tree, string module) =>
        tree.Imports.Exists(statement => statement.OpensModule && statement.Module == module);

    private static bool IsInsideNamespace(TokenTree tree, string name) =>
        tree.Scopes.Namespaces.Exists(own => $"{own}.".StartsWith($"{name}.", StringComparison.Ordinal));

    private static bool MaySeeNamespace(ParsedFile file, string name) =>
        ImplicitUsings.Contains(name) || SeesNamespace(file, name);

    private bool MayLeadToExport(Import import) =>
        import.IsWholeModule || IsImportedBy(import) || (_names.Length > 1 && import.Export == _names[1]);

    private ExportUse? InScript(TokenTree tree, int token)
    {
        var name = _names[0];
        var binding = tree.Names.TargetOf(token);
        if (binding is null)
        {
            return LoadsModule(tree, token) && HasMember(tree, token + 4, name) ? new(token, token + 6, 1, null) : null;
        }

        if (binding.Import is not { } import || import.Module != _module)
        {
            return null;
        }

        var readsStore = tree[token].Length != import.Local.Length;
        if (readsStore)
        {
            return name == $"${import.Export}" ? new(token, token + 1, 1, import) : null;
        }

        if (import.IsWholeModule && HasMember(tree, token + 1, name))
        {
            return new(token, token + 3, 1, import);
        }

        var isModuleItself = import.IsWholeModule && (import.Local == name || IsNameOfModule(name, _module));
        if (import.Export == name || isModuleItself)
        {
            return new(token, token + 1, 1, import);
        }

        var isMemberOfModule = _names.Length > 1 && import.Export == _names[1] && IsNameOfModule(name, _module);
        return isMemberOfModule ? new(token, token + 1, 2, import) : null;
    }

    private static bool HasMember(TokenTree tree, int dot, string name) => tree.Is(dot, ".") && tree.Is(dot + 1, name);

    private bool LoadsModule(TokenTree tree, int token) =>
        (tree.Is(token, "require") || tree.Is(token, "import"))
        && tree[token + 1].Partner == token + 3
        && tree[token + 2].Kind == TokenKind.String
        && tree.TextOf(tree.ContentOf(token + 2)).SequenceEqual(_module);

    private ExportUse? Nested(ParsedFile file, int token)
    {
        var tree = file.Tree;
        if (!tree[token].Has(TokenRoles.Reference))
        {
            return null;
        }

        var binding = tree.Names.TargetOf(token);
        var isRooted = tree.Is(token, "global") && tree.Is(token + 1, "::");
        var end = isRooted ? token + 3 : token + 1;
        var reached = binding switch
        {
            null => PartsReachedBy(file, tree.TextOf(end - 1)),
            { Import: { } import } => PartsReachedBy(import),
            _ => 0,
        };
        while (reached > 0 && reached <= _moduleParts && HasMember(tree, end, _path[reached]))
        {
            reached++;
            end += 2;
        }

        return reached > _moduleParts ? new(token, end, reached - _moduleParts, binding?.Import) : null;
    }

    // How many parts of the path a name stands for; none if it is something else.
    private int PartsReachedBy(Import import)
    {
        var parts = (import.Export is null ? import.Module : $"{import.Module}.{import.Export}").Split('.');
        return _path.AsSpan().StartsWith(parts) ? parts.Length : 0;
    }

    private int PartsReachedBy(ParsedFile file, ReadOnlySpan<char> word)
    {
        for (var index = _path.Length - 1; index >= 0; index--)
        {
            if (word.SequenceEqual(_path[index]) && IsVisible(file, index))
            {
                return index + 1;
            }
        }

        return 0;
    }

    // Whether this part of the path can be written without those before it.
    private bool IsVisible(ParsedFile file, int part)
    {
        var outer = string.Join('.', _path[..part]);
        if (!file.Tree.Language.OfCode.Has(CodeFeatures.CSharp))
        {
            return outer == "builtins" || IsOpened(file.Tree, outer);
        }

        // A `using` brings a namespace's types, but not the namespaces inside it.
        var isType = part >= _moduleParts;
        return part == 0 || (isType ? MaySeeNamespace(file, outer) : IsInsideNamespace(file.Tree, outer));
    }
}
