using Waymark.Audit;
using Waymark.Audit.Fixing;
using Waymark.Audit.Reports;
using Waymark.Patterns;
using Waymark.Text;

namespace Waymark.Editors;

/// <summary>One version of a document under one audit, and what the editor is shown of it.</summary>
internal sealed class OpenFile(TextDocument document, TextAudit audit, string? language)
{
    private const int MostProblems = 2_000;
    private const int MostInHover = 3;

    private readonly AuditedText _audited = audit.Read(document.Path, document.Body);

    public TextDocument Document => document;

    public TextAudit Audit => audit;

    public List<Problem> Problems => field ??= ListProblems();

    /// <summary>What <c>--fix</c> would make of the text; null if it has no finding.</summary>
    public Rewritten? AllFixed => field ??= Proved is { } file ? audit.Rewrite(file, document.Body) : null;

    private FileFindings? Proved => field ??= WithBorrowers();

    public static Problem ProblemOf(Diagnostic fault, TextRange range) =>
        new(range, SeverityOf(fault.Severity), $"{fault.Cause} {fault.Remedy}".TrimEnd());

    public static ProblemSeverity SeverityOf(Severity severity) =>
        severity switch
        {
            Severity.Error => ProblemSeverity.Error,
            Severity.Warning => ProblemSeverity.Warning,
            _ => ProblemSeverity.Information,
        };

    /// <summary>Those on the range's lines, and first of them those at its start.</summary>
    public List<Occurrence> Around(TextRange range) =>
        [
            .. _audited
                .Occurrences.Where(each => RangeOf(each).SharesLineWith(range))
                .OrderByDescending(each => RangeOf(each).Touches(range.Start)),
        ];

    public Problem ProblemOf(Occurrence occurrence)
    {
        var (result, finding) = occurrence;
        var rating = Rating.Of(result, finding);
        var isOptional = rating.Level == Severity.Note && result.Pattern.Urgency > Urgency.Deprecated;
        var hasLink = Uri.TryCreate(Wording.MainLink(result.Pattern), UriKind.Absolute, out var link);
        return new(
            RangeOf(occurrence),
            isOptional ? ProblemSeverity.Hint : SeverityOf(rating.Level),
            TerminalText.Line(rating.Headline(result.Pattern, language)),
            result.Pattern.Id,
            hasLink ? new(link!.AbsoluteUri) : null
        );
    }

    /// <summary>Null unless its rewrite is proved and allowed.</summary>
    public Rewritten? Fixed(Occurrence occurrence) =>
        Proved is { } file && occurrence.Finding.CanFix ? audit.Rewrite(file, document.Body, occurrence) : null;

    /// <summary>The text with a comment that is seen to silence the finding; null if no place can hold one.</summary>
    public string? Ignored(Occurrence occurrence)
    {
        var (id, finding) = (occurrence.Result.Pattern.Id, occurrence.Finding);
        return IgnoreWriter.Candidates(document.Body, document.Path, finding.Line, id).FirstOrDefault(IsSilenced);

        // The comment moves the finding down by a line.
        bool IsSilenced(string body) =>
            !audit
                .Read(document.Path, body)
                .Occurrences.Exists(each => each.Result.Pattern.Id == id && each.Finding.Line == finding.Line + 1);
    }

    public Hover? HoverAt(Position position)
    {
        var found = _audited.Occurrences.FindAll(each => RangeOf(each).Touches(position));
        if (found.Count == 0 || Proved is null)
        {
            return null;
        }

        var innermostFirst = Enumerable.Reverse(found).DistinctBy(each => each.Result.Pattern.Id).Take(MostInHover);
        return new(new("markdown", string.Join("\n\n---\n\n", innermostFirst.Select(Describe))), RangeOf(found[^1]));
    }

    private FileFindings? WithBorrowers()
    {
        if (_audited.File is { } file)
        {
            audit.FindBorrowers(file);
        }

        return _audited.File;
    }

    private TextRange RangeOf(Occurrence occurrence)
    {
        var finding = occurrence.Finding;
        return new(
            document.PositionOf(finding.Line, finding.Column),
            document.PositionOf(finding.EndLine, finding.EndColumn)
        );
    }

    private List<Problem> ListProblems()
    {
        var faults = _audited.Faults.ToList();
        var problems = _audited.Occurrences.Select(ProblemOf);
        if (_audited.Occurrences.Count - MostProblems is > 0 and var leftOut)
        {
            var cause = $"The {Wording.Count(leftOut, "least pressing finding")} of this file are not shown.";
            faults.Add(new(Severity.Note, default, cause, "`waymark audit` lists them all."));
            problems = problems.OrderBy(problem => problem.Severity).Take(MostProblems);
        }

        return [.. problems, .. faults.Select(fault => ProblemOf(fault, document.RangeOf(fault.Location)))];
    }

    private string Describe(Occurrence occurrence)
    {
        var (result, finding) = occurrence;
        var pattern = result.Pattern;
        var reason = Rating.Of(result, finding).Reason;
        var facts = result.IsBroken(finding) ? reason : $"{Wording.Pressure(result)} · {reason}";
        using var text = new StringWriter { NewLine = "\n" };
        var page = new MarkdownPage(text, language);
        page.Paragraph($"**{MarkdownText.Plain(Wording.Title(pattern, language))}**");
        page.Paragraph($"{MarkdownText.Code(pattern.Id)} · {MarkdownText.Plain(facts)}");
        page.Paragraph(MarkdownText.Prose(pattern.Summary.In(language)));
        page.Paragraph(MarkdownText.Plain(audit.WhyNotFixed(occurrence) ?? ""));
        page.Advice(pattern);
        return text.ToString().Trim();
    }
}
