using Waymark.Audit.Walking;
using Waymark.Text;

namespace Waymark.Audit.Fixing;

/// <summary>One file's bytes before and after its rewrites.</summary>
internal sealed record FileFix(AuditTarget Target, string File, byte[] Before, byte[] After, int Edits)
{
    private bool _isApplied;

    public string FullPath => WindowsPaths.Literal(Path.Join(Target.Root, File));

    /// <summary>The fixes of manifests without which this one would break the build. They are applied first.</summary>
    public IReadOnlyList<FileFix> Needs { get; init; } = [];

    /// <summary>Replaces the file atomically. False, with an error, if it cannot or the file has changed.</summary>
    public bool Apply(DiagnosticBag diagnostics)
    {
        if (Needs.FirstOrDefault(needed => !needed._isApplied) is { } missing)
        {
            diagnostics.Error(new(Target.NameOf(File)), $"This file was not fixed, since {missing.File} was not.");
            return false;
        }

        try
        {
            if (BusyFiles.Read(FullPath).AsSpan().SequenceEqual(Before))
            {
                AtomicFile.Write(FullPath, After);
                return _isApplied = true;
            }

            diagnostics.Error(
                new(Target.NameOf(File)),
                "This file was not fixed: it changed during the audit.",
                "Run --fix again."
            );
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            diagnostics.Error(
                new(Target.NameOf(File)),
                $"This file was not fixed, and is as it was: {fault.Message}",
                OperatingSystem.IsWindows()
                    ? "Close any program that has it open, make it writable, and run --fix again."
                    : "Make its folder writable, and run --fix again."
            );
        }

        return false;
    }
}
