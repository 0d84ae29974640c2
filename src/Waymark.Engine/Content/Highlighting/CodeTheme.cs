using System.Text.Json;
using System.Text.RegularExpressions;
using Waymark.Text;

namespace Waymark.Content.Highlighting;

[Flags]
internal enum FontStyles
{
    None = 0,
    Italic = 1,
    Bold = 2,
    Underline = 4,
}

/// <summary>A selector, outermost scope first, and what it sets. Null leaves a property to other rules.</summary>
internal sealed record ThemeRule(string[] Selector, string? Color, FontStyles? Font);

/// <summary>
/// Colours for code, read as VS Code reads them. Every colour is checked to be a hex code, since it goes into CSS.
/// </summary>
internal sealed partial record CodeTheme(
    string Foreground,
    string Background,
    string Mark,
    string Dim,
    IReadOnlyList<ThemeRule> Rules
)
{
    private const int MostIncludes = 8;

    /// <summary>The colours of the rules, in the order that numbers their classes.</summary>
    public IReadOnlyList<string> Palette { get; } =
    [.. Rules.Select(rule => rule.Color).OfType<string>().Distinct().Where(color => color != Foreground)];

    public static CodeTheme? Read(
        string path,
        Location at,
        bool forDark,
        SourceFolder folder,
        DiagnosticBag diagnostics
    )
    {
        if (NamedThemes.Find(path) is { } named)
        {
            return named;
        }

        if (!path.AsSpan().ContainsAny("./") && folder.List("", new()).All(file => file.Path != path))
        {
            diagnostics.Error(at, $"There is no theme called \"{path}\".", Spelling.Suggest(path, NamedThemes.Names));
            return null;
        }

        if (ReadWithIncludes(path, at, folder, diagnostics) is not { } files)
        {
            return null;
        }

        var theme = Of([.. files.Select(file => file.Root)], forDark);
        if (theme.Rules.Count == 0)
        {
            diagnostics.Error(
                files[^1].Location,
                "The theme has no \"tokenColors\".",
                "Use a VS Code colour theme, such as an extension's themes/*-color-theme.json."
            );
            return null;
        }

        return theme;
    }

    /// <summary>From a theme's file, after those that it includes.</summary>
    public static CodeTheme Of(List<JsonElement> files, bool forDark)
    {
        var settings = files
            .SelectMany(file => SiteJson.Items(file, "tokenColors").Concat(SiteJson.Items(file, "settings")))
            .ToList();
        List<ThemeRule> rules = [.. settings.SelectMany(RulesOf)];

        // Older themes keep the editor's colours in a setting that has no scope.
        string? Editor(string name)
        {
            var older = settings.Where(item => !SiteJson.Texts(item, "scope").Any()).Select(item => Style(item, name));
            var newer = files.Select(file => SiteJson.Text(SiteJson.Member(file, "colors"), $"editor.{name}"));
            return older.Concat(newer).Select(Hex).LastOrDefault(color => color is not null);
        }

        var isDark = SiteJson.Text(files[^1], "type") is { } type
            ? !type.Contains("light", StringComparison.OrdinalIgnoreCase)
            : forDark;
        var usual = isDark ? DefaultThemes.Dark : DefaultThemes.Light;
        var foreground = Editor("foreground") ?? usual.Foreground;
        var background = Editor("background") ?? usual.Background;
        return new(foreground, background, Editor("lineHighlightBackground") ?? "#8883", foreground, rules);
    }

    /// <summary>
    /// The style of text inside scopes, outermost first. The innermost scope that a rule matches decides each property.
    /// </summary>
    public (string? Color, FontStyles Font) StyleOf(IReadOnlyList<string> scopes)
    {
        string? color = null;
        FontStyles? font = null;
        for (var depth = scopes.Count - 1; depth >= 0 && (color is null || font is null); depth--)
        {
            // A longer name wins, then more parents, then the later rule.
            var weakestFirst = Rules
                .Where(rule => Covers(rule.Selector[^1], scopes[depth]) && ParentsMatch(rule.Selector, scopes, depth))
                .OrderBy(rule => (rule.Selector[^1].AsSpan().Count('.') * 100) + rule.Selector.Length)
                .ToList();
            color ??= weakestFirst.FindLast(rule => rule.Color is not null)?.Color;
            font ??= weakestFirst.FindLast(rule => rule.Font is not null)?.Font;
        }

        return (color, font ?? FontStyles.None);
    }

    public override string ToString()
    {
        var rules = Rules.Select(rule => $";{string.Join(' ', rule.Selector)}={rule.Color},{(int?)rule.Font}");
        return $"{Foreground}{Background}{Mark}{Dim}{string.Concat(rules)}";
    }

    /// <summary>The theme's file, after those that it includes.</summary>
    private static List<SiteJson>? ReadWithIncludes(
        string path,
        Location at,
        SourceFolder folder,
        DiagnosticBag diagnostics
    )
    {
        var files = new List<SiteJson>();
        while (files.Count <= MostIncludes)
        {
            if (SiteJson.Read(path, at, folder, diagnostics) is not { } file)
            {
                return null;
            }

            files.Insert(0, file);
            if (SiteJson.Text(file.Root, "include") is not { } include)
            {
                return files;
            }

            path = $"{file.Path}/../{include}";
            at = file.Location;
        }

        diagnostics.Error(
            at,
            $"Themes include each other more than {MostIncludes} deep, which is the limit.",
            "Look for an \"include\" that leads back to itself."
        );
        return null;
    }

    private static IEnumerable<ThemeRule> RulesOf(JsonElement setting) =>
        from list in SiteJson.Texts(setting, "scope")
        from selector in list.Split(',')
        let scopes = selector.Split([' ', '>'], StringSplitOptions.RemoveEmptyEntries)
        where scopes.Length > 0
        select new ThemeRule(scopes, Hex(Style(setting, "foreground")), FontsOf(Style(setting, "fontStyle")));

    private static string? Style(JsonElement setting, string name) =>
        SiteJson.Text(SiteJson.Member(setting, "settings"), name);

    [GeneratedRegex(@"^#(?:[0-9a-fA-F]{3,4}|[0-9a-fA-F]{6}|[0-9a-fA-F]{8})\z")]
    private static partial Regex HexColor { get; }

    private static string? Hex(string? color) =>
        color is not null && HexColor.IsMatch(color) ? color.ToLowerInvariant() : null;

    private static FontStyles? FontsOf(string? words) =>
        words?.Split(' ').Aggregate(FontStyles.None, (fonts, word) => fonts | FontOf(word));

    private static FontStyles FontOf(string word) =>
        word switch
        {
            "italic" => FontStyles.Italic,
            "bold" => FontStyles.Bold,
            "underline" => FontStyles.Underline,
            _ => FontStyles.None,
        };

    private static bool Covers(string selector, string scope) =>
        scope.StartsWith(selector, StringComparison.Ordinal)
        && (scope.Length == selector.Length || scope[selector.Length] == '.');

    private static bool ParentsMatch(string[] selector, IReadOnlyList<string> scopes, int depth)
    {
        var wanted = selector.Length - 2;
        for (var at = depth - 1; at >= 0 && wanted >= 0; at--)
        {
            wanted -= Covers(selector[wanted], scopes[at]) ? 1 : 0;
        }

        return wanted < 0;
    }
}
