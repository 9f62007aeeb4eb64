namespace PumpApi.Http;

/// <summary>What every request has.</summary>
internal abstract class UnitsRequest
{
    /// <summary>The units of bare numbers, and of the result. Default: metric.</summary>
    public UnitSystem? Units { get; set; }

    internal UnitSystem UnitSystem => Units ?? UnitSystem.Metric;

    /// <summary>A rough count of the steps that the answer takes, known before it starts.</summary>
    internal virtual long Effort => 0;
}

/// <summary>What every result has.</summary>
internal abstract class UnitsResponse(UnitSystem units)
{
    /// <summary>The units of every number here.</summary>
    public UnitSystem Units => units;

    /// <summary>The unit of each kind of quantity.</summary>
    public UnitSymbols UnitSymbols => UnitSymbols.Of(units);
}
