using System.Buffers;
using System.Text.Json;
using Waymark.Audit.Reports;
using Waymark.Audit.Versions;
using Waymark.Audit.Walking;
using Waymark.Text;

namespace Waymark.Audit;

/// <summary>
/// The findings that a team has accepted for now. One is known by its file, pattern and text, so it stays known when
/// its line moves.
/// </summary>
internal sealed class Baseline
{
    public const string Kind = "waymark-baseline";
    private const int Version = 1;
    private const string WriteAgain = "Write it again with --write-baseline.";

    private readonly string _folder;
    private readonly List<Repo> _repos;

    private Baseline(string folder, List<Repo> repos) => (_folder, _repos) = (folder, repos);

    public static Baseline Read(string path)
    {
        var file = new FileInfo(RealPaths.Resolve(path));
        if (!file.Exists)
        {
            throw Fault(
                path,
                "There is no such baseline file.",
                $"Make one with `waymark audit --write-baseline {path}`."
            );
        }

        if (file.Length > AuditLimits.BaselineBytes)
        {
            var cause = $"The baseline is larger than {AuditLimits.BaselineBytes >> 20} MB, which is the limit.";
            throw Fault(path, cause, "Keep one for each repo.");
        }

        try
        {
            return new(file.DirectoryName!, Parse(TextOf(file), path));
        }
        catch (JsonException fault)
        {
            var line = (int)(fault.LineNumber ?? 0) + 1;
            throw new DiagnosticException(new Location(path, line), "The baseline is not valid JSON.", WriteAgain);
        }
        catch (Exception fault)
            when (fault is KeyNotFoundException or InvalidOperationException or FormatException or OverflowException)
        {
            throw Fault(path, "This is not a Waymark baseline, or it is damaged.", WriteAgain);
        }
    }

    public static void Write(string path, IReadOnlyList<RepoReport> reports)
    {
        var file = new FileInfo(RealPaths.Resolve(path));
        if (!MayReplace(file))
        {
            throw Fault(
                path,
                "This is not a baseline, so it was left as it is.",
                "Choose another name, or delete it first."
            );
        }

        var buffer = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(buffer, JsonReport.Options))
        {
            json.WriteStartObject();
            json.WriteString("kind", Kind);
            json.WriteNumber("version", Version);
            json.WriteObjects("repos", reports, report => WriteRepo(json, report));
            json.WriteEndObject();
        }

        buffer.Write("\n"u8);
        AtomicFile.Write(file.FullName, buffer.WrittenSpan);
    }

    /// <summary>Leaves out the accepted findings.</summary>
    public List<RepoReport> Apply(IReadOnlyList<RepoReport> reports, DiagnosticBag diagnostics) =>
        [.. reports.Select(report => Apply(report, isAlone: reports.Count == 1, diagnostics))];

    /// <summary>The accepted findings, with files named from the target. Null if the baseline is not for it.</summary>
    public List<FileCounts>? AcceptedIn(AuditTarget target, bool isAlone)
    {
        var readings = Readings(target, isAlone);
        return readings.Count == 1
            ? readings[0]
            : readings.MaxBy(files => files.Count(file => File.Exists(Path.Join(target.Root, file.File))));
    }

    private static DiagnosticException Fault(string path, string cause, string remedy) =>
        new(new Location(path), cause, remedy);

    private static bool MayReplace(FileInfo file)
    {
        if (!file.Exists || file.Length == 0)
        {
            return !Directory.Exists(file.FullName);
        }

        return file.Length <= AuditLimits.BaselineBytes
            && TextOf(file).Contains($"\"{Kind}\"", StringComparison.Ordinal);
    }

    private static void WriteRepo(Utf8JsonWriter json, RepoReport report)
    {
        var entries = FileCounts
            .Of(report)
            .SelectMany(
                file => file.Counts.OrderBy(entry => $"{entry.Key.Pattern}\0{entry.Key.Hash}", StringComparer.Ordinal),
                (file, entry) => (file.File, entry.Key, Count: entry.Value)
            );
        json.WriteString("path", NameOf(report.Target));
        json.WriteObjects("findings", entries, entry =>
        {
            json.WriteString("file", entry.File);
            json.WriteString("pattern", entry.Key.Pattern);
            json.WriteString("hash", entry.Key.Hash);
            json.WriteNumber("count", entry.Count);
        });
    }

    private static List<Repo> Parse(string text, string path)
    {
        var forgiving = new JsonDocumentOptions
        {
            AllowTrailingCommas = true,
            CommentHandling = JsonCommentHandling.Skip,
        };
        using var document = JsonDocument.Parse(text, forgiving);
        var root = document.RootElement;
        if (!root.GetProperty("kind").ValueEquals(Kind))
        {
            throw new FormatException();
        }

        var version = root.GetProperty("version").GetInt32();
        if (version != Version)
        {
            throw Fault(
                path,
                $"This baseline has version {version}, and this Waymark reads version {Version}.",
                "Update Waymark, or write it again with --write-baseline."
            );
        }

        return [.. root.GetProperty("repos").EnumerateArray().Select(ParseRepo)];
    }

    private static Repo ParseRepo(JsonElement repo)
    {
        var path = Text(repo, "path");
        var files = repo.GetProperty("findings")
            .EnumerateArray()
            .GroupBy(entry => Composition.Compose(Text(entry, "file")));
        return new(path, [.. files.Select(entries => new FileCounts(entries.Key, Count(entries)))]);

        static Dictionary<FindingKey, int> Count(IEnumerable<JsonElement> entries) =>
            entries
                .GroupBy(entry => new FindingKey(Text(entry, "pattern"), Text(entry, "hash")))
                .ToDictionary(same => same.Key, same => same.Sum(entry => entry.GetProperty("count").GetInt32()));

        static string Text(JsonElement element, string name) =>
            element.GetProperty(name).GetString() is { } text && !text.Contains('\0', StringComparison.Ordinal)
                ? text
                : throw new FormatException();
    }

    private static string TextOf(FileInfo file) =>
        TextDecoder.Decode(file.Length == 0 ? [] : File.ReadAllBytes(file.FullName)).Text;

    private static string NameOf(AuditTarget target) =>
        ProjectFiles.Relative(".", Path.TrimEndingDirectorySeparator(target.Path));

    private RepoReport Apply(RepoReport report, bool isAlone, DiagnosticBag diagnostics)
    {
        if (AcceptedIn(report.Target, isAlone) is { } accepted)
        {
            return new AcceptedFindings(report, accepted).Subtract();
        }

        diagnostics.Warning(
            new(report.Target.Path),
            "The baseline does not have this path, so all its findings are new.",
            "Give the paths as they were given to --write-baseline."
        );
        return report;
    }

    /// <summary>
    /// The accepted files as named from the target. The baseline's paths start at the folder that it was written
    /// from, which may be this one, its own or the work tree's top; the reading whose files exist is the right one.
    /// </summary>
    private List<List<FileCounts>> Readings(AuditTarget target, bool isAlone)
    {
        var top = Path.GetFullPath(
            string.Concat(Enumerable.Repeat("../", target.Scope.Prefix.Count('/'))) + ".",
            target.Root
        );
        string[] starts = [RealPaths.Resolve("."), _folder, Path.TrimEndingDirectorySeparator(top)];
        var readings = starts.Distinct().Select(start => ReadFrom(start, target)).OfType<List<FileCounts>>().ToList();

        // A baseline of one repo fits an audit of one, wherever it is checked out.
        if (isAlone && _repos is [var only])
        {
            readings.Add(only.Files);
        }

        return readings;
    }

    /// <summary>Null if none of the baseline's paths then holds the target, or lies in it.</summary>
    private List<FileCounts>? ReadFrom(string start, AuditTarget target)
    {
        List<FileCounts>? files = null;
        foreach (var repo in _repos)
        {
            var place = RealPaths.Resolve(Path.Combine(start, repo.Path));
            var folder = File.Exists(place) ? Path.GetDirectoryName(place)! : place;
            if (RealPaths.IsWithin(target.Root, folder) || RealPaths.IsWithin(folder, target.Root))
            {
                files ??= [];
                files.AddRange(
                    repo.Files.Select(file => file with { File = FromTarget(Path.Join(folder, file.File)) })
                );
            }
        }

        return files;

        string FromTarget(string path) => Composition.Compose(ProjectFiles.Relative(target.Root, path));
    }

    private sealed record Repo(string Path, List<FileCounts> Files);
}
