namespace Waymark.Drafting.Npm;

/// <summary>A module's names.</summary>
internal sealed class Listing
{
    /// <summary>Each with the scope that exports it.</summary>
    public Dictionary<string, (DeclarationScope Scope, Alias Alias)> Names { get; } = [];

    public string? OpenBecause { get; set; }
}

/// <summary>What a name leads to in the end.</summary>
internal sealed record Target(
    string Origin,
    List<Declaration> Declarations,
    DeclarationScope? Members,
    List<(string Name, Declaration Declaration)> DeprecatedMembers
)
{
    public static Target Unknown(string origin) => new(origin, [new(ExportKind.Unknown, [])], null, []);
}
