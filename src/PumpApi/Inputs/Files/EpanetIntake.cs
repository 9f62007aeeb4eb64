using Microsoft.Extensions.Primitives;
using PumpApi.Domain.Networks.Epanet;

namespace PumpApi.Inputs.Files;

/// <summary>The file comes first, because its units are those of the request's bare numbers.</summary>
internal sealed class EpanetIntake<TRequest, TInput>(IServiceProvider services, IValidator<TRequest> validator)
    : IIntake<TRequest>
    where TRequest : FileRequest<TInput>, new()
    where TInput : FileInput, new()
{
    private readonly int limit = services.Settings().MaxNetworkBodyBytes;
    private readonly RequestReader<TRequest> reader = new(validator);

    public IntakeShape Shape { get; } = new(HttpMethods.Post, typeof(TRequest), typeof(TRequest), TakesAFile: true);

    public async ValueTask<TRequest> ReadAsync(HttpContext context, Admission.Ticket ticket)
    {
        using var body = await RequestBody.ReadFileAsync(context, limit, ticket);
        return await ticket.RunAsync(() => Read(body, context), context.RequestAborted);
    }

    private static EpanetFile ReadFile(ReadOnlyMemory<char> text, bool withPositions) =>
        EpanetFile.TryRead(text, out var file, out var faults, withPositions) ? file : throw RefusalOf(faults);

    private static EpanetFile ReadFile(RequestBody body, bool withPositions)
    {
        using var text = new FileText(body.Bytes.Span, body.Charset);
        return ReadFile(text.Chars, withPositions);
    }

    private static Refusal RefusalOf(IEnumerable<FileFault> found)
    {
        var faults = new Faults();
        foreach (var fault in found)
            faults.Add($"line {fault.Line}", fault.Message);
        return new Refusal(
            400,
            "The file has faults. Each is in errors, under its line; at most 50 are listed.",
            faults
        );
    }

    private TRequest Read(RequestBody body, HttpContext context)
    {
        var isDrawn = Format.IsDrawn(context);
        var envelope = FileEnvelope.IsOne(body.Bytes.Span)
            ? new FileEnvelope(BodyEncoding.ToUtf8(body.Bytes, body.Charset))
            : null;
        var file = envelope is null ? ReadFile(body, isDrawn) : ReadFile(envelope.Text.AsMemory(), isDrawn);

        var query = new Dictionary<string, StringValues>(context.Request.Query, StringComparer.OrdinalIgnoreCase);
        if (StringValues.IsNullOrEmpty(query.GetValueOrDefault("units")))
            query["units"] = envelope is { StatesUnits: true } ? StringValues.Empty : JsonName.Of(file.Units);
        var fields = QueryJson.From(new QueryCollection(query), typeof(TRequest));

        var request = reader.Require(envelope?.FieldsWith(fields) ?? fields, read =>
            (read.System.File, read.IsDrawn) = (file, isDrawn)
        );
        return request.IsRun && file.FaultsOverTime.Count > 0 ? throw RefusalOf(file.FaultsOverTime) : request;
    }
}
