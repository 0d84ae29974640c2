using System.Text.RegularExpressions;
using System.Xml.Linq;
using Waymark.Content.Markdown;
using static Waymark.Tests.Content.Bodies;

namespace Waymark.Tests.Content;

public class FormulaTests
{
    [Theory]
    [InlineData("$x_1^2$", "msubsup(x 1 2)")]
    [InlineData(@"$\frac12 - 3.14$", "mfrac(1 2) − 3.14")]
    [InlineData(@"$\sqrt[3]{a<b}$", "mroot(a < b 3)")]
    [InlineData(@"$\sum_i f'$", "msub(∑ i) msup(f ′)")]
    [InlineData(@"$$\sum_i \int_0$$", "munder(∑ i) msub(∫ 0)")]
    [InlineData(@"\(\mathbb{RA} \mathbf 1 \mathrm{ab}\) and \(n\)", "ℝ 𝔸 𝟏 ab|n")]
    [InlineData("$`\\text{if } a`$", "if\u00A0 a")]
    [InlineData("> $$\n> a*b \\\\\n> - c\n> $$", "mtable(mtr(mtd(a ∗ b)) mtr(mtd(− c)))")]
    [InlineData("\\[\n\\left\\{ \\binom nk \\right.\n\\]", "{ ( mfrac(n k) )")]
    [InlineData("\\begin{pmatrix}\na & b\n\\end{pmatrix}", "( mtable(mtr(mtd(a) mtd(b))) )")]
    [InlineData("```math\n\\newcommand{\\sq}[1]{#1^2}\n```\n\n$\\sq y$", "|msup(y 2)")]
    [InlineData("値は$2x$と$[0, 1]$です", "2 x|[ 0 , 1 ]")]
    public void TeX_becomes_MathML(string markdown, string shape)
    {
        var formulas = Regex.Matches(Page(markdown), "<math.*?</math>", RegexOptions.Singleline);

        Assert.Equal(shape, string.Join('|', formulas.Select(formula => ShapeOf(XElement.Parse(formula.Value)))));
    }

    [Theory]
    [InlineData("A sack is $4 and a pallet is $90, or $5-$9, US$3/CA$4, 5$ or 6$.")]
    [InlineData("From $5 to 10$, $5–10$ each or $5と10$. It costs $5 (x_1 = cheap), and $ 6 there.")]
    [InlineData("Rated $$ or $$$. Use $$props and $$restProps, $HOME/$USER, $A_B:$C, $Id$, and $lib or clicks$.")]
    [InlineData(@"Escaped: \$x$, \[1\], \[\{ a \}\] and file\(s\).")]
    [InlineData("| a | b |\n|--|--|\n| $5 | 6$ |")]
    public void Prices_and_names_are_left_alone(string markdown)
    {
        Assert.DoesNotContain("<math", Page(markdown));
        Assert.Equal(markdown.Count('$'), Page(markdown).Count('$'));
    }

    [Theory]
    [InlineData(@"\frobnicate{a}", @"\frobnicate is not")]
    [InlineData(@"\frac{a", "ends too soon")]
    [InlineData(@"\def\a{\a\a}\a", "expanding")]
    [InlineData(@"\color{""><b>}a", "not a colour")]
    public void A_formula_that_cannot_be_read_is_shown_as_written_and_named(string tex, string cause)
    {
        var markdown = $"Text\n\n$$\n{tex}\n$$";
        var fault = Assert.Single(Faults(markdown));

        Assert.Equal(3, fault.Location.Line);
        Assert.Contains(cause, fault.Cause);
        Assert.Equal(tex, Texts(Plain.Render(EntryOf(markdown), new FakeHost(), new()).Html, "code"));
    }

    [Fact]
    public void Any_TeX_gives_well_formed_MathML_or_a_reason()
    {
        var pieces =
            @"a 1 { } ^ _ ' & \\ < "" \frac \sqrt [ ] \left( \right. \text $ \over \bf \not \hat \sum \limits \def \a #1 \ \begin{cases} \end{cases}";
        Property.Check(Property.TextFrom(8, [.. pieces.Split(' ').Select(piece => piece + " ")]), tex =>
        {
            string mathML = null;
            if (Record.Exception(() => mathML = Formula.ToMathML(tex, isDisplay: true, [])) is { } fault)
            {
                Assert.IsType<FormatException>(fault);
                return;
            }

            var pairs = XElement
                .Parse(mathML)
                .Descendants()
                .Where(node => node.Name.LocalName is "mfrac" or "msub" or "msup" or "mover" or "mroot" or "semantics");
            Assert.All(pairs, pair => Assert.Equal(2, pair.Elements().Count()));
        });
    }

    [Theory]
    [InlineData("flowchart LR\n  %% SECRET\n  A[Peelings] -->|rot| B{Heap}\n  style A fill:#f9f", "Peelings")]
    [InlineData("sequenceDiagram\n  Ann->>Bo: <script>hello", "hello")]
    [InlineData("classDiagram\n  Pot <|-- Urn\n  Pot : +int litres", "litres")]
    [InlineData("stateDiagram-v2\n  [*] --> Seed\n  Seed --> Plant", "Plant")]
    [InlineData("pie\n  \"Kale\": 1\n  \"Leek\": 2", "Leek")]
    public void A_diagram_is_SVG_with_no_styles_and_ids_of_its_own(string source, string word)
    {
        var html = Page($"```mermaid\n{source}\n```\n\n```mermaid\n{source}\n```");
        var page = Dom(html);
        var ids = page.QuerySelectorAll("[id]").Select(element => element.Id).ToList();

        Assert.Equal(2, page.QuerySelectorAll($".diagram > svg[role=img][aria-label*={word}]").Length);
        Assert.Empty(page.QuerySelectorAll("style, [style], script"));
        Assert.Distinct(ids);
        Assert.All(Regex.Matches(html, @"url\(#(.*?)\)"), link => Assert.Contains(link.Groups[1].Value, ids));
        Assert.DoesNotMatch("SECRET|var\\(--(?!diagram)", html);
    }

    [Theory]
    [InlineData("nonsense")]
    [InlineData("flowchart LR\n  A[Peelings] -> B[Heap]")]
    public void A_diagram_that_cannot_be_drawn_whole_is_named(string source) =>
        Assert.Contains("diagram's source is shown", Assert.Single(Faults($"```mermaid\n{source}\n```")).Cause);

    private static string ShapeOf(XElement element)
    {
        var parts = string.Join(' ', element.Elements().Select(ShapeOf).Where(part => part.Length > 0));
        return element.Name.LocalName switch
        {
            "annotation" or "mspace" => "",
            "math" or "semantics" or "mrow" => parts,
            "mi" or "mn" or "mo" or "mtext" => element.Value,
            var name => $"{name}({parts})",
        };
    }
}
