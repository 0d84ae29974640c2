using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.RegularExpressions;
using Waymark.Audit.Editing;
using Waymark.Audit.Lexing;
using Waymark.Audit.Syntax;

namespace Waymark.Audit.Matching;

/// <summary>Fills in the <c>fix</c> of a <c>text</c> or <c>regex</c> rule for one match.</summary>
internal static partial class TextFix
{
    private static readonly SearchValues<char> NameEnds = SearchValues.Create(" \t\n=/>}");
    private static readonly ConditionalWeakTable<string, List<Part>> Parts = [];

    [GeneratedRegex(@"\$(?:\$|(?<group>[0-9]+)|\{(?<group>\w+)\})")]
    private static partial Regex Reference { get; }

    public static Proposal For(CompiledRule rule, ref LexedFile file, Stretch match, ExportUse? export)
    {
        if (rule.Source.Alias is { } alias)
        {
            return SubpathImports.For(
                alias,
                file.Text,
                match,
                file.Surroundings?.PackageOf(file.Path),
                file.Surroundings is null
            );
        }

        if (rule.Source.Fix is not { } fix || rule.IsAdopted)
        {
            return default;
        }

        var imports =
            export is null && rule.Source.Imports.Count == 0 ? null : ImportsOf(rule, ref file, match, export);
        if (imports?.NotFixed is { } cannotImport)
        {
            return new(cannotImport);
        }

        var rewrite = Fill(
            imports is null ? fix : WithLocalNames(fix, imports, file.Parse(), match),
            rule,
            file,
            match
        );
        if (rewrite is null || file.Text[match.Start..match.End].SequenceEqual(rewrite))
        {
            return default;
        }

        return WhyNot(rule, file, match, rewrite) is { } reason
            ? new(reason)
            : new(new Edit([new(match, [new(rewrite)])]) { Imports = imports });
    }

    private static ImportPlan ImportsOf(CompiledRule rule, ref LexedFile file, Stretch match, ExportUse? export)
    {
        var parsed = file.Parse();
        var plan = new ImportPlan(rule.Source, parsed, parsed.Tree.TokenAt(match.Start), export);
        if (export is { } use && parsed.Tree[use.First].Has(TokenRoles.Shorthand))
        {
            plan.NotFixed ??= Reasons.OnlyAName;
        }

        return plan;
    }

    // Groups hold the file's own text, so only the fix's own words are renamed and requoted.
    private static string WithLocalNames(string fix, ImportPlan imports, ParsedFile file, Stretch match)
    {
        foreach (var (name, local) in imports.Locals)
        {
            fix = Regex.Replace(
                fix,
                $@"(?<![\w$.'""]|\$\{{){Regex.Escape(name)}(?![\w$])",
                local.Replace("$", "$$$$", StringComparison.Ordinal)
            );
        }

        var quote = FileStyle.QuoteAt(file.Tree, file.Tree.TokenAt(match.Start));
        return quote == '"' && !fix.Contains('"', StringComparison.Ordinal) ? fix.Replace('\'', '"') : fix;
    }

    private static string? Fill(string fix, CompiledRule rule, in LexedFile file, Stretch match)
    {
        if (!fix.Contains('$', StringComparison.Ordinal))
        {
            return fix;
        }

        var groups = rule.Regex?.GroupsOf(file.SeenBy(rule), match);
        if (rule.Regex is not null && groups is null)
        {
            return null;
        }

        var rewrite = new StringBuilder();
        foreach (var (text, group) in Parts.GetValue(fix, Split))
        {
            // The regex saw comments as spaces, so a group's text comes from the file itself.
            Stretch? taken = group switch
            {
                "0" => match,
                not null when groups?.Has(group) == true => groups[group] ?? default,
                _ => null,
            };
            rewrite.Append(taken is { } stretch ? file.Text[stretch.Start..stretch.End] : text);
        }

        return rewrite.ToString();
    }

    private static List<Part> Split(string fix)
    {
        var parts = new List<Part>();
        var end = 0;
        foreach (Match reference in Reference.Matches(fix))
        {
            parts.Add(new(fix[end..reference.Index], Group: null));
            var group = reference.Groups["group"];
            parts.Add(group.Success ? new(reference.Value, group.Value) : new("$", Group: null));
            end = reference.Index + reference.Length;
        }

        parts.Add(new(fix[end..], Group: null));
        return parts;
    }

    private static string? WhyNot(CompiledRule rule, in LexedFile file, Stretch match, string rewrite)
    {
        if (rewrite.Length > match.Length + AuditLimits.FixGrowth)
        {
            return Reasons.TooLong;
        }

        if (!rule.SeesComments && LosesComment(file, match, rewrite))
        {
            return Reasons.LosesComment;
        }

        return rule.Source.Attribute && RepeatsAttribute(file, match, rewrite) ? Reasons.RepeatsAttribute : null;
    }

    private static bool LosesComment(in LexedFile file, Stretch match, string rewrite)
    {
        foreach (var comment in file.Map.CommentsIn(match))
        {
            var text = file.Text[Math.Max(comment.Start, match.Start)..comment.End];
            if (comment.End > match.End || !rewrite.AsSpan().Contains(text, StringComparison.Ordinal))
            {
                return true;
            }
        }

        return false;
    }

    // The tag has the new attribute already, or has the old one twice.
    private static bool RepeatsAttribute(in LexedFile file, Stretch match, string rewrite)
    {
        var newName = NameAt(rewrite, 0);
        var oldName = NameAt(file.Text, match.Start);
        if (newName.IsEmpty || newName.SequenceEqual(oldName) || file.Map.TagAround(match.Start) is not { } tag)
        {
            return false;
        }

        for (var start = tag.Start; start < tag.End; start = file.Map.RunEnd(start, tag.End))
        {
            var isShorthand = file.Text[start] == '{' && char.IsWhiteSpace(file.Text[start - 1]);
            if (start != match.Start && (isShorthand || file.Map[start] == Mark.AttributeStart))
            {
                var name = NameAt(file.Text, isShorthand ? start + 1 : start);
                if (name.SequenceEqual(newName) || name.SequenceEqual(oldName))
                {
                    return true;
                }
            }
        }

        return false;
    }

    private static ReadOnlySpan<char> NameAt(ReadOnlySpan<char> text, int start) =>
        text[start..].IndexOfAny(NameEnds) is >= 0 and var length ? text.Slice(start, length) : text[start..];

    /// <summary>A piece of a fix: plain text, or a reference that stands for a group if the regex has it.</summary>
    private sealed record Part(string Text, string? Group);
}
