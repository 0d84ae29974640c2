using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Waymark.Content.Markdown;

/// <summary>
/// Mermaider's SVG, made fit for a page: with no stylesheet or style attribute for a security policy to refuse, ids of
/// its own, a name, and colours that follow the theme but need none.
/// </summary>
internal sealed partial record DiagramMarkup(string Markup, string Words)
{
    private const int LongestName = 300;

    public static DiagramMarkup Tidy(string svg, string idPrefix)
    {
        var root = XElement.Parse(svg, LoadOptions.PreserveWhitespace);
        root.Descendants().Where(element => element.Name.LocalName == "style").Remove();
        root.Attribute("style")?.Remove();
        foreach (var element in root.DescendantsAndSelf())
        {
            Tidy(element, idPrefix);
        }

        var labels = root.Descendants().Where(element => element.Name.LocalName == "text").Select(TextOf).ToList();
        if (labels.Count == 0)
        {
            throw new FormatException("nothing in it is understood.");
        }

        var words = string.Join(", ", labels.Distinct());
        root.SetAttributeValue("role", "img");
        root.SetAttributeValue(
            "aria-label",
            root.Attribute("aria-label")?.Value ?? string.Concat(words.EnumerateRunes().Take(LongestName))
        );
        return new(root.ToString(SaveOptions.DisableFormatting), words);
    }

    [GeneratedRegex(@"var\(--_?([\w-]+)(,(?>[^()]+|(?<open>\()|(?<-open>\)))*)?\)")]
    private static partial Regex Variable { get; }

    [GeneratedRegex(@"(?<=[0-9]\.[0-9]{2})[0-9]+")]
    private static partial Regex FurtherDigits { get; }

    private static string TextOf(XElement label) =>
        string.Join(' ', label.DescendantNodes().OfType<XText>().Select(text => text.Value.Trim()));

    private static void Tidy(XElement element, string idPrefix)
    {
        foreach (var declaration in element.Attribute("style")?.Value.Split(';') ?? [])
        {
            if (declaration.Split(':', 2, StringSplitOptions.TrimEntries) is [[>= 'a' and <= 'z', ..] name, var value])
            {
                element.SetAttributeValue(name, value);
            }
        }

        // The library's classes, such as "node" and "label", might mean something to the site's styles.
        var isCode = element.Attribute("class")?.Value.Split(' ').Contains("mono") == true;
        element
            .Attributes()
            .Where(attribute => attribute.Name.LocalName is "style" or "class" or ['d', 'a', 't', 'a', '-', ..])
            .Remove();
        element.SetAttributeValue(
            "font-family",
            isCode ? "ui-monospace, monospace" : element.Attribute("font-family")?.Value
        );
        foreach (var attribute in element.Attributes().Where(attribute => !attribute.IsNamespaceDeclaration))
        {
            attribute.Value = attribute.Name.LocalName switch
            {
                "id" or "aria-labelledby" or "aria-describedby" => idPrefix + attribute.Value,
                "d" or "points" or "x" or "y" or "dy" or "width" or "height" => FurtherDigits.Replace(
                    attribute.Value,
                    ""
                ),
                _ => Variable
                    .Replace(attribute.Value, name => ValueOf(name.Groups[1].Value))
                    .Replace("url(#", $"url(#{idPrefix}", StringComparison.Ordinal),
            };
        }
    }

    private static string ValueOf(string variable) =>
        variable switch
        {
            "fs-xs" => "12",
            "fs-s" => "14",
            "fs-m" => "16",
            "fs-l" => "18",
            "bg" or "group-fill" => "var(--diagram-page,#fff)",
            "node-fill" or "surface" or "group-hdr" or "key-badge" or "accent-fill" => "var(--diagram-fill,#f1f4f7)",
            "node-stroke" or "border" or "line" or "accent-stroke" or "arrow" or "accent" =>
                "var(--diagram-line,#77828e)",
            "group-stroke" or "inner-stroke" or "text-faint" => "var(--diagram-faint,#d5dbe2)",
            "text-sec" or "text-muted" or "muted" => "var(--diagram-muted,#55606c)",
            _ => "var(--diagram-text,#1c232b)",
        };
}
