using System.Text.RegularExpressions;

namespace Waymark.Text;

/// <summary>What the commoner languages call themselves.</summary>
internal static partial class LanguageNames
{
    private const string Table =
        "ar العربية|bg Български|bn বাংলা|ca Català|cs Čeština|da Dansk|de Deutsch|el Ελληνικά|en English|es Español|"
        + "et Eesti|fa فارسی|fi Suomi|fr Français|he עברית|hi हिन्दी|hr Hrvatski|hu Magyar|id Bahasa Indonesia|"
        + "it Italiano|ja 日本語|ko 한국어|lt Lietuvių|lv Latviešu|ms Bahasa Melayu|nb Norsk bokmål|nl Nederlands|no Norsk|"
        + "pl Polski|pt Português|pt-br Português do Brasil|ro Română|ru Русский|sk Slovenčina|sl Slovenščina|"
        + "sr Српски|sv Svenska|th ไทย|tr Türkçe|uk Українська|ur اردو|vi Tiếng Việt|zh 中文|zh-cn 简体中文|"
        + "zh-hans 简体中文|zh-hant 繁體中文|zh-tw 繁體中文";

    private static readonly Dictionary<string, string> Names = Table
        .Split('|')
        .Select(row => row.Split(' ', 2))
        .ToDictionary(row => row[0], row => row[1], StringComparer.OrdinalIgnoreCase);

    /// <summary>Null for a code that is not known.</summary>
    public static string? Of(string code) =>
        Names.GetValueOrDefault(code) ?? (WithRegion.IsMatch(code) ? Names.GetValueOrDefault(code[..2]) : null);

    [GeneratedRegex(@"^[a-z]{2}-[a-zA-Z]{2}\z")]
    private static partial Regex WithRegion { get; }
}
