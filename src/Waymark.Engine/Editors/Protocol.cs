using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.RegularExpressions;

namespace Waymark.Editors;

// The parts of the Language Server Protocol 3.17 that Waymark reads and writes.

/// <summary>Both count from 0, and characters are UTF-16 units.</summary>
internal readonly record struct Position(int Line, int Character)
{
    public bool IsBefore(Position other) => (Line, Character).CompareTo((other.Line, other.Character)) < 0;
}

internal readonly record struct TextRange(Position Start, Position End)
{
    public bool Touches(Position position) => !position.IsBefore(Start) && !End.IsBefore(position);

    public bool SharesLineWith(TextRange other) => Start.Line <= other.End.Line && other.Start.Line <= End.Line;
}

internal sealed record DocumentId(
    string Uri,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.Never)] int? Version = null
);

internal sealed record WorkspaceFolder(string Uri);

internal sealed record InitializeParams(
    string? RootUri = null,
    WorkspaceFolder[]? WorkspaceFolders = null,
    JsonElement Capabilities = default
);

internal sealed record FolderChanges(WorkspaceFolder[] Added, WorkspaceFolder[] Removed);

internal sealed record FolderChangeParams(FolderChanges Event);

internal sealed record OpenedDocument(
    string Uri,
    [property: JsonConverter(typeof(BufferText))] string Text,
    int? Version = null
);

internal sealed record OpenParams(OpenedDocument TextDocument);

/// <summary>With no range, the whole new text.</summary>
internal sealed record ContentChange(
    [property: JsonConverter(typeof(BufferText))] string Text,
    TextRange? Range = null
);

internal sealed record ChangeParams(DocumentId TextDocument, ContentChange[] ContentChanges);

internal sealed record DocumentParams(DocumentId TextDocument);

internal sealed record HoverParams(DocumentId TextDocument, Position Position);

internal sealed record ActionContext(string[]? Only = null);

internal sealed record ActionParams(DocumentId TextDocument, TextRange Range, ActionContext? Context = null);

internal enum ProblemSeverity
{
    Error = 1,
    Warning,
    Information,
    Hint,
}

internal sealed record CodeDescription(string Href);

/// <summary>What the protocol calls a diagnostic.</summary>
internal sealed record Problem(
    TextRange Range,
    ProblemSeverity Severity,
    string Message,
    string? Code = null,
    CodeDescription? CodeDescription = null,
    string Source = "waymark"
);

internal sealed record PublishedProblems(string Uri, int? Version, IReadOnlyList<Problem> Diagnostics);

internal sealed record Message(ProblemSeverity Type, [property: JsonPropertyName("message")] string Text);

internal sealed record MarkupContent(string Kind, string Value);

internal sealed record Hover(MarkupContent Contents, TextRange Range);

internal sealed record TextEdit(TextRange Range, string NewText);

internal sealed record DocumentEdit(DocumentId TextDocument, List<TextEdit> Edits);

internal sealed record WorkspaceEdit(
    List<DocumentEdit>? DocumentChanges = null,
    Dictionary<string, List<TextEdit>>? Changes = null
);

internal sealed record CodeAction(
    string Title,
    string Kind,
    WorkspaceEdit Edit,
    Problem[]? Diagnostics = null,
    bool? IsPreferred = null
);

/// <summary>A request that cannot be answered, with the protocol's code for why.</summary>
internal sealed class ProtocolException(int code, string message) : Exception(message)
{
    public const int InvalidRequest = -32600;
    public const int InvalidParams = -32602;
    public const int InternalError = -32603;
    public const int NotInitialized = -32002;

    public int Code => code;
}

[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
    DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    RespectNullableAnnotations = true,
    RespectRequiredConstructorParameters = true,
    GenerationMode = JsonSourceGenerationMode.Metadata
)]
[JsonSerializable(typeof(InitializeParams))]
[JsonSerializable(typeof(FolderChangeParams))]
[JsonSerializable(typeof(OpenParams))]
[JsonSerializable(typeof(ChangeParams))]
[JsonSerializable(typeof(DocumentParams))]
[JsonSerializable(typeof(HoverParams))]
[JsonSerializable(typeof(ActionParams))]
[JsonSerializable(typeof(PublishedProblems))]
[JsonSerializable(typeof(Message))]
[JsonSerializable(typeof(Hover))]
[JsonSerializable(typeof(List<CodeAction>))]
[JsonSerializable(typeof(JsonElement?))]
internal sealed partial class ProtocolJson : JsonSerializerContext;

/// <summary>
/// A buffer may hold half of a surrogate pair, or bytes that are not UTF-8. To refuse its text would leave the server
/// with an older one, so each such place becomes a replacement character.
/// </summary>
internal sealed class BufferText : JsonConverter<string>
{
    public override string Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        try
        {
            return reader.GetString()!;
        }
        catch (InvalidOperationException) when (reader.TokenType == JsonTokenType.String)
        {
            // A regex's escapes include all of JSON's.
            var text = Regex.Unescape(Encoding.UTF8.GetString(reader.ValueSpan));
            return Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text));
        }
    }

    public override void Write(Utf8JsonWriter writer, string value, JsonSerializerOptions options) =>
        writer.WriteStringValue(value);
}
