namespace Waymark.Content.Highlighting;

/// <summary>The built-in pair of themes. Every colour meets WCAG AA on the background and on a marked line.</summary>
internal static class DefaultThemes
{
    private const string LightText = "#1f2933";
    private const string DarkText = "#dde3ea";

    private static readonly Role[] Roles =
    [
        new(
            "#57626e",
            "#9eaab8",
            "comment, string.quoted.docstring, punctuation.separator.prompt, markup.quote, meta.diff.header, "
                + "meta.diff.index"
        ),
        new(
            "#9226a0",
            "#dba2f5",
            "keyword, storage, variable.language, keyword.operator.new, keyword.operator.expression, "
                + "keyword.operator.word, keyword.operator.logical.python, "
                + "punctuation.definition.keyword, punctuation.section.embedded, "
                + "punctuation.definition.template-expression, meta.diff.range"
        ),
        new("#1a6b35", "#93d6a0", "string, markup.inserted, markup.inline.raw, markup.raw"),
        new(
            "#9a4a00",
            "#f5b47a",
            "constant, support.constant, keyword.other.unit, entity.name.type.lifetime, "
                + "punctuation.definition.lifetime, markup.changed"
        ),
        new(
            "#1d56b8",
            "#86b9ff",
            "entity.name.function, entity.name.command, support.function, meta.function-call.generic, "
                + "support.type.property-name, entity.name.tag.yaml, "
                + "markup.heading, markup.underline.link"
        ),
        new(
            "#0b6873",
            "#6fd3d8",
            "entity.name.type, entity.name.class, entity.name.namespace, entity.name.section, "
                + "entity.other.inherited-class, support.type, support.class"
        ),
        new("#b3253a", "#ff9aa2", "entity.name.tag, markup.deleted"),
        new(
            "#775500",
            "#e6cb7d",
            "entity.other.attribute-name, meta.attribute.rust, entity.name.function.decorator, "
                + "punctuation.decorator, storage.type.annotation"
        ),
        new(
            LightText,
            DarkText,
            "meta.embedded, meta.template.expression, meta.interpolation, keyword.operator, "
                + "string.unquoted.argument, storage.modifier.import, storage.modifier.package"
        ),
    ];

    private static readonly ThemeRule[] Fonts =
    [
        new(["markup.bold"], null, FontStyles.Bold),
        new(["markup.heading"], null, FontStyles.Bold),
        new(["markup.italic"], null, FontStyles.Italic),
    ];

    public static CodeTheme Light { get; } =
        new(LightText, "#f6f8fa", "#e3ebf8", Roles[0].Light, RulesOf(role => role.Light));

    public static CodeTheme Dark { get; } =
        new(DarkText, "#161b22", "#283347", Roles[0].Dark, RulesOf(role => role.Dark));

    /// <summary>The same rules in other colours: the background, the text, and then one for each role.</summary>
    public static CodeTheme InColors(string[] colors)
    {
        string[] ofRoles = [.. colors[2..], colors[1]];
        return new(colors[1], colors[0], "#8883", ofRoles[0], RulesOf(role => ofRoles[Array.IndexOf(Roles, role)]));
    }

    private static ThemeRule[] RulesOf(Func<Role, string> color) =>
        [
            .. Roles.SelectMany(
                role => role.Selectors.Split(", "),
                (role, selector) => new ThemeRule([selector], color(role), null)
            ),
            .. Fonts,
        ];

    private sealed record Role(string Light, string Dark, string Selectors);
}
