using System.Text;

namespace Waymark.Audit.Walking;

/// <summary>
/// A wildcard pattern as git reads one: <c>*</c>, <c>?</c> and <c>[a-z]</c> within a name, and <c>**</c> across names.
/// Matching never takes longer than the pattern's length times the path's.
/// </summary>
internal sealed class Glob
{
    // A null segment is **, which stands for any number of names.
    private readonly Token[]?[] _segments;
    private readonly bool _ignoreCase;

    // The commonest glob, such as **/*.js, asks for nothing but its extension.
    private readonly bool _isOnlyExtension;

    private Glob(Token[]?[] segments, bool ignoreCase)
    {
        _segments = segments;
        _ignoreCase = ignoreCase;
        var name = segments[^1]!;
        var dot = Array.FindLastIndex(name, token => token is { Kind: TokenKind.Character, Character: '.' });
        var endsPlainly =
            dot >= 0
            && Array.TrueForAll(name[dot..], token => token is { Kind: TokenKind.Character, Character: <= '~' });
        if (endsPlainly)
        {
            Extension = string.Concat(name[dot..].Select(token => token.Character));
            _isOnlyExtension = segments is [null, _] && dot == 1 && name[0].Kind == TokenKind.Star;
        }
    }

    private enum TokenKind : byte
    {
        Character,
        AnyCharacter,
        Set,
        Star,
    }

    /// <summary>What every name that it matches ends in, from the last dot on; null if they may differ.</summary>
    public string? Extension { get; }

    public static ReadOnlySpan<char> ExtensionOf(string path) => path.AsSpan(Math.Max(0, path.LastIndexOf('.')));

    /// <summary>Null for a pattern that can match nothing: a bracket left open, or a backslash at the end.</summary>
    public static Glob? Parse(string pattern, bool ignoreCase)
    {
        var (segments, tokens) = (new List<Token[]?>(), new List<Token>());
        for (var i = 0; i <= pattern.Length; i++)
        {
            var escaped = i < pattern.Length && pattern[i] == '\\';
            i += escaped ? 1 : 0;
            if (escaped && i == pattern.Length)
            {
                return null;
            }

            if (i == pattern.Length || pattern[i] == '/')
            {
                var isDoubleStar = tokens.Count > 1 && tokens.TrueForAll(token => token.Kind == TokenKind.Star);
                segments.Add(isDoubleStar ? null : [.. tokens]);
                tokens.Clear();
            }
            else if (!escaped && pattern[i] == '[')
            {
                if (CharacterSet.Parse(pattern, ref i) is not { } set)
                {
                    return null;
                }

                tokens.Add(new(TokenKind.Set, Set: set));
            }
            else
            {
                var kind = pattern[i] switch
                {
                    '*' when !escaped => TokenKind.Star,
                    '?' when !escaped => TokenKind.AnyCharacter,
                    _ => TokenKind.Character,
                };
                tokens.Add(new(kind, pattern[i]));
            }
        }

        // At the end, ** means what is inside a folder and not the folder itself.
        if (segments[^1] is null)
        {
            segments.Add([new(TokenKind.Star)]);
        }

        return new([.. segments], ignoreCase);
    }

    /// <summary>The path is relative, with forward slashes.</summary>
    public bool Matches(ReadOnlySpan<char> path)
    {
        if (Extension is not null && !EndsInExtension(path))
        {
            return false;
        }

        if (_isOnlyExtension)
        {
            return true;
        }

        if (!MatchesName(_segments[^1]!, path[(path.LastIndexOf('/') + 1)..]))
        {
            return false;
        }

        if (_segments is [null, not null])
        {
            return true;
        }

        // On a mismatch, the latest ** takes one more name.
        var (segment, position) = (0, 0);
        var (retrySegment, retryPosition) = (-1, 0);
        while (position <= path.Length)
        {
            var name = NameAt(path, position);
            if (segment < _segments.Length && _segments[segment] is null)
            {
                segment++;
                (retrySegment, retryPosition) = (segment, position);
            }
            else if (segment < _segments.Length && MatchesName(_segments[segment]!, name))
            {
                (segment, position) = (segment + 1, position + name.Length + 1);
            }
            else if (retrySegment >= 0)
            {
                retryPosition += NameAt(path, retryPosition).Length + 1;
                (segment, position) = (retrySegment, retryPosition);
            }
            else
            {
                return false;
            }
        }

        return segment == _segments.Length;
    }

    private static ReadOnlySpan<char> NameAt(ReadOnlySpan<char> path, int position) =>
        path[position..].IndexOf('/') is >= 0 and var length ? path.Slice(position, length) : path[position..];

    private static char OtherCase(char c) => char.IsAsciiLetter(c) ? (char)(c ^ 0x20) : c;

    private bool EndsInExtension(ReadOnlySpan<char> path)
    {
        var end = path[Math.Max(0, path.Length - Extension!.Length)..];
        return _ignoreCase ? Ascii.EqualsIgnoreCase(end, Extension) : end.SequenceEqual(Extension);
    }

    private bool MatchesName(Token[] tokens, ReadOnlySpan<char> name)
    {
        // Most patterns end in an extension, so the last character settles most names.
        if (tokens is [.., { Kind: not TokenKind.Star } last] && !(name.Length > 0 && Accepts(last, name[^1])))
        {
            return false;
        }

        // On a mismatch, the latest * takes one more character.
        var (token, position) = (0, 0);
        var (retryToken, retryPosition) = (-1, 0);
        while (position < name.Length)
        {
            if (token < tokens.Length && tokens[token].Kind == TokenKind.Star)
            {
                token++;
                (retryToken, retryPosition) = (token, position);
            }
            else if (token < tokens.Length && Accepts(tokens[token], name[position]))
            {
                (token, position) = (token + 1, position + 1);
            }
            else if (retryToken >= 0)
            {
                retryPosition++;
                (token, position) = (retryToken, retryPosition);
            }
            else
            {
                return false;
            }
        }

        while (token < tokens.Length && tokens[token].Kind == TokenKind.Star)
        {
            token++;
        }

        return token == tokens.Length;
    }

    private bool Accepts(in Token token, char c) =>
        token.Kind switch
        {
            TokenKind.Character => token.Character == c || (_ignoreCase && token.Character == OtherCase(c)),
            TokenKind.Set => token.Set!.Accepts(c, _ignoreCase ? OtherCase(c) : c),
            _ => true,
        };

    private readonly record struct Token(TokenKind Kind, char Character = default, CharacterSet? Set = null);
}
