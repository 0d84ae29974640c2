// Everything that an app declares by its types, none of which trimming may lose.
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
