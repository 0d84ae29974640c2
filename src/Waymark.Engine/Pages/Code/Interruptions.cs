using System.Text.Json;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.WebUtilities;
using Waymark.Patterns;

namespace Waymark.Pages;

/// <summary>What a visitor may know of an error. Only an unexpected one has an id.</summary>
internal sealed record PageError(int Status, string? GivenMessage = null, string? Id = null)
{
    public static PageError NotFound { get; } = new(404);

    /// <summary>Set only in development, where it is shown in place of the error page.</summary>
    public FailurePage? ForDeveloper { get; init; }

    public string Message =>
        GivenMessage ?? (ReasonPhrases.GetReasonPhrase(Status) is { Length: > 0 } name ? name : "Error");

    public void WriteMembers(Utf8JsonWriter json)
    {
        json.WriteNumber("status", Status);
        json.WriteString("message", Message);
        json.WriteIfAny("id", Id);
    }
}

internal sealed class ExpectedError(PageError error) : Exception(error.Message)
{
    public PageError Error { get; } = error;
}

internal sealed class ExpectedResult(IResult result)
    : Exception("A load returned a result in place of data. Let this pass, so that Waymark can send it.")
{
    public IResult Result { get; } = result;
}

internal sealed class ExpectedRedirect(int status, string location)
    : Exception($"A redirect to {location} was caught. Let it pass, so that Waymark can send it.")
{
    public int Status { get; } = status;

    public string Location { get; } = location;
}
