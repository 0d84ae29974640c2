using System.Text.RegularExpressions;
using Markdig;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Waymark.Tests;

public sealed class DocsTests
{
    // What a new web project has, and what the examples say is the reader's own.
    private const string Surroundings = """
        global using System;
        global using System.Collections.Generic;
        global using System.Linq;
        global using System.Net.Http;
        global using System.Net.Http.Json;
        global using System.Threading;
        global using System.Threading.Tasks;
        global using Microsoft.AspNetCore.Builder;
        global using Microsoft.AspNetCore.Http;
        global using Microsoft.Extensions.DependencyInjection;
        global using Microsoft.Extensions.Logging;
        global using Reader;
        global using Waymark;
        global using static Reader.Given;

        namespace Reader;

        public static class Given
        {
            public static WebApplicationBuilder builder => throw null!;
            public static WebApplication app => throw null!;
            public static WaymarkOptions waymark => throw null!;
        }

        public class Program;

        public record Item(string Id, string Name, decimal Price);

        public interface Shop
        {
            Task OpenAsync(CancellationToken cancellation);
            Task<string> CurrencyAsync(CancellationToken cancellation);
            Task<Item?> FindAsync(string id, CancellationToken cancellation);
            Task<Item[]> AllAsync(CancellationToken cancellation);
            Task<string[]> ReviewsAsync(string id, CancellationToken cancellation);
            Task SendAsync(string text, IFormFile? picture, CancellationToken cancellation);
        }

        public record Notice(string Slug, string Title, DateTimeOffset Posted, string Text, string Room);

        public interface NoticeStore
        {
            Task<Notice[]> ListAsync(CancellationToken cancellation);
        }
        """;

    private static readonly string[] Pages =
    [
        Repo.PathOf("README.md"),
        .. Directory.GetFiles(Repo.PathOf("docs"), "*.md"),
    ];

    [Fact]
    public void The_CSharp_examples_compile()
    {
        MetadataReference[] references =
        [
            .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES"))
                .Split(Path.PathSeparator)
                .Where(path => Path.GetFileName(path) is not ("Journal.dll" or "waymark.dll")) // Each has a Program.
                .Select(path => MetadataReference.CreateFromFile(path)),
        ];
        var examples = Pages
            .SelectMany(page =>
                Read(page)
                    .Descendants<FencedCodeBlock>()
                    .Where(block => block.Info == "csharp")
                    .Select(block =>
                        CSharpSyntaxTree.ParseText(new string('\n', block.Line + 1) + block.Lines, path: page)
                    )
            )
            .ToList();

        Assert.NotEmpty(examples);
        Assert.All(examples, example =>
        {
            var kind = example.GetCompilationUnitRoot().Members.Any(member => member is GlobalStatementSyntax)
                ? OutputKind.ConsoleApplication
                : OutputKind.DynamicallyLinkedLibrary;
            var compilation = CSharpCompilation.Create(
                "Example",
                [example, CSharpSyntaxTree.ParseText(Surroundings)],
                references,
                new(kind, nullableContextOptions: NullableContextOptions.Enable)
            );
            Assert.Equal(
                "",
                string.Join(
                    '\n',
                    compilation
                        .GetDiagnostics()
                        .Where(fault => fault.Severity >= DiagnosticSeverity.Warning && fault.Id != "CS1701")
                )
            );
        });
    }

    [Fact]
    public void Links_between_pages_lead_somewhere() =>
        Assert.Equal(
            "",
            string.Join(
                '\n',
                Pages.SelectMany(page =>
                    Read(page)
                        .Descendants<LinkInline>()
                        .Where(link => !link.Url.Contains(':') && !Exists(page, link.Url.Split('#')))
                        .Select(link => $"{Path.GetFileName(page)}: {link.Url}")
                )
            )
        );

    [Fact]
    public void The_README_lists_every_page() =>
        Assert.All(Pages.Skip(1), page =>
            Assert.Contains($"(docs/{Path.GetFileName(page)})", File.ReadAllText(Pages[0]))
        );

    [Fact]
    public async Task The_READMEs_excerpts_are_what_its_commands_print()
    {
        var transcript = Read(Pages[0]).Descendants<FencedCodeBlock>().First(block => block.Info == "console");
        var sessions = Regex.Split(transcript.Lines.ToString(), @"(?m)^\$ waymark ").Skip(1).ToList();

        Assert.Equal(3, sessions.Count);
        foreach (var lines in sessions.Select(session => session.Split('\n', StringSplitOptions.RemoveEmptyEntries)))
        {
            using var shop = new TempFolder();
            foreach (var file in new[] { "package.json", "src/routes/+page.svelte" })
            {
                shop[file] = File.ReadAllText(Repo.PathOf($"samples/shop/{file}"));
            }

            var run = await Run.Program(Run.WaymarkCommand, lines[0].Split(' '), shop.Root);
            Assert.Equal(lines[1..], run.Output.Split('\n').Intersect(lines[1..]));
        }
    }

    private static MarkdownDocument Read(string page) => Markdown.Parse(File.ReadAllText(page));

    private static bool Exists(string from, string[] link)
    {
        var target = link[0].Length == 0 ? from : Path.Join(Path.GetDirectoryName(from), link[0]);
        return Path.Exists(target)
            && (
                link.Length == 1
                || File.ReadLines(target).Any(line => line.StartsWith('#') && AnchorOf(line) == link[1])
            );
    }

    private static string AnchorOf(string heading) =>
        Regex.Replace(heading.TrimStart('#', ' ').ToLowerInvariant(), @"[^\w -]", "").Replace(' ', '-');
}
