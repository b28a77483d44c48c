using System.Reflection;
using Microsoft.AspNetCore.Http.Metadata;

namespace Ledger.Service.Api.Plumbing;

/// <summary>Marks a route that answers 201.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class CreatesAttribute : Attribute;

/// <summary>
/// An endpoint's answer: a <typeparamref name="T"/> as JSON, a file, or a refusal as problem details.
/// </summary>
public sealed class Reply<T> : IResult, IEndpointMetadataProvider
    where T : notnull
{
    private readonly Func<HttpContext, Task> _send;

    internal Reply(Func<HttpContext, Task> send) => _send = send;

    public static implicit operator Reply<T>(T answer) => new(http => Send(http, answer));

    public static implicit operator Reply<T>(Refusal refusal) => new(Problem.Of(refusal).ExecuteAsync);

    public static implicit operator Reply<T>(Outcome<T> outcome) => outcome.IsRefused ? outcome.Refusal : outcome.Value;

    public static implicit operator Reply<T>(Outcome<Document> file) =>
        file.IsRefused ? file.Refusal : new Reply<T>(http => Download.Send(http, file.Value));

    public static implicit operator Reply<T>(Outcome<Written<T>> written) =>
        written.IsRefused
            ? written.Refusal
            : new Reply<T>(http =>
            {
                http.Response.Headers.ETag = $"\"{written.Value.Version}\"";
                return Send(http, written.Value.Answer);
            });

    static void IEndpointMetadataProvider.PopulateMetadata(MethodInfo method, EndpointBuilder builder) =>
        builder.Metadata.Add(
            typeof(T) == typeof(Stream)
                ? new ProducesResponseTypeMetadata(StatusCodes.Status200OK, typeof(Stream), [Download.Opaque])
                : new ProducesResponseTypeMetadata(
                    method.IsDefined(typeof(CreatesAttribute)) ? StatusCodes.Status201Created : StatusCodes.Status200OK,
                    typeof(T),
                    ["application/json"]
                )
        );

    public Task ExecuteAsync(HttpContext httpContext) => _send(httpContext);

    /// <summary>The same answer, from a route whose description names another.</summary>
    internal Reply<TOther> As<TOther>()
        where TOther : notnull => new(_send);

    private static Task Send(HttpContext http, T answer)
    {
        http.Response.StatusCode = answer switch
        {
            PostingView { Proposal: not null } => StatusCodes.Status202Accepted,
            _ when http.GetEndpoint()?.Metadata.GetMetadata<CreatesAttribute>() is not null =>
                StatusCodes.Status201Created,
            _ => StatusCodes.Status200OK,
        };
        return http.Response.WriteAsJsonAsync(answer, ApiJson.Options);
    }
}
