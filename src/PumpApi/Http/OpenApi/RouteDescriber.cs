using System.Reflection;
using System.Text.Json.Nodes;
using Microsoft.OpenApi;
using Swashbuckle.AspNetCore.SwaggerGen;

namespace PumpApi.Http.OpenApi;

/// <summary>Gives an operation its parameters, body, examples and responses.</summary>
internal sealed class RouteDescriber : IOperationFilter
{
    public void Apply(OpenApiOperation operation, OperationFilterContext context)
    {
        if (
            context.ApiDescription.ActionDescriptor.EndpointMetadata.OfType<RouteShape>().FirstOrDefault()
            is not { } route
        )
            return;
        var schemas = new SchemaWriter(context.SchemaRepository);
        operation.Parameters =
        [
            .. route.Query?.GetProperties().Select(field => Parameter(field, schemas, isForCsv: route.Body is not null))
                ?? [],
        ];
        if (route.Formats.Count > 1)
        {
            operation.Parameters.Add(
                new OpenApiParameter
                {
                    Name = "format",
                    In = ParameterLocation.Query,
                    Description = "The form of the answer. It wins over the Accept header. Default: json.",
                    Schema = new OpenApiSchema
                    {
                        Type = JsonSchemaType.String,
                        Enum = [.. route.Formats.Select(format => (JsonNode)format.Name)],
                    },
                }
            );
        }

        operation.Security = [];
        operation.Responses = new OpenApiResponses
        {
            ["200"] = new OpenApiResponse
            {
                Description = "The result.",
                Content = route.Formats.ToDictionary(
                    format => format.MediaType,
                    format => new OpenApiMediaType
                    {
                        Schema =
                            format == Format.Json
                                ? schemas.ForResult(route.Response)
                                : new OpenApiSchema { Type = JsonSchemaType.String },
                    }
                ),
            },
            ["400"] = Refused("The request has faults."),
            ["406"] = Refused("The route lacks the format that was asked for."),
            ["503"] = Refused("The service is at its limit. Try again after Retry-After."),
        };
        if (route.Body is null)
            return;
        operation.Responses["413"] = Refused("The body is too large.");
        operation.Responses["415"] = Refused("The Content-Type is not application/json.");
        operation.RequestBody = new OpenApiRequestBody
        {
            Required = true,
            Content = new Dictionary<string, OpenApiMediaType>
            {
                [Format.Json.MediaType] = new()
                {
                    Schema = schemas.ForRequest(route.Body),
                    Examples = ExamplesOf(context.ApiDescription.RelativePath?.Replace('/', '-')),
                },
            },
        };

        OpenApiResponse Refused(string description) =>
            new()
            {
                Description = description,
                Content = new Dictionary<string, OpenApiMediaType>
                {
                    [Problems.ContentType] = new() { Schema = schemas.ForResult(typeof(Problem)) },
                },
            };
    }

    private static OpenApiParameter Parameter(PropertyInfo field, SchemaWriter schemas, bool isForCsv) =>
        new()
        {
            Name = JsonName.Of(field.Name),
            In = ParameterLocation.Query,
            Required = field.IsDefined(typeof(RequiredAttribute)),
            Description = isForCsv ? "The units of all rows of a CSV. Default: metric." : FieldText.ForRequest(field),
            Schema = schemas.ForQuery(field),
        };

    /// <summary>The files of examples/ROUTE/. The comment that opens each is its title.</summary>
    private static Dictionary<string, IOpenApiExample> ExamplesOf(string? folder)
    {
        var (assembly, prefix) = (typeof(RouteDescriber).Assembly, $"examples/{folder}/");
        return assembly
            .GetManifestResourceNames()
            .Where(name => name.Replace('\\', '/').StartsWith(prefix, StringComparison.Ordinal))
            .Order(StringComparer.Ordinal)
            .ToDictionary(
                name => name[prefix.Length..],
                IOpenApiExample (name) =>
                {
                    using var file = new StreamReader(assembly.GetManifestResourceStream(name) ?? Stream.Null);
                    return new OpenApiExample
                    {
                        Summary = file.ReadLine()?.TrimStart('/', ' '),
                        Value = JsonNode.Parse(file.ReadToEnd()),
                    };
                }
            );
    }
}
