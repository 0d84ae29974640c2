using System.Text.RegularExpressions;

namespace Waymark.Content.Markdown;

/// <summary>Translates Jekyll's tags, and the expressions whose values need no template engine.</summary>
internal sealed partial class TemplateTags(Translator body)
{
    /// <summary>
    /// Starts a URL that names an entry loosely, as Hugo's <c>ref</c> and Jekyll's <c>post_url</c> do.
    /// </summary>
    public const string ReferenceScheme = "ref:";

    private const RegexOptions Options = RegexOptions.ExplicitCapture | RegexOptions.IgnorePatternWhitespace;

    private readonly Shortcodes _shortcodes = new(body);
    private Match? _highlightEnd;
    private bool _isInRaw;

    // Elsewhere, a raw tag in code is an example of one.
    private bool IsJekylls =>
        body.Entry.SourcePath.Contains("/_", StringComparison.Ordinal)
        || (body.FrontMatterText("layout") ?? body.FrontMatterText("permalink")) is not null;

    public static string Reference(string name) => ReferenceScheme + name.Replace(" ", "%20", StringComparison.Ordinal);

    /// <summary>Translates what starts at a brace, and returns its end; null if it is left as it is.</summary>
    public int? TagAt(int at)
    {
        if (!body.Entry.Dialect.Reads(SyntaxFamily.Liquid))
        {
            return _shortcodes.At(at);
        }

        return EscapeAt(at) ?? (_isInRaw ? TextAt(at) : _shortcodes.At(at) ?? LiquidAt(at) ?? ExpressionAt(at));
    }

    /// <summary>Takes out a <c>raw</c> or <c>endraw</c> tag.</summary>
    public int? EscapeAt(int at)
    {
        if (RawTag.Match(body.Text, at) is not { Success: true } raw || raw.Groups["end"].Success != _isInRaw)
        {
            return null;
        }

        _isInRaw = !_isInRaw;
        return body.Edits.Remove(at, at + raw.Length);
    }

    /// <summary>Code as its own generator would show it, without what kept that from running the tags in it.</summary>
    public string Unescaped(string code)
    {
        if (_isInRaw || !code.Contains('{', StringComparison.Ordinal))
        {
            return code;
        }

        code = Shortcodes.Unescaped(code);
        return IsJekylls ? WithoutRawPairs(code) : code;
    }

    [GeneratedRegex(@"\G\{%-?\s*(?<end>end)?raw\s*-?%\}", Options)]
    private static partial Regex RawTag { get; }

    [GeneratedRegex(
        @"(^[\ \t]*\{%-?\s*raw\s*-?%\}[\ \t]*\n | \{%-?\s*raw\s*-?%\}) "
            + @"(?<text>.*?) (^[\ \t]*\{%-?\s*endraw\s*-?%\}[\ \t]*\n | \{%-?\s*endraw\s*-?%\} | (?<unclosed>\z))",
        Options | RegexOptions.Singleline | RegexOptions.Multiline
    )]
    private static partial Regex RawPair { get; }

    [GeneratedRegex(@"\G\{%-?\s*(?<name>\w+)\s*(?<arguments>[^%]{0,2000}?)\s*-?%\}", Options)]
    private static partial Regex Tag { get; }

    [GeneratedRegex(@"\{%-?\s*endhighlight\s*-?%\}")]
    private static partial Regex EndHighlight { get; }

    [GeneratedRegex(
        """
            \G\{\{-?\s*
            ( site\.(baseurl|url)
            | (?<quote>["'])(?<url>[^"'{}\n]*)\k<quote>
              (\s*\|\s*(relative_url|absolute_url|url|prepend:\s*site\.(baseurl|url)))+
            | (page|\$frontmatter|page\.meta)\.(?<key>[\w.-]+)
            ) \s*-?\}\}
            """,
        Options
    )]
    private static partial Regex Expression { get; }

    private static string WithoutRawPairs(string code) =>
        RawPair.Replace(code, pair => pair.Groups["unclosed"].Success ? pair.Value : pair.Groups["text"].Value);

    // The end that was found last serves until it is passed, and none serves for ever.
    private Match EndOfHighlight(int from)
    {
        var isStale = _highlightEnd is null || (_highlightEnd.Success && _highlightEnd.Index < from);
        return _highlightEnd = isStale ? EndHighlight.Match(body.Text, from) : _highlightEnd!;
    }

    // Backslashes would show inside raw HTML, where an entity does not.
    private int? TextAt(int at)
    {
        var opensTag = body.Text.AsSpan(at) is ['{', '{' or '%' or '#', ..];
        if (opensTag)
        {
            body.Edits.Replace(at, at + 1, "&#123;");
        }

        return at + (opensTag ? 2 : 1);
    }

    private int? LiquidAt(int at)
    {
        if (Tag.Match(body.Text, at) is not { Success: true } tag)
        {
            return null;
        }

        var end = at + tag.Length;
        var arguments = tag.Groups["arguments"].Value;
        var isPlain = !arguments.Contains('{', StringComparison.Ordinal) && arguments.Length > 0;
        switch (tag.Groups["name"].Value)
        {
            case "highlight" when EndOfHighlight(end) is { Success: true } closing:
                var code = WithoutRawPairs(body.Text[end..closing.Index]);
                var info = arguments.Replace("mark_lines", "hl_lines", StringComparison.Ordinal);
                return _shortcodes.ReplaceWithCode(at, closing.Index + closing.Length, info, code);
            case "link" or "post_url" when isPlain:
                body.Edits.Replace(at, end, Reference(arguments.Trim('"', '\'')));
                return end;
            case "include_relative" when isPlain:
                body.Edits.Replace(at, end, Includes.Of(arguments));
                return end;
            case "include" when isPlain:
                var file = arguments.Split([' ', '\n'], 2);
                var name = Path.GetFileNameWithoutExtension(file[0].Trim('"', '\'', ','));
                return _shortcodes.Open(at, end, name, file.ElementAtOrDefault(1) ?? "", mayHaveBody: false);
            case "gist" or "youtube" or "vimeo" when isPlain:
                return _shortcodes.Open(
                    at,
                    end,
                    tag.Groups["name"].Value,
                    arguments.Replace('/', ' '),
                    mayHaveBody: false
                );
            default:
                return null;
        }
    }

    // The base path is put before every link later.
    private int? ExpressionAt(int at)
    {
        if (Expression.Match(body.Text, at) is not { Success: true } expression)
        {
            return null;
        }

        var value = expression.Groups switch
        {
            var groups when groups["key"].Success => body.FrontMatterText(groups["key"].Value) is { } text
                ? Translator.Escaped(text)
                : null,
            var groups when groups["url"].Success => "/" + groups["url"].Value.TrimStart('/'),
            _ => "",
        };
        if (value is null)
        {
            return null;
        }

        var end = at + expression.Length;
        var isBeforeLinkTag = value.Length == 0 && body.Text.AsSpan(end).StartsWith("/{%");
        body.Edits.Replace(at, isBeforeLinkTag ? end + 1 : end, value);
        return isBeforeLinkTag ? end + 1 : end;
    }
}
