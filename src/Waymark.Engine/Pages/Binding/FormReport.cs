using Fluid.Values;
using Microsoft.AspNetCore.Http;
using Waymark.Text;

namespace Waymark.Pages;

/// <summary>What a page needs to show a form again.</summary>
/// <param name="Typed">What was typed, in the shape of the form's type, with no passwords or files.</param>
/// <param name="Paths">Every field that could have had a message.</param>
/// <param name="Issues">The messages. The first for a field is the one shown.</param>
internal sealed record FormReport(object? Typed, IReadOnlyList<string> Paths, IReadOnlyList<InputIssue> Issues)
{
    /// <summary>For an action that binds no type, and so knows a password only by its name.</summary>
    public static FormReport Of(IFormCollection form)
    {
        string[] names = [.. form.Keys];
        return new(new PlainObject(names, [.. names.Select(TypedIn)]), names, []);

        object? TypedIn(string name) =>
            form[name] switch
            {
                _ when InputMembers.IsNameOfSecret(name) => null,
                [var text] => text,
                var texts => texts.ToList<object?>(),
            };
    }

    public ActionFailure ToFailure()
    {
        var ofWhole = Issues.FirstOrDefault(issue => issue.Path.Length == 0)?.Message;
        var form = new PlainObject(["values", "errors", "error"], [Typed, new Messages(this), ofWhole]);
        return new(StatusCodes.Status400BadRequest, new CodeData(form, []));
    }

    // A sound field is a key with no value, or Liquid would answer for one that is named "size" or "first".
    private sealed class Messages(FormReport report) : IFluidIndexable
    {
        public int Count => Keys.Count();

        // In the order of the fields, whichever step found each fault.
        public IEnumerable<string> Keys =>
            report
                .Paths.Concat(report.Issues.Select(issue => issue.Path))
                .Where(path => path.Length > 0 && MessageAt(path) is not null)
                .DistinctBy(FieldReader.Fold);

        public bool TryGetValue(string name, out FluidValue value)
        {
            var message = MessageAt(name);
            value = Liquid.Text(message);
            return message is not null || report.Paths.Any(path => IsSame(path, name));
        }

        private static bool IsSame(string path, string other) => FieldReader.Fold(path) == FieldReader.Fold(other);

        private string? MessageAt(string path) =>
            report.Issues.FirstOrDefault(issue => IsSame(issue.Path, path))?.Message;
    }
}
