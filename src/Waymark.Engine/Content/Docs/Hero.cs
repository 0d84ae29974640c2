using Waymark.Text;

namespace Waymark.Content.Docs;

internal sealed record HeroLink(string Text, string? Url, Location Location)
{
    public string? Details { get; init; }

    public string? Icon { get; init; }

    public bool IsPrimary { get; init; }
}

/// <summary>The top of a landing page, as VitePress, Starlight and VuePress write it in front matter.</summary>
internal sealed record Hero
{
    public string? Name { get; init; }

    public string? Text { get; init; }

    public string? Tagline { get; init; }

    public EntryImage? Image { get; init; }

    public IReadOnlyList<HeroLink> Actions { get; init; } = [];

    public IReadOnlyList<HeroLink> Features { get; init; } = [];

    public static Hero? Read(FieldReader fields)
    {
        var written = fields.Value("hero") as DataMap;
        if (written is null && fields.Flag("home") != true)
        {
            return null;
        }

        var hero = written is null ? fields : Lenient.Keys(written);
        return new()
        {
            Name = Plain(hero.Words("name") ?? hero.Words("heroText")),
            Text = Plain(hero.Words("text") ?? (written is null ? null : hero.Words("title"))),
            Tagline = Plain(hero.Words("tagline")),
            Image = ImageOf(hero.Value("image") ?? hero.Value("heroImage")),
            Actions = [.. hero.Items("actions").Select(ActionOf).OfType<HeroLink>()],
            Features = [.. fields.Items("features").Select(FeatureOf).OfType<HeroLink>()],
        };
    }

    // Those generators take HTML in these keys, which here would show as its source.
    private static string? Plain(string? text)
    {
        if (text is null)
        {
            return null;
        }

        foreach (var tag in Markdown.HtmlTag.Scan(text).Reverse())
        {
            text = text[..tag.Start] + (tag.Name == "br" ? " " : "") + text[tag.End..];
        }

        return System.Net.WebUtility.HtmlDecode(text);
    }

    private static EntryImage? ImageOf(DataValue? value)
    {
        var keys = Lenient.Keys(value);
        var url = (value as DataScalar)?.Text ?? keys.Words("src") ?? keys.Words("file") ?? keys.Words("light");
        return url is null ? null : new(url, keys.Words("alt") ?? "", value!.Location);
    }

    private static HeroLink? ActionOf(DataValue value, int index)
    {
        var keys = Lenient.Keys(value);
        var look = keys.Words("theme") ?? keys.Words("variant") ?? keys.Words("type");
        return (Plain(keys.Words("text")), keys.Words("link")) is ({ } text, { } link)
            ? new(text, link, value.Location)
            {
                IsPrimary = look is "brand" or "primary" || (look is null && index == 0),
            }
            : null;
    }

    private static HeroLink? FeatureOf(DataValue value)
    {
        var keys = Lenient.Keys(value);
        var icon = keys.Words("icon");
        var isEmoji = icon is not null && !icon.Any(char.IsAsciiLetter);
        return Plain(keys.Words("title")) is { } title
            ? new(title, keys.Words("link"), value.Location)
            {
                Details = Plain(keys.Words("details")),
                Icon = isEmoji ? icon : null,
            }
            : null;
    }
}
