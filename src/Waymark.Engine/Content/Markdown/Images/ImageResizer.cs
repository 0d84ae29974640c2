using System.Collections.Concurrent;
using System.Globalization;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.Formats;
using SixLabors.ImageSharp.Formats.Jpeg;
using SixLabors.ImageSharp.Formats.Png;
using SixLabors.ImageSharp.Formats.Webp;
using SixLabors.ImageSharp.PixelFormats;
using SixLabors.ImageSharp.Processing;
using Waymark.Text;

namespace Waymark.Content.Markdown;

/// <summary>Makes smaller copies of pictures, each once. One instance serves every thread and every reload.</summary>
/// <param name="cacheFolder">Where copies are kept between runs; null to keep them in memory.</param>
internal sealed class ImageResizer(string? cacheFolder)
{
    private const int FingerprintLength = 10;

    private readonly ConcurrentDictionary<SourceFile, string?> _fingerprints = [];
    private readonly ConcurrentDictionary<string, Lazy<byte[]>> _copies = [];

    // A decoded photograph is large, and the library spreads each over the cores.
    private readonly Lock _decoding = new();

    /// <summary>Changes with the file's content. Null for a file that gets no copies.</summary>
    public string? FingerprintOf(SourceFile file, SourceFolder folder) => _fingerprints.GetOrAdd(file, _ =>
        {
            var isPhoto = Path.GetExtension(file.Path).ToLowerInvariant() is ".jpg" or ".jpeg" or ".png" or ".webp";
            return isPhoto && Read(file, folder) is { } bytes && IsStillAndWithinLimit(bytes)
                ? ContentHash.Of(bytes)[..FingerprintLength]
                : null;
        });

    /// <summary>The original itself if a copy would be no smaller, or, with a warning, if none can be made.</summary>
    public byte[] Copy(SourceFile file, SourceFolder folder, int width, int quality, DiagnosticBag diagnostics)
    {
        var name = string.Create(
            CultureInfo.InvariantCulture,
            $"{FingerprintOf(file, folder)}-{width}-{quality}{Path.GetExtension(file.Path)}"
        );
        var cached = cacheFolder is null ? null : Path.Join(cacheFolder, "images", name);
        if (TryRead(cached) is { } kept)
        {
            return kept;
        }

        var copy = _copies.GetOrAdd(name, _ => new(Make)).Value;
        if (TryWrite(cached, copy))
        {
            _copies.TryRemove(name, out _);
        }

        return copy;

        byte[] Make()
        {
            var original = Read(file, folder) ?? [];
            try
            {
                lock (_decoding)
                {
                    var resized = Resize(original, width, quality);
                    return resized.Length < original.Length ? resized : original;
                }
            }
            catch (Exception fault) when (fault is not OutOfMemoryException)
            {
                // A damaged file raises whichever exception it happens to cause.
                diagnostics.Warning(
                    new(folder.NameOf(file.Path)),
                    $"No smaller copy can be made of this picture: {fault.Message.Split('\n')[0]}",
                    "Save it again as an ordinary JPEG, PNG or WebP."
                );
                cached = null;
                return original;
            }
        }
    }

    private static byte[]? Read(SourceFile file, SourceFolder folder)
    {
        try
        {
            if (file.Length is 0 or > MarkdownLimits.PictureBytes)
            {
                return null;
            }

            using var stream = folder.Open(file.Path);
            var bytes = new byte[file.Length];
            stream.ReadExactly(bytes);
            return bytes;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            // Whatever publishes the file reports that it cannot be read.
            return null;
        }
    }

    private static bool IsStillAndWithinLimit(byte[] bytes)
    {
        var header = bytes.AsSpan(0, Math.Min(bytes.Length, 256));
        var isAnimated = header.IndexOf("acTL"u8) >= 0 || header.IndexOf("ANIM"u8) >= 0;
        using var stream = new MemoryStream(bytes);
        return !isAnimated
            && ImageSize.Read(stream) is var (width, height)
            && (long)width * height <= MarkdownLimits.PicturePixels;
    }

    private static byte[] Resize(byte[] original, int width, int quality)
    {
        var formats = new Configuration(
            new JpegConfigurationModule(),
            new PngConfigurationModule(),
            new WebpConfigurationModule()
        );
        using var image = Image.Load<Rgba32>(formats, original, out var format);
        image.Mutate(picture => picture.AutoOrient().Resize(width, 0, KnownResamplers.Lanczos3));

        // The colour profile stays; where and when it was taken does not.
        (image.Metadata.ExifProfile, image.Metadata.XmpProfile, image.Metadata.IptcProfile) = (null, null, null);
        IImageEncoder encoder = format switch
        {
            JpegFormat => new JpegEncoder { Quality = quality, ColorType = JpegColorType.YCbCrRatio420 },
            WebpFormat => new WebpEncoder { Quality = quality, FileFormat = WebpFileFormatType.Lossy },
            _ => new PngEncoder { ColorType = PngColorType.RgbWithAlpha, BitDepth = PngBitDepth.Bit8 },
        };
        using var copy = new MemoryStream();
        image.Save(copy, encoder);
        return copy.ToArray();
    }

    // The cache only saves time, so a folder that cannot be used is no fault.
    private static byte[]? TryRead(string? path)
    {
        try
        {
            return File.Exists(path) ? File.ReadAllBytes(path) : null;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    private static bool TryWrite(string? path, byte[] copy)
    {
        try
        {
            if (path is null || copy.Length == 0)
            {
                return false;
            }

            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            AtomicFile.Write(path, copy);
            return true;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }
}
