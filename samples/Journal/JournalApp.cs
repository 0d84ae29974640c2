using System.Security.Cryptography;
using System.Threading.RateLimiting;
using Microsoft.EntityFrameworkCore;
using Waymark;

namespace Journal;

/// <summary>A journal on SQLite: Waymark's pages beside the app's own endpoints, authentication and logging.</summary>
public static class JournalApp
{
    public static WebApplication Create(WebApplicationBuilder builder)
    {
        if (builder.Configuration["password"] is null)
        {
            var password = RandomNumberGenerator.GetHexString(12, lowercase: true);
            builder.Configuration["password"] = password;
            Console.WriteLine($"The password for /admin/ is {password}. Choose your own with --password.");
        }

        var file = Path.Combine(builder.Environment.ContentRootPath, builder.Configuration["database"] ?? "journal.db");
        builder.Logging.AddFilter("Microsoft.AspNetCore", LogLevel.Warning);
        builder.Logging.AddFilter("Microsoft.EntityFrameworkCore", LogLevel.Warning);
        builder.Services.AddSqlite<JournalDb>($"Data Source=\"{file}\"");
        builder.Services.AddAuthentication().AddCookie(cookie => cookie.LoginPath = "/login/");
        builder.Services.AddAuthorization().AddCors().AddOutputCache().AddRequestTimeouts();
        builder.Services.AddRateLimiter(limits =>
        {
            limits.RejectionStatusCode = StatusCodes.Status429TooManyRequests;
            var window = new FixedWindowRateLimiterOptions { PermitLimit = 20, Window = TimeSpan.FromMinutes(1) };
            limits.AddPolicy("login", http =>
                RateLimitPartition.GetFixedWindowLimiter($"{http.Connection.RemoteIpAddress}", _ => window)
            );
        });
        builder.Services.AddResponseCompression();
        builder.Services.AddWaymark(waymark =>
        {
            waymark.Init(
                (services, cancellation) => services.GetRequiredService<JournalDb>().CreateAsync(cancellation)
            );
            waymark.HandleError(_ => "Something went wrong on our side.");

            // Posts once lived under /posts/, and those links still work.
            waymark.Reroute(e =>
                e.Url.Path.StartsWith("/posts/", StringComparison.Ordinal)
                    ? "/blog/" + e.Url.Path["/posts/".Length..]
                    : null
            );

            BlogRoutes.Attach(waymark);
            Likes.Attach(waymark);
            AdminRoutes.Attach(waymark);
        });

        var app = builder.Build();
        app.UseResponseCompression().UseRequestTimeouts().UseCors().UseRateLimiter().UseOutputCache();
        app.MapGet("/api/totals", async (JournalDb db) =>
            new Totals(await db.Posts.CountAsync(), await db.Comments.CountAsync())
        );
        app.MapWaymark();
        return app;
    }
}
