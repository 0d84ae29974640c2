using System.CommandLine;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Waymark.Settings;
using Waymark.Text;

namespace Waymark.Cli.Sites;

/// <summary>
/// <c>new</c>, which copies one of the embedded starters. It writes all of it or nothing, and never over a file.
/// </summary>
internal static partial class NewCommand
{
    private const string IgnoreFile = ".gitignore";

    public static Command Create()
    {
        var folder = new Argument<string>("DIR")
        {
            Description = "Where to start it. The folder may exist; nothing in it is replaced.",
        };
        var template = new Option<string>("--template", "-t")
        {
            Description = "A blog, a manual with a sidebar, or a guide with patterns, mappings and their feed.",
            DefaultValueFactory = _ => "blog",
        };
        template.AcceptOnlyFromAmong("blog", "docs", "guide");
        var command = new CommandWithExamples(
            "new",
            "Start a blog, a docs site or a guide.",
            "waymark new my-blog",
            "waymark new my-docs --template docs",
            "waymark new my-guide --template guide"
        )
        {
            folder,
            template,
        };
        command.SetAction(parsed =>
            Run(Usage.CheckPath(parsed, parsed.GetRequiredValue(folder)), parsed.GetRequiredValue(template))
        );
        return command;
    }

    private static int Run(string folder, string template)
    {
        if (string.IsNullOrWhiteSpace(folder))
        {
            throw new DiagnosticException(
                default(Location),
                "The folder's name is empty.",
                "Name a folder, or write . for this one."
            );
        }

        var files = FilesOf(template, TitleFrom(folder) ?? $"My {template}");
        var keepsIgnoreFile = Path.Exists(Path.Join(folder, IgnoreFile)) && files.Remove(IgnoreFile);
        RefuseClashes(folder, files.Keys);
        Write(folder, files);

        var typed = folder == "." ? "" : $" {ForShell(folder)}";
        var reminder = keepsIgnoreFile ? $" Its {IgnoreFile} is as it was; add build/ and .waymark-cache/ to it." : "";
        string[] lines =
        [
            $"Started a {(template == "docs" ? "docs site" : template)} in {folder}.{reminder}",
            "",
            $"  waymark dev{typed}     shows it, and reloads on every save",
            $"  waymark build{typed}   writes it as static files",
            "",
            $"Before you publish, set the title and origin in {new Location(Path.Join(folder, SiteSettings.FileName))}.",
        ];
        Array.ForEach(lines, line => Terminal.Out.WriteLine(TerminalText.Line(line)));
        return ExitCodes.Fine;
    }

    private static string ForShell(string word) =>
        word switch
        {
            _ when PlainWord.IsMatch(word) => word,
            _ when OperatingSystem.IsWindows() => $"\"{word}\"",
            _ => $"'{word.Replace("'", "'\\''", StringComparison.Ordinal)}'",
        };

    /// <summary>
    /// <c>field-notes</c> gives "Field notes", with nothing that would need escaping between YAML's double quotes.
    /// </summary>
    private static string? TitleFrom(string folder)
    {
        var name = Path.GetFileName(Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder)));
        var words = NotOfTitle.Replace(name, " ").Trim();
        return words is [var first, .. var rest] ? char.ToUpperInvariant(first) + rest : null;
    }

    private static SortedDictionary<string, string> FilesOf(string template, string title)
    {
        var assembly = typeof(NewCommand).Assembly;
        var prefix = $"starters/{template}/";
        var today = TimeProvider.System.GetUtcNow().ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);
        var files = new SortedDictionary<string, string>(StringComparer.Ordinal)
        {
            [IgnoreFile] = "/build/\n/.waymark-cache/\n",
        };
        foreach (var resource in assembly.GetManifestResourceNames())
        {
            // MSBuild writes the building machine's separator into resource names.
            var name = resource.Replace('\\', '/');
            if (name.StartsWith(prefix, StringComparison.Ordinal))
            {
                using var reader = new StreamReader(assembly.GetManifestResourceStream(resource)!);
                files[name[prefix.Length..]] = reader
                    .ReadToEnd()
                    .Replace("%today%", today, StringComparison.Ordinal)
                    .Replace("%title%", title, StringComparison.Ordinal);
            }
        }

        return files;
    }

    private static void RefuseClashes(string folder, IEnumerable<string> paths)
    {
        var names = OperatingSystem.IsWindows() ? folder[Path.GetPathRoot(folder)!.Length..].Split('/') : [];
        var faults = names.Except([".", ".."]).Select(name => WindowsPaths.FaultOf(name));
        if (faults.OfType<string>().FirstOrDefault() is { } fault)
        {
            throw new DiagnosticException(
                new Location(folder),
                $"Windows cannot make this folder: {fault}.",
                "Choose another name."
            );
        }

        if (File.Exists(folder))
        {
            throw new DiagnosticException(
                new Location(folder),
                "This is a file, not a folder.",
                "Choose another name."
            );
        }

        var taken = paths.SelectMany(path => InTheWayOf(path, folder));
        var settings = Directory.Exists(folder)
            ? new DirectoryInfo(folder).EnumerateFiles().Select(file => file.Name).Where(SiteSettings.IsFileName)
            : [];
        if (settings.Union(taken).ToList() is { Count: > 0 } clashes)
        {
            throw new DiagnosticException(
                new Location(folder),
                $"The folder already has {string.Join(", ", clashes)}, so nothing was written.",
                "Choose another folder. One that holds a site or content/ already works with `waymark dev`."
            );
        }
    }

    // A file where a folder must go is in the way too.
    private static IEnumerable<string> InTheWayOf(string path, string folder)
    {
        var folders = path.Index().Where(letter => letter.Item == '/').Select(slash => path[..slash.Index]);
        var files = folders.Where(name => File.Exists(Path.Join(folder, name)));
        return Path.Exists(Path.Join(folder, path)) ? files.Append(path) : files;
    }

    private static void Write(string folder, SortedDictionary<string, string> files)
    {
        var made = new List<string>();
        try
        {
            foreach (var (name, text) in files)
            {
                var path = Path.GetFullPath(Path.Join(folder, name));
                Directory.CreateDirectory(Path.GetDirectoryName(path)!);
                using var file = new FileStream(path, FileMode.CreateNew, FileAccess.Write);
                made.Add(path);
                file.Write(Encoding.UTF8.GetBytes(text));
            }
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            // Half a site would be in the way of the next attempt.
            made.ForEach(File.Delete);
            throw;
        }
    }

    [GeneratedRegex(@"[\s\p{Cc}""\\_-]+")]
    private static partial Regex NotOfTitle { get; }

    [GeneratedRegex(@"\A[\w./:@+-]+\z")]
    private static partial Regex PlainWord { get; }
}
