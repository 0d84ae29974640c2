using Waymark.Text;

namespace Waymark.Patterns.Loading;

/// <summary>Reads <c>migrations/</c>, where each heading of an official migration guide is accounted for.</summary>
internal sealed class MigrationReader(IReadOnlyList<string> languages, PackageList packages, PatternIds patternIds)
{
    /// <summary>Adds what the files say to what <c>waymark.yaml</c> declares, in one entry for each release.</summary>
    public static List<ReleaseAdvice> Merge(IEnumerable<ReleaseAdvice> declared, IEnumerable<ReleaseAdvice> files) =>
        [
            .. declared
                .Concat(files)
                .GroupBy(advice => advice.Release)
                .Select(same =>
                    same.First() with
                    {
                        GuideUrl = same.Select(advice => advice.GuideUrl).FirstOrDefault(url => url is not null),
                        Checks = [.. same.SelectMany(advice => advice.Checks)],
                    }
                ),
        ];

    /// <summary>A site may keep other things in a folder of this name, such as a database's migrations.</summary>
    public static bool IsMigrationGuide(FieldReader fields) => fields.Has("release") || fields.Has("headings");

    public ReleaseAdvice? Read(FieldReader fields)
    {
        var release = fields.RequiredText("release") is { } text
            ? packages.Resolve(text, fields.LocationOf("release"), fields.Diagnostics)
            : null;
        var source = fields.Url("source");
        var checks = fields.Sections("headings").Select(heading => ReadHeading(heading, source)).OfType<ManualCheck>();
        var advice = new ReleaseAdvice(release ?? Release.Any) { GuideUrl = source, Checks = [.. checks] };
        return release is null ? null : advice;
    }

    private ManualCheck? ReadHeading(FieldReader fields, string? source)
    {
        var heading = fields.RequiredText("heading")?.Trim();
        var check = fields.Prose("check", languages);
        var note = fields.Prose("note", languages);
        var read = new ReleaseReader(packages.Resolve, isFeed: false).WithSigns(
            new(heading ?? "", check, source),
            fields
        );
        _ = patternIds.Read(fields);
        fields.RejectUnknownKeys();
        if (check.Default.Length == 0 && note.Default.Length == 0 && !fields.Names("patterns").Any())
        {
            fields.Diagnostics.Error(
                fields.Map.Location,
                "This heading is not accounted for.",
                "Give it `patterns` that find the change, a `check` for people, or a `note` on why it needs neither."
            );
        }

        return heading is null || check.Default.Length == 0 ? null : read;
    }
}
