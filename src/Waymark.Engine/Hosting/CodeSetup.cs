using Microsoft.AspNetCore.Http.Json;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;
using Waymark.Pages;
using Waymark.Text;

namespace Waymark.Hosting;

/// <summary>Joins an app's code to its services, once, so that what cannot work fails as the app starts.</summary>
internal static class CodeSetup
{
    public static IReadOnlyList<Diagnostic> Run(AppCode code, IServiceProvider services)
    {
        var diagnostics = new DiagnosticBag();
        foreach (var conventions in code.Conventions)
        {
            conventions.Apply(services, diagnostics);
        }

        FormContracts? contracts = null;
        foreach (var handler in code.Handlers)
        {
            contracts ??= new(services.GetRequiredService<IOptions<JsonOptions>>().Value.SerializerOptions);
            foreach (var fault in handler.Prepare(services, contracts))
            {
                diagnostics.Error(
                    default,
                    $"{handler.Description} cannot be called. {fault}",
                    "A parameter is the event, a service in builder.Services, a value from the URL, or an action's form."
                );
            }
        }

        return diagnostics.Items;
    }
}
