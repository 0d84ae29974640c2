using System.Buffers;
using System.Text;
using System.Text.Unicode;
using Waymark.Audit.Lexing;
using Waymark.Text;

namespace Waymark.Audit.Walking;

/// <summary>Reads files as text with line feeds, into buffers that it reuses. One thread at a time.</summary>
internal sealed class SourceReader(AuditTarget target, DiagnosticBag diagnostics)
{
    // Enough to tell a binary file without reading the rest of it.
    private const int FirstRead = 64 * 1024;

    private byte[] _bytes = new byte[FirstRead];
    private char[] _chars = new char[FirstRead];

    public static Diagnostic Unreadable(string name, string what, Exception fault)
    {
        var isMissing = fault is FileNotFoundException or DirectoryNotFoundException;
        var hasBadName = name.Contains('\uFFFD', StringComparison.Ordinal);
        var (cause, remedy) = fault switch
        {
            UnauthorizedAccessException => ("permission is denied", "Allow reading it"),
            PathTooLongException => ("its path is too long", "Move it"),
            _ when isMissing && hasBadName => ("its name is not UTF-8", "Rename it"),
            _ when isMissing => ("it is gone, or its folder cannot be entered", "Run the audit again"),
            _ => (fault.Message.TrimEnd('.'), "Repair it"),
        };
        return new(
            Severity.Error,
            new(name),
            $"This {what} was not audited: {cause}.",
            $"{remedy}, or list it under `exclude` in {AuditSettings.FileName}."
        );
    }

    /// <summary>
    /// Turns CRLF and CR into LF in place, which moves no character to another line or column. Returns the new length.
    /// </summary>
    public static int NormaliseLineEnds(Span<char> text)
    {
        var (read, written) = (0, 0);
        while (text[read..].IndexOf('\r') is >= 0 and var length)
        {
            text.Slice(read, length).CopyTo(text[written..]);
            read += length;
            read += text[read..] is ['\r', '\n', ..] ? 2 : 1;
            written += length;
            text[written++] = '\n';
        }

        if (read != written)
        {
            text[read..].CopyTo(text[written..]);
        }

        return written + text.Length - read;
    }

    public static string NormaliseLineEnds(string text) =>
        text.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');

    /// <summary>
    /// Valid until the next call. Empty for a file that is not text, is too large or cannot be read; the last two are
    /// reported.
    /// </summary>
    public ReadOnlySpan<char> Read(string absolute, string relative)
    {
        try
        {
            var bytes = ReadBytes(absolute, relative);
            if (_chars.Length < bytes.Length)
            {
                _chars = new char[_bytes.Length];
            }

            var length = Decode(bytes, _chars);
            return _chars.AsSpan(0, NormaliseLineEnds(_chars.AsSpan(0, length)));
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            diagnostics.Add(Unreadable(target.NameOf(relative), "file", fault));
            return [];
        }
    }

    /// <summary>Returns how many characters it wrote.</summary>
    private static int Decode(ReadOnlySpan<byte> bytes, Span<char> into)
    {
        var body = bytes is [0xEF, 0xBB, 0xBF, ..] ? bytes[3..] : bytes;
        var status = Utf8.ToUtf16(body, into, out _, out var length, replaceInvalidSequences: false);
        if (status == OperationStatus.Done && !body.Contains((byte)0))
        {
            return length;
        }

        // A few spoilt bytes in UTF-8 must not garble the other characters, or move their columns.
        var decoded = TextDecoder.Decode(bytes);
        var isDamaged = decoded.Evidence == EncodingEvidence.Unknown && LegacyEncodings.IsDamagedUtf8(body);
        var text = isDamaged ? Encoding.UTF8.GetString(body) : decoded.Text;
        text.CopyTo(into);
        return text.Length;
    }

    private static bool IsText(ReadOnlySpan<byte> start, string path) =>
        !TextDecoder.IsBinary(start) || IsProgramWithNul(start, path);

    // A string may hold a NUL. A video that is also named .ts is full of bytes that no UTF-8 has.
    private static bool IsProgramWithNul(ReadOnlySpan<byte> start, string path) =>
        Language.Of(path).IsProgram
        && Utf8.IsValid(start[..(start.LastIndexOf((byte)'\n') + 1)])
        && start.Contains((byte)'\n')
        && start.Count((byte)0) * 10 < start.Length;

    private ReadOnlySpan<byte> ReadBytes(string absolute, string relative)
    {
        if (QuickRead.TryReadAll(absolute, _bytes.AsSpan(0, FirstRead), out var small))
        {
            return IsText(_bytes.AsSpan(0, small), relative) ? _bytes.AsSpan(0, small) : [];
        }

        // Pipes, sockets and devices have no length, and opening one could wait for ever.
        var path = WindowsPaths.Literal(absolute);
        var length = new FileInfo(path).Length;
        if (length == 0)
        {
            return [];
        }

        using var file = File.OpenHandle(path, share: FileShare.ReadWrite | FileShare.Delete);
        var read = RandomAccess.Read(file, _bytes.AsSpan(0, (int)Math.Min(length, FirstRead)), 0);
        if (!IsText(_bytes.AsSpan(0, read), relative))
        {
            return [];
        }

        if (length > AuditLimits.FileBytes)
        {
            diagnostics.Warning(
                new(target.NameOf(relative)),
                $"This file was not audited: it is larger than {AuditLimits.FileBytes >> 20} MB, which is the limit.",
                $"If it is generated, list it under `exclude` in {AuditSettings.FileName}."
            );
            return [];
        }

        if (_bytes.Length < length)
        {
            Array.Resize(ref _bytes, (int)System.Numerics.BitOperations.RoundUpToPowerOf2((uint)length));
        }

        while (read < length)
        {
            var more = RandomAccess.Read(file, _bytes.AsSpan(read, (int)length - read), read);
            if (more == 0)
            {
                break;
            }

            read += more;
        }

        return _bytes.AsSpan(0, read);
    }
}
