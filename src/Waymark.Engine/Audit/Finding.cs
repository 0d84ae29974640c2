using System.Text;
using Waymark.Audit.Versions;

namespace Waymark.Audit;

/// <summary>One occurrence of an old idiom. Lines and columns start at 1, and columns count UTF-16 units.</summary>
internal readonly struct Finding(FileFindings file, int index)
{
    /// <summary>From the repo's path, with forward slashes.</summary>
    public string File => file.Path;

    public int Line => Spot.Line;

    public int Column => Spot.Column;

    public int EndLine => Spot.EndLine;

    /// <summary>Exclusive.</summary>
    public int EndColumn => Spot.EndColumn;

    /// <summary>Its line without the indent, or the part of a long line around it.</summary>
    public string Text => Encoding.UTF8.GetString(Utf8Text);

    public ReadOnlySpan<byte> Utf8Text => file.Quotes.AsSpan(Spot.QuoteStart, Spot.QuoteLength);

    /// <summary>Where in <see cref="Text"/> the match is, as far as that shows it.</summary>
    public Range Match
    {
        get
        {
            var length = Encoding.UTF8.GetCharCount(Utf8Text);
            var start = Math.Min(Spot.MatchInQuote, length);
            return start..(EndLine == Line ? Math.Min(length, start + EndColumn - Column) : length);
        }
    }

    /// <summary>What the file's nearest manifest says of the pattern's package.</summary>
    public PackageUse Use => Verdict.Use;

    /// <summary>What the versions of the file's package mean for the pattern.</summary>
    public Verdict Verdict => file.Verdicts[Spot.Pattern];

    /// <summary>In a workspace, one pattern's findings can differ in this.</summary>
    public Status Status => Spot.Status;

    public bool CanFix => Spot.CanFix && NotFixed is null;

    /// <summary>Why <c>--fix</c> passes over a place that its rule has a rewrite for; otherwise null.</summary>
    public string? NotFixed => Spot.CanFix ? file.WhyNotRewrite(Spot.Pattern) : Spot.NotFixed;

    public string? LineHash => file.LineHashes?[index];

    private FileFindings Owner => file;

    private ref readonly Spot Spot => ref file.Spots[index];

    /// <summary>A file comes once if the findings are in the order of their files, as one pattern's are.</summary>
    public static IEnumerable<Finding> FirstOfEachFile(IEnumerable<Finding> findings)
    {
        FileFindings? last = null;
        foreach (var finding in findings)
        {
            if (!ReferenceEquals(finding.Owner, last))
            {
                last = finding.Owner;
                yield return finding;
            }
        }
    }

    /// <summary>
    /// All the findings of a file share one string for its name, which is quicker to compare by reference.
    /// </summary>
    public static int CountFiles(IEnumerable<Finding> findings) =>
        FirstOfEachFile(findings)
            .Select(finding => finding.File)
            .Distinct<string>(ReferenceEqualityComparer.Instance)
            .Count();
}

/// <summary>
/// The findings of one file, in the order of its text. A large audit has millions, so they are packed into a few
/// arrays.
/// </summary>
/// <param name="Path">From the repo's path, with forward slashes.</param>
/// <param name="AreSamples">They are in Markdown's code samples.</param>
/// <param name="Spots">One for each finding.</param>
/// <param name="Quotes">Their lines, in UTF-8.</param>
/// <param name="Verdicts">Those of its package folder.</param>
/// <param name="LineHashes">One for each finding, if they were asked for.</param>
internal sealed record FileFindings(
    string Path,
    bool AreSamples,
    Spot[] Spots,
    byte[] Quotes,
    FolderVerdicts Verdicts,
    string[]? LineHashes
)
{
    /// <summary>The other projects that compile it, known once the scan has ended.</summary>
    public Borrower[] Borrowers { get; set; } = [];

    /// <summary>Why a pattern may not be rewritten in this file; null if it may.</summary>
    public string? WhyNotRewrite(int pattern)
    {
        foreach (var (project, verdicts) in Borrowers)
        {
            if (verdicts[pattern].NotFixed is { } reason)
            {
                return $"{project} compiles this file too. {reason}";
            }
        }

        return Verdicts[pattern].NotFixed;
    }
}

/// <summary>What a <see cref="Finding"/> reads. The pattern is an index into the rule set's.</summary>
internal readonly record struct Spot(
    int Pattern,
    int Line,
    int Column,
    int EndLine,
    int EndColumn,
    int QuoteStart,
    ushort QuoteLength,
    Status Status,
    bool CanFix,
    string? NotFixed = null,
    ushort MatchInQuote = 0
);
