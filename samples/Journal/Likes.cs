using System.ComponentModel.DataAnnotations;
using Microsoft.EntityFrameworkCore;
using Waymark;

namespace Journal;

/// <summary>
/// What the browser sends. It is checked against this type and its attributes before a function runs.
/// </summary>
public sealed record PostKey([StringLength(100, MinimumLength = 1)] string Slug);

/// <summary>The remote functions that site/assets/journal.js calls.</summary>
internal static class Likes
{
    public static void Attach(WaymarkOptions waymark)
    {
        waymark
            .Query("likes", (RequestEvent e, PostKey post) =>
                e.Service<JournalDb>().Likes.CountAsync(like => like.Post == post.Slug)
            )
            .Prerender(ListPostsAsync);

        waymark.Command("like", async (CommandEvent e, PostKey post) =>
        {
            var db = e.Service<JournalDb>();
            var liked = await db.Posts.FindAsync(post.Slug) ?? throw e.Error(404, "There is no such post.");
            db.Likes.Add(new(liked.Slug));
            await db.SaveChangesAsync();

            // The new count goes back in this response.
            e.Refresh("likes", post);
        });
    }

    private static async Task<IEnumerable<PostKey>> ListPostsAsync(IServiceProvider services, CancellationToken stop) =>
        await services.GetRequiredService<JournalDb>().Posts.Select(post => new PostKey(post.Slug)).ToListAsync(stop);
}
