using System.Collections.Concurrent;
using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Http;
using Microsoft.Playwright;

namespace Waymark.Tests.Client;

public sealed class BoundFormTests(Chromium chromium) : IDisposable
{
    private const string Page = """
        <h1>{{ form.greeting | default: 'Join' }}</h1>
        <form method="post" enctype="multipart/form-data" data-waymark-enhance>
          <input name="email" value="{{ form.values.email }}"{% if form.errors.email %} aria-invalid="true"{% endif %}>
          <input name="password" type="password" value="{{ form.values.password }}">
          <input name="born" type="date" value="{{ form.values.born }}">
          <input name="news" type="checkbox"{% if form.values.news %} checked{% endif %}>
          <select name="topics" multiple>
            <option{% if form.values.topics contains 'tea' %} selected{% endif %}>tea</option>
            <option{% if form.values.topics contains 'milk' %} selected{% endif %}>milk</option>
            <option{% if form.values.topics contains 'cake' %} selected{% endif %}>cake</option>
          </select>
          <input name="photo" type="file"><input name="papers" type="file" multiple>
          {% for error in form.errors %}<p role="alert">{{ error.first }}: {{ error.last }}</p>{% endfor %}
          <button id="join">Join</button>
        </form>
        """;

    private readonly TempFolder _site = new() { ["waymark.yaml"] = "csp: true", ["routes/+page.liquid"] = Page };

    public void Dispose() => _site.Dispose();

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_form_comes_back_with_its_values_and_messages_and_is_then_accepted(bool withJavaScript)
    {
        var joined = new ConcurrentQueue<string>();
        await using var server = await TestServer.AppAsync(_site, waymark => waymark
                .Page("/")
                .Action<Member>(
                    (e, member) =>
                    {
                        var papers = string.Join('+', member.Papers.Select(paper => paper.FileName));
                        var topics = string.Join('+', member.Topics);
                        joined.Enqueue(
                            $"{member.Password} {member.Born:O} {member.News} {topics} {member.Photo.Length} {papers}"
                        );
                        return new { greeting = $"Welcome, {member.Email}" };
                    }
                ));
        await using var tab = await chromium.OpenAsync(server.Url, new() { JavaScriptEnabled = withJavaScript });
        var page = tab.Page;
        await page.FillAsync("[name=email]", "\"><b>ann");
        await page.FillAsync("[name=password]", "hunter2");
        await page.FillAsync("[name=born]", "1990-02-09");
        await page.CheckAsync("[name=news]");
        await page.SelectOptionAsync("[name=topics]", ["tea", "cake"]);

        var refused = await page.RunAndWaitForResponseAsync(() => page.ClickAsync("#join"), IsPost);

        Assert.Equal((400, !withJavaScript), (refused.Status, refused.Request.IsNavigationRequest));
        await tab.Expect("form [role=alert]")
            .ToHaveTextAsync([
                "email: The Email field is not a valid e-mail address.",
                "password: Use 12 characters.",
                "photo: The Photo field is required.",
            ]);
        await tab.Expect("[name=email][aria-invalid]").ToHaveValueAsync("\"><b>ann");
        await tab.Expect("[name=password]").ToHaveAttributeAsync("value", "");

        await page.FillAsync("[name=email]", "ann@example.org");
        await page.FillAsync("[name=password]", "a longer secret");
        await page.SetInputFilesAsync("[name=photo]", FileNamed("me.png"));
        await page.SetInputFilesAsync("[name=papers]", [FileNamed("a.txt"), FileNamed("b.txt")]);
        await page.ClickAsync("#join");

        await tab.Expect("h1").ToHaveTextAsync("Welcome, ann@example.org");
        Assert.Equal(["a longer secret 1990-02-09 True tea+cake 3 a.txt+b.txt"], joined);
        Assert.Empty(tab.Errors);
    }

    private static bool IsPost(IResponse response) => response.Request.Method == "POST";

    private static FilePayload FileNamed(string name) =>
        new()
        {
            Name = name,
            MimeType = "application/octet-stream",
            Buffer = [1, 2, 3],
        };

    public sealed record Member(
        [EmailAddress] string Email,
        [MinLength(12, ErrorMessage = "Use 12 characters.")] string Password,
        DateOnly Born,
        bool News,
        string[] Topics,
        IFormFile Photo,
        IReadOnlyList<IFormFile> Papers
    );
}
