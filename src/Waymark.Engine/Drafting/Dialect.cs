using System.Text.RegularExpressions;
using Waymark.Patterns;

namespace Waymark.Drafting;

/// <summary>How an ecosystem's users write the use of an export.</summary>
/// <param name="Language">For highlighting, and the examples' extension.</param>
/// <param name="Files">The glob of the files in which they do.</param>
/// <param name="Comment">What starts a comment.</param>
/// <param name="Use">A small file that uses the export.</param>
internal sealed record Dialect(string Language, string Files, string Comment, Func<Export, string> Use)
{
    public string ExampleFile => $"example.{Language}";

    public static Dialect Of(Ecosystem ecosystem) =>
        ecosystem switch
        {
            Ecosystem.Nuget => new("cs", "*.{cs,razor,cshtml}", "//", InCSharp),
            Ecosystem.Pypi => new("py", "*.{py,pyi}", "#", InPython),
            _ => new("ts", "*.{ts,tsx,mts,cts,js,jsx,mjs,cjs,svelte,vue,astro}", "//", InScript),
        };

    /// <summary>The rule that finds an export's uses.</summary>
    public DetectRule RuleFor(Export export)
    {
        var rule = new DetectRule { Files = [Files] };
        return export switch
        {
            // A default export has no name for `code` to spell.
            { Name: "default" } when Language == "ts" => rule with
            {
                Regex = $$"""\bimport\s+[\w$]+\s*(?:,[^;'"]*|\s)from\s*['"]{{Regex.Escape(export.Module)}}['"]""",
            },
            { Kind: ExportKind.ExtensionMethod } => rule with
            {
                Code = $"$_.{export.LastName}($$$)",
                From = export.Module,
            },
            { Kind: ExportKind.Member } => rule with { Code = $"$_.{export.LastName}", From = export.Module },
            { Kind: ExportKind.Constructor } => rule with { Code = $"new {export.Owner}($$$)", From = export.Module },
            _ => rule with { Code = export.Name, From = export.Module },
        };
    }

    private static string InScript(Export export) =>
        export switch
        {
            { Name: "default" } => $"import value from '{export.Module}';",
            { Kind: ExportKind.Type } =>
                $"import type {{ {export.Name} }} from '{export.Module}';\n\ntype Used = {export.Name};",
            _ => $"import {{ {export.Name} }} from '{export.Module}';\n\nconst used = {export.Name};",
        };

    private static string InPython(Export export) =>
        $"from {export.Module} import {export.Name}\n\nused = {export.Name}";

    private static string InCSharp(Export export)
    {
        var use = export.Kind switch
        {
            ExportKind.ExtensionMethod => $"value.{export.LastName}()",
            ExportKind.Member => $"value.{export.LastName}",
            ExportKind.Constructor => $"new {export.Owner}()",
            ExportKind.StaticMember => export.Name,
            _ => $"typeof({export.Name})",
        };
        return $"using {export.Module};\n\nvar used = {use};";
    }
}
