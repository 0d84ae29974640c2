using System.Text.Json;
using Waymark.Text;

namespace Waymark.Tests.Text;

public class PluralRulesTests
{
    private const string Languages =
        "af ak am ar as ast az be bg bn bo br bs ca ceb cs cy da de dz el en eo es et eu fa ff fi fil fr fy ga gd gl gu "
        + "he hi hr hu hy ia id ig is it iu ja jv ka kab kk km kn ko ky ln lo lt lv mg mk ml mn mr ms mt my nb ne nl no pa "
        + "pl pt pt-BR pt-PT ro ru se si sk sl sq sr su sv sw ta te th ti to tr uk ur uz vi wa wo yi yo yue zh zh-TW zu";

    [Fact]
    public async Task Each_count_takes_the_form_that_ICU_gives_it()
    {
        var languages = Languages.Split(' ');
        string[] counts =
        [
            .. Enumerable.Range(0, 225).Select(count => $"{count}"),
            .. "-1 1000 1000000 2000000 1000001 0.0 0.1 0.5 1.0 1.1 1.5 2.0 2.2 3.4 10.0 11.1 21.0 0.11 1.00 1.21 5.12".Split(
                ' '
            ),
        ];

        var run = await Run.Node("plural-forms.mjs", JsonSerializer.Serialize(new { languages, counts }));

        var differences = languages
            .Zip(JsonSerializer.Deserialize<string[][]>(run.Succeeded()))
            .SelectMany(language =>
                counts.Zip(language.Second, (count, form) => (Language: language.First, Count: count, Form: form))
            )
            .Where(expected => PluralRules.FormOf(expected.Language, expected.Count) != expected.Form);
        Assert.Equal("", string.Join(' ', differences));
    }

    [Fact]
    public async Task A_string_takes_its_form_by_the_language_that_it_is_written_in()
    {
        using var site = new TempFolder
        {
            ["waymark.yaml"] = "languages: [ru]",
            ["i18n/ru.yaml"] = "cups: {one: '{count} чашка', few: '{count} чашки', other: '{count} чашек'}",
            ["routes/+page.liquid"] =
                "{% assign counts = '21 3 11' | split: ' ' %}<p>{% for n in counts %}{{ 'cups' | t: count: n }}, {% endfor %}"
                + "{{ 'list.count' | t: count: 21 }}</p>",
        };

        await site.BuildAsync();

        Assert.Contains("21 чашка, 3 чашки, 11 чашек, 21 entries", site["build/index.html"]);
    }
}
