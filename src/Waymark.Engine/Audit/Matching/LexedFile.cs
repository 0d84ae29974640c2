using Waymark.Audit.Lexing;
using Waymark.Audit.Syntax;

namespace Waymark.Audit.Matching;

/// <summary>One file as rules see it.</summary>
internal ref struct LexedFile
{
    // Reading the clock costs as much as a short search.
    private const int SearchesPerCheck = 16;

    private int _searches;
    private ParsedFile? _whole;
    private ParsedFile? _scripts;
    private CompiledRule? _lastAsked;
    private bool _lastQualified;

    public required ReadOnlySpan<char> Text { get; init; }

    /// <summary>The text with spaces in place of its comments.</summary>
    public required ReadOnlySpan<char> Blanked { get; init; }

    public required RegionMap Map { get; init; }

    public required Language Language { get; init; }

    public required string Path { get; init; }

    public required ISurroundings? Surroundings { get; init; }

    /// <summary>The tree to read the file into, if a rule needs that.</summary>
    public required TokenTree SpareTree { get; init; }

    /// <summary>Empty at first; it keeps which regexes the file has.</summary>
    public required Dictionary<RuleRegex, bool> Answers { get; init; }

    /// <summary>On <see cref="Environment.TickCount64"/>.</summary>
    public required long Deadline { get; init; }

    /// <summary>As much as rules have needed parsed so far.</summary>
    public readonly ParsedFile? Parsed => _whole ?? _scripts;

    public ParsedFile Parse() => _whole ??= new(SpareTree.Read(Text.ToString(), Language, Map), Path, Surroundings);

    /// <summary>A component's markup is left unread where the rule cannot match in it, and rewrites nothing.</summary>
    public ParsedFile ParseFor(CompiledRule rule, CodeForms forms)
    {
        var onlyFinds = rule.Source is { HasFix: false, IsAtImport: false };
        var mayKeepToScripts = rule.Source.Script is not null || forms.ExportPart == 0;
        if (_whole is not null || !onlyFinds || !mayKeepToScripts || Map.EndOfScripts() is not { } end)
        {
            return Parse();
        }

        _scripts ??= new(SpareTree.Read(Text[..end].ToString(), Language, Map), Path, Surroundings);
        var keepsToScripts = rule.Source.Script is not null || !forms.Exports!.MayBeUsedIn(Text[end..], _scripts.Tree);
        return keepsToScripts ? _scripts : Parse();
    }

    public readonly ReadOnlySpan<char> SeenBy(CompiledRule rule) => rule.SeesComments ? Text : Blanked;

    /// <summary>Whether the file has, and lacks, what the rule asks.</summary>
    public bool Qualifies(CompiledRule rule)
    {
        if (_lastAsked != rule)
        {
            _lastAsked = rule;
            _lastQualified = AllAre(rule.FileHas, present: true) && AllAre(rule.FileLacks, present: false);
        }

        return _lastQualified;
    }

    public readonly bool IsKnownNotToQualify(CompiledRule rule) => _lastAsked == rule && !_lastQualified;

    public void CheckTime()
    {
        if (_searches++ % SearchesPerCheck == 0 && Environment.TickCount64 > Deadline)
        {
            throw new TimeoutException();
        }
    }

    // Rules share their regexes, and many ask the same of a file.
    private readonly bool Has(RuleRegex regex) =>
        Answers.TryGetValue(regex, out var isIn) ? isIn : Answers[regex] = regex.IsIn(Blanked);

    private readonly bool AllAre(RuleRegex[] regexes, bool present)
    {
        foreach (var regex in regexes)
        {
            if (Has(regex) != present)
            {
                return false;
            }
        }

        return true;
    }
}
