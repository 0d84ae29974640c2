using System.Collections.Concurrent;
using System.Text;
using Waymark.Text;

namespace Waymark.Content.Highlighting;

/// <summary>
/// Turns code into HTML blocks. One instance serves every thread, and loads nothing until a block needs it.
/// </summary>
/// <param name="settings">The site's <c>highlight</c> key.</param>
/// <param name="cacheFolder">Where results are kept between runs; null to keep them in memory only.</param>
internal sealed class Highlighter(HighlightSettings settings, string? cacheFolder = null)
{
    /// <summary>
    /// Raise it when the HTML of a token changes, so that caches made by an earlier build of this version are not read.
    /// </summary>
    private const string TokenFormat = "1";

    private static readonly HashSet<string> PlainLanguages = new(
        [
            "text",
            "txt",
            "plain",
            "plaintext",
            "none",
            "nohighlight",
            "output",
            "ignore",
            "csv",
            "tsv",
            "math",
            "mermaid",
            "tree",
            "ansi",
            "goat",
        ],
        StringComparer.OrdinalIgnoreCase
    );

    private readonly CodeStyles _styles = new(settings.Light, settings.Dark);
    private readonly Lazy<GrammarLibrary> _library = new(() => new(settings.Grammars));
    private readonly Lazy<HighlightCache> _cache = new(() =>
        new(cacheFolder, $"{TokenFormat} {settings.Fingerprint} {GrammarLibrary.BuiltInVersion()}")
    );
    private readonly ConcurrentDictionary<string, Tokenizer> _tokenizers = [];

    public HighlightSettings Settings { get; } = settings;

    /// <summary>The stylesheet for every block: its colours in light and dark, marked lines and line numbers.</summary>
    public string Css => field ??= _styles.Css(Settings.Enabled);

    /// <summary>The block that a fence would get. The language may be followed by a fence's options.</summary>
    public string Highlight(string code, string? language)
    {
        var html = new StringBuilder();
        Write(
            html,
            code.Replace("\r\n", "\n", StringComparison.Ordinal),
            FenceOptions.Parse(language ?? ""),
            default,
            new()
        );
        return html.ToString();
    }

    /// <summary>Writes a block. Whatever goes wrong, the code's text is intact.</summary>
    public void Write(StringBuilder html, string code, FenceOptions options, Location at, DiagnosticBag diagnostics)
    {
        var isEmpty = code.Length == 0;
        code = code.EndsWith('\n') ? code[..^1] : code;
        var tokens =
            Settings.Enabled && options.Language is not null ? Tokenize(code, options.Language, at, diagnostics) : null;
        var numbered = options.LineNumbers ?? Settings.LineNumbers;
        WriteOpening(html, options, numbered);
        if (!isEmpty && (tokens is not null || numbered || options.HasMarks))
        {
            WriteLines(html, tokens ?? HtmlText.Escape(code), options, at, diagnostics);
        }
        else if (!isEmpty)
        {
            html.AppendEscaped(code).Append('\n');
        }

        html.Append(options.Title is null ? "</code></pre></div>\n" : "</code></pre></figure>\n");
    }

    /// <summary>Keeps this run's results for the next. Call it at the end of a build.</summary>
    public void Save()
    {
        if (_cache.IsValueCreated)
        {
            _cache.Value.Save();
        }
    }

    private static void WriteOpening(StringBuilder html, FenceOptions options, bool numbered)
    {
        html.Append(options.Title is null ? "<div" : "<figure").Append(" class=\"code-block\"");
        if (options.Language is not null)
        {
            html.Append(" data-language=\"").AppendEscaped(options.Language).Append('"');
        }

        html.Append('>');
        if (options.Title is not null)
        {
            html.Append("<figcaption class=\"code-title\">").AppendEscaped(options.Title).Append("</figcaption>");
        }

        html.Append(numbered ? "<pre tabindex=\"0\" class=\"line-numbers\"><code" : "<pre tabindex=\"0\"><code");
        if (options.Language is not null)
        {
            html.Append(" class=\"language-").AppendEscaped(options.Language).Append('"');
        }

        html.Append('>');
    }

    private static void WriteLines(
        StringBuilder html,
        string lines,
        FenceOptions options,
        Location at,
        DiagnosticBag diagnostics
    )
    {
        var count = 0;
        foreach (var line in lines.AsSpan().Split('\n'))
        {
            count++;
            if (options.HasMarks)
            {
                MarkedLines.Write(html, lines[line], count, options);
                continue;
            }

            html.Append("<span class=\"line\">").Append(lines.AsSpan(line)).Append("</span>\n");
        }

        if (options.Marked.Any(range => range.First > count))
        {
            diagnostics.Warning(
                at,
                $"The fence marks a line past the end of its block, which has {count}.",
                "Count the block's first line as 1."
            );
        }
    }

    private string? Tokenize(string code, string language, Location at, DiagnosticBag diagnostics)
    {
        if (_library.Value.ScopeOf(language) is not { } scope)
        {
            if (!PlainLanguages.Contains(language))
            {
                diagnostics.Note(
                    at,
                    $"There is no grammar for \"{language}\", so the block is plain.",
                    "Check the name, or add a grammar under `highlight` in waymark.yaml."
                );
            }

            return null;
        }

        if (code.Length > HighlightLimits.BlockLength)
        {
            diagnostics.Note(
                at,
                $"The block is longer than {HighlightLimits.BlockLength} characters, so it is plain.",
                "Split it, or link to it as a file."
            );
            return null;
        }

        var key = HighlightCache.KeyOf(scope, code);
        if (_cache.Value.Find(key) is { } cached)
        {
            return cached;
        }

        var html = Run(scope, code, at, diagnostics);
        if (html is not null)
        {
            _cache.Value.Add(key, html);
        }

        return html;
    }

    private string? Run(string scope, string code, Location at, DiagnosticBag diagnostics)
    {
        var own = Settings.Grammars.LastOrDefault(grammar => grammar.Scope == scope);
        try
        {
            return _tokenizers
                .GetOrAdd(scope, _ => new(scope, _library.Value, _styles, own is not null))
                .ToHtml(code, Settings.TimeLimit);
        }
        catch (TimeoutException)
        {
            diagnostics.Note(
                at,
                "Highlighting this block took too long, so it is plain.",
                "Shorten its longest lines, or mark it as `text`."
            );
        }
        catch (DllNotFoundException)
        {
            diagnostics.Warning(
                new(""),
                "Code is not highlighted, because libonigwrap is missing.",
                "Keep that file, from the same archive, in the folder of the waymark program."
            );
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            // TextMateSharp reports a fault in a grammar with whichever exception it happens to cause.
            var cause =
                fault is InsufficientExecutionStackException
                    ? "a capture includes its own rule without end."
                    : fault.Message;
            var message = $"The grammar {scope} failed, so its block is plain: {cause[..Math.Min(cause.Length, 200)]}";
            diagnostics.Add(
                own is null
                    ? new(Severity.Note, at, message, "Mark the block as `text`.")
                    : new(Severity.Warning, own.Location, message, "Correct the grammar.")
            );
        }

        return null;
    }
}
