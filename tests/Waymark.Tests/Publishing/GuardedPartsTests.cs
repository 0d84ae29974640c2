using SixLabors.ImageSharp;
using SixLabors.ImageSharp.PixelFormats;
using static Waymark.Tests.Publishing.Guarding;
using static Waymark.Tests.Publishing.Published;

namespace Waymark.Tests.Publishing;

/// <summary>A guarded entry's text and files must not get out through an include, or as smaller pictures.</summary>
public sealed class GuardedPartsTests : IDisposable
{
    private readonly TempFolder _site = new()
    {
        ["waymark.yaml"] = $"{Config}\nimages: {{widths: [40]}}\n",
        ["content/blog/open.md"] = Post(
            "Open",
            "2026-01-01",
            "",
            "<<< ../staff/rota/week.txt\n\n<!--@include: ../staff/rota/index.md-->\n\n![Public](/public.png)"
        ),
        ["content/staff/rota/index.md"] = Post("Rota", "2026-01-03", "", "Oolong. ![Plan](plan.png)\n\n<<< ./week.txt"),
        ["content/staff/rota/week.txt"] = "Sencha",
    };

    public void Dispose() => _site.Dispose();

    [Theory]
    [InlineData("middleware")]
    [InlineData("load")]
    [InlineData("page policy")]
    public async Task Only_a_member_reads_what_a_guarded_entry_holds(string way)
    {
        using var picture = new Image<Rgb24>(200, 100);
        Directory.CreateDirectory(_site.PathOf("static"));
        picture.Save(_site.PathOf("static/public.png"));
        picture.Save(_site.PathOf("content/staff/rota/plan.png"));
        await using var server = await Guarding.StartAsync(_site, way);

        var guarded = await server.TextAsync("/staff/rota/", Member);
        Assert.Contains("Sencha", guarded);
        Assert.DoesNotContain("srcset", guarded);
        foreach (var url in (string[])["/blog/open/", "/blog/open/index.md", "/llms-full.txt", "/feed.json"])
        {
            var text = await server.TextAsync(url);
            Assert.Contains("Public", text);
            Assert.DoesNotMatch("Sencha|Oolong", text);
        }
    }
}
