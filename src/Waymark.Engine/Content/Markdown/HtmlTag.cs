using System.Buffers;
using System.Net;

namespace Waymark.Content.Markdown;

/// <summary>
/// An attribute, with the place of its value in the scanned text, quotes included. One with no value has an empty
/// range.
/// </summary>
internal readonly record struct HtmlAttribute(string Name, int Start, int End)
{
    public string ValueIn(string text)
    {
        var isQuoted = Start < End && text[Start] is '"' or '\'';
        return WebUtility.HtmlDecode(isQuoted ? text[(Start + 1)..(End - 1)] : text[Start..End]);
    }
}

/// <summary>
/// An opening or closing tag in raw HTML. It finds URLs and components; it does not build a tree or make anything safe.
/// </summary>
internal sealed record HtmlTag(
    string Name,
    bool IsClosing,
    bool IsSelfClosing,
    int Start,
    int End,
    IReadOnlyList<HtmlAttribute> Attributes
)
{
    private static readonly SearchValues<char> NameCharacters = SearchValues.Create(
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-"
    );
    private static readonly SearchValues<char> AttributeEnds = SearchValues.Create(" \t\n=<>/\"'");
    private static readonly SearchValues<char> ValueEnds = SearchValues.Create(" \t\n<>");

    private static readonly HashSet<string> Elements = new(
        """
        a abbr address area article aside audio b base bdi bdo big blockquote body br button canvas caption center
        cite code col colgroup data dd del details dfn dialog div dl dt em embed fieldset figcaption figure font
        footer form h1 h2 h3 h4 h5 h6 head header hr html i iframe img input ins kbd label legend li link main map
        mark menu meta nav noscript object ol option output p param picture pre progress q rp rt ruby s samp script
        section select small source span strike strong style sub summary sup svg table tbody td template textarea
        tfoot th thead time title tr track tt u ul var video wbr
        """.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries),
        StringComparer.OrdinalIgnoreCase
    );

    private static readonly HashSet<string> Phrasing =
    [
        .. "a abbr b bdi big br button cite code del dfn em i img input ins kbd label mark q ruby s samp".Split(' '),
        .. "small span strong sub sup time tt u var wbr".Split(' '),
    ];

    private bool OpensRawText =>
        !IsClosing && !IsSelfClosing && Name is "script" or "style" or "textarea" or "SCRIPT" or "STYLE" or "TEXTAREA";

    /// <summary>
    /// Whether a name is written as a component's is. <c>BR</c> is old-fashioned HTML, and <c>Br</c> is not.
    /// </summary>
    public static bool LooksLikeComponent(string name) =>
        char.IsAsciiLetterUpper(name[0]) && (name.AsSpan().ContainsAnyInRange('a', 'z') || !Elements.Contains(name));

    public static bool IsElement(string name) => Elements.Contains(name);

    public static bool IsVoid(string name) =>
        name
            is "area"
                or "br"
                or "col"
                or "embed"
                or "hr"
                or "img"
                or "input"
                or "link"
                or "meta"
                or "source"
                or "track"
                or "wbr";

    /// <summary>Whether an element can stand inside a paragraph.</summary>
    public static bool IsPhrasing(string name) => Phrasing.Contains(name);

    public static bool HoldsOnlyText(string name) =>
        IsPhrasing(name) || name is "p" or "summary" or "dt" or "text" or ['h', >= '1' and <= '6'];

    public static bool KeepsLines(string name) => name is "pre" or "script" or "style" or "textarea";

    /// <summary>The name of the tag that opens or closes at the start of the text.</summary>
    public static string? NameAt(ReadOnlySpan<char> text)
    {
        var rest = text switch
        {
            ['<', '/', .. var closing] => closing,
            ['<', .. var opening] => opening,
            _ => [],
        };
        if (rest.IsEmpty || !char.IsAsciiLetter(rest[0]))
        {
            return null;
        }

        var end = rest.IndexOfAnyExcept(NameCharacters);
        if (end < 0)
        {
            return rest.ToString();
        }

        return rest[end] is ' ' or '\t' or '\n' or '/' or '>' ? rest[..end].ToString() : null;
    }

    /// <summary>The tag that starts at an offset and ends before <paramref name="end"/>, if there is one.</summary>
    public static HtmlTag? Read(string text, int start, int end)
    {
        if (NameAt(text.AsSpan(start..end)) is not { } name)
        {
            return null;
        }

        var within = text.AsSpan(0, end);
        var isClosing = text[start + 1] == '/';
        var attributes = new List<HtmlAttribute>();
        var at = SkipSpaces(within, start + name.Length + (isClosing ? 2 : 1));
        while (at < end)
        {
            if (within[at..] is ['>', ..] or ['/', '>', ..])
            {
                var isSelfClosing = text[at] == '/';
                return new(name, isClosing, isSelfClosing, start, at + (isSelfClosing ? 2 : 1), attributes);
            }

            if (ReadAttribute(within, at, name) is not { } attribute)
            {
                return null;
            }

            attributes.Add(attribute);
            at = SkipSpaces(within, attribute.End);
        }

        return null;
    }

    /// <summary>The tags in raw HTML, leaving out those inside comments, scripts, styles and text areas.</summary>
    public static IEnumerable<HtmlTag> Scan(string html)
    {
        int Find(string what, int from) =>
            html.IndexOf(what, from, StringComparison.OrdinalIgnoreCase) is >= 0 and var found ? found : html.Length;
        for (var at = Find("<", 0); at < html.Length; at = Find("<", at))
        {
            if (html.AsSpan(at).StartsWith("<!--"))
            {
                at = Find("-->", at + 2);
            }
            else if (Read(html, at, html.Length) is { } tag)
            {
                yield return tag;
                at = tag.OpensRawText ? Find($"</{tag.Name}", tag.End) : tag.End;
            }
            else
            {
                at++;
            }
        }
    }

    /// <summary>
    /// The attributes for a component. One with no value is "true", since Liquid has no other way to tell that it is
    /// there.
    /// </summary>
    public Dictionary<string, string> ValuesIn(string text)
    {
        var values = new Dictionary<string, string>();
        foreach (var attribute in Attributes)
        {
            values.TryAdd(attribute.Name, attribute.Start == attribute.End ? "true" : attribute.ValueIn(text));
        }

        return values;
    }

    private static HtmlAttribute? ReadAttribute(ReadOnlySpan<char> text, int start, string tagName)
    {
        var nameEnd = Until(text, start, AttributeEnds);
        if (nameEnd == start)
        {
            return null;
        }

        var name = text[start..nameEnd].ToString();
        var equals = SkipSpaces(text, nameEnd);
        if (text[equals..] is not ['=', ..])
        {
            return new(name, nameEnd, nameEnd);
        }

        var valueStart = SkipSpaces(text, equals + 1);
        if (text[valueStart..] is [var quote and ('"' or '\''), .. var quoted])
        {
            var length = quoted.IndexOf(quote);
            return length < 0 ? null : new(name, valueStart, valueStart + length + 2);
        }

        // HTML would read the slash of <Chart year=2026/> as part of the value.
        var valueEnd = Until(text, valueStart, ValueEnds);
        var endsInSlash = valueEnd > valueStart && text[(valueEnd - 1)..] is ['/', '>', ..];
        return new(name, valueStart, endsInSlash && LooksLikeComponent(tagName) ? valueEnd - 1 : valueEnd);
    }

    private static int SkipSpaces(ReadOnlySpan<char> text, int from) =>
        text.Length - text[from..].TrimStart(" \t\n").Length;

    private static int Until(ReadOnlySpan<char> text, int from, SearchValues<char> stops) =>
        text[from..].IndexOfAny(stops) is >= 0 and var length ? from + length : text.Length;
}
