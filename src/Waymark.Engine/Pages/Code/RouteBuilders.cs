using Microsoft.AspNetCore.Http;
using Waymark.Pages;

namespace Waymark;

/// <summary>The code of one layout.</summary>
public sealed partial class LayoutBuilder
{
    internal LayoutBuilder(string id) => Id = id;

    internal string Id { get; }

    internal Func<LoadEvent, Task<object?>>? Loader { get; private set; }

    /// <summary>
    /// Gives the layout, and every page in it, the properties of the returned object as <c>data</c>. That data is
    /// public.
    /// </summary>
    public LayoutBuilder Load<T>(Func<LoadEvent, Task<T>> load)
    {
        ArgumentNullException.ThrowIfNull(load);
        if (Loader is not null)
        {
            throw new InvalidOperationException($"The layout {Id} already has a load.");
        }

        Loader = e => ReturnValues.AwaitAsync(load(e));
        return this;
    }

    /// <inheritdoc cref="Load{T}"/>
    public LayoutBuilder Load(Func<LoadEvent, object?> load) => Load(e => Task.FromResult(load(e)));
}

/// <summary>The code of one page.</summary>
public sealed partial class PageBuilder
{
    internal const string DefaultAction = "default";

    internal PageBuilder(string id) => Id = id;

    internal string Id { get; }

    internal Func<LoadEvent, Task<object?>>? Loader { get; private set; }

    internal Dictionary<string, Func<ActionEvent, Task<object?>>> Actions { get; } = [];

    internal Func<IServiceProvider, CancellationToken, Task<IEnumerable<RouteEntry>>>? EntrySource { get; private set; }

    /// <summary>
    /// Gives the page the properties of the returned object as <c>data</c>. A property that is a task is streamed. That
    /// data is public.
    /// </summary>
    public PageBuilder Load<T>(Func<LoadEvent, Task<T>> load)
    {
        ArgumentNullException.ThrowIfNull(load);
        if (Loader is not null)
        {
            throw new InvalidOperationException($"The page {Id} already has a load.");
        }

        Loader = e => ReturnValues.AwaitAsync(load(e));
        return this;
    }

    /// <inheritdoc cref="Load{T}"/>
    public PageBuilder Load(Func<LoadEvent, object?> load) => Load(e => Task.FromResult(load(e)));

    /// <summary>Handles a form posted to the page itself. The template gets what it returns as <c>form</c>.</summary>
    public PageBuilder Action(Func<ActionEvent, Task<object?>> action) => Action(DefaultAction, action);

    /// <inheritdoc cref="Action(Func{ActionEvent, Task{object}})"/>
    public PageBuilder Action(Func<ActionEvent, object?> action) => Action(DefaultAction, action);

    /// <summary>Handles a form posted to <c>?/name</c>. The template gets what it returns as <c>form</c>.</summary>
    public PageBuilder Action(string name, Func<ActionEvent, Task<object?>> action)
    {
        ArgumentException.ThrowIfNullOrEmpty(name);
        ArgumentNullException.ThrowIfNull(action);
        return Actions.TryAdd(name, e => ReturnValues.AwaitAsync(action(e)))
            ? this
            : throw new InvalidOperationException($"The page {Id} already has the action \"{name}\".");
    }

    /// <inheritdoc cref="Action(string, Func{ActionEvent, Task{object}})"/>
    public PageBuilder Action(string name, Func<ActionEvent, object?> action) =>
        Action(name, e => Task.FromResult(action(e)));

    /// <summary>
    /// Lists the route's pages for the static export and the sitemap. It runs when the site loads, and then every two
    /// minutes.
    /// </summary>
    public PageBuilder Entries(Func<IServiceProvider, CancellationToken, Task<IEnumerable<RouteEntry>>> entries)
    {
        EntrySource = entries;
        return this;
    }

    /// <summary>Lists the pages of a route with one parameter, for the static export and the sitemap.</summary>
    public PageBuilder Entries(params string[] values) =>
        Entries((_, _) => Task.FromResult(values.Select(value => new RouteEntry(value))));
}

/// <summary>
/// The handlers of one endpoint, by HTTP method. <c>HEAD</c> uses the <c>GET</c> handler unless it has its own.
/// </summary>
public sealed partial class ServerBuilder
{
    internal ServerBuilder(string id) => Id = id;

    internal string Id { get; }

    internal Dictionary<string, Func<RequestEvent, Task<IResult>>> Methods { get; } =
        new(StringComparer.OrdinalIgnoreCase);

    internal Func<IServiceProvider, CancellationToken, Task<IEnumerable<RouteEntry>>>? EntrySource { get; private set; }

    internal bool IsPrerendered { get; private set; }

    /// <summary>Handles one HTTP method, or with <c>*</c> every method that has no handler.</summary>
    public ServerBuilder On(string method, Func<RequestEvent, Task<IResult>> handler)
    {
        ArgumentException.ThrowIfNullOrEmpty(method);
        ArgumentNullException.ThrowIfNull(handler);
        return Methods.TryAdd(method.ToUpperInvariant(), e => ReturnValues.ResponseAsync(handler(e), "The endpoint"))
            ? this
            : throw new InvalidOperationException($"The endpoint {Id} already handles {method}.");
    }

    /// <inheritdoc cref="On(string, Func{RequestEvent, Task{IResult}})"/>
    public ServerBuilder On(string method, Func<RequestEvent, IResult> handler) =>
        On(method, e => Task.FromResult(handler(e)));

    /// <summary>Handles <c>GET</c>.</summary>
    public ServerBuilder Get(Func<RequestEvent, Task<IResult>> handler) => On(HttpMethods.Get, handler);

    /// <summary>Handles <c>GET</c>.</summary>
    public ServerBuilder Get(Func<RequestEvent, IResult> handler) => On(HttpMethods.Get, handler);

    /// <summary>Handles <c>POST</c>.</summary>
    public ServerBuilder Post(Func<RequestEvent, Task<IResult>> handler) => On(HttpMethods.Post, handler);

    /// <summary>Handles <c>POST</c>.</summary>
    public ServerBuilder Post(Func<RequestEvent, IResult> handler) => On(HttpMethods.Post, handler);

    /// <summary>Writes the <c>GET</c> response into the static export, which otherwise leaves endpoints out.</summary>
    public ServerBuilder Prerender()
    {
        IsPrerendered = true;
        return this;
    }

    /// <summary>Like <see cref="Prerender()"/>, for a route with parameters.</summary>
    public ServerBuilder Prerender(Func<IServiceProvider, CancellationToken, Task<IEnumerable<RouteEntry>>> entries)
    {
        EntrySource = entries;
        return Prerender();
    }
}
