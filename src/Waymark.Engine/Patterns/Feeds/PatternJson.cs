using System.Text.Json;
using Waymark.Patterns.Loading;

namespace Waymark.Patterns.Feeds;

/// <summary>Writes the members of a feed item's extension.</summary>
internal static class PatternJson
{
    /// <summary>
    /// What a reader needs to make the change. Existing consumers expect each of the first nine in every item.
    /// </summary>
    public static void WriteAdvice(Utf8JsonWriter json, Pattern pattern, string language)
    {
        json.WriteString("id", pattern.Id);
        json.WriteString("since", pattern.Since.ToString());
        json.WriteString("category", pattern.Category);
        json.WriteList("frameworks", pattern.Frameworks);
        json.WriteList("search_signatures", pattern.SearchSignatures);
        json.WriteString("replacement", pattern.Replacement);
        json.WriteString("notes", pattern.Notes.In(language));
        json.WriteString("release_url", pattern.ReleaseUrl ?? "");
        json.WriteLinks("docs", pattern.Docs);
        json.WriteString("urgency", pattern.Urgency.ToString().ToLowerInvariant());
        json.WriteIfAny("requires", [.. pattern.Requires.Select(release => release.ToString())]);
        json.WriteIfAny("analyzers", pattern.Analyzers);
        json.WriteIfAny("removed_in", pattern.RemovedIn?.ToString());
        json.WriteIfAny("until", pattern.Until?.ToString());
        json.WriteIfAny("before", pattern.Before);
        json.WriteIfAny("replacement_language", pattern.ReplacementLanguage);
        json.WriteIfAny("files", pattern.Files);
        json.WriteIfAny("old_form", pattern.OldForm.In(language));
        json.WriteIfAny("keywords", pattern.Keywords);
        WriteTools(json, pattern.Tools);
    }

    public static void WriteRelease(Utf8JsonWriter json, ReleaseAdvice advice, string language)
    {
        json.WriteString("version", advice.Release.Version.ToString());
        json.WriteList("minimums", advice.Minimums.Select(release => release.ToString()));
        json.WriteIfAny("guide", advice.GuideUrl);
        WriteTools(json, advice.Tools);
        json.WriteObjects("checks", advice.Checks, check =>
        {
            json.WriteString("heading", check.Heading);
            json.WriteString("check", check.Text.In(language));
            json.WriteIfAny("source", check.Source);
            if (check.Packages.Count > 0)
            {
                json.WriteList("packages", check.Packages.Select(package => package.Name));
            }

            json.WriteIfAny("files", check.Files);
            json.WriteIfAny("mentions", check.Mentions);
        });
    }

    /// <summary>What a program needs to find the old and the new form exactly.</summary>
    public static void WriteDetection(Utf8JsonWriter json, Pattern pattern)
    {
        if (pattern.Detect is { } detect)
        {
            json.WriteObjects("detect", detect, rule => WriteRule(json, rule, pattern));
        }

        json.WriteObjects("adopted", pattern.Adopted, rule => WriteRule(json, rule, pattern));
        json.WriteStartObject("examples");
        WriteExamples(json, "match", pattern.Examples.Match);
        WriteExamples(json, "no_match", pattern.Examples.NoMatch);
        WriteExamples(json, "adopted", pattern.Examples.Adopted);
        json.WriteEndObject();
    }

    private static void WriteTools(Utf8JsonWriter json, IReadOnlyList<Codemod> tools)
    {
        if (tools.Count > 0)
        {
            json.WriteObjects("tools", tools, tool =>
            {
                json.WriteString("label", tool.Label);
                json.WriteString("command", tool.Command);
            });
        }
    }

    // Globs and regions are spelled out, so that a reader needs to know no defaults.
    private static void WriteRule(Utf8JsonWriter json, DetectRule rule, Pattern pattern)
    {
        json.WriteIfAny("text", rule.Text);
        json.WriteIfAny("regex", rule.Regex);
        CodeRuleJson.Write(json, rule);
        if (rule.Files.Count + pattern.Files.Count > 0)
        {
            json.WriteList("files", rule.Files);
        }

        json.WriteIfAny("exclude", rule.Exclude);
        json.WriteList(
            "regions",
            RuleReader.RegionNames.Where(known => rule.Regions.HasFlag(known.Region)).Select(known => known.Name)
        );
        json.WriteIfAny("script", rule.Script?.ToString().ToLowerInvariant());
        json.WriteIfTrue("top_level", rule.TopLevel);
        json.WriteIfTrue("attribute", rule.Attribute);
        json.WriteIfTrue("self_closing", rule.SelfClosing);
        json.WriteIfTrue("reassigned", rule.Reassigned);
        json.WriteIfAny("unless", rule.Unless);
        json.WriteIfAny("not_after", rule.NotAfter);
        json.WriteIfAny("file_has", rule.FileHas);
        json.WriteIfAny("file_lacks", rule.FileLacks);
        if (rule.Fix is { } fix)
        {
            json.WriteString("fix", fix);
        }
    }

    private static void WriteExamples(Utf8JsonWriter json, string name, IReadOnlyList<PatternExample> examples) =>
        json.WriteObjects(name, examples, example =>
        {
            json.WriteIfAny("file", example.File);
            json.WriteString("code", example.Code);
            if (example.Count is { } count)
            {
                json.WriteNumber("count", count);
            }

            if (example.Fixed is { } after)
            {
                json.WriteString("fixed", after);
            }
        });
}
