using Semver;
using Waymark.Patterns;
using Waymark.Text;

namespace Waymark.Drafting;

internal enum ExportKind
{
    /// <summary>It is declared in another package.</summary>
    Unknown,
    Variable,
    Function,
    Class,

    /// <summary>A name that exists only for the type checker.</summary>
    Type,
    Namespace,
    StaticMember,
    ExtensionMethod,
    Constructor,

    /// <summary>It is reached through a value, so only types could tell all of its uses from a namesake's.</summary>
    Member,
}

/// <summary>One of the declarations of a name: an overload, or a part of a merged type.</summary>
/// <param name="Kind">What it declares.</param>
/// <param name="Shape">The words of its signature, by which it is known again in another module.</param>
/// <param name="Deprecation">The package's message, which may be empty; null if it is not deprecated.</param>
internal sealed record Declaration(ExportKind Kind, IReadOnlyList<string> Shape, string? Deprecation = null)
{
    /// <summary>Its documentation comment, up to the first tag.</summary>
    public string Documentation { get; init; } = "";

    /// <summary>A base type has the member too, and may lie in another package.</summary>
    public bool IsOverride { get; init; }
}

/// <summary>A name that users can import.</summary>
/// <param name="Module">What they import it from; in C#, its namespace.</param>
/// <param name="Name">A member's has its owner before it, with a dot.</param>
/// <param name="Origin">Within one version, two exports with the same origin are the same thing.</param>
/// <param name="Declarations">At least one.</param>
internal sealed record Export(string Module, string Name, string Origin, IReadOnlyList<Declaration> Declarations)
{
    /// <summary>False for a name that works but that the package does not offer, as one left out of __all__.</summary>
    public bool IsOffered { get; init; } = true;

    public string Documentation => Declarations[0].Documentation;

    public IEnumerable<string> Shape => Declarations.SelectMany(declaration => declaration.Shape);

    public ExportKind Kind => Declarations.Min(declaration => declaration.Kind);

    public bool IsDeprecated => Declarations.All(declaration => declaration.Deprecation is not null);

    public bool IsOverride => Declarations.Any(declaration => declaration.IsOverride);

    public bool HasDeprecatedPart => Declarations.Any(declaration => declaration.Deprecation is not null);

    public string Message =>
        Declarations.Select(each => each.Deprecation).FirstOrDefault(text => !string.IsNullOrEmpty(text)) ?? "";

    public string LastName => Name[(Name.LastIndexOf('.') + 1)..];

    /// <summary>The name of the type whose member it is; empty for any other.</summary>
    public string Owner => Name[..Math.Max(0, Name.LastIndexOf('.'))];
}

/// <summary>What one version of a package offers.</summary>
internal sealed class PackageApi(Ecosystem ecosystem, string name, SemVersion version)
{
    private readonly Dictionary<(string Module, string Name), Export> _exports = [];

    public Ecosystem Ecosystem => ecosystem;

    public string Name => name;

    public SemVersion Version => version;

    /// <summary>The version, as a guide writes it.</summary>
    public string Spelling => VersionSpelling.Write(version);

    public IEnumerable<Export> Exports => _exports.Values;

    public IEnumerable<string> Modules => Exports.Select(export => export.Module).Distinct();

    /// <summary>Modules that may have more names than were read, each with the reason.</summary>
    public Dictionary<string, string> OpenModules { get; } = [];

    /// <summary>Python modules whose <c>__getattr__</c> may answer to names that are not declared.</summary>
    public HashSet<string> DynamicModules { get; } = [];

    /// <summary>The names of other libraries' members that it uses itself, and so its users may too.</summary>
    public HashSet<string> ForeignMembers { get; } = [];

    /// <summary>What could not be read.</summary>
    public SortedSet<string> Gaps { get; } = new(StringComparer.Ordinal);

    /// <exception cref="DiagnosticException">The name or the version is missing, or cannot be one.</exception>
    public static PackageApi Named(Ecosystem ecosystem, string? name, string? version, Location at, string remedy)
    {
        if (name is null || !Patterns.Loading.PackageList.IsName(name))
        {
            throw new DiagnosticException(at, "The package has no name that a guide can use.", remedy);
        }

        return VersionSpelling.Parse(ecosystem, version ?? "") is { } parsed
            ? new(ecosystem, name, parsed)
            : throw new DiagnosticException(at, "The package has no version that can be read.", remedy);
    }

    public Export? Find(string module, string export) => _exports.GetValueOrDefault((module, export));

    /// <summary>A name that is there already gains the declarations.</summary>
    public void Add(Export export)
    {
        var key = (export.Module, export.Name);
        _exports[key] = _exports.TryGetValue(key, out var known)
            ? known with
            {
                Declarations = [.. known.Declarations, .. export.Declarations],
            }
            : export;
        if (_exports.Count > DraftLimits.Exports)
        {
            throw new DiagnosticException(
                new Location(name),
                $"The package has more than {DraftLimits.Exports} names.",
                "Draft from a folder that holds only a part of it."
            );
        }
    }
}
