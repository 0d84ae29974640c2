using System.ComponentModel.DataAnnotations;
using System.ComponentModel.DataAnnotations.Schema;
using Microsoft.EntityFrameworkCore;

namespace Journal;

public sealed record Post([property: Key] string Slug, string Title, string Summary, string Body, DateTime Date);

public sealed record Comment(string Post, string Name, string Text, long Id = 0);

public sealed record Like(string Post, [property: Column("rowid")] long Id = 0);

public sealed record Totals(int Posts, int Comments);

public sealed class JournalDb(DbContextOptions<JournalDb> options) : DbContext(options)
{
    private const string Seed = """
        INSERT INTO posts (slug, title, summary, body, date) VALUES
          ('hello-world', 'Hello, world', 'A page that does not wait for its slowest part.',
           'This text came from SQLite and was sent **at once**. '
           || 'The comments below take a second on purpose, and follow in the same response.', '2026-12-03'),
          ('loads', 'Loads run only when they must', 'Going from post to post skips the layout''s load.',
           'The list of posts comes from the layout''s load. '
           || 'It reads nothing from the URL, so moving between posts runs only the *page''s* load.', '2026-12-02'),
          ('forms', 'Forms work without JavaScript', 'An action takes the post, and the page shows what went wrong.',
           'Send the form below with a name of spaces. '
           || 'It fails with status 400, and the page comes back with your text still in it.', '2026-12-01');
        INSERT INTO comments (post, name, text) VALUES
          ('hello-world', 'Example comment', 'This arrived after the rest of the page.'),
          ('hello-world', 'Another example', 'Markup such as <b>this</b> stays text.');
        """;

    public DbSet<Post> Posts => Set<Post>();

    public DbSet<Comment> Comments => Set<Comment>();

    public DbSet<Like> Likes => Set<Like>();

    public Task<List<Post>> NewestPostsAsync() => Posts.OrderByDescending(post => post.Date).ToListAsync();

    public async Task CreateAsync(CancellationToken cancellation)
    {
        if (await Database.EnsureCreatedAsync(cancellation))
        {
            await Database.ExecuteSqlRawAsync(Seed, cancellation);
        }
    }
}
