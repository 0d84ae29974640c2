using Microsoft.AspNetCore.Http;
using Waymark.Text;

namespace Waymark.Pages;

/// <summary>
/// A form as the tree that its names spell: <c>address.city</c>, <c>address[city]</c>, <c>lines[0].count</c> and
/// <c>tags[]</c>.
/// </summary>
internal sealed class PostedField
{
    // The rest of a longer name stays one step, which matches no member.
    private const int MostSteps = 16;

    public List<string> Texts { get; } = [];

    public List<IFormFile> Files { get; } = [];

    public OrderedDictionary<string, PostedField> Parts { get; } = [];

    /// <summary>Whether nothing was typed or chosen, here or in any part.</summary>
    public bool IsBlank =>
        Texts.TrueForAll(string.IsNullOrWhiteSpace) && Files.Count == 0 && Parts.Values.All(part => part.IsBlank);

    /// <summary>The numbered parts, in the order of their numbers. A gap, as a removed row leaves, is closed.</summary>
    public IEnumerable<PostedField> Rows =>
        Parts
            .Where(part => part.Key.All(char.IsAsciiDigit))
            .OrderBy(part => part.Key.Length)
            .ThenBy(part => part.Key, StringComparer.Ordinal)
            .Select(part => part.Value);

    public static PostedField Of(IFormCollection form)
    {
        var root = new PostedField();
        foreach (var (name, texts) in form)
        {
            root.At(name).Texts.AddRange(texts.OfType<string>());
        }

        foreach (var file in form.Files)
        {
            root.At(file.Name).Files.Add(file);
        }

        return root;
    }

    /// <summary>A part, whatever its case and separators; null if it was not posted.</summary>
    public PostedField? Find(string name)
    {
        var folded = FieldReader.Fold(name);
        return Parts.GetValueOrDefault(name)
            ?? Parts.FirstOrDefault(part => FieldReader.Fold(part.Key) == folded).Value;
    }

    private PostedField At(string name)
    {
        var field = this;
        foreach (var step in name.Split(['.', '[', ']'], MostSteps, StringSplitOptions.RemoveEmptyEntries))
        {
            field.Parts.TryAdd(step, new());
            field = field.Parts[step];
        }

        return field;
    }
}
