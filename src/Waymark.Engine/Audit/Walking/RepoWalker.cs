using System.Collections.Concurrent;
using System.IO.Enumeration;
using System.Runtime.ExceptionServices;
using Waymark.Audit.Versions;
using Waymark.Text;

namespace Waymark.Audit.Walking;

/// <summary>Some of the files in one folder.</summary>
/// <param name="Folder">Its absolute path.</param>
/// <param name="Prefix">Its path from the repo: empty, or ending in a slash.</param>
/// <param name="PackageFolder">The nearest folder that has a manifest, or else the repo's root.</param>
/// <param name="Names">The files.</param>
internal sealed record FileBatch(string Folder, string Prefix, string PackageFolder, string[] Names);

/// <summary>
/// Lists a repo's files on every core. Links are never followed: what they lead to inside the repo is met under its own
/// name.
/// </summary>
internal sealed class RepoWalker(
    AuditTarget target,
    AuditSettings settings,
    Predicate<string> isManifest,
    DiagnosticBag diagnostics
)
{
    private const int BatchSize = 64;

    private static readonly EnumerationOptions WithoutLinks = new()
    {
        AttributesToSkip = FileAttributes.ReparsePoint,
        IgnoreInaccessible = false,
    };

    /// <summary>Each thread makes one visitor and hands it batches, in no fixed order.</summary>
    public void Walk(Func<Action<FileBatch>> createVisitor, CancellationToken cancellation)
    {
        if (target.OnlyFile is { } only)
        {
            createVisitor()(new(target.Root, "", target.Root, [only]));
            return;
        }

        var top = new Job(new(target.Root, "", target.Root, []), target.Scope);
        using var work = new BlockingCollection<Job>(new ConcurrentStack<Job>([top]));
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        var pending = 1;
        ExceptionDispatchInfo? failure = null;
        var threads = Enumerable
            .Range(1, Environment.ProcessorCount - 1)
            .Select(_ => new Thread(Work) { IsBackground = true })
            .ToList();
        threads.ForEach(thread => thread.Start());
        Work();
        threads.ForEach(thread => thread.Join());
        failure?.Throw();

        void Work()
        {
            try
            {
                var visit = createVisitor();
                foreach (var job in work.GetConsumingEnumerable(stop.Token))
                {
                    if (job.ToList is null)
                    {
                        visit(job.Batch);
                    }
                    else
                    {
                        var found = List(job.Batch, job.ToList);
                        Interlocked.Add(ref pending, found.Count);
                        found.ForEach(work.Add);
                    }

                    if (Interlocked.Decrement(ref pending) == 0)
                    {
                        work.CompleteAdding();
                    }
                }
            }
            catch (Exception fault)
            {
                Interlocked.CompareExchange(ref failure, ExceptionDispatchInfo.Capture(fault), null);
                stop.Cancel();
            }
        }
    }

    private List<Job> List(FileBatch place, IgnoreScope scope)
    {
        var (folder, prefix, packageFolder, _) = place;
        var entries = EntriesOf(place);
        if (prefix.Length > 0 && entries.Exists(entry => InstalledFolders.IsMarkedBy(folder, entry.Name)))
        {
            return [];
        }

        scope = WithOwnRules(scope, place, entries);
        packageFolder = entries.Exists(entry => isManifest(entry.Name)) ? folder : packageFolder;
        var (jobs, files) = (new List<Job>(), new List<string>());
        foreach (var (name, isFolder) in entries)
        {
            if (name is ".git" or "node_modules" || settings.Excludes(prefix, name, isFolder))
            {
                continue;
            }

            if (isFolder && scope.Enter(name) is { } inner)
            {
                jobs.Add(new(new(Path.Join(folder, name), $"{prefix}{name}/", packageFolder, []), inner));
            }
            else if (!isFolder && scope.Keeps(name))
            {
                files.Add(name);
            }
        }

        jobs.AddRange(files.Chunk(BatchSize).Select(names => new Job(new(folder, prefix, packageFolder, names), null)));
        return jobs;
    }

    private List<Entry> EntriesOf(FileBatch place)
    {
        try
        {
            return
            [
                .. new FileSystemEnumerable<Entry>(
                    WindowsPaths.Literal(place.Folder),
                    (ref entry) => new(entry.FileName.ToString(), entry.IsDirectory),
                    WithoutLinks
                ),
            ];
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            diagnostics.Add(SourceReader.Unreadable(target.NameOf(place.Prefix.TrimEnd('/')), "folder", fault));
            return [];
        }
    }

    private IgnoreScope WithOwnRules(IgnoreScope scope, FileBatch place, List<Entry> entries)
    {
        var isNestedRepository = place.Prefix.Length > 0 && entries.Exists(entry => entry.Name == ".git");
        if (isNestedRepository)
        {
            scope = IgnoreScope.ForWorkTree(place.Folder);
        }

        if (entries.Contains(new(".gitignore", IsFolder: false)))
        {
            scope = scope.With(Path.Join(place.Folder, ".gitignore"));
        }

        foreach (var file in scope.Misread)
        {
            diagnostics.Add(IgnoreScope.MisreadWarning(target.NameOf(ProjectFiles.Relative(target.Root, file))));
        }

        return scope;
    }

    private readonly record struct Entry(string Name, bool IsFolder);

    /// <summary>A folder to list, or else files to visit.</summary>
    private sealed record Job(FileBatch Batch, IgnoreScope? ToList);
}
