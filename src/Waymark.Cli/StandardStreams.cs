using System.Runtime.InteropServices;
using System.Text;

namespace Waymark.Cli;

/// <summary>
/// Standard output and error, which take UTF-8. A Windows console reads bytes by its code page, so it is given UTF-16
/// instead, and its code page is left as it was.
/// </summary>
internal static partial class StandardStreams
{
    private const int OutputHandle = -11;
    private const int ErrorHandle = -12;
    private const uint VirtualTerminalProcessing = 4;

    /// <summary>Whether the screen acts on escape sequences. A Windows console does so only when asked.</summary>
    public static bool TakeEscapes { get; } =
        !OperatingSystem.IsWindows() || TryAskForEscapes(Console.IsOutputRedirected ? ErrorHandle : OutputHandle);

    public static Stream OpenOutput() => Open(Console.OpenStandardOutput, () => Console.IsOutputRedirected);

    public static Stream OpenError() => Open(Console.OpenStandardError, () => Console.IsErrorRedirected);

    private static Stream Open(Func<Stream> open, Func<bool> isRedirected)
    {
        if (!OperatingSystem.IsWindows() || isRedirected())
        {
            return open();
        }

        Console.OutputEncoding = Encoding.Unicode;
        return Encoding.CreateTranscodingStream(open(), Encoding.Unicode, Encoding.UTF8);
    }

    private static bool TryAskForEscapes(int stream)
    {
        var handle = GetStdHandle(stream);
        return GetConsoleMode(handle, out var mode) != 0
            && SetConsoleMode(handle, mode | VirtualTerminalProcessing) != 0;
    }

    [LibraryImport("kernel32")]
    private static partial nint GetStdHandle(int stream);

    [LibraryImport("kernel32")]
    private static partial int GetConsoleMode(nint handle, out uint mode);

    [LibraryImport("kernel32")]
    private static partial int SetConsoleMode(nint handle, uint mode);
}
