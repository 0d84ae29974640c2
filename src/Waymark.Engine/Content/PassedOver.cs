using Waymark.Text;

namespace Waymark.Content;

/// <summary>
/// Names the files under <c>content/</c> and <c>data/</c> that Waymark does not use as their author may expect.
/// </summary>
internal static class PassedOver
{
    // Past this many of one kind, the rest share a message.
    private const int MostMessages = 10;
    private const int MostNamesInOne = 20;

    private static readonly Notice Backup = new(
        Severity.Note,
        "This looks like a backup, so it is not published.",
        "Remove it, or move it to static/ if readers should have it."
    );
    private static readonly Notice Source = new(
        Severity.Warning,
        "Waymark makes pages only of Markdown, so this file has no page and is not published.",
        "Rename it to end in .md, make it a route, or move it to static/ to offer it as it is."
    );
    private static readonly Notice Document = new(
        Severity.Warning,
        "Waymark makes pages only of Markdown, so this file has no page. Unless it is hidden, it is copied as it is.",
        "Convert it to Markdown, or move it to static/."
    );
    private static readonly Notice Defaults = new(
        Severity.Note,
        "Of this data file only the keys that hide entries are read, and it is not published.",
        "Move any others into the entries' front matter."
    );
    private static readonly Notice Partial = new(
        Severity.Note,
        "This entry is held back, because its name or a folder's starts with an underscore.",
        "To publish it, rename it or write `draft: false` in its front matter."
    );
    private static readonly Notice Underscored = new(
        Severity.Note,
        "This entry's collection is published, as Jekyll's are, although its name starts with an underscore.",
        "To hold it back, put `draft: true` in its _index.md."
    );
    private static readonly Notice NotData = new(
        Severity.Warning,
        "This file is not read, so it is not in `site.data`.",
        "Save it as YAML, TOML, JSON or CSV under a name of its own, or move it out of data/."
    );

    public static void Report(IEnumerable<OtherFile> files, SourceFolder folder, DiagnosticBag diagnostics)
    {
        foreach (var alike in files.GroupBy(NoticeOf).Where(alike => alike.Key is not null))
        {
            Report(alike.Key!, [.. alike.Select(file => folder.NameOf(file.File.Path))], diagnostics);
        }
    }

    public static void ReportUnderscores(IReadOnlyList<Entry> entries, DiagnosticBag diagnostics)
    {
        var published = entries.Where(entry => entry is { Draft: false, Collection: ['_', ..] and not "_posts" });
        var firsts = published.DistinctBy(entry => entry.Collection);
        Report(Underscored, [.. firsts.Select(entry => entry.Source.File)], diagnostics);

        var partials = entries.Where(entry =>
            entry.Hiding.HasAny(Hidden.Partial) && !entry.Hiding.HasAny(Hidden.Draft | Hidden.NoPage)
        );
        Report(Partial, [.. partials.Select(entry => entry.Source.File)], diagnostics);
    }

    /// <summary>They share one message, since a folder of docs may hold a whole project's.</summary>
    public static void ReportUnlinked(List<string> names, DiagnosticBag diagnostics)
    {
        if (names is [var first, .. var rest])
        {
            diagnostics.Note(
                new(first),
                "No page of the docs links to this file, so it is not published." + SameFor(rest),
                "If readers should have it, link to it or move it to public/."
            );
        }
    }

    public static void ReportLeftOutOfSidebar(List<string> names, DiagnosticBag diagnostics)
    {
        if (names is [var first, .. var rest])
        {
            diagnostics.Note(
                new(first),
                "The sidebar does not name this page, so only links and search lead to it." + SameFor(rest),
                "Add it to the sidebar, or write `sidebar: {hidden: true}` or `draft: true` in its front matter."
            );
        }
    }

    /// <summary>A README or a licence beside the data is no oversight.</summary>
    public static void ReportUnreadData(IEnumerable<SourceFile> files, SourceFolder folder, DiagnosticBag diagnostics)
    {
        var isAboutData = files.ToLookup(
            file =>
                Path.GetFileNameWithoutExtension(file.Path).ToUpperInvariant() is "README" or "LICENSE" or "LICENCE",
            file => folder.NameOf(file.Path)
        );
        Report(NotData, [.. isAboutData[false]], diagnostics);
        Report(NotData with { Severity = Severity.Note }, [.. isAboutData[true]], diagnostics);
    }

    /// <summary>A README.md keeps its own address, so its author is told where it would be the folder's page.</summary>
    public static void ReportReadmes(IReadOnlyList<LoadedFile> files, DiagnosticBag diagnostics)
    {
        var readmes = files.Select(file => file.Shown).OfType<Entry>().Where(IsReadmeAtItsOwnName).ToList();
        if (readmes.Count == 0)
        {
            return;
        }

        var taken = files.Select(file => file.Shown?.OwnPath ?? file.Shown?.DefaultPath).ToHashSet();
        var unused = readmes.Where(readme =>
            !taken.Contains(Routing.UrlPaths.Join(Inheritance.FolderOf(readme.DefaultPath)))
        );
        var notice = new Notice(
            Severity.Note,
            "README.md is published at readme/, and only an index.md is its folder's own page.",
            "Rename it index.md and put its old address under `aliases`, or write `slug: readme` to keep it "
                + "where it is."
        );
        Report(notice, [.. unused.Select(readme => readme.Source.File)], diagnostics);
    }

    private static bool IsReadmeAtItsOwnName(Entry entry) =>
        entry is { Draft: false, OwnPath: null }
        && entry.DefaultPath.EndsWith("/readme", StringComparison.Ordinal)
        && !new FieldReader(entry.Data, new()).Has("slug");

    private static Notice? NoticeOf(OtherFile file) =>
        file switch
        {
            { Data: not null } => file.Diagnostics.Count == 0 ? Defaults : null,
            { Kind: FileKind.Backup } => Backup,
            { Kind: FileKind.Source } => Source,
            { Page: not null } => Document,
            _ => null,
        };

    private static void Report(Notice notice, List<string> names, DiagnosticBag diagnostics)
    {
        foreach (var (index, name) in names.Take(MostMessages).Index())
        {
            var rest = index == MostMessages - 1 ? SameFor(names[MostMessages..]) : "";
            diagnostics.Add(new(notice.Severity, new(name), notice.Cause + rest, notice.Remedy));
        }
    }

    private static string SameFor(List<string> names)
    {
        var named = string.Join(", ", names.Take(MostNamesInOne));
        var unnamed = names.Count > MostNamesInOne ? $" and {names.Count - MostNamesInOne} more" : "";
        return names.Count == 0 ? "" : $" The same goes for {named}{unnamed}.";
    }

    private sealed record Notice(Severity Severity, string Cause, string Remedy);
}
