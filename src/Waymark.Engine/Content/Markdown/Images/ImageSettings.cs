using System.Globalization;
using Waymark.Text;

namespace Waymark.Content.Markdown;

/// <summary>The <c>images</c> key, which asks for smaller copies of large photographs.</summary>
/// <param name="Widths">In pixels, smallest first.</param>
/// <param name="Quality">From 1 to 100, for JPEG and WebP.</param>
/// <param name="Sizes">The <c>sizes</c> attribute: how wide the page shows a picture.</param>
internal sealed record ImageSettings(IReadOnlyList<int> Widths, int Quality, string Sizes)
{
    private const int NarrowestCopy = 16;
    private const int WidestCopy = 8192;

    private static readonly ImageSettings Usual = new([480, 800, 1200, 1600], 80, "(min-width: 48rem) 48rem, 100vw");

    /// <summary>Null unless the site asks for copies.</summary>
    public static ImageSettings? Read(FieldReader config)
    {
        if (config.Value("images") is not DataMap map)
        {
            return config.Boolean("images") == true ? Usual : null;
        }

        var keys = new FieldReader(map, config.Diagnostics);
        var widths = Numbers(keys, "widths", NarrowestCopy, WidestCopy);
        var settings = new ImageSettings(
            widths.Count > 0 ? [.. widths.Distinct().Order()] : Usual.Widths,
            Numbers(keys, "quality", 1, 100) is [var quality, ..] ? quality : Usual.Quality,
            keys.Text("sizes") ?? Usual.Sizes
        );
        keys.RejectUnknownKeys();
        return settings;
    }

    private static List<int> Numbers(FieldReader keys, string key, int least, int most)
    {
        var numbers = new List<int>();
        foreach (var item in keys.Items(key))
        {
            var isNumber = int.TryParse((item as DataScalar)?.Text, CultureInfo.InvariantCulture, out var number);
            if (isNumber && number >= least && number <= most)
            {
                numbers.Add(number);
                continue;
            }

            keys.Diagnostics.Error(
                item.Location,
                $"\"{key}\" takes whole numbers from {least} to {most}.",
                "Write `images: {widths: [480, 960], quality: 80}`, or `images: true`."
            );
        }

        return numbers;
    }
}
