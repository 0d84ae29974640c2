using Waymark.Text;

namespace Waymark.Content.Markdown;

internal static class Translator
{
    public static Entry Prepare(Entry entry, DiagnosticBag diagnostics) => Comments.RemoveFrom(entry, diagnostics);
}
