using System.ComponentModel.DataAnnotations;
using Microsoft.EntityFrameworkCore;
using Waymark;

namespace Journal;

public sealed record CommentForm(
    [Required(ErrorMessage = "Give your name."), StringLength(60)] string Name,
    [Display(Name = "Comment"), StringLength(2000)] string Text
);

/// <summary>The public pages.</summary>
internal static class BlogRoutes
{
    public static void Attach(WaymarkOptions waymark)
    {
        waymark.Page("/").Load(LoadHomeAsync).WithRequestTimeout(TimeSpan.FromSeconds(30));

        // This reads nothing from the URL, so going from one post to another does not run it again.
        waymark.Layout("/blog").Load(async (JournalDb db) => new { posts = await db.NewestPostsAsync() });

        waymark.Page("/blog/[slug]").Load(LoadPostAsync).Action<CommentForm>(AddCommentAsync).Entries(ListPostsAsync);

        waymark
            .Endpoint("/api/posts/[slug]")
            .Get(FindPostAsync)
            .RequireCors(cors => cors.AllowAnyOrigin())
            .CacheOutput(cache => cache.Expire(TimeSpan.FromMinutes(1)).SetVaryByHeader("Origin"));
    }

    private static async Task<object> LoadHomeAsync(LoadEvent e, JournalDb db)
    {
        // The app's own endpoint is called in process, with no socket.
        using var response = await e.Fetch("/api/totals");
        var totals = await response.Content.ReadFromJsonAsync<Totals>(e.Cancellation);
        return new { totals, posts = await db.NewestPostsAsync() };
    }

    private static async Task<IEnumerable<RouteEntry>> ListPostsAsync(IServiceProvider services, CancellationToken _)
    {
        var posts = await services.GetRequiredService<JournalDb>().NewestPostsAsync();
        return posts.Select(post => new RouteEntry(post.Slug) { Published = new(post.Date, TimeSpan.Zero) });
    }

    private static async Task<Post> FindPostAsync(RequestEvent e, JournalDb db) =>
        await db.Posts.FindAsync(e.Params["slug"]) ?? throw e.Error(404, "There is no such post.");

    // It runs beside the layout's load, and each has a JournalDb of its own.
    private static async Task<object> LoadPostAsync(LoadEvent e, JournalDb db, IConfiguration settings)
    {
        e.Depends("journal:comments");
        var post = await FindPostAsync(e, db);

        // The comments are not awaited, so the page goes out at once and they follow.
        return new
        {
            post.Title,
            description = post.Summary,
            post,
            comments = SlowCommentsAsync(),
        };

        async Task<List<Comment>> SlowCommentsAsync()
        {
            await Task.Delay(
                e.IsExport ? default : settings.GetValue("delay", TimeSpan.FromSeconds(1)),
                e.Cancellation
            );
            return await db.Comments.Where(comment => comment.Post == post.Slug).ToListAsync(e.Cancellation);
        }
    }

    private static async Task AddCommentAsync(ActionEvent e, CommentForm form, JournalDb db)
    {
        var post = await FindPostAsync(e, db);
        db.Comments.Add(new(post.Slug, form.Name.Trim(), form.Text.Trim()));
        await db.SaveChangesAsync(e.Cancellation);
        throw e.Redirect(303, $"/blog/{post.Slug}/#comments");
    }
}
