using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Waymark.Content.Highlighting;

/// <summary>
/// A language that comments, strings and keywords describe well enough: a row of <c>Grammars/simple.tsv</c>.
/// </summary>
/// <param name="Names">What a fence may call it.</param>
/// <param name="LineComment">A regex for what opens a comment, or empty.</param>
/// <param name="BlockComment">The marks that open and close one, or none.</param>
/// <param name="Quotes">The marks around strings, longest first.</param>
/// <param name="Keywords">Whole words.</param>
internal sealed record SimpleGrammar(
    string[] Names,
    string LineComment,
    string[] BlockComment,
    string[] Quotes,
    string[] Keywords
)
{
    public string Scope => $"source.simple.{Names[0]}";

    public static SimpleGrammar Parse(string row)
    {
        var cells = row.Split('\t');
        string[] Words(int cell) => cells[cell].Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return new(Words(0), cells[1], Words(2), Words(3), Words(4));
    }

    public Stream OpenAsTextMate()
    {
        var escape = Match(@"\\.", "constant.character.escape");
        JsonNode?[] patterns =
        [
            BlockComment is [var open, var close]
                ? Span(Regex.Escape(open), Regex.Escape(close), "comment.block")
                : null,
            LineComment.Length > 0 ? Match(LineComment + ".*", "comment.line") : null,
            Match(@"(?<!\w)'(?:[^'\\]|\\.)'", "string.quoted"),
            .. Quotes.Select(quote =>
                Span(quote, quote.Length > 1 ? quote : quote + "|$", "string.quoted", escape.DeepClone())
            ),
            Match($@"(?<![\w$-])(?:{string.Join('|', Keywords)})(?![\w-])", "keyword.control"),
            Match(@"\b(?:[Tt]rue|[Ff]alse|null|nil)\b", "constant.language"),
            Match(
                @"(?<![\w.])(?:0[xX][\h_]+|[0-9][0-9_]*(?:\.[0-9]+)?(?:[eE][-+]?[0-9]+)?)[A-Za-z]{0,2}\b",
                "constant.numeric"
            ),
            Match(@"@@?\w+", "storage.type.annotation"),
            Match(@"\b[a-z_]\w*(?=\()", "entity.name.function"),
            Match(@"\b[A-Z][a-z]\w*", "entity.name.type"),
        ];
        var grammar = new JsonObject
        {
            ["scopeName"] = Scope,
            ["patterns"] = new JsonArray([.. patterns.OfType<JsonNode>()]),
        };
        return new MemoryStream(Encoding.UTF8.GetBytes(grammar.ToJsonString()));
    }

    private static JsonObject Match(string shape, string name) => new() { ["match"] = shape, ["name"] = name };

    private static JsonObject Span(string begin, string end, string name, params JsonNode[] inner) =>
        new()
        {
            ["begin"] = begin,
            ["end"] = end,
            ["name"] = name,
            ["patterns"] = new JsonArray(inner),
        };
}
