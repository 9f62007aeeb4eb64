namespace PumpApi.Http;

/// <summary>What every request has.</summary>
internal abstract class UnitsRequest
{
    /// <summary>The units of bare numbers, and of the result. Default: metric.</summary>
    public UnitSystem? Units { get; set; }

    internal UnitSystem UnitSystem => Units ?? UnitSystem.Metric;

    /// <summary>Of results, messages and documents.</summary>
    internal virtual ResultUnits AnswerUnits => ResultUnits.Of(UnitSystem);

    /// <summary>A rough count of the steps that the answer takes, known before it starts.</summary>
    internal virtual long Effort => 0;

    /// <summary>Whether its answer may take much of the memory, whatever the size of its body.</summary>
    internal virtual bool IsHuge => false;
}
