using Waymark.Patterns;

namespace Waymark.Audit.Planning;

internal enum StepKind
{
    /// <summary>Install a newer release.</summary>
    Upgrade,

    /// <summary>Run a library's own codemod.</summary>
    Tool,

    /// <summary>Run <c>--fix</c>.</summary>
    Fix,

    /// <summary>Change what is left by hand.</summary>
    Edit,
}

/// <summary>Some findings of one pattern, by file, line and column.</summary>
internal sealed record Work(Pattern Pattern, IReadOnlyList<Finding> Findings);

internal sealed record Place(Pattern Pattern, Finding Finding);

/// <summary>What one step changes in one file, by line.</summary>
internal sealed record FileWork(string File, IReadOnlyList<Place> Places);

/// <summary>One thing to do. Its title and notes are plain text.</summary>
internal sealed record PlanStep(StepKind Kind, string Title)
{
    /// <summary>For a shell, in the folder where the plan was asked for.</summary>
    public string? Command { get; init; }

    public IReadOnlyList<string> Notes { get; init; } = [];

    public IReadOnlyList<Work> Work { get; init; } = [];

    /// <summary>What an upgrade moves to.</summary>
    public Release? To { get; init; }

    /// <summary>What an upgrade installs along with it.</summary>
    public IReadOnlyList<Release> With { get; init; } = [];

    /// <summary>The manifests that an upgrade changes.</summary>
    public IReadOnlyList<string> Manifests { get; init; } = [];

    public IEnumerable<FileWork> Files =>
        Work.SelectMany(work => work.Findings, (work, finding) => new Place(work.Pattern, finding))
            .OrderBy(place => place.Finding.File, StringComparer.Ordinal)
            .ThenBy(place => place.Finding.Line)
            .ThenBy(place => place.Finding.Column)
            .GroupBy(place => place.Finding.File, (file, places) => new FileWork(file, [.. places]));
}

/// <summary>The way from a repo's versions to the wanted ones.</summary>
/// <param name="Report">The audit as things stand.</param>
/// <param name="Targets">What was asked for; none means the versions in use.</param>
/// <param name="Steps">In the order in which to take them.</param>
/// <param name="Checks">The releases on the way that have changes which no rule can find.</param>
/// <param name="Later">Optional and experimental findings.</param>
/// <param name="Waiting">Pressing findings whose replacement needs a release that the plan does not reach.</param>
internal sealed record Plan(
    RepoReport Report,
    IReadOnlyList<Release> Targets,
    IReadOnlyList<PlanStep> Steps,
    IReadOnlyList<ReleaseAdvice> Checks,
    IReadOnlyList<Work> Later,
    IReadOnlyList<Work> Waiting
)
{
    /// <summary>The releases that a further plan could be for.</summary>
    public IReadOnlyList<Release> Newer { get; init; } = [];

    /// <summary>Further checks, of whose signs the repo has none.</summary>
    public IReadOnlyList<ReleaseAdvice> Unrelated { get; init; } = [];
}
