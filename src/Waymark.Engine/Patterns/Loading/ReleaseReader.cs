using System.Globalization;
using Waymark.Text;

namespace Waymark.Patterns.Loading;

/// <summary>Reads a package's <c>releases</c>, and <c>tools</c>, as a site and a feed both write them.</summary>
/// <param name="resolve">Finds the release that a text names; null, with an error, if there is none.</param>
/// <param name="isFeed">A feed holds each release's checks, and may hold keys of later versions of Waymark.</param>
internal sealed class ReleaseReader(Func<string, Location, DiagnosticBag, Release?> resolve, bool isFeed)
{
    public static List<Codemod> Tools(FieldReader owner, bool strict = true)
    {
        var tools = new List<Codemod>();
        foreach (var fields in owner.Sections("tools").Take(PatternLimits.RulesPerPattern))
        {
            var label = fields.Text("label")?.Trim();
            if (ReadCommand(fields) is { } command)
            {
                tools.Add(new(string.IsNullOrEmpty(label) ? "The library's own codemod" : label, command));
            }

            if (strict)
            {
                fields.RejectUnknownKeys();
            }
        }

        return tools;
    }

    /// <summary>Adds what tells the repos that a check concerns.</summary>
    public ManualCheck WithSigns(ManualCheck check, FieldReader fields) =>
        check with
        {
            Packages = PackagesOf(fields),
            Files = RuleReader.Strings(fields, "files"),
            Mentions = RuleReader.Strings(fields, "mentions"),
        };

    private List<Package> PackagesOf(FieldReader check) =>
        [
            .. check
                .Names("packages")
                .Take(PatternLimits.RulesPerPattern)
                .Select(item => resolve($"{item.Name}@0.0.0", item.Location, check.Diagnostics)?.Package)
                .OfType<Package>(),
        ];

    public List<ReleaseAdvice> Read(Package package, IEnumerable<FieldReader> releases)
    {
        var read = new List<ReleaseAdvice>();
        foreach (var fields in releases.Take(PatternLimits.RulesPerPattern))
        {
            var advice = Read(package, fields);
            if (read.Exists(earlier => earlier.Release == advice?.Release))
            {
                var cause = $"The release {advice!.Release} is listed twice.";
                fields.Diagnostics.Error(fields.Map.Location, cause, "Merge the two entries.");
            }
            else if (advice is not null)
            {
                read.Add(advice);
            }
        }

        return read;
    }

    // People paste it into a shell, so it may hold nothing that they cannot see.
    private static string? ReadCommand(FieldReader fields)
    {
        var command = fields.RequiredText("command")?.Trim();
        if (command is null || (command.Length <= PatternLimits.CommandLength && !command.Any(IsUnseen)))
        {
            return command;
        }

        fields.Diagnostics.Error(
            fields.LocationOf("command"),
            $"A command must be one line of at most {PatternLimits.CommandLength} visible characters.",
            "Give each command an entry of its own."
        );
        return null;
    }

    private static bool IsUnseen(char c) =>
        char.GetUnicodeCategory(c)
            is UnicodeCategory.Control
                or UnicodeCategory.Format
                or UnicodeCategory.LineSeparator
                or UnicodeCategory.ParagraphSeparator;

    private IEnumerable<ManualCheck> ChecksIn(FieldReader release)
    {
        foreach (var fields in release.Sections("checks").Take(PatternLimits.Terms))
        {
            if (fields.RequiredText("check") is { } text)
            {
                var heading = fields.Text("heading")?.Trim() ?? "";
                yield return WithSigns(new(heading, new(text.Trim()), fields.Url("source")), fields);
            }
        }
    }

    private ReleaseAdvice? Read(Package package, FieldReader fields)
    {
        var version = fields.RequiredText("version");
        var release = version is null
            ? null
            : resolve($"{package.Name}@{version}", fields.LocationOf("version"), fields.Diagnostics);
        var minimums = fields
            .Names("minimums")
            .Take(PatternLimits.RulesPerPattern)
            .Select(item => resolve(item.Name, item.Location, fields.Diagnostics));
        var advice = new ReleaseAdvice(release ?? Release.Any)
        {
            Minimums = [.. minimums.OfType<Release>().Distinct()],
            Tools = Tools(fields, strict: !isFeed),
            GuideUrl = fields.Url("guide"),
            Checks = isFeed ? [.. ChecksIn(fields)] : [],
        };
        if (!isFeed)
        {
            fields.RejectUnknownKeys();
        }

        return release is null ? null : advice;
    }
}
