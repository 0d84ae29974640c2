using Waymark.Hosting;
using Waymark.Text;

namespace Waymark.Tests.Hosting;

public sealed class PortableNamesTests
{
    private readonly DiagnosticBag _diagnostics = new();

    [Theory]
    [InlineData("/con/index.html", "\"con\" names a device")]
    [InlineData("/tags/AUX.html", "\"AUX.html\" names a device")]
    [InlineData("/nul.tar.gz", "names a device")]
    [InlineData("/com1/a", "names a device")]
    [InlineData("/a:b.txt", "has the character :")]
    [InlineData("/why?/index.html", "has the character ?")]
    [InlineData("/etc./index.html", "ends in a dot or a space")]
    public void Windows_refuses_a_name_that_it_cannot_hold(string path, string cause)
    {
        Assert.False(new PortableNames(isWindows: true, ignoresCase: true, _diagnostics).Accepts(path, new("a.md")));

        var fault = Assert.Single(_diagnostics.Items);
        Assert.Equal((Severity.Error, "a.md"), (fault.Severity, fault.Location.File));
        Assert.Contains(cause, fault.Cause);
    }

    [Theory]
    [InlineData("/console/index.html", "/icon.png")]
    [InlineData("/com10/a", "/.well-known/aux-a")]
    [InlineData("/a/One.txt", "/b/one.txt")]
    [InlineData("/Docs/a.txt", "/Docs/b.txt")]
    public void Ordinary_names_pass(string one, string other)
    {
        var names = new PortableNames(isWindows: true, ignoresCase: true, _diagnostics);

        Assert.True(names.Accepts(one, new("one")) && names.Accepts(other, new("other")));
        Assert.Empty(_diagnostics.Items);
    }

    [Theory]
    [InlineData("/Logo.svg", "/logo.svg", "/logo.svg and /Logo.svg")]
    [InlineData("/docs/a/b.txt", "/Docs/c.txt", "/docs and /Docs")]
    [InlineData("/é", "/É/a.txt", "/é and /É")]
    public void A_volume_that_ignores_case_refuses_the_second_spelling(string one, string other, string named)
    {
        var names = new PortableNames(isWindows: false, ignoresCase: true, _diagnostics);

        Assert.True(names.Accepts(one, new("one")));
        Assert.False(names.Accepts(other, new("other")));
        Assert.Contains($"error: {named} differ only in letter case", Assert.Single(_diagnostics.Items).ToString());
    }

    [Fact]
    public async Task Linux_writes_them_all_even_strictly_and_notes_each_once()
    {
        using var site = new TempFolder
        {
            ["waymark.yaml"] = TestSite.Bare,
            ["static/Logo.svg"] = "upper",
            ["static/logo.svg"] = "lower",
            ["static/aux/a.txt"] = "a",
            ["static/aux/b.txt"] = "b",
        };

        var result = (await site.TryBuildAsync(strict: true)).MustSucceed();

        Assert.Equal("upper lower b", $"{site["build/Logo.svg"]} {site["build/logo.svg"]} {site["build/aux/b.txt"]}");
        Assert.Equal([Severity.Note, Severity.Note], result.Diagnostics.Select(note => note.Severity));
        Assert.Contains("/aux cannot be written on Windows", result.Report());
        Assert.Contains("/logo.svg and /Logo.svg differ only in letter case", result.Report());
    }
}
