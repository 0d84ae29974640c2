using System.Collections.Concurrent;
using Microsoft.AspNetCore.Http;

namespace Waymark.Pages;

/// <summary>
/// Answers for one snapshot's pages: load, then render. A page that no code or query affects is rendered once and kept.
/// </summary>
internal sealed class PageResponder(Site site, ISiteOutputs outputs, AppCode code)
{
    // Keyed by the site's own pages and files, never by a visitor's input, so it cannot grow without bound.
    private readonly ConcurrentDictionary<(object Subject, string Language), KeptPage> _keptPages = new();
    private readonly ConcurrentDictionary<SitePage, Payload> _keptServerFiles = new();

    /// <summary>
    /// The page, or the nearest error page if a load fails. <paramref name="form"/> is what an action returned.
    /// </summary>
    public async ValueTask<IResult> RespondAsync(
        RequestState state,
        SitePage page,
        CodeData? form = null,
        int status = StatusCodes.Status200OK
    )
    {
        var route = page.Route;
        var (file, depth) = (route.Page!, route.Levels.Count);
        var mayBeKept = form is null && page.TranslationKey is not null && IsStatic(state, route);
        if (mayBeKept && await KeptAsync(state, page, file, depth, null) is { } kept)
        {
            return kept;
        }

        var loads = new LoadRunner(state, route, depth + 1, mayReuse: form is null);
        if (await loads.WaitAsync() is { } failure)
        {
            return await FailAsync(state, page, loads, failure);
        }

        try
        {
            var view = ViewFor(state, page, loads, depth + 1, status, form: form);
            return await RenderAsync(state, view, file, depth);
        }
        catch (Exception fault) when (fault is not OperationCanceledException)
        {
            return await FailAsync(state, page, loads, new(fault, depth));
        }
    }

    /// <summary>The nearest error page, in its layouts, for an error that comes before any load.</summary>
    public async ValueTask<IResult> RespondWithErrorAsync(RequestState state, SitePage page, PageError error)
    {
        var levels = page.Route.Levels;
        var depth = NearestErrorPage(page.Route, levels.Count);
        var mayBeKept = depth > 0 && error == PageError.NotFound && IsStatic(state, page.Route);
        if (mayBeKept && await KeptAsync(state, page, levels[depth - 1].Error!, depth, error) is { } kept)
        {
            return kept;
        }

        var loads = new LoadRunner(state, page.Route, depth, mayReuse: true);
        return await loads.WaitAsync() is { } failure
            ? await FailAsync(state, page, loads, failure)
            : await ShowErrorAsync(state, page, loads, depth, error);
    }

    /// <summary>The output of a <c>+server.liquid</c>, escaped for its type.</summary>
    public async ValueTask<IResult> RespondWithServerFileAsync(RequestState state, SitePage page)
    {
        var file = page.Route.Server!;
        var isKept =
            page.TranslationKey is not null
            && page.Route.Options.Prerender != Prerender.False
            && !state.Http.Request.QueryString.HasValue
            && !state.IsExport;
        if (isKept && _keptServerFiles.TryGetValue(page, out var kept))
        {
            return kept;
        }

        var type = page.Route.ServerContentType;
        var view = new PageView(site, page, outputs)
        {
            Data = new([(file, null)], null),
            Request = isKept ? null : state,
        };
        var text = await new RenderContext(view).RenderAsync(file.Template, OutputEncoder.For(type), []);
        var payload = new Payload(text, type) { IsKept = isKept };
        return isKept ? _keptServerFiles.GetOrAdd(page, payload) : payload;
    }

    private static int NearestErrorPage(Route route, int within)
    {
        while (within > 0 && route.Levels[within - 1].Error is null)
        {
            within--;
        }

        return within;
    }

    private bool IsStatic(RequestState state, Route route) =>
        state is { Options: null, IsDataRequest: false, IsRerouted: false }
        && route.Options.Prerender != Prerender.False
        && !code.HasLoads(route);

    // Null if this request needs a rendering of its own, which is also how a fault comes to be reported.
    private async ValueTask<Payload?> KeptAsync(
        RequestState state,
        SitePage page,
        RouteFile file,
        int depth,
        PageError? error
    )
    {
        // One error page stands for every missing path of its route.
        var key = (error is null ? page : (object)page.Route, page.Language);
        if (!_keptPages.TryGetValue(key, out var kept))
        {
            try
            {
                kept = await RenderToKeepAsync(state, page, file, depth, error);
            }
            catch (Text.DiagnosticException)
            {
                return null;
            }

            // An export asks for each page once.
            kept = state.IsExport ? kept : _keptPages.GetOrAdd(key, kept);
        }

        return kept.UsesQuery && state.Http.Request.QueryString.HasValue ? null : kept.Payload;
    }

    private async ValueTask<KeptPage> RenderToKeepAsync(
        RequestState state,
        SitePage page,
        RouteFile file,
        int depth,
        PageError? error
    )
    {
        var dataDepth = error is null ? depth + 1 : depth;
        var view = new PageView(site, error is null ? page : WithoutItsPath(page), outputs)
        {
            Data = new LoadRunner(state, page.Route, dataDepth, mayReuse: false).DataOf(dataDepth),
            Error = error,
            Status = error?.Status ?? StatusCodes.Status200OK,
        };
        var html = await PageRenderer.RenderAsync(view, file, depth);
        var payload = new Payload(html, MediaTypes.Html) { Status = view.Status, Headers = view.Head.Headers };
        return new(payload, view.UsesQuery);
    }

    private SitePage WithoutItsPath(SitePage page) =>
        new()
        {
            Route = page.Route,
            Path = "/",
            Url = site.HomeUrl(page.Language),
            Language = page.Language,
        };

    private PageView ViewFor(
        RequestState state,
        SitePage page,
        LoadRunner loads,
        int depth,
        int status,
        CodeData? form = null,
        PageError? error = null
    ) =>
        new(site, page, outputs)
        {
            Request = state,
            Data = loads.DataOf(depth),
            Loads = [.. loads.ResultsOf(depth)],
            Status = status,
            Form = form,
            Error = error,
            Parts =
                state.IsExport || page.Route.Options.Csr == false
                    ? null
                    : new(failure => state.Services.DescribeAsync(failure, state)),
        };

    private static async ValueTask<IResult> RenderAsync(RequestState state, PageView view, RouteFile file, int depth)
    {
        if (state.IsDataRequest)
        {
            return await DataOfAsync(view);
        }

        var html = await PageRenderer.RenderAsync(view, file, depth);
        var headers = view.Head.Headers;
        var remembered = view.Loads.Select(load => load.Remembered).OfType<RememberedLoad>().ToList();
        if (remembered.Count > 0)
        {
            state.Services.Memory.Keep(state, remembered);
            headers.Add(ClientScript.LoadsHeader(remembered));
        }

        if (view.Parts?.Count > 0)
        {
            return new StreamedPage(html, view, headers);
        }

        return new Payload(state.Options?.TransformPageChunk?.Invoke(html, true) ?? html, MediaTypes.Html)
        {
            Status = view.Status,
            Headers = headers,
            CacheControl = SharedCaching.Private,
            IsKept = false,
        };
    }

    private static async ValueTask<Payload> DataOfAsync(PageView view)
    {
        var data = Liquid.Object(
            ("route", Liquid.Text(view.Page.Route.Id)),
            ("params", PageVariables.Params(view.Page)),
            ("data", view.Data.ToLiquid())
        );
        var json = await LiquidJson.WriteAsync(data, new RenderContext(view));
        return new(json, MediaTypes.Json) { CacheControl = SharedCaching.Private, IsKept = false };
    }

    private async ValueTask<IResult> FailAsync(RequestState state, SitePage page, LoadRunner loads, LoadFailure failure)
    {
        if (failure.Exception is ExpectedRedirect redirect)
        {
            return Replies.Redirect(redirect.Status, redirect.Location);
        }

        if (failure.Exception is ExpectedResult returned)
        {
            return returned.Result;
        }

        var error = await state.Services.DescribeAsync(failure.Exception, state);
        return await ShowErrorAsync(state, page, loads, NearestErrorPage(page.Route, failure.Level), error);
    }

    private async ValueTask<IResult> ShowErrorAsync(
        RequestState state,
        SitePage page,
        LoadRunner loads,
        int depth,
        PageError error
    )
    {
        if (error.Status >= StatusCodes.Status500InternalServerError)
        {
            state.Http.Response.Headers.CacheControl = Replies.Uncached;
        }

        // If an error page or a layout around it fails too, the next one up gets its turn.
        bool IsForErrorPage() => !state.IsDataRequest && error.ForDeveloper is null;
        for (; depth > 0 && IsForErrorPage(); depth = NearestErrorPage(page.Route, depth - 1))
        {
            try
            {
                var view = ViewFor(state, page, loads, depth, error.Status, error: error);
                return await RenderAsync(state, view, page.Route.Levels[depth - 1].Error!, depth);
            }
            catch (Exception fault) when (fault is not OperationCanceledException)
            {
                error = error.Id is null ? await state.Services.DescribeAsync(fault, state) : error;
            }
        }

        return Replies.Error(error, state.Http.Request, jsonByDefault: state.IsDataRequest);
    }

    /// <summary>One that has read the query is right only for a request with none.</summary>
    private sealed record KeptPage(Payload Payload, bool UsesQuery);
}
