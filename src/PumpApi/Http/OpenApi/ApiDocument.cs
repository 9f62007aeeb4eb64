using Microsoft.OpenApi;
using Swashbuckle.AspNetCore.SwaggerGen;

namespace PumpApi.Http.OpenApi;

/// <summary>What the OpenAPI document needs to know of a route.</summary>
internal sealed record RouteShape(IntakeShape Intake, Type Response, IReadOnlyList<Format> Formats);

internal static class ApiDocument
{
    private const string Description = """
        Sizes pumps for one incompressible Newtonian liquid in steady flow, along one path or in a network.

        A quantity is a bare number in the request's `units`, or text with its own unit, such as `"400 L/min"`.
        Results are plain numbers in the request's `units`. Always read `warnings`: it lists the reasons to doubt a result.

        To start, open **POST /size** and press **Execute**.
        """;

    public static void AddApiDocument(this IServiceCollection services)
    {
        services.AddEndpointsApiExplorer();
        services.AddSwaggerGen(options =>
        {
            options.SwaggerDoc(
                "v1",
                new OpenApiInfo
                {
                    Title = "PumpApi",
                    Version = "v1",
                    Description = Description,
                    License = new OpenApiLicense { Name = "MIT", Url = new Uri("https://opensource.org/license/mit") },
                }
            );
            options.OperationFilter<RouteDescriber>();
            options.DocumentFilter<Sections>();
        });
    }

    public static void UseApiDocument(this WebApplication app)
    {
        var hasUi = app.Services.Settings().SwaggerUi;
        // Swashbuckle's middleware builds a generator for every request that passes through it.
        app.UseWhen(
            context => context.Request.Path.StartsWithSegments("/swagger"),
            swagger =>
            {
                swagger.UseSwagger(options =>
                    options.PreSerializeFilters.Add(
                        (document, request) =>
                            document.Servers = [
                                new OpenApiServer
                                {
                                    Url = request.PathBase.HasValue ? request.PathBase.ToUriComponent() : "/",
                                },
                            ]
                    )
                );
                if (!hasUi)
                    return;
                swagger.UseSwaggerUI(options =>
                {
                    options.SwaggerEndpoint("v1/swagger.json", "PumpApi");
                    options.DocumentTitle = "PumpApi";
                    options.EnableTryItOutByDefault();
                    options.HeadContent = $"<script>{DocumentView()}</script>";
                    options.ConfigObject.Plugins = ["DocumentView"];
                });
            }
        );
        if (hasUi)
            app.MapGet("/", (HttpRequest request) => TypedResults.Redirect($"{request.PathBase}/swagger"))
                .ExcludeFromDescription();
    }

    private static string DocumentView()
    {
        using var script = new StreamReader(
            Given(typeof(ApiDocument).Assembly.GetManifestResourceStream("document-view.js"))
        );
        return script.ReadToEnd();
    }

    /// <summary>The sections of Swagger UI, with sizing first.</summary>
    private sealed class Sections : IDocumentFilter
    {
        public void Apply(OpenApiDocument swaggerDoc, DocumentFilterContext context) =>
            swaggerDoc.Tags = new HashSet<OpenApiTag>
            {
                new() { Name = "Sizing", Description = "What a system needs of a pump." },
                new() { Name = "Real pumps", Description = "What makers' pumps will do in it." },
                new()
                {
                    Name = "Operating cases",
                    Description = "The cases that a pump is bought for, and what is uncertain in them.",
                },
                new() { Name = "Networks", Description = "Branched and looped systems." },
                new() { Name = "Catalogues", Description = "Pipes, fittings, materials and liquids." },
                new() { Name = "Water hammer", Description = "Trips, closures and the protection against them." },
            };
    }
}
