using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Waymark.Text;

namespace Waymark.Routing;

/// <summary>Parses route ids, written as in SvelteKit.</summary>
internal static partial class RouteIdParser
{
    // Each optional parameter doubles the shapes compared for conflicts.
    public const int MostParameters = 12;

    /// <summary>Null, with an error, if the id is malformed.</summary>
    public static RoutePattern? Parse(string id, Location at, DiagnosticBag diagnostics)
    {
        try
        {
            var segments = id.Split('/', StringSplitOptions.RemoveEmptyEntries)
                .Where(name => !IsGroup(name))
                .Select(name => ParseSegment(name, at));
            var pattern = new RoutePattern(id, [.. segments]);
            Validate(pattern, at);
            return pattern;
        }
        catch (DiagnosticException fault)
        {
            diagnostics.Error(at, $"The route {id} {fault.Diagnostic.Cause}.", fault.Diagnostic.Remedy);
            return null;
        }
    }

    /// <summary>Writes any text so that it is a literal segment of a route id.</summary>
    public static string Escape(string text) =>
        string.Concat(text.Select(c => c is '[' or ']' or '(' or ')' ? $"[x+{(int)c:x2}]" : c.ToString()));

    public static bool IsGroup(string name) => name is ['(', _, .., ')'];

    [GeneratedRegex(
        """
            \G(?: (?<text>[^\[\]]+)
            | \[ (?: x\+(?<code>[0-9a-fA-F]{2}) | u\+(?<code>[0-9a-fA-F]{4,6}) ) \]
            | \[ (?<optional>\[)? (?<rest>\.\.\.)? (?<name>[\w-]+) (?:=(?<matcher>[\w-]+))? \] (?(optional)\]) )
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Piece { get; }

    // A rest parameter with a matcher may leave a segment over.
    [GeneratedRegex(@"/\[\.\.\.[\w-]+\]/\[\[[\w=-]+\]\](?:/|\z)")]
    private static partial Regex OptionalAfterRest { get; }

    private static RouteSegment ParseSegment(string name, Location at)
    {
        List<string> texts = [];
        List<RouteParameter> parameters = [];
        var text = new StringBuilder();
        for (var position = 0; position < name.Length; )
        {
            var piece = Piece.Match(name, position);
            if (!piece.Success)
            {
                throw new DiagnosticException(
                    at,
                    $"has a malformed bracket at \"{name[position..]}\"",
                    "Write [name], [[name]], [...name] or [name=matcher], with letters, digits, _ and - only; "
                        + "a literal bracket is [x+5b] or [x+5d]."
                );
            }

            position += piece.Length;
            if (!piece.Groups["name"].Success)
            {
                text.Append(piece.Groups["code"].Success ? Unescape(piece.Groups["code"].Value, at) : piece.Value);
                continue;
            }

            if (parameters.Count > 0 && text.Length == 0)
            {
                throw new DiagnosticException(
                    at,
                    "has two parameters with nothing between them",
                    "Separate them, as in [a]-[b]."
                );
            }

            texts.Add(Composition.Compose(text.ToString()));
            text.Clear();
            var matcher = piece.Groups["matcher"] is { Success: true } named ? named.Value : null;
            parameters.Add(new(piece.Groups["name"].Value, KindOf(piece, at), matcher));
        }

        return new([.. texts, Composition.Compose(text.ToString())], parameters);
    }

    private static ParameterKind KindOf(Match piece, Location at) =>
        (piece.Groups["optional"].Success, piece.Groups["rest"].Success) switch
        {
            (true, true) => throw new DiagnosticException(
                at,
                "makes a rest parameter optional, which it already is",
                "Write [...name]."
            ),
            (true, false) => ParameterKind.Optional,
            (false, true) => ParameterKind.Rest,
            _ => ParameterKind.Required,
        };

    // An emoji may be written as its two surrogates, so those pass one at a time.
    private static string Unescape(string hex, Location at) =>
        int.Parse(hex, NumberStyles.HexNumber, CultureInfo.InvariantCulture) switch
        {
            '/' => UrlPaths.EscapedSlash.ToString(),
            0 or > 0x10FFFF => throw new DiagnosticException(
                at,
                $"escapes {hex}, which is not a character that a path can hold",
                "Use a code from 01 to 10ffff."
            ),
            <= char.MaxValue and var code => ((char)code).ToString(),
            var code => char.ConvertFromUtf32(code),
        };

    private static void Validate(RoutePattern pattern, Location at)
    {
        if (pattern.EveryParameter.Count() > MostParameters)
        {
            throw new DiagnosticException(
                at,
                $"has more than {MostParameters} parameters, which is the limit",
                "Use a rest parameter."
            );
        }

        if (OptionalAfterRest.IsMatch(pattern.Id))
        {
            throw new DiagnosticException(
                at,
                "has an optional parameter after a rest parameter, which would always take it",
                "Remove the optional parameter."
            );
        }
    }
}
