using Microsoft.AspNetCore.Http;
using Waymark.Pages;

namespace Waymark;

public sealed partial class LayoutBuilder
{
    internal List<Handler> Handlers { get; } = [];

    /// <inheritdoc cref="PageBuilder.Load(Delegate)"/>
    public LayoutBuilder Load(Delegate load)
    {
        ArgumentNullException.ThrowIfNull(load);
        var handler = new Handler(load, typeof(LoadEvent), $"The load of the layout {Id}");
        Handlers.Add(handler);
        return Load<object?>(handler.RunAsync);
    }
}

public sealed partial class PageBuilder
{
    internal List<Handler> Handlers { get; } = [];

    /// <summary>
    /// A load whose parameters are services, route and query values, or the event, as in a minimal API. Its services
    /// come from a scope of its own, so loads that run side by side never share a <c>DbContext</c>.
    /// </summary>
    public PageBuilder Load(Delegate load)
    {
        ArgumentNullException.ThrowIfNull(load);
        var handler = new Handler(load, typeof(LoadEvent), $"The load of the page {Id}");
        Handlers.Add(handler);
        return Load<object?>(handler.RunAsync);
    }

    /// <summary>
    /// An action whose parameters are services, route, form and query values, or the event, as in a minimal API. The
    /// form is bound to a parameter of any other type, as by <see cref="Action{T}(Delegate)"/>.
    /// </summary>
    public PageBuilder Action(Delegate action) => AddAction(DefaultAction, action);

    /// <inheritdoc cref="Action(Delegate)"/>
    public PageBuilder Action(string name, Delegate action) => AddAction(name, action);

    /// <summary>
    /// An action that runs only if the form binds to a <typeparamref name="T"/> that meets its data annotations.
    /// Otherwise the page is shown with status 400, <c>form.values</c> and <c>form.errors</c>.
    /// </summary>
    public PageBuilder Action<T>(Delegate action) => AddAction(DefaultAction, action, typeof(T));

    /// <inheritdoc cref="Action{T}(Delegate)"/>
    public PageBuilder Action<T>(string name, Delegate action) => AddAction(name, action, typeof(T));

    // C# also picks the next four for (ActionEvent e, Shop shop), so they leave it to Handler to tell what T is.

    /// <inheritdoc cref="Action{T}(Delegate)"/>
    public PageBuilder Action<T>(Func<ActionEvent, T, Task<object?>> action) => AddAction(DefaultAction, action);

    /// <inheritdoc cref="Action{T}(Delegate)"/>
    public PageBuilder Action<T>(Func<ActionEvent, T, object?> action) => AddAction(DefaultAction, action);

    /// <inheritdoc cref="Action{T}(Delegate)"/>
    public PageBuilder Action<T>(string name, Func<ActionEvent, T, Task<object?>> action) => AddAction(name, action);

    /// <inheritdoc cref="Action{T}(Delegate)"/>
    public PageBuilder Action<T>(string name, Func<ActionEvent, T, object?> action) => AddAction(name, action);

    private PageBuilder AddAction(string name, Delegate action, Type? form = null)
    {
        ArgumentNullException.ThrowIfNull(action);
        var handler = new Handler(action, typeof(ActionEvent), $"The action \"{name}\" of the page {Id}", form);
        Handlers.Add(handler);
        return Action(name, e => handler.RunAsync(e));
    }
}

public sealed partial class ServerBuilder
{
    internal List<Handler> Handlers { get; } = [];

    /// <summary>
    /// A handler whose parameters are services, route and query values, or the event, as in a minimal API. It returns
    /// a result, text, or a value to send as JSON.
    /// </summary>
    public ServerBuilder On(string method, Delegate handler)
    {
        ArgumentNullException.ThrowIfNull(handler);
        var bound = new Handler(handler, typeof(RequestEvent), $"The {method} handler of the endpoint {Id}");
        Handlers.Add(bound);
        return On(method, async e => Handler.AsResponse(await bound.RunAsync(e)));
    }

    /// <inheritdoc cref="On(string, Delegate)"/>
    public ServerBuilder Get(Delegate handler) => On(HttpMethods.Get, handler);

    /// <inheritdoc cref="On(string, Delegate)"/>
    public ServerBuilder Post(Delegate handler) => On(HttpMethods.Post, handler);
}
