using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using System.Reflection;
using System.Text.Json.Serialization.Metadata;
using System.Text.RegularExpressions;

namespace Waymark.Pages;

/// <summary>What an input's declaration says about one of its members.</summary>
internal static partial class InputMembers
{
    /// <summary>A property that only computes its value is no input, and may lead on for ever.</summary>
    public static bool IsInput(JsonPropertyInfo property) =>
        property.Get is not null && (property.Set is not null || property.AssociatedParameter is not null);

    /// <summary>A record's attributes sit on its constructor's parameters, unless they say "property:".</summary>
    public static IEnumerable<T> Attributes<T>(this JsonPropertyInfo property) =>
        new[] { property.AttributeProvider, property.AssociatedParameter?.AttributeProvider }
            .Distinct()
            .SelectMany(member => member?.GetCustomAttributes(inherit: true) ?? [])
            .OfType<T>();

    /// <summary>Its name in C#.</summary>
    public static string DeclaredName(this JsonPropertyInfo property) =>
        (property.AttributeProvider as MemberInfo)?.Name ?? property.Name;

    /// <summary>What a message calls it.</summary>
    public static string Label(this JsonPropertyInfo property) =>
        property.Attributes<DisplayAttribute>().FirstOrDefault()?.GetName()
        ?? property.Attributes<DisplayNameAttribute>().FirstOrDefault()?.DisplayName
        ?? property.DeclaredName();

    public static bool IsSecret(this JsonPropertyInfo property) =>
        IsNameOfSecret(property.Name)
        || IsNameOfSecret(property.DeclaredName())
        || property.Attributes<DataTypeAttribute>().Any(kind => kind.DataType == DataType.Password)
        || property.Attributes<PasswordPropertyTextAttribute>().Any();

    public static bool IsNameOfSecret(string name) =>
        LongSecretWords.IsMatch(name) || Words.Matches(name).Any(word => ShortSecretWords.IsMatch(word.Value));

    [GeneratedRegex("pass[-_]?(word|wd|phrase|code)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex LongSecretWords { get; }

    // These count only as whole words, since they are also in "passenger", "secretary" and "shipping".
    [GeneratedRegex("^(pass|pwd?|secret|pin|otp|cvc|cvv)$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex ShortSecretWords { get; }

    [GeneratedRegex("[A-Z]?[a-z]+|[A-Z]+(?![a-z])")]
    private static partial Regex Words { get; }
}
