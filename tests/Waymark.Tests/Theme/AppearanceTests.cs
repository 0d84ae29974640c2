using System.IO.Compression;
using Microsoft.Playwright;
using Waymark.Tests.Client;

namespace Waymark.Tests.Theme;

public sealed class AppearanceTests(Chromium chromium, ThemedSites sites)
{
    private const string AwkwardPages =
        "/ /page/5/ /blog/ /blog/all/ /ja/blog/subete/ /about/ /tags/ /tags/c-sharp/ /changelog/ /patterns/?since=x&q=zzz /patterns/ /patterns/p1/ /quiet/ /missing/";

    // axe is slow over hundreds of cards, so the long lists are filtered.
    private const string SveltePages =
        "/?q=useState /ja/?framework=vue&q=props /patterns/?q=%24props /ja/patterns/props/ /mappings/state/ /changelog/ /ja/about/";

    [Theory]
    [InlineData("awkward", ThemedSites.Served, ColorScheme.Light, 1300, AwkwardPages)]
    [InlineData("awkward", ThemedSites.Static, ColorScheme.Dark, 360, AwkwardPages)]
    [InlineData("svelte", ThemedSites.Static, ColorScheme.Light, 360, SveltePages)]
    [InlineData("svelte", ThemedSites.Served, ColorScheme.Dark, 1300, SveltePages)]
    [InlineData("dotnet", ThemedSites.Served, ColorScheme.Light, 360, "/ /patterns/?category=security /about/")]
    public async Task Pages_pass_axe_fit_the_screen_and_ask_nothing_of_other_sites(
        string site,
        string host,
        ColorScheme scheme,
        int width,
        string paths
    )
    {
        await using var tab = await chromium.OpenAsync(
            null,
            new()
            {
                ColorScheme = scheme,
                ViewportSize = new() { Width = width, Height = 800 },
            }
        );
        var faults = new List<string>();
        foreach (var path in paths.Split(' '))
        {
            var response = await tab.Page.GotoAsync(await sites.UrlAsync(site, host, path));
            Assert.Equal((path, path == "/missing/" ? 404 : 200), (path, response.Status));
            faults.AddRange(
                (await tab.AccessibilityFaultsAsync())
                    .Concat(await OverflowAsync(tab))
                    .Select(fault => $"{path}: {fault}")
            );
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults));
        Assert.Empty(tab.Errors);
        var origin = (await sites.HostAsync(site, host)).Url;
        Assert.All(tab.Requests, url => Assert.StartsWith(origin + "/", url));
    }

    [Theory]
    [InlineData("svelte", "/ /ja/ /patterns/ /ja/patterns/")]
    [InlineData("dotnet", "/patterns/")]
    public async Task No_card_of_a_whole_guide_widens_a_telephone(string site, string paths)
    {
        await using var tab = await chromium.OpenAsync(
            null,
            new()
            {
                ViewportSize = new() { Width = 360, Height = 800 },
            }
        );
        foreach (var path in paths.Split(' '))
        {
            await tab.Page.GotoAsync(await sites.UrlAsync(site, ThemedSites.Served, path));
            Assert.Empty(await OverflowAsync(tab));
        }
    }

    [Theory]
    [InlineData("/")]
    [InlineData("/ja/")]
    public async Task The_guides_home_page_is_under_150_KB_gzipped_with_its_styles_and_scripts(string path)
    {
        var server = await sites.HostAsync("svelte", ThemedSites.Static);
        await using var tab = await chromium.OpenAsync(server.Url + path);
        await tab.Expect("article.mapping")
            .ToHaveCountAsync(Guides.ShippedGuides.Svelte.Mappings.Sum(mapping => mapping.From.Count));

        using var packed = new MemoryStream();
        foreach (var url in tab.Requests.Distinct().Where(url => !url.EndsWith(".ico", StringComparison.Ordinal)))
        {
            await using var gzip = new GZipStream(packed, CompressionLevel.Optimal, leaveOpen: true);
            gzip.Write((await server.GetAsync(url[server.Url.Length..])).Bytes);
        }

        Assert.InRange(packed.Length, 50_000, 150_000);
    }

    private static async Task<string[]> OverflowAsync(Tab tab) =>
        await tab.ReadAsync("document.documentElement.scrollWidth - document.documentElement.clientWidth") is var extra
        && int.Parse(extra, null) > 0
            ? [$"It scrolls {extra} px sideways."]
            : [];
}
