using Waymark.Audit.Lexing;
using Waymark.Audit.Syntax;
using Waymark.Audit.Walking;
using Waymark.Text;

namespace Waymark.Audit.Matching;

/// <summary>Finds every rule's hits in one file after another, reusing its buffers. One thread at a time.</summary>
internal sealed class FileMatcher(RuleSet rules, TimeSpan? timePerFile = null)
{
    private readonly TimeSpan _timePerFile = timePerFile ?? AuditLimits.TimePerFile;
    private readonly RegionLexer _lexer = new();
    private readonly TokenTree _tree = new();
    private readonly Dictionary<RuleGroup, RuleGroup.Search> _searches = [];
    private readonly Dictionary<PathFilter, bool> _accepted = [];
    private readonly List<Candidate> _candidates = [];
    private readonly List<Hit> _hits = [];
    private readonly Repeats _repeats = new(rules.Patterns.Count);
    private readonly Dictionary<RuleRegex, bool> _answers = [];
    private char[] _blanked = [];

    public RuleSet Rules => rules;

    /// <summary>Given when the files are a repo's, whose own settings may rule hits out.</summary>
    public Silencing.Silencer? Silencer { get; init; }

    /// <summary>Likewise.</summary>
    public ISurroundings? Surroundings { get; init; }

    /// <summary>The last file's hits that have a proved edit. One finding may stand for several.</summary>
    public List<Hit> Edits { get; } = [];

    /// <summary>What the last file's owner should know. Their locations have only its path from the repo.</summary>
    public List<Diagnostic> Warnings { get; } = [];

    /// <summary>The hits in the order of the text, valid until the next call. Line ends must be line feeds.</summary>
    public List<Hit> Match(
        ReadOnlySpan<char> text,
        string path,
        Func<CompiledRule, bool> isWanted,
        bool evenIfMinified = false
    )
    {
        _hits.Clear();
        Edits.Clear();
        Warnings.Clear();
        var language = Language.Of(path);
        var hasIgnoreComment = FindCandidates(text, path, language, isWanted).HasIgnoreComment;
        if (_candidates.Count == 0 && !hasIgnoreComment)
        {
            return _hits;
        }

        var map = _lexer.Lex(text, language);
        if (!evenIfMinified && GeneratedFiles.IsMinified(text, language, map))
        {
            return _hits;
        }

        _answers.Clear();
        var file = new LexedFile
        {
            Text = text,
            Blanked = WithoutComments(text, map),
            Map = map,
            Language = language,
            Path = path,
            Surroundings = Surroundings,
            SpareTree = _tree,
            Answers = _answers,
            Deadline = Environment.TickCount64 + (long)_timePerFile.TotalMilliseconds,
        };
        foreach (var (rule, starts) in _candidates)
        {
            Run(rule, starts, ref file);
        }

        _repeats.Remove(_hits);
        var ignored = hasIgnoreComment ? IgnoreComments.Apply(ref file, rules, _hits, Warnings) : [];
        Silencer?.Apply(path, text, map, _hits);
        DependentEdits.Settle(_hits, ignored, text, Edits);
        WarnIfTooDeep(file.Parsed);
        return _hits;
    }

    private void Run(CompiledRule rule, Stretch starts, ref LexedFile file)
    {
        try
        {
            if (rule.Code is null)
            {
                TextSearch.Run(rule, starts, ref file, _hits);
            }
            else if (rule.Code.In(file.Language) is { } forms && file.Qualifies(rule))
            {
                new CodeSearch(rule, forms, file.ParseFor(rule, forms)).Run(ref file, _hits);
            }
        }
        catch (TimeoutException)
        {
            throw Stopped(
                rule,
                file.Path,
                $"took this file past {_timePerFile.TotalSeconds:0} seconds, which is the limit"
            );
        }
        catch (NotLinearException)
        {
            throw Stopped(
                rule,
                file.Path,
                "is refused, because its holes would take more than linear time in this file"
            );
        }

        if (_hits.Count > AuditLimits.FindingsPerRepo)
        {
            throw AuditLimits.TooManyFindings(file.Path);
        }
    }

    private DiagnosticException Stopped(CompiledRule rule, string path, string cause) =>
        new(
            new Location(path),
            $"The audit stopped: the pattern \"{rules.Patterns[rule.PatternIndex].Pattern.Id}\" {cause}.",
            $"In {AuditSettings.FileName}, list the pattern under `disable` or the file under `exclude`."
        );

    private void WarnIfTooDeep(ParsedFile? file)
    {
        if (file is { Tree.IsTooDeep: true })
        {
            var cause = $"Code that nests more than {AuditLimits.Nesting} deep was not searched by `code` rules.";
            var remedy = $"If the file is generated, list it under `exclude` in {AuditSettings.FileName}.";
            Warnings.Add(new(Severity.Warning, new(file.Path), cause, remedy));
        }
    }

    private RuleGroup.Search FindCandidates(
        ReadOnlySpan<char> text,
        string path,
        Language language,
        Func<CompiledRule, bool> isWanted
    )
    {
        var group = rules.GroupFor(path);
        if (!_searches.TryGetValue(group, out var search))
        {
            _searches[group] = search = new(group);
        }

        _candidates.Clear();
        var isLockFile = GeneratedFiles.IsLockFile(path);
        search.Run(text, isWanted, _candidates);
        _accepted.Clear();
        _candidates.RemoveAll(candidate => !IsForThisFile(candidate.Rule));
        return search;

        bool IsForThisFile(CompiledRule rule)
        {
            // Only a rule that names such files looks in lock files, or for code in a document.
            var isUnsuitable = isLockFile || (rule.Code is not null && !language.HasCode);
            return !(isUnsuitable && rule.Paths.TakesEveryKind) && Accepts(rule.Paths, path);
        }
    }

    private bool Accepts(PathFilter filter, string path) =>
        _accepted.TryGetValue(filter, out var accepts) ? accepts : _accepted[filter] = filter.Accepts(path);

    private ReadOnlySpan<char> WithoutComments(ReadOnlySpan<char> text, RegionMap map)
    {
        if (map.Comments.Count == 0)
        {
            return text;
        }

        if (_blanked.Length < text.Length)
        {
            _blanked = new char[Math.Max(text.Length, _blanked.Length * 2)];
        }

        text.CopyTo(_blanked);
        foreach (var comment in map.Comments)
        {
            for (int start = comment.Start, end; start < comment.End; start = end + 1)
            {
                end = text[..comment.End].Next(start, '\n');
                _blanked.AsSpan(start..end).Fill(' ');
            }
        }

        return _blanked.AsSpan(0, text.Length);
    }
}
