using Waymark.Audit.Editing;
using Waymark.Audit.Fixing;
using Waymark.Audit.Reports;
using Waymark.Text;

namespace Waymark.Editors;

/// <summary>Fix this, fix all in the file, and ignore this line.</summary>
/// <param name="file">The document.</param>
/// <param name="documentAt">Another file as the editor has it, or else as the disk does.</param>
/// <param name="takesVersions">Whether the editor can refuse an edit that was made for an older text.</param>
internal sealed class CodeActions(OpenFile file, Func<string, TextDocument> documentAt, bool takesVersions)
{
    public const string QuickFix = "quickfix";
    public const string FixAll = "source.fixAll.waymark";

    // Each costs a rewrite, and a selection may span the file.
    private const int MostFindings = 8;

    public List<CodeAction> For(TextRange range, string[]? kinds)
    {
        var actions = new List<CodeAction?>();
        var near = file.Around(range).Take(MostFindings).ToList();
        if (near.Count > 0 && (kinds is null or [] || IsAskedFor(QuickFix)))
        {
            actions.AddRange([.. near.Select(FixOne), FixEverything(QuickFix), .. near.Select(Ignore)]);
        }

        if (IsAskedFor(FixAll))
        {
            actions.Add(FixEverything(FixAll));
        }

        // Two findings on a line may share their comment, or their rewrite.
        return [.. actions.OfType<CodeAction>().DistinctBy(action => (action.Kind, action.Title))];

        bool IsAskedFor(string kind) =>
            kinds?.Any(asked => $"{kind}.".StartsWith($"{asked}.", StringComparison.Ordinal)) == true;
    }

    private CodeAction? FixOne(Occurrence occurrence)
    {
        if (file.Fixed(occurrence) is not { } rewritten || EditOf(rewritten) is not { } edit)
        {
            return null;
        }

        return new($"Fix this: {NameOf(occurrence)}", QuickFix, edit, [file.ProblemOf(occurrence)], IsPreferred: true);
    }

    private CodeAction? FixEverything(string kind)
    {
        if (file.AllFixed is not { } rewritten || EditOf(rewritten) is not { } edit)
        {
            return null;
        }

        return new($"Fix all in this file with Waymark ({Wording.Count(rewritten.Edits, "place")})", kind, edit);
    }

    private CodeAction? Ignore(Occurrence occurrence)
    {
        if (file.Ignored(occurrence) is not { } body)
        {
            return null;
        }

        var edit = EditOf([Replace(file.Document, body)]);
        return new($"Ignore {NameOf(occurrence)}", QuickFix, edit, [file.ProblemOf(occurrence)]);
    }

    private static string NameOf(Occurrence occurrence) =>
        $"{occurrence.Result.Pattern.Id} on line {Wording.Number(occurrence.Finding.Line)}";

    private static DocumentEdit Replace(TextDocument document, string body) => new(document.Id, document.EditsTo(body));

    /// <summary>Null if nothing changes, or if a manifest that must change is half typed.</summary>
    private WorkspaceEdit? EditOf(Rewritten rewritten)
    {
        var bodies = new OrderedDictionary<TextDocument, string> { [file.Document] = rewritten.Text };
        foreach (var entry in rewritten.ManifestImports.OrderBy(entry => entry.Name, StringComparer.Ordinal))
        {
            var manifest = documentAt(Path.GetFullPath(entry.Manifest, file.Audit.Scan.Target.Root));
            if (Declare(entry, bodies.GetValueOrDefault(manifest, manifest.Body)) is not { } declared)
            {
                return null;
            }

            bodies[manifest] = declared;
        }

        var edits = bodies.Select(each => Replace(each.Key, each.Value)).Where(edit => edit.Edits.Count > 0).ToList();
        return edits.Count == 0 ? null : EditOf(edits);
    }

    // The audit read the manifest on disk. In the editor it may have the entry already, from an earlier fix.
    private static string? Declare(ManifestImport entry, string body)
    {
        var text = new EditedText(body);
        if (DataParser.ParseMap(text.Normalised, DataFormat.Json, entry.Manifest, new()) is not { } manifest)
        {
            return null;
        }

        if ((manifest["imports"] as DataMap)?[entry.Name] is null)
        {
            text.Apply([ManifestWriter.Add(text.Normalised, entry)]);
        }

        return text.Text;
    }

    private WorkspaceEdit EditOf(List<DocumentEdit> edits) =>
        takesVersions
            ? new(DocumentChanges: edits)
            : new(Changes: edits.ToDictionary(edit => edit.TextDocument.Uri, edit => edit.Edits));
}
