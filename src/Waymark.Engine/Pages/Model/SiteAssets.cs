using System.Collections.Concurrent;
using System.Text;
using Waymark.Content.Highlighting;
using Waymark.Routing;
using Waymark.Text;

namespace Waymark.Pages;

/// <summary>A file whose URL changes with its content, so that it can be cached for ever.</summary>
internal sealed record Asset(string Path, string Url, byte[] Content)
{
    public Payload Payload { get; } =
        new(Content, MediaTypes.Of(Path)) { CacheControl = "public, max-age=31536000, immutable" };
}

/// <summary>
/// A site's public files: <c>static/</c> as it is, and the fingerprinted ones that templates ask for.
/// </summary>
internal sealed class SiteAssets
{
    /// <summary>Everything that Waymark names itself lies under this site path.</summary>
    public const string Folder = "/_waymark";

    private const int FingerprintLength = 10;

    private readonly DiskFolder _site;
    private readonly SiteUrls _urls;
    private readonly Dictionary<string, Asset> _bundled;
    private readonly Dictionary<string, Lazy<Asset>> _generated;
    private readonly Lazy<string> _version;
    private readonly ConcurrentDictionary<string, Asset> _fingerprinted = new();

    public SiteAssets(
        DiskFolder site,
        IReadOnlyList<string> publicFolders,
        ThemeOverlay overlay,
        SiteUrls urls,
        ComponentLibrary components,
        Highlighter highlighter,
        SecurityPolicy? policy,
        DiagnosticBag diagnostics
    )
    {
        (_site, _urls) = (site, urls);
        Static = publicFolders
            .Prepend("static")
            .SelectMany(
                folder => site.List(folder, diagnostics),
                (folder, file) => KeyValuePair.Create(Composition.Compose(file.Path[folder.Length..]), file)
            )
            .DistinctBy(file => file.Key)
            .ToDictionary();

        // One fingerprint on the folder, not one on each file, keeps relative imports and url()s working untouched.
        var files = overlay
            .List("assets", diagnostics)
            .Select(file =>
                (Name: file.Path["assets/".Length..], Content: file.Folder.ReadBytes(file.File, diagnostics) ?? [])
            )
            .ToList();
        var fingerprint = FingerprintOf(files.Select(file => file.Name + ContentHash.Of(file.Content)));
        _bundled = files.ToDictionary(
            file => file.Name,
            file => Create($"{Folder}/{fingerprint}/{file.Name}", file.Content)
        );

        _version = new(() =>
            FingerprintOf([
                fingerprint,
                ClientScript.Source,
                policy?.Write([], [], forMeta: false),
                .. CodeFiles(overlay).Select(file => ContentHash.Of(file.ReadText(new()) ?? "")),
            ])
        );
        HasComponentStyles = components.Css.Length > 0;
        _generated = new Dictionary<string, Func<string>>
        {
            ["components.css"] = () => components.Css,
            ["code.css"] = () => highlighter.Css,
            ["blocks.css"] = () => ForMarkdown("blocks.css"),
            ["tabs.js"] = () => ForMarkdown("tabs.js"),
            ["waymark.js"] = () => ClientScript.Source,
        }.ToDictionary(
            file => $"{Folder}/{file.Key}",
            file => new Lazy<Asset>(() => Fingerprint($"{Folder}/{file.Key}", Encoding.UTF8.GetBytes(file.Value())))
        );
    }

    /// <summary>The same files at other URLs.</summary>
    public SiteAssets(SiteAssets other, SiteUrls urls)
    {
        Asset Moved(Asset asset) => asset with { Url = urls.File(asset.Path) };

        (_site, _urls, _version) = (other._site, urls, other._version);
        (Static, HasComponentStyles) = (other.Static, other.HasComponentStyles);
        _bundled = other._bundled.ToDictionary(file => file.Key, file => Moved(file.Value));
        _generated = other._generated.ToDictionary(
            file => file.Key,
            file => new Lazy<Asset>(() => Moved(file.Value.Value))
        );
    }

    /// <summary>The files of <c>static/</c>, by site path.</summary>
    public IReadOnlyDictionary<string, SourceFile> Static { get; }

    /// <summary>The files of <c>assets/</c>. They may refer to each other, so a build writes them all.</summary>
    public IEnumerable<Asset> Bundled => _bundled.Values;

    /// <summary>
    /// Changes with the site's templates, styles, scripts and security policy, but not its content. An open page that
    /// meets another version loads afresh.
    /// </summary>
    public string Version => _version.Value;

    public bool HasComponentStyles { get; }

    public Asset ComponentStyles => _generated[$"{Folder}/components.css"].Value;

    public Asset CodeStyles => _generated[$"{Folder}/code.css"].Value;

    public Asset BlockStyles => _generated[$"{Folder}/blocks.css"].Value;

    public Asset TabScript => _generated[$"{Folder}/tabs.js"].Value;

    public Asset Client => _generated[$"{Folder}/waymark.js"].Value;

    /// <summary>The static file that a static host would answer with for a page's path.</summary>
    public SourceFile? StaticPageAt(string path)
    {
        if (Static.Count == 0)
        {
            return null;
        }

        return Static.TryGetValue(path, out var file) || Static.TryGetValue(UrlPaths.Join(path, "index.html"), out file)
            ? file
            : null;
    }

    /// <summary>A file of <c>assets/</c> or <c>static/</c>, by its name within that folder.</summary>
    public Asset Require(string name)
    {
        var path = UrlPaths.Join(Composition.Compose(name));
        return _bundled.GetValueOrDefault(path[1..])
            ?? FromStatic(path)
            ?? throw new TemplateFault(
                $"There is no file \"{name}\" in assets/ or static/, or it is larger than "
                    + $"{TextLimits.FileBytes >> 20} MB.",
                Spelling.Nearest(path[1..], _bundled.Keys.Concat(Static.Keys.Select(key => key[1..]))) is { } nearest
                    ? $"Did you mean \"{nearest}\"?"
                    : "Add the file, or link to it with the `url` filter."
            );
    }

    /// <summary>The asset at a fingerprinted site path, whether or not a page has asked for it yet.</summary>
    public Asset? Find(string path)
    {
        var bundledName = path.StartsWith(Folder + "/", StringComparison.Ordinal)
            ? path.Split('/', 4).ElementAtOrDefault(3)
            : null;
        if (bundledName is not null && _bundled.TryGetValue(bundledName, out var bundled))
        {
            return bundled.Path == path ? bundled : null;
        }

        var extension = Path.GetExtension(path.AsSpan());
        var stem = path.Length - extension.Length - FingerprintLength - 1;
        if (stem < 1 || path[stem] != '.')
        {
            return null;
        }

        var original = string.Concat(path.AsSpan(0, stem), extension);
        var asset = _generated.GetValueOrDefault(original)?.Value ?? FromStatic(original);
        return asset?.Path == path ? asset : null;
    }

    private static string ForMarkdown(string name)
    {
        using var reader = new StreamReader(ThemeOverlay.Theme.Open($"markdown/{name}"));
        return reader.ReadToEnd();
    }

    private static string FingerprintOf(IEnumerable<string?> parts) =>
        ContentHash.Of(string.Concat(parts))[..FingerprintLength];

    private IEnumerable<OverlayFile> CodeFiles(ThemeOverlay overlay) =>
        overlay
            .List("routes", new())
            .Concat(overlay.List("components", new()))
            .Concat(Static.Values.Select(file => new OverlayFile(_site, file)))
            .Where(file => Path.GetExtension(file.Path).ToLowerInvariant() is ".liquid" or ".css" or ".js" or ".mjs")
            .OrderBy(file => file.Path, StringComparer.Ordinal);

    // It stays in its folder, so that its relative references still lead to the other static files.
    private Asset? FromStatic(string path)
    {
        if (_fingerprinted.TryGetValue(path, out var known))
        {
            return known;
        }

        if (!Static.TryGetValue(path, out var file) || !_site.StillContains(file.Path))
        {
            return null;
        }

        return _site.ReadBytes(file, new()) is { } content
            ? _fingerprinted.GetOrAdd(path, Fingerprint(path, content))
            : null;
    }

    private Asset Fingerprint(string path, byte[] content)
    {
        var hash = ContentHash.Of(content)[..FingerprintLength];
        return Create(
            Path.HasExtension(path) ? Path.ChangeExtension(path, hash + Path.GetExtension(path)) : path,
            content
        );
    }

    private Asset Create(string path, byte[] content) => new(path, _urls.File(path), content);
}
