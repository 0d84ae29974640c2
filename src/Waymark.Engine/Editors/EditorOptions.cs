using Waymark.Audit;

namespace Waymark.Editors;

/// <param name="Request">The feeds, versions and filters for every folder. Its paths play no part.</param>
/// <param name="Baseline">A file's path; null to look for one of the usual name.</param>
internal sealed record EditorOptions(AuditRequest Request, string? Baseline = null)
{
    public const string UsualBaseline = "waymark-baseline.json";

    /// <summary>How often to look for changes on disk.</summary>
    public TimeSpan PollingInterval { get; init; } = TimeSpan.FromSeconds(1);
}
