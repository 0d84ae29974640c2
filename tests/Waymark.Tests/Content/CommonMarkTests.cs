using System.Net;
using System.Text.Json;
using System.Text.RegularExpressions;
using Waymark.Text;

namespace Waymark.Tests.Content;

public partial class CommonMarkTests
{
    /// <summary>&lt;Warning&gt; is a component, and bare web addresses become links, as on GitHub.</summary>
    private static readonly int[] Different = [163, 608, 611];

    [Fact]
    public async Task The_specifications_examples_pass_apart_from_the_documented_differences()
    {
        var examples = JsonElement
            .Parse((await Run.Node("commonmark-examples.mjs")).Succeeded())
            .EnumerateArray()
            .ToList();
        var host = new FakeHost { Components = [], Resolve = url => url };
        var differing =
            from example in examples
            let actual = Bodies
                .Plain.Render(Bodies.EntryOf(example.GetProperty("markdown").GetString()), host, new DiagnosticBag())
                .Html
            let expected = example.GetProperty("html").GetString()
            where Comparable(Additions.Replace(actual, "")) != Comparable(expected)
            select (Number: example.GetProperty("number").GetInt32(), expected, actual);

        Assert.Equal(652, examples.Count);
        Assert.True(differing.Select(example => example.Number).SequenceEqual(Different), string.Join('\n', differing));
    }

    /// <summary>What docs/markdown.md says that Waymark adds to headings, code blocks and images.</summary>
    [GeneratedRegex(
        """
            (?<=<h[1-6]) id="[^"]*"|<a class="anchor"[^>]*></a>|<div class="code-block"[^>]*>|(?<=<pre) tabindex="0"|(?<=</code></pre>)</div>| loading="lazy" decoding="async"
            """
    )]
    private static partial Regex Additions { get; }

    [GeneratedRegex("(?<=(?:href|src)=\")[^\"]*")]
    private static partial Regex Url { get; }

    // Either spelling of an apostrophe, or of a character in a URL, means the same to a browser.
    private static string Comparable(string html) =>
        Url.Replace(html.Replace("&#39;", "'", StringComparison.Ordinal), url =>
            Uri.UnescapeDataString(WebUtility.HtmlDecode(url.Value))
        );
}
