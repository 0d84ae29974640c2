using Waymark.Audit.Walking;
using Waymark.Patterns;
using Waymark.Text;

namespace Waymark.Audit.Matching;

/// <summary>Makes rules ready to run. What several have in common (a literal, a regex, globs) is made once.</summary>
internal sealed class RuleCompiler(DiagnosticBag diagnostics)
{
    private const int MostShortLiterals = 2;

    private readonly Dictionary<string, int> _literals = [];
    private readonly Dictionary<string, PathFilter> _filters = [];
    private readonly Dictionary<(string Source, bool IsPerLine), RuleRegex> _regexes = [];

    /// <summary>A rule that cannot run is reported and left out.</summary>
    public List<CompiledRule> Compile(Pattern pattern, int patternIndex, bool isTrusted)
    {
        var own = pattern.Rules;
        var family = new Family(
            patternIndex,
            isTrusted,
            HasFix: own.Any(rule => rule.HasFix),
            GoesByOrder: own.Any(rule => rule.Code is not null || rule.NotFixed is not null)
        );
        var compiled = new List<CompiledRule>();
        foreach (var (index, rule) in own.Concat(pattern.Adopted).Index())
        {
            try
            {
                var known =
                    rule.Imports.Count > 0 ? rule with { OldFormIsGone = pattern.RemovedIn == pattern.Since } : rule;
                compiled.Add(Compile(known, index, family, isAdopted: index >= own.Count));
            }
            catch (DiagnosticException fault)
            {
                diagnostics.Add(fault.Diagnostic);
            }
        }

        return compiled;
    }

    public int IndexOf(string literal) =>
        _literals.TryGetValue(literal, out var index) ? index : _literals[literal] = _literals.Count;

    public LiteralSet Literals() => new(_literals.OrderBy(literal => literal.Value).Select(literal => literal.Key));

    private CompiledRule Compile(DetectRule rule, int index, Family family, bool isAdopted)
    {
        var regex = rule.Regex is null ? null : Read(rule.Regex);
        var code = rule.Code is null ? null : new CodeRule(rule);
        var literal = rule.Text is null ? null : SourceReader.NormaliseLineEnds(rule.Text);
        var inMatch = literal is null ? regex?.Literals : RegexLiterals.OfText(literal);
        var inFile = rule
            .FileHas.SelectMany(source => Read(source).Literals.Required)
            .Concat(code?.Literals ?? CodeLiterals.ModuleOf(rule, CodeRule.LanguagesOf(rule)));
        var decides = rule.HasFix || rule.NotFixed is not null;
        return new()
        {
            Source = rule,
            PatternIndex = family.PatternIndex,
            IsAdopted = isAdopted,
            Paths = FilterOf(rule),
            Required = ChooseRequired(inMatch, inFile, isLiteral: literal is not null),
            Literal = literal,
            Regex = regex,
            Code = code,
            HasAtGroup = rule.Regex?.Contains("(?<at>", StringComparison.Ordinal) == true,
            Where = [.. rule.Where.Select(each => (each.Hole, RegexOf(each.Regex, isPerLine: false, family, rule)))],
            InTag = rule.InTag is null ? null : Read(rule.InTag),
            Unless = [.. rule.Unless.Select(Read)],
            NotAfter = [.. rule.NotAfter.Select(Read)],
            FileHas = [.. rule.FileHas.Select(Read)],
            FileLacks = [.. rule.FileLacks.Select(Read)],
            Rank = family.RankOf(index, decides),
            Together = rule.Together ? family : null,
            AffectsFixes = !isAdopted && family.HasFix && (decides || rule.Together || rule.IsAtImport),
        };

        RuleRegex Read(string source) => RegexOf(source, isPerLine: true, family, rule);
    }

    private PathFilter FilterOf(DetectRule rule)
    {
        var key = string.Join('\0', [.. rule.Files, "", .. rule.Exclude]);
        return _filters.TryGetValue(key, out var known)
            ? known
            : _filters[key] = new(rule.Files, rule.Exclude, rule.Location);
    }

    private RuleRegex RegexOf(string source, bool isPerLine, Family family, DetectRule rule)
    {
        var key = (source, isPerLine);
        if (_regexes.TryGetValue(key, out var known))
        {
            return known;
        }

        if (!family.IsTrusted && LinearRegex.FaultOf(source) is var (cause, remedy))
        {
            throw new DiagnosticException(rule.Location, cause, remedy);
        }

        return _regexes[key] = new(source, isPerLine, rule.Location);
    }

    // The longest first, as the likeliest to rule a file out. A short literal needs a search of its own, so it is a
    // last resort.
    private RequiredLiterals[] ChooseRequired(RegexLiterals? inMatch, IEnumerable<string[]> inFile, bool isLiteral) =>
        [
            .. (inMatch?.Required ?? [])
                .Select(set => new Candidate(set, IsInMatch: true))
                .Concat(inFile.Select(set => new Candidate(set, IsInMatch: false)))
                .Where(each => isLiteral || each.IsLong || (each.Shortest > 1 && each.Set.Length <= MostShortLiterals))
                .OrderByDescending(each => each.Shortest)
                .Where((each, index) => index == 0 || each.IsLong)
                .Select(each => new RequiredLiterals(
                    [.. each.Set.Select(IndexOf)],
                    each.IsInMatch,
                    StartsMatch: each.IsInMatch && each.Set.SequenceEqual(inMatch!.Prefixes)
                )),
        ];

    private sealed record Candidate(string[] Set, bool IsInMatch)
    {
        public int Shortest { get; } = RegexLiterals.ShortestOf(Set);

        public bool IsLong => Shortest >= LiteralSet.ShortestLiteral;
    }

    /// <summary>What the rules of one pattern share.</summary>
    private sealed record Family(int PatternIndex, bool IsTrusted, bool HasFix, bool GoesByOrder)
    {
        // Among `text` and `regex` rules alone, order means nothing: one that rewrites the place counts.
        public int RankOf(int index, bool decides) =>
            (GoesByOrder, decides) switch
            {
                (false, _) => 0,
                (true, true) => index,
                (true, false) => int.MaxValue,
            };
    }
}
