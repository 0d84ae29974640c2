using System.Text.RegularExpressions;

namespace Waymark.Content.Markdown;

/// <summary>A command that stands for other TeX, in which <c>#1</c> is its first argument.</summary>
internal sealed record TexMacro(int Arguments, string Body);

/// <summary>
/// Gives a formula's tokens, with macros expanded. A token is a character, or a command with its backslash. Throws
/// <see cref="FormatException"/>.
/// </summary>
internal sealed partial class TexReader(string tex, Dictionary<string, TexMacro> macros)
{
    private string _text = tex;
    private int _at;
    private int _expansions;
    private TexReader? _outermost;

    /// <summary>Counts this reader's expansions with those of the formula that it is a part of.</summary>
    public void ShareLimitWith(TexReader outer) => _outermost = outer._outermost ?? outer;

    /// <summary>The next token, or "" at the end.</summary>
    public string Peek()
    {
        while (true)
        {
            var token = PeekWritten();
            var name = token is ['\\', .. var rest] ? rest : "";
            if ((macros.GetValueOrDefault(name) ?? TexSymbols.Macros.GetValueOrDefault(name)) is not { } macro)
            {
                return token;
            }

            _at += token.Length;
            Expand(macro);
        }
    }

    public string Next()
    {
        var token = Peek();
        _at += token.Length;
        return token;
    }

    public bool Skip(string token)
    {
        var isNext = Peek() == token;
        _at += isNext ? token.Length : 0;
        return isNext;
    }

    /// <summary>Takes what comes next, with no space before it, if it has this shape.</summary>
    public string Take(Regex shape)
    {
        var taken = shape.Match(_text, _at).Value;
        _at += taken.Length;
        return taken;
    }

    /// <summary>An argument as it is written: what is between braces, or else one token.</summary>
    public string RawArgument()
    {
        var token = PeekWritten();
        _at += token.Length;
        return token switch
        {
            "{" => RawUntil('}'),
            "" or "}" => throw new FormatException("an argument is missing."),
            _ => token,
        };
    }

    public string? RawOption() => Skip("[") ? RawUntil(']') : null;

    /// <summary>Reads what follows <c>\newcommand</c> or <c>\def</c>.</summary>
    public void Define(string command)
    {
        var isStarred = PeekWritten() == "*";
        _at += isStarred ? 1 : 0;
        var name = RawArgument().Trim().TrimStart('\\');
        var count = Take(Parameters);
        var arguments = count.LastOrDefault(char.IsAsciiDigit, '0') - '0';
        var body = RawArgument();
        var operatorName = isStarred ? $@"\operatorname*{{{body}}}" : $@"\operatorname{{{body}}}";
        macros[name] = new(arguments, command == "DeclareMathOperator" ? operatorName : body);
    }

    [GeneratedRegex(@"\G(\s|%[^\n]*\n)*", RegexOptions.ExplicitCapture)]
    private static partial Regex Blank { get; }

    [GeneratedRegex(@"\G(\\([A-Za-z]+|.)|[\uD800-\uDBFF].|.)?", RegexOptions.Singleline | RegexOptions.ExplicitCapture)]
    private static partial Regex Token { get; }

    [GeneratedRegex(@"\G(\s*\[[0-9]\]|(#[0-9])+)", RegexOptions.ExplicitCapture)]
    private static partial Regex Parameters { get; }

    [GeneratedRegex("#[1-9]")]
    private static partial Regex Parameter { get; }

    private string PeekWritten()
    {
        Take(Blank);
        return Token.Match(_text, _at).Value;
    }

    private void Expand(TexMacro macro)
    {
        var arguments = Enumerable.Range(0, macro.Arguments).Select(_ => RawArgument()).ToList();
        var length = 0;
        var body = Parameter.Replace(macro.Body, parameter =>
        {
            var argument = arguments.ElementAtOrDefault(parameter.Value[1] - '1') ?? parameter.Value;
            length += argument.Length;
            return length > MarkdownLimits.FormulaLength ? "" : argument;
        });
        (_text, _at) = ($"{body} {_text.AsSpan(_at)}", 0);
        var counter = _outermost ?? this;
        counter._expansions++;
        if (
            counter._expansions > MarkdownLimits.MacroExpansions
            || Math.Max(length, _text.Length) > MarkdownLimits.FormulaLength
        )
        {
            throw new FormatException("its macros go on expanding.");
        }
    }

    private string RawUntil(char closer)
    {
        var start = _at;
        for (var depth = 0; _at < _text.Length; _at++)
        {
            if (_text[_at] == closer && depth == 0)
            {
                _at++;
                return _text[start..(_at - 1)];
            }

            depth += _text[_at] switch
            {
                '{' => 1,
                '}' => -1,
                _ => 0,
            };
            _at += _text[_at] == '\\' ? 1 : 0;
        }

        throw new FormatException($"a {closer} is missing.");
    }
}
