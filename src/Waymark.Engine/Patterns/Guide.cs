using Waymark.Patterns.Loading;
using Waymark.Settings;
using Waymark.Text;

namespace Waymark.Patterns;

/// <summary>A category or a framework.</summary>
internal sealed record Term(string Id, LocalizedText Label);

/// <summary>A catalogue of patterns and mappings, from a site's files or from a feed. It never changes.</summary>
internal sealed class Guide
{
    /// <summary>The framework of a pattern that concerns everyone.</summary>
    public const string AllFrameworks = "all";

    /// <summary>The category of a pattern that names none.</summary>
    public const string GeneralCategory = "general";

    public static Guide Empty { get; } = new();

    /// <summary>The guides that ship in the program.</summary>
    public static IReadOnlyList<string> BuiltInNames { get; } = EmbeddedFolder.FoldersUnder("guides");

    /// <summary>How pages and tools name the subject: <c>Svelte</c>.</summary>
    public string Name { get; init; } = "";

    /// <summary>The name in the feed's <c>_svelte_pattern</c>; empty for a plain <c>_pattern</c>.</summary>
    public string Extension { get; init; } = "";

    public IReadOnlyList<string> Languages { get; init; } = ["en"];

    public IReadOnlyList<Term> Categories { get; init; } = [];

    /// <summary>Without <see cref="AllFrameworks"/>.</summary>
    public IReadOnlyList<Term> Frameworks { get; init; } = [];

    public IReadOnlyList<Package> Packages { get; init; } = [];

    /// <summary>What a bare version refers to; null only when there are no packages.</summary>
    public Package? DefaultPackage { get; init; }

    /// <summary>A site's are by package, then newest release first, then id; a feed's are in its own order.</summary>
    public IReadOnlyList<Pattern> Patterns { get; init; } = [];

    /// <summary>By category, then order, then id.</summary>
    public IReadOnlyList<Mapping> Mappings => MappingSource.Value;

    /// <summary>An audit never asks for mappings, so it never pays for reading them.</summary>
    public Lazy<IReadOnlyList<Mapping>> MappingSource { private get; init; } = new([]);

    /// <summary>One entry for each release that the guide has more to say of than its patterns.</summary>
    public IReadOnlyList<ReleaseAdvice> Releases => ReleaseSource.Value;

    /// <summary>Likewise read only for a plan or a feed.</summary>
    public Lazy<IReadOnlyList<ReleaseAdvice>> ReleaseSource { private get; init; } = new([]);

    public bool IsEmpty => Patterns.Count == 0 && Mappings.Count == 0;

    /// <summary>Reads and checks all of a site's guide, with its keys of <paramref name="config"/>.</summary>
    public static Guide Load(
        SourceFolder folder,
        FieldReader config,
        SiteSettings settings,
        DiagnosticBag diagnostics
    ) => new GuideLoader(folder, config, settings, diagnostics).Load(thorough: true);

    /// <summary>Reads a site's patterns for an audit: no regex is built, and mappings wait until asked for.</summary>
    public static Guide Open(SourceFolder folder, DiagnosticBag diagnostics)
    {
        var config = SiteSettings.Open(folder, diagnostics);
        return new GuideLoader(folder, config, SiteSettings.Read(config), diagnostics).Load(thorough: false);
    }

    /// <summary>Opens one of <see cref="BuiltInNames"/>; null for any other name.</summary>
    public static Guide? BuiltIn(string name, DiagnosticBag diagnostics) =>
        BuiltInNames.FirstOrDefault(known => known.Equals(name, StringComparison.OrdinalIgnoreCase)) is { } found
            ? Open(new EmbeddedFolder($"guides/{found}"), diagnostics)
            : null;

    public Pattern? FindPattern(string id) =>
        Patterns.FirstOrDefault(pattern => pattern.Id.Equals(id, StringComparison.OrdinalIgnoreCase));

    /// <summary>By name, alias or real name, in any case.</summary>
    public Package? FindPackage(string name) => Packages.FirstOrDefault(package => package.IsCalled(name));

    public string CategoryLabel(string id, string? language) => LabelOf(Categories, id, language);

    public string FrameworkLabel(string id, string? language) => LabelOf(Frameworks, id, language);

    private static string LabelOf(IReadOnlyList<Term> terms, string id, string? language) =>
        terms.FirstOrDefault(term => term.Id == id)?.Label.In(language) ?? id;
}
