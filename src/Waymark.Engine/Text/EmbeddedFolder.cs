namespace Waymark.Text;

/// <summary>The library's embedded files under one prefix, such as <c>theme</c> or <c>guides/svelte</c>.</summary>
internal sealed class EmbeddedFolder(string prefix) : SourceFolder
{
    // MSBuild writes the building machine's separator into resource names.
    private static readonly Dictionary<string, Resource> Resources = typeof(EmbeddedFolder)
        .Assembly.GetManifestResourceNames()
        .ToDictionary(name => name.Replace('\\', '/'), name => new Resource(name));

    /// <summary>The names of the folders directly under a prefix.</summary>
    public static IReadOnlyList<string> FoldersUnder(string prefix)
    {
        var folders = new HashSet<string>().GetAlternateLookup<ReadOnlySpan<char>>();
        foreach (var name in NamesUnder($"{prefix}/"))
        {
            var path = name.AsSpan(prefix.Length + 1);
            if (path.IndexOf('/') is >= 0 and var length)
            {
                folders.Add(path[..length]);
            }
        }

        return [.. folders.Set.Order(StringComparer.Ordinal)];
    }

    public override IReadOnlyList<SourceFile> List(string directory, DiagnosticBag diagnostics) =>
        [
            .. NamesUnder(directory.Length == 0 ? $"{prefix}/" : $"{prefix}/{directory}/")
                .Where(name => directory.Length > 0 || !name.AsSpan(prefix.Length + 1).Contains('/'))
                .Order(StringComparer.Ordinal)
                .Select(name => new SourceFile(name[(prefix.Length + 1)..], Resources[name].Length, default)),
        ];

    public override Stream Open(string path) =>
        Resources.TryGetValue($"{prefix}/{path}", out var resource)
            ? resource.Open()
            : throw new FileNotFoundException($"There is no built-in file {NameOf(path)}.");

    public override string NameOf(string path) => $"<{prefix}>/{path}";

    private static IEnumerable<string> NamesUnder(string start) =>
        Resources.Keys.Where(name => name.StartsWith(start, StringComparison.Ordinal));

    // The runtime looks through all of its resources to find one, so each is found only once.
    private sealed class Resource(string name)
    {
        public long Length => Bytes.Length;

        private UnmanagedMemoryStream Bytes =>
            field ??= (UnmanagedMemoryStream)typeof(EmbeddedFolder).Assembly.GetManifestResourceStream(name)!;

        public unsafe UnmanagedMemoryStream Open() => new(Bytes.PositionPointer, Length);
    }
}
