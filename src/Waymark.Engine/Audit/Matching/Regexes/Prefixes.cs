using System.Buffers;
using Waymark.Audit.Lexing;

namespace Waymark.Audit.Matching;

/// <summary>
/// What a regex's matches start with. Finding those places first is much quicker than running it over a whole file.
/// </summary>
internal sealed class Prefixes
{
    private readonly string[] _all;
    private readonly string _common;

    // The characters that can follow the common part, where they are known.
    private readonly string? _afterCommon;
    private readonly int _longest;
    private SearchValues<string>? _any;

    private Prefixes(string[] all, string common)
    {
        _all = all;
        _common = common;
        _longest = all.Max(prefix => prefix.Length);
        _afterCommon = Array.TrueForAll(all, prefix => prefix.Length > common.Length)
            ? string.Concat(all.Select(prefix => prefix[common.Length]).Distinct())
            : null;
    }

    public bool IsLong => _common.Length > 1;

    /// <summary>
    /// Null if they would be found too often to be worth trying each place, as a single letter or space is.
    /// </summary>
    public static Prefixes? Of(RegexLiterals literals)
    {
        var all = literals.Prefixes;
        var common = all[0][..all.Min(prefix => prefix.AsSpan().CommonPrefixLength(all[0]))];
        if (IsRare(common))
        {
            return new(all, common);
        }

        return Array.TrueForAll(all, prefix => prefix.Length > 1) ? new(all, "") : null;

        static bool IsRare(string text) =>
            text.Length > 1 || (text is [var only] && !char.IsLetterOrDigit(only) && !char.IsWhiteSpace(only));
    }

    /// <summary>
    /// The next place before <paramref name="end"/> that may have one, or else <paramref name="end"/>.
    /// </summary>
    public int Next(ReadOnlySpan<char> text, int from, int end)
    {
        var part = text[..Math.Min(text.Length, end + _longest - 1)];
        if (_common.Length == 0)
        {
            _any ??= SearchValues.Create(_all, StringComparison.Ordinal);
            var offset = part[from..].IndexOfAny(_any);
            return offset < 0 ? end : Math.Min(from + offset, end);
        }

        for (; ; from++)
        {
            from = _common.Length == 1 ? part.Next(from, _common[0]) : part.Next(from, _common);
            if (from >= end || MayContinueAt(text, from + _common.Length))
            {
                return Math.Min(from, end);
            }
        }
    }

    private bool MayContinueAt(ReadOnlySpan<char> text, int position) =>
        _afterCommon?.Contains(text.At(position), StringComparison.Ordinal) ?? true;
}
