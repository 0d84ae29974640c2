using System.Text.RegularExpressions;
using Waymark.Content.Markdown;

namespace Waymark.Content;

/// <summary>What a file under <c>content/</c> is, going by its name.</summary>
internal enum FileKind
{
    Markdown,

    /// <summary>An editor's or a merge tool's copy, which holds text that the author took out.</summary>
    Backup,

    /// <summary>Another generator's source or template, which is of no use to a reader.</summary>
    Source,

    /// <summary>Prose in a markup that Waymark does not render. A reader may want it as it is.</summary>
    Document,

    /// <summary>HTML or plain text: an attachment, unless it opens with front matter.</summary>
    Text,
    Attachment,
}

internal static partial class FileKinds
{
    private const RegexOptions AnyCase =
        RegexOptions.IgnoreCase
        | RegexOptions.CultureInvariant
        | RegexOptions.IgnorePatternWhitespace
        | RegexOptions.ExplicitCapture;

    /// <summary>A name that ends as Markdown's does is a backup only beside its original.</summary>
    public static FileKind Of(string path, Func<string, bool> exists)
    {
        var name = Path.GetFileName(path.AsSpan());
        if (EntryPlace.IsMarkdown(path))
        {
            // A .md file keeps its address from the MDX that it was converted from.
            if (Dialect.FlavourOf(path) != Flavour.Markdown && exists(Path.ChangeExtension(path, ".md")))
            {
                return FileKind.Source;
            }

            var isBackup = BackupMark.IsMatch(name) && exists(BackupMark.Replace(path, ""));
            return isBackup ? FileKind.Backup : FileKind.Markdown;
        }

        return Path.GetExtension(path).ToLowerInvariant() switch
        {
            ".png" or ".jpg" or ".jpeg" or ".gif" or ".webp" or ".avif" or ".svg" or ".pdf" or ".zip" =>
                FileKind.Attachment,
            _ when SourceName.IsMatch(name) => FileKind.Source,
            ".html" or ".htm" or ".xhtml" or ".xml" or ".txt" or ".text" or "" => FileKind.Text,
            _ when BackupName.IsMatch(name) => FileKind.Backup,
            ".adoc" or ".asciidoc" or ".rst" or ".org" or ".textile" or ".pandoc" or ".pdc" or ".rmd" or ".qmd" =>
                FileKind.Document,
            _ => FileKind.Attachment,
        };
    }

    [GeneratedRegex(
        """
            \.(mdoc|markdoc|mdown|mdwn|mkd|mkdn|mkdown|rmarkdown
              |njk|liquid|webc|astro|gotmpl|hbs|ejs|pug|haml|mustache|11ty\.[cm]?js)$
            """,
        AnyCase
    )]
    private static partial Regex SourceName { get; }

    // open.bak, and anything after an entry's whole name: open.md.save, open.md.~1~, open.md-e, open.md___jb_old___.
    [GeneratedRegex(
        """
            \.(bak|bkp|backup|orig|rej|old|tmp|save|autosave|sw[nop]|kate-swp)(\.?\d+)?$
            | \.(md|markdown|mdx|svx)([^a-z0-9]|bak)
            | \.\w+_{1,3}(bak|old|orig|jb_\w+)$
            """,
        AnyCase
    )]
    private static partial Regex BackupName { get; }

    // open.bak.md, and the copies of git mergetool, Syncthing, Dropbox, Nextcloud and Office.
    [GeneratedRegex(
        """
            (\.(bak|backup|orig) | [._](backup|base|local|remote)[._]\d+ | \.sync-conflict-[\w-]+
              | \ \([^()/]*conflict[^()/]*\))(?=\.\w+$)
            | ~\$(?=[^/]*$)
            """,
        AnyCase
    )]
    private static partial Regex BackupMark { get; }
}
