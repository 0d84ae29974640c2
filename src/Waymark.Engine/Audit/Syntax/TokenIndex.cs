namespace Waymark.Audit.Syntax;

/// <summary>A short hash of each of a file's tokens, so that each rule can look for its first one with SIMD.</summary>
internal sealed class TokenIndex(TokenTree tree)
{
    // A match may start with a word that its rule has not, so every search stops at these.
    private const ushort Passable = 0;

    private ushort[] _hashes = [];
    private bool _isFilled;

    private ReadOnlySpan<ushort> Hashes => (_isFilled ? _hashes : Fill()).AsSpan(0, tree.Count);

    /// <summary>What <see cref="Next"/> needs to find tokens like one of another tree's.</summary>
    public static ushort[] HashesOf(TokenTree other, int token) => [Passable, HashOf(other, token)];

    /// <summary>What <see cref="Next"/> needs to find these words.</summary>
    public static ushort[] HashesOf(IEnumerable<string> words) => [Passable, .. words.Select(word => HashOfWord(word))];

    /// <summary>Call it when the tree has read another text.</summary>
    public void Forget() => _isFilled = false;

    /// <summary>The first token from this one on that may have one of the hashes, or the count of tokens.</summary>
    public int Next(ReadOnlySpan<ushort> hashes, int token)
    {
        var distance = Hashes[Math.Min(token, tree.Count)..].IndexOfAny(hashes);
        return distance < 0 ? tree.Count : token + distance;
    }

    /// <summary>The tokens that use this word as a name.</summary>
    public IEnumerable<int> ReferencesTo(string word)
    {
        var hashes = HashesOf([word]);
        for (var token = Next(hashes, 0); token < tree.Count; token = Next(hashes, token + 1))
        {
            if (tree[token].Has(TokenRoles.Reference) && tree.Is(token, word))
            {
                yield return token;
            }
        }
    }

    private static ushort HashOf(TokenTree tree, int token)
    {
        ref readonly var own = ref tree[token];
        var hash = ((int)own.Kind * 16) + (int)own.Bracket;
        return (ushort)(own.Kind <= TokenKind.Number ? hash + HashOfWord(tree.TextOf(token)) : hash);
    }

    private static ushort HashOfWord(ReadOnlySpan<char> text) =>
        (ushort)(text.IsEmpty ? 0 : (text[0] * 521) + (text[^1] * 67) + (text.Length * 4099));

    private ushort[] Fill()
    {
        if (_hashes.Length < tree.Count)
        {
            _hashes = new ushort[Math.Max(tree.Count, 2 * _hashes.Length)];
        }

        for (var token = 0; token < tree.Count; token++)
        {
            var isPassable = tree[token].Has(TokenRoles.Modifier | TokenRoles.Variant);
            _hashes[token] = isPassable ? Passable : HashOf(tree, token);
        }

        _isFilled = true;
        return _hashes;
    }
}
