namespace PumpApi.Http;

/// <summary>What a route needs to know of any request before it answers.</summary>
internal abstract class ApiRequest
{
    /// <summary>The units of its bare numbers.</summary>
    internal abstract UnitSystem UnitSystem { get; }

    /// <summary>The units of its results, messages and documents.</summary>
    internal virtual ResultUnits AnswerUnits => ResultUnits.Of(UnitSystem);

    /// <summary>A rough count of the steps that the answer takes, known before it starts.</summary>
    internal virtual long Effort => 0;

    /// <summary>Whether its answer may take much of the memory, whatever the size of its body.</summary>
    internal virtual bool IsHuge => false;
}
