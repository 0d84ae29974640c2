using System.Text.Json;
using TextMateSharp.Grammars;

namespace Waymark.Content.Highlighting;

/// <summary>The themes that <c>highlight.theme</c> knows by name, which are Shiki's names.</summary>
internal static class NamedThemes
{
    private static readonly JsonDocumentOptions Lenient = new()
    {
        CommentHandling = JsonCommentHandling.Skip,
        AllowTrailingCommas = true,
    };

    /// <summary>TextMateSharp's files for each, a base before what builds on it.</summary>
    private static readonly Dictionary<string, string> Packaged = new()
    {
        ["abyss"] = "abyss-color-theme",
        ["dark-plus"] = "dark_vs dark_plus",
        ["dracula"] = "dracula-color-theme",
        ["high-contrast-dark"] = "hc_black",
        ["high-contrast-light"] = "hc_light",
        ["kimbie-dark"] = "kimbie-dark-color-theme",
        ["light-plus"] = "light_vs light_plus",
        ["monokai"] = "monokai-color-theme",
        ["monokai-dimmed"] = "dimmed-monokai-color-theme",
        ["one-dark-pro"] = "onedark-color-theme",
        ["one-light"] = "atom-one-light-color-theme",
        ["quiet-light"] = "quietlight-color-theme",
        ["red"] = "Red-color-theme",
        ["solarized-dark"] = "solarized-dark-color-theme",
        ["solarized-light"] = "solarized-light-color-theme",
        ["tomorrow-night-blue"] = "tomorrow-night-blue-color-theme",
    };

    /// <summary>
    /// Well-known palettes for the built-in themes' rules: background, text, comment, keyword, string, constant,
    /// function, type, tag and attribute.
    /// </summary>
    private static readonly Dictionary<string, string> Palettes = new()
    {
        ["github-light"] = "ffffff 24292e 6a737d d73a49 032f62 005cc5 6f42c1 6f42c1 22863a 6f42c1",
        ["github-dark"] = "24292e e1e4e8 959da5 f97583 9ecbff 79b8ff b392f0 b392f0 85e89d b392f0",
        ["github-dark-dimmed"] = "22272e adbac7 768390 f47067 96d0ff 6cb6ff dcbdfb f69d50 8ddb8c 6cb6ff",
        ["vitesse-light"] = "ffffff 393a34 a0ada0 1e754f b56959 2f798a 59873a 2e8f82 1e754f b07d48",
        ["vitesse-dark"] = "121212 dbd7ca 758575 4d9375 c98a7d 4c9a91 80a665 5da994 4d9375 bd976a",
        ["catppuccin-latte"] = "eff1f5 4c4f69 7c7f93 8839ef 40a02b fe640b 1e66f5 df8e1d 1e66f5 df8e1d",
        ["catppuccin-mocha"] = "1e1e2e cdd6f4 9399b2 cba6f7 a6e3a1 fab387 89b4fa f9e2af 89b4fa f9e2af",
        ["gruvbox-light-medium"] = "fbf1c7 3c3836 928374 9d0006 79740e 8f3f71 b57614 b57614 427b58 b57614",
        ["gruvbox-dark-medium"] = "282828 ebdbb2 928374 fb4934 b8bb26 d3869b fabd2f fabd2f 8ec07c fabd2f",
        ["night-owl"] = "011627 d6deeb 637777 c792ea ecc48d f78c6c 82aaff ffcb8b caece6 c5e478",
        ["nord"] = "2e3440 d8dee9 616e88 81a1c1 a3be8c b48ead 88c0d0 8fbcbb 81a1c1 8fbcbb",
        ["tokyo-night"] = "1a1b26 a9b1d6 565f89 bb9af7 9ece6a ff9e64 7aa2f7 0db9d7 f7768e bb9af7",
    };

    public static IEnumerable<string> Names => Packaged.Keys.Concat(Palettes.Keys);

    public static CodeTheme? Find(string name)
    {
        name = name.Trim().ToLowerInvariant();
        if (Palettes.TryGetValue(name, out var palette))
        {
            return DefaultThemes.InColors([.. palette.Split(' ').Select(color => "#" + color)]);
        }

        var isDark = !name.Contains("light", StringComparison.Ordinal);
        return Packaged.TryGetValue(name, out var files)
            ? CodeTheme.Of([.. files.Split(' ').Select(Read)], isDark)
            : null;
    }

    private static JsonElement Read(string file)
    {
        using var stream = typeof(RegistryOptions).Assembly.GetManifestResourceStream(
            $"TextMateSharp.Grammars.Resources.Themes.{file}.json"
        )!;
        using var reader = new StreamReader(stream);
        return JsonElement.Parse(reader.ReadToEnd(), Lenient);
    }
}
