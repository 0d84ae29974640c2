using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace Waymark.Pages;

/// <summary>
/// The app's JSON contracts, as forms use them. They say what members a type has and can make one, in a native program
/// too. A file stands in the JSON as its number.
/// </summary>
internal sealed class FormContracts(JsonSerializerOptions appOptions)
{
    // Deserialising is synchronous, so the thread is enough to tie a converter to its caller.
    [ThreadStatic]
    private static IReadOnlyList<IFormFile>? _files;

    /// <summary>They make an object even of a form with faults, so that its other fields can be checked.</summary>
    public JsonSerializerOptions Options { get; } =
        new(appOptions)
        {
            RespectNullableAnnotations = false,
            RespectRequiredConstructorParameters = false,
            ReferenceHandler = null,
            TypeInfoResolver = appOptions.TypeInfoResolver?.WithAddedModifier(AdaptToForms),
            Converters = { new FileConverter(), new FilesConverter() },
        };

    public static bool IsFile(Type type) => type == typeof(IFormFile);

    public static IEnumerable<JsonPropertyInfo> FieldsOf(JsonTypeInfo contract) =>
        contract
            .Properties.Where(InputMembers.IsInput)
            .Where(property => !property.Attributes<BindNeverAttribute>().Any());

    public JsonTypeInfo Of(Type type) => Options.GetTypeInfo(TextValues.WithoutNullable(type));

    /// <summary>Null for a type that is no list.</summary>
    public Type? ItemTypeOf(Type type)
    {
        if (type == typeof(IFormFileCollection))
        {
            return typeof(IFormFile);
        }

        return Of(type) is { Kind: JsonTypeInfoKind.Enumerable } list ? list.ElementType : null;
    }

    /// <summary>Why no form could be bound to a type; null if one can.</summary>
    public string? FaultOf(Type type)
    {
        try
        {
            if (!Options.TryGetTypeInfo(type, out var contract))
            {
                return $"it has no JSON contract. Add [JsonSerializable(typeof({type.Name}))] to the app's "
                    + "JsonSerializerContext";
            }

            var canBeMade = contract.CreateObject is not null || contract.ConstructorAttributeProvider is not null;
            return contract.Kind == JsonTypeInfoKind.Object && canBeMade
                ? null
                : "it is not a record or a class with a public constructor";
        }
        catch (InvalidOperationException unsound)
        {
            return unsound.Message.TrimEnd('.');
        }
    }

    public object? Create(Type type, JsonNode? json, IReadOnlyList<IFormFile> files)
    {
        _files = files;
        try
        {
            return json.Deserialize(Of(type));
        }
        finally
        {
            _files = null;
        }
    }

    private static void AdaptToForms(JsonTypeInfo contract)
    {
        foreach (var property in contract.Properties)
        {
            property.IsRequired = false;
            property.Name = property.Attributes<IModelNameProvider>().FirstOrDefault()?.Name ?? property.Name;
        }
    }

    private abstract class ReadingConverter<T> : JsonConverter<T>
    {
        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
            throw new NotSupportedException("A form's files are only read.");
    }

    private sealed class FileConverter : ReadingConverter<IFormFile>
    {
        public override IFormFile Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            _files![reader.GetInt32()];
    }

    private sealed class FilesConverter : ReadingConverter<IFormFileCollection>
    {
        public override IFormFileCollection Read(
            ref Utf8JsonReader reader,
            Type typeToConvert,
            JsonSerializerOptions options
        )
        {
            var files = new FormFileCollection();
            while (reader.Read() && reader.TokenType == JsonTokenType.Number)
            {
                files.Add(_files![reader.GetInt32()]);
            }

            return files;
        }
    }
}
