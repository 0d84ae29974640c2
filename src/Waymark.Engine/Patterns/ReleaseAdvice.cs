using Waymark.Text;

namespace Waymark.Patterns;

/// <summary>A library's own migration tool. Its command is someone else's text: it is printed, and never run.</summary>
internal sealed record Codemod(string Label, string Command);

/// <summary>A change of a release that no rule can find, so a person must look for it.</summary>
/// <param name="Heading">Where the official migration guide describes it.</param>
/// <param name="Text">What to check, in inline Markdown.</param>
/// <param name="Source">That guide's address.</param>
internal sealed record ManualCheck(string Heading, LocalizedText Text, string? Source)
{
    /// <summary>Signs of a repo that it concerns: the packages that such a repo uses.</summary>
    public IReadOnlyList<Package> Packages { get; init; } = [];

    /// <summary>Likewise, globs of its files.</summary>
    public IReadOnlyList<string> Files { get; init; } = [];

    /// <summary>Likewise, texts in any of its files.</summary>
    public IReadOnlyList<string> Mentions { get; init; } = [];

    /// <summary>If so, it concerns only a repo that has one of them.</summary>
    public bool HasSigns => Packages.Count + Files.Count + Mentions.Count > 0;
}

/// <summary>What it takes to move up to one release, besides its patterns.</summary>
internal sealed record ReleaseAdvice(Release Release)
{
    /// <summary>The oldest releases of other packages that it works with.</summary>
    public IReadOnlyList<Release> Minimums { get; init; } = [];

    public IReadOnlyList<Codemod> Tools { get; init; } = [];

    /// <summary>The official migration guide.</summary>
    public string? GuideUrl { get; init; }

    public IReadOnlyList<ManualCheck> Checks { get; init; } = [];
}
