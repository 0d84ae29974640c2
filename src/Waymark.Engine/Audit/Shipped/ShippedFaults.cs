using Waymark.Patterns.Feeds;
using Waymark.Text;

namespace Waymark.Audit.Shipped;

/// <summary>Keeps a dependency's guide from stopping an audit, by doing the work again without it.</summary>
internal sealed class ShippedFaults(DiagnosticBag diagnostics)
{
    private readonly HashSet<LoadedFeed> _withdrawn = new(ReferenceEqualityComparer.Instance);

    public static Diagnostic Unused(string package, Diagnostic fault) =>
        new(
            Severity.Warning,
            fault.Location,
            $"The guide in {package} is not used. {fault.Cause}",
            "Tell the package's maintainers."
        );

    public List<LoadedFeed> Sound(IEnumerable<LoadedFeed> feeds) =>
        [.. feeds.Where(feed => !_withdrawn.Contains(feed))];

    /// <exception cref="DiagnosticException">The work fails without the dependencies' guides too.</exception>
    public T Contain<T>(IReadOnlyList<LoadedFeed> feeds, Func<IReadOnlyList<LoadedFeed>, T> work)
    {
        try
        {
            return work(feeds);
        }
        catch (DiagnosticException fault) when (feeds.Any(IsShipped))
        {
            var blamed = feeds.Where(feed => IsBlamed(feed, fault.Diagnostic)).ToList();
            if (blamed.Find(IsShipped) is { } culprit)
            {
                Withdraw([culprit], fault.Diagnostic);
                return Contain(Sound(feeds), work);
            }

            // A limit on all findings names no pattern, so each guide is left out in turn, and then all of them.
            var shipped = feeds.Where(IsShipped).ToList();
            List<List<LoadedFeed>> suspects = blamed.Count > 0 ? [] : [.. shipped.Select(Alone), shipped];
            foreach (var suspected in suspects)
            {
                try
                {
                    var result = work([.. feeds.Except(suspected)]);
                    Withdraw(suspected, fault.Diagnostic);
                    return result;
                }
                catch (DiagnosticException)
                {
                    // These were not the cause, or not the only one.
                }
            }

            throw;
        }
    }

    private static bool IsShipped(LoadedFeed feed) => feed.ShippedIn is not null;

    private static List<LoadedFeed> Alone(LoadedFeed feed) => [feed];

    // A regex that cannot be built is reported in the guide, and one that is too slow in the audited file.
    private static bool IsBlamed(LoadedFeed feed, Diagnostic fault) =>
        feed.Guide.Patterns.Any(pattern =>
            pattern.Location.File == fault.Location.File
            || fault.Cause.Contains($"pattern \"{pattern.Id}\"", StringComparison.Ordinal)
        );

    private void Withdraw(List<LoadedFeed> feeds, Diagnostic fault)
    {
        _withdrawn.UnionWith(feeds);
        diagnostics.AddRange(feeds.Select(feed => Unused(feed.ShippedIn!, fault)));
    }
}
