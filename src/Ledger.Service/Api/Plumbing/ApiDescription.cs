using System.Text.Json;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;
using Scalar.AspNetCore;

namespace Ledger.Service.Api.Plumbing;

/// <summary>
/// Marks a route that reads its own body: JSON of <paramref name="json"/>'s type, if given, or a file.
/// </summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class TakesFileAttribute(Type? json = null) : Attribute
{
    public Type? Json { get; } = json;
}

/// <summary>Names the type of a route's JSON body, which the route reads with <c>http.Body</c>.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class TakesAttribute(Type json) : Attribute
{
    public Type Json { get; } = json;
}

/// <summary>The OpenAPI document, and a reference page that loads nothing from outside.</summary>
public static class ApiDescription
{
    private const string Bearer = "bearer";

    public static IServiceCollection AddApiDescription(this IServiceCollection services) =>
        services.AddOpenApi(options =>
        {
            options.CreateSchemaReferenceId = type =>
                IsInlined(type.Type) ? null : OpenApiOptions.CreateDefaultSchemaReferenceId(type);
            options.AddSchemaTransformer((schema, context, _) => Task.FromResult(Describe(schema, context)));
            options.AddOperationTransformer(Describe);
            options.AddDocumentTransformer(
                (document, _, _) =>
                {
                    document.Info = new()
                    {
                        Title = "Ledger",
                        Version = Release.Version,
                        Description =
                            "Figures are exact decimals, written as strings. A positive balance is owed by customers.",
                    };
                    document.Servers = [];

                    // Wolverine tags each route with its class as well.
                    document.Tags = document.Tags?.Where(tag => !tag.Name!.Contains('.')).ToHashSet();
                    document.AddComponent(
                        Bearer,
                        new OpenApiSecurityScheme { Type = SecuritySchemeType.Http, Scheme = Bearer }
                    );
                    document.Security = [new() { [new OpenApiSecuritySchemeReference(Bearer, document)] = [] }];
                    return Task.CompletedTask;
                }
            );
        });

    public static void MapApiDescription(this WebApplication app)
    {
        app.MapOpenApi();
        app.MapScalarApiReference("/reference", page =>
            page.WithTitle("Ledger API")
                .DisableDefaultFonts()
                .DisableTelemetry()
                .DisableAgent()
                .DisableMcp()
                .HideDeveloperTools()
        );
    }

    private static bool IsInlined(Type type) =>
        type.Namespace == "NodaTime"
        || Nullable.GetUnderlyingType(type) is not null
        || type == typeof(JsonElement)
        || type == typeof(Stream);

    // Types with converters of their own come out with no type at all, and a generator would then make a decimal a
    // float.
    private static OpenApiSchema Describe(OpenApiSchema schema, OpenApiSchemaTransformerContext context)
    {
        var shape = context.JsonTypeInfo;
        var type = Nullable.GetUnderlyingType(shape.Type) ?? shape.Type;
        if (type == typeof(decimal) || type == typeof(string) || type.Namespace == "NodaTime")
        {
            schema.Type =
                JsonSchemaType.String
                | (context.JsonPropertyInfo?.IsGetNullable ?? type != shape.Type ? JsonSchemaType.Null : 0);
            schema.Pattern = type.Name switch
            {
                nameof(Decimal) => @"^-?\d+(\.\d+)?$",
                nameof(YearMonth) => @"^\d{4}-\d{2}$",
                _ => null,
            };
            schema.Format = type.Name switch
            {
                nameof(Instant) => "date-time",
                nameof(LocalDate) => "date",
                _ => null,
            };
        }
        else if (
            type == typeof(JsonElement)
            && context.JsonPropertyInfo?.Name is ("entries" or "figures" or "settings") and var name
        )
        {
            var flat = name == "settings" ? schema : new OpenApiSchema();
            (flat.Type, flat.AdditionalProperties) = (
                JsonSchemaType.Object,
                new OpenApiSchema { Type = JsonSchemaType.String }
            );
            flat.Description = "Names and values. A value may also be sent as a JSON number, boolean or list.";
            if (flat != schema)
            {
                (schema.Type, schema.Items) = (JsonSchemaType.Array, flat);
            }
        }
        else if (
            shape.ElementType is { } element
            && (element == typeof(string) || (Nullable.GetUnderlyingType(element) ?? element) == typeof(decimal))
        )
        {
            var text = new OpenApiSchema
            {
                Type = JsonSchemaType.String | (element == typeof(decimal?) ? JsonSchemaType.Null : 0),
            };
            (schema.Items, schema.AdditionalProperties) = shape.KeyType is null
                ? (text, null)
                : ((OpenApiSchema?)null, text);
        }

        return schema;
    }

    private static async Task Describe(
        OpenApiOperation operation,
        OpenApiOperationTransformerContext context,
        CancellationToken cancellation
    )
    {
        var metadata = context.Description.ActionDescriptor.EndpointMetadata;
        var (route, right) = (
            metadata.OfType<HttpChain>().First(),
            metadata.OfType<NeedsAttribute>().FirstOrDefault()?.Right
        );
        var isWrite = route
            .Method.Method.GetParameters()
            .Any(parameter => parameter.ParameterType == typeof(BookWrites));
        operation.Tags = new HashSet<OpenApiTagReference>
        {
            new(route.Method.HandlerType.Namespace!.Split('.')[^1], context.Document),
        };
        operation.Description = right is { } needed ? $"Roles: {string.Join(", ", Caller.RolesWith(needed))}." : null;
        operation.Security = right is null ? [] : null;
        operation.Parameters =
        [
            .. route.RoutePattern!.Parameters.Select(part =>
                Parameter(part.Name, ParameterLocation.Path, typeof(string))
            ),
            .. RouteQuery.Of(route).Select(query => Parameter(query.Key, ParameterLocation.Query, query.Value)),
            .. (RouteQuery.Others(route)?.Usual ?? []).Select(name =>
                Parameter(name, ParameterLocation.Query, typeof(string))
            ),
            .. (isWrite ? ["If-Match", "Idempotency-Key"] : Array.Empty<string>()).Select(name =>
                Parameter(name, ParameterLocation.Header, typeof(string))
            ),
        ];
        if (metadata.OfType<TakesFileAttribute>().FirstOrDefault() is { } takes)
        {
            var content = takes.Json is { } json
                ? new Dictionary<string, OpenApiMediaType> { ["application/json"] = await Media(json) }
                : [];
            content[Download.Opaque] = new()
            {
                Schema = new OpenApiSchema { Type = JsonSchemaType.String, Format = "binary" },
            };
            operation.RequestBody = new OpenApiRequestBody { Required = true, Content = content };
        }

        if (metadata.OfType<TakesAttribute>().FirstOrDefault() is { } body)
        {
            operation.RequestBody = new OpenApiRequestBody
            {
                Required = true,
                Content = new Dictionary<string, OpenApiMediaType> { ["application/json"] = await Media(body.Json) },
            };
        }

        var guesses = operation.Responses!.Where(response =>
            response.Key is not ("200" or "201") || response.Value.Content is null or { Count: 0 }
        );
        foreach (var guessed in guesses.ToList())
        {
            operation.Responses!.Remove(guessed.Key);
        }

        if (route.Method.Method.ReturnType == typeof(Task<Reply<PostingView>>))
        {
            operation.Responses!["202"] = new OpenApiResponse
            {
                Description = "Proposed: it counts once a second person approves it",
                Content = operation.Responses["200"].Content,
            };
        }

        operation.Responses!["default"] = new OpenApiResponse
        {
            Description = "A refusal, with every fault",
            Content = new Dictionary<string, OpenApiMediaType> { [Problem.ContentType] = await Media(typeof(Problem)) },
        };

        async Task<OpenApiMediaType> Media(Type type)
        {
            var schema = await context.GetOrCreateSchemaAsync(type, null, cancellation);
            foreach (var list in schema.Properties?.Values.OfType<OpenApiSchema>() ?? [])
            {
                // A request's own parts keep their names in a generated client.
                if (
                    type != typeof(Problem)
                    && list.Items is OpenApiSchema { Metadata: { } notes } item
                    && notes.TryGetValue("x-schema-id", out var id)
                    && $"{id}" != ""
                )
                {
                    context.Document!.AddComponent($"{id}", item);
                    list.Items = new OpenApiSchemaReference($"{id}", context.Document);
                }
            }

            context.Document!.AddComponent(type.Name, schema);
            return new() { Schema = new OpenApiSchemaReference(type.Name, context.Document) };
        }
    }

    private static OpenApiParameter Parameter(string name, ParameterLocation place, Type type) =>
        new()
        {
            Name = name,
            In = place,
            Required = place == ParameterLocation.Path,
            Schema = new OpenApiSchema
            {
                Type = type.Name switch
                {
                    nameof(String) => JsonSchemaType.String,
                    nameof(Boolean) => JsonSchemaType.Boolean,
                    _ => JsonSchemaType.Integer,
                },
            },
        };
}
