using System.Text;

namespace Waymark.Text;

/// <summary>An editor's texts, by their real paths, which are read in place of the files on disk.</summary>
internal sealed class UnsavedFiles(IReadOnlyDictionary<string, string> texts)
{
    /// <summary>A listed file as the editor has it.</summary>
    public SourceFile Describe(SourceFile file, string pathOnDisk) =>
        BytesOf(pathOnDisk) is { } bytes ? file with { Length = bytes.Length } : file;

    /// <summary>Null if the editor does not have the file.</summary>
    public Stream? Open(string pathOnDisk) => BytesOf(pathOnDisk) is { } bytes ? new MemoryStream(bytes) : null;

    private byte[]? BytesOf(string path) =>
        texts.TryGetValue(Path.GetFullPath(path), out var text) ? Encoding.UTF8.GetBytes(text) : null;
}
