using System.ComponentModel.DataAnnotations;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;
using Microsoft.AspNetCore.Http;

namespace Waymark.Pages;

/// <summary>
/// Makes one posted form into an object, checks it, and keeps what was typed for the page to put back.
/// </summary>
internal sealed class FormBinder(FormContracts contracts, IServiceProvider services)
{
    private readonly InputChecker _checker = new(contracts.Options, services, isForm: true);
    private readonly List<IFormFile> _files = [];
    private readonly List<string> _paths = [];

    // A type may require one of its own kind, which no form can ever give.
    private readonly HashSet<Type> _absentTypes = [];

    /// <summary>The object is of no use if the report has issues.</summary>
    public (object? Value, FormReport Report) Bind(Type type, IFormCollection form)
    {
        var bound = BindObject(type, PostedField.Of(form), "");
        object? value = null;
        try
        {
            value = contracts.Create(type, bound.Json, _files);
        }
        catch (JsonException wrong)
        {
            // Such as a key that is not of its dictionary's type.
            _checker.Add((wrong.Path ?? "").TrimStart('$', '.'), null);
        }
        catch (Exception) when (_checker.Issues.Count > 0)
        {
            // The app's constructor refused a stand-in for a field that already has its message.
        }

        _checker.Check(value, "");
        return (value, new(bound.Typed, _paths, _checker.Issues));
    }

    private static bool IsRequired(JsonPropertyInfo property, bool isPosted)
    {
        if (property.IsSetNullable || property.AssociatedParameter is { HasDefaultValue: true })
        {
            return false;
        }

        // As in MVC, a number or the like that has a setter keeps its first value if the form has no such field.
        var mayKeepFirstValue =
            property.PropertyType.IsValueType
            && property.AssociatedParameter is null or { IsMemberInitializer: true }
            && !property.Attributes<RequiredMemberAttribute>().Any();
        return isPosted || !mayKeepFirstValue;
    }

    private static bool RepeatsSecret(JsonPropertyInfo property, List<JsonPropertyInfo> fields) =>
        property
            .Attributes<CompareAttribute>()
            .Any(rule => fields.Exists(other => other.DeclaredName() == rule.OtherProperty && other.IsSecret()));

    private Bound BindObject(Type type, PostedField posted, string path)
    {
        var fields = FormContracts.FieldsOf(contracts.Of(type)).ToList();
        var json = new JsonObject();
        var typed = new object?[fields.Count];
        foreach (var (index, field) in fields.Index())
        {
            var given = posted.Find(field.Name) ?? posted.Find(field.DeclaredName());
            var bound = BindField(field, given, new(InputChecker.Join(path, field.Name), field.Label()));
            if (bound.Json is not null)
            {
                json[field.Name] = bound.Json;
            }

            typed[index] = field.IsSecret() || RepeatsSecret(field, fields) ? null : bound.Typed;
        }

        return new(json, new PlainObject([.. fields.Select(field => field.Name)], typed));
    }

    private Bound BindField(JsonPropertyInfo field, PostedField? given, Place place)
    {
        _paths.Add(place.Path);
        var type = field.PropertyType;
        var rule = field.Attributes<RequiredAttribute>().FirstOrDefault();
        if (given is { IsBlank: false })
        {
            return BindValue(type, given, place);
        }

        // A browser sends nothing for a box that is not ticked.
        if (type == typeof(bool))
        {
            return new(ToJson(false, type), false);
        }

        var text = given?.Texts.FirstOrDefault();
        if (type == typeof(string) && rule is { AllowEmptyStrings: true })
        {
            return new(text ?? "", text);
        }

        var isRequired = IsRequired(field, isPosted: given is not null);
        if (!IsSingle(type) && isRequired && rule is null && _absentTypes.Add(type))
        {
            var empty = BindValue(type, given ?? new(), place);
            _absentTypes.Remove(type);
            return empty;
        }

        var message = (rule ?? new RequiredAttribute()).FormatErrorMessage(place.Label);
        _checker.AddIf(isRequired || rule is not null, place.Path, message);
        return new(null, text);
    }

    private bool IsSingle(Type type) =>
        TextValues.CanRead(type)
        || FormContracts.IsFile(type)
        || (contracts.Of(type).Kind == JsonTypeInfoKind.None && contracts.ItemTypeOf(type) is null);

    private Bound BindValue(Type type, PostedField given, Place place)
    {
        if (FormContracts.IsFile(type))
        {
            return BindFile(given, place);
        }

        if (IsSingle(type))
        {
            return BindText(type, given.Texts, place);
        }

        if (contracts.ItemTypeOf(type) is { } itemType)
        {
            return BindList(itemType, given, place);
        }

        return contracts.Of(type) is { Kind: JsonTypeInfoKind.Dictionary, ElementType: { } valueType }
            ? BindMap(valueType, given, place)
            : BindObject(type, given, place.Path);
    }

    private Bound BindFile(PostedField given, Place place)
    {
        if (given.Files is not [var file, ..])
        {
            _checker.Add(place.Path, "The file was not sent: the form needs enctype=\"multipart/form-data\".");
            return default;
        }

        _files.Add(file);
        return new(_files.Count - 1, null);
    }

    private Bound BindText(Type type, List<string> texts, Place place)
    {
        var plainType = TextValues.WithoutNullable(type);
        var filled = texts.FindAll(text => !string.IsNullOrWhiteSpace(text));
        var text = filled.FirstOrDefault() ?? "";
        if (plainType == typeof(bool) && filled.Exists(one => TextValues.Read(type, one) is true))
        {
            // A hidden field that says false may stand before or after its box.
            return new(ToJson(true, type), true);
        }

        // Each of several boxes for one set of flags sends its own name.
        var isFlags = plainType.IsDefined(typeof(FlagsAttribute), inherit: false);
        var value = filled.Count == 0 ? null : Read(type, isFlags ? string.Join(',', filled) : text);
        _checker.AddIf(value is null, place.Path, $"The {place.Label} field must be {TextValues.KindOf(type)}.");
        var typed = isFlags ? filled.ToList<object?>() : (object)text;
        return new(value is null ? null : ToJson(value, type), value is bool ? value : typed);
    }

    private object? Read(Type type, string text)
    {
        if (TextValues.CanRead(type))
        {
            return TextValues.Read(type, text);
        }

        // A type of the app's own is read by its JSON converter.
        try
        {
            return JsonValue.Create(text).Deserialize(contracts.Of(type));
        }
        catch (Exception refused) when (refused is JsonException or FormatException or ArgumentException)
        {
            return null;
        }
    }

    private JsonNode? ToJson(object value, Type type) => JsonSerializer.SerializeToNode(value, contracts.Of(type));

    private Bound BindList(Type itemType, PostedField given, Place place)
    {
        var isSingle = IsSingle(itemType);
        var repeated = given
            .Texts.Select(text => new PostedField { Texts = { text } })
            .Concat(given.Files.Select(file => new PostedField { Files = { file } }));
        var rows = (isSingle ? repeated.Concat(given.Rows) : given.Rows).Where(row => !row.IsBlank);

        // Fields that share a name share a message.
        var items = rows.Select(
                (row, index) =>
                    BindValue(itemType, row, isSingle ? place : place with { Path = $"{place.Path}[{index}]" })
            )
            .ToList();
        var json = new JsonArray([.. items.Select(item => item.Json).OfType<JsonNode>()]);
        return new(json, FormContracts.IsFile(itemType) ? null : items.ConvertAll(item => item.Typed));
    }

    private Bound BindMap(Type valueType, PostedField given, Place place)
    {
        var parts = given.Parts.Where(part => !part.Value.IsBlank).ToList();
        var json = new JsonObject();
        var typed = new object?[parts.Count];
        foreach (var (index, (key, part)) in parts.Index())
        {
            var bound = BindValue(valueType, part, place with { Path = InputChecker.Join(place.Path, key) });
            if (bound.Json is not null)
            {
                json[key] = bound.Json;
            }

            typed[index] = InputMembers.IsNameOfSecret(key) ? null : bound.Typed;
        }

        return new(json, new PlainObject([.. parts.Select(part => part.Key)], typed));
    }

    /// <summary>A value for the serialiser, null if there is none, and what the visitor typed for it.</summary>
    private readonly record struct Bound(JsonNode? Json, object? Typed);

    /// <summary>Where a message goes, and what it calls the field.</summary>
    private readonly record struct Place(string Path, string Label);
}
