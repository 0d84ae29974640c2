using Waymark.Text;

namespace Waymark.Content.Markdown;

/// <summary>Warns of a site's foreign syntax, with a few messages for each kind however often it is used.</summary>
internal static class ForeignSyntaxReport
{
    private const int MostFilesWarnedApart = 3;
    private const int MostPlacesListed = 20;

    /// <param name="entries">The entries that are published.</param>
    /// <param name="allowed">The families that <c>allow_syntax</c> names.</param>
    /// <param name="hasComponent">Whether the site has a component of that name.</param>
    /// <param name="diagnostics">Gets the warnings.</param>
    public static void Add(
        IEnumerable<Entry> entries,
        IReadOnlyList<DataScalar> allowed,
        Func<string, bool> hasComponent,
        DiagnosticBag diagnostics
    )
    {
        CheckFamilies(allowed, diagnostics);
        var dialect = Dialect.Of("", allowed);
        var kinds = InParallel
            .Map([.. entries.Distinct()], ForeignSyntaxFinder.In)
            .SelectMany(uses => uses)
            .Where(use => dialect.Reads(use.Syntax.Family))
            .Where(use => use.Component is null || !IsRendered(use.Component, hasComponent))
            .GroupBy(use => use.Syntax);
        foreach (var kind in kinds)
        {
            Warn(kind, diagnostics);
        }
    }

    /// <summary>For an included file. The page that includes it is searched, but cannot show what has gone.</summary>
    public static void AddLeftOut(Entry part, DiagnosticBag diagnostics) =>
        Warn(part.Dialect.Translated.Where(use => use.Component is null), diagnostics);

    private static void CheckFamilies(IReadOnlyList<DataScalar> written, DiagnosticBag diagnostics)
    {
        foreach (var name in written.Where(name => Dialect.FamilyNamed(name.Text) == SyntaxFamily.None))
        {
            var known = Enum.GetNames<SyntaxFamily>().Skip(1).Select(family => family.ToLowerInvariant());
            diagnostics.Error(name.Location, $"Unknown syntax \"{name.Text}\".", Spelling.Suggest(name.Text, known));
        }
    }

    private static bool IsRendered(string component, Func<string, bool> hasComponent) =>
        BodyOutput.SiteComponent(component, hasComponent) is not null;

    private static void Warn(IEnumerable<ForeignUse> uses, DiagnosticBag diagnostics)
    {
        var files = uses.GroupBy(use => use.At.File).OrderBy(file => file.Key, StringComparer.Ordinal).ToList();
        if (files.Count > MostFilesWarnedApart)
        {
            var otherFiles = files.Skip(1).Select(file => $"{file.First().At with { Column = 0 }}");
            var spread = $" It is used {files.Sum(file => file.Count())} times in {files.Count} files";
            Warn([.. files.SelectMany(file => file)], $"{spread}: also {ListOf(otherFiles)}.", diagnostics);
            return;
        }

        foreach (var file in files)
        {
            var otherLines = file.Select(use => use.At.Line).Distinct().Skip(1).Select(line => $"{line}").ToList();
            var spread = otherLines switch
            {
                [] => "",
                [var line] => $" It is also on line {line}.",
                _ => $" It is also on lines {ListOf(otherLines)}.",
            };
            Warn([.. file], spread, diagnostics);
        }
    }

    private static void Warn(List<ForeignUse> uses, string spread, DiagnosticBag diagnostics)
    {
        var (syntax, at, sample, component) = uses[0];
        if (component is null)
        {
            diagnostics.Warning(at, $"\"{sample}\" is {syntax.What}, which {syntax.Fate}.{spread}", syntax.Remedy);
            return;
        }

        var otherTags = uses.Select(use => use.Sample).Distinct().Skip(1).ToList();
        var likewise = otherTags.Count == 0 ? "" : $" The same goes for {ListOf(otherTags)}.";
        diagnostics.Warning(
            at,
            $"{sample} is {syntax.What}, which {syntax.Fate}.{likewise}{spread}",
            $"{syntax.Remedy}, or add components/{component}.liquid."
        );
    }

    private static string ListOf(IEnumerable<string> items)
    {
        var all = items.ToList();
        var listed = string.Join(", ", all.Take(MostPlacesListed));
        return all.Count > MostPlacesListed ? $"{listed} and {all.Count - MostPlacesListed} more" : listed;
    }
}
