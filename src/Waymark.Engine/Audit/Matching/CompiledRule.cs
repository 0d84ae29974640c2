using Waymark.Audit.Lexing;
using Waymark.Audit.Walking;
using Waymark.Patterns;

namespace Waymark.Audit.Matching;

/// <summary>Literals of which a file must hold one.</summary>
/// <param name="Literals">The literals.</param>
/// <param name="IsInMatch">Every match holds one, so none starts after the last of them.</param>
/// <param name="StartsMatch">Every match starts with one, so none starts before the first of them.</param>
internal sealed record RequiredLiterals(string[] Literals, bool IsInMatch, bool StartsMatch)
{
    public int Shortest { get; } = RegexLiterals.ShortestOf(Literals);

    /// <summary>Whether all of them can be found in a <see cref="LiteralSet"/>'s one pass.</summary>
    public bool IsLong => Shortest >= LiteralSet.ShortestLiteral;
}

/// <summary>A rule, which is compiled when a file first needs it; to null, with an error, if it cannot run.</summary>
internal sealed record PendingRule(int PatternIndex, PathFilter Paths, Lazy<CompiledRule?> Compiled);

/// <summary>A <see cref="DetectRule"/> made ready to run.</summary>
internal sealed class CompiledRule
{
    public required DetectRule Source { get; init; }

    /// <summary>Its pattern's place in <see cref="RuleSet.Patterns"/>.</summary>
    public required int PatternIndex { get; init; }

    /// <summary>A sign of the modern form rather than of the old one.</summary>
    public required bool IsAdopted { get; init; }

    public required PathFilter Paths { get; init; }

    /// <summary>A file can match only if it holds a literal of each of these sets.</summary>
    public required RequiredLiterals[] Required { get; init; }

    /// <summary>What a rule with no regex looks for.</summary>
    public string? Literal { get; init; }

    public RuleRegex? Regex { get; init; }

    public CodeRule? Code { get; init; }

    public (string Hole, RuleRegex Regex)[] Where { get; init; } = [];

    public RuleRegex? InTag { get; init; }

    /// <summary>Of a pattern's rules that match at one place, that of the lowest rank counts.</summary>
    public int Rank { get; init; }

    /// <summary>What its edits share with those that must be made with them, if it has <c>together</c>.</summary>
    public object? Together { get; init; }

    /// <summary>Whether it has a say in what <c>--fix</c> does.</summary>
    public bool AffectsFixes { get; init; }

    public bool HasAtGroup { get; init; }

    public RuleRegex[] Unless { get; init; } = [];

    public RuleRegex[] NotAfter { get; init; } = [];

    public RuleRegex[] FileHas { get; init; } = [];

    public RuleRegex[] FileLacks { get; init; } = [];

    /// <summary>Whether it reads the text as it is, rather than with comments blanked.</summary>
    public bool SeesComments => Source.IsSignature || (Source.Regions & Regions.Comment) != 0;

    /// <summary>The mark that each match that counts starts at, if there is only one.</summary>
    public Mark? StartMark =>
        Source switch
        {
            _ when HasAtGroup || SeesComments => null,
            { SelfClosing: true } => Mark.SelfClosingStart,
            { Attribute: true } => Mark.AttributeStart,
            _ => null,
        };

    public bool CountsAt(RegionMap map, int position)
    {
        var mark = map[position];

        // Code says for itself where it stands, even if it starts with a string.
        var isInRegion =
            (Source.Regions & RegionOf(mark)) != 0 || (Code is not null && Source.Regions == Regions.Default);
        return isInRegion
            && (!Source.Attribute || StartsAttribute(map, position))
            && (!Source.SelfClosing || mark == Mark.SelfClosingStart)
            && (Source.Script is null || ScriptOf(map).Contains(position))
            && (!Source.TopLevel || map.IsTopLevel(position));
    }

    private static bool StartsAttribute(RegionMap map, int position) =>
        map[position] == Mark.AttributeStart
        || (map[position] == Mark.Comment && position > 0 && map[position - 1] == Mark.Tag);

    private Stretch ScriptOf(RegionMap map) =>
        Source.Script == ScriptKind.Instance ? map.InstanceScript : map.ModuleScript;

    private static Regions RegionOf(Mark mark) =>
        mark switch
        {
            Mark.Code => Regions.Code,
            Mark.Comment => Regions.Comment,
            Mark.String => Regions.String,
            Mark.Tag or Mark.AttributeStart or Mark.SelfClosingStart => Regions.Tag,
            Mark.Text => Regions.Text,
            Mark.Style => Regions.Style,
            _ => Regions.None,
        };
}
