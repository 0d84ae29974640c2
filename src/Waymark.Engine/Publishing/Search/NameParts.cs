using Waymark.Patterns.Search;

namespace Waymark.Publishing.Search;

/// <summary>Lets a name in camel case be found by its later words, as Theme/assets/search-terms.js does.</summary>
internal static class NameParts
{
    /// <summary>Visits each term, and after <c>startBrewTimer</c> also <c>brewtimer</c> and <c>timer</c>.</summary>
    public static void Split(string text, SearchTerms.Visitor visit)
    {
        var folded = SearchTerms.Fold(text);
        SearchTerms.Split(folded, (term, start) =>
        {
            visit(term, start);
            if (
                SearchTerms.IsUnspaced(term[0]) || !text.AsSpan(start + 1, term.Length - 1).ContainsAnyInRange('A', 'Z')
            )
            {
                return;
            }

            var end = start;
            while (end < folded.Length && SearchTerms.IsInWord(folded[end]))
            {
                end++;
            }

            for (var at = start + 1; at < end; at++)
            {
                if (StartsWord(text.AsSpan((at - 1)..end)))
                {
                    visit(folded.AsSpan(at, Math.Min(end - at, SearchTerms.LongestTerm)), at);
                }
            }
        });
    }

    // The T of brewTimer and the H of XMLHttp, but not the D of IDs.
    private static bool StartsWord(ReadOnlySpan<char> fromBefore) =>
        fromBefore
            is [(>= 'a' and <= 'z') or (>= '0' and <= '9'), >= 'A' and <= 'Z', ..]
                or [>= 'A' and <= 'Z', >= 'A' and <= 'Z', >= 'a' and <= 'z', >= 'a' and <= 'z', ..];
}
