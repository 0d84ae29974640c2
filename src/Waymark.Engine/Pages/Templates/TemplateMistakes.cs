using System.Collections.Concurrent;
using Waymark.Content;
using Waymark.Text;

namespace Waymark.Pages;

/// <summary>The unknown names that rendering has met, each once however many pages share its template.</summary>
internal sealed class TemplateMistakes
{
    private readonly ConcurrentDictionary<(Location Location, string Cause), Diagnostic> _found = new();
    private readonly ConcurrentDictionary<string, string[]> _keys = new();

    public IEnumerable<Diagnostic> Items =>
        _found
            .Values.OrderBy(mistake => mistake.Location.File, StringComparer.Ordinal)
            .ThenBy(mistake => mistake.Location.Line)
            .ThenBy(mistake => mistake.Location.Column);

    /// <summary>The keys that any entry of a collection has in its front matter.</summary>
    public string[] KeysIn(string collection, ContentSet content) =>
        _keys.GetOrAdd(collection, _ =>
            [
                .. content
                    .Entries.Where(entry => entry.Collection == collection)
                    .SelectMany(entry => entry.Data.Fields, (_, field) => field.Key)
                    .Distinct(),
            ]
        );

    /// <summary>
    /// Pages have different names to offer, and keeping the least remedy makes each run say the same.
    /// </summary>
    public void Add(Diagnostic mistake) =>
        _found.AddOrUpdate((mistake.Location, mistake.Cause), mistake, (_, earlier) =>
            string.CompareOrdinal(mistake.Remedy, earlier.Remedy) < 0 ? mistake : earlier
        );
}
