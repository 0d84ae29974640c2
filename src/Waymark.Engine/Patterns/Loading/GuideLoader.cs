using Semver;
using Waymark.Settings;
using Waymark.Text;

namespace Waymark.Patterns.Loading;

/// <summary>Reads a site's guide, reporting every fault and leaving out what cannot be used.</summary>
internal sealed class GuideLoader(
    SourceFolder folder,
    FieldReader config,
    SiteSettings settings,
    DiagnosticBag diagnostics
)
{
    private readonly Vocabulary _categories = new(config, "categories", "category", settings.Languages);
    private readonly Vocabulary _frameworks = new(config, "frameworks", "framework", settings.Languages);
    private readonly PackageList _packages = new(config);

    /// <summary>Unless <paramref name="thorough"/>, regexes go unchecked and all but patterns wait for use.</summary>
    public Guide Load(bool thorough)
    {
        var (patterns, written) = ReadAll("patterns", (fields, id) =>
            ReadPattern(fields, id, thorough ? RuleSource.CheckedSite : RuleSource.Site)
        );
        var patternIds = new PatternIds(patterns, written);
        var mappingReader = new MappingReader(settings.Languages, _categories, _frameworks, patternIds);
        var mappings = new Lazy<IReadOnlyList<Mapping>>(() =>
            mappingReader.Arrange(ReadAll("mappings", mappingReader.Read).Items, diagnostics)
        );
        var loaded = thorough ? mappings.Value : [];
        var releases = new Lazy<IReadOnlyList<ReleaseAdvice>>(() =>
            patterns.Count == 0 ? [] : ReadReleases(patternIds)
        );
        if (thorough)
        {
            _ = releases.Value;
        }

        var packages = _packages.All.ToList();
        var name = config.Text("guide_name")?.Trim() ?? _packages.Default?.Label ?? settings.Title.Default;
        return new()
        {
            Name = name,
            Extension = ReadExtension(_packages.Default?.Name ?? name),
            Languages = settings.Languages,
            Categories = _categories.Terms(
                patterns.Select(pattern => pattern.Category).Concat(loaded.Select(mapping => mapping.Category))
            ),
            Frameworks = _frameworks.Terms(
                patterns
                    .SelectMany(pattern => pattern.Frameworks)
                    .Concat(loaded.SelectMany(mapping => mapping.From, (_, entry) => entry.Framework))
                    .Where(id => id != Guide.AllFrameworks)
            ),
            Packages = packages,
            DefaultPackage = _packages.Default,
            Patterns =
            [
                .. patterns
                    .OrderBy(pattern => packages.IndexOf(pattern.Since.Package))
                    .ThenByDescending(pattern => pattern.Since.Version, SemVersion.PrecedenceComparer)
                    .ThenBy(pattern => pattern.Id, StringComparer.Ordinal),
            ],
            MappingSource = mappings,
            ReleaseSource = releases,
        };
    }

    private List<ReleaseAdvice> ReadReleases(PatternIds patternIds)
    {
        var reader = new MigrationReader(settings.Languages, _packages, patternIds);
        var files = ReadAll("migrations", (fields, _) => reader.Read(fields), MigrationReader.IsMigrationGuide);
        return MigrationReader.Merge(_packages.Releases, files.Items);
    }

    // JSON Feed wants a letter after the underscore and no dots; the name also goes into a tool's name.
    private string ReadExtension(string fallback)
    {
        var given = config.Text("extension")?.Trim();
        var spaced = string.Concat(
            (given ?? fallback).ToLowerInvariant().Select(c => char.IsAsciiLetterOrDigit(c) ? c : ' ')
        );
        var words = spaced.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var extension = string.Concat(string.Join('_', words).SkipWhile(c => !char.IsAsciiLetter(c)).Take(40));
        if (given is not null && !extension.Equals(given.Replace('-', '_'), StringComparison.OrdinalIgnoreCase))
        {
            diagnostics.Error(
                config.LocationOf("extension"),
                $"\"{GuideFields.Shorten(given)}\" cannot name a feed extension.",
                "Use up to 40 ASCII letters, digits and inner underscores, starting with a letter."
            );
        }

        return extension;
    }

    /// <summary>The ids include those of files with faults.</summary>
    private (List<T> Items, IReadOnlyCollection<string> Ids) ReadAll<T>(
        string directory,
        Func<FieldReader, string, T?> read,
        Func<FieldReader, bool>? isWanted = null
    )
        where T : class
    {
        var files = folder
            .List(directory, diagnostics)
            .Where(file => DataParser.FormatOf(file.Path) is not null)
            .ToArray();
        var results = new ReadFile<T>?[files.Length];
        Parallel.For(0, files.Length, index => results[index] = ReadOne(files[index], read, isWanted));

        // Ids become file names in a built site, where some systems ignore case.
        var seen = new Dictionary<string, Location>(StringComparer.OrdinalIgnoreCase);
        var items = new List<T>();
        foreach (var (id, at, item) in results.OfType<ReadFile<T>>())
        {
            if (!seen.TryAdd(id, at))
            {
                diagnostics.Error(
                    at,
                    $"The id \"{id}\" is already used by {seen[id].File}.",
                    "Give one of them another id."
                );
            }
            else if (item is not null)
            {
                items.Add(item);
            }
        }

        return (items, seen.Keys);
    }

    private ReadFile<T>? ReadOne<T>(
        SourceFile file,
        Func<FieldReader, string, T?> read,
        Func<FieldReader, bool>? isWanted
    )
        where T : class
    {
        if (ReadMap(file) is not { } map)
        {
            return new(Path.GetFileNameWithoutExtension(file.Path), new(folder.NameOf(file.Path)), null);
        }

        var fields = new FieldReader(map, diagnostics);
        if (isWanted?.Invoke(fields) == false)
        {
            return null;
        }

        var id = fields.Id(file.Path);
        _ = fields.Value("$schema");
        var item = read(fields, id ?? "");
        fields.RejectUnknownKeys();
        return id is null ? null : new(id, fields.LocationOf("id"), item);
    }

    // Examples are half of a built-in guide, and an audit has no use for them. They are each file's last key.
    private DataMap? ReadMap(SourceFile file)
    {
        if (folder is not EmbeddedFolder || folder.ReadText(file, diagnostics) is not { } text)
        {
            return folder.ReadMap(file, diagnostics);
        }

        var examples = text.IndexOf("\nexamples:\n", StringComparison.Ordinal);
        var head = examples < 0 ? text : text[..(examples + 1)];
        return DataParser.ParseMap(head, DataFormat.Yaml, folder.NameOf(file.Path), diagnostics);
    }

    private PatternExamples ReadExamples(string name)
    {
        var file = folder.List("patterns", diagnostics).First(each => folder.NameOf(each.Path) == name);
        return RuleReader.Examples(new(folder.ReadMap(file, diagnostics)!, diagnostics));
    }

    private Pattern? ReadPattern(FieldReader fields, string id, RuleSource source)
    {
        var title = fields.RequiredLocalized("title", settings.Languages);
        var since = ReadSince(fields);
        var category = _categories.CategoryOf(fields);
        var files = RuleReader.Strings(fields, "files");

        // Every key is read even when a needed one is missing, so that one run reports every fault.
        var pattern = new Pattern
        {
            Id = id,
            Location = fields.Map.Location,
            Title = title ?? LocalizedText.Empty,
            OldForm = fields.Prose("old_form", settings.Languages),
            Keywords = RuleReader.Strings(fields, "keywords"),
            Summary = fields.RequiredLocalized("summary", settings.Languages) ?? LocalizedText.Empty,
            Notes = fields.Prose("notes", settings.Languages),
            Since = since ?? new(new(""), Release.Earliest),
            Requires = ReadRequires(fields),
            Analyzers = RuleReader.Strings(fields, "analyzers"),
            RemovedIn = ReadRelease(fields, "removed_in"),
            Until = ReadRelease(fields, "until"),
            DateAdded = fields.Date("date_added", settings.Dates),
            Category = category ?? "",
            Frameworks = ReadFrameworks(fields),
            Urgency = fields.Choice<Urgency>("urgency") ?? Urgency.Optional,
            SearchSignatures = ReadSignatures(fields),
            Before = fields.Text("before")?.TrimEnd(),
            Replacement = fields.RequiredText("replacement")?.TrimEnd() ?? "",
            ReplacementLanguage = fields.CodeLanguage("replacement_language"),
            ReleaseUrl = fields.Url("release_url") ?? since?.Package.ReleaseUrl(since.Version),
            Docs = fields.Docs(),
            Tools = ReleaseReader.Tools(fields),
            Files = files,
            Detect = fields.Has("detect") ? RuleReader.Rules(fields, "detect", files, source) : null,
            Adopted = RuleReader.Rules(fields, "adopted", files, source),
            ExampleSource =
                folder is EmbeddedFolder
                    ? new(() => ReadExamples(fields.Map.Location.File))
                    : new(RuleReader.Examples(fields)),
        };
        return title is null || since is null || category is null ? null : pattern;
    }

    // In a guide that follows packages a missing `since` is more likely a slip, and would let --fix run anywhere.
    private Release? ReadSince(FieldReader fields)
    {
        if (!fields.Has("since") && !_packages.AreDeclared)
        {
            return Release.Any;
        }

        return fields.RequiredText("since") switch
        {
            null => null,
            var text when Release.MeansAny(text) => Release.Any,
            _ => ReadRelease(fields, "since"),
        };
    }

    private List<Release> ReadRequires(FieldReader fields) =>
        [
            .. fields
                .Names("requires")
                .Select(item => _packages.Resolve(item.Name, item.Location, diagnostics))
                .OfType<Release>()
                .Distinct(),
        ];

    private Release? ReadRelease(FieldReader fields, string key) =>
        fields.Text(key) is { } text ? _packages.Resolve(text, fields.LocationOf(key), diagnostics) : null;

    private List<string> ReadFrameworks(FieldReader fields) =>
        fields
            .Names("frameworks")
            .Select(item =>
                Vocabulary.IsAll(item.Name)
                    ? Guide.AllFrameworks
                    : _frameworks.Resolve(item.Name, item.Location, diagnostics)
            )
            .OfType<string>()
            .Distinct()
            .DefaultIfEmpty(Guide.AllFrameworks)
            .ToList();

    private IReadOnlyList<string> ReadSignatures(FieldReader fields)
    {
        var signatures = fields.Scalars("search_signatures");
        foreach (var signature in signatures.Where(item => item.Text.Contains('\n', StringComparison.Ordinal)))
        {
            diagnostics.Error(
                signature.Location,
                "A search signature has a line break, so grep would take it for two.",
                "Keep it on one line; a `detect` rule can span lines."
            );
        }

        return RuleReader.Strings(fields, "search_signatures");
    }

    /// <summary>A file with faults still has its id, and may have no item.</summary>
    private sealed record ReadFile<T>(string Id, Location At, T? Item)
        where T : class;
}
