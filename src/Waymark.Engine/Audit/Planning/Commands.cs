using System.Globalization;
using Waymark.Audit.Reports;
using Waymark.Audit.Walking;
using Waymark.Patterns;
using Waymark.Text;

namespace Waymark.Audit.Planning;

/// <summary>Waymark's own commands, which judge the same code by the same feeds as a request did.</summary>
internal sealed class Commands(AuditRequest request, string program = "waymark")
{
    /// <summary>A folder of the repo as the user would type it.</summary>
    public static string NameOf(AuditTarget target, string folder)
    {
        var isBesideFile = folder.Length == 0 && target.OnlyFile is not null;
        var name = isBesideFile ? Path.GetDirectoryName(target.Path) : target.NameOf(folder);
        return name is null or "" or "./" ? "." : WindowsPaths.Slashed(name);
    }

    /// <summary>Rewrites all that the request's audit finds.</summary>
    public string Fix(string path, bool isRemote)
    {
        var filters = request.Filters.SelectMany(filter => new[] { $"--{filter.Key}", filter.Value ?? "" }).ToList();
        if (request.Urgency is { } level)
        {
            filters.AddRange("--urgency", Wording.Name(level));
        }

        if (request.AddedSince is { } day)
        {
            filters.AddRange("--added-since", day.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture));
        }

        return Shell.Join([.. FixWords([path], request.Only, isRemote), .. filters, .. Assumptions([]), .. Sources()]);
    }

    /// <summary>Rewrites some patterns, once the versions of <paramref name="moved"/> need not be assumed.</summary>
    public string Fix(
        IEnumerable<string> paths,
        IReadOnlyList<string> only,
        bool isRemote,
        IEnumerable<Package> moved
    ) => Shell.Join([.. FixWords(paths, only, isRemote), .. Assumptions(moved), .. Sources()]);

    public string Explain(string id) => Shell.Join([program, "explain", id, .. Sources()]);

    public string Plan(string path, params IEnumerable<Release> targets)
    {
        var to = targets.SelectMany(target => new[] { "--to", PlanWording.AsTarget(target) });
        return Shell.Join([program, "plan", .. PathWords([path]), .. to, .. Assumptions([]), .. Sources()]);
    }

    private static IEnumerable<string> PathWords(IEnumerable<string> paths) =>
        paths.ToList() is ["." or "./"] ? [] : paths.Select(Shell.AsPath);

    private List<string> FixWords(IEnumerable<string> paths, IReadOnlyList<string> only, bool isRemote)
    {
        List<string> words = [program, "audit", .. PathWords(paths), "--fix"];
        if (only.Count > 0)
        {
            words.AddRange("--only", string.Join(',', only));
        }

        if (isRemote)
        {
            words.Add("--allow-remote-fixes");
        }

        return words;
    }

    private IEnumerable<string> Assumptions(IEnumerable<Package> moved) =>
        request
            .Assumed.Where(assumed => !moved.Any(package => package.IsCalled(assumed.Name)))
            .SelectMany(assumed => new[] { "--assume", $"{assumed.Name}@{assumed.Version}" });

    private List<string> Sources()
    {
        var words = request.Feeds.SelectMany(feed => new[] { "--feed", WindowsPaths.Slashed(feed) }).ToList();
        if (request.AllowRepoFeeds)
        {
            words.Add("--allow-repo-feeds");
        }

        if (request.AllowGuideUpdates)
        {
            words.Add("--allow-guide-updates");
        }

        if (request.Offline)
        {
            words.Add("--offline");
        }

        return words;
    }
}
