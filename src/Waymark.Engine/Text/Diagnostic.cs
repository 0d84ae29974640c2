namespace Waymark.Text;

internal enum Severity
{
    /// <summary>Worth knowing; fails nothing, even under <c>--strict</c>.</summary>
    Note,
    Warning,
    Error,
}

/// <summary>A place in a file. Lines and columns start at 1; 0 means "the whole file" or "the whole line".</summary>
internal readonly record struct Location(string File, int Line = 0, int Column = 0)
{
    public string File { get; init; } = WindowsPaths.Slashed(File);

    public override string ToString() =>
        (Line, Column) switch
        {
            (0, _) => File,
            (_, 0) => $"{File}:{Line}",
            _ => $"{File}:{Line}:{Column}",
        };
}

/// <summary>One fault: where it is, what is wrong, and what to do about it.</summary>
internal sealed record Diagnostic(Severity Severity, Location Location, string Cause, string? Remedy = null)
{
    /// <summary>An error as a warning that also says what was done about it. Anything milder stays as it is.</summary>
    public Diagnostic AsWarning(string outcome) =>
        Severity == Severity.Error ? this with { Severity = Severity.Warning, Cause = $"{Cause} {outcome}" } : this;

    /// <summary>The form that editors link to. It may quote a user's text, so it is made safe for a terminal.</summary>
    public override string ToString()
    {
        var severity = Severity.ToString().ToLowerInvariant();
        var place = string.IsNullOrEmpty(Location.File) ? "" : $"{Location}: ";
        var headline = TerminalText.Line($"{place}{severity}: {Cause}");
        return Remedy is null ? headline : $"{headline}\n  {TerminalText.Line(Remedy)}";
    }
}

/// <summary>Carries a diagnostic out of code that cannot go on without the thing that failed.</summary>
internal sealed class DiagnosticException(Diagnostic diagnostic, Exception? inner = null)
    : Exception(diagnostic.ToString(), inner)
{
    public DiagnosticException(Location location, string cause, string? remedy = null)
        : this(new Diagnostic(Severity.Error, location, cause, remedy)) { }

    public Diagnostic Diagnostic { get; } = diagnostic;
}
