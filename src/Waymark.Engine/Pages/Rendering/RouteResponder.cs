using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.Net.Http.Headers;

namespace Waymark.Pages;

/// <summary>
/// Picks what answers a matched route, by method and <c>Accept</c>: its page, a form action, or its endpoint.
/// </summary>
internal sealed class RouteResponder(PageResponder pages, AppCode code)
{
    private const string AnyMethod = "*";
    private static readonly PageError CrossSite = new(
        StatusCodes.Status403Forbidden,
        "Cross-site form submissions are refused."
    );
    private static readonly PageError NoActions = new(
        StatusCodes.Status405MethodNotAllowed,
        "POST is not allowed here."
    );
    private static readonly PageError NotAForm = new(
        StatusCodes.Status415UnsupportedMediaType,
        "An action takes a form: application/x-www-form-urlencoded or multipart/form-data."
    );
    private static readonly PageError MalformedForm = new(
        StatusCodes.Status400BadRequest,
        "The form is malformed, or has too many fields."
    );

    public async ValueTask<IResult> RespondAsync(RequestState state, SitePage page)
    {
        var (route, request) = (page.Route, state.Http.Request);
        var isRead = Replies.IsRead(request);
        if (state.IsDataRequest)
        {
            return isRead && route.Page is not null ? await pages.RespondAsync(state, page) : NoAnswer(state, route);
        }

        var handler = HandlerFor(route, request);
        var serverFileAnswers = isRead && route.Server is not null;
        var pageAnswers = isRead ? route.Page is not null : HttpMethods.IsPost(request.Method) && HasActions(route);
        if (pageAnswers && (handler is not null || serverFileAnswers))
        {
            state.Http.Response.Headers.Append(HeaderNames.Vary, HeaderNames.Accept);
            pageAnswers = PrefersToEndpoint(state, route, Negotiation.Html);
        }

        var mayChangeData = !isRead && (pageAnswers || handler is not null);
        if (mayChangeData && Refusal(state, isAction: pageAnswers) is { } refusal)
        {
            return Replies.Error(refusal, request);
        }

        if (pageAnswers)
        {
            return isRead ? await pages.RespondAsync(state, page) : await RunActionAsync(state, page);
        }

        if (ClientRequests.WantsPage(request))
        {
            return ClientRequests.NotAPage;
        }

        if (handler is not null)
        {
            return await RunEndpointAsync(state, handler);
        }

        if (serverFileAnswers)
        {
            return await pages.RespondWithServerFileAsync(state, page);
        }

        return route.Page is null ? NoAnswer(state, route) : await AnswerOtherMethodAsync(state, page);
    }

    /// <summary>
    /// Whether the visitor would rather have this type than what the route's endpoint gives, if it has one.
    /// </summary>
    public bool PrefersToEndpoint(RequestState state, Route route, string type)
    {
        var request = state.Http.Request;
        if (HandlerFor(route, request) is not null)
        {
            return Negotiation.PrefersToEndpoint(request, type);
        }

        return route.Server is null || Negotiation.Prefers(request, type, over: route.ServerContentType);
    }

    private bool HasActions(Route route) =>
        route.Page is not null && code.Pages.GetValueOrDefault(route.Id)?.Actions.Count > 0;

    private Func<RequestEvent, Task<IResult>>? HandlerFor(Route route, HttpRequest request)
    {
        if (code.Endpoints.GetValueOrDefault(route.Id)?.Methods is not { } methods)
        {
            return null;
        }

        return methods.GetValueOrDefault(request.Method)
            ?? (Replies.IsRead(request) ? methods.GetValueOrDefault(HttpMethods.Get) : null)
            ?? methods.GetValueOrDefault(AnyMethod);
    }

    private Payload NoAnswer(RequestState state, Route route)
    {
        var request = state.Http.Request;
        if (ClientRequests.WantsPage(request))
        {
            return ClientRequests.NotAPage;
        }

        return state.IsDataRequest && Replies.IsRead(request)
            ? Replies.Error(PageError.NotFound, request, jsonByDefault: true)
            : Replies.MethodNotAllowed(request, MethodsOf(route));
    }

    private async ValueTask<IResult> AnswerOtherMethodAsync(RequestState state, SitePage page)
    {
        var (request, methods) = (state.Http.Request, MethodsOf(page.Route));
        if (!HttpMethods.IsPost(request.Method))
        {
            methods.Insert(methods.IndexOf(HttpMethods.Head) + 1, HttpMethods.Options);
            return HttpMethods.IsOptions(request.Method)
                ? Replies.Options(methods)
                : Replies.MethodNotAllowed(request, methods);
        }

        if (!Negotiation.Prefers(request, Negotiation.Html, over: Negotiation.Json))
        {
            return Replies.MethodNotAllowed(request, methods);
        }

        // A visitor has sent a form, and should stay in the site.
        state.Http.Response.Headers.Allow = string.Join(", ", methods.Distinct());
        return await pages.RespondWithErrorAsync(state, page, NoActions);
    }

    private List<string> MethodsOf(Route route)
    {
        var handled = code.Endpoints.GetValueOrDefault(route.Id)?.Methods.Keys.ToList() ?? [];
        var canBeRead = route.Page is not null || route.Server is not null || handled.Contains(HttpMethods.Get);
        List<string> methods = canBeRead ? [HttpMethods.Get, HttpMethods.Head] : [];
        if (HasActions(route))
        {
            methods.Add(HttpMethods.Post);
        }

        return [.. methods, .. handled];
    }

    // Another site can post only these types without the browser asking first, so an endpoint's other requests are left
    // to CORS.
    private static PageError? Refusal(RequestState state, bool isAction)
    {
        var (rules, request) = (state.Site.Sources.Requests, state.Http.Request);
        var needsNoPreflight =
            request.HasFormContentType
            || request.ContentType?.StartsWith("text/plain", StringComparison.OrdinalIgnoreCase) == true
            || (request.ContentType is null && HttpMethods.IsPost(request.Method));
        if ((isAction || needsNoPreflight) && rules.IsCrossSite(state))
        {
            return CrossSite;
        }

        return rules.LimitBody(state.Http) ? null : rules.TooLarge;
    }

    private static async ValueTask<IResult> RunEndpointAsync(
        RequestState state,
        Func<RequestEvent, Task<IResult>> handler
    )
    {
        try
        {
            return await RequestServices.TraceAsync("waymark.endpoint", state, state.Http.Request.Method, () =>
                handler(new(state))
            );
        }
        catch (Exception failure) when (failure is not ExpectedRedirect)
        {
            var error = await state.Services.DescribeAsync(failure, state);
            return Replies.Error(error, state.Http.Request, jsonByDefault: true);
        }
    }

    private static async Task<IFormCollection> ReadFormAsync(RequestState state)
    {
        var (request, rules) = (state.Http.Request, state.Site.Sources.Requests);
        if (!request.HasFormContentType)
        {
            var hasBody = request.ContentType is not null || request.ContentLength > 0;
            return hasBody ? throw new ExpectedError(NotAForm) : FormCollection.Empty;
        }

        try
        {
            var limits = new FormOptions
            {
                MultipartBodyLengthLimit = rules.BodyBytes,
                ValueLengthLimit = rules.BodyBytes,
            };
            return await request.ReadFormAsync(limits, state.Http.RequestAborted);
        }
        catch (BadHttpRequestException refused) when (refused.StatusCode == StatusCodes.Status413PayloadTooLarge)
        {
            throw new ExpectedError(rules.TooLarge);
        }
        catch (Exception malformed) when (malformed is InvalidDataException or IOException)
        {
            throw new ExpectedError(MalformedForm);
        }
    }

    private async ValueTask<IResult> RunActionAsync(RequestState state, SitePage page)
    {
        var name = state.Http.Request.Query.Keys.FirstOrDefault(key => key.StartsWith('/'))?[1..]
            ?? PageBuilder.DefaultAction;
        CodeData form;
        int status;
        try
        {
            var action = code.Pages[page.Route.Id].Actions.GetValueOrDefault(name)
                ?? throw new ExpectedError(new(StatusCodes.Status404NotFound, $"This page has no action \"{name}\"."));
            var e = new ActionEvent(state, await ReadFormAsync(state));
            var result = await RequestServices.TraceAsync("waymark.action", state, name, () => action(e));
            if (result is IResult own)
            {
                return own;
            }

            var failed = result as ActionFailure;
            status = failed?.Status ?? StatusCodes.Status200OK;
            var data = failed is null ? result : failed.Data;
            form = data as CodeData ?? state.Services.Serializer.Serialize(data, state);
        }
        catch (Exception failure) when (failure is not ExpectedRedirect)
        {
            var error = await state.Services.DescribeAsync(failure, state);
            return Negotiation.Prefers(state.Http.Request, Negotiation.Json, over: Negotiation.Html)
                ? Replies.Error(error, state.Http.Request)
                : await pages.RespondWithErrorAsync(state, page, error);
        }

        return await pages.RespondAsync(state, page, form, status);
    }
}
