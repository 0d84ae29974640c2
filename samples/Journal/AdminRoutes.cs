using System.Security.Claims;
using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Authentication;
using Microsoft.EntityFrameworkCore;
using Waymark;

namespace Journal;

public sealed record LoginForm(string Password);

/// <summary>The pages behind the login.</summary>
internal static class AdminRoutes
{
    public static void Attach(WaymarkOptions waymark)
    {
        waymark.Init((services, _) => services.GetRequiredService<AdminPassword>().AnnounceAsync());
        waymark.Page("/login").Action<LoginForm>(LogInAsync).RequireRateLimiting("login");
        waymark
            .Page("/admin")
            .RequireAuthorization()
            .Load(LoadCommentsAsync)
            .Action("delete", DeleteCommentAsync)
            .Action("logout", LogOutAsync);
    }

    private static async Task<object> LogInAsync(ActionEvent e, LoginForm form, AdminPassword password)
    {
        if (!password.Matches(form.Password))
        {
            return e.Invalid("password", "That is not the password.");
        }

        await e.HttpContext.SignInAsync(new(new ClaimsIdentity([new(ClaimTypes.Name, "admin")], "password")));
        throw e.Redirect(303, "/admin/");
    }

    private static async Task LogOutAsync(ActionEvent e)
    {
        await e.HttpContext.SignOutAsync();
        throw e.Redirect(303, "/");
    }

    private static async Task<object> LoadCommentsAsync(ClaimsPrincipal user, JournalDb db) =>
        new { user = user.Identity?.Name, comments = await db.Comments.ToListAsync() };

    private static async Task<object> DeleteCommentAsync(ActionEvent e, long id, JournalDb db) =>
        await db.Comments.Where(comment => comment.Id == id).ExecuteDeleteAsync() > 0
            ? new { notice = "The comment is deleted." }
            : e.Fail(404, new { notice = "That comment was already gone." });
}

/// <summary>The <c>password</c> setting, or else a random one that is written to the log.</summary>
internal sealed partial class AdminPassword(IConfiguration configuration, ILogger<AdminPassword> logger)
{
    private readonly string _password = configuration["password"]
        ?? RandomNumberGenerator.GetHexString(12, lowercase: true);

    public bool Matches(string attempt) =>
        CryptographicOperations.FixedTimeEquals(
            SHA256.HashData(Encoding.UTF8.GetBytes(attempt)),
            SHA256.HashData(Encoding.UTF8.GetBytes(_password))
        );

    public Task AnnounceAsync()
    {
        if (configuration["password"] is null)
        {
            LogPassword(logger, _password);
        }

        return Task.CompletedTask;
    }

    [LoggerMessage(
        Level = LogLevel.Information,
        Message = "The password for /admin/ is {Password}. Choose your own with --password."
    )]
    private static partial void LogPassword(ILogger logger, string password);
}
