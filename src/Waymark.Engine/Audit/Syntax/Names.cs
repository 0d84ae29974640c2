using Waymark.Audit.Lexing;

namespace Waymark.Audit.Syntax;

/// <summary>What each use of a name in a file refers to. A name is worked out when it is first asked about.</summary>
internal sealed class Names
{
    private readonly TokenTree _tree;
    private readonly Dictionary<string, Name>.AlternateLookup<ReadOnlySpan<char>> _names = new Dictionary<string, Name>(
        StringComparer.Ordinal
    ).GetAlternateLookup<ReadOnlySpan<char>>();

    private readonly Dictionary<Import, List<int>> _uses = [];

    // The bindings, chained by the hash of their names. An entry is an index plus one, so that 0 ends a chain.
    private readonly int[] _firstOfHash;
    private readonly int[] _next;

    public Names(TokenTree tree)
    {
        _tree = tree;
        var bindings = tree.Scopes.Bindings;
        _firstOfHash = new int[bindings.Count + 1];
        _next = new int[bindings.Count];
        for (var index = bindings.Count - 1; index >= 0; index--)
        {
            ref var first = ref ChainOf(tree.TextOf(bindings[index].Token));
            _next[index] = first;
            first = index + 1;
        }
    }

    /// <summary>Null for a name that the file does not declare.</summary>
    public Binding? TargetOf(int reference) => _tree[reference].Has(TokenRoles.Reference) ? Resolve(reference) : null;

    /// <summary>The tokens that refer to an import, in order.</summary>
    public List<int> UsesOf(Import import)
    {
        if (!_uses.TryGetValue(import, out var uses))
        {
            _uses[import] = uses = [
                .. ReferencesTo(import.Local).Where(token => Resolve(token)?.Import == import).Order(),
            ];
        }

        return uses;
    }

    /// <summary>Whether the file declares the name, or uses it, in any scope.</summary>
    public bool Has(string name)
    {
        var known = Of(name);
        return known.IsDeclared || (known.IsUsed ??= ReferencesTo(name).Any());
    }

    /// <summary>What the name would refer to if it were written at a token.</summary>
    public Binding? Find(ReadOnlySpan<char> name, int token) => Of(name).At(token);

    private ref int ChainOf(ReadOnlySpan<char> name) =>
        ref _firstOfHash[(uint)string.GetHashCode(name) % _firstOfHash.Length];

    private IEnumerable<int> ReferencesTo(string name) =>
        _tree
            .Index.ReferencesTo(name)
            .Concat(_tree.Language.IsSvelte ? _tree.Index.ReferencesTo($"${name}").Where(ReadsStore) : []);

    /// <summary>Whether the token is Svelte's <c>$store</c>, which reads what <c>store</c> names.</summary>
    private bool ReadsStore(int token) =>
        _tree.Language.IsSvelte && _tree.TextOf(token) is ['$', not '$', ..] && !IsRune(token);

    // Beside a variable named `state`, `$state(…)` is still the rune.
    private bool IsRune(int token) =>
        _tree.TextOf(token) is "$state" or "$derived" or "$props" or "$effect" or "$bindable" or "$inspect" or "$host"
        && _tree[token + 1].Opens(Bracket.Round);

    private Name Of(ReadOnlySpan<char> text)
    {
        if (_names.TryGetValue(text, out var name))
        {
            return name;
        }

        var own = new List<Binding>();
        for (var entry = ChainOf(text); entry > 0; entry = _next[entry - 1])
        {
            var binding = _tree.Scopes.Bindings[entry - 1];
            if (_tree.TextOf(binding.Token).SequenceEqual(text))
            {
                own.Add(binding);
            }
        }

        _names[text] = name = new();
        foreach (var binding in own.Count > 1 ? OutermostFirst(own) : own)
        {
            Enter(name, binding);
        }

        return name;
    }

    private static List<Binding> OutermostFirst(List<Binding> bindings) =>
        [.. bindings.OrderBy(binding => binding.Scope.First).ThenByDescending(binding => binding.Scope.End)];

    private void Enter(Name name, Binding binding)
    {
        // Python's `except ImportError: json = None` is a fallback, and does not hide the import.
        var earlier = name.At(binding.Scope.First);
        var redeclaresImport = earlier is { Import: not null } && earlier.Scope == binding.Scope;
        var isFallback = redeclaresImport && _tree[binding.Token].Parent >= 0;
        if (!isFallback)
        {
            name.Add(binding);
        }
    }

    private Binding? Resolve(int token)
    {
        var text = _tree.TextOf(token);
        var binding = Of(text).At(token);
        if (binding is null && ReadsStore(token))
        {
            return Of(text[1..]).At(token);
        }

        // In C#, a variable or a member hides no type.
        var wantsType = _tree[token].Has(TokenRoles.InType) && _tree.Language.OfCode.Has(CodeFeatures.CSharp);
        return wantsType && binding is { IsType: false, Import: null } ? null : binding;
    }

    /// <summary>One name's bindings, which are added in the order in which their scopes begin.</summary>
    private sealed class Name
    {
        private readonly List<Declared> _all = [];

        public bool IsDeclared => _all.Count > 0;

        public bool? IsUsed { get; set; }

        public void Add(Binding binding)
        {
            var hidden = DeclaredAt(binding.Scope.First);
            _all.Add(new(binding, hidden?.Binding.Scope == binding.Scope ? hidden.Outer : hidden));
        }

        public Binding? At(int token) => DeclaredAt(token)?.Binding;

        private Declared? DeclaredAt(int token)
        {
            var begun = Sorted.CountUpTo(_all, token, each => each.Binding.Scope.First);
            var declared = begun == 0 ? null : _all[begun - 1];
            while (declared is not null && !declared.Binding.Scope.Contains(token))
            {
                declared = declared.Outer;
            }

            return declared;
        }
    }

    /// <summary>A binding, and the one of an outer scope that it hides.</summary>
    private sealed record Declared(Binding Binding, Declared? Outer);
}
