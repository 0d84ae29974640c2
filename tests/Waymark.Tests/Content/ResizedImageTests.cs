using System.Net;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.Metadata.Profiles.Exif;
using SixLabors.ImageSharp.PixelFormats;
using Waymark.Content.Markdown;
using Waymark.Text;

namespace Waymark.Tests.Content;

public sealed class ResizedImageTests : IDisposable
{
    private readonly TempFolder _site = new()
    {
        ["waymark.yaml"] = TestSite.Bare + "base: /at\nimages: {widths: [40, 80, 400], sizes: 50vw}\n",
        ["content/blog/a/index.md"] = "![A](<a, b.jpg>) ![B](/b.png) ![C](/c.webp)",
    };

    public ResizedImageTests()
    {
        using var photo = new Image<Rgb24>(200, 100);
        var noise = new Random(1);
        foreach (var at in Enumerable.Range(0, 200 * 100))
        {
            photo[at % 200, at / 200] = new((byte)noise.Next(256), (byte)noise.Next(256), 90);
        }

        Directory.CreateDirectory(_site.PathOf("static"));
        photo.Save(_site.PathOf("static/b.png"));
        photo.Save(_site.PathOf("static/c.webp"));
        photo.Metadata.ExifProfile = new();
        photo.Metadata.ExifProfile.SetValue(ExifTag.Orientation, (ushort)6);
        photo.Save(_site.PathOf("content/blog/a/a, b.jpg"));
    }

    public void Dispose() => _site.Dispose();

    [Fact]
    public async Task Each_candidate_is_written_upright_at_the_width_that_it_claims()
    {
        Assert.Empty((await _site.BuildAsync()).Diagnostics);

        var images = Bodies.Dom(_site["build/blog/a/index.html"]).QuerySelectorAll("img[sizes='50vw']");
        var sizes =
            from image in images
            from candidate in image.GetAttribute("srcset").Split(", ")
            let parts = candidate.Split(' ')
            let size = ImageSize.Read(
                new MemoryStream(File.ReadAllBytes(_site.PathOf("build" + Uri.UnescapeDataString(parts[0][3..]))))
            )
            select $"{parts[1]} {size.Value.Width}x{size.Value.Height}";
        string[] wide = ["40w 40x20", "80w 80x40", "200w 200x100"];
        Assert.Equal(["40w 40x80", "80w 80x160", "100w 100x200", .. wide, .. wide], sizes);
    }

    [Fact]
    public async Task A_cover_in_a_list_has_smaller_copies()
    {
        _site["waymark.yaml"] = "images: {widths: [40]}";
        _site["content/blog/b.md"] = "---\nimage: /b.png\n---\nText";

        await _site.BuildAsync();

        var cover = Bodies.Dom(_site["build/blog/index.html"]).QuerySelector(".post-list .cover");
        Assert.EndsWith("/40/b.png 40w, /b.png 200w", cover.GetAttribute("srcset"));
        Assert.True(_site.Has("build" + cover.GetAttribute("srcset").Split(' ')[0]));
    }

    [Fact]
    public async Task A_server_makes_only_the_widths_that_are_set_of_pictures_that_are_published()
    {
        await _site.BuildAsync();
        var copy = Bodies.Dom(_site["build/blog/a/index.html"]).QuerySelector("img").GetAttribute("srcset").Split(' ')[
            0
        ];
        await using var server = await _site.ServeAsync();
        _site["content/blog/a/index.md"] = "---\ndraft: true\n---\n";
        await using var later = await _site.ServeAsync();

        Assert.Equal("image/jpeg", (await server.Client.GetAsync(copy)).Content.Headers.ContentType.MediaType);
        Assert.Equal(HttpStatusCode.NotFound, (await server.Client.GetAsync(copy.Replace("/40/", "/41/"))).StatusCode);
        Assert.Equal(HttpStatusCode.NotFound, (await later.Client.GetAsync(copy)).StatusCode);
    }

    [Fact]
    public void A_later_run_takes_a_copy_from_the_cache_and_a_damaged_picture_is_named()
    {
        var (folder, cache, diagnostics) = (new DiskFolder(_site.Root), _site.PathOf(".cache"), new DiagnosticBag());
        byte[] Copy() => new ImageResizer(cache).Copy(folder.Find("static/b.png").Value, folder, 40, 80, diagnostics);

        Copy();
        File.WriteAllText(Assert.Single(Directory.GetFiles(Path.Join(cache, "images"))), "kept");
        Assert.Equal("kept"u8.ToArray(), Copy());

        byte[] damaged = [.. File.ReadAllBytes(_site.PathOf("static/b.png"))[..33], .. new byte[200]];
        File.WriteAllBytes(_site.PathOf("static/b.png"), damaged);
        Assert.Equal(damaged, Copy());
        Assert.Contains("No smaller copy", Assert.Single(diagnostics.Items).Cause);
    }
}
