using System.CommandLine;
using Waymark.Settings;
using Waymark.Text;

namespace Waymark.Cli.Sites;

/// <summary>The SITE that most commands take.</summary>
internal sealed class SiteArgument : Argument<string>
{
    private static readonly string[] Signs = ["content", "routes", "patterns", "mappings", "static"];

    public SiteArgument()
        : base("SITE")
    {
        Description = "The site's folder.";
        DefaultValueFactory = _ => ".";
    }

    /// <summary>For the commands that also take a bare folder of Markdown.</summary>
    public Option<bool> Docs { get; } =
        new("--docs") { Description = "SITE is a bare folder of Markdown: publish it as a manual." };

    public static string CacheFolderOf(string site) => Path.Join(site, ".waymark-cache");

    /// <summary>Refuses a folder with nothing of a site in it, which is most likely the wrong one.</summary>
    public string Read(ParseResult parsed)
    {
        var folder = Usage.CheckPath(parsed, parsed.GetRequiredValue(this));
        var isDocs = parsed.GetValue(Docs) && Directory.Exists(folder);
        if (isDocs || IsSite(folder))
        {
            return folder;
        }

        var cause = Directory.Exists(folder)
            ? $"This folder is not a site: it has no {SiteSettings.FileName}, content/, routes/ or patterns/."
            : "There is no such folder.";
        throw new DiagnosticException(
            new(folder),
            cause,
            "Name the site's folder, put Markdown files under content/, or start one with `waymark new DIR`. "
                + "For a bare folder of Markdown, add --docs."
        );
    }

    private static bool IsSite(string folder)
    {
        var files = Directory.Exists(folder) ? Directory.EnumerateFiles(folder) : [];
        return Signs.Any(name => Directory.Exists(Path.Join(folder, name)))
            || files.Any(file => SiteSettings.IsFileName(Path.GetFileName(file)));
    }
}
