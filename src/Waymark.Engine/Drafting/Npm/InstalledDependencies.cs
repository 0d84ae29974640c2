using Waymark.Audit.Versions;
using Waymark.Text;

namespace Waymark.Drafting.Npm;

/// <summary>The dependencies of a package's folder, where a package manager has installed them.</summary>
internal sealed class InstalledDependencies(PackageFiles files, DataMap manifest)
{
    private readonly Dictionary<string, NpmReader?> _readers = [];

    /// <summary>The reader of the package that a specifier leads into; null if that is not there to be read.</summary>
    public NpmReader? ReaderOf(string specifier, Func<PackageFiles, NpmReader> open)
    {
        var name = string.Join('/', specifier.Split('/').Take(specifier.StartsWith('@') ? 2 : 1));
        if (!_readers.TryGetValue(name, out var reader))
        {
            reader = _readers[name] = FolderOf(name) is { } folder ? Open(folder, open) : null;
        }

        return reader;
    }

    private static NpmReader? Open(string folder, Func<PackageFiles, NpmReader> open)
    {
        try
        {
            return open(PackageFiles.Open(folder));
        }
        catch (DiagnosticException)
        {
            // The names that it may supply are then listed as not read.
            return null;
        }
    }

    private string? FolderOf(string name)
    {
        var isListed = (manifest.At("dependencies", name) ?? manifest.At("peerDependencies", name)) is not null;
        var isName = !name.Contains('\\') && !name.Split('/').Any(part => part.StartsWith('.'));
        if (!isListed || !isName || !Directory.Exists(files.Source))
        {
            return null;
        }

        for (var above = RealPaths.Resolve(files.Source); above is not null; above = Path.GetDirectoryName(above))
        {
            var folder = Path.Join(above, "node_modules", name);
            if (File.Exists(Path.Join(folder, "package.json")))
            {
                return RealPaths.Resolve(folder);
            }
        }

        return null;
    }
}
