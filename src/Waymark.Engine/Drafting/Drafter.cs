using Waymark.Drafting.Npm;
using Waymark.Drafting.Nuget;
using Waymark.Drafting.Python;
using Waymark.Patterns;
using Waymark.Text;

namespace Waymark.Drafting;

/// <summary>What a draft did.</summary>
/// <param name="Older">The version that it started from.</param>
/// <param name="Newer">The version that it compared with that.</param>
/// <param name="Added">The changes that got a pattern.</param>
/// <param name="Known">How many had been given one before.</param>
/// <param name="Questions">What is left to the maintainer.</param>
internal sealed record Draft(PackageApi Older, PackageApi Newer, List<Change> Added, int Known, Questions Questions);

/// <summary>Compares two versions of a package, and adds a pattern to a guide for each change.</summary>
internal static class Drafter
{
    /// <exception cref="DiagnosticException">A package or the guide cannot be read.</exception>
    public static Draft Run(string oldPath, string newPath, string folder, DateTimeOffset today)
    {
        var oldFiles = PackageFiles.Open(oldPath);
        var older = Read(oldFiles, knownModules: []);
        var newer = Read(PackageFiles.Open(newPath), older.Modules);
        RequireOnePackage(older, newer, new(newPath));
        if (older.Ecosystem == Ecosystem.Npm)
        {
            // An `exports` map that is new tells which of the older version's files users were importing.
            older = Read(oldFiles, newer.Modules);
        }

        var guide = new GuideFolder(folder, newer);
        var questions = new Questions();
        var writer = new PatternWriter(older, newer, guide, questions);
        var dialect = Dialect.Of(newer.Ecosystem);
        var added = new List<Change>();
        var known = 0;
        var rules = new HashSet<(string?, string?)>();
        foreach (var change in new Comparison(older, newer, questions).Changes())
        {
            // An interface and its classes have one member many times, and one rule finds them all.
            var rule = dialect.RuleFor(change.Export);
            if (!rules.Add((rule.From, rule.Code ?? rule.Regex)))
            {
                continue;
            }

            var existing = guide.PatternWith(rule);
            if (existing is { IsRemoval: false } && change.Urgency == Urgency.Removed)
            {
                questions.Add(Question.Outdated, existing.Location.File);
            }

            if (existing is not null || guide.WasDrafted(change.Export))
            {
                known++;
            }
            else if (PatternDraft.Of(change, dialect) is { } draft)
            {
                var id = guide.NewId(change.Export);
                guide.Add(change.Export, id, writer.Write(draft, id, today));
                added.Add(draft.Change);
            }
            else
            {
                questions.Add(Question.NoRule, change.Export);
            }
        }

        RequireRoom(added.Count + known, new(newPath));
        guide.Save();
        var result = new Draft(older, newer, added, known, questions);
        NoteLimits(result);
        return result;
    }

    private static PackageApi Read(PackageFiles files, IEnumerable<string> knownModules)
    {
        var isPython = PythonLayout.Describes(files);
        var api = files switch
        {
            _ when files.Has("package.json") && !isPython => NpmReader.Read(files, knownModules),
            _ when !isPython && NugetReader.Describes(files) => NugetReader.Read(files),
            _ when isPython || files.EndingWith(".py").Any() => PythonReader.Read(files),
            _ => throw new DiagnosticException(
                new Location(files.Source),
                "This holds no npm, NuGet or Python package.",
                "Name the folder with its package.json, .nuspec, pyproject.toml or __init__.py, or its archive."
            ),
        };
        if (api.Exports.Any())
        {
            return api;
        }

        throw new DiagnosticException(
            new Location(files.Source),
            $"No exports were found in {api.Name}. {string.Join(' ', api.Gaps.Take(1))}".TrimEnd(),
            api.Ecosystem == Ecosystem.Npm
                ? "Drafting reads declaration files. Build the package first, or name its @types package."
                : "Name the package as it is published."
        );
    }

    private static void RequireOnePackage(PackageApi older, PackageApi newer, Location at)
    {
        if (older.Ecosystem != newer.Ecosystem || !older.Name.Equals(newer.Name, StringComparison.OrdinalIgnoreCase))
        {
            throw new DiagnosticException(
                at,
                $"This is {newer.Name} of {newer.Ecosystem}, but the first is {older.Name} of {older.Ecosystem}.",
                "Name two versions of one package."
            );
        }

        if (VersionSpelling.Compare(older.Version, newer.Version) >= 0)
        {
            throw new DiagnosticException(
                at,
                $"Its version, {newer.Spelling}, is not after {older.Spelling}.",
                "Name the older one first. If the newer is not released yet, give it its version."
            );
        }
    }

    private static void RequireRoom(int patterns, Location at)
    {
        if (patterns > PatternLimits.FeedItems)
        {
            throw new DiagnosticException(
                at,
                $"There are {patterns} changes, and a feed holds {PatternLimits.FeedItems}, so nothing was drafted.",
                "Compare versions that are closer, or folders that hold a part of the package."
            );
        }
    }

    private static void NoteLimits(Draft draft)
    {
        foreach (var api in (PackageApi[])[draft.Older, draft.Newer])
        {
            var open = api.OpenModules.Select(module => $"{module.Key}, as {module.Value}.");
            foreach (var gap in api.Gaps.Concat(open))
            {
                draft.Questions.Add(Question.Unread, $"In {api.Spelling}: {gap}");
            }
        }

        var reasons = draft.Newer.OpenModules.Values;
        if (reasons.Any(reason => reason.StartsWith(NpmReader.PassesOn, StringComparison.Ordinal)))
        {
            draft.Questions.Add(
                Question.Unread,
                "To have dependencies read too, install each version and name its folder in node_modules."
            );
        }

        if (draft.Added.Count > 0)
        {
            draft.Questions.Add(
                Question.Release,
                "Patterns name one of the two versions. If a change came earlier, lower `since` and `removed_in`."
            );
        }
    }
}
