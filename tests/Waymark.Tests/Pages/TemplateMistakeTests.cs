using System.Text.RegularExpressions;

namespace Waymark.Tests.Pages;

public sealed class TemplateMistakeTests : IDisposable
{
    private const string FrontMatter = "---\ntitle: Tea\nowner: {name: Ann, phone: null}\nposts: [{slug: a}]\n---\n";

    private readonly TempFolder _site = new()
    {
        ["waymark.yaml"] = TestSite.Bare,
        ["content/blog/a.md"] = "---\ntitle: A\nsubtitle: Only here\n---\nText",
        ["content/blog/b.md"] = "---\ntitle: B\n---\nText",
        ["components/Card.liquid"] = "{% if note %}{{ note }}{% endif %}{{ label }}{{ content }}",
        ["routes/by/[author]/+page.liquid"] = "---\nprerender: false\n---\n",
    };

    public void Dispose() => _site.Dispose();

    [Theory]
    [InlineData("{{ data.titel }}", "data has no member \"titel\"", "title")]
    [InlineData("{{ data['titel'] | upcase }}", "data has no member \"titel\"", "title")]
    [InlineData("{{ 'a' | append: data.onwer.name }}", "data has no member \"onwer\"", "owner")]
    [InlineData("{{ dtaa.title }}", "no variable \"dtaa\"", "data")]
    [InlineData("{{ site.descripton }}", "site has no member", "description")]
    [InlineData("{{ page.ower }}", "page has no member", "owner")]
    [InlineData("{{ params.autor }}", "params has no member", "author")]
    [InlineData("{{ data.posts.sise }}", "data.posts has no member", "size")]
    [InlineData("{{ data.posts[0].slog }}", "has no member \"slog\"", "slug")]
    [InlineData("{% if data.owner %}{{ data.owner.nmae }}{% endif %}", "data.owner has no member", "name")]
    [InlineData("{% if data.no %}{% elsif true %}{{ data.titel }}{% endif %}", "\"titel\"", "title")]
    [InlineData("{% case 1 %}{% when 1 %}{{ data.titel }}{% endcase %}", "\"titel\"", "title")]
    [InlineData("{{ data.titel | default: 'a' }}{{ data.titel }}", "\"titel\"", "title")]
    [InlineData("{{ data.titel }}{% if data.titel %}{% endif %}", "\"titel\"", "title")]
    [InlineData("{% for post in data.psots %}{% endfor %}", "\"psots\"", "posts")]
    [InlineData("{% for post in data.posts %}{{ pots.slug }}{% endfor %}", "no variable \"pots\"", "post")]
    [InlineData("{% for post in data.posts %}{{ forloop.indx }}{% endfor %}", "forloop has no member", "index")]
    [InlineData("{% for post in collections.blgo %}{% endfor %}", "collections has no member", "blog")]
    [InlineData("{% for post in collections.blog %}{{ post.subtitel }}{% endfor %}", "post has no", "subtitle")]
    [InlineData("{% assign name = data.titel %}", "\"titel\"", "title")]
    [InlineData("{% capture a %}{{ data.titel }}{% endcapture %}", "\"titel\"", "title")]
    [InlineData("{% liquid echo data.titel %}", "\"titel\"", "title")]
    [InlineData("{% head %}{{ data.titel }}{% endhead %}", "\"titel\"", "title")]
    [InlineData("{% await data.psots %}{% endawait %}", "\"psots\"", "posts")]
    [InlineData("{% render 'Card', label: data.titel %}", "\"titel\"", "title")]
    public async Task Check_names_a_mistake_and_its_nearest_spelling(string liquid, string cause, string nearest)
    {
        _site["routes/+page.liquid"] = $"{FrontMatter}<p>\n{liquid}";

        var result = await CheckAsync();

        Assert.True(result.Succeeded, result.Report());
        var mistake = Assert.Single(result.Diagnostics).ToString();
        Assert.Matches(@"\+page\.liquid:7:\d+: warning", mistake);
        Assert.Contains(cause, mistake);
        Assert.Contains($"Did you mean \"{nearest}\"?", mistake);
    }

    [Theory]
    [InlineData("{{ data.title }}{{ data.Title }}{{ data.owner.phone }}{{ data.owner.phone.code }}")]
    [InlineData("{% if data.cover %}{{ data.cover.url }}{% endif %}")]
    [InlineData("{% if data.cover.url == blank %}{{ data.cover.alt }}{% endif %}")]
    [InlineData("{% unless data.titel %}{{ data.titel }}{% endunless %}")]
    [InlineData("{% case data.kind %}{% when 'a' %}{% else %}{{ data.kind }}{% endcase %}")]
    [InlineData("{{ data.titel | default: 'a' }}{{ data.titel | upcase | default: data.other | default: 'a' }}")]
    [InlineData("{% assign cover = data.cover %}{% if false %}{% assign late = 1 %}{% endif %}{{ cover }}{{ late }}")]
    [InlineData("{% for item in data.extras %}{% else %}None{% endfor %}{% for a in collections.news %}{% endfor %}")]
    [InlineData("{{ entry.title }}{{ form.name }}{{ error.message }}{{ site.icon }}{{ pagination.next }}")]
    [InlineData("{{ url.query.q }}{{ params.author }}{{ data[data.title] }}{{ data.posts[5].slug }}")]
    [InlineData("{% for post in collections.blog %}{{ post.subtitle }}{{ post.image.url }}{% endfor %}")]
    [InlineData("{% render 'Card', label: nil, note: data.remark %}")]
    public async Task A_value_that_is_known_tested_or_given_a_default_is_fine(string liquid)
    {
        _site["routes/+page.liquid"] = FrontMatter + liquid;

        Assert.Equal("", (await CheckAsync()).Report());
    }

    [Fact]
    public async Task A_components_mistake_is_named_once_in_its_own_file()
    {
        _site["routes/+page.liquid"] = "{% render 'Card', lable: 'a' %}{% render 'Card' %}";
        _site["content/blog/b.md"] = "<Card>Text</Card>";

        var mistake = Assert.Single((await CheckAsync()).Diagnostics).ToString();

        Assert.Contains("Card.liquid:1:35: warning: There is no variable \"label\"", mistake);
    }

    [Fact]
    public async Task A_strict_build_and_a_production_server_say_nothing_and_development_renders_the_same()
    {
        _site["routes/+page.liquid"] = FrontMatter + "[{{ data.titel }}]";

        Assert.Equal("", (await _site.TryBuildAsync(strict: true)).Report());
        foreach (var isDevelopment in new[] { false, true })
        {
            await using var server = await _site.ServeAsync(dev: isDevelopment);
            Assert.Equal("[]", (await server.GetAsync("/")).BodyText);
            await server.App.StopAsync();
            Assert.Equal(isDevelopment, server.Log.ToString().Contains("Did you mean \"title\"?"));
        }
    }

    [Fact]
    public async Task A_loads_data_and_a_forms_fields_are_checked_in_development()
    {
        _site["routes/+page.liquid"] = "{{ data.user.nmae }}\n{{ form.errors.pasword }}{{ form.notice }}";
        await using var server = await TestServer.AppAsync(_site, waymark =>
        {
            waymark.Development = true;
            waymark.Page("/").Load(e => new { user = new { name = "Ann" } }).Action((Journal.LoginForm form) => { });
        });

        await server.SendAsync("POST", "/");

        await Eventually.TrueAsync(() => server.Log.ToString().Contains("Did you mean \"password\"?"), "the warning");
        Assert.Contains("+page.liquid:1:1: warning: data.user has no member \"nmae\"", server.Log.ToString());
        Assert.DoesNotContain("notice", server.Log.ToString());
    }

    // A member that is missing from Members would be called a mistake on a page where it has no value.
    [Fact]
    public void Every_name_that_a_value_answers_to_is_among_its_Members()
    {
        var classes = Directory
            .GetFiles(Repo.PathOf("src/Waymark.Engine/Pages/Values"))
            .SelectMany(file => File.ReadAllText(file).Split("internal sealed class "));
        var names = (
            from source in classes
            let listed = string.Concat(Regex.Matches(source, @"Members =>[^;]*;"))
            let answers = Regex.Match(source, @"override FluidValue\? Get\([\s\S]*?\n {8}\};").Value
            from arm in Regex.Matches(answers, @"(?m)^ {12}(?:(""\w+"")(?: or )?)+")
            from name in arm.Groups[1].Captures
            select (Name: $"{source.Split('(', ' ')[0]} {name}", IsListed: listed.Contains(name.Value))
        ).ToList();

        Assert.Contains(("SiteValue \"icon\"", true), names);
        Assert.Empty(names.Where(name => !name.IsListed).Select(name => name.Name));
    }

    private Task<Waymark.Hosting.ExportResult> CheckAsync() => TestSite.ExportAsync(_site.Root, new());
}
