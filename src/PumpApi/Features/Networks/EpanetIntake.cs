using Microsoft.Extensions.Primitives;
using PumpApi.Domain.Networks.Epanet;

namespace PumpApi.Features.Networks;

/// <summary>The file comes first, because its units are those of the query's bare numbers.</summary>
internal sealed class EpanetIntake(IServiceProvider services) : IIntake<EpanetRequest>
{
    private readonly int limit = services.Settings().MaxNetworkBodyBytes;
    private readonly RequestReader<EpanetRequest> queries = new(new EpanetValidator());

    public IntakeShape Shape { get; } = new(HttpMethods.Post, null, typeof(EpanetRequest), TakesAFile: true);

    public async ValueTask<EpanetRequest> ReadAsync(HttpContext context, Admission.Ticket ticket)
    {
        var type = context.Response.ContentType;
        var isDrawn = type == Format.Svg.ContentType || type == Format.Html.ContentType;
        using var body = await RequestBody.ReadFileAsync(context, limit, ticket);
        var file = await ticket.RunAsync(() => Read(body.Bytes.Span, isDrawn), context.RequestAborted);

        var query = new Dictionary<string, StringValues>(context.Request.Query, StringComparer.OrdinalIgnoreCase);
        if (StringValues.IsNullOrEmpty(query.GetValueOrDefault("units")))
            query["units"] = JsonName.Of(file.Units);
        var request = queries.Require(new QueryCollection(query));

        var pumps = file.Links.OfType<PumpLink>().Select(pump => pump.Id);
        if (request.SystemCurve is { } id && !pumps.Contains(id))
            throw Refusal.At("systemCurve", FormattableString.Invariant(NetworkCurveValidator.NoSuchPump(id, pumps)));
        request.File = file;
        return request;
    }

    private static EpanetFile Read(ReadOnlySpan<byte> bytes, bool withPositions)
    {
        using var text = new FileText(bytes);
        if (EpanetFile.TryRead(text.Chars, out var file, out var found, withPositions))
            return file;

        var faults = new Faults();
        foreach (var fault in found)
            faults.Add($"line {fault.Line}", fault.Message);
        throw new Refusal(
            400,
            "The file has faults. Each is in errors, under its line; at most 50 are listed.",
            faults
        );
    }
}
