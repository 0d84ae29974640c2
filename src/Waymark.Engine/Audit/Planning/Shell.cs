using Waymark.Text;

namespace Waymark.Audit.Planning;

/// <summary>Writes commands for a POSIX shell, in which names from a repo or a feed stay names.</summary>
internal static class Shell
{
    public static string Join(params IEnumerable<string> words) => string.Join(' ', words.Select(Quote));

    /// <summary>A command that runs in a folder, and leaves the shell where it was.</summary>
    public static string In(string folder, string command) =>
        folder == "." ? command : $"(cd {Quote(AsPath(folder))} && {command})";

    /// <summary>A path that no program takes for an option.</summary>
    public static string AsPath(string path) => WindowsPaths.Slashed(path.StartsWith('-') ? $"./{path}" : path);

    private static string Quote(string word)
    {
        if (word.Length > 0 && word.All(IsPlain))
        {
            return word;
        }

        // Windows shells understand double quotes too.
        var needsSingleQuotes = word.Any(c => c is '"' or '$' or '`' or '\\' or '!');
        return needsSingleQuotes ? $"'{word.Replace("'", @"'\''", StringComparison.Ordinal)}'" : $"\"{word}\"";
    }

    private static bool IsPlain(char c) =>
        char.IsLetterOrDigit(c) || c is '@' or '/' or '.' or '-' or '_' or ':' or ',' or '=' or '+';
}
