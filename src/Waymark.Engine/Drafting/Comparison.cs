using System.Text.RegularExpressions;
using Waymark.Patterns;

namespace Waymark.Drafting;

/// <summary>One export that users must, or should, stop using.</summary>
/// <param name="Export">As the last version that has it declares it.</param>
/// <param name="Urgency">Removed or deprecated.</param>
internal sealed record Change(Export Export, Urgency Urgency)
{
    /// <summary>The same thing in its new place, which is certain enough for a fix.</summary>
    public Export? MovedTo { get; init; }

    /// <summary>Exports of the same name that may or may not be the same thing.</summary>
    public IReadOnlyList<Export> Namesakes { get; init; } = [];

    /// <summary>The older version already asks for this change, and has what it needs.</summary>
    public bool IsOlder { get; init; }
}

/// <summary>Finds what changed between two versions, and leaves what it cannot decide to the maintainer.</summary>
internal sealed partial class Comparison(PackageApi older, PackageApi newer, Questions questions)
{
    private const int ShortestDistinctive = 13;

    private readonly ILookup<string, Export> _current = newer
        .Exports.Where(export => export is { IsOffered: true, IsDeprecated: false })
        .ToLookup(export => export.LastName);

    private readonly HashSet<(string Module, string Name)> _extensions =
    [
        .. newer
            .Exports.Where(export => export.Kind == ExportKind.ExtensionMethod)
            .Select(export => (export.Module, export.LastName)),
    ];

    // What such a module holds is kept for old code, or is not for users, so no fix leads there.
    [GeneratedRegex(
        @"[./](?:v\d+|legacy|compat\w*|deprecated|internals?|unstable|experimental|_\w*)(?:[./-]|\z)",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Sidelined { get; }

    // `Close` or `GetString` could be any library's, but three words are seldom met elsewhere.
    [GeneratedRegex(@"\A(?:\p{Lu}+[\p{Ll}\d]+){3,}(?<!\A(?:\p{Lu}+[\p{Ll}\d]+){2}Async)\z")]
    private static partial Regex Distinctive { get; }

    public List<Change> Changes() =>
        [
            .. older
                .Exports.Select(Removal)
                .Concat(newer.Exports.Select(Deprecation))
                .OfType<Change>()
                .Where(CanBeFound)
                .OrderBy(change => change.Export.Module, StringComparer.Ordinal)
                .ThenBy(change => change.Export.Name, StringComparer.Ordinal),
        ];

    /// <summary>A variable must keep its type, and a function its parameters. A type may change by half.</summary>
    private static bool LooksAlike(Export one, Export other)
    {
        var words = one.Shape.ToHashSet();
        var sharesHalf = words.Intersect(other.Shape).Count() * 2 >= words.Union(other.Shape).Count();
        return one.Kind == other.Kind
            && one.Kind switch
            {
                ExportKind.Unknown => one.Origin == other.Origin,
                ExportKind.Variable => words.SetEquals(other.Shape),
                ExportKind.Function => sharesHalf && words.IsSubsetOf(other.Shape),
                _ => sharesHalf || SharesDocumentation(one, other),
            };
    }

    private static bool SharesDocumentation(Export one, Export other) =>
        one.Documentation.Length > 0 && one.Documentation == other.Documentation;

    // A bundler of declarations copies one into each module that exports it.
    private bool IsSame(Export one, Export other) =>
        one.Origin == other.Origin
        || (
            newer.Ecosystem == Ecosystem.Npm && SharesDocumentation(one, other) && one.Shape.SequenceEqual(other.Shape)
        );

    private Change? Removal(Export export)
    {
        if (!export.IsOffered || export.IsOverride || Remains(export) || OwnerSaysIt(export))
        {
            return null;
        }

        if (newer.OpenModules.TryGetValue(export.Module, out var reason))
        {
            questions.Add(Question.MayRemain, export, reason);
            return null;
        }

        if (newer.DynamicModules.Contains(export.Module))
        {
            questions.Add(Question.MayBeServed, export);
        }

        var namesakes = NamesakesOf(export);
        var same = namesakes.FindAll(namesake => WasMoved(export, namesake));
        return new(export, Urgency.Removed) { MovedTo = OnlyOne(same), Namesakes = namesakes };
    }

    private Change? Deprecation(Export export)
    {
        var before = older.Find(export.Module, export.Name);
        var isPublic = export.IsOffered || before?.IsOffered == true || export.Kind == ExportKind.Member;
        if (!export.HasDeprecatedPart || !isPublic || OwnerSaysIt(export))
        {
            return null;
        }

        if (!export.IsDeprecated)
        {
            questions.Add(Question.Overloads, export);
            return null;
        }

        var namesakes = NamesakesOf(export);
        var target = OnlyOne(namesakes.FindAll(namesake => IsSame(namesake, export)));
        var targetWasThere = target is null || older.Find(target.Module, target.Name) is not null;
        return new(export, Urgency.Deprecated)
        {
            MovedTo = target,
            Namesakes = namesakes,
            IsOlder = before?.IsDeprecated == true && targetWasThere,
        };
    }

    // Callers of an extension method do not name its class, so any in the namespace will do.
    private bool Remains(Export export) =>
        newer.Find(export.Module, export.Name) is not null
        || (export.Kind == ExportKind.ExtensionMethod && _extensions.Contains((export.Module, export.LastName)));

    // A type that is gone or deprecated has one pattern, not one for each member that is used through its name.
    private bool OwnerSaysIt(Export export) =>
        export is { Owner.Length: > 0, Kind: not ExportKind.ExtensionMethod }
        && newer.Find(export.Module, export.Owner) is null or { IsDeprecated: true };

    private bool CanBeFound(Change change)
    {
        var export = change.Export;
        var canBeFound = export.Kind switch
        {
            ExportKind.ExtensionMethod => !_current.Contains(export.LastName),
            ExportKind.Member => IsKnownByItsName(export),
            _ => true,
        };
        if (canBeFound)
        {
            return true;
        }

        questions.Add(change.Urgency == Urgency.Removed ? Question.RemovedMember : Question.DeprecatedMember, export);
        return false;
    }

    private bool IsKnownByItsName(Export member) =>
        member is { IsOffered: true, IsOverride: false }
        && !_current.Contains(member.LastName)
        && !older.ForeignMembers.Contains(member.LastName)
        && member.LastName.Length >= ShortestDistinctive
        && Distinctive.IsMatch(member.LastName);

    private List<Export> NamesakesOf(Export export) =>
        [
            .. _current[export.LastName]
                .Where(other => other.Name == export.Name && other is { Name: not "default", Owner: "" })
                .OrderBy(other => other.Module.Length)
                .ThenBy(other => other.Module, StringComparer.Ordinal),
        ];

    // If the older version had both, it tells whether they are one thing.
    private bool WasMoved(Export export, Export namesake) =>
        older.Find(namesake.Module, namesake.Name) is { } before
            ? IsSame(before, export)
            : LooksAlike(export, namesake);

    /// <summary>The one with the shortest module, if all that a fix may lead to are the same thing.</summary>
    private Export? OnlyOne(List<Export> candidates)
    {
        var fit = candidates.FindAll(export => Sidelined.Count(export.Module) <= Sidelined.Count(newer.Name));
        return fit.DistinctBy(export => export.Origin).Count() == 1 ? fit[0] : null;
    }
}
