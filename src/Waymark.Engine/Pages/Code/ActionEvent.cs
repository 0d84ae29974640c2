using System.Diagnostics.CodeAnalysis;
using Microsoft.AspNetCore.Http;
using Waymark.Pages;

namespace Waymark;

/// <summary>The request, as a form action sees it.</summary>
public sealed class ActionEvent : RequestEvent
{
    internal ActionEvent(RequestState state, IFormCollection form)
        : base(state) => Form = form;

    /// <summary>The posted fields and files, already read within the site's limits.</summary>
    public IFormCollection Form { get; }

    /// <summary>What binding found, in an action that binds the form to a type.</summary>
    internal FormReport? Report { get; set; }

    /// <summary>
    /// Return this for a fault that only the action can see. The page is shown again as after a failed validation: with
    /// status 400, <c>form.values</c> and <c>form.errors</c>.
    /// </summary>
    /// <param name="field">The field's name, or "" for the whole form, whose message is <c>form.error</c>.</param>
    /// <param name="message">What the visitor reads.</param>
    public object Invalid(string field, string message)
    {
        ArgumentNullException.ThrowIfNull(field);
        ArgumentException.ThrowIfNullOrEmpty(message);
        Report ??= FormReport.Of(Form);
        Report = Report with { Issues = [.. Report.Issues, new(field, message)] };
        return Report.ToFailure();
    }

    /// <summary>
    /// Return this to show the page again with an error status, and <paramref name="data"/> as <c>form</c>.
    /// </summary>
    /// <param name="status">From 400 to 599.</param>
    /// <param name="data">What the page needs: the messages, and the values to put back.</param>
    [SuppressMessage("Performance", "CA1822", Justification = "On the event, it is found where it is needed.")]
    public object Fail(int status, object? data = null)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(status, 400);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(status, 599);
        return new ActionFailure(status, data);
    }
}

internal sealed record ActionFailure(int Status, object? Data);
