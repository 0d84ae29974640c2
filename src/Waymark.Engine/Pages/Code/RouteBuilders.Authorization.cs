using Microsoft.AspNetCore.Authorization;
using Waymark.Pages;

namespace Waymark;

public sealed partial class LayoutBuilder
{
    /// <summary>
    /// Requires ASP.NET Core's authorization for every page and endpoint in this folder and below it, with their data,
    /// twins, actions and files. Nothing public lists them, and an export leaves them out.
    /// </summary>
    /// <param name="policyNames">All of them must be met. With none, the app's default policy must be.</param>
    public LayoutBuilder RequireAuthorization(params string[] policyNames)
    {
        Conventions.Rules.AddRange(AccessRule.Named(policyNames));
        return this;
    }

    /// <inheritdoc cref="RequireAuthorization(string[])" path="/summary"/>
    public LayoutBuilder RequireAuthorization(AuthorizationPolicy policy)
    {
        ArgumentNullException.ThrowIfNull(policy);
        Conventions.Rules.Add(new(Policy: policy));
        return this;
    }

    /// <inheritdoc cref="RequireAuthorization(string[])" path="/summary"/>
    public LayoutBuilder RequireAuthorization(Action<AuthorizationPolicyBuilder> configurePolicy) =>
        RequireAuthorization(AccessRule.Build(configurePolicy));
}

public sealed partial class PageBuilder
{
    /// <summary>
    /// Requires ASP.NET Core's authorization for the page, its data, twin, actions and files. Nothing public lists it,
    /// and an export leaves it out.
    /// </summary>
    /// <param name="policyNames">All of them must be met. With none, the app's default policy must be.</param>
    public PageBuilder RequireAuthorization(params string[] policyNames)
    {
        Conventions.Rules.AddRange(AccessRule.Named(policyNames));
        return this;
    }

    /// <inheritdoc cref="RequireAuthorization(string[])" path="/summary"/>
    public PageBuilder RequireAuthorization(AuthorizationPolicy policy)
    {
        ArgumentNullException.ThrowIfNull(policy);
        Conventions.Rules.Add(new(Policy: policy));
        return this;
    }

    /// <inheritdoc cref="RequireAuthorization(string[])" path="/summary"/>
    public PageBuilder RequireAuthorization(Action<AuthorizationPolicyBuilder> configurePolicy) =>
        RequireAuthorization(AccessRule.Build(configurePolicy));
}
