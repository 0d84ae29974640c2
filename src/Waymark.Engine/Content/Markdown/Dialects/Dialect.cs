using Waymark.Text;

namespace Waymark.Content.Markdown;

/// <summary>The families of syntax that <c>allow_syntax</c> can leave to a site's own scripts.</summary>
[Flags]
internal enum SyntaxFamily
{
    None = 0,
    Shortcodes = 1 << 0,
    Liquid = 1 << 1,
    Mdx = 1 << 2,
    Components = 1 << 3,
    Attributes = 1 << 4,
    Containers = 1 << 5,
    Includes = 1 << 6,
    Toc = 1 << 7,
    Definitions = 1 << 8,
    Marks = 1 << 9,
    Emoji = 1 << 10,
    Math = 1 << 11,
    Diagrams = 1 << 12,
    References = 1 << 13,
}

/// <summary>Which kind of Markdown a file is written in.</summary>
internal enum Flavour
{
    Markdown,
    Mdx,
    Svx,
}

/// <summary>How one body is read.</summary>
/// <param name="Flavour">Goes by the file's extension.</param>
/// <param name="LeftAlone">What is neither rendered nor named.</param>
internal sealed record Dialect(Flavour Flavour, SyntaxFamily LeftAlone)
{
    public static Dialect Plain { get; } = new(Flavour.Markdown, SyntaxFamily.None);

    /// <summary>What was taken out of the body, or turned into a component, as it was read.</summary>
    public IReadOnlyList<ForeignUse> Translated { get; init; } = [];

    /// <summary>Whether tags nest as in JSX, so that indentation means nothing outside a list.</summary>
    public bool HasJsx => Flavour != Flavour.Markdown;

    public static Dialect Of(string path, IReadOnlyList<DataScalar> allowed)
    {
        var leftAlone = allowed.Aggregate(SyntaxFamily.None, (all, name) => all | FamilyNamed(name.Text));
        return Of(path, leftAlone);
    }

    public static Dialect Of(string path, SyntaxFamily leftAlone)
    {
        var flavour = FlavourOf(path);
        return flavour == Flavour.Markdown && leftAlone == SyntaxFamily.None ? Plain : new(flavour, leftAlone);
    }

    public static Flavour FlavourOf(string path)
    {
        if (path.EndsWith(".mdx", StringComparison.OrdinalIgnoreCase))
        {
            return Flavour.Mdx;
        }

        return path.EndsWith(".svx", StringComparison.OrdinalIgnoreCase) ? Flavour.Svx : Flavour.Markdown;
    }

    public static SyntaxFamily FamilyNamed(string name) =>
        Enum.GetValues<SyntaxFamily>()
            .FirstOrDefault(family => name.Equals(family.ToString(), StringComparison.OrdinalIgnoreCase));

    public bool Reads(SyntaxFamily family) => (LeftAlone & family) == 0;
}
