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
        waymark.Page("/login").Action<LoginForm>(LogInAsync).RequireRateLimiting("login");
        waymark
            .Page("/admin")
            .RequireAuthorization()
            .Load(LoadCommentsAsync)
            .Action("delete", DeleteCommentAsync)
            .Action("logout", LogOutAsync);
    }

    private static async Task<object> LogInAsync(ActionEvent e, LoginForm form, IConfiguration settings)
    {
        if (!CryptographicOperations.FixedTimeEquals(HashOf(form.Password), HashOf(settings["password"]!)))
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

    private static byte[] HashOf(string text) => SHA256.HashData(Encoding.UTF8.GetBytes(text));
}
