using System.Text;
using System.Text.RegularExpressions;
using Markdig.Syntax;
using Waymark.Text;

namespace Waymark.Content.Markdown;

/// <summary>Reads <c>#id .class key="value"</c>, keeps it with a node, and puts it on the node's HTML.</summary>
internal static partial class AttributeLists
{
    public static Dictionary<string, string> Read(string text)
    {
        var attributes = new Dictionary<string, string>();
        foreach (Match match in One.Matches(text))
        {
            var name = match.Groups["mark"].Value switch
            {
                "#" => "id",
                "." => "class",
                _ => match.Groups["key"].Value,
            };
            Add(attributes, name, match.Groups["value"] is { Success: true } value ? value.Value : "true");
        }

        return attributes;
    }

    public static Dictionary<string, string>? Of(MarkdownObject node) =>
        node.GetData(typeof(AttributeLists)) as Dictionary<string, string>;

    public static void Give(MarkdownObject node, Dictionary<string, string> attributes)
    {
        var all = Of(node) ?? [];
        foreach (var (name, value) in attributes)
        {
            Add(all, name, value);
        }

        node.SetData(typeof(AttributeLists), all);
    }

    /// <summary>Puts attributes on the first tag written since an offset, in place of any of the same name.</summary>
    public static void Apply(StringBuilder html, int start, IReadOnlyDictionary<string, string>? attributes)
    {
        if (attributes is not { Count: > 0 })
        {
            return;
        }

        var written = html.ToString(start, html.Length - start);
        if (HtmlTag.Scan(written).FirstOrDefault() is not { IsClosing: false } tag)
        {
            return;
        }

        var all = tag.ValuesIn(written);

        // A picture's other measure would no longer be in proportion.
        if (attributes.ContainsKey("width") || attributes.ContainsKey("height"))
        {
            all.Remove("width");
            all.Remove("height");
        }

        foreach (var (name, value) in attributes)
        {
            Add(all, name, value);
        }

        html.Length = start + tag.Start;
        html.Append('<').Append(tag.Name);
        foreach (var (name, value) in all)
        {
            html.Append(' ').Append(name).Append("=\"").AppendEscaped(value).Append('"');
        }

        html.Append(tag.IsSelfClosing ? " />" : ">").Append(written.AsSpan(tag.End));
    }

    [GeneratedRegex(
        """(?<mark>[#.])(?<value>(?<=#)[\w.:-]+(?=\s|\z)|[\w:-]+)"""
            + """|(?<key>[A-Za-z][\w:-]*)(=("(?<value>[^"]*)"|'(?<value>[^']*)'|(?<value>[^\s,]*)))?""",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex One { get; }

    private static void Add(Dictionary<string, string> attributes, string name, string value) =>
        attributes[name] = name == "class" && attributes.TryGetValue(name, out var first) ? $"{first} {value}" : value;
}
