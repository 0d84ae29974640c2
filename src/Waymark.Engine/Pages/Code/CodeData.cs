using System.Buffers;
using System.Text.Json;
using Fluid;
using Fluid.Values;
using Waymark.Text;

namespace Waymark.Pages;

/// <summary>How a streamed task ended. It has a result or an error.</summary>
internal sealed record Outcome(CodeData? Result, PageError? Error);

/// <summary>
/// What a load or an action returned, as <see cref="DataShape"/> copied it, with the tasks that its markers stand for.
/// Those never fault.
/// </summary>
internal sealed record CodeData(object? Value, IReadOnlyList<Task<Outcome>> Tasks)
{
    public bool HasSucceeded =>
        Tasks.All(task => task is { IsCompletedSuccessfully: true, Result.Result.HasSucceeded: true });

    public IEnumerable<string> Keys => KeysOf(Value);

    public bool IsObjectOrNull =>
        Value is null or PlainObject or JsonElement { ValueKind: JsonValueKind.Object or JsonValueKind.Null };

    public static ReadOnlySpan<byte> ToJson(object? value)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(buffer, new() { SkipValidation = true }))
        {
            DataShape.Write(json, value);
        }

        return buffer.WrittenSpan;
    }

    /// <summary>
    /// Finds a property whatever its case and separators: <c>createdAt</c> is also <c>created_at</c>.
    /// </summary>
    public static bool TryGetMember(object? value, string name, out object? member) =>
        TryGetExactly(value, name, out member) || TryGetInAnySpelling(value, name, out member);

    public FluidValue ToLiquid() => ToLiquid(Value);

    public FluidValue ToLiquid(object? value) =>
        value switch
        {
            string text => Liquid.Text(text),
            int number => Liquid.Number(number),
            long number => Liquid.Number(number),
            bool flag => Liquid.Flag(flag),
            PlainObject => DictionaryValue.Create(new Members(this, value)),
            List<object?> items => Liquid.List(items, ToLiquid),
            JsonElement json => FromJson(json),
            IFluidIndexable members => DictionaryValue.Create(members),
            _ => NilValue.Instance,
        };

    private static bool TryGetExactly(object? value, string name, out object? member)
    {
        switch (value)
        {
            case PlainObject plain when plain.Names.AsSpan().IndexOf(name) is >= 0 and var index:
                member = plain.Values[index];
                return true;
            case JsonElement { ValueKind: JsonValueKind.Object } json when json.TryGetProperty(name, out var property):
                member = property;
                return true;
            default:
                member = null;
                return false;
        }
    }

    private static bool TryGetInAnySpelling(object? value, string name, out object? member)
    {
        member = null;
        var spelling = KeysOf(value).FirstOrDefault(key => FieldReader.Fold(key) == FieldReader.Fold(name));
        return spelling is not null && TryGetExactly(value, spelling, out member);
    }

    private static IEnumerable<string> KeysOf(object? value) =>
        value switch
        {
            PlainObject plain => plain.Names,
            JsonElement { ValueKind: JsonValueKind.Object } json => json.EnumerateObject()
                .Select(member => member.Name),
            _ => [],
        };

    private FluidValue FromJson(JsonElement json) =>
        json.ValueKind switch
        {
            JsonValueKind.Object => FromObject(json),
            JsonValueKind.Array => Liquid.List([.. json.EnumerateArray()], FromJson),
            JsonValueKind.String => Liquid.Text(json.GetString()),
            JsonValueKind.Number => json.TryGetDecimal(out var number)
                ? Liquid.Number(number)
                : Liquid.Text(json.GetRawText()),
            JsonValueKind.True or JsonValueKind.False => Liquid.Flag(json.GetBoolean()),
            _ => NilValue.Instance,
        };

    private FluidValue FromObject(JsonElement json)
    {
        if (!json.TryGetProperty(DataSerializer.MarkerKey, out var marker))
        {
            return DictionaryValue.Create(new Members(this, json));
        }

        var isTask = marker.ValueKind == JsonValueKind.Number;
        return isTask ? new PendingValue(Tasks[marker.GetInt32()]) : new HtmlValue(marker.GetString()!);
    }

    private sealed class Members(CodeData data, object owner) : IFluidIndexable
    {
        public int Count => Keys.Count();

        public IEnumerable<string> Keys => KeysOf(owner);

        public bool TryGetValue(string name, out FluidValue value)
        {
            var isFound = TryGetMember(owner, name, out var member);
            value = data.ToLiquid(member);
            return isFound;
        }
    }
}

/// <summary>A task in a page's data. Only <c>{% await %}</c> and the <c>json</c> filter can look inside.</summary>
internal sealed class PendingValue(Task<Outcome> outcome) : ModelValue
{
    public Task<Outcome> Outcome { get; } = outcome;

    public override IAsyncEnumerable<FluidValue> EnumerateAsync(TemplateContext context) => throw NotAwaited();

    public override string ToStringValue(TemplateContext? context) => throw NotAwaited();

    protected override FluidValue? Get(string name) => throw NotAwaited();

    private static TemplateFault NotAwaited() =>
        new(
            "This value is a task that the load did not await.",
            "Show it with {% await value %}…{% then result %}…{% endawait %}, or await it in the load."
        );
}
