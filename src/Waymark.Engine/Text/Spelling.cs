namespace Waymark.Text;

/// <summary>Finds what someone most likely meant to type.</summary>
internal static class Spelling
{
    private const int LongestCompared = 200;
    private const int MostListed = 40;

    /// <summary>
    /// The closest candidate, if it is within about a third of the word's length (or at any distance, if asked).
    /// </summary>
    public static string? Nearest(string word, IEnumerable<string> candidates, bool howeverFar = false)
    {
        var typed = Shorten(word);
        string? best = null;
        var bestDistance = howeverFar ? int.MaxValue : (typed.Length / 3) + 2;
        foreach (var candidate in candidates)
        {
            // The difference in length is the least that the distance can be.
            if (Math.Abs(typed.Length - Math.Min(candidate.Length, LongestCompared)) >= bestDistance)
            {
                continue;
            }

            var distance = Distance(typed, Shorten(candidate));
            if (distance < bestDistance)
            {
                best = candidate;
                bestDistance = distance;
            }
        }

        return best;
    }

    /// <summary>A remedy: the nearest spelling, or else the choices.</summary>
    public static string Suggest(string word, IEnumerable<string> candidates)
    {
        var choices = candidates.Distinct().ToList();
        if (Nearest(word, choices) is { } nearest)
        {
            return $"Did you mean \"{nearest}\"?";
        }

        var listed = string.Join(", ", choices.Take(MostListed));
        return choices.Count switch
        {
            0 => "Remove it: none is defined.",
            > MostListed => $"Use one of: {listed}, …",
            _ => $"Use one of: {listed}.",
        };
    }

    /// <summary>Whether two words are one letter or one swap apart, for where any word would be valid.</summary>
    public static bool IsSlipFor(string meant, string written) =>
        meant.Length > 2 && !meant.Any(char.IsAsciiDigit) && Distance(Shorten(meant), Shorten(written)) <= 1;

    private static string Shorten(string word) => word[..Math.Min(word.Length, LongestCompared)].ToLowerInvariant();

    // Edit distance in which swapping two neighbours counts once.
    private static int Distance(string a, string b)
    {
        var older = new int[b.Length + 1];
        var previous = Enumerable.Range(0, b.Length + 1).ToArray();
        var row = new int[b.Length + 1];
        for (var i = 1; i <= a.Length; i++)
        {
            row[0] = i;
            for (var j = 1; j <= b.Length; j++)
            {
                var byAddingOrRemoving = Math.Min(previous[j], row[j - 1]) + 1;
                var byReplacing = previous[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
                row[j] = Math.Min(byAddingOrRemoving, byReplacing);
                var isSwap = i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1];
                if (isSwap)
                {
                    row[j] = Math.Min(row[j], older[j - 2] + 1);
                }
            }

            (older, previous, row) = (previous, row, older);
        }

        return previous[b.Length];
    }
}
