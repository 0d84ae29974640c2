using System.Text.RegularExpressions;
using Waymark.Audit.Lexing;
using Waymark.Audit.Syntax;
using Waymark.Patterns;
using Waymark.Text;

namespace Waymark.Drafting.Npm;

/// <summary>Lists an npm package's exports, by following its declaration files from each entry point.</summary>
internal sealed partial class NpmReader
{
    public const string PassesOn = "it passes on all of ";

    // How far a name is followed through dependencies, which may form a ring.
    private const int FurthestDependency = 3;

    private readonly PackageFiles _files;
    private readonly NpmLayout _layout;
    private readonly InstalledDependencies _dependencies;
    private readonly int _distance;
    private readonly PackageApi _api;
    private readonly Dictionary<string, DeclarationScope> _scopes = [];
    private readonly Dictionary<string, DeclarationScope> _ambient = [];
    private readonly Dictionary<DeclarationScope, Listing> _listings = [];
    private readonly Dictionary<(DeclarationScope, Alias), Target> _targets = [];

    private NpmReader(PackageFiles files, int distance = 0)
    {
        var manifest = files.Data("package.json", DataFormat.Json);
        _files = files;
        _layout = new(files, manifest);
        _dependencies = new(files, manifest);
        _distance = distance;
        _api = PackageApi.Named(
            Ecosystem.Npm,
            TypedBy((manifest["name"] as DataScalar)?.Text),
            (manifest["version"] as DataScalar)?.Text,
            files.PlaceOf("package.json"),
            "Give it a `name` and a `version`."
        );
    }

    [GeneratedRegex(
        """^///\s*<reference\s+(?:path=["'](?<path>[^"'\n]+)|types=["'](?<path>\.[^"'\n]+))""",
        RegexOptions.Multiline
    )]
    private static partial Regex Reference { get; }

    /// <param name="files">The package.</param>
    /// <param name="knownModules">Those of another version, which this one may have without offering them.</param>
    public static PackageApi Read(PackageFiles files, IEnumerable<string> knownModules) =>
        new NpmReader(files).ReadModules(knownModules);

    // Users import what @types/scope__name describes as @scope/name.
    private static string? TypedBy(string? name) =>
        name?.Split('/') is ["@types", var typed]
            ? typed.Split("__") switch
            {
                [var scope, var rest] => $"@{scope}/{rest}",
                _ => typed,
            }
            : name;

    private PackageApi ReadModules(IEnumerable<string> knownModules)
    {
        var parts = PartsOfMainEntry();
        var subpaths = _layout
            .Subpaths()
            .Where(subpath => _layout.Declares(subpath) || !parts.Contains(_layout.Entry(subpath) ?? ""))
            .Union(knownModules.Select(SubpathOf).OfType<string>())
            .ToList();
        foreach (var entry in subpaths.Select(_layout.Entry).OfType<string>().Select(path => Load(path)).ToList())
        {
            Augment(entry);
        }

        var modules = subpaths.Select(subpath => _api.Name + subpath[1..]).Union(_ambient.Keys);
        foreach (var module in modules.Where(module => !module.Contains('*') && !module.StartsWith('_')).ToList())
        {
            if (ModuleAt(module, from: "") is { } scope)
            {
                AddModule(module, scope);
            }
            else if (SubpathOf(module) is { } subpath && _layout.Offers(subpath))
            {
                _api.OpenModules[module] = "it has no declarations";
            }
        }

        return _api;
    }

    /// <summary>The files that the main entry point imports, which are not taken for entry points.</summary>
    private HashSet<string> PartsOfMainEntry()
    {
        var waiting = new Queue<string>(_layout.Entry(".") is { } main ? [main] : []);
        var parts = waiting.ToHashSet();
        while (waiting.TryDequeue(out var path))
        {
            var scope = Load(path);
            var aliases = scope.Imports.Values.Concat(scope.Exports.Values);
            var relative = aliases.Select(alias => alias.Module).Concat(scope.Stars).Where(from => from is ['.', ..]);
            foreach (
                var part in relative.Distinct().Select(from => Near(path, from!)).OfType<string>().Where(parts.Add)
            )
            {
                waiting.Enqueue(part);
            }
        }

        return parts;
    }

    // In a module, a `declare module` block adds to one that is declared elsewhere.
    private void Augment(DeclarationScope entry)
    {
        foreach (var (name, block) in entry.IsModule ? entry.Modules : [])
        {
            ModuleAt(name, entry.File)?.Augmentations.Add(block);
        }
    }

    private void AddModule(string module, DeclarationScope scope)
    {
        var listing = ListingOf(scope, depth: 0);
        if (listing.OpenBecause is { } reason)
        {
            _api.OpenModules[module] = reason;
        }

        foreach (var name in listing.Names.Keys)
        {
            var target = Exported(scope, name, depth: 0);
            _api.Add(new(module, name, target.Origin, target.Declarations));
            foreach (var (member, declaration) in target.DeprecatedMembers)
            {
                _api.Add(
                    new(module, $"{name}.{member}", $"{target.Origin}.{member}", [declaration]) { IsOffered = false }
                );
            }
        }
    }

    private string? SubpathOf(string module) =>
        $"{module}/".StartsWith($"{_api.Name}/", StringComparison.Ordinal) ? $".{module[_api.Name.Length..]}" : null;

    private DeclarationScope Load(string path, int depth = 0)
    {
        if (_scopes.TryGetValue(path, out var known))
        {
            return known;
        }

        var scope = _scopes[path] = new(path, path, outer: null);
        var tree = TokenTree.Of(_files.Text(path), Language.Of(path));
        if (tree.UnbalancedAt is { } position)
        {
            _api.Gaps.Add($"{path}:{tree.LineOf(position)} has a bracket or a quote with no partner.");
        }

        new DeclarationReader(tree, scope).Read(open: -1);

        foreach (var (name, module) in scope.IsModule ? [] : scope.Modules)
        {
            _ambient.TryAdd(name, module);
        }

        var references = Reference.Matches(tree.Text).Select(match => Near(path, match.Groups["path"].Value));
        foreach (var referenced in depth < DraftLimits.Depth ? references.OfType<string>() : [])
        {
            Load(referenced, depth + 1);
        }

        return scope;
    }

    private string? Near(string file, string path) =>
        _layout.FileAt(PackageFiles.Join(PackageFiles.FolderOf(file), path));

    private DeclarationScope? ModuleAt(string specifier, string from)
    {
        if (_ambient.TryGetValue(specifier, out var ambient))
        {
            return ambient;
        }

        var path = specifier switch
        {
            ['.', ..] => Near(from, specifier),
            ['#', ..] => _layout.Imported(specifier),
            _ => SubpathOf(specifier) is { } subpath ? _layout.Entry(subpath) : null,
        };
        return path is not null && Load(path) is { IsModule: true } scope ? scope : null;
    }

    private Listing ListingOf(DeclarationScope module, int depth)
    {
        if (_listings.TryGetValue(module, out var known))
        {
            return known;
        }

        var listing = _listings[module] = new();
        var queue = new Queue<DeclarationScope>([module]);
        var seen = new HashSet<DeclarationScope> { module };
        while (queue.TryDequeue(out var scope))
        {
            foreach (var (name, alias) in scope.Exports.Where(export => export.Key != "default" || scope == module))
            {
                listing.Names.TryAdd(name, (scope, alias));
            }

            foreach (var source in SourcesOf(scope, listing, depth).Concat(scope.Augmentations).Where(seen.Add))
            {
                queue.Enqueue(source);
            }
        }

        if (module.Assigned is { } assigned)
        {
            listing.Names.TryAdd("default", (module, new(null, assigned)));
        }

        return listing;
    }

    /// <summary>The scopes all of whose exports a scope passes on.</summary>
    private IEnumerable<DeclarationScope> SourcesOf(DeclarationScope scope, Listing listing, int depth)
    {
        foreach (var star in scope.Stars)
        {
            if (ModuleAt(star, scope.File) is { } source)
            {
                yield return source;
            }
            else
            {
                PassOn(star, scope, listing);
            }
        }

        if (scope.Assigned is not { } assigned)
        {
            yield break;
        }

        var target = Follow(scope, new(null, assigned), depth + 1);
        if (target.Declarations.Any(declaration => declaration.Kind is ExportKind.Variable or ExportKind.Unknown))
        {
            listing.OpenBecause ??= "it exports one value, whose members only its type tells";
        }

        if (target.Members is { } members)
        {
            yield return members;
        }
    }

    private void PassOn(string star, DeclarationScope scope, Listing listing)
    {
        if (InDependency(star) is not var (reader, module))
        {
            listing.OpenBecause ??= PassesOn + star;
            return;
        }

        var theirs = reader.ListingOf(module, depth: 0);
        listing.OpenBecause ??= theirs.OpenBecause;
        foreach (var name in theirs.Names.Keys.Where(name => name != "default"))
        {
            listing.Names.TryAdd(name, (scope, new(star, name)));
        }
    }

    private (NpmReader Reader, DeclarationScope Module)? InDependency(string specifier)
    {
        var reader =
            _distance < FurthestDependency
                ? _dependencies.ReaderOf(specifier, files => new(files, _distance + 1))
                : null;
        return reader?.ModuleAt(specifier, from: "") is { } module ? (reader, module) : null;
    }

    private Target Foreign(string specifier, string? name)
    {
        var origin = $"{specifier} {name}";
        return name is not null && InDependency(specifier) is var (reader, module)
            ? new(origin, reader.Exported(module, name, depth: 0).Declarations, null, [])
            : Target.Unknown(origin);
    }

    private Target Exported(DeclarationScope module, string name, int depth) =>
        ListingOf(module, depth).Names.TryGetValue(name, out var found)
            ? Follow(found.Scope, found.Alias, depth + 1)
            : Target.Unknown($"{module.Id} {name}");

    private Target Follow(DeclarationScope scope, Alias alias, int depth)
    {
        if (!_targets.TryGetValue((scope, alias), out var target))
        {
            target = depth > DraftLimits.Depth ? Target.Unknown($"{scope.Id} {alias.Name}") : Find(scope, alias, depth);
            _targets[(scope, alias)] = target;
        }

        return alias.Deprecation is { } message
            ? target with
            {
                Declarations = [.. target.Declarations.Select(each => each with { Deprecation = message })],
            }
            : target;
    }

    private Target Find(DeclarationScope scope, Alias alias, int depth)
    {
        if (alias.Module is null)
        {
            var names = (alias.Name ?? "").Split('.');
            return names
                .Skip(1)
                .Aggregate(Local(scope, names[0], depth), (owner, name) =>
                    owner.Members is null
                        ? Target.Unknown($"{owner.Origin} {name}")
                        : Exported(owner.Members, name, depth)
                );
        }

        if (ModuleAt(alias.Module, scope.File) is not { } module)
        {
            return Foreign(alias.Module, alias.Name);
        }

        return alias.Name is null
            ? new(module.Id, [new(ExportKind.Namespace, [])], module, [])
            : Exported(module, alias.Name, depth);
    }

    private Target Local(DeclarationScope scope, string name, int depth)
    {
        if (scope.Locals.TryGetValue(name, out var declarations))
        {
            var members = scope.DeprecatedMembers.GetValueOrDefault(name, []);
            return new($"{scope.Id} {name}", declarations, scope.Namespaces.GetValueOrDefault(name), members);
        }

        if (scope.Imports.TryGetValue(name, out var import))
        {
            return Follow(scope, import, depth + 1);
        }

        return scope.Outer is null ? Target.Unknown($"{scope.Id} {name}") : Local(scope.Outer, name, depth);
    }
}
