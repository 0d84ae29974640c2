using System.ComponentModel.DataAnnotations;
using System.Reflection;
using System.Security.Claims;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Metadata;
using Microsoft.Extensions.DependencyInjection;

namespace Waymark.Pages;

/// <summary>Decides where each parameter of one handler gets its value, by the rules of minimal APIs.</summary>
internal sealed class ArgumentSources(
    Type eventType,
    Type? namedForm,
    IServiceProviderIsService registered,
    FormContracts contracts
)
{
    // Each is read through the event, which notes that the response is then one visitor's.
    private static readonly Dictionary<Type, Func<HandlerCall, object?>> PartsOfRequest = new()
    {
        [typeof(CancellationToken)] = call => call.Event.Cancellation,
        [typeof(ClaimsPrincipal)] = call => call.Event.User,
        [typeof(HttpContext)] = call => call.Event.HttpContext,
        [typeof(HttpRequest)] = call => call.Event.HttpContext.Request,
        [typeof(HttpResponse)] = call => call.Event.HttpContext.Response,
    };

    private readonly NullabilityInfoContext _nullability = new();

    public List<string> Faults { get; } = [];

    public Type? FormType { get; private set; }

    private bool IsAction => eventType == typeof(ActionEvent);

    public Func<HandlerCall, object?> For(ParameterInfo parameter)
    {
        var type = parameter.ParameterType;
        if (typeof(RequestEvent).IsAssignableFrom(type))
        {
            return type.IsAssignableFrom(eventType)
                ? call => call.Event
                : Refuse(parameter, $"must be of the type {eventType.Name}, not {type.Name}");
        }

        if (!IsAction && Has<IFromFormMetadata>(parameter))
        {
            return Refuse(parameter, "is from a form, which only an action gets");
        }

        if (Has<IFromBodyMetadata>(parameter) || Has<AsParametersAttribute>(parameter))
        {
            return Refuse(parameter, "has [FromBody] or [AsParameters], which only the app's own endpoints can use");
        }

        return PartsOfRequest.GetValueOrDefault(type)
            ?? FromServices(parameter)
            ?? FromText(parameter)
            ?? FromForm(parameter)
            ?? Unregistered(parameter);
    }

    private static bool Has<T>(ParameterInfo parameter) => parameter.GetCustomAttributes().OfType<T>().Any();

    // Reflection gives the default of a nullable enum as a number.
    private static object? DefaultOf(ParameterInfo parameter)
    {
        var type = TextValues.WithoutNullable(parameter.ParameterType);
        var value = parameter.HasDefaultValue ? parameter.DefaultValue : null;
        return value is not null && type.IsEnum ? Enum.ToObject(type, value) : value;
    }

    private static IFormCollection FormOf(HandlerCall call) => ((ActionEvent)call.Event).Form;

    private static string NameOf(ParameterInfo parameter) =>
        parameter
            .GetCustomAttributes()
            .Select(attribute =>
                attribute switch
                {
                    IFromRouteMetadata route => route.Name,
                    IFromQueryMetadata query => query.Name,
                    IFromHeaderMetadata header => header.Name,
                    IFromFormMetadata form => form.Name,
                    _ => null,
                }
            )
            .FirstOrDefault(name => name is not null)
        ?? parameter.Name!;

    // A route's parameters are named in any case, as in ASP.NET Core's own routes.
    private static string? NameInRoute(RequestEvent e, string name) =>
        e
            .State.Page?.Route.Pattern.Parameters.Select(parameter => parameter.Name)
            .FirstOrDefault(own => own.Equals(name, StringComparison.OrdinalIgnoreCase));

    private static bool RouteHas(RequestEvent e, string name) => NameInRoute(e, name) is not null;

    private static string? InRoute(RequestEvent e, string name) =>
        e.Params.GetValueOrDefault(NameInRoute(e, name) ?? name);

    private static Func<RequestEvent, string, IReadOnlyList<string?>> TextSourceOf(ParameterInfo parameter)
    {
        static IReadOnlyList<string?> Posted(RequestEvent e, string name) => ((ActionEvent)e).Form[name];

        static IReadOnlyList<string?> Anywhere(RequestEvent e, string name)
        {
            // Asking is noted even where the route has no such parameter, since a layout's next route may.
            var inRoute = InRoute(e, name);
            if (RouteHas(e, name))
            {
                return [inRoute];
            }

            return e is ActionEvent action && action.Form.ContainsKey(name) ? Posted(e, name) : e.Url.QueryAll(name);
        }

        return parameter switch
        {
            _ when Has<IFromRouteMetadata>(parameter) => (e, name) => [InRoute(e, name)],
            _ when Has<IFromQueryMetadata>(parameter) => (e, name) => e.Url.QueryAll(name),
            _ when Has<IFromHeaderMetadata>(parameter) => (e, name) => e.HttpContext.Request.Headers[name],
            _ when Has<IFromFormMetadata>(parameter) => Posted,
            _ => Anywhere,
        };
    }

    private static ExpectedError Refusal(RequestEvent e, string name, string message) =>
        new(RouteHas(e, name) ? PageError.NotFound : new(StatusCodes.Status400BadRequest, message));

    private static object Read(Type type, string text, RequestEvent e, string name) =>
        TextValues.Read(type, text) ?? throw Refusal(e, name, $"\"{name}\" must be {TextValues.KindOf(type)}.");

    private static Array ReadAll(Type arrayType, List<string> texts, RequestEvent e, string name)
    {
        var values = Array.CreateInstanceFromArrayType(arrayType, texts.Count);
        foreach (var (index, text) in texts.Index())
        {
            values.SetValue(Read(arrayType.GetElementType()!, text, e, name), index);
        }

        return values;
    }

    private bool IsOptional(ParameterInfo parameter) =>
        parameter.HasDefaultValue || _nullability.Create(parameter).WriteState != NullabilityState.NotNull;

    private Func<HandlerCall, object?> Refuse(ParameterInfo parameter, string reason)
    {
        Faults.Add($"Its parameter \"{parameter.Name}\" {reason}.");
        return _ => null;
    }

    private Func<HandlerCall, object?> Unregistered(ParameterInfo parameter) =>
        Refuse(parameter, $"is of the type {parameter.ParameterType.Name}, which is not a registered service");

    private Func<HandlerCall, object?>? FromServices(ParameterInfo parameter)
    {
        var type = parameter.ParameterType;
        if (parameter.GetCustomAttribute<FromKeyedServicesAttribute>() is { Key: var key })
        {
            var isKnown = (registered as IServiceProviderIsKeyedService)?.IsKeyedService(type, key) != false;
            return isKnown ? call => call.Services.GetRequiredKeyedService(type, key) : Absent(parameter);
        }

        var isForm = type == namedForm || Has<IFromFormMetadata>(parameter);
        if (!isForm && registered.IsService(type))
        {
            return call => call.Services.GetRequiredService(type);
        }

        return Has<IFromServiceMetadata>(parameter) ? Absent(parameter) : null;
    }

    private Func<HandlerCall, object?> Absent(ParameterInfo service) =>
        IsOptional(service) ? _ => null : Unregistered(service);

    private Func<HandlerCall, object?>? FromText(ParameterInfo parameter)
    {
        var type = parameter.ParameterType;
        if (!TextValues.CanRead(type.IsSZArray ? type.GetElementType()! : type))
        {
            return null;
        }

        var (name, source, isOptional) = (NameOf(parameter), TextSourceOf(parameter), IsOptional(parameter));
        var fallback = DefaultOf(parameter);
        ValidationAttribute[] rules = [.. parameter.GetCustomAttributes<ValidationAttribute>()];
        return call =>
        {
            var e = call.Event;
            var texts = source(e, name).OfType<string>().Where(text => text.Length > 0 || type == typeof(string));
            var value = texts.ToList() switch
            {
                var all when type.IsSZArray => ReadAll(type, all, e, name),
                [var first, ..] => Read(type, first, e, name),
                _ when isOptional => null,
                _ => throw Refusal(e, name, $"\"{name}\" is required."),
            };
            var context = new ValidationContext(value ?? e, name, e.Services, null);
            var broken = rules.Select(rule => rule.GetValidationResult(value, context)).OfType<ValidationResult>();
            return broken.FirstOrDefault() is { } issue ? throw Refusal(e, name, $"{issue}") : value ?? fallback;
        };
    }

    private Func<HandlerCall, object?>? FromForm(ParameterInfo parameter)
    {
        var (type, name) = (parameter.ParameterType, NameOf(parameter));
        if (!IsAction)
        {
            return null;
        }

        if (type == typeof(IFormCollection))
        {
            return FormOf;
        }

        if (type == typeof(IFormFileCollection))
        {
            return call => FormOf(call).Files;
        }

        if (FormContracts.IsFile(type))
        {
            var isOptional = IsOptional(parameter);
            return call =>
                FormOf(call).Files[name]
                ?? (isOptional ? null : throw Refusal(call.Event, "", $"The file \"{name}\" is required."));
        }

        var mayBeForm = namedForm is null ? FormType is null && !type.IsAbstract : type == namedForm;
        if (!mayBeForm)
        {
            return null;
        }

        FormType = type;
        return contracts.FaultOf(type) is { } fault
            ? Refuse(parameter, $"is not a registered service, and no form can be bound to {type.Name}: {fault}")
            : call => call.Form;
    }
}
