using System.Buffers;
using System.Text;
using Waymark.Audit.Lexing;
using Waymark.Audit.Matching;

namespace Waymark.Audit;

/// <summary>
/// Turns the hits of one file after another, taken in the order of the text, into findings, reading each line once.
/// </summary>
internal sealed class FindingWriter(bool withLineHashes)
{
    private const int QuotedBefore = 40;

    private readonly List<Spot> _spots = [];
    private readonly ArrayBufferWriter<byte> _quotes = new();
    private Stretch _bounds;
    private int _line;

    /// <summary>
    /// <paramref name="offset"/> is where the text that was matched starts in the file's <paramref name="text"/>.
    /// </summary>
    public void Add(ReadOnlySpan<char> text, in Hit hit, int offset, Verdict verdict, bool mayFix)
    {
        if (_spots.Count == 0)
        {
            (_bounds, _line) = (new(0, -1), 0);
        }

        var position = hit.Position + offset;
        if (position > _bounds.End)
        {
            _line += 1 + text[(_bounds.End + 1)..position].Count('\n');
            _bounds = new(text.LineStart(position), text.Next(position, '\n'));
        }

        var end = Math.Min(text.Length, Math.Max(position + 1, hit.Match.End + offset));
        var found = text[position..end].TrimEnd();
        var lastBreak = found.LastIndexOf('\n');
        var column = position - _bounds.Start + 1;
        var endLine = _line + found[..(lastBreak + 1)].Count('\n');
        var endColumn = lastBreak < 0 ? column + found.Length : found.Length - lastBreak;
        var quoteStart = _quotes.WrittenCount;
        var quoteLength = (ushort)Encoding.UTF8.GetBytes(Quote(text, position, out var matchInQuote), _quotes);
        var hasRewrite = mayFix && hit.Edit is not null;
        var notFixed = hasRewrite ? verdict.NotFixed : hit.NotFixed;
        _spots.Add(
            new(
                hit.Rule.PatternIndex,
                _line,
                column,
                endLine,
                endColumn,
                quoteStart,
                quoteLength,
                verdict.Status,
                CanFix: hasRewrite && notFixed is null,
                notFixed,
                (ushort)matchInQuote
            )
        );
    }

    /// <summary>Ends the file. Null if nothing was added.</summary>
    public FileFindings? Finish(ReadOnlySpan<char> text, string path, bool areSamples, FolderVerdicts verdicts)
    {
        if (_spots.Count == 0)
        {
            return null;
        }

        var found = new FileFindings(
            path,
            areSamples,
            [.. _spots],
            _quotes.WrittenSpan.ToArray(),
            verdicts,
            withLineHashes ? HashesOf(new(text)) : null
        );
        _spots.Clear();
        _quotes.ResetWrittenCount();
        return found;
    }

    private string[] HashesOf(LineHashes hashes) => [.. _spots.Select(spot => hashes.Of(spot.Line))];

    private ReadOnlySpan<char> Quote(ReadOnlySpan<char> text, int position, out int match)
    {
        // Trimming is cheap unless the line is huge, and then it would not make the line fit.
        var line = text[_bounds.Start.._bounds.End];
        if (line.Length <= AuditLimits.LookBehind && line.Trim() is { Length: <= AuditLimits.QuotedLength } whole)
        {
            match = text[_bounds.Start..position].TrimStart().Length;
            return whole;
        }

        var start = Math.Max(_bounds.Start, position - QuotedBefore);
        var end = Math.Min(_bounds.End, start + AuditLimits.QuotedLength);
        start += char.IsLowSurrogate(text[start]) ? 1 : 0;
        end -= char.IsHighSurrogate(text[end - 1]) ? 1 : 0;
        var before = text[_bounds.Start..start].IsWhiteSpace() ? "" : "…";
        var after = end < _bounds.End ? "…" : "";
        match = before.Length + text[start..position].TrimStart().Length;
        return $"{before}{text[start..end].Trim()}{after}";
    }
}
