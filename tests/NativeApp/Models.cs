using System.ComponentModel.DataAnnotations;
using System.Diagnostics.CodeAnalysis;
using System.Text.Json.Serialization;

namespace NativeApp;

internal enum Size
{
    Small,
    Large,
}

internal sealed record Shop(string Name, int Rings);

internal sealed record Receipt(string Text);

internal sealed record Line([Range(1, 9)] int Count);

internal sealed record Order(
    [EmailAddress] string Email,
    DateOnly Day,
    Size[] Sizes,
    List<Line> Lines,
    IFormFile? Cover,
    IReadOnlyList<IFormFile> Scans
);

internal sealed class Member
{
    [Display(Name = "Your name")]
    public required string Name { get; init; }

    [DataType(DataType.Password)]
    public string Key { get; set; } = "";

    [Compare(nameof(Key))]
    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "The JSON contract keeps Key.")]
    public string Again { get; set; } = "";
}

internal sealed class Till
{
    private int _rings;

    public int Ring() => ++_rings;

    public int Jam() => throw new InvalidOperationException($"Jammed after {_rings} rings.");
}

[JsonSerializable(typeof(Shop))]
[JsonSerializable(typeof(Receipt))]
[JsonSerializable(typeof(Order))]
[JsonSerializable(typeof(Member))]
internal sealed partial class AppJson : JsonSerializerContext;
