using System.Text;
using System.Text.RegularExpressions;
using Waymark.Patterns;
using Waymark.Settings;
using Waymark.Text;

namespace Waymark.Drafting;

/// <summary>The guide that a draft adds to. No file of the maintainer's is ever replaced.</summary>
internal sealed partial class GuideFolder
{
    private const int LongestId = 90;

    private readonly string _root;
    private readonly PackageApi _api;
    private readonly Guide _guide = Guide.Empty;
    private readonly SortedDictionary<string, string> _newFiles = new(StringComparer.Ordinal);
    private readonly HashSet<string> _ids = new(StringComparer.OrdinalIgnoreCase);
    private readonly Ledger _drafted;
    private readonly ILookup<(string?, string?), Pattern> _byRule;

    /// <exception cref="DiagnosticException">The folder's guide has faults, or lacks the package.</exception>
    public GuideFolder(string root, PackageApi api)
    {
        _root = root;
        _api = api;
        PackageName = api.Name;
        if (File.Exists(root))
        {
            throw new DiagnosticException(new Location(root), "This is a file, not a folder.", "Choose another --out.");
        }

        var names = Directory.Exists(root) ? new DirectoryInfo(root).GetFiles().Select(file => file.Name).ToList() : [];
        if (Directory.Exists(root))
        {
            _guide = OpenGuide();
        }

        if (names.Exists(SiteSettings.IsFileName))
        {
            PackageName = NameInGuide();
            Category = _guide.Categories is [var first, ..] ? first.Id : null;
        }
        else
        {
            _newFiles[SiteSettings.FileName] = Settings();
        }

        _drafted = new(root);
        _ids.UnionWith(_guide.Patterns.Select(pattern => pattern.Id));
        _byRule = _guide
            .Patterns.SelectMany(pattern => pattern.Rules, (pattern, rule) => (Pattern: pattern, Rule: rule))
            .ToLookup(each => (each.Rule.From, each.Rule.Code ?? each.Rule.Regex), each => each.Pattern);
    }

    /// <summary>What the guide's patterns call the package.</summary>
    public string PackageName { get; }

    public string? Category { get; }

    [GeneratedRegex(@"(?<=[\p{Ll}\d])(?=\p{Lu})|[^\p{L}\d]+")]
    private static partial Regex BetweenWords { get; }

    public static string FileOf(string id) => $"patterns/{id}.yaml";

    public bool WasDrafted(Export export) => _drafted.Has(_api, export);

    /// <summary>A pattern of the guide that looks for the same thing as a rule.</summary>
    public Pattern? PatternWith(DetectRule rule) => _byRule[(rule.From, rule.Code ?? rule.Regex)].FirstOrDefault();

    public string NewId(Export export)
    {
        var words = BetweenWords.Split($"{export.Module} {export.Name}").Where(word => word.Length > 0);
        var stem = string.Concat(string.Join('-', words).ToLowerInvariant().TakeLast(LongestId)).Trim('-');
        stem = stem.Length == 0 ? "export" : stem;
        stem = WindowsPaths.FaultOf(stem) is null ? stem : $"{stem}-export";
        var id = stem;
        for (var number = 2; !_ids.Add(id) || Path.Exists(Path.Join(_root, FileOf(id))); number++)
        {
            id = $"{stem}-{number}";
        }

        return id;
    }

    public void Add(Export export, string id, string yaml)
    {
        _newFiles[FileOf(id)] = yaml;
        _drafted.Add(_api, export);
    }

    // The ledger goes last: after a crash, the patterns that were written are known by their rules.
    public void Save()
    {
        foreach (var (path, text) in _newFiles.Reverse())
        {
            AtomicFile.Write(Path.Join(_root, path), Encoding.UTF8.GetBytes(text), durable: false);
        }

        if (_newFiles.Count > 0)
        {
            _drafted.Save();
        }
    }

    private Guide OpenGuide()
    {
        var faults = new DiagnosticBag();
        var guide = Guide.Open(new DiskFolder(_root), faults);
        return faults.Items.FirstOrDefault(fault => fault.Severity == Severity.Error) is { } error
            ? throw new DiagnosticException(error with { Cause = $"{error.Cause} Nothing was drafted." })
            : guide;
    }

    private string NameInGuide()
    {
        if (_guide.FindPackage(_api.Name) is { } package)
        {
            return package.Name;
        }

        throw new DiagnosticException(
            new Location(Path.Join(_root, SiteSettings.FileName)),
            $"This guide does not follow {_api.Name}, so nothing was drafted.",
            $"Add {PackageEntry()} to its `packages`, or choose another --out."
        );
    }

    private string PackageEntry() =>
        $"{{name: {PatternWriter.Quote(_api.Name)}, ecosystem: {_api.Ecosystem.ToString().ToLowerInvariant()}}}";

    private string Settings() =>
        $"""
            title: {PatternWriter.Quote($"Upgrading {_api.Name}")}
            description: {PatternWriter.Quote($"What changed in {_api.Name}, with a feed that audits your code.")}

            # Where the guide will be published. The feed's ids and links need it.
            # origin: https://example.org

            packages:
              - {PackageEntry()}

            """;
}
