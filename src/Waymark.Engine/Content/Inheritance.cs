using Waymark.Settings;
using Waymark.Text;

namespace Waymark.Content;

/// <summary>Works out what each entry and file takes from the sections, bundles and data files around it.</summary>
internal sealed class Inheritance
{
    private static readonly Hiding TakesNoDefaults = new(
        Hidden.None,
        ~Hidden.None,
        DateTimeOffset.MinValue,
        DateTimeOffset.MaxValue
    );

    private readonly SiteSettings _site;
    private readonly ILookup<string, FolderRule> _rules;
    private readonly ILookup<string, Hiding> _data;
    private readonly Lazy<ILookup<string, LoadedFile>> _below;
    private readonly Lazy<ILookup<string, LoadedFile>> _byStem;

    /// <param name="pages">The entries, and the sources that another generator would make pages of.</param>
    /// <param name="dataFiles">The data files among the rest.</param>
    /// <param name="site">The site's settings.</param>
    public Inheritance(IReadOnlyList<LoadedFile> pages, IEnumerable<DataFile> dataFiles, SiteSettings site)
    {
        _site = site;
        _rules = pages
            .Where(page => page.Rule is not null)
            .ToLookup(page => FolderOf(LanguageFolders.Split(page.File.Path, site).Path), page => page.Rule!);
        _data = dataFiles.ToLookup(file => file.Subject, file => file.Hiding);
        _below = new(() =>
            pages
                .SelectMany(page => FoldersAround(page.File.Path), (page, folder) => (Page: page, Folder: folder))
                .ToLookup(pair => pair.Folder, pair => pair.Page)
        );
        _byStem = new(() => pages.ToLookup(page => StemOf(page.File.Path)));
    }

    public static string FolderOf(string path) => path[..path.LastIndexOf('/')];

    /// <summary>The nearest first, and <c>content</c> last.</summary>
    public static IEnumerable<string> FoldersAround(string path)
    {
        for (var end = path.LastIndexOf('/'); end > 0; end = path.LastIndexOf('/', end - 1))
        {
            yield return path[..end];
        }
    }

    public Hiding Of(LoadedFile page)
    {
        var own = page.Entry?.Hiding ?? new(Hidden.Unreadable);
        var language = page.Entry?.Language ?? _site.DefaultLanguage;
        return Resolve(page.File.Path, language, own, page.Place);
    }

    /// <summary>For a file that must wait as long as this page would.</summary>
    public Hiding WithDate(LoadedFile page) => Of(page).And(new(From: page.Entry?.Date));

    /// <summary>For a file that is not an entry: what holds in each language of the entries nearest to it.</summary>
    public IReadOnlyList<Hiding> OfFile(string path, bool isInBundle)
    {
        if (!isInBundle && EntriesOwning(path) is [_, ..] owners)
        {
            return [.. owners.Select(WithDate)];
        }

        // A bundle's files go with its entry, which has already had its say about the defaults.
        var own = isInBundle ? TakesNoDefaults : Hiding.None;
        return [.. LanguagesNear(path).Select(language => Resolve(path, language, own, place: null))];
    }

    private string StemOf(string path) => $"{FolderOf(path)}/{EntryPlace.SplitName(path, _site).Stem}";

    private Hiding Resolve(string path, string language, Hiding own, EntryPlace? place)
    {
        if (_rules.Count == 0 && _data.Count == 0)
        {
            return own;
        }

        var hasOwnData = place is not null && _data.Count > 0;
        var hiding = hasOwnData ? WithData(own, DataFile.SubjectOfEntry(StemOf(path))) : own;
        var binding = Hiding.None;
        CascadeSubject? subject = null;

        // What is said of a folder also holds for its twin in a language's folder, whose own data files come first.
        var plain = LanguageFolders.Split(path, _site).Path;
        hiding = plain == path ? hiding : FoldersAround(path).SkipLast(1).Aggregate(hiding, WithData);
        path = plain;
        foreach (var folder in FoldersAround(path))
        {
            foreach (var rule in RulesOf(folder, language))
            {
                foreach (var cascade in rule.Cascades.Where(cascade => cascade.Defaults != Hiding.None))
                {
                    subject ??= SubjectOf(path, language, place);
                    hiding = cascade.Reaches(subject) ? hiding.Over(cascade.Defaults) : hiding;
                }

                var isOwnRule = place?.IsIndexFile == true && folder == FolderOf(path);
                binding = isOwnRule ? binding : binding.And(rule.Binding);
            }

            hiding = WithData(hiding, folder);
        }

        return hiding.And(binding);
    }

    private Hiding WithData(Hiding own, string subject) =>
        _data[subject].Aggregate(own, (hiding, defaults) => hiding.Over(defaults));

    // An index with no translation speaks for every language.
    private IEnumerable<FolderRule> RulesOf(string folder, string language)
    {
        if (!_rules.Contains(folder))
        {
            return [];
        }

        var rules = _rules[folder];
        var speaking = rules.Any(rule => rule.Language == language) ? language : _site.DefaultLanguage;
        return rules.Where(rule => rule.Language == speaking);
    }

    private CascadeSubject SubjectOf(string path, string language, EntryPlace? place)
    {
        var whole = place?.IsIndexFile == true ? FolderOf(path) : StemOf(path);
        var kind = place switch
        {
            { IsHome: true } => "home",
            { IsSection: true } => "section",
            _ => "page",
        };
        return new(whole[EntryPlace.Root.Length..].ToLowerInvariant(), kind, language);
    }

    private IEnumerable<string> LanguagesNear(string path)
    {
        if (_site.Languages.Count == 1)
        {
            return _site.Languages;
        }

        var nearest = FoldersAround(path).FirstOrDefault(_below.Value.Contains) ?? "";
        return _below
            .Value[nearest]
            .Select(page => page.Entry?.Language ?? _site.DefaultLanguage)
            .DefaultIfEmpty(_site.DefaultLanguage)
            .Distinct();
    }

    // Eleventy and Hexo keep a post's pictures in a folder of its name: pond/pond.md, or pond.md beside pond/.
    private List<LoadedFile> EntriesOwning(string path)
    {
        foreach (var folder in FoldersAround(path).SkipLast(1))
        {
            if (_below.Value.Contains(folder))
            {
                var namesakes = _byStem.Value[$"{folder}/{Path.GetFileName(folder)}"].ToList();
                return namesakes.Count == _below.Value[folder].Count() ? namesakes : [];
            }

            if (_byStem.Value.Contains(folder))
            {
                return [.. _byStem.Value[folder]];
            }
        }

        return [];
    }
}
