using Waymark.Text;

namespace Waymark.Patterns;

/// <summary>How pressing a change is, most pressing first.</summary>
internal enum Urgency
{
    Removed,
    Deprecated,
    Optional,
    Experimental,
}

/// <summary>A link whose URL is known to be http or https.</summary>
internal sealed record DocLink(string Label, string Url);

/// <summary>Code that proves a pattern's rules.</summary>
/// <param name="Code">The file's text.</param>
/// <param name="Location">Where the example is written.</param>
/// <param name="File">Its name; null leaves that to the first rule's globs.</param>
/// <param name="Count">How many findings it must give; null means at least one.</param>
/// <param name="Fixed">The code after the rewrite.</param>
internal sealed record PatternExample(
    string Code,
    Location Location,
    string? File = null,
    int? Count = null,
    string? Fixed = null
);

internal sealed record PatternExamples(
    IReadOnlyList<PatternExample> Match,
    IReadOnlyList<PatternExample> NoMatch,
    IReadOnlyList<PatternExample> Adopted
)
{
    public static PatternExamples None { get; } = new([], [], []);
}

/// <summary>One change from an older idiom to a modern one.</summary>
internal sealed record Pattern
{
    public required string Id { get; init; }

    public Location Location { get; init; }

    /// <summary>Plain text.</summary>
    public required LocalizedText Title { get; init; }

    /// <summary>Plain text that ends "3 files still use …". Empty when the author gave none.</summary>
    public LocalizedText OldForm { get; init; } = LocalizedText.Empty;

    /// <summary>What else people call its subject, in any language. Only searches read them.</summary>
    public IReadOnlyList<string> Keywords { get; init; } = [];

    /// <summary>Inline Markdown.</summary>
    public LocalizedText Summary { get; init; } = LocalizedText.Empty;

    /// <summary>Markdown.</summary>
    public LocalizedText Notes { get; init; } = LocalizedText.Empty;

    public required Release Since { get; init; }

    /// <summary>Releases of further packages that the replacement needs.</summary>
    public IReadOnlyList<Release> Requires { get; init; } = [];

    /// <summary>Every release that the replacement needs.</summary>
    public IEnumerable<Release> Needs => Requires.Prepend(Since);

    /// <summary>
    /// What turns the pattern off in a .NET project: the id of an analyzer rule that asks for the same change, or an
    /// <c>option=value</c> of <c>.editorconfig</c> that asks for the old form.
    /// </summary>
    public IReadOnlyList<string> Analyzers { get; init; } = [];

    /// <summary>The release in which the old form stops working.</summary>
    public Release? RemovedIn { get; init; }

    /// <summary>The release from which the pattern no longer applies, as when the old form becomes right.</summary>
    public Release? Until { get; init; }

    public DateTimeOffset? DateAdded { get; init; }

    /// <summary>The id of one of the guide's categories.</summary>
    public string Category { get; init; } = Guide.GeneralCategory;

    /// <summary>Ids of the guide's frameworks, or <c>all</c>.</summary>
    public IReadOnlyList<string> Frameworks { get; init; } = [Guide.AllFrameworks];

    public Urgency Urgency { get; init; } = Urgency.Optional;

    /// <summary>It tells of something that goes away, so not using either form is no chance to improve.</summary>
    public bool IsRemoval => Urgency == Urgency.Removed || RemovedIn is not null;

    public IReadOnlyList<string> SearchSignatures { get; init; } = [];

    public string? Before { get; init; }

    public string Replacement { get; init; } = "";

    /// <summary>Empty when the author named none.</summary>
    public string ReplacementLanguage { get; init; } = "";

    /// <summary>The pattern's own, or else from its package's template.</summary>
    public string? ReleaseUrl { get; init; }

    public IReadOnlyList<DocLink> Docs { get; init; } = [];

    public IReadOnlyList<Codemod> Tools { get; init; } = [];

    /// <summary>The pattern's page, known only when it was read from a feed.</summary>
    public string? Url { get; init; }

    public IReadOnlyList<string> Files { get; init; } = [];

    /// <summary>As written: null with no such key, empty for "never report". See <see cref="Rules"/>.</summary>
    public IReadOnlyList<DetectRule>? Detect { get; init; }

    public IReadOnlyList<DetectRule> Adopted { get; init; } = [];

    public PatternExamples Examples
    {
        get => ExampleSource.Value;
        init => ExampleSource = new(value);
    }

    /// <summary>A built-in guide's are read only when they are asked for.</summary>
    public Lazy<PatternExamples> ExampleSource { private get; init; } = new(PatternExamples.None);

    /// <summary>What the audit runs: <see cref="Detect"/>, or else the signatures, outside comments.</summary>
    public IReadOnlyList<DetectRule> Rules =>
        Detect
        ??
        [
            .. SearchSignatures.Select(text => new DetectRule
            {
                Location = Location,
                Text = text,
                IsSignature = true,
                Files = Files,
                Regions = Regions.AllButComments,
            }),
        ];

    /// <summary>The site path of its page, before any language prefix.</summary>
    public string Path => $"/patterns/{Id}";
}
