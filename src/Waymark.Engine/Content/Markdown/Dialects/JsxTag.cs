namespace Waymark.Content.Markdown;

/// <summary>A tag as JSX, Svelte or Vue writes it, on its way to being HTML.</summary>
internal sealed class JsxTag(int start, string name, bool isClosing)
{
    private bool _hasChanged;

    public int Start { get; } = start;

    public int End { get; set; }

    public string Name { get; } = name;

    public bool IsClosing { get; } = isClosing;

    public bool IsSelfClosing { get; set; }

    public Dictionary<string, string> Attributes { get; } = [];

    /// <summary>The places of the attributes whose values only JavaScript could tell.</summary>
    public List<Range> LostAttributes { get; } = [];

    /// <summary><c>Tabs.Tab</c> is <c>Tabs-Tab</c>.</summary>
    public string HtmlName { get; } = name.Replace('.', '-').Replace('_', '-');

    /// <summary>Whether it means the same to a browser as it is.</summary>
    public bool IsHtml => !_hasChanged && HtmlName == Name && !NeedsEndTag;

    // To a browser, <div /> only opens.
    private bool NeedsEndTag => IsSelfClosing && char.IsAsciiLetterLower(Name[0]) && !HtmlTag.IsVoid(Name);

    public void Add(string attribute, string value)
    {
        var htmlName = attribute switch
        {
            "className" => "class",
            "htmlFor" => "for",
            ['@' or '#', ..] => null,
            _ => attribute,
        };
        _hasChanged |= htmlName != attribute;
        if (htmlName is not null)
        {
            Attributes[htmlName] = value;
        }
    }

    public void AddComputed(string attribute, string? value, Range place)
    {
        _hasChanged = true;

        // To a browser, open="false" is open.
        var isOff = value == "false" && char.IsAsciiLetterLower(Name.FirstOrDefault());
        if (value is null || attribute.Length == 0)
        {
            LostAttributes.Add(place);
        }
        else if (!isOff)
        {
            Add(attribute, value);
        }
    }

    public string ToHtml() =>
        this switch
        {
            { IsClosing: true } => $"</{HtmlName}>",
            { NeedsEndTag: true } => $"{Translator.TagStart(HtmlName, Attributes)}></{HtmlName}>",
            _ => Translator.TagStart(HtmlName, Attributes) + (IsSelfClosing ? " />" : ">"),
        };
}
