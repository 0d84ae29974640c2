using System.Text;
using System.Text.RegularExpressions;
using Waymark.Text;

namespace Waymark.Content.Markdown;

// What each command makes.
internal sealed partial class Formula
{
    private const string Stretchy = " stretchy=\"true\"";
    private const string Rigid = " stretchy=\"false\"";

    [GeneratedRegex(@"\A(#?[0-9A-Fa-f]{6}|#[0-9A-Fa-f]{3}|[A-Za-z]+)\z", RegexOptions.ExplicitCapture)]
    private static partial Regex Color { get; }

    [GeneratedRegex(@"\G\s*\{?\s*-?[0-9.]+\s*(em|ex|pt|px|cm|mm|in|mu)(\s*\})?", RegexOptions.ExplicitCapture)]
    private static partial Regex Length { get; }

    [GeneratedRegex(@"\\([%$#&_{} ])|\\[,;:]|[{}]|(~)")]
    private static partial Regex TextEscape { get; }

    [GeneratedRegex(@"(?<!\\)\$")]
    private static partial Regex Dollar { get; }

    [GeneratedRegex("<[^>]*>")]
    private static partial Regex Tag { get; }

    private static string Fence(string text) =>
        text.Length == 0
            ? ""
            : Operator(text, " fence=\"true\" symmetric=\"true\" lspace=\"0\" rspace=\"0\"" + Stretchy);

    private static string Fenced(string open, string content, string close) =>
        Element("mrow", Fence(open) + content + Fence(close));

    private static string Fraction(string command, string above, string below) =>
        command switch
        {
            @"\choose" => Fenced("(", Fraction(@"\atop", above, below), ")"),
            @"\atop" => Element("mfrac", above + below, " linethickness=\"0\""),
            _ => Element("mfrac", above + below),
        };

    private static string Space(string width) => Element("mspace", "", $" width=\"{width}\"");

    private Atom Command(string name) =>
        Symbol(name)
        ?? name switch
        {
            "operatorname" => OperatorName(),
            "mathop" => new(Argument(), HasLimits: _isDisplay),
            "overbrace" => new(Element("mover", Argument() + Operator("⏞", Stretchy)), HasLimits: true),
            "underbrace" => new(Element("munder", Argument() + Operator("⏟", Stretchy)), HasLimits: true),
            _ => new(FromTable(name) ?? Construction(name)),
        };

    private Atom? Symbol(string name) =>
        name switch
        {
            _ when TexSymbols.Letters.TryGetValue(name, out var text) => new(Identifier(text, _font == "normal")),
            _ when TexSymbols.Upright.TryGetValue(name, out var text) => new(Identifier(text, isUpright: true)),
            _ when TexSymbols.Operators.TryGetValue(name, out var text) => new(Operator(text, Rigid)),
            _ when TexSymbols.Delimiters.TryGetValue(name, out var text) => new(
                Operator(text, Rigid + " lspace=\"0\" rspace=\"0\"")
            ),
            _ when TexSymbols.Integrals.TryGetValue(name, out var text) => new(Operator(text)),
            _ when TexSymbols.Sums.TryGetValue(name, out var text) => new(
                Operator(text, " movablelimits=\"false\""),
                _isDisplay
            ),
            _ when TexSymbols.Functions.Contains(name) => new(Element("mi", name), IsFunction: true),
            _ when TexSymbols.Limits.Contains(name) => new(Element("mi", name), _isDisplay, IsFunction: true),
            _ => null,
        };

    private string? FromTable(string name) =>
        name switch
        {
            _ when TexSymbols.Spaces.TryGetValue(name, out var width) => Space(width),
            _ when TexSymbols.Fonts.TryGetValue(name, out var font) => InFont(font, Argument),
            _ when TexSymbols.FontSwitches.TryGetValue(name, out var font) => InFont(font, Row),
            _ when TexSymbols.TextFonts.TryGetValue(name, out var font) => Words(_tex.RawArgument(), font),
            _ when TexSymbols.Accents.TryGetValue(name, out var mark) => Accent(mark, Rigid),
            _ when TexSymbols.WideAccents.TryGetValue(name, out var mark) => Accent(mark, Stretchy),
            _ when TexSymbols.LongArrows.TryGetValue(name, out var arrow) => LongArrow(arrow),
            _ when TexSymbols.Enclosures.TryGetValue(name, out var notation) => Element(
                "menclose",
                Argument(),
                $" notation=\"{notation}\""
            ),
            _ when TexSymbols.Sizes.TryGetValue(name.TrimEnd('l', 'r', 'm'), out var size) => Operator(
                Delimiter(),
                $"{Stretchy} symmetric=\"true\" lspace=\"0\" rspace=\"0\" minsize=\"{size}\" maxsize=\"{size}\""
            ),
            _ => null,
        };

    private string Construction(string name) =>
        name switch
        {
            " " or "\n" or "" => Space("0.3333em"),
            "frac" => Fraction(name, Script(), Script()),
            "sqrt" => Root(),
            "left" => BetweenFences(),
            "middle" => Fence(Delimiter()),
            "begin" => Environment(_tex.RawArgument()),
            "overset" or "stackrel" => Stacked("mover"),
            "underset" => Stacked("munder"),
            "not" => Operator(System.Net.WebUtility.HtmlDecode(Tag.Replace(Argument(), "")) + "\u0338"),
            "color" => Colored(),
            "displaystyle" or "textstyle" => InStyle(isDisplay: name == "displaystyle"),
            "scriptstyle" => Element("mstyle", Row(), " scriptlevel=\"1\""),
            "scriptscriptstyle" => Element("mstyle", Row(), " scriptlevel=\"2\""),
            "phantom" => Element("mphantom", Argument()),
            "vphantom" => Element("mpadded", Element("mphantom", Argument()), " width=\"0\""),
            "hphantom" => Element("mpadded", Element("mphantom", Argument()), " height=\"0\" depth=\"0\""),
            "mathbin" or "mathrel" => Element("mrow", Space("0.25em") + Argument() + Space("0.25em")),
            "mathord" or "mathopen" or "mathclose" or "mathpunct" or "mathinner" or "smash" or "mathclap" => Argument(),
            "hspace" or "kern" or "mkern" or "hskip" or "mskip" => Gap(),
            "newcommand" or "renewcommand" or "providecommand" or "def" or "gdef" or "DeclareMathOperator" => Define(
                name
            ),
            "nonumber" or "notag" or "hline" or "hdashline" or "allowbreak" or "nobreak" or "relax" or "strut" => "",
            "tiny" or "scriptsize" or "footnotesize" or "small" or "normalsize" or "large" or "Large" or "LARGE" => "",
            _ => throw new FormatException($"\\{name} is not a command that Waymark knows."),
        };

    private string Define(string command)
    {
        _tex.Define(command);
        return "";
    }

    private string InFont(string font, Func<string> read)
    {
        var outer = _font;
        _font = font;
        var xml = read();
        _font = outer;
        return xml;
    }

    private string InStyle(bool isDisplay)
    {
        _isDisplay = isDisplay;
        return Element("mstyle", Row(), $" displaystyle=\"{(isDisplay ? "true" : "false")}\" scriptlevel=\"0\"");
    }

    private Atom OperatorName()
    {
        var hasLimits = _tex.Skip("*") && _isDisplay;
        return new(InFont("normal", Argument), hasLimits, IsFunction: true);
    }

    private string Accent(string mark, string attributes) =>
        Element(
            "mover",
            Argument() + Operator(mark, attributes + (mark == "→" ? " class=\"vector\"" : "")),
            " accent=\"true\""
        );

    private string Stacked(string element)
    {
        var script = Script();
        return Element(element, Argument() + script);
    }

    private string Root() =>
        _tex.RawOption() is { } degree ? Element("mroot", Argument() + Inner(degree)) : Element("msqrt", Argument());

    private string LongArrow(string arrow)
    {
        var below = Inner(_tex.RawOption() ?? "");
        return Element(
            "munderover",
            Operator(arrow, Stretchy) + below + Element("mrow", ThinSpace + Script() + ThinSpace)
        );
    }

    private string Inner(string tex)
    {
        var inner = new Formula(tex, isDisplay: false, _macros) { _depth = _depth + 1 };
        inner._tex.ShareLimitWith(_tex);
        return inner.Whole();
    }

    private string Delimiter() =>
        _tex.Next() switch
        {
            "." => "",
            "<" => "⟨",
            ">" => "⟩",
            ['(' or ')' or '[' or ']' or '|' or '/'] token => token,
            ['\\', .. var name] when TexSymbols.Delimiters.TryGetValue(name, out var text) => text,
            var token => throw Unexpected(token),
        };

    private string BetweenFences()
    {
        var open = Delimiter();
        var content = Row()["<mrow>".Length..^"</mrow>".Length];
        return _tex.Skip(@"\right")
            ? Fenced(open, content, Delimiter())
            : throw new FormatException(@"\left has no \right.");
    }

    private string Colored()
    {
        var color = _tex.RawArgument().Trim();
        return Color.IsMatch(color)
            ? Element("mstyle", Row(), $" mathcolor=\"{color}\"")
            : throw new FormatException($"\"{color}\" is not a colour.");
    }

    private string Gap() =>
        _tex.Take(Length).Replace(" ", "", StringComparison.Ordinal).Trim('{', '}', '\n', '\t') switch
        {
            "" => throw new FormatException("a space has no width, such as 1em."),
            ['-', ..] => "",
            [.., 'm', 'u'] => ThinSpace,
            var width => Space(width),
        };

    // Between dollar signs, text holds formulas again.
    private string Words(string text, string font)
    {
        var row = new StringBuilder();
        foreach (var (index, part) in Dollar.Split(text).Index())
        {
            if (index % 2 == 1)
            {
                row.Append(Inner(part));
                continue;
            }

            var plain = TextEscape.Replace(part, escape =>
                escape.Value is "{" or "}" ? "" : escape.Groups[1].Value.PadLeft(1)
            );
            row.Append(Element("mtext", HtmlText.Escape(TexSymbols.InAlphabet(plain.Replace(' ', '\u00A0'), font))));
        }

        return Element("mrow", row.ToString());
    }
}
