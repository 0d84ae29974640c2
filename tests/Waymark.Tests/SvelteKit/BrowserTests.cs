using Waymark.Tests.Client;

namespace Waymark.Tests.SvelteKit;

/// <summary>
/// The behaviours of SvelteKit's client tests. Each case opens <c>/a/</c>, runs its steps there, and waits until an
/// expression has the value.
/// </summary>
public sealed class BrowserTests(Chromium chromium, BrowserApp app) : IClassFixture<BrowserApp>
{
    // `click` follows the layout's link with other attributes. `after` waits for an event that its step brings about.
    private const string Helpers = """
        window.$ = (selector) => document.querySelector(selector);
        window.after = (name, step) => new Promise((done) => { addEventListener(name, () => setTimeout(done), { once: true }); step(); });
        window.click = (href, attributes = {}) => {
          const link = $('#link').cloneNode();
          Object.entries({ href, ...attributes }).forEach(([name, value]) => link.setAttribute(name, value));
          $('nav').append(link);
          link.click();
          link.remove();
        };
        window.follow = (href, attributes) => after('waymark:navigated', () => click(href, attributes));
        window.jump = (href, attributes) => after('hashchange', () => click(href, attributes));
        window.back = (name = 'waymark:navigated') => after(name, () => history.back());
        window.asked = [];
        for (const name of ['waymark:beforenavigate', 'waymark:beforeleave']) {
          addEventListener(name, (event) => {
            asked.push(`${event.detail.type} ${event.detail.to.pathname} ${name.endsWith('leave')}`);
            if (window.refuses) event.preventDefault();
          });
        }
        """;

    private const string Place = "location.pathname + location.search + location.hash";
    private const string Heading = "$('h1').textContent";
    private const string Focused = "document.activeElement.id || document.activeElement.nodeName";
    private const string Runs = "$('output').textContent";

    [Theory]
    [InlineData("scrollTo(0, 900); await follow('/b/')", "scrollY", "0")]
    [InlineData("await follow('/b/#größe')", "Math.round($('h2').getBoundingClientRect().top)", "40")]
    [InlineData("await follow('/b/#a:b+c')", "$(':target').textContent", "Odd")]
    [InlineData("scrollTo(0, 900); await follow('/b/#nothing')", "scrollY", "0")]
    [InlineData("await follow('/b/#größe'); scrollTo(0, 50); click('#größe')", "scrollY > 1000", "true")]
    [InlineData("await jump('#top'); scrollTo(0, 900); click('#top')", "scrollY", "0")]
    [InlineData("scrollTo(0, 900); click('#')", "scrollY", "0")]
    [InlineData(
        "await jump('#größe'); scrollBy(0, 7); window.y = scrollY; await follow('/b/'); await back()",
        "scrollY - y",
        "0"
    )]
    [InlineData("await jump('#größe'); await follow('/b/'); await back(); await back('popstate')", "scrollY", "0")]
    [InlineData("scrollTo(0, 900); await follow('/b/', { 'data-waymark-keep-scroll': '' })", "scrollY", "900")]
    [InlineData(
        "addEventListener('waymark:navigated', () => scrollTo(0, 77)); await follow('/b/#größe')",
        "scrollY",
        "77"
    )]
    [InlineData("scrollTo(0, 900); waymark.pushState('', { open: true }); await back('popstate')", "scrollY", "900")]
    public Task Scrolling(string steps, string expression, string expected) => CheckAsync(steps, expression, expected);

    [Theory]
    [InlineData("$('#search').focus(); await follow('/b/')", Focused, "BODY")]
    [InlineData("await follow('/form/')", Focused, "start")]
    [InlineData("await follow('/form/'); await follow('/b/')", Focused, "BODY")]
    [InlineData("await follow('/b/#target')", Focused, "target")]
    [InlineData("await jump('#target')", Focused, "target")]
    [InlineData("$('#field').focus(); await waymark.goto('?q=1', { keepFocus: true })", Focused, "field")]
    [InlineData(
        "await follow('/form/'); $('#send').focus(); await after('waymark:submitted', () => $('#send').click())",
        Focused,
        "start"
    )]
    [InlineData(
        "getSelection().selectAllChildren($('nav')); await waymark.goto('/b/')",
        "getSelection().rangeCount",
        "0"
    )]
    [InlineData(
        "$('#field').focus(); $('#field').onblur = () => (window.saw = location.pathname); await waymark.goto('/b/')",
        "window.saw",
        "/a/"
    )]
    [InlineData("", "$('[aria-live]').textContent", "")]
    [InlineData("await follow('/b/')", "$('[aria-live]').textContent.includes('Page b')", "true")]
    public Task Focus_and_announcements(string steps, string expression, string expected) =>
        CheckAsync(steps, expression, expected);

    [Theory]
    [InlineData("/b/", "first")]
    [InlineData("/b/#größe", "next")]
    public async Task Tab_goes_on_from_the_start_or_the_hash(string url, string expected)
    {
        await using var tab = await OpenAsync();
        await tab.RunAsync($"$('#search').focus(); await follow('{url}')");
        await tab.Page.Keyboard.PressAsync("Tab");

        Assert.Equal(expected, await tab.ReadAsync(Focused));
    }

    [Theory]
    [InlineData(
        "await jump('#größe'); await jump('#target', { 'data-waymark-replace': '' }); await back('popstate')",
        Place,
        "/a/"
    )]
    [InlineData(
        "await follow('/b/'); await jump('#target', { 'data-waymark-replace': '' }); await back()",
        Heading,
        "a"
    )]
    [InlineData("await follow('/b/'); await follow('/c/', { 'data-waymark-replace': '' }); await back()", Heading, "a")]
    [InlineData("await follow('/b/'); await follow('/b/'); await back()", Heading, "a")]
    [InlineData(
        "await jump('#target', { 'data-waymark-reload': '' }); await follow('/b/'); await back()",
        Place,
        "/a/#target"
    )]
    [InlineData(
        "await jump('#target'); await follow('/a/'); await back('popstate')",
        "waymark.page.url.hash",
        "#target"
    )]
    [InlineData("await follow('/moved/')", Place, "/b/")]
    [InlineData("await follow('/moved/'); await back()", Place, "/a/")]
    [InlineData("await follow('/b?')", "location.href.endsWith('/b/')", "true")]
    [InlineData("await follow('/b?q=1#target')", Place, "/b/?q=1#target")]
    [InlineData("await follow('/zwei/')", Heading + " + location.pathname", "b/zwei/")]
    [InlineData(
        "history.pushState({}, ''); await back('popstate'); await after('popstate', () => history.forward())",
        "arrivals.length",
        "0"
    )]
    [InlineData(
        "document.head.append(Object.assign(document.createElement('base'), { href: '/b/' })); await follow('#target')",
        Place,
        "/b/#target"
    )]
    [InlineData(
        "await follow('/form/'); await after('waymark:navigated', () => $('#find').click())",
        Place,
        "/b/?q=tea&by=name"
    )]
    [InlineData(
        "const root = $('h1').attachShadow({ mode: 'open' }); root.innerHTML = '<a href=/b/>b</a>'; root.firstChild.click()",
        "arrivals",
        "link /b/"
    )]
    [InlineData("click('/c/'); await follow('/b/')", "arrivals", "link /b/")]
    [InlineData("await waymark.goto('/moved/', { state: { open: true } })", "waymark.page.state.open", "true")]
    [InlineData(
        "waymark.pushState('/b/', {}); await waymark.invalidateAll()",
        Heading + " + location.pathname",
        "a/b/"
    )]
    public Task History_and_links(string steps, string expression, string expected) =>
        CheckAsync(steps, expression, expected);

    [Theory]
    [InlineData("refuses = true; click('/b/')", "link /b/ false")]
    [InlineData("refuses = true; await waymark.goto('/b/')", "goto /b/ false")]
    [InlineData("refuses = true; click(`//localhost:${location.port}/b/`)", "link /b/ true")]
    [InlineData("refuses = true; click('/b/', { 'data-waymark-reload': '' })", "link /b/ true")]
    [InlineData("refuses = true; click('/b/', { rel: 'external' })", "link /b/ true")]
    [InlineData("click('/b/', { target: '_blank' })", "")]
    [InlineData("click('/api', { download: '' })", "")]
    [InlineData("await jump('#target'); await back('popstate')", "")]
    [InlineData("await follow('/moved/'); await back()", "link /moved/ false,popstate /a/ false")]
    public Task Asking_before_leaving(string steps, string expected) =>
        CheckAsync(steps, $"[{Place}, asked].join(' ')", $"/a/ {expected}");

    [Theory]
    [InlineData("await follow('/b/')", Runs, "1 1")]
    [InlineData("await waymark.invalidate('app:layout')", Runs, "2 1")]
    [InlineData("await Promise.all([waymark.invalidateAll(), waymark.invalidateAll()])", Runs, "2 2")]
    [InlineData("await waymark.goto('/b/', { invalidateAll: true })", Runs, "2 1")]
    [InlineData("await waymark.goto('/b/', { invalidate: ['app:layout'] })", Runs, "2 1")]
    [InlineData("waymark.invalidateAll(); await waymark.goto('/b/')", Heading, "b")]
    [InlineData(
        "await waymark.preload('/b/#one'); await waymark.preload('/b/#two'); await follow('/b/')",
        Runs + " + location.hash",
        "1 1"
    )]
    [InlineData("await waymark.preload('/late/'); await follow('/late/')", Heading, "late")]
    public Task Preloading_and_invalidation(string steps, string expression, string expected) =>
        CheckAsync(steps, expression, expected);

    [Theory]
    [InlineData("click('/api')", "document.body.textContent", "endpoint")]
    [InlineData("click('/b/', { 'data-waymark-reload': '' })", Heading, "b")]
    [InlineData("await follow('/b/'); scrollTo(0, 900); location.reload()", "scrollY", "900")]
    public async Task Loading_by_the_browser(string steps, string expression, string expected)
    {
        await using var tab = await OpenAsync();
        await tab.RunAsync($"setTimeout(async () => {{ {steps} }})");

        await tab.UntilAsync($"[!window.isFirstDocument, {expression}]", $"true,{expected}");
    }

    [Theory]
    [InlineData("", "arrivals.length", "0")]
    [InlineData("await follow('/no/such/page/')", Heading, "404")]
    [InlineData("refuses = true; waymark.pushState('?open', {})", Place, "/a/?open")]
    [InlineData("refuses = true; dispatchEvent(new Event('beforeunload'))", "asked.length", "0")]
    [InlineData(
        "waymark.pushState('', { open: true }); await waymark.invalidateAll()",
        "waymark.page.state.open",
        "true"
    )]
    [InlineData("$('#search').focus(); await waymark.goto('?q=1', { keepFocus: true }); await back()", Focused, "BODY")]
    public Task Unlike_SvelteKit(string steps, string expression, string expected) =>
        CheckAsync(steps, expression, expected);

    [Fact]
    public Task Unlike_SvelteKit_goto_hands_other_URLs_to_the_browser() =>
        Loading_by_the_browser("waymark.goto('/api')", "document.body.textContent", "endpoint");

    private async Task<Tab> OpenAsync()
    {
        var tab = await chromium.VisitAsync("about:blank", script: Helpers);
        await tab.Page.Context.AddCookiesAsync([
            new()
            {
                Name = "tab",
                Value = $"{Guid.NewGuid()}",
                Url = app.Server.Url,
            },
        ]);
        await tab.Page.GotoAsync(app.Server.Url + "/a/");
        await tab.RunAsync("window.isFirstDocument = true");
        return tab;
    }

    private async Task CheckAsync(string steps, string expression, string expected)
    {
        await using var tab = await OpenAsync();
        await tab.RunAsync($"(async () => {{ {steps} }})().then(() => (window.isDone = true))");

        await tab.UntilAsync($"[window.isDone, {expression}]", $"true,{expected}");
        Assert.Empty(tab.Errors);
    }
}
