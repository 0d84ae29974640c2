using System.Reflection;
using System.Runtime.ExceptionServices;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace Waymark.Pages;

/// <summary>One call of a handler: the request, and the services and form that its arguments come from.</summary>
internal sealed class HandlerCall(RequestEvent e)
{
    public RequestEvent Event { get; } = e;

    /// <summary>Loads run side by side, so each has a scope of its own.</summary>
    public IServiceProvider Services => field ??= Event is LoadEvent ? Event.State.CreateScope() : Event.Services;

    public object? Form { get; set; }
}

/// <summary>
/// A load, an action or an endpoint whose parameters say what it needs. Where each comes from is settled as the app
/// starts.
/// </summary>
/// <param name="declared">The app's lambda or method.</param>
/// <param name="eventType">The event that its kind of code gets.</param>
/// <param name="description">What a message calls it, such as <c>The load of the page /blog</c>.</param>
/// <param name="namedForm">The <c>T</c> of <c>Action&lt;T&gt;</c>, which is the form even if it is a service.</param>
internal sealed class Handler(Delegate declared, Type eventType, string description, Type? namedForm = null)
{
    private Func<HandlerCall, object?>[] _arguments = [];
    private Type? _formType;
    private FormContracts? _contracts;

    public string Description => description;

    /// <summary>What an endpoint's return value stands for, as in a minimal API.</summary>
    public static IResult AsResponse(object? returned) =>
        returned switch
        {
            IResult result => result,
            null => Results.Empty,
            string text => Results.Text(text),
            _ => Results.Ok(AsData(returned)),
        };

    /// <summary>Gives the reason for each parameter that nothing can supply.</summary>
    public List<string> Prepare(IServiceProvider services, FormContracts contracts)
    {
        var registered = services.GetRequiredService<IServiceProviderIsService>();
        var sources = new ArgumentSources(eventType, namedForm, registered, contracts);

        // The first parameter of an extension method is already given.
        var isExtension = declared.Method.IsStatic && declared.Target is not null;
        _arguments = [.. declared.Method.GetParameters().Skip(isExtension ? 1 : 0).Select(sources.For)];
        (_formType, _contracts) = (sources.FormType, contracts);
        if (namedForm is not null && _formType is null)
        {
            sources.Faults.Add($"It has no parameter of the type {namedForm.Name}.");
        }

        return sources.Faults;
    }

    public Task<object?> RunAsync(RequestEvent e)
    {
        var call = new HandlerCall(e);
        if (_formType is not null && e is ActionEvent action)
        {
            (call.Form, action.Report) = new FormBinder(_contracts!, e.Services).Bind(_formType, action.Form);
            if (action.Report.Issues.Count > 0)
            {
                return Task.FromResult<object?>(action.Report.ToFailure());
            }
        }

        var arguments = Array.ConvertAll(_arguments, argument => argument(call));
        return ReturnValues.AwaitAsync(Task.FromResult(Invoke(arguments)));
    }

    private static object AsData(object returned)
    {
        ReturnValues.EnsureIsData(returned);
        return returned;
    }

    private object? Invoke(object?[] arguments)
    {
        try
        {
            return declared.DynamicInvoke(arguments);
        }
        catch (TargetInvocationException wrapper) when (wrapper.InnerException is { } thrown)
        {
            ExceptionDispatchInfo.Throw(thrown);
            throw;
        }
    }
}
