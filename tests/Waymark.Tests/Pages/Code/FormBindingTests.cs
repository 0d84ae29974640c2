#nullable enable warnings
using System.ComponentModel.DataAnnotations;
using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using CsCheck;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Extensions.DependencyInjection;
using Waymark.Pages;

namespace Waymark.Tests.Pages.Code;

public sealed partial class FormBindingTests : IDisposable
{
    private readonly TempFolder _site = new()
    {
        ["waymark.yaml"] = TestSite.Bare,
        ["routes/+page.liquid"] = "{{ form | json }}",
    };

    public enum Size
    {
        Small,
        Large,
    }

    public void Dispose() => _site.Dispose();

    [Theory]
    [InlineData("count=3", "count", "3")]
    [InlineData("COUNT=+3+", "count", "3")]
    [InlineData("count=1e3", "count", "1000")]
    [InlineData("count=", "count", "null")]
    [InlineData("price=.5", "price", "0.5")]
    [InlineData("agree=on", "agree", "true")]
    [InlineData("agree=false&agree=true", "agree", "true")]
    [InlineData("", "agree", "false")]
    [InlineData("size=large", "size", "1")]
    [InlineData("day=2025-02-09", "day", "\"2025-02-09\"")]
    [InlineData("at=14:30", "at", "\"14:30:00\"")]
    [InlineData("starts_at=2025-02-09T14:30", "startsAt", "\"2025-02-09T14:30:00\"")]
    [InlineData("sent=2025-02-09T14:30:05%2B09:00", "sent", "\"2025-02-09T14:30:05+09:00\"")]
    [InlineData("note=", "note", "null")]
    [InlineData("note=+%E8%8C%B6%0D%0A", "note", "\" 茶\\r\\n\"")]
    [InlineData("", "country", "\"NZ\"")]
    [InlineData("", "tags", "[]")]
    [InlineData("tags=a&tags=&tags=b", "tags", "[\"a\",\"b\"]")]
    [InlineData("tags[]=a&tags[]=b", "tags", "[\"a\",\"b\"]")]
    [InlineData("ids[10]=3&ids[2]=1", "ids", "[1,3]")]
    [InlineData("votes[tea]=2&votes.Milk=1", "votes", "{\"tea\":2,\"Milk\":1}")]
    [InlineData("line[item]=tea&line.count=2", "line", "{\"item\":\"tea\",\"count\":2}")]
    [InlineData("line.item=&line.count=", "line", "null")]
    [InlineData("e-mail=a", "mail", "\"a\"")]
    [InlineData("isAdmin=true", "isAdmin", "false")]
    public void A_field_is_read_as_a_browser_writes_it_in_any_culture(string posted, string member, string expected)
    {
        var culture = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (culture.NumberFormat.NumberDecimalSeparator, culture.NumberFormat.NumberGroupSeparator) = (",", ".");
        CultureInfo.CurrentCulture = culture;

        Assert.All([JsonSerializerOptions.Web, Generated.Default.Options], options =>
        {
            var (value, report) = Bind<Everything>(posted, options);

            Assert.Empty(report.Issues);
            var actual = JsonSerializer.SerializeToNode(value, JsonSerializerOptions.Web)![member];
            Assert.True(JsonNode.DeepEquals(JsonNode.Parse(expected), actual), actual?.ToJsonString());
        });
    }

    [Theory]
    [InlineData("count=many", "count: The Count field must be a whole number.")]
    [InlineData("count=2.5", "count: The Count field must be a whole number.")]
    [InlineData("count=99999999999", "count: The Count field must be a whole number.")]
    [InlineData("price=1,5", "price: The Price field must be a number.")]
    [InlineData("size=7", "size: The Size field must be one of the allowed values.")]
    [InlineData("size=small,large", "size: The Size field must be one of the allowed values.")]
    [InlineData("day=02/09/2025", "day: The Day field must be a date, as 2025-12-31.")]
    [InlineData("ids=1&ids=x", "ids: The Ids field must be a whole number.")]
    [InlineData("line.count=2", "line.item: The Item field is required.")]
    [InlineData("line.item=a&line.count=0", "line.count: The field Count must be between 1 and 9.")]
    public void A_wrong_field_gets_one_message(string posted, string expected) =>
        Assert.All([JsonSerializerOptions.Web, Generated.Default.Options], options =>
            Assert.Equal([expected], Messages(Bind<Everything>(posted, options).Report))
        );

    [Fact]
    public void Any_names_and_text_give_an_object_or_messages()
    {
        string[] steps = ["line", "lines", "ids", "votes", "count", "item", "size", "sent", "0", "99999999999", "$id"];
        var name = Property.TextFrom(6, [.. steps, ".", "[", "]", "."]);
        var text = Property.TextFrom(1, " ", "1", "-1", "NaN", "1e999", "on", "9999-12-31T23:59-14:00", "\0", "茶");
        var pair = Gen.Select(name, text, (key, value) => $"{key}={Uri.EscapeDataString(value)}");
        Property.Check(pair.Array[0, 8], pairs =>
        {
            var (value, report) = Bind<Everything>(string.Join('&', pairs), JsonSerializerOptions.Web);
            Assert.True(value is Everything || report.Issues.Count > 0);
        });
    }

    [Fact]
    public void A_class_binds_by_its_setters_and_is_judged_whole_only_once_its_fields_are_sound()
    {
        Assert.Equal(["name: The Your name field is required."], Messages(Bind<Booking>("nights=30").Report));
        Assert.Equal(["nights: The Nights field is required."], Messages(Bind<Booking>("name=a&nights=").Report));
        Assert.Equal(["name: Too long.", "nights: Too long."], Messages(Bind<Booking>("name=a&nights=30").Report));
        Assert.Equal(1, ((Booking)Bind<Booking>("name=a").Value!).Nights);
    }

    [Fact]
    public async Task A_failure_gives_400_what_was_typed_and_a_message_for_each_field_but_no_password()
    {
        await using var server = await TestServer.AppAsync(_site, waymark =>
            waymark.Page("/").Action<Signup>((e, form) => throw new InvalidOperationException("It must not run."))
        );

        var reply = await PostAsync(
            server,
            "email=<b>&age=old&password=hunter2&again=hunter3&key=hunter4&lines[4].item=tea&lines[4].count=0&news=on"
        );

        Assert.Equal(400, reply.Status);
        Assert.DoesNotContain("hunter", reply.Text);
        var form = JsonNode.Parse(reply.BodyText)!;
        var typed = """
            {"email":"<b>","age":"old","password":null,"again":null,"key":null,"news":true,
             "lines":[{"item":"tea","count":"0"}]}
            """;
        Assert.True(JsonNode.DeepEquals(JsonNode.Parse(typed), form["values"]), reply.BodyText);
        Assert.Equal(
            ["again", "age", "email", "lines[0].count", "password"],
            form["errors"]!.AsObject().Select(error => error.Key).Order(StringComparer.Ordinal)
        );
    }

    [Fact]
    public async Task Files_bind_singly_and_in_lists()
    {
        await using var server = await TestServer.AppAsync(_site, waymark => waymark
                .Page("/")
                .Action<Upload>(
                    async (e, form) =>
                    {
                        using var reader = new StreamReader(form.Cover.OpenReadStream());
                        return $"{await reader.ReadToEndAsync()} {form.Pages.Count} {form.Extras.Count} {form.Back is null}";
                    }
                ));
        using var files = new MultipartFormDataContent
        {
            { new StringContent("front"), "cover", "a.txt" },
            { new StringContent("1"), "pages", "1.txt" },
            { new StringContent("2"), "pages", "2.txt" },
            { new StringContent("3"), "extras", "3.txt" },
        };

        Assert.Equal("\"front 2 1 True\"", (await server.SendAsync("POST", "/", files)).BodyText);
        Assert.Contains("The Cover field is required.", (await PostAsync(server, "cover=")).BodyText);
        Assert.Contains("multipart/form-data", (await PostAsync(server, "cover=a.txt")).BodyText);
    }

    [Fact]
    public async Task An_action_adds_messages_of_its_own_whether_or_not_it_binds()
    {
        _site["routes/+page.liquid"] =
            "{{ form.values.item }}|{{ form.values.password }}|{{ form.errors.item }}|{{ form.error }}";
        await using var server = await TestServer.AppAsync(_site, waymark =>
            waymark
                .Page("/")
                .Action("bound", (Line line, ActionEvent e) => e.Invalid(nameof(line.Item), "Sold out."))
                .Action("plain", e => e.Invalid("", "Closed."))
        );

        const string Posted = "item=tea&count=1&password=hunter2";
        var bound = await PostAsync(server, Posted, "/?/bound");
        Assert.Equal((400, "tea||Sold out.|"), (bound.Status, bound.BodyText));
        Assert.Equal("tea|||Closed.", (await PostAsync(server, Posted, "/?/plain")).BodyText);
    }

    [Fact]
    public async Task A_field_may_be_named_as_one_of_Liquids_own_members()
    {
        _site["routes/+page.liquid"] = "[{{ form.errors.size }}{{ form.errors.first }}] {{ form.values.size }}";
        await using var server = await TestServer.AppAsync(_site, waymark =>
            waymark.Page("/").Action((Shirt shirt) => { })
        );

        Assert.Equal("[] large", (await PostAsync(server, "size=large&first=Ann")).BodyText);
    }

    [Fact]
    public async Task A_type_with_no_contract_fails_at_start_up_where_there_is_no_reflection()
    {
        var failure = await Assert.ThrowsAsync<WaymarkException>(() =>
            TestServer.AppAsync(
                _site,
                waymark => waymark.Page("/").Action<Shirt>((e, shirt) => "saved"),
                services =>
                    services.ConfigureHttpJsonOptions(json =>
                        json.SerializerOptions.TypeInfoResolver = Generated.Default
                    )
            )
        );

        Assert.Contains("[JsonSerializable(typeof(Shirt))]", failure.Message);
    }

    private static (object? Value, FormReport Report) Bind<T>(string posted, JsonSerializerOptions? options = null)
    {
        using var services = new ServiceCollection().BuildServiceProvider();
        var binder = new FormBinder(new(options ?? JsonSerializerOptions.Web), services);
        return binder.Bind(typeof(T), new FormCollection(QueryHelpers.ParseQuery(posted)));
    }

    private static IEnumerable<string> Messages(FormReport report) =>
        report.Issues.Select(issue => $"{issue.Path}: {issue.Message}");

    private static Task<Reply> PostAsync(TestServer server, string posted, string url = "/") =>
        server.SendAsync("POST", url, new StringContent(posted, Encoding.UTF8, "application/x-www-form-urlencoded"));

    public sealed record Line(string Item, [Range(1, 9)] int Count);

    public sealed record Shirt(Size Size, string First, string Last);

    public sealed record Upload(IFormFile Cover, IFormFile? Back, List<IFormFile> Pages, IFormFileCollection Extras);

    public sealed record Everything(
        int? Count,
        decimal? Price,
        bool Agree,
        Size? Size,
        DateOnly? Day,
        TimeOnly? At,
        DateTime? StartsAt,
        DateTimeOffset? Sent,
        string? Note,
        List<string> Tags,
        int[] Ids,
        Dictionary<string, int> Votes,
        Line? Line,
        IReadOnlyList<Line> Lines,
        IFormFile? File,
        [FromForm(Name = "e-mail")] string? Mail,
        [BindNever] bool IsAdmin,
        string Country = "NZ"
    );

    public sealed record Signup(
        [EmailAddress] string Email,
        int Age,
        [MinLength(12)] string Password,
        [property: Compare("Password")] string Again,
        [DataType(DataType.Password)] string Key,
        bool News,
        List<Line> Lines
    );

    public sealed class Booking : IValidatableObject
    {
        [Display(Name = "Your name")]
        public required string Name { get; init; }

        public int Nights { get; set; } = 1;

        public IEnumerable<ValidationResult> Validate(ValidationContext validationContext) =>
            Name.Length + Nights > 14 ? [new("Too long.", [nameof(Name), nameof(Nights)])] : [];
    }

    [JsonSourceGenerationOptions(JsonSerializerDefaults.Web)]
    [JsonSerializable(typeof(Everything))]
    private sealed partial class Generated : JsonSerializerContext;
}
