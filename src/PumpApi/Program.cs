using PumpApi.Features.Batch;
using PumpApi.Features.Catalogues;
using PumpApi.Features.Epanet;
using PumpApi.Features.LineSize;
using PumpApi.Features.Networks;
using PumpApi.Features.Npsha;
using PumpApi.Features.OperatingPoints;
using PumpApi.Features.Profiles;
using PumpApi.Features.PumpCurves;
using PumpApi.Features.Reports;
using PumpApi.Features.Runs;
using PumpApi.Features.Selection;
using PumpApi.Features.Size;
using PumpApi.Features.Studies;
using PumpApi.Features.Surges;
using PumpApi.Features.SystemCurves;
using PumpApi.Hosting;
using PumpApi.Http.OpenApi;

var builder = Settings.CreateBuilder([.. args.Where(word => word != HealthProbe.Flag)]);
if (args.Contains(HealthProbe.Flag))
    return await HealthProbe.RunAsync(builder.Configuration);

if (Telemetry.FindFault(builder.Configuration) is { } fault)
{
    await Console.Error.WriteLineAsync(fault);
    return 1;
}

builder.AddServiceSettings();
builder.AddServer();
builder.AddLogging();
builder.AddTelemetry();
builder.Services.AddHealth();
builder.Services.AddCors();
builder.Services.AddSingleton<Admission>();
builder.Services.AddValidatorsFromAssemblyContaining<Program>(
    ServiceLifetime.Singleton,
    found => found.InterfaceType.GenericTypeArguments[0].IsAssignableTo(typeof(SystemRequest)),
    includeInternalTypes: true
);
builder.Services.AddApiDocument();

var app = builder.Build();
app.UseRequestLog();
app.UseProblems();
app.UseHeadAsGet();
app.UseProxySettings();
app.UseApiDocument();
app.UseRouting();

app.MapHealth();
app.MapSize();
app.MapBatch();
app.MapNpsha();
app.MapSystemCurve();
app.MapPressureProfile();
app.MapOperatingPoint();
app.MapSelect();
app.MapPumpCurves();
app.MapLineSize();
app.MapStudies();
app.MapNetworks();
app.MapRuns();
app.MapEpanet();
app.MapSurge();
app.MapReports();
app.MapCatalogues();

await app.RunAsync();
return 0;
