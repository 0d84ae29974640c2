using System.Collections.Concurrent;
using Waymark.Content;
using Waymark.Content.Docs;
using Waymark.Settings;
using Waymark.Text;

namespace Waymark.Pages;

/// <summary>
/// A site's manuals, each made when it is first needed. The one that a docs site is has an empty name.
/// </summary>
internal sealed class Manuals(Site site)
{
    private readonly ConcurrentDictionary<(string Name, string Language, Guard Reader), Lazy<Manual>> _made = new();
    private readonly ConcurrentDictionary<string, IReadOnlyList<SidebarItem>> _spelled = new();

    public IEnumerable<string> Names =>
        site.Settings.Kind == ContentKind.Docs ? [""] : site.Settings.CollectionKinds.Keys.Where(site.Settings.IsDocs);

    public Manual Get(string name, string language, Guard reader) =>
        _made.GetOrAdd((name, language, reader), _ => new(() => Build(name, language, reader, new()))).Value;

    public ManualSettings SettingsOf(string name)
    {
        var ofSite = site.Sources.ContentSettings.Manual;
        var own = site.Sources.ContentSettings.Collections.GetValueOrDefault(name)?.Manual;
        return own is null ? ofSite : own with { EditUrl = own.EditUrl ?? ofSite.EditUrl };
    }

    /// <summary>Reports where a sidebar that was spelled out and the pages disagree.</summary>
    public void Check(DiagnosticBag diagnostics)
    {
        var language = site.Settings.DefaultLanguage;
        foreach (var name in Names.Where(name => Spelled(name).Count > 0))
        {
            var manual = Build(name, language, Guard.None, diagnostics);
            var left = EntriesOf(name, Guard.None)
                .Where(entry =>
                    entry.Language == language && site.Pages.Of(entry) is { } page && IsLeftOut(page, manual)
                )
                .Select(entry => entry.Source.File);
            PassedOver.ReportLeftOutOfSidebar([.. left], diagnostics);
        }
    }

    private static bool IsLeftOut(SitePage page, Manual manual) =>
        page is { Path: not "/", Entry.Docs: { IsInSidebar: true, IsSplash: false } } && manual.NodeOf(page) is null;

    private IEnumerable<Entry> EntriesOf(string name, Guard reader) =>
        site.ContentFor(reader).Entries.Where(entry => entry.Docs?.Manual == name);

    private Manual Build(string name, string language, Guard reader, DiagnosticBag diagnostics) =>
        new ManualBuilder(site, name, language, diagnostics).Build(EntriesOf(name, reader), Spelled(name));

    private IReadOnlyList<SidebarItem> Spelled(string name) => _spelled.GetOrAdd(name, _ =>
        {
            if (SettingsOf(name).Sidebar is { Count: > 0 } written)
            {
                return written;
            }

            var summary = site.Sources.Content.Entries.FirstOrDefault(entry =>
                entry.Docs is { IsSummary: true } keys
                && keys.Manual == name
                && entry.Language == site.Settings.DefaultLanguage
            );
            return summary is null ? [] : SummaryFile.Read(summary);
        });
}
