using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Fluid.Values;
using Waymark.Pages;

namespace Waymark;

/// <summary>The merged data of layouts and their page. Where two have the same key, the deepest wins.</summary>
public sealed class PageData
{
    private readonly IReadOnlyList<(RouteFile? File, CodeData? Loaded)> _levels;
    private readonly RequestServices? _services;

    internal PageData(IReadOnlyList<(RouteFile? File, CodeData? Loaded)> levels, RequestServices? services) =>
        (_levels, _services) = (levels, services);

    internal static PageData Empty { get; } = new([], null);

    /// <summary>What a load above returned under a key, read back from its JSON; the default if none did.</summary>
    public T? Get<T>(string key) => Loaded(key, _levels.Count).Select(ReadBack<T>).FirstOrDefault();

    internal FluidValue? Find(string key)
    {
        for (var level = _levels.Count - 1; level >= 0; level--)
        {
            var (file, loaded) = _levels[level];
            if (loaded is not null && CodeData.TryGetMember(loaded.Value, key, out var value))
            {
                return loaded.ToLiquid(value);
            }

            if (file is not null && Liquid.Field(file.Data, key) is { } written)
            {
                return written;
            }
        }

        return null;
    }

    /// <summary>Text that the page's own load, or else a layout's, returned.</summary>
    internal string? LoadedText(string key, bool fromPage) =>
        Loaded(key, fromPage ? 1 : _levels.Count)
            .Select(value =>
                value is JsonElement { ValueKind: JsonValueKind.String } json ? json.GetString() : value as string
            )
            .FirstOrDefault(text => text is not null);

    internal FluidValue ToLiquid() => Liquid.Map(Keys, Find);

    internal IEnumerable<string> Keys() => _levels.SelectMany(level => KeysOf(level.File, level.Loaded)).Distinct();

    private static IEnumerable<string> KeysOf(RouteFile? file, CodeData? loaded)
    {
        var written = file?.Data.Fields.Select(field => field.Key) ?? [];
        return written.Concat(loaded?.Keys ?? []);
    }

    private T? ReadBack<T>(object? value)
    {
        var contract = (JsonTypeInfo<T>)_services!.Serializer.Options.GetTypeInfo(typeof(T));
        return JsonSerializer.Deserialize(CodeData.ToJson(value), contract);
    }

    // What the deepest levels' loads hold under a key, deepest first.
    private IEnumerable<object?> Loaded(string key, int levels)
    {
        foreach (var (_, loaded) in _levels.Reverse().Take(levels))
        {
            if (CodeData.TryGetMember(loaded?.Value, key, out var value))
            {
                yield return value;
            }
        }
    }
}
