using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace Waymark.Tests.Samples;

/// <summary>
/// Attaches code in each form that C# accepted for version 0.1.0, against which this file also compiles. A new overload
/// must neither take one of these calls nor make it ambiguous.
/// </summary>
internal static class FirstReleaseApp
{
    public static void AddServices(IServiceCollection services) => services.AddScoped<List<string>>();

    public static void Attach(WaymarkOptions waymark)
    {
        Func<RequestEvent, Task<Note>> stored = e => Task.FromResult(new Note("stored"));
        waymark.Handle(
            (e, resolve) =>
            {
                e.Service<List<string>>().Add("hook");
                return resolve();
            }
        );

        waymark.Layout("/").Load((LoadEvent e) => new { outer = e.Service<List<string>>()[0] });
        waymark.Page("/lambda").Load(e => new { text = string.Concat(e.Service<List<string>>()) });
        waymark.Page("/typed").Load(async (LoadEvent e) => await Task.FromResult(new Note("typed")));
        waymark.Page("/method").Load(NoteOf);
        waymark.Page("/task").Load(NoteAsync);
        waymark.Page("/stored").Load(stored);
        waymark
            .Page("/anonymous")
            .Load(
                delegate
                {
                    return new Note("anonymous");
                }
            );
        waymark.Page("/throws").Load(object (LoadEvent e) => throw e.Error(410));

        waymark
            .Page("/lambda")
            .Action(e => e.Fail(422, new Note(e.Form["text"].ToString())))
            .Action("null", e => null)
            .Action("typed", (ActionEvent e) => new Note("typed"))
            .Action("async", async (ActionEvent e) => await NoteAsync(e))
            .Action("method", NoteOf)
            .Action("task", NoteAsync)
            .Action("stored", stored)
            .Action("result", (ActionEvent e) => Results.Text("result"))
            .Action("leave", async (ActionEvent e) =>
            {
                await Task.Yield();
                throw e.Redirect(303, "/typed/");
            });

        waymark
            .Endpoint("/api")
            .Get((RequestEvent e) => TypedResults.Text("get"))
            .Post(async (RequestEvent e) => TypedResults.Text((await NoteAsync(e)).Text))
            .On("PUT", ResultOf)
            .On("*", _ => Task.FromResult(Results.NoContent()));
    }

    private static Note NoteOf(RequestEvent e) => new("method");

    private static Task<Note> NoteAsync(RequestEvent e) => Task.FromResult(new Note("task"));

    private static IResult ResultOf(RequestEvent e) => Results.Text("put");

    private sealed record Note(string Text);
}
