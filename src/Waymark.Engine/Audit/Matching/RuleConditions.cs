using Waymark.Audit.Lexing;

namespace Waymark.Audit.Matching;

/// <summary>The keys that narrow any kind of rule by the text around a match, and by the rest of its file.</summary>
internal static class RuleConditions
{
    public static bool Hold(CompiledRule rule, ref LexedFile file, int position, Stretch match) =>
        rule.CountsAt(file.Map, position)
        && !ComesAfterWrongText(rule, file.SeenBy(rule), position)
        && OthersHold(rule, ref file, position, match);

    /// <summary>All but the place's region and <c>not_after</c>.</summary>
    public static bool OthersHold(CompiledRule rule, ref LexedFile file, int position, Stretch match) =>
        (!rule.Source.Reassigned || Assignments.ChangeLastWordOf(match, ref file))
        && !IsRuledOut(rule, file.SeenBy(rule), position)
        && file.Qualifies(rule)
        && IsInRightTag(rule, file, position);

    public static bool ComesAfterWrongText(CompiledRule rule, ReadOnlySpan<char> text, int position)
    {
        foreach (var regex in rule.NotAfter)
        {
            var before = text[Math.Max(0, position - AuditLimits.LookBehind)..position];
            before = before[(before.LastIndexOf('\n') + 1)..];
            if (regex.EndsAtEndOf(before))
            {
                return true;
            }
        }

        return false;
    }

    private static bool IsRuledOut(CompiledRule rule, ReadOnlySpan<char> text, int position)
    {
        foreach (var regex in rule.Unless)
        {
            if (regex.MatchAt(text, position) is not null)
            {
                return true;
            }
        }

        return false;
    }

    private static bool IsInRightTag(CompiledRule rule, LexedFile file, int position) =>
        rule.InTag is null
        || (
            file.Map.TagAround(position) is { } tag
            && rule.InTag.MatchAt(file.Blanked[tag.Start..tag.End], 0) is not null
        );
}
