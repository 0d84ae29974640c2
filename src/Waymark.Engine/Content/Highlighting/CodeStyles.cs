using System.Collections.Concurrent;
using System.Globalization;
using System.Text;

namespace Waymark.Content.Highlighting;

/// <summary>
/// The classes that tokens get, and the stylesheet behind them. <c>l3 d5</c> is the light theme's third colour and the
/// dark theme's fifth; each only sets a variable, and a single rule picks which variable shows.
/// </summary>
internal sealed class CodeStyles(CodeTheme light, CodeTheme dark)
{
    private const int MostRemembered = 50_000;

    private const string Layout =
        ".code-block{color:var(--code-fg);background:var(--code-bg)}"
        + ":where(figure.code-block){margin-inline:0}"
        + ".code-block pre{margin:0;padding-inline:0;overflow-x:auto}"
        + ".code-block pre>code{display:block;box-sizing:border-box;width:max-content;min-width:100%;"
        + "padding:0 var(--code-pad,1em)}"
        + ".code-block .marked{display:inline-block;box-sizing:content-box;min-width:100%;min-height:1lh;"
        + "vertical-align:top;margin:0 calc(-1*var(--code-pad,1em));"
        + "padding:0 var(--code-pad,1em);background:var(--code-mark);box-shadow:inset 3px 0 var(--code-dim)}"
        + ".code-block .added{--code-mark:#2ea04322;--code-dim:#2ea043}"
        + ".code-block :is(.removed,.error){--code-mark:#f8514922;--code-dim:#f85149}"
        + ".code-block .warning{--code-mark:#d2992222;--code-dim:#d29922}"
        + ".code-block :is(.added,.removed){position:relative}"
        + ".code-block :is(.added,.removed)::after{content:'+';position:absolute;left:.35em;top:0}"
        + ".code-block .removed::after{content:'-'}"
        + ".code-block :is(ins,del){text-decoration:none}"
        + ".code-block .word{padding:0;border-radius:.2em;color:inherit;background:var(--code-mark)}"
        + ".code-block ins.word{background:#2ea04333}"
        + ".code-block del.word{background:#f8514933;text-decoration:line-through}"
        + "@media screen and (hover:hover){.code-block:not(:hover,:focus-within) .unfocused{filter:blur(.09em)}}"
        + "@media not all and (hover:hover){.code-block .focused{font-weight:700}}"
        + ".code-block .line-numbers{counter-reset:line}"
        + ".code-block .line-numbers .line::before{counter-increment:line;content:counter(line);display:inline-block;"
        + "min-width:3ch;margin-right:2ch;text-align:right;color:var(--code-dim)}";

    private static readonly FontRule[] Fonts =
    [
        new(FontStyles.Italic, 'i', "s", "font-style", "italic"),
        new(FontStyles.Bold, 'b', "w", "font-weight", "700"),
        new(FontStyles.Underline, 'u', "t", "text-decoration", "underline"),
    ];

    private readonly ConcurrentDictionary<List<string>, string> _classesByScopes = new(new SameScopes());

    /// <summary>The class attribute for text inside these scopes; empty for plain text.</summary>
    public string ClassesOf(List<string> scopes)
    {
        if (_classesByScopes.TryGetValue(scopes, out var classes))
        {
            return classes;
        }

        // Deeply nested code can make any number of different stacks.
        if (_classesByScopes.Count > MostRemembered)
        {
            _classesByScopes.Clear();
        }

        var darkClasses = ReferenceEquals(light, dark) ? [] : ClassesIn(dark, 'd', scopes);
        classes = string.Join(' ', ClassesIn(light, 'l', scopes).Concat(darkClasses));
        _classesByScopes[[.. scopes]] = classes;
        return classes;
    }

    public string Css(bool withTokens)
    {
        var css = new StringBuilder(Layout).Append(Choose("", light, 'l', withTokens));
        if (!ReferenceEquals(light, dark))
        {
            css.Append("@media (prefers-color-scheme:dark){")
                .Append(Choose(":root:not([data-theme=light]) ", dark, 'd', withTokens))
                .Append('}')
                .Append(Choose(":root[data-theme=dark] ", dark, 'd', withTokens))
                .Append(withTokens ? Palette(dark, 'd') : "");
        }

        return css.Append(withTokens ? Palette(light, 'l') : "").Append('\n').ToString();
    }

    private static IEnumerable<string> ClassesIn(CodeTheme theme, char prefix, List<string> scopes)
    {
        var (color, font) = theme.StyleOf(scopes);
        var colors = theme
            .Palette.Index()
            .Where(known => known.Item == color)
            .Select(known => string.Create(CultureInfo.InvariantCulture, $"{prefix}{known.Index + 1}"));
        return colors.Concat(Fonts.Where(known => font.HasFlag(known.Font)).Select(known => $"{prefix}{known.Class}"));
    }

    private static string Choose(string within, CodeTheme theme, char prefix, bool withTokens)
    {
        var block =
            $"{within}.code-block{{--code-fg:{theme.Foreground};--code-bg:{theme.Background};"
            + $"--code-mark:{theme.Mark};--code-dim:{theme.Dim}}}";
        var fonts = string.Concat(Fonts.Select(font => $";{font.Property}:var(--{prefix}{font.Variable})"));
        return withTokens ? $"{block}{within}.code-block .line span{{color:var(--{prefix}c){fonts}}}" : block;
    }

    private static string Palette(CodeTheme theme, char prefix)
    {
        var colors = theme.Palette.Select((color, index) => $".line .{prefix}{index + 1}{{--{prefix}c:{color}}}");
        var fonts = Fonts.Select(font => $".line .{prefix}{font.Class}{{--{prefix}{font.Variable}:{font.Value}}}");
        return string.Concat(colors.Concat(fonts));
    }

    private sealed record FontRule(FontStyles Font, char Class, string Variable, string Property, string Value);

    private sealed class SameScopes : IEqualityComparer<List<string>>
    {
        public bool Equals(List<string>? x, List<string>? y) => x!.SequenceEqual(y!);

        public int GetHashCode(List<string> scopes) => scopes.Aggregate(0, HashCode.Combine);
    }
}
