namespace PumpApi.Http;

/// <summary>A request that keeps the body that it was read from.</summary>
internal interface IVariedRequest
{
    ReadOnlyMemory<byte> Posted { get; set; }
}

internal sealed class VariedIntake<TRequest>(IServiceProvider services) : IIntake<TRequest>
    where TRequest : ApiRequest, IVariedRequest, new()
{
    private readonly JsonIntake<TRequest> bodies = new(services) { KeepsBytes = true };

    public IntakeShape Shape => bodies.Shape;

    public ValueTask<TRequest> ReadAsync(HttpContext context, Admission.Ticket ticket) =>
        bodies.ReadAsync(context, ticket, (request, bytes) =>
        {
            request.Posted = bytes;
            return request;
        });
}
