namespace PumpApi.Http;

/// <summary>An input that states its own units.</summary>
internal abstract class UnitsRequest : ApiRequest
{
    /// <summary>The units of bare numbers, and of the result. Default: metric.</summary>
    public UnitSystem? Units { get; set; }

    internal override UnitSystem UnitSystem => Units ?? UnitSystem.Metric;
}
