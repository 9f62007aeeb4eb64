using PumpApi.Features.Batch;
using PumpApi.Features.Catalogues;
using PumpApi.Features.LineSize;
using PumpApi.Features.Npsha;
using PumpApi.Features.OperatingPoints;
using PumpApi.Features.Profiles;
using PumpApi.Features.Selection;
using PumpApi.Features.Size;
using PumpApi.Features.SystemCurves;
using PumpApi.Hosting;
using PumpApi.Http.OpenApi;

if (args is ["--health-check"])
    return await Health.ProbeAsync();

var builder = WebApplication.CreateBuilder(args);
builder.AddServiceSettings();
builder.AddServer();
builder.AddTelemetry();
builder.Services.AddHealth();
builder.Services.AddCors();
builder.Services.AddSingleton<Admission>();
builder.Services.AddValidatorsFromAssemblyContaining<Program>(
    ServiceLifetime.Singleton,
    found => found.InterfaceType.GenericTypeArguments[0].IsAssignableTo(typeof(SiteRequest)),
    includeInternalTypes: true
);
builder.Services.AddApiDocument();

var app = builder.Build();
app.UseRequestLog();
app.UseProblems();
app.UseProxySettings();
app.UseApiDocument();

app.MapHealth();
app.MapSize();
app.MapBatch();
app.MapNpsha();
app.MapSystemCurve();
app.MapPressureProfile();
app.MapOperatingPoint();
app.MapSelect();
app.MapLineSize();
app.MapCatalogues();

await app.RunAsync();
return 0;
