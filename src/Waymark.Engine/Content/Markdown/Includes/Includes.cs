using System.Buffers;
using System.Text.RegularExpressions;
using Waymark.Content.Highlighting;
using Waymark.Text;

namespace Waymark.Content.Markdown;

/// <summary>
/// A file of the site that an entry may repeat. A Markdown file comes without front matter or comments.
/// </summary>
internal sealed record IncludedFile(string Path, string Text);

/// <summary>Gives the file that a path names from another file; null, with a warning, if it may not be had.</summary>
internal delegate IncludedFile? IncludeReader(string written, string from, Location at);

/// <summary>Puts other files' text in a body, as VitePress, MkDocs, mdBook and remark ask for it.</summary>
internal sealed partial class Includes(IncludeReader read, DiagnosticBag diagnostics)
{
    private const RegexOptions Options =
        RegexOptions.ExplicitCapture | RegexOptions.IgnorePatternWhitespace | RegexOptions.Multiline;

    private const string Snippet = """
        -+8<-+[\ \t]+(?<quote>["'])(?<path>[^"'\n:]+)(:(?<part>[^"'\n]+))?\k<quote>[\ \t]*$
        | \{\{\s*\#(rustdoc_)?include\s+(?<path>[^\s:}]+)(:(?<part>[^\s}]+))?\s*\}\}
        """;

    private static readonly SearchValues<string> Signs = SearchValues.Create(
        ["<<< ", "@include:", "-8<-", "#include ", "#rustdoc_include ", " file="],
        StringComparison.Ordinal
    );

    private readonly List<string> _within = [];
    private int _length;
    private int _count;

    /// <summary>The line that includes a file, for a translation to write.</summary>
    public static string Of(string path) =>
        EntryPlace.IsMarkdown(path) || !Path.HasExtension(path) ? $"<!--@include: {path}-->" : $"<<< {path}";

    /// <summary>Only the site's own files may include others.</summary>
    public static bool MayBeIn(Entry entry) =>
        entry is { AllowedHtml: AllowedHtml.All, SourcePath.Length: > 0 }
        && entry.Dialect.Reads(SyntaxFamily.Includes)
        && entry.Markdown.AsSpan().ContainsAny(Signs);

    /// <summary>Messages about included text name the line that includes it.</summary>
    public Entry Expand(Entry entry)
    {
        var (code, edits) = (new CodeScanner(entry), new BodyEdits(entry));
        _within.Add(entry.SourcePath);
        for (var at = 0; Start.Match(entry.Markdown, at) is { Success: true } start; )
        {
            at = start.Index + start.Length;
            if (start.Value is ['`' or '~', ..])
            {
                var fence = code.FenceAt(start.Index);
                at = fence?.End ?? (start.Value[0] == '`' ? code.EndOfSpan(start.Index) : at);
                ExpandFence(entry, fence, code, edits);
            }
            else if (!code.IsInIndentedCode(start.Index))
            {
                var prefix = code.PrefixOf(start.Index);
                edits.Replace(
                    start.Index,
                    at,
                    TextFor(start, entry).Replace("\n", "\n" + prefix, StringComparison.Ordinal)
                );
            }
        }

        _within.RemoveAt(_within.Count - 1);
        return edits.Apply();
    }

    [GeneratedRegex(
        $$"""
            `+ | ~~~
            | (?<code><<<)(?<=^[\ \t>]*([-*+]\ +)?<<<)\ +(?<path>[^\s\#{\[<]*[./][^\s\#{\[]+) (\#(?<part>[\w*-]+))?
              \ ?(\{(?<options>[^}\n]*)\})? (\ *\[(?<title>[^\n]*)\])? [\ \t]*$
            | <!--\s*@include:\s*(?<path>[^\#{>\n]{1,300}?) (\#(?<part>[\w*-]+))? (\{(?<part>[0-9]*,[0-9]*)\})? \s*-->
            | (?<![;\\-])({{Snippet}})
            """,
        Options
    )]
    private static partial Regex Start { get; }

    [GeneratedRegex($@"(?<=^[\ \t>]*)({Snippet})", Options)]
    private static partial Regex SnippetInCode { get; }

    [GeneratedRegex("""\ file=["']?(?<path>[^\s"'\#]+)(\#(?<part>[\w-]+))?["']?""", Options)]
    private static partial Regex FileOption { get; }

    [GeneratedRegex(@"\A(?<lines>[0-9,\ -]*)(?<language>[^\s:]*)(?<rest>.*)", Options)]
    private static partial Regex CodeOptions { get; }

    private static Location At(Entry entry, int offset) =>
        MarkdownSyntax.At(entry, entry.Markdown.AsSpan(0, offset).Count('\n'));

    private void ExpandFence(Entry entry, Fence? found, CodeScanner code, BodyEdits edits)
    {
        if (found is not { } fence || FenceOptions.Parse(fence.Info).Language is "md" or "markdown" or "mdx")
        {
            return;
        }

        var prefix = code.PrefixOf(fence.Start);
        var lines = entry.Markdown[fence.CodeStart..fence.CodeEnd].Split('\n');
        var written = string.Join(
            '\n',
            lines.Select(line =>
                line.StartsWith(prefix, StringComparison.Ordinal) ? line[prefix.Length..] : line.TrimStart(' ', '>')
            )
        );
        var at = At(entry, fence.Start);
        var (info, text) = (
            fence.Info,
            SnippetInCode.Replace(written, snippet => PartOf(snippet, entry, at)?.Text.TrimEnd('\n') ?? snippet.Value)
        );
        if (string.IsNullOrWhiteSpace(written) && FileOption.Match(info) is { Success: true } option)
        {
            (info, text) = (info.Remove(option.Index, option.Length), PartOf(option, entry, at)?.Text ?? written);
        }

        if (text != written)
        {
            edits.Replace(fence.Start, fence.End, CodeScanner.Fenced(info, text, prefix));
        }
    }

    private string TextFor(Match include, Entry entry)
    {
        var at = At(entry, include.Index);
        if (PartOf(include, entry, at) is not { } file)
        {
            return "";
        }

        if (include.Groups["code"].Success || !EntryPlace.IsMarkdown(file.Path))
        {
            return CodeScanner.Fenced(InfoOf(include, file.Path), file.Text, "");
        }

        if (_within.Contains(file.Path) || _within.Count > MarkdownLimits.IncludeDepth)
        {
            diagnostics.Warning(
                at,
                $"{file.Path} includes itself, or is more than {MarkdownLimits.IncludeDepth} includes deep, "
                    + "so it is left out.",
                "Remove one of the includes."
            );
            return "";
        }

        var inner = entry with { SourcePath = file.Path, Markdown = file.Text, FileLines = [at.Line] };
        return (MayBeIn(inner) ? Expand(inner) : inner).Markdown.Trim('\n');
    }

    // VitePress's `<<< file.cs{1,2 c#:line-numbers} [title]`.
    private static string InfoOf(Match include, string path)
    {
        var options = CodeOptions.Match(include.Groups["options"].Value).Groups;
        var extension = Path.HasExtension(path) ? Path.GetExtension(path)[1..] : Path.GetFileName(path);
        var language = options["language"].Length > 0 ? options["language"].Value : extension;
        var lines = options["lines"].Value.Trim() is { Length: > 0 } marked ? $" {{{marked}}}" : "";
        var title = include.Groups["title"].Success ? include.Groups["title"].Value : Path.GetFileName(path);
        return $"{language}{lines} title=\"{title}\" {options["rest"].Value}".TrimEnd();
    }

    private IncludedFile? PartOf(Match include, Entry entry, Location at)
    {
        _count++;
        if (_length > MarkdownLimits.IncludedLength || _count > MarkdownLimits.Includes)
        {
            diagnostics.Warning(
                entry.Source,
                $"The page has more than {MarkdownLimits.Includes} includes, or {MarkdownLimits.IncludedLength} "
                    + "characters from them, so the rest are left out.",
                "Include less, or link to the files."
            );
            return null;
        }

        if (read(include.Groups["path"].Value.Trim(), entry.SourcePath, at) is not { } file)
        {
            return null;
        }

        _length += file.Text.Length;
        var text = file.Text;
        foreach (var part in include.Groups["part"].Captures.Select(capture => capture.Value))
        {
            if (FileParts.Of(text, part) is not { } found)
            {
                diagnostics.Warning(
                    at,
                    $"{file.Path} has no part \"{part}\", so nothing is included.",
                    $"Mark it with `#region {part}` and `#endregion`, or give lines that the file has."
                );
                return null;
            }

            text = found;
        }

        return file with
        {
            Text = FileParts.WithoutMarkers(text, isWhole: !include.Groups["part"].Success),
        };
    }
}
