namespace PumpApi.Http;

/// <summary>What every result has.</summary>
internal abstract class UnitsResponse(UnitsRequest request)
{
    /// <summary>The system of units. Where resultUnits departs from it, unitSymbols says so.</summary>
    public UnitSystem Units => request.UnitSystem;

    /// <summary>The unit of each kind of quantity.</summary>
    public UnitSymbols UnitSymbols => new(AnswerUnits);

    internal ResultUnits AnswerUnits => request.AnswerUnits;

    internal UnitsRequest Request => request;
}
