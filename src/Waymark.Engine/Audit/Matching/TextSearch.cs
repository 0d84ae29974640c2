using Waymark.Audit.Editing;
using Waymark.Audit.Lexing;
using Waymark.Audit.Syntax;
using Waymark.Patterns;

namespace Waymark.Audit.Matching;

/// <summary>Runs one <c>text</c> or <c>regex</c> rule over one file.</summary>
internal static class TextSearch
{
    /// <summary>No match starts outside <paramref name="starts"/>. A sign of the modern form is found once.</summary>
    public static void Run(CompiledRule rule, Stretch starts, ref LexedFile file, List<Hit> hits)
    {
        if (rule is { Source.Script: { } script, HasAtGroup: false })
        {
            var inside = script == ScriptKind.Instance ? file.Map.InstanceScript : file.Map.ModuleScript;
            starts = new(Math.Max(starts.Start, inside.Start), Math.Min(starts.End, inside.End));
        }

        var from = starts.Start;
        while (
            from < starts.End && !file.IsKnownNotToQualify(rule) && Next(rule, ref file, from, starts.End) is { } match
        )
        {
            var position = PositionOf(rule, file, match);
            from = Math.Max(match.End, match.Start + 1);
            if (!rule.CountsAt(file.Map, position))
            {
                from = AfterMisplaced(rule, file.Map, match);
            }
            else if (RuleConditions.ComesAfterWrongText(rule, file.SeenBy(rule), position))
            {
                from = Math.Max(position, match.Start) + 1;
            }
            else if (
                RuleConditions.OthersHold(rule, ref file, position, match)
                && HitAt(rule, ref file, position, match) is { } hit
            )
            {
                hits.Add(hit);
                from = rule.IsAdopted ? starts.End : from;
            }
        }
    }

    private static Hit? HitAt(CompiledRule rule, ref LexedFile file, int position, Stretch match)
    {
        var hit = new Hit(rule, position, match);
        if (rule.Source.From is not { } module)
        {
            return hit.With(TextFix.For(rule, ref file, match, export: null));
        }

        var parsed = file.Parse();
        var token = parsed.Tree.TokenAt(position);
        var name = file.Text[position..file.Text.WordEnd(position)].ToString();
        var isName = parsed.Tree[token].Start == position && name.Length > 0;
        return isName && new Exports(module, [name]).At(parsed, token) is { } export
            ? hit.With(TextFix.For(rule, ref file, match, export)).Using(export, parsed.Tree)
            : null;
    }

    private static Stretch? Next(CompiledRule rule, ref LexedFile file, int from, int end)
    {
        var text = file.SeenBy(rule);
        if (rule.Literal is { } literal)
        {
            file.CheckTime();
            return NextLiteral(rule, text, literal, from, end);
        }

        if (rule.Regex!.Prefixes is null && rule.StartMark is null)
        {
            file.CheckTime();
            return rule.Regex.Next(text, from);
        }

        for (; (from = NextPlace(rule, file, from, end)) < end; from++)
        {
            if (rule.HasAtGroup || rule.CountsAt(file.Map, from))
            {
                file.CheckTime();
                if (rule.Regex.MatchAt(text, from) is { } match)
                {
                    return match;
                }
            }
        }

        return null;
    }

    // Where the lexer has marked the only places that count, those are fewer than the places of a short prefix.
    private static int NextPlace(CompiledRule rule, in LexedFile file, int from, int end) =>
        rule.StartMark is { } mark && rule.Regex!.Prefixes is not { IsLong: true }
            ? file.Map.Next(mark, from, end)
            : rule.Regex!.Prefixes!.Next(file.SeenBy(rule), from, end);

    private static Stretch? NextLiteral(CompiledRule rule, ReadOnlySpan<char> text, string literal, int from, int end)
    {
        var part = text[..Math.Min(text.Length, end + literal.Length - 1)];
        for (; (from = part.Next(from, literal)) < part.Length; from++)
        {
            if (rule.Source.IsSignature || IsWholeWord(text, from, from + literal.Length))
            {
                return new(from, from + literal.Length);
            }
        }

        return null;
    }

    private static bool IsWholeWord(ReadOnlySpan<char> text, int start, int end) =>
        !(Scanning.IsWordCharacter(text[start]) && Scanning.IsWordCharacter(text.At(start - 1)))
        && !(Scanning.IsWordCharacter(text[end - 1]) && Scanning.IsWordCharacter(text.At(end)));

    private static int PositionOf(CompiledRule rule, in LexedFile file, Stretch match)
    {
        // A signature such as " on:" starts with a space only to keep grep out of longer words.
        if (rule.Source.IsSignature)
        {
            return Math.Min(file.Text.SkipSpace(match.Start), match.End - 1);
        }

        if (!rule.HasAtGroup)
        {
            return match.Start;
        }

        return rule.Regex!.GroupsOf(file.SeenBy(rule), match)?["at"]?.Start ?? match.Start;
    }

    // A match that starts in a string, say, must not swallow a true one that starts inside it.
    private static int AfterMisplaced(CompiledRule rule, RegionMap map, Stretch match)
    {
        var next = match.Start + 1;
        while (next < match.End && (rule.HasAtGroup ? map[next] == map[match.Start] : !rule.CountsAt(map, next)))
        {
            next++;
        }

        return next;
    }
}
