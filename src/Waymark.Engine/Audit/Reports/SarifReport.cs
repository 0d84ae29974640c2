using System.Text.Json;
using Waymark.Patterns;
using Waymark.Text;

namespace Waymark.Audit.Reports;

/// <summary>SARIF 2.1.0 as GitHub code scanning takes it: one run, since it refuses several from one tool.</summary>
internal sealed class SarifReport(Utf8JsonWriter json, string? language, bool listsAll)
{
    // GitHub's limits.
    private const int MostResults = 5_000;
    private const int LongestDescription = 1_024;
    private const int MostTags = 10;
    private const int MostNotifications = 1_000;

    private readonly Dictionary<Pattern, (string Id, int Index)> _rules = new(ReferenceEqualityComparer.Instance);

    public static void Write(
        Stream output,
        IReadOnlyList<RepoReport> reports,
        string? language,
        DiagnosticBag diagnostics,
        bool listsAll = false
    )
    {
        using (var json = new Utf8JsonWriter(output, JsonReport.Options))
        {
            json.WriteStartObject();
            json.WriteString("$schema", "https://json.schemastore.org/sarif-2.1.0.json");
            json.WriteString("version", "2.1.0");
            json.WriteObjects("runs", [new SarifReport(json, language, listsAll)], report =>
                report.Run(reports, diagnostics)
            );
            json.WriteEndObject();
        }

        output.Write("\n"u8);
    }

    // In a message, square brackets would make a link.
    private static string WithoutLinks(string text) =>
        text.Replace("[", @"\[", StringComparison.Ordinal).Replace("]", @"\]", StringComparison.Ordinal);

    private static string NameOf(Severity level) => level.ToString().ToLowerInvariant();

    private static string Paragraphs(string[] parts) =>
        string.Join("\n\n", parts.Select(part => part.Trim()).Where(part => part.Length > 0));

    private void Run(IReadOnlyList<RepoReport> reports, DiagnosticBag diagnostics)
    {
        var places = RatedFinding.MostPressingFirst(reports).Take(listsAll ? int.MaxValue : MostResults).ToList();
        var leftOut = RatedFinding.Count(reports) - places.Count;
        if (leftOut > 0)
        {
            diagnostics.Warning(
                default,
                $"GitHub shows at most {Wording.Number(MostResults)} results of a SARIF run, "
                    + $"so the {Wording.Number(leftOut)} least pressing are left out.",
                "Use a baseline or a filter, or --all for them all."
            );
        }

        var patterns = places
            .Select(place => place.Result.Pattern)
            .Distinct<Pattern>(ReferenceEqualityComparer.Instance);
        json.WriteObject("tool", () => json.WriteObject("driver", () => Driver(patterns)));
        json.WriteString("columnKind", "utf16CodeUnits");
        json.WriteObjects("invocations", [diagnostics], Invocation);
        json.WriteObjects("results", places, Result);
    }

    private void Driver(IEnumerable<Pattern> patterns)
    {
        json.WriteString("name", "Waymark");
        json.WriteString("semanticVersion", typeof(SarifReport).Assembly.GetName().Version!.ToString(3));
        json.WriteObjects("rules", patterns, Rule);
    }

    private void Invocation(DiagnosticBag diagnostics)
    {
        json.WriteBoolean("executionSuccessful", !diagnostics.HasErrors);
        var faults = diagnostics.Items.Where(fault => fault.Severity != Severity.Note).Take(MostNotifications).ToList();
        if (faults.Count == 0)
        {
            return;
        }

        json.WriteObjects("toolExecutionNotifications", faults, fault =>
        {
            json.WriteString("level", fault.Severity == Severity.Error ? "error" : "warning");
            Message("message", WithoutLinks(fault.ToString()));
        });
    }

    private void Rule(Pattern pattern)
    {
        // Two feeds may use one id.
        var earlier = _rules.Keys.Count(other => other.Id == pattern.Id);
        var id = earlier == 0 ? pattern.Id : $"{pattern.Id}/{earlier + 1}";
        _rules[pattern] = (id, _rules.Count);

        var (title, summary) = (Wording.Title(pattern, language), pattern.Summary.In(language).Trim());
        json.WriteString("id", id);
        Message("shortDescription", Columns.Cut(title, LongestDescription));
        Message("fullDescription", Columns.Cut(summary.Length > 0 ? summary : title, LongestDescription));
        json.WriteObject("help", () => Help(pattern, title, summary));
        if (Uri.TryCreate(Wording.MainLink(pattern), UriKind.Absolute, out var help))
        {
            json.WriteString("helpUri", help.AbsoluteUri);
        }

        string[] tags = [pattern.Category, Wording.Name(pattern.Urgency), .. pattern.Frameworks];
        json.WriteObject("defaultConfiguration", () =>
            json.WriteString("level", NameOf(Rating.LevelOf(pattern.Urgency)))
        );
        json.WriteObject("properties", () => json.WriteTexts("tags", tags.Distinct().Take(MostTags)));
    }

    private void Help(Pattern pattern, string title, string summary)
    {
        var (notes, code) = (pattern.Notes.In(language), pattern.Replacement);
        var links = Wording.Links(pattern).ToList();
        string[] text = [title, summary, code, notes, .. links.Select(link => $"{link.Label}: {link.Url}")];
        string[] markdown =
        [
            summary.Length > 0 ? MarkdownText.Prose(summary) : MarkdownText.Plain(title),
            code.Length > 0 ? MarkdownText.Fence(code, pattern.ReplacementLanguage) : "",
            MarkdownText.Prose(notes),
            .. links.Select(link => MarkdownText.Link(link.Label, link.Url)),
        ];
        json.WriteString("text", Paragraphs(text));
        json.WriteString("markdown", Paragraphs(markdown));
    }

    private void Result(RatedFinding place)
    {
        var pattern = place.Result.Pattern;
        json.WriteString("ruleId", _rules[pattern].Id);
        json.WriteNumber("ruleIndex", _rules[pattern].Index);
        json.WriteString("level", NameOf(place.Rating.Level));
        Message("message", WithoutLinks(place.Rating.Headline(pattern, language)));
        json.WriteObjects("locations", [place], _ =>
            json.WriteObject("physicalLocation", () => PhysicalLocation(place))
        );
        json.WriteObject("partialFingerprints", () =>
            json.WriteString("primaryLocationLineHash", place.Finding.LineHash)
        );
    }

    private void PhysicalLocation(RatedFinding place)
    {
        var finding = place.Finding;
        var uri = string.Join('/', place.Path.Split('/').Select(Uri.EscapeDataString));
        json.WriteObject("artifactLocation", () => json.WriteString("uri", uri));
        json.WriteObject("region", () =>
        {
            json.WriteNumber("startLine", finding.Line);
            json.WriteNumber("startColumn", finding.Column);
            json.WriteNumber("endLine", finding.EndLine);
            json.WriteNumber("endColumn", finding.EndColumn);
        });
    }

    private void Message(string name, string text) => json.WriteObject(name, () => json.WriteString("text", text));
}
