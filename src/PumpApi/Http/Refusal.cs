namespace PumpApi.Http;

/// <summary>Ends a request with a problem body.</summary>
internal sealed class Refusal(int status, string detail, Faults? faults = null) : Exception(detail)
{
    public int Status => status;

    public Faults? Faults => faults;

    public static Refusal Of(Faults faults) =>
        new(400, "The request has faults. Each is in errors, under the path of its field.", faults);

    public static Refusal At(string path, string message) => Of(Faults.At(path, message));

    public static Refusal TooLarge(int limit) =>
        new(
            413,
            $"The body is larger than this route's limit of {Figures.Round(limit / 1048576.0)} MB ({limit} "
                + "bytes), as sent or as unpacked. Split the request."
        );

    public static Refusal Overloaded() =>
        new(503, "The service is at its limit of requests. Try again after the time in Retry-After.");
}
