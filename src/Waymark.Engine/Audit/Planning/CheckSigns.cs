using System.Collections.Concurrent;
using Waymark.Audit.Walking;
using Waymark.Patterns;
using Waymark.Text;

namespace Waymark.Audit.Planning;

/// <summary>Looks through a repo for the files and texts that make checks relevant. In doubt, a check is.</summary>
internal sealed class CheckSigns
{
    private readonly ConcurrentDictionary<ManualCheck, PathFilter?> _unseen = new(ReferenceEqualityComparer.Instance);
    private readonly DiagnosticBag _unread = new();
    private readonly AuditTarget _target;

    private CheckSigns(AuditTarget target) => _target = target;

    /// <summary>The checks that have signs, of whose files and texts the repo has none.</summary>
    public static List<ManualCheck> Lacking(
        AuditTarget target,
        string? confinedTo,
        IEnumerable<ManualCheck> checks,
        CancellationToken cancellation
    )
    {
        var signs = new CheckSigns(target);
        foreach (var check in checks.Where(check => check.HasSigns))
        {
            signs.Seek(check);
        }

        // One file says nothing of the rest of its project.
        if (signs._unseen.Keys.Any(NeedsFiles) && target.OnlyFile is null)
        {
            var settings = AuditSettings.Find(target, confinedTo, new()) ?? AuditSettings.None;
            new RepoWalker(target, settings, _ => false, signs._unread).Walk(signs.NewVisitor, cancellation);
        }

        var sawAll = target.OnlyFile is null && !signs._unread.HasErrors;
        return [.. signs._unseen.Keys.Where(check => sawAll || !NeedsFiles(check))];
    }

    private static bool NeedsFiles(ManualCheck check) => check.Files.Count + check.Mentions.Count > 0;

    private static bool IsMentioned(ManualCheck check, ReadOnlySpan<char> text)
    {
        foreach (var mention in check.Mentions)
        {
            if (text.Contains(mention, StringComparison.OrdinalIgnoreCase))
            {
                return true;
            }
        }

        return false;
    }

    private void Seek(ManualCheck check)
    {
        try
        {
            _unseen[check] = check.Files.Count > 0 ? new(check.Files, [], default) : null;
        }
        catch (DiagnosticException)
        {
            // Its globs are past the limit, so nothing can rule it out.
        }
    }

    private Action<FileBatch> NewVisitor()
    {
        var reader = new SourceReader(_target, _unread);
        return batch =>
        {
            foreach (var name in batch.Names)
            {
                Visit(batch.Prefix + name, reader.Read(Path.Join(batch.Folder, name), batch.Prefix + name));
            }
        };
    }

    private void Visit(string path, ReadOnlySpan<char> text)
    {
        foreach (var (check, files) in _unseen)
        {
            if (files?.Accepts(path) == true || IsMentioned(check, text))
            {
                _unseen.TryRemove(check, out _);
            }
        }
    }
}
