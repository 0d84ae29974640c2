using System.Runtime.InteropServices;
using System.Text;
using Waymark.Patterns;
using Waymark.Patterns.Search;
using Waymark.Publishing.Feeds;

namespace Waymark.Publishing.Search;

/// <summary>Something to find. Its keywords count for more than its text, which is made only when needed.</summary>
internal sealed record SearchDocument(string Url, string Title, string Keywords, Func<string> Text)
{
    /// <summary>For a section, the title of its page, which a result shows before its own.</summary>
    public string? Within { get; init; }
}

/// <summary>A term in a document: how much it counts there, and the text file in which it first occurs.</summary>
internal readonly record struct Posting(int Document, int Weight, int File);

/// <summary>A run of documents, indexed on one thread. Its text files are numbered from zero.</summary>
internal sealed class SearchBlock
{
    /// <summary>A query fetches one text file for each result that it shows.</summary>
    public const int FileBytes = 10 * 1024;

    private const int LongestTitle = 300;
    private const int SmallestSlice = 1024;
    private const double UsualLength = 500;

    private readonly List<(int Number, string Url, string Title, string Text)> _slices = [];
    private readonly Dictionary<string, int> _termNumbers = [];
    private readonly List<Tally> _tallies = [];
    private readonly List<int> _seen = [];
    private int _room = FileBytes;

    public SearchBlock(IEnumerable<(int Number, SearchDocument Document)> documents)
    {
        foreach (var (number, document) in documents)
        {
            Add(number, document);
        }

        CloseFile();
    }

    /// <summary>Each is <c>{"pages": [[number, url, title, text], …]}</c>. A long text runs on in the next.</summary>
    public List<byte[]> Files { get; } = [];

    public List<string> Terms { get; } = [];

    /// <summary>In order of document, each with its place in <see cref="Terms"/>.</summary>
    public List<(int Term, Posting Posting)> Postings { get; } = [];

    private static string Tidy(string text) => SearchTerms.Compose(FeedText.Clean(text));

    private static string TidyTitle(string title) => Tidy(title.Length > LongestTitle ? title[..LongestTitle] : title);

    // The saturating count of BM25 for the text, and far more for a title, the more so the shorter it is.
    private static int WeightOf(Tally tally, int length, int titleLength)
    {
        var inText = 22.0 * tally.Count / (tally.Count + (1.2 * (0.25 + (0.75 * length / UsualLength))));
        var inTitle = tally.IsInTitle ? 30 + (30.0 / titleLength) : 0;
        var asKeyword = tally.IsKeyword ? 10 : 0;
        return (int)Math.Round(inText + inTitle + asKeyword) + 1;
    }

    // Where the slice that starts the text should end to take about so many bytes, at a space if one is near.
    private static int EndOfSlice(ReadOnlySpan<char> text, int bytes)
    {
        var end = 0;
        for (; end < text.Length && (bytes > 0 || char.IsLowSurrogate(text[end])); end++)
        {
            bytes -= text[end] < 0x80 ? 1 : 3;
        }

        var space = text[..end].LastIndexOf(' ');
        var isSpaceNear = end < text.Length && space > Math.Max(0, end - 100);
        return isSpaceNear ? space + 1 : end;
    }

    private void Add(int number, SearchDocument document)
    {
        var title = TidyTitle(document.Title);
        var shownTitle = document.Within is { } page ? $"{TidyTitle(page)} › {title}" : title;
        var text = Tidy(document.Text()).Replace('\n', ' ');
        var starts = AddText(number, document.Url, shownTitle, text, out var firstFile);
        var (length, titleLength, slice) = (0, 0, 0);
        NameParts.Split(text, (term, offset) =>
        {
            while (slice + 1 < starts.Count && offset >= starts[slice + 1])
            {
                slice++;
            }

            TallyOf(term, number, firstFile + slice).Count++;
            length++;
        });
        NameParts.Split(title, (term, _) =>
        {
            TallyOf(term, number, firstFile).IsInTitle = true;
            titleLength++;
        });
        NameParts.Split(Tidy(document.Keywords), (term, _) => TallyOf(term, number, firstFile).IsKeyword = true);
        _seen.ForEach(term =>
            Postings.Add((term, new(number, WeightOf(_tallies[term], length, titleLength), _tallies[term].File)))
        );
        _seen.Clear();
    }

    private ref Tally TallyOf(ReadOnlySpan<char> term, int document, int file)
    {
        if (!_termNumbers.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(term, out var number))
        {
            Terms.Add(term.ToString());
            number = _tallies.Count;
            _termNumbers[Terms[^1]] = number;
            _tallies.Add(new() { Document = -1 });
        }

        ref var tally = ref CollectionsMarshal.AsSpan(_tallies)[number];
        if (tally.Document != document)
        {
            tally = new() { Document = document, File = file };
            _seen.Add(number);
        }

        return ref tally;
    }

    /// <summary>Gives the offset at which each slice starts. They lie in consecutive files.</summary>
    private List<int> AddText(int number, string url, string title, string text, out int firstFile)
    {
        var starts = new List<int>();
        var at = 0;
        var heading = url.Length + Encoding.UTF8.GetByteCount(title) + 16;
        if (_room < SmallestSlice)
        {
            CloseFile();
        }

        firstFile = Files.Count;
        while (true)
        {
            var slice = text.Substring(at, EndOfSlice(text.AsSpan(at), Math.Max(SmallestSlice, _room - heading)));
            starts.Add(at);
            _slices.Add((number, url, title, slice));
            _room -= heading + Encoding.UTF8.GetByteCount(slice);
            at += slice.Length;
            if (at == text.Length)
            {
                return starts;
            }

            CloseFile();
        }
    }

    private void CloseFile()
    {
        Files.Add(
            JsonOutput.Object(json =>
            {
                json.WriteStartArray("pages");
                foreach (var (number, url, title, text) in _slices)
                {
                    json.WriteStartArray();
                    json.WriteNumberValue(number);
                    json.WriteStringValue(url);
                    json.WriteStringValue(title);
                    json.WriteStringValue(text);
                    json.WriteEndArray();
                }

                json.WriteEndArray();
            })
        );
        _slices.Clear();
        _room = FileBytes;
    }

    private record struct Tally(int Document, int File, int Count, bool IsInTitle, bool IsKeyword);
}
