using System.Buffers;
using System.Text;
using Waymark.Content.Markdown;
using Waymark.Routing;

namespace Waymark.Publishing.Feeds;

/// <summary>Makes text and HTML fit to be read away from the site.</summary>
internal static class FeedText
{
    private static readonly SearchValues<char> Suspect = SearchValues.Create([
        .. Enumerable.Range(0, 0x10000).Select(code => (char)code).Where(c => IsForbidden(c) || char.IsSurrogate(c)),
    ]);

    /// <summary>Without control characters and halves of surrogate pairs, which XML cannot hold.</summary>
    public static string Clean(string text)
    {
        var start = text.AsSpan().IndexOfAny(Suspect);
        if (start < 0)
        {
            return text;
        }

        var clean = new StringBuilder(text.Length).Append(text.AsSpan(0, start));
        for (var at = start; at < text.Length; at++)
        {
            if (char.IsSurrogatePair(text, at))
            {
                clean.Append(text, at, 2);
                at++;
            }
            else if (!Suspect.Contains(text[at]))
            {
                clean.Append(text[at]);
            }
        }

        return clean.ToString();
    }

    /// <summary>A URL as a browser would resolve it on the page at a root-relative URL.</summary>
    public static string Absolute(string url, string page, string origin)
    {
        if (url.StartsWith("//", StringComparison.Ordinal))
        {
            var scheme = origin[..(origin.IndexOf(':', StringComparison.Ordinal) + 1)];
            return scheme + url;
        }

        var (path, suffix) = UrlPaths.SplitSuffix(url);
        return UrlPaths.IsExternal(url) ? url : origin + UrlPaths.EncodeLoosely(UrlPaths.Resolve(page, path) + suffix);
    }

    /// <summary>
    /// With absolute URLs, and without scripts, styles and the links beside headings, which mean nothing in a reader.
    /// </summary>
    public static string PortableHtml(string html, string page, string origin)
    {
        var (output, written) = (new StringBuilder(html.Length + 256), 0);
        void Replace(int start, int end, string text)
        {
            output.Append(html.AsSpan(written..start)).Append(text);
            written = end;
        }

        for (
            var at = html.IndexOf('<', StringComparison.Ordinal);
            at >= 0;
            at = html.IndexOf('<', Math.Max(at + 1, written))
        )
        {
            // Highlighted code is mostly these, and they hold no URL.
            var rest = html.AsSpan(at);
            if (rest.StartsWith("</") || rest.StartsWith("<span"))
            {
                continue;
            }

            var tag = HtmlTag.Read(html, at, html.Length);
            if (EndOfDropped(html, at, tag) is { } dropsUntil)
            {
                Replace(at, dropsUntil, "");
            }
            else if (tag is not null)
            {
                foreach (var (attribute, value) in LinkUrls.Rewrite(html, tag, url => Absolute(url, page, origin)))
                {
                    Replace(attribute.Start, attribute.End, value);
                }

                at = tag.End - 1;
            }
        }

        return Clean(output.Append(html.AsSpan(written)).ToString().Trim());
    }

    private static int? EndOfDropped(string html, int at, HtmlTag? tag)
    {
        int After(string what, int from) =>
            html.IndexOf(what, from, StringComparison.OrdinalIgnoreCase) is >= 0 and var found
                ? found + what.Length
                : html.Length;

        var rest = html.AsSpan(at);
        if (rest.StartsWith("<!--"))
        {
            return After("-->", at + 2);
        }

        // A reader shows every tab, each under its label.
        if (rest.StartsWith("<input type=\"radio\" name=\"tabs"))
        {
            return tag?.End;
        }

        var isDropped =
            rest.StartsWith("<a class=\"anchor\" href=\"#") || tag?.Name.ToLowerInvariant() is "script" or "style";
        return isDropped ? After(">", After($"</{tag?.Name}", at)) : null;
    }

    private static bool IsForbidden(char c) =>
        (char.IsControl(c) && c is not ('\t' or '\n' or '\r')) || c is '\uFFFE' or '\uFFFF';
}
