using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using Waymark.Content.Markdown;
using Waymark.Routing;
using Waymark.Text;

namespace Waymark.Pages;

/// <summary>Gathers what a page's templates add to its head, and writes the head once they have all run.</summary>
internal sealed partial class DocumentHead(PageView view)
{
    /// <summary>What <c>{{ head }}</c> writes until then. Escaped text can never look like it.</summary>
    public const string Placeholder = "<!--waymark-head-->";

    private readonly List<Asset> _stylesheets = [];
    private readonly List<Asset> _scripts = [];
    private readonly List<Asset> _otherAssets = [];
    private readonly SortedSet<string> _allowedScripts = new(StringComparer.Ordinal);
    private readonly SortedSet<string> _allowedStyles = new(StringComparer.Ordinal);
    private string _layoutHead = "";

    /// <summary>From <c>{% head %}</c> blocks: the page's first, then its layouts' from the inside out.</summary>
    public List<string> Fragments { get; } = [];

    public bool UsesHighlighting { get; set; }

    public bool AllowsScripts => view.Page.Route.Options.Csr != false;

    /// <summary>A nonce must never be sent twice, so a page that a cache may keep gets hashes.</summary>
    public string? Nonce { get; } =
        NeedsNonce(view) ? Convert.ToBase64String(RandomNumberGenerator.GetBytes(18)) : null;

    /// <summary>The response headers that go with the head that was written.</summary>
    public List<(string Name, string Value)> Headers { get; } = [];

    private string NonceAttribute => Nonce is null ? "" : $" nonce=\"{Nonce}\"";

    public void AddStylesheet(Asset asset) => _stylesheets.Add(asset);

    public void AddScript(Asset asset) => _scripts.Add(asset);

    public void AddFilesFor(BodyNeeds needs)
    {
        UsesHighlighting |= needs.HasFlag(BodyNeeds.CodeStyles);
        if (needs.HasFlag(BodyNeeds.BlockStyles))
        {
            AddStylesheet(view.Site.Assets.BlockStyles);
        }

        if (needs.HasFlag(BodyNeeds.TabScript))
        {
            AddScript(view.Site.Assets.TabScript);
        }
    }

    public string UrlOf(Asset asset)
    {
        _otherAssets.Add(asset);
        return asset.Url;
    }

    /// <summary>A script element that the site's policy allows; nothing under <c>csr: false</c>.</summary>
    public string InlineScript(string source) => AllowsScripts ? Inline("script", source, _allowedScripts) : "";

    public string InlineStyle(string source) => Inline("style", source, _allowedStyles);

    /// <summary>
    /// Whether a template has already written an element, such as <c>&lt;title</c> or <c>name="description"</c>.
    /// </summary>
    public bool AlreadyHas(string marker) =>
        _layoutHead.Contains(marker, StringComparison.OrdinalIgnoreCase)
        || Fragments.Exists(fragment => fragment.Contains(marker, StringComparison.OrdinalIgnoreCase));

    /// <summary>
    /// Puts the head into a document: at <c>{{ head }}</c>, or else only what the page cannot do without, before its
    /// end tag.
    /// </summary>
    public string InsertInto(string document, bool withClient)
    {
        var placeholder = document.IndexOf(Placeholder, StringComparison.Ordinal);
        var end = HeadEnd.Match(document);
        var hasPlaceholder = placeholder >= 0;
        var at = (hasPlaceholder, end.Success) switch
        {
            (true, _) => placeholder,
            (false, true) => end.Index,
            (false, false) => DocumentStart.Match(document).Length,
        };
        _layoutHead = document[..Math.Max(at, end.Index)];

        var head = new StringBuilder();
        view.Outputs.WriteHead(view, head, linksOnly: !hasPlaceholder);
        WriteFiles(head, withClient);

        // The page's own title wins over a layout's, as the first in a document does.
        var hasTitle = false;
        foreach (var fragment in Fragments.Distinct())
        {
            head.Append(hasTitle ? Title.Replace(fragment, "") : fragment);
            hasTitle |= Title.IsMatch(fragment);
        }

        WritePolicy(head);
        if (head.Length == 0 && !hasPlaceholder)
        {
            return document;
        }

        var before = document[..at];
        return string.Concat(
            hasTitle ? Title.Replace(before, "") : before,
            head.ToString(),
            document.AsSpan(hasPlaceholder ? at + Placeholder.Length : at)
        );
    }

    [GeneratedRegex(@"</head\s*>|<body[\s>]", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex HeadEnd { get; }

    [GeneratedRegex(
        @"\A\s*(<!doctype[^>]*>\s*)?(<html[^>]*>\s*)?(<meta charset[^>]*>)?",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex DocumentStart { get; }

    [GeneratedRegex(@"<title\b[^>]*>[^<]*</title\s*>", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Title { get; }

    [GeneratedRegex(
        """(?<=url\(\s*["']?)(?![a-z]+:|[/#"'])[^)"']+""",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex RelativeCssUrl { get; }

    private static bool NeedsNonce(PageView view) =>
        view.Site.Sources.Policy is { Mode: PolicyMode.Auto }
        && view.Request is { IsExport: false } request
        && !SharedCaching.MayKeep(request);

    private static string HashOf(string source) =>
        Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(source)));

    private static string CssToInline(Asset style)
    {
        var css = TextDecoder.Decode(style.Content).Text;
        return RelativeCssUrl
            .Replace(css, url => UrlPaths.Resolve(style.Url, url.Value))
            .Replace("</", "<\\/", StringComparison.Ordinal);
    }

    private static string TypeOf(Asset asset) =>
        Path.GetExtension(asset.Path).ToLowerInvariant() switch
        {
            ".css" => "css",
            ".js" or ".mjs" => "js",
            ".woff2" or ".woff" or ".ttf" or ".otf" => "font",
            _ => asset.Payload.ContentType.StartsWith("image/", StringComparison.Ordinal) ? "image" : "asset",
        };

    private string Inline(string element, string source, SortedSet<string> allowed)
    {
        if (view.Site.Sources.Policy is not null)
        {
            allowed.Add(Nonce is null ? $"'sha256-{HashOf(source)}'" : $"'nonce-{Nonce}'");
        }

        return $"<{element}{NonceAttribute}>{source}</{element}>";
    }

    // The outermost layout's come first.
    private List<Asset> Styles()
    {
        var assets = view.Site.Assets;
        var styles = _stylesheets.Distinct().Reverse().ToList();

        // A streamed part may hold code, and comes too late to ask for its styles.
        if (UsesHighlighting || view.Parts?.Count > 0)
        {
            styles.Insert(0, assets.CodeStyles);
        }

        if (assets.HasComponentStyles)
        {
            styles.Add(assets.ComponentStyles);
        }

        return styles;
    }

    private List<Asset> Scripts(bool withClient)
    {
        var scripts = _scripts.Distinct().Reverse();
        return withClient ? [view.Site.Assets.Client, .. scripts] : [.. scripts];
    }

    private void WriteFiles(StringBuilder head, bool withClient)
    {
        var styles = Styles();
        var scripts = AllowsScripts ? Scripts(withClient) : [];
        if (view.Page.Route.Options.InlineCss == true && styles.Count > 0)
        {
            var css = string.Join('\n', styles.Select(CssToInline)).ReplaceLineEndings("\n");
            head.Append(InlineStyle(css)).Append('\n');
            styles.Clear();
        }

        foreach (var style in styles)
        {
            head.Append(CultureInfo.InvariantCulture, $"<link rel=\"stylesheet\" href=\"{style.Url}\">\n");
        }

        if (withClient)
        {
            head.Append(ClientScript.StateElement(view));
        }

        foreach (var script in scripts)
        {
            head.Append(
                CultureInfo.InvariantCulture,
                $"<script type=\"module\" src=\"{script.Url}\"{NonceAttribute}></script>\n"
            );
        }

        WritePreloads(head, styles.Concat(scripts).Concat(_otherAssets).Distinct());
    }

    // Styles and scripts are in the head already, so only a header can announce them sooner. Other files need an
    // element, which also works on a static host.
    private void WritePreloads(StringBuilder head, IEnumerable<Asset> assets)
    {
        var filter = view.Request?.Options?.Preload ?? (candidate => candidate.Type is "js" or "css");
        var links = new List<string>();
        foreach (var candidate in assets.Select(asset => new PreloadCandidate(asset.Url, TypeOf(asset))).Where(filter))
        {
            if (candidate.Type == "js")
            {
                links.Add($"<{candidate.Url}>; rel=\"modulepreload\"");
                continue;
            }

            var kind = candidate.Type switch
            {
                "css" => "style",
                "font" or "image" => candidate.Type,
                _ => "fetch",
            };
            var needsCors = kind is "font" or "fetch";
            links.Add($"<{candidate.Url}>; rel=\"preload\"; as=\"{kind}\"{(needsCors ? "; crossorigin" : "")}");
            if (candidate.Type != "css")
            {
                var cors = needsCors ? " crossorigin" : "";
                head.Append(
                    CultureInfo.InvariantCulture,
                    $"<link rel=\"preload\" href=\"{candidate.Url}\" as=\"{kind}\"{cors}>\n"
                );
            }
        }

        if (links.Count > 0 && view.Request is not null)
        {
            Headers.Add(("Link", string.Join(", ", links)));
        }
    }

    private void WritePolicy(StringBuilder head)
    {
        if (view.Site.Sources.Policy is not { } policy)
        {
            return;
        }

        if (Nonce is not null)
        {
            _allowedScripts.Add($"'nonce-{Nonce}'");
            _allowedStyles.Add($"'nonce-{Nonce}'");
        }

        // A static host sends no header of ours, so a page that could be exported carries its policy itself.
        Headers.Add((policy.HeaderName, policy.Write(_allowedScripts, _allowedStyles, forMeta: false)));
        if (Nonce is null && !policy.IsReportOnly)
        {
            var content = HtmlText.Escape(policy.Write(_allowedScripts, _allowedStyles, forMeta: true));
            head.Insert(0, $"<meta http-equiv=\"content-security-policy\" content=\"{content}\">\n");
        }
    }
}
