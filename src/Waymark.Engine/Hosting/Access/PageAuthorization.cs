using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Authorization.Policy;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Waymark.Pages;
using Waymark.Publishing;
using Waymark.Text;

namespace Waymark.Hosting;

/// <summary>
/// Hands a route's policies to ASP.NET Core's authorization, as its middleware does with an endpoint's.
/// </summary>
internal static class PageAuthorization
{
    /// <summary>Reports policies that could never be evaluated, so that the app fails as it starts.</summary>
    public static async Task CheckAsync(AppCode code, IServiceProvider services, DiagnosticBag diagnostics)
    {
        var rules = code.Conventions.SelectMany(conventions => conventions.Rules).ToList();
        if (rules.Count == 0)
        {
            return;
        }

        await using var scope = services.CreateAsyncScope();
        var provider = scope.ServiceProvider.GetService<IAuthorizationPolicyProvider>();
        if (provider is null || scope.ServiceProvider.GetService<IPolicyEvaluator>() is null)
        {
            diagnostics.Error(
                default,
                "RequireAuthorization needs ASP.NET Core's authorization.",
                "Call builder.Services.AddAuthorization()."
            );
            return;
        }

        foreach (var name in rules.Select(rule => rule.Name).OfType<string>().Distinct())
        {
            if (await provider.GetPolicyAsync(name) is null)
            {
                diagnostics.Error(
                    default,
                    $"RequireAuthorization(\"{name}\") names no policy.",
                    "Add it with builder.Services.AddAuthorizationBuilder().AddPolicy()."
                );
            }
        }
    }

    /// <summary>Null if the visitor meets every rule; else the app's own challenge or refusal.</summary>
    public static async Task<IResult?> RefusalAsync(HttpContext http, IReadOnlyList<AccessRule> rules)
    {
        var services = http.RequestServices;
        var policy = await AuthorizationPolicy.CombineAsync(
            services.GetRequiredService<IAuthorizationPolicyProvider>(),
            rules
                .Where(rule => rule.Policy is null)
                .Select(rule => rule.Data ?? new AuthorizeAttribute { Policy = rule.Name }),
            rules.Select(rule => rule.Policy).OfType<AuthorizationPolicy>()
        );
        var evaluator = services.GetRequiredService<IPolicyEvaluator>();
        var authentication = await evaluator.AuthenticateAsync(policy!, http);
        var verdict = await evaluator.AuthorizeAsync(policy!, authentication, http, resource: http);
        if (verdict.Succeeded)
        {
            return null;
        }

        var handler = services.GetRequiredService<IAuthorizationMiddlewareResultHandler>();
        var forbid = Results.StatusCode(StatusCodes.Status403Forbidden);
        return new DeferredResult(_ => handler.HandleAsync(forbid.ExecuteAsync, http, policy!, verdict));
    }
}
