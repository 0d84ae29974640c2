using System.Globalization;
using System.Text.RegularExpressions;
using Waymark.Settings;
using Waymark.Text;

namespace Waymark.Pages;

/// <summary>
/// Interface strings from <c>i18n/&lt;lang&gt;.yaml</c>, the site's over the theme's. Nested keys are joined with dots.
/// </summary>
internal sealed partial class SiteStrings
{
    private const string LastResort = "en";
    private readonly Dictionary<string, Dictionary<string, string>> _byLanguage = new(StringComparer.OrdinalIgnoreCase);
    private readonly string _defaultLanguage;

    public SiteStrings(SourceFolder site, SiteSettings settings, DiagnosticBag diagnostics)
    {
        _defaultLanguage = settings.DefaultLanguage;
        var wanted = settings
            .Languages.SelectMany(OwnCodes)
            .Append(LastResort)
            .ToHashSet(StringComparer.OrdinalIgnoreCase);
        foreach (var folder in new[] { ThemeOverlay.Theme, site })
        {
            foreach (
                var file in folder.List("i18n", diagnostics).Where(file => DataParser.FormatOf(file.Path) is not null)
            )
            {
                var language = Path.GetFileNameWithoutExtension(file.Path).Replace('_', '-');
                if (wanted.Contains(language) && folder.ReadMap(file, diagnostics) is { } map)
                {
                    _byLanguage.TryAdd(language, []);
                    Flatten(map, "", _byLanguage[language]);
                }
            }
        }
    }

    /// <summary>The string in this language, else in the site's first, else in English.</summary>
    public string? Find(string language, string key) =>
        Own(language, key) ?? Own(_defaultLanguage, key) ?? Own(LastResort, key);

    /// <summary>
    /// Fills in <c>{name}</c>. With a <c>count</c>, the plural form that it takes is used, such as <c>key.few</c>, or
    /// else <c>key.other</c>. An unknown key stands for itself.
    /// </summary>
    public string Format(string language, string key, Func<string, string?> argument)
    {
        var count = argument("count");
        string? In(string code) =>
            (count is null ? null : Own(code, $"{key}.{PluralRules.FormOf(code, count)}"))
            ?? (count is null ? null : Own(code, key + ".other"))
            ?? Own(code, key);
        return Fill(In(language) ?? In(_defaultLanguage) ?? In(LastResort) ?? key, argument);
    }

    /// <summary>A string's plural forms by name, and the language that has them.</summary>
    public (string Language, Dictionary<string, string> Forms) PluralForms(string language, string key)
    {
        var writtenIn = new[] { language, _defaultLanguage }.FirstOrDefault(
            code => Own(code, key + ".other") is not null,
            LastResort
        );
        var forms = PluralRules.Forms.Where(form => Own(writtenIn, $"{key}.{form}") is not null);
        return (writtenIn, forms.ToDictionary(form => form, form => Own(writtenIn, $"{key}.{form}")!));
    }

    /// <summary>A language with no <c>date.format</c> gets 2026-01-31, which is wrong for nobody.</summary>
    public string LongDate(string language, DateTimeOffset date)
    {
        string? Part(string name) =>
            name switch
            {
                "year" => Digits(date.Year),
                "month" => Own(language, $"date.months.{date.Month}") ?? Digits(date.Month),
                "day" => Digits(date.Day),
                _ => null,
            };

        return Own(language, "date.format") is { } format
            ? Fill(format, Part)
            : date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);
    }

    /// <summary>What a language calls itself.</summary>
    public string NameOf(string language) => Own(language, "language.name") ?? LanguageNames.Of(language) ?? language;

    private static string Digits(int number) => number.ToString(CultureInfo.InvariantCulture);

    private static string[] OwnCodes(string language) => [language, language.Split('-')[0]];

    private static string Fill(string text, Func<string, string?> argument) =>
        text.Contains('{', StringComparison.Ordinal)
            ? Slot.Replace(text, slot => argument(slot.Groups[1].Value) ?? slot.Value)
            : text;

    [GeneratedRegex(@"\{(\w+)\}")]
    private static partial Regex Slot { get; }

    private static void Flatten(DataValue value, string key, Dictionary<string, string> strings)
    {
        var children = value switch
        {
            DataMap map => map.Fields.Select(field => (field.Key, field.Value)),
            DataList list => list.Items.Select((item, index) => (Digits(index + 1), item)),
            _ => [],
        };
        foreach (var (name, child) in children)
        {
            Flatten(child, key.Length == 0 ? name : $"{key}.{name}", strings);
        }

        if (value is DataScalar scalar)
        {
            strings[key] = scalar.Text;
        }
    }

    private string? Own(string language, string key) =>
        _byLanguage.GetValueOrDefault(language)?.GetValueOrDefault(key)
        ?? (language.IndexOf('-', StringComparison.Ordinal) is > 0 and var dash ? Own(language[..dash], key) : null);
}
