using System.Collections.Concurrent;
using Waymark.Audit.Lexing;
using Waymark.Audit.Matching;
using Waymark.Audit.Silencing;
using Waymark.Audit.Versions;
using Waymark.Audit.Walking;
using Waymark.Patterns;
using Waymark.Patterns.Feeds;
using Waymark.Text;

namespace Waymark.Audit;

/// <summary>Reads one repo and gathers what <see cref="Judge"/> needs.</summary>
internal sealed class RepoScan(
    AuditTarget target,
    RuleSet rules,
    VersionFinder versions,
    AuditRequest request,
    DiagnosticBag diagnostics
)
{
    private readonly bool[] _adopted = new bool[rules.Patterns.Count];
    private readonly bool[] _feedHasFiles = new bool[rules.Feeds.Length];
    private readonly Pattern[] _patterns = [.. rules.Patterns.Select(entry => entry.Pattern)];
    private readonly ConcurrentDictionary<string, FolderVerdicts> _verdicts = new();
    private readonly Predicate<string> _isManifest = versions.ManifestsOf(
        rules.Patterns.SelectMany(entry => entry.Pattern.Needs, (_, release) => release.Package)
    );
    private int _filesRead;
    private int _findings;

    public AuditTarget Target => target;

    public RuleSet Rules => rules;

    public VersionFinder Versions => versions;

    private Surroundings Surroundings { get; } = new(versions);

    private Silencer Silencer => LazyInitializer.EnsureInitialized(ref field, () => new(rules, versions, VerdictsIn));

    public ConcurrentQueue<FileFindings> Files { get; } = new();

    public ConcurrentQueue<string> ManifestFolders { get; } = new();

    public int FilesRead => _filesRead;

    /// <summary>Whether the repo holds a program in any language.</summary>
    public bool HasSourceCode { get; private set; }

    /// <summary>Whether the modern form was seen in a package whose version has it.</summary>
    public bool IsAdopted(int pattern) => _adopted[pattern];

    /// <summary>Such a pattern counts only where its old form no longer works.</summary>
    public bool IsBelowUrgency(Pattern pattern) => pattern.Urgency > request.Urgency;

    public bool HasFilesFor(LoadedFeed feed) => _feedHasFiles[Array.IndexOf(rules.Feeds, feed)];

    /// <summary>A matcher that knows what this repo's own settings rule out and bring in.</summary>
    public FileMatcher NewMatcher() => new(rules) { Silencer = Silencer, Surroundings = Surroundings };

    public FolderVerdicts VerdictsIn(string folder) =>
        _verdicts.GetOrAdd(folder, _ => new(_patterns, package => versions.Find(folder, package), request.Urgency));

    public void Run(AuditSettings settings, CancellationToken cancellation)
    {
        var walker = new RepoWalker(target, settings, _isManifest, diagnostics);
        walker.Walk(() => new Worker(this, request, diagnostics, cancellation).Visit, cancellation);
        LinkedFiles.Mark(this);
    }

    /// <summary>Files such as Card.svelte that go unreported would otherwise look clean.</summary>
    public void WarnOfUnlistedPackages(string[] names, FolderVerdicts verdicts)
    {
        foreach (var package in rules.Packages)
        {
            var hasItsFiles = AnyHasExtension(names, package.RealName);
            if (hasItsFiles && verdicts.UseOf(package) is { Kind: UseKind.NotUsed, Manifest: { } manifest })
            {
                diagnostics.Warning(
                    new(target.NameOf(manifest)),
                    $"This package has .{package.RealName} files but does not list {package.RealName}, "
                        + $"so {package.Label}'s patterns do not apply to it.",
                    "If they should, list it as any kind of dependency."
                );
            }
        }
    }

    private static bool AnyHasExtension(string[] names, string extension)
    {
        foreach (var name in names)
        {
            if (name.EndsWith(extension, StringComparison.Ordinal) && name.AsSpan()[..^extension.Length] is [.., '.'])
            {
                return true;
            }
        }

        return false;
    }

    private sealed class Worker(
        RepoScan scan,
        AuditRequest request,
        DiagnosticBag diagnostics,
        CancellationToken cancellation
    )
    {
        private readonly SourceReader _reader = new(scan.Target, diagnostics);
        private readonly FileMatcher _matcher = scan.NewMatcher();
        private readonly RegionLexer _markdown = new();
        private readonly FindingWriter _writer = new(request.LineHashes);
        private FolderVerdicts _verdicts = scan.VerdictsIn(scan.Target.Root);

        public void Visit(FileBatch batch)
        {
            _verdicts = scan.VerdictsIn(batch.PackageFolder);
            if (Array.Exists(batch.Names, scan._isManifest))
            {
                scan.ManifestFolders.Enqueue(batch.Folder);
            }

            var names = request.Files is { } chosen
                ? Array.FindAll(batch.Names, name => chosen.Contains(Composition.Compose(batch.Prefix + name)))
                : batch.Names;
            scan.WarnOfUnlistedPackages(names, _verdicts);
            var read = 0;
            foreach (var name in names)
            {
                cancellation.ThrowIfCancellationRequested();
                read += Visit(batch.Folder, name, batch.Prefix + name) ? 1 : 0;
            }

            Interlocked.Add(ref scan._filesRead, read);
            request.Progress?.Invoke(read);
        }

        private bool Visit(string folder, string name, string path)
        {
            var language = Language.Of(name);
            if (!scan.HasSourceCode && language.IsProgram)
            {
                scan.HasSourceCode = true;
            }

            var hasSamples =
                request.MarkdownSamples && language.Family is LanguageFamily.Markdown or LanguageFamily.Mdsvex;
            if (!(IsWanted(path) || hasSamples) || GeneratedFiles.HasMinifiedName(name))
            {
                return false;
            }

            var text = _reader.Read(Path.Join(folder, name), path);
            if (text.IsEmpty || GeneratedFiles.IsBaseline(text))
            {
                return false;
            }

            Collect(text, _matcher.Match(text, path, CountsHere), 0, mayFix: true);
            Keep(_writer.Finish(text, path, areSamples: false, _verdicts));
            foreach (var warning in _matcher.Warnings)
            {
                diagnostics.Add(warning with { Location = warning.Location with { File = scan.Target.NameOf(path) } });
            }

            if (hasSamples)
            {
                ReadSamples(text, path);
            }

            return true;
        }

        private void ReadSamples(ReadOnlySpan<char> text, string path)
        {
            foreach (var (code, language) in _markdown.Lex(text, Language.Markdown).Samples)
            {
                var hits = _matcher.Match(
                    text[code.Start..code.End],
                    $"sample.{Language.ExtensionFor(language)}",
                    rule => !rule.IsAdopted
                );
                Collect(text, hits, code.Start, mayFix: false);
            }

            Keep(_writer.Finish(text, path, areSamples: true, _verdicts));
        }

        private void Collect(ReadOnlySpan<char> text, List<Hit> hits, int offset, bool mayFix)
        {
            foreach (var hit in hits)
            {
                if (hit.Rule.IsAdopted)
                {
                    scan._adopted[hit.Rule.PatternIndex] = true;
                }
                else
                {
                    _writer.Add(text, hit, offset, _verdicts[hit.Rule.PatternIndex], mayFix);
                }
            }
        }

        private void Keep(FileFindings? found)
        {
            if (found is null)
            {
                return;
            }

            scan.Files.Enqueue(found);
            if (Interlocked.Add(ref scan._findings, found.Spots.Length) > AuditLimits.FindingsPerRepo)
            {
                throw AuditLimits.TooManyFindings(scan.Target.Path);
            }
        }

        private bool IsWanted(string path)
        {
            var wanted = false;
            for (var i = 0; i < scan.Rules.Feeds.Length; i++)
            {
                var isSettled = wanted && scan._feedHasFiles[i];
                if (!isSettled && scan.Rules.Wants(path, scan.Rules.Feeds[i]))
                {
                    scan._feedHasFiles[i] = true;
                    wanted = true;
                }
            }

            return wanted;
        }

        // A sign of the modern form is looked for only until it is seen.
        private bool CountsHere(CompiledRule rule) =>
            rule.IsAdopted
                ? !scan._adopted[rule.PatternIndex] && StatusOf(rule) == Status.Outdated
                : StatusOf(rule) != Status.NotApplicable;

        private Status StatusOf(CompiledRule rule) => _verdicts[rule.PatternIndex].Status;
    }
}
