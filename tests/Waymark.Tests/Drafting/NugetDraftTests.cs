using System.IO.Compression;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Waymark.Drafting;

namespace Waymark.Tests.Drafting;

public sealed class NugetDraftTests
{
    private const string Older = """
        namespace Kettle;
        /// <summary>Holds <see cref="Pot"/>s.</summary>
        public class Gone<T> { public static void Member() { } }
        public class Cup { public int Size { get; set; } }
        public class Pot { public void Fill() { } public void Drain() { } public static Pot Default; }
        public static class Extensions { public static void AddKettle(this string text) { } }
        public static class Lids { public static void UseLid(this string a) { } public static void Lift(this int a) { } }
        internal class Hidden { }
        """;

    private const string Newer = """
        using System;
        namespace Kettle.Ware { public class Cup { public int Size { get; set; } } }
        namespace Kettle
        {
            public class Vessel<T> { public void Fill() { } }
            public class Pot : Vessel<int>
            {
                [Obsolete] public static void Boil(int degrees) { }
                public static void Boil() { }
            }
            public static class Extensions
            {
                [Obsolete(DiagnosticId = "K1")] public static void AddKettle(this string text) { }
                public static void UseLid(this string text) { }
            }
            [Obsolete("Use Pot instead.")] public class Urn { [Obsolete] public static int Size; }
            public ref struct Steam { }
        }
        """;

    [Fact]
    public void Types_and_static_members_get_patterns_and_other_members_are_listed()
    {
        using var folder = new TempFolder();
        Pack(folder, "old", "1.0.0", Older);
        Pack(folder, "new", "2.0.0.0", Newer);

        var draft = folder.Draft("old.nupkg", "new.nupkg");

        Assert.Equal(
            [
                "Removed Kettle Cup -> Kettle.Ware",
                "Deprecated Kettle Extensions.AddKettle",
                "Removed Kettle Gone",
                "Removed Kettle Lids",
                "Removed Kettle Lids.Lift",
                "Removed Kettle Pot.Default",
                "Deprecated Kettle Urn",
            ],
            draft.Changes()
        );
        Assert.Equal(["Kettle: Pot.Drain"], draft.Questions[Question.RemovedMember]);
        Assert.Equal(["Kettle: Pot.Boil"], draft.Questions[Question.Overloads]);
        Assert.Contains("using Kettle.Ware;", folder.Pattern("kettle-cup").Examples.Match.Single().Fixed);
        Assert.EndsWith("Use Pot instead.", folder.Pattern("kettle-urn").Summary.Default);
        Assert.EndsWith("Holds `Kettle.Pot`s.", folder.Pattern("kettle-gone").Notes.Default);
    }

    [Fact]
    public void A_member_gets_a_pattern_if_its_name_is_its_own_and_so_does_a_constructor()
    {
        using var folder = new TempFolder();
        Pack(
            folder,
            "old",
            "1.0.0",
            """
            namespace Kettle;
            public interface IPot { void PourFirstTeacup(); }
            public class Pot : IPot
            {
                public void PourFirstTeacup() { }
                public bool IsNullOrWhiteSpace(string text) => string.IsNullOrWhiteSpace(text);
                public int KeepWarmMinutes, MaxWaterLevel, FillKettleAsync;
                public override int GetHashCode() => 0;
            }
            public struct Lid { public Lid(int size) { } }
            """
        );
        Pack(
            folder,
            "new",
            "2.0.0",
            """
            using System;
            namespace Kettle;
            public interface IPot { }
            public class Pot : IPot
            {
                private Pot() { }
                [Obsolete] public int KeepWarmMinutes { get; set; }
                [Obsolete] public void SetBrewTime(int minutes) { }
                public void SetBrewTime(TimeSpan time) { }
            }
            public struct Lid { public int MaxWaterLevel; }
            """
        );

        var draft = folder.Draft("old.nupkg", "new.nupkg");

        Assert.Equal(
            ["Removed Kettle IPot.PourFirstTeacup", "Deprecated Kettle Pot.KeepWarmMinutes", "Removed Kettle Pot.new"],
            draft.Changes()
        );
        Assert.Equal(
            ["Kettle: Pot.FillKettleAsync", "Kettle: Pot.IsNullOrWhiteSpace", "Kettle: Pot.MaxWaterLevel"],
            draft.Questions[Question.RemovedMember]
        );
        Assert.Equal(["Kettle: Pot.SetBrewTime"], draft.Questions[Question.Overloads]);
    }

    private static void Pack(TempFolder folder, string name, string version, string source)
    {
        using var assembly = new MemoryStream();
        using var documentation = new MemoryStream();
        var result = CSharpCompilation
            .Create(
                "Kettle",
                [CSharpSyntaxTree.ParseText(source)],
                [MetadataReference.CreateFromFile(typeof(object).Assembly.Location)],
                new(OutputKind.DynamicallyLinkedLibrary)
            )
            .Emit(assembly, xmlDocumentationStream: documentation);
        Assert.True(result.Success, string.Join('\n', result.Diagnostics));
        folder.Add($"{name}/lib/net8.0/Kettle.dll", assembly.ToArray());
        folder.Add($"{name}/lib/net8.0/Kettle.xml", documentation.ToArray());
        folder[$"{name}/lib/net472/Kettle.dll"] = "An older framework's is not read.";
        folder[$"{name}/Kettle.nuspec"] =
            $"<package><metadata><id>Kettle</id><version>{version}</version></metadata></package>";
        ZipFile.CreateFromDirectory(folder.PathOf(name), folder.PathOf($"{name}.nupkg"));
    }
}
