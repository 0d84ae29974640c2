using CsCheck;
using Waymark.Tests.Support;
using Waymark.Text;

namespace Waymark.Tests.Text;

/// <summary>Whatever the quick reader accepts, YamlDotNet must read as the same values in the same places.</summary>
public class PlainYamlTests
{
    private static readonly Location Start = new("a.yaml", 3);

    private static readonly Gen<string> Values = Property.TextFrom(
        4,
        [
            .. """a b c 1 1.5 true ~ 日本 😀 ' ' '' " " \ \n \" \u0041 [ ] { } , : # - ? | |- > & * ! % @ . ... --- <<""".Split(),
            .. (string[])[" ", " ", ": ", ", ", " #", "\t", "\u00A0", "[a, b]", "{a: 1}", "'a'", "\"a\"", "http://a"],
        ]
    );

    [Fact]
    public void Random_lines_read_as_YamlDotNet_reads_them()
    {
        var indent = OneOf("", "", "", " ", "  ", "  ", "    ");
        var opening = OneOf(
            "",
            "a: ",
            "b: ",
            "c:",
            "d:\n  ",
            "e: |\n  ",
            "f: |-\n    ",
            "i: >\n  ",
            "j: >-\n  a\n  ",
            "- ",
            "- g: ",
            "'h': "
        );
        var lines = Gen.Select(indent, opening, Values, string.Concat).Array[1, 5];
        var read = 0;

        Property.Check(
            Gen.Select(lines, OneOf("", "\n", "\n\n"), (each, end) => string.Join('\n', each) + end),
            text => read += IsReadAlike(text) ? 1 : 0,
            count: 100_000
        );

        Assert.True(read > 1000);
    }

    [Fact]
    public void The_guides_files_read_alike_as_they_are_and_with_a_slip()
    {
        var texts = Directory
            .GetFiles(Repo.PathOf("sites"), "*.yaml", SearchOption.AllDirectories)
            .Order(StringComparer.Ordinal)
            .Select(File.ReadAllText)
            .ToArray();

        Assert.True(texts.Count(IsReadAlike) > texts.Length * 0.8);
        Property.Check(
            Gen.Select(OneOf(texts), Gen.Double.Unit, Gen.Int[0, 2], Gen.OneOf(Values, Gen.Const("\n"))),
            slip =>
            {
                var (text, share, dropped, added) = slip;
                var position = (int)(share * (text.Length - dropped));
                IsReadAlike(text.Remove(position, dropped).Insert(position, added));
            },
            count: 1500
        );
    }

    private static Gen<string> OneOf(params string[] texts) => Gen.Int[0, texts.Length - 1].Select(pick => texts[pick]);

    private static bool IsReadAlike(string text)
    {
        if (PlainYaml.Read(text, Start) is not { } quick)
        {
            return false;
        }

        Assert.Equal(Describe(YamlData.ParseAny(text, Start)), Describe(quick));
        return true;
    }

    private static string Describe(DataValue value) =>
        value switch
        {
            DataScalar scalar => $"{value.Location} {scalar.Kind} «{scalar.Text}»",
            DataList list => $"{value.Location} [{string.Join(", ", list.Items.Select(Describe))}]",
            _ => $"{value.Location} {{{string.Join(", ", ((DataMap)value).Fields.Select(Describe))}}}",
        };

    private static string Describe(DataField field) => $"{field.KeyLocation} «{field.Key}»: {Describe(field.Value)}";
}
