using System.Text.Json;
using System.Text.Json.Serialization.Metadata;

namespace Waymark.Pages;

/// <summary>
/// Turns a visitor's JSON into a remote function's input, and checks it by its type and its data annotations.
/// </summary>
internal sealed class RemoteInput(JsonSerializerOptions options, IServiceProvider services)
{
    private readonly InputChecker _checker = new(options, services, isForm: false);

    public List<InputIssue> Issues => _checker.Issues;

    /// <summary>
    /// The app's options, made to refuse what would give a C# type a value that it says it cannot have.
    /// </summary>
    public static JsonSerializerOptions Strict(JsonSerializerOptions appOptions) =>
        new(appOptions)
        {
            RespectNullableAnnotations = true,
            RespectRequiredConstructorParameters = true,
            AllowDuplicateProperties = false,
        };

    /// <summary>Of no use unless <see cref="Issues"/> is still empty afterwards.</summary>
    public object? Read(RemoteFunction function, JsonElement json)
    {
        var isGiven = json.ValueKind != JsonValueKind.Null;
        if (function.InputType is not { } type)
        {
            _checker.AddIf(isGiven, "", "This function takes no input.");
            return null;
        }

        if (!isGiven)
        {
            _checker.AddIf(Nullable.GetUnderlyingType(type) is null, "", InputChecker.Missing);
            return null;
        }

        var contract = options.GetTypeInfo(type);
        try
        {
            var input = json.Deserialize(contract);
            _checker.Apply(function.Rules, input, input ?? json, "input", "");
            _checker.Check(input, "");
            return input;
        }
        catch (JsonException wrong)
        {
            // Its message names the app's types, which are no business of a visitor's.
            FindMissing(json, contract, "");
            var path = (wrong.Path ?? "").TrimStart('$').TrimStart('.');
            _checker.AddIf(Issues.Count == 0, path, "This is not a value of the right type.");
            return null;
        }
    }

    private void FindMissing(JsonElement json, JsonTypeInfo contract, string path)
    {
        if (json.ValueKind == JsonValueKind.Array && contract.ElementType is { } itemType)
        {
            foreach (var (index, item) in json.EnumerateArray().Index())
            {
                FindMissing(item, options.GetTypeInfo(itemType), $"{path}[{index}]");
            }
        }

        foreach (var property in json.ValueKind == JsonValueKind.Object ? contract.Properties : [])
        {
            var given = json.EnumerateObject()
                .FirstOrDefault(member => member.Name.Equals(property.Name, StringComparison.OrdinalIgnoreCase))
                .Value;
            var isMissing = given.ValueKind switch
            {
                JsonValueKind.Undefined => property.IsRequired,
                JsonValueKind.Null => !property.IsSetNullable,
                _ => false,
            };
            _checker.AddIf(isMissing, InputChecker.Join(path, property.Name), InputChecker.Missing);
            FindMissing(given, options.GetTypeInfo(property.PropertyType), InputChecker.Join(path, property.Name));
        }
    }
}
