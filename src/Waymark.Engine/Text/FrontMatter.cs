using System.Text.RegularExpressions;

namespace Waymark.Text;

/// <summary>A file split into its opening keys and the rest, which starts on <paramref name="BodyLine"/>.</summary>
internal sealed partial record FrontMatter(DataMap Data, string Body, int BodyLine)
{
    private const int LongestOpening = 4096;

    private const RegexOptions Spaced =
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture | RegexOptions.CultureInvariant;

    /// <summary>
    /// Splits text that has line feeds for line ends. Null, with a diagnostic, if it has front matter that cannot be
    /// understood: that may say `draft: true`, so the file must not be published. Only prose allows bare JSON.
    /// </summary>
    public static FrontMatter? Split(
        ReadOnlySpan<char> text,
        string file,
        DiagnosticBag diagnostics,
        bool allowBareJson = true
    )
    {
        var start = StartOf(text);
        var at = new Location(file, text[..start].Count('\n') + 1);
        if (allowBareJson && JsonStart.IsMatch(text[start..]))
        {
            // When the object is broken, parsing all the text finds the place.
            var end = start + (JsonData.LengthOfLeadingObject(text[start..]) ?? text.Length - start);
            var data = DataParser.ParseMap(text[start..end].ToString(), DataFormat.Json, file, diagnostics, at.Line);
            return Finish(data, text, EndOfLine(text, end, onlyIfBlank: true));
        }

        var dataStart = EndOfLine(text, start);
        var opener = text[start..dataStart].TrimEnd();
        if (FenceOf(opener) is { } fence)
        {
            if (ClosingLine(text, dataStart, fence) is { } end)
            {
                var data = DataParser.ParseMap(
                    WithTitlesQuoted(text[dataStart..end].ToString(), fence.Format),
                    fence.Format,
                    file,
                    diagnostics,
                    at.Line + 1
                );
                var matter = Finish(data, text, EndOfLine(text, end));
                var hasSecond = allowBareJson && matter is not null && FenceAboveKeys.IsMatch(matter.Body);
                return hasSecond ? Checked(matter!, file, diagnostics) : matter;
            }

            // A lone `---` above prose is a horizontal rule; above keys, it is front matter.
            if (fence.Closer != "---" || KeyLine.IsMatch(text[dataStart..]))
            {
                diagnostics.Error(
                    at,
                    "The front matter that starts here is never closed.",
                    $"End it with a line that holds only {fence.Closer}."
                );
                return null;
            }
        }
        else if (OtherLanguage.IsMatch(opener) && ClosingLine(text, dataStart, new(default, "---")) is not null)
        {
            // A layout speaks for the pages below it, so leaving out a template is not enough.
            diagnostics.Add(
                new(
                    allowBareJson ? Severity.Warning : Severity.Error,
                    at,
                    $"Waymark cannot read front matter that opens with {opener}, so this file is not published.",
                    "Write it as YAML between two lines of ---."
                )
            );
            return null;
        }

        var whole = new FrontMatter(DataMap.Empty(file), text.ToString(), 1);
        return allowBareJson ? Checked(whole, file, diagnostics) : whole;
    }

    /// <summary>The part of a file in which front matter that cannot be understood would lie.</summary>
    public static string Opening(string text)
    {
        var start = StartOf(text);
        var end = ClosingLine(text, EndOfLine(text, start), new(default, "---"));
        return text[..(end ?? Math.Min(text.Length, LongestOpening))];
    }

    [GeneratedRegex("""\A\{\s*"[^"\n]*"\s*:""")]
    private static partial Regex JsonStart { get; }

    [GeneratedRegex(@"\A\s*[\w-]+ *[:=]")]
    private static partial Regex KeyLine { get; }

    [GeneratedRegex(@"\A\s*(---|\+\+\+|;;;)( ?\w+)?[ \t]*\n\s*(\#.*\n\s*)*([\w-]+ *[:=]|\{|const |let )")]
    private static partial Regex FenceAboveKeys { get; }

    [GeneratedRegex(@"\A---(?:[a-zA-Z]+| (?:js|javascript|node|coffee))\z")]
    private static partial Regex OtherLanguage { get; }

    [GeneratedRegex(
        """
            \A(?>\s*(
              <!--[\s\S]*?--> | \{/\*[\s\S]*?\*/\} | \{\#[\s\S]*?\#\} | \[(//|comment)\]:.*
              | \{%-?\s*comment\s*-?%\}[\s\S]*?\{%-?\s*endcomment\s*-?%\}
            ))+\s*
            """,
        Spaced
    )]
    private static partial Regex LeadingComments { get; }

    // As YAML, TOML, JSON, JavaScript, AsciiDoc, reStructuredText and Org spell it.
    [GeneratedRegex(
        """
            (^(:(page-)? | \#\+ | (export\ )?const\ )? | \A\s*\{[^{}]*?\b)
            ( (draft|unlisted|headless)["']?\ *[:=]\ *["']?(true|yes)\b
            | published\ *[:=]\ *false\b
            | (expiry_?date|publish_?date)\ *[:=]\ *["']?\d )
            """,
        Spaced | RegexOptions.Multiline | RegexOptions.IgnoreCase
    )]
    private static partial Regex HidingKey { get; }

    [GeneratedRegex(@"```|~~~|<pre|<code|highlight")]
    private static partial Regex CodeStart { get; }

    // No YAML value starts with @ or a backtick, and these braces hold no keys.
    [GeneratedRegex(
        @"^(title|description):[ \t]+((?:[@`]|\{[@#:/%{]|\{[^:\n]+\})[^\n]*?)[ \t]*$",
        RegexOptions.Multiline
    )]
    private static partial Regex BareTitle { get; }

    // Svelte's docs read a title as the rest of its line, as in `title: @sveltejs/kit`.
    private static string WithTitlesQuoted(string keys, DataFormat format)
    {
        if (format != DataFormat.Yaml || !keys.AsSpan().ContainsAny("@`{"))
        {
            return keys;
        }

        return BareTitle.Replace(keys, line =>
            $"{line.Groups[1]}: '{line.Groups[2].Value.Replace("'", "''", StringComparison.Ordinal)}'"
        );
    }

    // Front matter still counts below a comment, such as a licence or a linter's setting.
    private static int StartOf(ReadOnlySpan<char> text)
    {
        var start = text.Length - text.TrimStart(" \t\n\uFEFF\u200B").Length;
        if (text[start..] is not ['<' or '{' or '[', ..])
        {
            return start;
        }

        foreach (var comments in LeadingComments.EnumerateMatches(text[start..]))
        {
            var rest = text[(start + comments.Length)..];
            return FenceAboveKeys.IsMatch(rest) || JsonStart.IsMatch(rest) ? start + comments.Length : start;
        }

        return start;
    }

    private static Fence? FenceOf(ReadOnlySpan<char> line) =>
        line switch
        {
            "---" or "---yaml" or "--- yaml" or "---yml" => new(DataFormat.Yaml, "---"),
            "---toml" or "--- toml" => new(DataFormat.Toml, "---"),
            "---json" or "--- json" => new(DataFormat.Json, "---"),
            "+++" => new(DataFormat.Toml, "+++"),
            ";;;" => new(DataFormat.Json, ";;;"),
            _ => null,
        };

    private static int? ClosingLine(ReadOnlySpan<char> text, int from, Fence fence)
    {
        for (var at = from; at < text.Length; at = EndOfLine(text, at))
        {
            var line = text[at..EndOfLine(text, at)].TrimEnd();
            if (line.SequenceEqual(fence.Closer) || (fence.Format == DataFormat.Yaml && line is "..."))
            {
                return at;
            }
        }

        return null;
    }

    // A stray line above the keys, or a fence that is misspelt, must not turn `draft: true` into public text.
    private static FrontMatter? Checked(FrontMatter matter, string file, DiagnosticBag diagnostics)
    {
        var opening = matter.Body[..Math.Min(matter.Body.Length, LongestOpening)];
        var key = HidingKey.Match(opening);
        if (!key.Success || CodeStart.IsMatch(opening.AsSpan(0, key.Index)))
        {
            return matter;
        }

        diagnostics.Warning(
            new(file, matter.BodyLine + opening.AsSpan(0, key.Index).Count('\n')),
            "This line looks like front matter that hides the page, but it is in the text, so the file is not "
                + "published.",
            "Put it between two lines of --- at the very top, or in a code block if it is an example."
        );
        return null;
    }

    private static FrontMatter? Finish(DataMap? data, ReadOnlySpan<char> text, int bodyStart) =>
        data is null ? null : new(data, text[bodyStart..].ToString(), text[..bodyStart].Count('\n') + 1);

    private static int EndOfLine(ReadOnlySpan<char> text, int from, bool onlyIfBlank = false)
    {
        var end = text[from..].IndexOf('\n') is >= 0 and var lineFeed ? from + lineFeed + 1 : text.Length;
        return onlyIfBlank && !text[from..end].IsWhiteSpace() ? from : end;
    }

    private readonly record struct Fence(DataFormat Format, string Closer);
}
