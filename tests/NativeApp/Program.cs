// Everything that an app declares by its types, none of which trimming may lose.
using System.ComponentModel.DataAnnotations;
using System.Diagnostics.CodeAnalysis;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.RateLimiting;
using NativeApp;
using Waymark;

var builder = WebApplication.CreateSlimBuilder(args);
builder.Services.ConfigureHttpJsonOptions(json => json.SerializerOptions.TypeInfoResolverChain.Add(AppJson.Default));
builder.Services.AddScoped<Till>().AddKeyedSingleton("name", "Teas");
builder.Services.AddRateLimiter(limits =>
    limits.AddFixedWindowLimiter("once", limit => (limit.PermitLimit, limit.Window) = (1, TimeSpan.FromDays(1)))
);
builder.Services.AddWaymark(waymark =>
{
    waymark.Layout("/").Load((Till till, [FromKeyedServices("name")] string name) => new Shop(name, till.Ring()));
    waymark
        .Page("/orders/[id]")
        .Load(
            async (int id, string? note, Till till, CancellationToken stop, Size? size = Size.Large) =>
            {
                await Task.Delay(1, stop);
                return new Receipt($"{id} {note ?? "none"} {size} {till.Ring()}");
            }
        )
        .Action<Order>(
            async (e, order) =>
            {
                await Task.Yield();
                var lines = string.Join('+', order.Lines.Select(line => line.Count));
                return new Receipt($"{order.Email} {order.Day:O} {order.Sizes[0]} {lines} {order.Scans[0].FileName}");
            }
        )
        .Action("join", async (Member member, Till till) => await Task.Yield());
    waymark.Endpoint("/sum").Get(SumAsync).RequireRateLimiting("once");
    waymark.Endpoint("/fail").Get((Till till) => till.Jam());
});

var app = builder.Build();
app.UseRateLimiter();
app.MapWaymark();
app.Run();

static async ValueTask<int> SumAsync([FromQuery(Name = "n")] int[] numbers)
{
    await Task.Yield();
    return numbers.Sum();
}

namespace NativeApp
{
    internal enum Size
    {
        Small,
        Large,
    }

    internal sealed record Shop(string Name, int Rings);

    internal sealed record Receipt(string Text);

    internal sealed record Line([Range(1, 9)] int Count);

    internal sealed record Order(
        [EmailAddress] string Email,
        DateOnly Day,
        Size[] Sizes,
        List<Line> Lines,
        IFormFile? Cover,
        IReadOnlyList<IFormFile> Scans
    );

    internal sealed class Member
    {
        [Display(Name = "Your name")]
        public required string Name { get; init; }

        [DataType(DataType.Password)]
        public string Key { get; set; } = "";

        [Compare(nameof(Key))]
        [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "The JSON contract keeps Key.")]
        public string Again { get; set; } = "";
    }

    internal sealed class Till
    {
        private int _rings;

        public int Ring() => ++_rings;

        public int Jam() => throw new InvalidOperationException($"Jammed after {_rings} rings.");
    }

    [JsonSerializable(typeof(Shop))]
    [JsonSerializable(typeof(Receipt))]
    [JsonSerializable(typeof(Order))]
    [JsonSerializable(typeof(Member))]
    internal sealed partial class AppJson : JsonSerializerContext;
}
