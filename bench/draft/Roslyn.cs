#:package Microsoft.CodeAnalysis.CSharp
#:property PublishAot=false
#:property RestorePackagesWithLockFile=false

// Prints the public types and members of unpacked NuGet packages as the C# compiler sees them.
using System.Text.Json;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

Console.WriteLine(JsonSerializer.Serialize(args.Select(Describe)));

static object Describe(string package)
{
    var framework = Directory
        .GetDirectories(Path.Join(package, "lib"))
        .MaxBy(folder => Version.TryParse(Path.GetFileName(folder)[3..], out var version) ? version : new(0, 0))!;
    var own = Directory.GetFiles(framework, "*.dll").Select(path => MetadataReference.CreateFromFile(path)).ToList();
    var runtime = Directory
        .GetFiles(Path.GetDirectoryName(typeof(object).Assembly.Location)!, "*.dll")
        .Select(path => MetadataReference.CreateFromFile(path));
    var compilation = CSharpCompilation.Create("Judge", references: own.Concat(runtime));
    var types = own.Select(compilation.GetAssemblyOrModuleSymbol)
        .SelectMany(assembly => TypesIn(((IAssemblySymbol)assembly!).GlobalNamespace))
        .ToList();
    var offered = types
        .GroupBy(type => $"{type.ContainingNamespace} {NameOf(type)}")
        .ToDictionary(types => types.Key, types => types.All(IsObsolete));
    var members = types
        .SelectMany(MembersOf, (type, member) => (Name: NameOfMember(type, member), Member: member))
        .GroupBy(each => each.Name)
        .ToDictionary(same => same.Key, same => same.All(each => IsObsolete(each.Member)));
    var inherited = types.SelectMany(InheritedBy, NameOfMember);
    return new
    {
        offered,
        present = offered.Keys.Concat(members.Keys).Concat(inherited),
        members,
    };
}

static IEnumerable<ISymbol> MembersOf(INamedTypeSymbol type) =>
    type.GetMembers()
        .Where(member => member is not INamedTypeSymbol && (member.CanBeReferencedByName || member.Name == ".ctor"))
        .Where(member =>
            member.DeclaredAccessibility
                is Accessibility.Public
                    or Accessibility.Protected
                    or Accessibility.ProtectedOrInternal
        );

static IEnumerable<ISymbol> InheritedBy(INamedTypeSymbol type)
{
    IEnumerable<INamedTypeSymbol> parents = type.BaseType is { } parent ? [parent] : type.Interfaces;
    return parents.SelectMany(each => MembersOf(each).Concat(InheritedBy(each))).Where(each => each.Name != ".ctor");
}

static string NameOfMember(INamedTypeSymbol type, ISymbol member) =>
    $"{type.ContainingNamespace} {NameOf(type)}.{(member.Name == ".ctor" ? "new" : member.Name)}";

static IEnumerable<INamedTypeSymbol> TypesIn(INamespaceOrTypeSymbol container) =>
    container
        .GetMembers()
        .OfType<INamespaceOrTypeSymbol>()
        .Where(member => member.DeclaredAccessibility == Accessibility.Public)
        .SelectMany(member => member is INamedTypeSymbol type ? TypesIn(type).Prepend(type) : TypesIn(member));

static string NameOf(INamedTypeSymbol type) =>
    type.ContainingType is { } outer ? $"{NameOf(outer)}.{type.Name}" : type.Name;

static bool IsObsolete(ISymbol symbol) =>
    symbol.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == "ObsoleteAttribute");
