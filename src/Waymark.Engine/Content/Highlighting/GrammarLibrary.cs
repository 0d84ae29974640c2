using System.Collections.Concurrent;
using System.Text;
using TextMateSharp.Grammars;
using TextMateSharp.Internal.Grammars.Parser;
using TextMateSharp.Internal.Types;
using Waymark.Text;

namespace Waymark.Content.Highlighting;

/// <summary>
/// Finds grammars by language name, and parses each when it is first used. A site's own come before the built-in ones.
/// </summary>
internal sealed class GrammarLibrary
{
    private static readonly EmbeddedFolder Own = new("grammars");
    private readonly Dictionary<string, string> _scopesByName = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, Func<Stream>> _filesByScope = [];
    private readonly ConcurrentDictionary<string, Lazy<IRawGrammar?>> _parsed = [];

    public GrammarLibrary(IReadOnlyList<SiteGrammar> siteGrammars)
    {
        // Each row is a scope, a file, and the names that a fence may use. A file in a folder is TextMateSharp's.
        using var table = new StreamReader(Own.Open("languages.tsv"));
        while (table.ReadLine()?.Split('\t') is [var scope, var file, .. var names])
        {
            Add(scope, names.SelectMany(list => list.Split(' ')), () =>
                file.Split('/') is [var folder, var name] ? OpenPackaged(folder, name) : Own.Open(file)
            );
        }

        using var simple = new StreamReader(Own.Open("simple.tsv"));
        while (simple.ReadLine() is { } row)
        {
            var grammar = SimpleGrammar.Parse(row);
            Add(grammar.Scope, grammar.Names, grammar.OpenAsTextMate);
        }

        foreach (var grammar in siteGrammars)
        {
            Add(grammar.Scope, grammar.Names, () => new MemoryStream(Encoding.UTF8.GetBytes(grammar.Json)));
        }
    }

    public IEnumerable<string> Names => _scopesByName.Keys;

    /// <summary>Changes when a built-in grammar, or the library that runs them, does.</summary>
    public static string BuiltInVersion()
    {
        var ignored = new DiagnosticBag();
        return string.Join(
            ' ',
            [
                typeof(IGrammar).Assembly.FullName,
                typeof(RegistryOptions).Assembly.FullName,
                typeof(GrammarLibrary).Assembly.FullName,
                .. Own.List("", ignored).Select(file => ContentHash.Of(Own.ReadBytes(file, ignored))),
            ]
        );
    }

    public string? ScopeOf(string language) => _scopesByName.GetValueOrDefault(language);

    public IRawGrammar? Lookup(string scopeName) => _parsed.GetOrAdd(scopeName, scope => new(() => Parse(scope))).Value;

    private static Stream OpenPackaged(string folder, string name) =>
        typeof(RegistryOptions).Assembly.GetManifestResourceStream(
            $"TextMateSharp.Grammars.Resources.Grammars.{folder}.syntaxes.{name}"
        ) ?? throw new FileNotFoundException($"TextMateSharp.Grammars has no {name}.");

    private void Add(string scope, IEnumerable<string> names, Func<Stream> open)
    {
        _filesByScope[scope] = open;
        foreach (var name in names)
        {
            _scopesByName[name] = scope;
        }
    }

    private Raw? Parse(string scope)
    {
        if (!_filesByScope.TryGetValue(scope, out var open))
        {
            return null;
        }

        using var file = open();
        return GrammarJson.Read(file);
    }
}
