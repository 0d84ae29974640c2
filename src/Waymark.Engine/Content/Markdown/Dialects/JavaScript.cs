using System.Text.RegularExpressions;

namespace Waymark.Content.Markdown;

/// <summary>Finds where JavaScript in a body ends, and the values of its literals. Nothing is run.</summary>
internal static partial class JavaScript
{
    private const int LongestRead = 100_000;

    private const RegexOptions Options = RegexOptions.ExplicitCapture | RegexOptions.IgnorePatternWhitespace;

    private const string Quoted = """("(\\.|[^"\\\n])*" | '(\\.|[^'\\\n])*' | `(\\(?s:.)|[^`\\])*`)""";

    /// <summary>Just past the brace that closes the one at an offset; null if none does.</summary>
    public static int? EndOfBraces(string text, int start) => EndOf(text, start, isStatement: false);

    /// <summary>The first blank line, or line that starts an import or export, that is outside all brackets.</summary>
    public static int? EndOfStatement(string text, int start) => EndOf(text, start, isStatement: true);

    /// <summary>A string, number or boolean as text, or a list of them with commas between; otherwise null.</summary>
    public static string? ValueOf(string expression)
    {
        expression = expression.Trim();
        if (Wrapped.Match(expression) is { Success: true } call)
        {
            return ValueOf(call.Groups["path"].Value);
        }

        if (Literals.Match(expression) is not { Success: true } literals)
        {
            return null;
        }

        var items = literals.Groups["item"].Captures.Select(item => item.Value).ToList();
        var hasHole = items.Exists(item => item[0] == '`' && Hole.IsMatch(item));
        return hasHole ? null : string.Join(", ", items.Select(Unquoted));
    }

    /// <summary>React's <c>{fontSize: 12}</c> as CSS; null unless every value is a literal.</summary>
    public static string? StyleOf(string expression)
    {
        if (Style.Match(expression.Trim()) is not { Success: true } style)
        {
            return null;
        }

        var names = style
            .Groups["name"]
            .Captures.Select(name => Capital.Replace(Unquoted(name.Value), "-$0").ToLowerInvariant());
        return string.Join(
            "; ",
            names.Zip(style.Groups["value"].Captures, (name, value) => Declaration(name, value.Value))
        );
    }

    // An apostrophe after a letter is in the text of JSX, and opens no string.
    [GeneratedRegex(
        $@"(?<!\w){Quoted} | /\*(?s:.)*?\*/ | (?<=^|\s)//.* | [\[\](){{}}] | \n(?=[\ \t]*\n|import\ |export\ )",
        Options | RegexOptions.Multiline
    )]
    private static partial Regex Token { get; }

    [GeneratedRegex(
        $@"\A( (?<item>{Quoted}|-?[0-9.]+|true|false) | \[\s*((?<item>{Quoted}|-?[0-9.]+)\s*,?\s*)*\] )\z",
        Options
    )]
    private static partial Regex Literals { get; }

    [GeneratedRegex($@"\A(require|useBaseUrl|withBase)\(\s*(?<path>{Quoted})\s*\)(\.default)?\z", Options)]
    private static partial Regex Wrapped { get; }

    [GeneratedRegex(
        $@"\A\{{\s*((?<name>(?>\w+)|{Quoted})\s*:\s*(?<value>{Quoted}|(?>-?[0-9.]+))\s*,?\s*)*\}}\z",
        Options
    )]
    private static partial Regex Style { get; }

    [GeneratedRegex(@"(?<!\\)\$\{")]
    private static partial Regex Hole { get; }

    [GeneratedRegex("[A-Z]")]
    private static partial Regex Capital { get; }

    [GeneratedRegex(@"\\(u[0-9A-Fa-f]{4}|.)", RegexOptions.Singleline)]
    private static partial Regex Escape { get; }

    private static string Declaration(string name, string value)
    {
        var hasNoUnit =
            name is "opacity" or "z-index" or "flex" or "flex-grow" or "font-weight" or "line-height" or "order";
        return $"{name}: {Unquoted(value)}{(char.IsAsciiDigit(value[^1]) && !hasNoUnit ? "px" : "")}";
    }

    private static string Unquoted(string literal) =>
        literal is ['"' or '\'' or '`', .. var text, _]
            ? Escape.Replace(text, escape => Unescaped(escape.Groups[1].Value))
            : literal;

    private static string Unescaped(string escape) =>
        escape switch
        {
            "n" => "\n",
            "t" => "\t",
            ['u', _, ..] => $"{(char)Convert.ToInt32(escape[1..], 16)}",
            _ => escape,
        };

    private static int? EndOf(string text, int start, bool isStatement)
    {
        var depth = 0;
        var length = Math.Min(text.Length - start, LongestRead);
        foreach (var token in Token.EnumerateMatches(text.AsSpan(start, length)))
        {
            var at = start + token.Index;
            depth += text[at] switch
            {
                '(' or '[' or '{' => 1,
                ')' or ']' or '}' => -1,
                _ => 0,
            };
            if (depth <= 0 && (!isStatement || text[at] == '\n'))
            {
                return isStatement ? at : at + 1;
            }
        }

        return isStatement && depth <= 0 && start + length == text.Length ? text.Length : null;
    }
}
