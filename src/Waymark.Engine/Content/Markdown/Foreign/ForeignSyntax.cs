using System.Text.RegularExpressions;
using Waymark.Text;

namespace Waymark.Content.Markdown;

/// <summary>Where a kind of syntax means something. Elsewhere it is an example, or somebody else's business.</summary>
internal enum SyntaxPlace
{
    /// <summary>Anywhere but in code, comments, scripts and styles.</summary>
    Text,

    /// <summary>As <see cref="Text"/>, but not in a block of raw HTML, which keeps it whole.</summary>
    Markdown,

    /// <summary>As <see cref="Text"/>, and in a raw <c>pre</c> or <c>code</c>, where tags are still tags.</summary>
    Tag,

    /// <summary>The opening line of a code block.</summary>
    Fence,
}

/// <summary>One kind of another generator's syntax that Waymark does not render, or not everywhere.</summary>
/// <param name="Family">Its name in <c>allow_syntax</c>.</param>
/// <param name="What">What a message calls it.</param>
/// <param name="Signs">Each use starts with one of these. One that starts with a letter slows every search.</param>
/// <param name="Shape">Matches a use at its sign. A group called <c>name</c> is a component's. Null if
/// a parser names it.</param>
/// <param name="Remedy">What to write in its place.</param>
/// <param name="Place">Where it counts.</param>
internal sealed record ForeignSyntax(
    SyntaxFamily Family,
    string What,
    string[] Signs,
    Regex? Shape,
    string Remedy,
    SyntaxPlace Place = SyntaxPlace.Text
)
{
    /// <summary>What becomes of it, to follow "which".</summary>
    public string Fate { get; init; } = "is not rendered";
}

/// <summary>One use of foreign syntax: its place, its first characters, and the component that it names.</summary>
internal sealed record ForeignUse(ForeignSyntax Syntax, Location At, string Sample, string? Component);
