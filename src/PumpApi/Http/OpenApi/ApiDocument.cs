using Microsoft.OpenApi;
using Swashbuckle.AspNetCore.SwaggerGen;

namespace PumpApi.Http.OpenApi;

/// <summary>What the OpenAPI document needs to know of a route.</summary>
internal sealed record RouteShape(IntakeShape Intake, Type Response, IReadOnlyList<Format> Formats);

internal static class ApiDocument
{
    private const string Description = """
        Sizes pumps for one Newtonian liquid, along one path or in a network: in steady flow, through a day, and in water hammer.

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

    /// <summary>
    /// The sections of Swagger UI, in the order of the work. Generators name a client's classes after them, so a
    /// released route stays in its section.
    /// </summary>
    private sealed class Sections : IDocumentFilter
    {
        private static readonly (string Name, string Job)[] All =
        [
            ("Sizing", "Find the head, NPSH and power that one line needs, before you choose a pump."),
            ("Real pumps", "Read makers' curves, find where a pump will run, and choose among several."),
            ("Operating cases", "Check a pump in every case that it is bought for, and make its data sheet."),
            ("Networks", "Do the same where the piping branches or loops, or comes as an EPANET file."),
            ("Runs through time", "Follow tanks and pumps through a day or a year, for their starts, energy and cost."),
            ("Water hammer", "Find the pressures after a trip or a closure, and size the protection."),
            (
                "Cost and report",
                "Find the cheapest design over its life, and get every study of one system as one document."
            ),
            ("Catalogues", "Look up pipes, fittings, materials and liquids."),
        ];

        public void Apply(OpenApiDocument swaggerDoc, DocumentFilterContext context) =>
            swaggerDoc.Tags = All.Select(section => new OpenApiTag { Name = section.Name, Description = section.Job })
                .ToHashSet();
    }
}
