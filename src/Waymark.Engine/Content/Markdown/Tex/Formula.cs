using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Waymark.Text;

namespace Waymark.Content.Markdown;

/// <summary>
/// Turns TeX into the MathML that browsers lay out themselves. This part reads rows, atoms and scripts.
/// </summary>
internal sealed partial class Formula
{
    private const string ThinSpace = "<mspace width=\"0.1667em\"></mspace>";

    private readonly TexReader _tex;
    private readonly Dictionary<string, TexMacro> _macros;
    private bool _isDisplay;
    private string? _font;
    private int _depth;

    private Formula(string tex, bool isDisplay, Dictionary<string, TexMacro> macros) =>
        (_tex, _isDisplay, _macros) = (new(tex, macros), isDisplay, macros);

    /// <summary>
    /// Throws <see cref="FormatException"/>, whose message ends a sentence, for TeX that it cannot read.
    /// </summary>
    /// <param name="tex">Without its delimiters.</param>
    /// <param name="isDisplay">Whether it stands apart from the text.</param>
    /// <param name="macros">What earlier formulas have defined. It gains this one's definitions.</param>
    public static string ToMathML(string tex, bool isDisplay, Dictionary<string, TexMacro> macros)
    {
        if (tex.Length > MarkdownLimits.FormulaLength)
        {
            throw new FormatException($"it is longer than {MarkdownLimits.FormulaLength} characters.");
        }

        var body = new Formula(tex, isDisplay, macros).Whole();
        return $"<math xmlns=\"http://www.w3.org/1998/Math/MathML\"{(isDisplay ? " display=\"block\"" : "")}>"
            + $"<semantics>{body}<annotation encoding=\"application/x-tex\">{HtmlText.Escape(tex.Trim())}</annotation>"
            + "</semantics></math>";
    }

    [GeneratedRegex(@"\G[0-9]*(\.[0-9]+)?", RegexOptions.ExplicitCapture)]
    private static partial Regex RestOfNumber { get; }

    [GeneratedRegex(@"\G[A-Za-z]*")]
    private static partial Regex RestOfWord { get; }

    private static string Element(string name, string content, string attributes = "") =>
        $"<{name}{attributes}>{content}</{name}>";

    private static string Operator(string text, string attributes = "") =>
        Element("mo", HtmlText.Escape(text), attributes);

    private static bool EndsRow(string token) => token is "" or "}" or "&" or @"\\" or @"\cr" or @"\right" or @"\end";

    private static FormatException Unexpected(string token) =>
        new(token.Length == 0 ? "it ends too soon." : $"{token} is out of place.");

    private string Whole()
    {
        var rows = Rows();
        if (_tex.Peek().Length > 0)
        {
            throw Unexpected(_tex.Peek());
        }

        return rows is [[var only]] ? only : Table(rows, rows.Exists(row => row.Count > 1) ? "rl" : "c", "aligned");
    }

    /// <summary>Reads to the end of a group or a cell, as one element.</summary>
    private string Row()
    {
        var (font, isDisplay) = (_font, _isDisplay);
        var row = new StringBuilder();
        Deeper();
        while (!EndsRow(_tex.Peek()))
        {
            if (_tex.Peek() is @"\over" or @"\choose" or @"\atop")
            {
                var fraction = Fraction(_tex.Next(), Element("mrow", row.ToString()), Row());
                row.Clear().Append(fraction);
                break;
            }

            row.Append(WithScripts());
        }

        (_font, _isDisplay, _depth) = (font, isDisplay, _depth - 1);
        return Element("mrow", row.ToString());
    }

    private void Deeper()
    {
        _depth++;
        if (_depth > MarkdownLimits.Depth)
        {
            throw new FormatException($"it is nested more than {MarkdownLimits.Depth} levels deep.");
        }
    }

    private string WithScripts()
    {
        var nucleus = _tex.Peek() is "^" or "_" or "'" ? new("<mrow></mrow>") : NextAtom(isArgument: false);
        var hasLimits = nucleus.HasLimits;
        var (below, above, primes) = ((string?)null, (string?)null, "");
        while (_tex.Peek() is "^" or "_" or "'" or @"\limits" or @"\nolimits")
        {
            switch (_tex.Next())
            {
                case "^" when above is null:
                    above = Script();
                    break;
                case "_" when below is null:
                    below = Script();
                    break;
                case "'":
                    primes += "′";
                    break;
                case ['\\', ..] choice:
                    hasLimits = choice == @"\limits";
                    break;
                default:
                    throw new FormatException("it has two scripts in one place, which need braces.");
            }
        }

        if (primes.Length > 0)
        {
            above = Element("mrow", Operator(primes, " lspace=\"0\" rspace=\"0\" class=\"prime\"") + above);
        }

        var name = (below, above) switch
        {
            (null, null) => null,
            (_, null) => hasLimits ? "munder" : "msub",
            (null, _) => hasLimits ? "mover" : "msup",
            _ => hasLimits ? "munderover" : "msubsup",
        };
        var core = nucleus.Xml.Length == 0 ? "<mrow></mrow>" : nucleus.Xml;
        var whole = name is null ? nucleus.Xml : Element(name, core + below + above);
        return nucleus.IsFunction ? Applied(whole) : whole;
    }

    private string Applied(string function) =>
        $"{ThinSpace}{function}<mo>\u2061</mo>{(_tex.Peek() is "(" or "[" or "" ? "" : ThinSpace)}";

    private string Script()
    {
        var isDisplay = _isDisplay;
        _isDisplay = false;
        var script = Argument();
        _isDisplay = isDisplay;
        return script;
    }

    private string Argument()
    {
        Deeper();
        var xml = NextAtom(isArgument: true).Xml;
        _depth--;
        return xml.Length == 0 ? "<mrow></mrow>" : xml;
    }

    /// <summary>An argument without braces is one token, so <c>\frac12</c> is a half.</summary>
    private Atom NextAtom(bool isArgument)
    {
        var token = _tex.Next();
        if (EndsRow(token) || token is "^" or "_")
        {
            throw Unexpected(token);
        }

        return token switch
        {
            "{" => new(Group()),
            ['\\', .. var name] => Command(name),
            [>= '0' and <= '9'] => new(Element("mn", Styled(token + (isArgument ? "" : _tex.Take(RestOfNumber))))),
            _ when char.IsLetter(token, 0) => new(Letters(token, mayJoin: !isArgument)),
            _ => new(Punctuation(token)),
        };
    }

    private string Group()
    {
        var row = Row();
        return _tex.Skip("}") ? row : throw Unexpected(_tex.Peek());
    }

    private string Styled(string text) => HtmlText.Escape(TexSymbols.InAlphabet(text, _font));

    private string Letters(string first, bool mayJoin)
    {
        var isWord = _font == "normal" && mayJoin && char.IsAscii(first[0]);
        return Identifier(isWord ? first + _tex.Take(RestOfWord) : first, isUpright: _font == "normal");
    }

    // A browser slants an identifier of one letter.
    private string Identifier(string text, bool isUpright) =>
        Element(
            "mi",
            Styled(text),
            isUpright && new StringInfo(text).LengthInTextElements == 1 ? " mathvariant=\"normal\"" : ""
        );

    private static string Punctuation(string token) =>
        token switch
        {
            "-" => Operator("−"),
            "*" => Operator("∗"),
            "~" => "<mtext>\u00A0</mtext>",
            "(" or ")" or "[" or "]" => Operator(token, " stretchy=\"false\""),
            "|" or "/" or "." or "!" => Operator(token, " stretchy=\"false\" lspace=\"0\" rspace=\"0\""),
            _ => Operator(token),
        };

    /// <summary>One element, and how scripts and spaces go around it.</summary>
    private readonly record struct Atom(string Xml, bool HasLimits = false, bool IsFunction = false);
}
