namespace PumpApi.Variants;

/// <summary>The request as posted, with some fields changed.</summary>
internal sealed class CaseInput
{
    public const int MostCases = 100;

    /// <summary>Its own among the cases.</summary>
    [Required]
    public string? Name { get; set; }

    /// <summary>
    /// Each path, spelt as in errors, with its value in this case; null removes the field. In brackets stands an index,
    /// * for all, or a name, tag or id: discharge.segments[riser].length.
    /// </summary>
    [ReadBy<SetReader>]
    public List<Assignment>? Set { get; set; }

    /// <summary>For the yearly energy. Needs motor.efficiency.</summary>
    [Within(0, OperationInput.HoursOfAYear)]
    public double? HoursPerYear { get; set; }
}
