using System.Text;
using System.Text.RegularExpressions;
using Waymark.Text;

namespace Waymark.Drafting;

/// <summary>
/// A line for each export that has been drafted, so that a pattern that was deleted, renamed or merged into another
/// does not come back.
/// </summary>
internal sealed partial class Ledger
{
    private const string Format = "1";

    private readonly string _path;
    private readonly SortedSet<string> _lines = new(StringComparer.Ordinal);

    /// <exception cref="DiagnosticException">A later release wrote it.</exception>
    public Ledger(string folder)
    {
        _path = Path.Join(folder, ".waymark-drafted");
        var text = File.Exists(_path) ? TextDecoder.Decode(File.ReadAllBytes(_path)).Text : "";
        if (Header.Match(text).Groups["format"] is { Success: true, Value: not Format and var format })
        {
            throw new DiagnosticException(
                new Location(_path),
                $"This file has format {format}, and this release of Waymark reads {Format}, so nothing was drafted.",
                "Update Waymark."
            );
        }

        var lines = text.Split(['\r', '\n'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        _lines.UnionWith(lines.Where(line => !line.StartsWith('#')));
    }

    [GeneratedRegex(@"\A\s*#.* Format (?<format>[0-9]+)\.")]
    private static partial Regex Header { get; }

    public bool Has(PackageApi api, Export export) => _lines.Contains(LineOf(api, export));

    public void Add(PackageApi api, Export export) => _lines.Add(LineOf(api, export));

    public void Save()
    {
        var header = $"# What `waymark draft` has drafted. Delete a line to have it drafted again. Format {Format}.";
        AtomicFile.Write(_path, Encoding.UTF8.GetBytes(string.Join('\n', _lines.Prepend(header)) + "\n"));
    }

    private static string LineOf(PackageApi api, Export export) => $"{api.Name} {export.Module} {export.Name}";
}
