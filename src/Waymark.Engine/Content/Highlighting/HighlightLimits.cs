namespace Waymark.Content.Highlighting;

/// <summary>Past these, code is shown plain. docs/limits.md lists them.</summary>
internal static class HighlightLimits
{
    public const int BlockLength = 500_000;

    /// <summary>Longer lines are minified code, on which some grammars take quadratic time.</summary>
    public const int LineLength = 5_000;

    /// <summary>
    /// Backtracking steps in one search by one of a grammar's regular expressions; past it, the search finds nothing.
    /// </summary>
    public const uint Retries = 1_000_000;

    public const int CacheBytes = 64 * 1024 * 1024;

    /// <summary>It includes compiling the grammar on a busy machine, so that only a fault reaches it.</summary>
    public static readonly TimeSpan BlockTime = TimeSpan.FromSeconds(10);

    /// <summary>In a longer block, marks are not looked for.</summary>
    public const int MarkedLength = 50_000;
}
