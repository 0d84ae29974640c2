using Waymark.Audit;
using Waymark.Audit.Fixing;
using Waymark.Audit.Matching;
using Waymark.Audit.Reports;
using Waymark.Audit.Versions;
using Waymark.Audit.Walking;
using Waymark.Text;

namespace Waymark.Editors;

/// <summary>A finding with its pattern.</summary>
internal sealed record Occurrence(PatternResult Result, Finding Finding);

/// <summary>What the audit makes of one text. The occurrences leave out what the baseline accepts.</summary>
internal sealed record AuditedText(FileFindings? File, List<Occurrence> Occurrences, List<Diagnostic> Faults);

/// <summary>Audits and rewrites unsaved texts, as <c>audit</c> and <c>--fix</c> would once they were saved.</summary>
/// <param name="scan">Of the folder, with no file read.</param>
/// <param name="settings">The folder's.</param>
/// <param name="baseline">What it accepts in the folder.</param>
/// <param name="allowsRemoteFixes">Whether a fetched feed's rewrites may be used.</param>
internal sealed class TextAudit(
    RepoScan scan,
    AuditSettings settings,
    List<FileCounts> baseline,
    bool allowsRemoteFixes
)
{
    private readonly FileMatcher _matcher = scan.NewMatcher();
    private readonly Dictionary<string, bool> _isCovered = [];
    private readonly ILookup<string, FileCounts> _accepted = baseline.ToLookup(file => file.File);

    // A file that was renamed finds its accepted findings among these.
    private readonly List<FileCounts> _gone = baseline.FindAll(file =>
        !File.Exists(Path.Join(scan.Target.Root, file.File))
    );

    public RepoScan Scan => scan;

    public AuditedText Read(string path, string body)
    {
        var name = ProjectFiles.Relative(scan.Target.Root, path);
        if (!IsCovered(name) || GeneratedFiles.IsBaseline(body))
        {
            return new(null, [], []);
        }

        if (body.Length > AuditLimits.FileBytes)
        {
            var cause = $"This file is not audited: it is larger than {AuditLimits.FileBytes >> 20} MB.";
            return new(null, [], [new(Severity.Warning, new(name), cause)]);
        }

        try
        {
            var verdicts = scan.VerdictsIn(Path.GetDirectoryName(path)!);
            scan.WarnOfUnlistedPackages([name], verdicts);
            var found = Match(name, SourceReader.NormaliseLineEnds(body), verdicts);
            return new(found, found is null ? [] : NotAccepted(found), [.. _matcher.Warnings]);
        }
        catch (DiagnosticException fault)
        {
            return new(null, [], [fault.Diagnostic with { Location = new(name) }]);
        }
    }

    /// <summary>Completes the reasons against rewriting. It reads every project, so it is not for each edit.</summary>
    public void FindBorrowers(FileFindings file)
    {
        file.Borrowers = [];
        scan.Files.Enqueue(file);
        LinkedFiles.Mark(scan);
        scan.Files.Clear();
    }

    /// <summary>Why no fix is offered where the rule has a rewrite; otherwise null.</summary>
    public string? WhyNotFixed(Occurrence occurrence) =>
        occurrence.Finding.CanFix && occurrence.Result.Feed.IsRemote && !allowsRemoteFixes
            ? "Not fixed: its feed is remote. If you trust it, start the server with --allow-remote-fixes."
            : Wording.NotFixed(occurrence.Finding);

    /// <summary>The whole file's rewrites, or one finding's with those that must be made with it.</summary>
    public Rewritten Rewrite(FileFindings file, string body, Occurrence? only = null)
    {
        var position = only is null ? 0 : OffsetOf(only.Finding, SourceReader.NormaliseLineEnds(body));
        return Rewriter.Run(body, file.Path, _matcher, MayFix, only is null ? null : Choose);

        bool MayFix(CompiledRule rule) =>
            (allowsRemoteFixes || !scan.Rules.Patterns[rule.PatternIndex].Feed.IsRemote)
            && file.WhyNotRewrite(rule.PatternIndex) is null;

        List<Hit> Choose(List<Hit> proved) => WithDependents(proved.FindAll(IsTheFinding), proved);

        bool IsTheFinding(Hit hit) =>
            hit.Position == position
            && ReferenceEquals(scan.Rules.Patterns[hit.Rule.PatternIndex].Pattern, only.Result.Pattern);
    }

    private static int OffsetOf(Finding finding, string text)
    {
        var lineStart = 0;
        for (var line = 1; line < finding.Line; line++)
        {
            lineStart = text.IndexOf('\n', lineStart) + 1;
        }

        return lineStart + finding.Column - 1;
    }

    // The ties are those of DependentEdits: a shared group, or a shared import that moves.
    private static List<Hit> WithDependents(List<Hit> chosen, List<Hit> proved)
    {
        var ties = chosen.SelectMany(TiesOf).ToHashSet();
        var tied = proved.FindAll(hit => TiesOf(hit).Any(ties.Contains));
        return tied.Count == chosen.Count ? chosen : WithDependents(tied, proved);

        static IEnumerable<object> TiesOf(Hit hit) =>
            new[] { hit.Edit, hit.Edit?.Group, hit.Edit?.Imports?.Moves }.OfType<object>();
    }

    private FileFindings? Match(string name, string text, FolderVerdicts verdicts)
    {
        var writer = new FindingWriter(withLineHashes: false);
        foreach (var hit in _matcher.Match(text, name, Applies))
        {
            writer.Add(text, hit, offset: 0, verdicts[hit.Rule.PatternIndex], mayFix: true);
        }

        return writer.Finish(text, name, areSamples: false, verdicts);

        bool Applies(CompiledRule rule) =>
            !rule.IsAdopted && verdicts[rule.PatternIndex].Status != Status.NotApplicable;
    }

    private List<Occurrence> NotAccepted(FileFindings file)
    {
        var results =
            from index in Enumerable.Range(0, file.Spots.Length)
            group new Finding(file, index) by file.Spots[index].Pattern into findings
            let entry = scan.Rules.Patterns[findings.Key]
            select new PatternResult(entry.Pattern, entry.Feed, findings.First().Status, [.. findings]);
        var report = new RepoReport(scan.Target, FilesRead: 1, [], [.. results], []);
        var own = _accepted[Composition.Compose(file.Path)];
        return
        [
            .. new AcceptedFindings(report, own.Any() ? own : _gone)
                .Subtract()
                .Patterns.SelectMany(result => result.Findings, (result, finding) => new Occurrence(result, finding))
                .OrderBy(each => (each.Finding.Line, each.Finding.Column)),
        ];
    }

    private bool IsCovered(string name)
    {
        if (!_isCovered.TryGetValue(name, out var isCovered))
        {
            var isWanted = Array.Exists(scan.Rules.Feeds, feed => scan.Rules.Wants(name, feed));
            isCovered = _isCovered[name] = isWanted && !GeneratedFiles.HasMinifiedName(name) && WouldBeWalked(name);
        }

        return isCovered;
    }

    // The walker's questions, asked along one path, since the file need not be on disk yet.
    private bool WouldBeWalked(string name)
    {
        var parts = name.Split('/');
        var scope = scan.Target.Scope;
        var prefix = "";
        foreach (var folder in parts[..^1])
        {
            scope = scope.With(Path.Join(scan.Target.Root, prefix, ".gitignore")).Enter(folder);
            if (
                scope is null
                || folder is ".git" or "node_modules"
                || settings.Excludes(prefix, folder, isFolder: true)
            )
            {
                return false;
            }

            prefix += $"{folder}/";
        }

        return scope.With(Path.Join(scan.Target.Root, prefix, ".gitignore")).Keeps(parts[^1])
            && !settings.Excludes(prefix, parts[^1], isFolder: false);
    }
}
