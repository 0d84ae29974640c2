using Waymark.Text;

namespace Waymark.Hosting;

/// <summary>Chooses what development shows in place of the files that an edit has made faulty.</summary>
internal static class StandIns
{
    /// <summary>
    /// Each newly faulty file as <paramref name="shown"/> has it; null if there is none to stand in for.
    /// </summary>
    public static FileMemory? For(Snapshot faulty, Snapshot shown)
    {
        var sources = shown.Site.Sources;
        if (sources.Folder.Memory is not { } earlier)
        {
            return null;
        }

        var memory = new FileMemory();
        foreach (var path in FaultyFiles(faulty).Except(FaultyFiles(shown)))
        {
            memory.StandIn(path, earlier, sources.Content.Loaded?.ByPath.GetValueOrDefault(path)?.File);
        }

        return memory.HasStandIns ? memory : null;
    }

    private static IEnumerable<string> FaultyFiles(Snapshot snapshot) =>
        snapshot
            .Diagnostics.Where(diagnostic => diagnostic.Severity == Severity.Error)
            .Select(diagnostic => snapshot.Site.Sources.Folder.PathNamed(diagnostic.Location.File))
            .OfType<string>();
}
