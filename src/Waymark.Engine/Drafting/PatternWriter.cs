using System.Globalization;
using System.Text;
using Waymark.Audit.Reports;
using Waymark.Patterns;

namespace Waymark.Drafting;

/// <summary>Writes drafts as pattern files, and notes what each leaves open.</summary>
internal sealed class PatternWriter(PackageApi older, PackageApi newer, GuideFolder guide, Questions questions)
{
    private const int MostNamesakes = 3;

    private readonly Dialect _dialect = Dialect.Of(newer.Ecosystem);

    /// <summary>A YAML scalar that holds exactly this text.</summary>
    public static string Quote(string text) => $"\"{string.Concat(text.Select(Escape))}\"";

    public string Write(PatternDraft draft, string id, DateTimeOffset today)
    {
        var change = draft.Change;
        var export = change.Export;
        var message = export.IsDeprecated ? Messages.Tidy(export.Message) : "";
        var guess = change.MovedTo is null ? Messages.Guess(message) ?? Namesakes(change) : null;
        Ask(change, id, guess);

        var release = Quote($"{guide.PackageName}@{(change.IsOlder ? older : newer).Spelling}");
        var isRemoved = change.Urgency == Urgency.Removed;
        var yaml = new StringBuilder();
        Key(yaml, "title", Quote(Title(change)));
        Key(yaml, "old_form", Quote(Subject(export)));
        Key(yaml, "summary", Quote(Summary(change, message)));
        Key(yaml, "notes", Notes(export, guess) is { Length: > 0 } notes ? Quote(notes) : null);
        Key(yaml, "since", release);
        Key(yaml, "removed_in", isRemoved ? release : null);
        Key(yaml, "date_added", today.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture));
        Key(yaml, "category", guide.Category is null ? null : Quote(guide.Category));
        Key(yaml, "urgency", isRemoved ? "removed" : "deprecated");
        Key(yaml, "before", Block(draft.Match, indent: 2));
        Key(yaml, "replacement", Replacement(change, guess));
        Key(yaml, "replacement_language", _dialect.Language);
        Key(yaml, "search_signatures", $"[{Quote(Signature(draft))}]");
        Key(yaml, "files", Quote(_dialect.Files));
        WriteRule(yaml, draft.Rule);
        yaml.Append("examples:\n  match:\n");
        Key(yaml, "    - code", Block(draft.Match, indent: 8));
        Key(yaml, "      fixed", draft.Fixed is null ? null : Block(draft.Fixed, indent: 8));
        yaml.Append("  no_match:\n");
        Key(yaml, "    - code", Block(draft.NoMatch, indent: 8));
        return yaml.ToString();
    }

    private static string Escape(char c) =>
        c switch
        {
            '"' or '\\' => $"\\{c}",
            _ when char.IsControl(c) || c is '\u2028' or '\u2029' or '\uFEFF' or >= '\uFFFE' => $"\\u{(int)c:X4}",
            _ => $"{c}",
        };

    private static void Key(StringBuilder yaml, string key, string? value) =>
        yaml.Append(value is null ? "" : $"{key}: {value}\n");

    private static string Block(string code, int indent) =>
        "|-"
        + string.Concat(
            code.Split('\n').Select(line => line.Length == 0 ? "\n" : $"\n{new string(' ', indent)}{line}")
        );

    private static void WriteRule(StringBuilder yaml, DetectRule rule)
    {
        yaml.Append("detect:\n");
        Key(yaml, rule.Code is null ? "  - regex" : "  - code", Quote(rule.Code ?? rule.Regex!));
        Key(yaml, "    from", rule.From is null ? null : Quote(rule.From));
        Key(yaml, "    fix", rule.Fix is null ? null : Quote(rule.Fix));
        foreach (var import in rule.Imports)
        {
            var name = import.Name is null ? "" : $", name: {Quote(import.Name)}";
            Key(yaml, "    imports", $"[{{from: {Quote(import.From)}{name}}}]");
        }
    }

    private static string Subject(Export export) =>
        export switch
        {
            { Name: "default" } => $"the default export of {export.Module}",
            { Kind: ExportKind.Constructor } => $"new {export.Owner}() from {export.Module}",
            _ => $"{export.Name} from {export.Module}",
        };

    private static string Signature(PatternDraft draft) =>
        draft.Change.Export switch
        {
            var export when draft.Rule.Code is null => export.Module,
            { Kind: ExportKind.Constructor } export => $"new {export.Owner}",
            var export => export.LastName,
        };

    private static string Title(Change change) =>
        change.MovedTo is { } target
            ? $"Import {target.Name} from {target.Module}"
            : $"Replace {Subject(change.Export)}";

    private static string Summary(Change change, string message)
    {
        var name = MarkdownText.Code(change.Export.Name);
        var module = MarkdownText.Code(change.Export.Module);
        var owner = MarkdownText.Code(change.Export.Owner);
        var fact = change switch
        {
            { MovedTo: { } target } => $"{name} has moved from {module} to {MarkdownText.Code(target.Module)}.",
            { Urgency: Urgency.Removed, Export.Kind: ExportKind.Constructor } => $"{owner} has no public constructor.",
            { Export.Kind: ExportKind.Constructor } => $"Every constructor of {owner} is deprecated.",
            { Urgency: Urgency.Removed } => $"{module} no longer has {name}.",
            _ => $"{name} of {module} is deprecated.",
        };
        return $"{fact} {Messages.Markdown(message)}".TrimEnd();
    }

    private static string Notes(Export export, string? guess)
    {
        var suggestion = guess is null ? "" : $"A suggestion, not confirmed: {MarkdownText.Code(guess)}.";
        var purpose = Messages.Markdown(Messages.Tidy(export.Documentation.Trim().Split("\n\n")[0]));
        return (purpose.Length == 0 ? suggestion : $"{suggestion}\n\nIt was documented as: {purpose}").Trim();
    }

    private static string? Namesakes(Change change)
    {
        var modules = change.Namesakes.Take(MostNamesakes).Select(export => export.Module).ToList();
        return modules.Count == 0 ? null : Messages.Tidy($"{change.Export.Name} from {string.Join(" or ", modules)}");
    }

    private string Replacement(Change change, string? guess)
    {
        if (change.MovedTo is { } target)
        {
            return Block(_dialect.Use(target), indent: 2);
        }

        var advice = guess is null ? $"Do without {Subject(change.Export)}." : $"Perhaps: {guess}";
        return Quote($"{_dialect.Comment} {advice}");
    }

    private void Ask(Change change, string id, string? guess)
    {
        var file = GuideFolder.FileOf(id);
        if (change.Export.Kind == ExportKind.Member)
        {
            questions.Add(Question.FoundByName, file);
        }

        if (change.MovedTo is not { } target)
        {
            questions.Add(
                guess is null ? Question.NoReplacement : Question.Suggested,
                guess is null ? file : $"{file}: {guess}"
            );
            return;
        }

        if (!change.Export.Shape.SequenceEqual(target.Shape))
        {
            questions.Add(Question.MovedAndChanged, file);
        }
    }
}
