namespace Waymark.Drafting;

/// <summary>The kinds of thing that a draft leaves to the maintainer, in the order in which it lists them.</summary>
internal enum Question
{
    Unread,
    Outdated,
    Suggested,
    NoReplacement,
    MovedAndChanged,
    FoundByName,
    MayBeServed,
    MayRemain,
    Overloads,
    RemovedMember,
    DeprecatedMember,
    NoRule,
    Release,
}

/// <summary>What needs the maintainer's judgement.</summary>
internal sealed class Questions
{
    private readonly SortedDictionary<Question, SortedSet<string>> _items = [];

    /// <summary>Each kind under its heading. The items may quote a package.</summary>
    public IEnumerable<(string Heading, IReadOnlyCollection<string> Items)> Groups =>
        _items.Select(group => (HeadingOf(group.Key), (IReadOnlyCollection<string>)group.Value));

    public IReadOnlyCollection<string> this[Question question] => _items.GetValueOrDefault(question, []);

    public void Add(Question question, string item)
    {
        _items.TryAdd(question, new(StringComparer.Ordinal));
        _items[question].Add(item);
    }

    public void Add(Question question, Export export, string? detail = null) =>
        Add(question, $"{export.Module}: {export.Name}{(detail is null ? "" : $" ({detail})")}");

    private static string HeadingOf(Question question) =>
        question switch
        {
            Question.Unread => "Not read, so changes there may be missed or wrong",
            Question.Outdated => "Drafted as deprecated and now removed. Set `urgency` and `removed_in`",
            Question.Suggested => "The replacement is a guess. Confirm it, and add a `fix` if that is always right",
            Question.NoReplacement => "No replacement is known. Write one",
            Question.MovedAndChanged => "Moved, with a fix, but the declaration changed too. Say how",
            Question.FoundByName => "A member, found by its name alone. Delete the pattern if other libraries have one",
            Question.MayBeServed => "Drafted as removed, but the module's __getattr__ may still answer to the name",
            Question.MayRemain => "No pattern: no longer declared, but the module may still have the name",
            Question.Overloads => "No pattern: only some declarations are deprecated. Write a rule for those calls",
            Question.RemovedMember => "No pattern: a removed member, whose uses only types can tell",
            Question.DeprecatedMember => "No pattern: a deprecated member, whose uses only types can tell",
            Question.NoRule => "No pattern: no rule could be written for the name",
            _ => "Releases",
        };
}
