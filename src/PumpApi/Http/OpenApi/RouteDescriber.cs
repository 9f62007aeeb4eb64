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
        var metadata = context.ApiDescription.ActionDescriptor.EndpointMetadata;
        if (metadata.OfType<RouteShape>().FirstOrDefault() is not { } route)
            return;

        var schemas = new SchemaWriter(context.SchemaRepository);
        var path = context.ApiDescription.RelativePath ?? "";
        operation.Security = [];
        operation.Parameters = [.. ParametersOf(route, path, schemas)];
        operation.Responses = ResponsesOf(route, schemas);
        operation.RequestBody = BodyOf(route.Intake, path, schemas);
        if (route.Intake is { TakesAFile: true, Body: not null })
            operation.Description =
                $"Choose a file below, or save JSON such as this as a file and choose that.{Examples.InWords(path)}";
    }

    /// <summary>A route that takes a file lists no JSON beside it, since NSwag would then send the file as JSON.</summary>
    private static OpenApiRequestBody? BodyOf(IntakeShape intake, string path, SchemaWriter schemas)
    {
        if (intake.TakesAFile)
            return new OpenApiRequestBody
            {
                Required = true,
                Description = intake.Body is null
                    ? "The file as it is."
                    : "The file as it is, or JSON with its text in inp, as docs/epanet.md describes.",
                Content = Content(
                    "application/octet-stream",
                    new()
                    {
                        Schema = new OpenApiSchema { Type = JsonSchemaType.String, Format = "binary" },
                    }
                ),
            };

        if (intake.Body is not { } body)
            return null;
        return new OpenApiRequestBody
        {
            Required = true,
            Content = Content(
                Format.Json.MediaType,
                new() { Schema = schemas.ForRequest(body), Examples = Examples.Of(path) }
            ),
        };
    }

    private static IEnumerable<OpenApiParameter> ParametersOf(RouteShape route, string path, SchemaWriter schemas)
    {
        var fields = route.Intake.Query is { } query ? Fields.Of(query) : [];
        foreach (var field in fields.Where(field => !field.IsDefined(typeof(BodyOnlyAttribute))))
        {
            yield return new OpenApiParameter
            {
                Name = JsonName.Of(field.Name),
                In = path.Contains($"{{{field.Name}}}", StringComparison.OrdinalIgnoreCase)
                    ? ParameterLocation.Path
                    : ParameterLocation.Query,
                Required = field.IsDefined(typeof(RequiredAttribute)),
                Description = FieldText.ForRequest(field),
                Schema = schemas.ForQuery(field),
            };
        }

        if (route.Formats.Count > 1)
        {
            yield return new OpenApiParameter
            {
                Name = "format",
                In = ParameterLocation.Query,
                Description = "The form of the answer. It wins over the Accept header. Default: json.",
                Schema = new OpenApiSchema
                {
                    Type = JsonSchemaType.String,
                    Enum = [.. route.Formats.Select(format => (JsonNode)format.Name)],
                },
            };
        }
    }

    private static OpenApiResponses ResponsesOf(RouteShape route, SchemaWriter schemas)
    {
        var responses = new OpenApiResponses
        {
            ["200"] = new OpenApiResponse
            {
                Description = "The result.",
                Content = route.Formats.ToDictionary(format => format.MediaType, ResultIn),
            },
            ["400"] = Refused("The request has faults."),
            ["406"] = Refused("The route lacks the format that was asked for."),
            ["503"] = Refused("The service is at its limit. Try again after Retry-After."),
        };
        if (route.Intake.Method == HttpMethods.Post)
            responses["413"] = Refused("The body is too large.");
        if (route.Intake is { Body: not null, TakesAFile: false })
            responses["415"] = Refused("The Content-Type is not application/json.");

        return responses;

        OpenApiMediaType ResultIn(Format format) =>
            new()
            {
                Schema =
                    format == Format.Json
                        ? schemas.ForResult(route.Response)
                        : new OpenApiSchema { Type = JsonSchemaType.String },
            };

        OpenApiResponse Refused(string description) =>
            new()
            {
                Description = description,
                Content = Content(Problems.ContentType, new() { Schema = schemas.ForResult(typeof(Problem)) }),
            };
    }

    private static Dictionary<string, OpenApiMediaType> Content(string mediaType, OpenApiMediaType content) =>
        new() { [mediaType] = content };
}
