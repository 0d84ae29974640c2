using Waymark.Audit.Editing;
using Waymark.Audit.Matching;
using Waymark.Patterns.Feeds;
using Waymark.Text;

namespace Waymark.Audit.Fixing;

/// <summary>Decides what <c>--fix</c> would write.</summary>
internal sealed class FixPlanner(RepoScan scan, bool allowRemote, DiagnosticBag diagnostics)
{
    private const string NotFixed = "This file was not fixed: ";

    private readonly FileMatcher _matcher = scan.NewMatcher();

    /// <summary>In the order in which to apply them.</summary>
    public static List<FileFix> Plan(RepoScan scan, bool allowRemote, DiagnosticBag diagnostics) =>
        new FixPlanner(scan, allowRemote, diagnostics).Plan();

    private List<FileFix> Plan()
    {
        var planned = new Dictionary<string, PlannedFile>();
        foreach (var file in scan.Files.OrderBy(file => file.Path, StringComparer.Ordinal))
        {
            if (HasAllowedFixes(file) && Rewrite(file) is { Rewritten.Edits: > 0 } plan)
            {
                planned[file.Path] = plan;
            }
        }

        var manifests = planned
            .Values.SelectMany(plan => plan.Rewritten.ManifestImports)
            .Distinct()
            .GroupBy(entry => entry.Manifest)
            .ToDictionary(entries => entries.Key, entries => entries.ToList())
            .ToDictionary(each => each.Key, each => Declare(each.Key, each.Value, planned));
        var sources = planned.Values.Select(plan => WithManifests(plan, manifests));
        return [.. manifests.Values.Concat(sources).OfType<FileFix>()];
    }

    private bool IsAllowed(LoadedFeed feed) => allowRemote || !feed.IsRemote;

    private List<LoadedFeed> FeedsThatFix(FileFindings file) =>
        [.. file.Spots.Where(spot => spot.CanFix).Select(spot => scan.Rules.Patterns[spot.Pattern].Feed).Distinct()];

    private bool HasAllowedFixes(FileFindings file)
    {
        var feeds = FeedsThatFix(file);
        foreach (var feed in feeds.Where(feed => !IsAllowed(feed)))
        {
            diagnostics.Add(
                new(
                    feed.ShippedIn is null ? Severity.Error : Severity.Warning,
                    new(feed.Source),
                    "This feed's rewrites were left out, because it is remote.",
                    "If you trust it, add --allow-remote-fixes; add --diff as well to read them first."
                )
            );
        }

        return feeds.Exists(IsAllowed);
    }

    /// <summary>Where a dependency's rewrites cannot be made, that is a warning, and the others still are.</summary>
    private PlannedFile? Rewrite(FileFindings file)
    {
        var shipped = FeedsThatFix(file).Where(IsAllowed).Select(feed => feed.ShippedIn).OfType<string>().ToList();
        if (shipped.Count == 0)
        {
            return Rewrite(file, diagnostics, withShipped: false);
        }

        var faults = new DiagnosticBag();
        if (Rewrite(file, faults, withShipped: true) is { } planned)
        {
            return planned;
        }

        var hasOthers = FeedsThatFix(file).Exists(feed => feed.ShippedIn is null);
        var cause = faults.Items[0].Cause[NotFixed.Length..];
        diagnostics.Add(
            faults.Items[0] with
            {
                Severity = Severity.Warning,
                Cause = $"The rewrites of the guide in {string.Join(" and ", shipped)} were left out here: {cause}",
            }
        );
        return hasOthers ? Rewrite(file, diagnostics, withShipped: false) : null;
    }

    private PlannedFile? Rewrite(FileFindings file, DiagnosticBag faults, bool withShipped)
    {
        var before = BusyFiles.Read(Path.Join(scan.Target.Root, file.Path));
        var text = TextDecoder.Decode(before).Text;
        var rewritten = Rewriter.Run(text, file.Path, _matcher, MayFix, alwaysParses: withShipped);
        if (rewritten.Fault is { } fault)
        {
            faults.Error(
                new(scan.Target.NameOf(file.Path)),
                $"{NotFixed}{fault}.",
                "Tell the guide's authors. With --only, one pattern's rewrites can be made at a time."
            );
            return null;
        }

        var fix = Encode(file.Path, before, rewritten.Text, rewritten.Edits, faults);
        return fix is null ? null : new(fix, rewritten);

        bool MayFix(CompiledRule rule)
        {
            var feed = scan.Rules.Patterns[rule.PatternIndex].Feed;
            var isWanted = withShipped || feed.ShippedIn is null;
            return isWanted && IsAllowed(feed) && file.WhyNotRewrite(rule.PatternIndex) is null;
        }
    }

    // The manifest may have rewrites of its own, and then this takes their place in the plan.
    private FileFix? Declare(string manifest, List<ManifestImport> entries, Dictionary<string, PlannedFile> planned)
    {
        planned.Remove(manifest, out var own);
        var before = own?.Fix.Before ?? BusyFiles.Read(Path.Join(scan.Target.Root, manifest));
        var text = new EditedText(own?.Rewritten.Text ?? TextDecoder.Decode(before).Text);
        foreach (var entry in entries.OrderBy(entry => entry.Name, StringComparer.Ordinal))
        {
            text.Apply([ManifestWriter.Add(text.Normalised, entry)]);
        }

        return Encode(manifest, before, text.Text, own?.Fix.Edits ?? 0, diagnostics);
    }

    private static FileFix? WithManifests(PlannedFile plan, Dictionary<string, FileFix?> manifests)
    {
        var needed = plan.Rewritten.ManifestImports.Select(entry => manifests[entry.Manifest]).Distinct().ToList();
        return needed.Contains(null) ? null : plan.Fix with { Needs = needed! };
    }

    private FileFix? Encode(string file, byte[] before, string rewritten, int edits, DiagnosticBag faults)
    {
        var (text, encoding, markLength, _) = TextDecoder.Decode(before);
        var after = encoding.GetBytes(rewritten);
        var keepsOldBytes = encoding.GetBytes(text).AsSpan().SequenceEqual(before.AsSpan(markLength));
        if (keepsOldBytes && encoding.GetString(after) == rewritten)
        {
            return new(scan.Target, file, before, [.. before.AsSpan(0, markLength), .. after], edits);
        }

        faults.Error(
            new(scan.Target.NameOf(file)),
            $"{NotFixed}writing it as {encoding.WebName} would change other characters.",
            "Save it as UTF-8, and run --fix again."
        );
        return null;
    }

    private sealed record PlannedFile(FileFix Fix, Rewritten Rewritten);
}
