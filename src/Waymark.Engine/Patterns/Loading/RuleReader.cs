using Waymark.Text;

namespace Waymark.Patterns.Loading;

internal enum RuleSource
{
    /// <summary>A site that is being checked or published: every regex is tried.</summary>
    CheckedSite,

    /// <summary>A site opened for an audit, which must start fast and reports a bad regex when it meets one.</summary>
    Site,

    /// <summary>Likewise, but a later Waymark may have written keys that this one does not know.</summary>
    Feed,
}

/// <summary>Reads rules and examples, which a pattern's file and a feed's item spell alike.</summary>
internal static class RuleReader
{
    private static readonly string[] Kinds = ["code", "text", "regex"];

    public static IReadOnlyList<(string Name, Regions Region)> RegionNames { get; } =
    [
        ("code", Regions.Code),
        ("comment", Regions.Comment),
        ("string", Regions.String),
        ("tag", Regions.Tag),
        ("text", Regions.Text),
        ("style", Regions.Style),
    ];

    public static List<DetectRule> Rules(
        FieldReader pattern,
        string key,
        IReadOnlyList<string> files,
        RuleSource source
    ) =>
        [.. Capped(pattern, key, pattern.Sections(key)).Select(rule => Rule(rule, files, source)).OfType<DetectRule>()];

    /// <summary>Literals, globs or regexes: none may be blank or endless.</summary>
    public static IReadOnlyList<string> Strings(FieldReader fields, string key, bool areRegexes = false)
    {
        List<string>? strings = null;
        foreach (var item in Capped(fields, key, fields.Scalars(key)))
        {
            if (IsUsable(item.Text, key, item.Location, areRegexes, fields.Diagnostics))
            {
                (strings ??= []).Add(item.Text);
            }
        }

        return strings ?? (IReadOnlyList<string>)[];
    }

    public static PatternExamples Examples(FieldReader pattern)
    {
        if (pattern.Section("examples") is not { } fields)
        {
            return PatternExamples.None;
        }

        var examples = new PatternExamples(
            Examples(fields, "match"),
            Examples(fields, "no_match"),
            Examples(fields, "adopted")
        );
        fields.RejectUnknownKeys();
        return examples;
    }

    private static DetectRule? Rule(FieldReader fields, IReadOnlyList<string> files, RuleSource source)
    {
        var checkRegexes = source == RuleSource.CheckedSite;
        var rule = new DetectRule
        {
            Location = fields.Map.Location,
            Text = fields.Text("text"),
            Regex = fields.Text("regex"),
            Code = fields.Text("code"),
            From = CodeRuleKeys.Module(fields, "from"),
            Where = CodeRuleKeys.Where(fields, checkRegexes),
            Inside = Strings(fields, "inside"),
            NotInside = Strings(fields, "not_inside"),
            Not = Strings(fields, "not"),
            At = fields.Text("at"),
            InTag = Strings(fields, "in_tag", checkRegexes) is [var tag, ..] ? tag : null,
            Files = fields.Has("files") ? Strings(fields, "files") : files,
            Exclude = Strings(fields, "exclude"),
            Regions = fields.Has("regions") ? ReadRegions(fields) : Regions.Default,
            Script = fields.Choice<ScriptKind>("script"),
            TopLevel = fields.Boolean("top_level") ?? false,
            Attribute = fields.Boolean("attribute") ?? false,
            SelfClosing = fields.Boolean("self_closing") ?? false,
            Reassigned = fields.Boolean("reassigned") ?? false,
            Unless = Strings(fields, "unless", checkRegexes),
            NotAfter = Strings(fields, "not_after", checkRegexes),
            FileHas = Strings(fields, "file_has", checkRegexes),
            FileLacks = Strings(fields, "file_lacks", checkRegexes),
            Fix = fields.Text("fix"),
            Imports = CodeRuleKeys.Imports(fields),
            Alias = CodeRuleKeys.Alias(fields),
            Together = fields.Boolean("together") ?? false,
            NotFixed = fields.Text("not_fixed"),
        };
        if (source != RuleSource.Feed)
        {
            fields.RejectUnknownKeys();
        }
        else if (fields.Unread().FirstOrDefault() is { Key: not null } unknown)
        {
            // The key may narrow the rule, and a rewrite must never reach further than its author meant.
            rule = rule with { Fix = null, Alias = null, Imports = [] };
            fields.Diagnostics.Warning(
                unknown.KeyLocation,
                $"The rule key \"{GuideFields.Shorten(unknown.Key)}\" is unknown, "
                    + "so this rule may find too much, and it rewrites nothing.",
                "A later version of Waymark may know it."
            );
        }

        if (Kinds.Where(fields.Has).ToList() is not [var kind])
        {
            fields.Diagnostics.Error(
                rule.Location,
                "A rule needs exactly one of \"code\", \"text\" and \"regex\".",
                "Write each thing to look for as a rule of its own."
            );
            return null;
        }

        var sought = rule.Code ?? rule.Regex ?? rule.Text;
        var isUsable =
            sought is not null
            && IsUsable(sought, kind, fields.LocationOf(kind), checkRegexes && kind == "regex", fields.Diagnostics);
        return isUsable && CodeRuleKeys.FitTogether(rule, fields) ? rule : null;
    }

    public static bool IsUsable(string text, string key, Location at, bool isRegex, DiagnosticBag diagnostics)
    {
        var fault = text switch
        {
            _ when string.IsNullOrWhiteSpace(text) => (
                $"\"{key}\" has a blank value.",
                "Remove it, or say what to look for."
            ),
            { Length: > PatternLimits.RuleLength } => (
                $"A value of \"{key}\" is longer than {PatternLimits.RuleLength} characters, which is the limit.",
                "Split it into several."
            ),
            _ when isRegex => LinearRegex.FaultOf(text),
            _ => null,
        };
        if (fault is var (cause, remedy))
        {
            diagnostics.Error(at, cause, remedy);
        }

        return fault is null;
    }

    private static IReadOnlyList<T> Capped<T>(FieldReader fields, string key, IReadOnlyList<T> items)
    {
        if (items.Count <= PatternLimits.RulesPerPattern)
        {
            return items;
        }

        fields.Diagnostics.Error(
            fields.LocationOf(key),
            $"\"{key}\" has more than {PatternLimits.RulesPerPattern} items, which is the limit.",
            "Split the pattern."
        );
        return [];
    }

    private static Regions ReadRegions(FieldReader fields)
    {
        var regions = Regions.None;
        var names = fields.Names("regions").ToList();
        foreach (var (name, at) in names)
        {
            var region = RegionNames
                .FirstOrDefault(known => known.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
                .Region;
            if (region == Regions.None)
            {
                fields.Diagnostics.Error(
                    at,
                    $"Unknown region \"{GuideFields.Shorten(name)}\".",
                    Spelling.Suggest(name, RegionNames.Select(known => known.Name))
                );
            }

            regions |= region;
        }

        if (names.Count == 0)
        {
            fields.Diagnostics.Error(
                fields.LocationOf("regions"),
                "With no regions, the rule can never match.",
                "Name one, or remove the key for the default: code and tag."
            );
        }

        return regions;
    }

    private static List<PatternExample> Examples(FieldReader examples, string key) =>
        [.. examples.Items(key).Select(item => Example(item, key, examples.Diagnostics)).OfType<PatternExample>()];

    private static PatternExample? Example(DataValue item, string key, DiagnosticBag diagnostics)
    {
        if (item is DataScalar bare)
        {
            return new(bare.Text, bare.Location);
        }

        if (FieldReader.For(item, $"Each example under \"{key}\"", diagnostics) is not { } fields)
        {
            return null;
        }

        var (code, file) = (fields.RequiredText("code"), fields.Text("file"));
        var (count, after) = key == "match" ? (fields.Integer("count", min: 1), fields.Text("fixed")) : (null, null);
        fields.RejectUnknownKeys();
        return code is null ? null : new(code, item.Location, file, count, after);
    }
}
