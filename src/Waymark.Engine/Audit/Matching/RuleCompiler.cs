using System.Collections.Concurrent;
using Waymark.Audit.Walking;
using Waymark.Patterns;
using Waymark.Text;

namespace Waymark.Audit.Matching;

/// <summary>Makes rules ready to run. What several have in common (a regex, globs) is made once.</summary>
internal sealed class RuleCompiler(DiagnosticBag diagnostics)
{
    // A short literal needs a search of its own, so it is a last resort.
    private const int MostShortLiterals = 2;

    private readonly Dictionary<string, PathFilter> _filters = [];
    private readonly ConcurrentDictionary<(string Source, bool IsPerLine), RuleRegex> _regexes = [];

    /// <summary>
    /// A rule that cannot run is reported and left out. Trusted rules have been checked, so they wait for a file.
    /// </summary>
    public List<PendingRule> Prepare(Pattern pattern, int patternIndex, bool isTrusted)
    {
        var own = pattern.Rules;
        var family = new Family(
            patternIndex,
            isTrusted,
            HasFix: own.Any(rule => rule.HasFix),
            GoesByOrder: own.Any(rule => rule.Code is not null || rule.NotFixed is not null)
        );
        var prepared = new List<PendingRule>();
        foreach (var (index, rule) in own.Concat(pattern.Adopted).Index())
        {
            if (Reporting(() => FilterOf(rule)) is not { } paths)
            {
                continue;
            }

            var known =
                rule.Imports.Count > 0 ? rule with { OldFormIsGone = pattern.RemovedIn == pattern.Since } : rule;
            var compiled = new Lazy<CompiledRule?>(() =>
                Reporting(() => Compile(known, paths, index, family, isAdopted: index >= own.Count))
            );
            if (isTrusted || compiled.Value is not null)
            {
                prepared.Add(new(patternIndex, paths, compiled));
            }
        }

        return prepared;
    }

    private T? Reporting<T>(Func<T> make)
        where T : class
    {
        try
        {
            return make();
        }
        catch (DiagnosticException fault)
        {
            diagnostics.Add(fault.Diagnostic);
            return null;
        }
    }

    private CompiledRule Compile(DetectRule rule, PathFilter paths, int index, Family family, bool isAdopted)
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
            Paths = paths,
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

        return _regexes.GetOrAdd(key, new RuleRegex(source, isPerLine, rule.Location));
    }

    // The longest first, as the likeliest to rule a file out.
    private static RequiredLiterals[] ChooseRequired(
        RegexLiterals? inMatch,
        IEnumerable<string[]> inFile,
        bool isLiteral
    )
    {
        var all = new List<RequiredLiterals>();
        foreach (var set in inMatch?.Required ?? [])
        {
            all.Add(new(set, IsInMatch: true, StartsMatch: set.SequenceEqual(inMatch!.Prefixes)));
        }

        all.AddRange(inFile.Select(set => new RequiredLiterals(set, IsInMatch: false, StartsMatch: false)));
        return
        [
            .. all.Where(set =>
                    isLiteral || set.IsLong || set is { Shortest: > 1, Literals.Length: <= MostShortLiterals }
                )
                .OrderByDescending(set => set.Shortest)
                .Where((set, index) => index == 0 || set.IsLong),
        ];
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
