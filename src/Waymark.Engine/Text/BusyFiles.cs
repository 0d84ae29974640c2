namespace Waymark.Text;

/// <summary>
/// Windows does not move or replace what another program has open. A virus scanner or a watcher soon lets go, so it
/// is worth a short wait.
/// </summary>
internal static class BusyFiles
{
    private const int Tries = 20;
    private const int SharingViolation = unchecked((int)0x80070020);
    private const int AccessDenied = unchecked((int)0x80070005);
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(50);

    /// <summary>All of a file's bytes, even while another program has it open for writing.</summary>
    public static byte[] Read(string path)
    {
        const FileShare WithAnyone = FileShare.ReadWrite | FileShare.Delete;
        using var file = new FileStream(WindowsPaths.Literal(path), FileMode.Open, FileAccess.Read, WithAnyone, 0);
        var content = new byte[file.Length];
        file.ReadExactly(content);
        return content;
    }

    /// <summary>Moves a file over another. A failure names the one that could not be replaced.</summary>
    public static void Replace(string path, string with)
    {
        try
        {
            Retry(() => File.Move(with, path, overwrite: true));
        }
        catch (Exception fault) when (OperatingSystem.IsWindows() && IsBusy(fault))
        {
            throw new IOException($"Another program has {WindowsPaths.Slashed(path)} open, or it is read-only.", fault);
        }
    }

    /// <summary>Tries a change again while Windows refuses it, for about a second.</summary>
    public static void Retry(Action change)
    {
        for (var tried = 1; ; tried++)
        {
            try
            {
                change();
                return;
            }
            catch (Exception fault) when (OperatingSystem.IsWindows() && IsBusy(fault) && tried < Tries)
            {
                Thread.Sleep(Pause);
            }
        }
    }

    private static bool IsBusy(Exception fault) => fault.HResult is SharingViolation or AccessDenied;
}
