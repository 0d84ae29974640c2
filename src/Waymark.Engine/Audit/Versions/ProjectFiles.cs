using System.Collections.Concurrent;
using System.IO.Enumeration;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using Semver;
using Waymark.Audit.Walking;
using Waymark.Text;

namespace Waymark.Audit.Versions;

/// <summary>
/// Finds and reads a project's own files. One that cannot be used gets a warning, and counts as absent.
/// </summary>
internal sealed partial class ProjectFiles(string root, string? confinedTo, DiagnosticBag diagnostics)
{
    private const string GoingOn = "Versions are taken from the other files, or are unknown.";

    private readonly string _root = Path.TrimEndingDirectorySeparator(Path.GetFullPath(root));
    private readonly string _realRoot = RealPaths.Resolve(root);
    private readonly string? _limit = confinedTo is null ? null : RealPaths.Resolve(confinedTo);
    private readonly ConcurrentDictionary<string, string[]> _listings = new();
    private readonly ConcurrentDictionary<string, string[]> _ancestors = new();
    private readonly ConcurrentDictionary<(string, Type), Lazy<object?>> _parsed = new();

    /// <summary>The folders that have been listed and the files that have been read so far.</summary>
    public IEnumerable<string> Consulted => _listings.Keys.Concat(_parsed.Keys.Select(key => key.Item1));

    public static string Relative(string from, string path) =>
        Path.GetRelativePath(from, path).Replace(Path.DirectorySeparatorChar, '/');

    public static DataMap ParseMap(string text, DataFormat format, string name, int firstLine = 1)
    {
        var faults = new DiagnosticBag();
        return DataParser.ParseMap(text, format, name, faults, firstLine)
            ?? throw new DiagnosticException(faults.Items[0]);
    }

    public string Normalize(string directory) => Path.TrimEndingDirectorySeparator(Path.GetFullPath(directory, _root));

    public string NameInRepo(string path) => Relative(_root, path);

    public PackageUse Use(UseKind kind, string manifest) => new(kind, Manifest: NameInRepo(manifest));

    /// <summary>A known version, or an unknown one if it is null.</summary>
    public PackageUse Use(SemVersion? version, string manifest, string source) =>
        new(version is null ? UseKind.Unknown : UseKind.Known, version, NameInRepo(manifest), NameInRepo(source));

    public void Warn(string path, string cause, string remedy) => diagnostics.Warning(new(NameOf(path)), cause, remedy);

    public void WarnOfStaleLock(string path, string name, string locked, Setting asked) =>
        Warn(
            path,
            $"This lock file is out of date: it has {name} {locked}, "
                + $"but {Path.GetFileName(asked.File)} now asks for {asked.Value}.",
            "It is passed over for that package. Install again to update it."
        );

    /// <summary>The manifests of each folder that has any, from a folder upwards.</summary>
    public IEnumerable<List<string>> NearestManifests(string directory, Func<string, bool> isManifest) =>
        Upwards(directory)
            .Select(folder => In(folder).Where(path => isManifest(Path.GetFileName(path))).ToList())
            .Where(paths => paths.Count > 0);

    /// <summary>A folder and those above it, up to an installed package or the top of the git repository.</summary>
    public IReadOnlyList<string> Upwards(string directory) => _ancestors.GetOrAdd(directory, Climb);

    /// <summary>The paths of a folder's files, in order.</summary>
    public string[] In(string directory) => _listings.GetOrAdd(directory, List);

    /// <summary>
    /// A folder's file of that name, in any case: a repo from Windows or macOS may spell it either way.
    /// </summary>
    public string? Find(string directory, string name) =>
        In(directory)
            .Where(path => Path.GetFileName(path.AsSpan()).Equals(name, StringComparison.OrdinalIgnoreCase))
            .MinBy(path => !path.EndsWith(name, StringComparison.Ordinal));

    /// <summary>The first of these names that a folder has.</summary>
    public string? FindAny(string directory, IEnumerable<string> names) =>
        names.Select(name => Find(directory, name)).FirstOrDefault(path => path is not null);

    public string? FindUpwards(string directory, params string[] names) =>
        Upwards(directory).Select(folder => FindAny(folder, names)).FirstOrDefault(path => path is not null);

    /// <summary>The file at a path whose folders may also be spelled in another case.</summary>
    public string? FindPath(string path) => FolderOf(path) is { } folder ? Find(folder, Path.GetFileName(path)) : null;

    /// <summary>The file that a path in another file leads to, if it lies in the same repository.</summary>
    public string? Beside(string file, string relative)
    {
        var folder = Path.GetDirectoryName(file)!;
        var path = Path.GetFullPath(relative.Replace('\\', '/').Replace('\0', ' '), folder);
        return Upwards(folder) is [.., var top] && RealPaths.IsWithin(path, top) ? FindPath(path) : null;
    }

    /// <summary>The same as <see cref="FindPath"/>, for a last name that may have <c>*</c> and <c>?</c>.</summary>
    public IEnumerable<string> Matching(string path)
    {
        var name = Path.GetFileName(path);
        if (!name.AsSpan().ContainsAny('*', '?'))
        {
            return FindPath(path) is { } found ? [found] : [];
        }

        var neighbours = FolderOf(path) is { } folder ? In(folder) : [];
        return neighbours.Where(file => FileSystemName.MatchesSimpleExpression(name, Path.GetFileName(file)));
    }

    public DataMap? ReadMap(string? path, DataFormat format, string? within = null) =>
        Read(
            path,
            (text, name) => ParseMap(format == DataFormat.Yaml ? WithPlainSpaces(text, name) : text, format, name),
            within
        );

    public string? ReadText(string? path) => Read(path, (text, _) => text);

    public XElement? ReadXml(string? path) => Read(path, ParseXml);

    /// <summary>
    /// Parses a file's text and name, once. A link must stay in the repo, or in <paramref name="within"/>, which
    /// defaults to the file's folder.
    /// </summary>
    public T? Read<T>(string? path, Func<string, string, T> parse, string? within = null)
        where T : class
    {
        if (path is null)
        {
            return null;
        }

        var parsed = _parsed.GetOrAdd((path, typeof(T)), _ => new(() => Load(path, parse, within)));
        return (T?)parsed.Value;
    }

    [GeneratedRegex(@"^(?> *)(?:-|[^\s#:]+:)?(?> *)[\u00A0\u202F\u3000]", RegexOptions.Multiline)]
    private static partial Regex OddSpace { get; }

    private static string[] List(string directory)
    {
        try
        {
            var options = new EnumerationOptions { AttributesToSkip = 0 };
            return [.. Directory.EnumerateFiles(directory, "*", options).Order(StringComparer.Ordinal)];
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return [];
        }
    }

    private static string? FolderOf(string path)
    {
        var folder = Path.GetDirectoryName(path);
        if (folder is null || Directory.Exists(folder))
        {
            return folder;
        }

        var name = Path.GetFileName(folder);
        return FolderOf(folder) is { } parent
            ? Directory
                .EnumerateDirectories(parent, "*", new EnumerationOptions { AttributesToSkip = 0 })
                .Where(each => Path.GetFileName(each).Equals(name, StringComparison.OrdinalIgnoreCase))
                .Min(StringComparer.Ordinal)
            : null;
    }

    private static XElement ParseXml(string text, string name)
    {
        var settings = new XmlReaderSettings { DtdProcessing = DtdProcessing.Prohibit };
        try
        {
            using (var scan = XmlReader.Create(new StringReader(text), settings))
            {
                while (scan.Read())
                {
                    DataParser.CheckDepth(scan.Depth, new(name));
                }
            }

            using var reader = XmlReader.Create(new StringReader(text), settings);
            return XElement.Load(reader);
        }
        catch (XmlException fault)
        {
            throw new DiagnosticException(
                new Location(name, fault.LineNumber, fault.LinePosition),
                $"This is not valid XML: {fault.Message.Split(" Line ")[0]}"
            );
        }
    }

    private static string TextOf(string path, string name)
    {
        var length = new FileInfo(path).Length;
        if (length > TextLimits.FileBytes)
        {
            throw new DiagnosticException(
                new Location(name),
                $"The file is larger than {TextLimits.FileBytes >> 20} MB, "
                    + "which is the limit for a manifest or lock file."
            );
        }

        // A pipe has no length, and opening one could block for ever.
        var bytes = length == 0 ? [] : BusyFiles.Read(path);

        // Names and versions are ASCII, so any guess at an encoding will do.
        var text = SourceReader.NormaliseLineEnds(TextDecoder.Decode(bytes).Text);
        var conflict = text.IndexOf("\n<<<<<<< ", StringComparison.Ordinal);
        if (conflict >= 0)
        {
            var line = text.AsSpan(0, conflict).Count('\n') + 2;
            throw new DiagnosticException(new Location(name, line), "The file has an unresolved merge conflict.");
        }

        if (string.IsNullOrWhiteSpace(text) && !MayBeEmpty(name))
        {
            throw new DiagnosticException(new Location(name), "The file is empty.");
        }

        return text;
    }

    // Such a file may only mark a project's root, or have nothing to list yet.
    private static bool MayBeEmpty(string path) =>
        Path.GetFileName(path).ToLowerInvariant() is "yarn.lock" or "pnpm-workspace.yaml" or ['.', ..]
        || Path.GetExtension(path) is ".txt" or ".cfg" or ".gradle" or ".kts" or ".properties";

    // Text that is pasted from a web page brings these, and YAML then reads a key and its value as one word.
    private string WithPlainSpaces(string yaml, string name)
    {
        if (OddSpace.Match(yaml) is not { Success: true, Index: var index })
        {
            return yaml;
        }

        diagnostics.Warning(
            new(name, yaml.AsSpan(0, index).Count('\n') + 1),
            "This line has a no-break space where YAML needs an ordinary one. It is read as one.",
            "Replace it: the package manager may misread the file."
        );
        return yaml.Replace('\u00A0', ' ').Replace('\u202F', ' ').Replace('\u3000', ' ');
    }

    private string[] Climb(string directory)
    {
        if (!IsAllowed(directory) || Path.GetFileName(directory) == "node_modules")
        {
            return [];
        }

        var isTop = RealPaths.IsWithin(_root, directory) && Path.Exists(Path.Join(directory, ".git"));
        return !isTop && Path.GetDirectoryName(directory) is { } parent ? [directory, .. Upwards(parent)] : [directory];
    }

    private bool IsAllowed(string path) => _limit is null || RealPaths.IsWithin(RealPaths.Resolve(path), _limit);

    private string NameOf(string path) => Path.Join(root is "." or "./" ? "" : root, NameInRepo(path));

    private T? Load<T>(string path, Func<string, string, T> parse, string? within)
        where T : class
    {
        var (name, real) = (NameOf(path), RealPaths.Resolve(path));
        try
        {
            var home = RealPaths.Resolve(within ?? Path.GetDirectoryName(path)!);
            var staysInside = RealPaths.IsWithin(real, _realRoot) || RealPaths.IsWithin(real, home);
            return staysInside && IsAllowed(real) ? parse(TextOf(real, name), name) : null;
        }
        catch (DiagnosticException fault)
        {
            diagnostics.Warning(fault.Diagnostic.Location, fault.Diagnostic.Cause, GoingOn);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            diagnostics.Warning(new(name), $"The file cannot be read: {fault.Message}", GoingOn);
        }

        return null;
    }
}
