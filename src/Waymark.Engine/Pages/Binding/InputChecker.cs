using System.Collections;
using System.ComponentModel.DataAnnotations;
using System.Reflection;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Microsoft.AspNetCore.Http;

namespace Waymark.Pages;

/// <summary>
/// One thing wrong with an input. <paramref name="Path"/> is as a script would write it: <c>lines[0].count</c>, or ""
/// for the whole.
/// </summary>
internal sealed record InputIssue(string Path, string Message);

/// <summary>
/// Checks a form or a remote function's input by its data annotations. It walks the JSON contract, which a source
/// generator can supply, where <see cref="Validator"/> would need types that a native program has trimmed.
/// </summary>
internal sealed class InputChecker(JsonSerializerOptions options, IServiceProvider services, bool isForm)
{
    public const int MostIssues = 100;
    public const string Missing = "A value is required.";

    public List<InputIssue> Issues { get; } = [];

    public static string Join(string path, string name) => path.Length == 0 ? name : $"{path}.{name}";

    public void AddIf(bool isWrong, string path, string message)
    {
        if (isWrong)
        {
            Add(path, message);
        }
    }

    public void Add(string path, string? message)
    {
        if (Issues.Count < MostIssues)
        {
            Issues.Add(new(path, message ?? "This value is not valid."));
        }
    }

    public void Check(object? value, string path)
    {
        var hasNothingToCheck = value is null or IFormFile || Issues.Count >= MostIssues;
        if (hasNothingToCheck || !options.TryGetTypeInfo(value!.GetType(), out var contract))
        {
            return;
        }

        var before = Issues.Count;
        CheckItems(value, contract, path);
        foreach (var property in contract.Properties.Where(InputMembers.IsInput))
        {
            CheckMember(value, property, Join(path, property.Name));
        }

        AddIf(IsUnnamedEnum(value, contract.Type), path, "This is not one of the allowed values.");
        var isSoundSoFar = Issues.Count == before && !IsUnbound(path);
        if (isSoundSoFar && contract.Kind == JsonTypeInfoKind.Object)
        {
            CheckWhole(value, contract, path);
        }
    }

    public void Apply(IEnumerable<ValidationAttribute> rules, object? value, object owner, string name, string path) =>
        Apply(rules, value, new(owner, name, services, null), path);

    private static bool IsUnnamedEnum(object value, Type type) =>
        value is Enum && !type.IsDefined(typeof(FlagsAttribute), inherit: false) && !Enum.IsDefined(type, value);

    // Where a form's text could not be read, the object holds a stand-in that no rule should judge.
    private bool IsUnbound(string path) =>
        isForm
        && Issues.Exists(issue =>
            path.Length == 0 || $"{issue.Path}.".StartsWith($"{path}.", StringComparison.Ordinal)
        );

    private void CheckItems(object value, JsonTypeInfo contract, string path)
    {
        if (contract.Kind == JsonTypeInfoKind.Dictionary && value is IDictionary map)
        {
            foreach (DictionaryEntry pair in map)
            {
                Check(pair.Value, Join(path, $"{pair.Key}"));
            }
        }
        else if (contract.Kind == JsonTypeInfoKind.Enumerable && value is IEnumerable items)
        {
            var allowsNull = Nullable.GetUnderlyingType(contract.ElementType!) is not null;
            foreach (var (index, item) in items.Cast<object?>().Index())
            {
                AddIf(item is null && !allowsNull, $"{path}[{index}]", Missing);
                Check(item, $"{path}[{index}]");
            }
        }
    }

    private void CheckMember(object owner, JsonPropertyInfo property, string path)
    {
        var member = property.Get!(owner);
        if (!IsUnbound(path))
        {
            var context = new ValidationContext(owner, isForm ? property.Label() : property.Name, services, null)
            {
                MemberName = isForm ? property.DeclaredName() : null,
            };
            Apply(property.Attributes<ValidationAttribute>(), member, context, path);
        }

        Check(member, path);
    }

    private void CheckWhole(object value, JsonTypeInfo contract, string path)
    {
        Apply(contract.Type.GetCustomAttributes<ValidationAttribute>(), value, value, "input", path);
        var results = (value as IValidatableObject)?.Validate(new(value, "input", services, null)) ?? [];
        foreach (var result in results.OfType<ValidationResult>())
        {
            var members = isForm ? result.MemberNames : result.MemberNames.Take(1);
            foreach (var at in members.Select(member => Join(path, NameIn(contract, member))).DefaultIfEmpty(path))
            {
                Add(at, result.ErrorMessage);
            }
        }
    }

    private string NameIn(JsonTypeInfo contract, string member) =>
        contract.Properties.FirstOrDefault(property => property.DeclaredName() == member)?.Name
        ?? options.PropertyNamingPolicy?.ConvertName(member)
        ?? member;

    private void Apply(IEnumerable<ValidationAttribute> rules, object? value, ValidationContext context, string path)
    {
        foreach (var rule in rules)
        {
            if (rule.GetValidationResult(value, context) is { } failure)
            {
                Add(path, failure.ErrorMessage);
            }
        }
    }
}
