using System.Buffers;
using System.Net;
using System.Text;

namespace Waymark.Hosting;

/// <summary>
/// Finds a page's links and ids. It reads tags only, in one pass over the bytes, since a build does this for every
/// page.
/// </summary>
internal static class HtmlLinks
{
    private static readonly SearchValues<byte> NameEnd = SearchValues.Create(" \t\n\r\f/>="u8);
    private static readonly SearchValues<byte> Space = SearchValues.Create(" \t\n\r\f"u8);
    private static readonly SearchValues<byte> Gap = SearchValues.Create(" \t\n\r\f/"u8);
    private static readonly SearchValues<byte> ValueEnd = SearchValues.Create(" \t\n\r\f>"u8);

    public static void Scan(ReadOnlySpan<byte> html, Action<string> link, Action<string> id)
    {
        while (html.IndexOf((byte)'<') is >= 0 and var open)
        {
            html = html[(open + 1)..];
            if (html.StartsWith("!--"u8))
            {
                html = After(html, "-->"u8);
            }
            else if (!html.IsEmpty && char.IsAsciiLetter((char)html[0]))
            {
                var tag = Take(ref html, NameEnd);
                ReadAttributes(ref html, tag, link, id);
                html = AfterRawText(html, tag);
            }
        }
    }

    private static ReadOnlySpan<byte> AfterRawText(ReadOnlySpan<byte> html, scoped ReadOnlySpan<byte> tag) =>
        tag switch
        {
            _ when Is(tag, "script"u8) => After(html, "</script"u8),
            _ when Is(tag, "style"u8) => After(html, "</style"u8),
            _ when Is(tag, "textarea"u8) => After(html, "</textarea"u8),
            _ => html,
        };

    private static void ReadAttributes(
        ref ReadOnlySpan<byte> html,
        ReadOnlySpan<byte> tag,
        Action<string> link,
        Action<string> id
    )
    {
        ReadOnlySpan<byte> href = default;
        var isExternal = false;
        while (Skip(ref html, Gap) is not ('>' or -1))
        {
            var name = Take(ref html, NameEnd);
            if (Skip(ref html, Space) != '=')
            {
                continue;
            }

            html = html[1..];
            var value = Skip(ref html, Space) is '"' or '\'' ? TakeQuoted(ref html) : Take(ref html, ValueEnd);
            if (Is(name, "href"u8))
            {
                href = value;
            }
            else if (Is(name, "rel"u8))
            {
                isExternal = value.IndexOf("external"u8) >= 0;
            }
            else if (Is(name, "src"u8) || Is(name, "poster"u8))
            {
                link(Decode(value));
            }
            else if (Is(name, "id"u8) || (Is(name, "name"u8) && Is(tag, "a"u8)))
            {
                id(Decode(value));
            }
            else if (Is(name, "srcset"u8) && value.IndexOf("data:"u8) < 0)
            {
                foreach (var candidate in Decode(value).Split(',', StringSplitOptions.TrimEntries))
                {
                    link(candidate.Split(' ')[0]);
                }
            }
        }

        // As in SvelteKit, rel="external" marks a path that something else on the same host serves.
        var isWholeUrl = href.StartsWith("https:"u8) || href.StartsWith("http:"u8);
        if (!href.IsEmpty && !isExternal && (!isWholeUrl || Is(tag, "a"u8)))
        {
            link(Decode(href));
        }
    }

    private static bool Is(ReadOnlySpan<byte> name, ReadOnlySpan<byte> known) =>
        name.Length == known.Length && Ascii.EqualsIgnoreCase(name, known);

    private static string Decode(ReadOnlySpan<byte> value) =>
        WebUtility.HtmlDecode(Encoding.UTF8.GetString(value)).Trim();

    private static ReadOnlySpan<byte> After(ReadOnlySpan<byte> html, ReadOnlySpan<byte> mark) =>
        html.IndexOf(mark) is >= 0 and var at ? html[(at + mark.Length)..] : default;

    private static int Skip(ref ReadOnlySpan<byte> html, SearchValues<byte> skipped)
    {
        html = html.IndexOfAnyExcept(skipped) is >= 0 and var at ? html[at..] : default;
        return html.IsEmpty ? -1 : html[0];
    }

    private static ReadOnlySpan<byte> Take(scoped ref ReadOnlySpan<byte> html, SearchValues<byte> ends)
    {
        var taken = html[..(html.IndexOfAny(ends) is >= 0 and var at ? at : html.Length)];
        html = html[taken.Length..];
        return taken;
    }

    private static ReadOnlySpan<byte> TakeQuoted(scoped ref ReadOnlySpan<byte> html)
    {
        var inside = html[1..];
        var end = inside.IndexOf(html[0]);
        html = end < 0 ? default : inside[(end + 1)..];
        return end < 0 ? inside : inside[..end];
    }
}
