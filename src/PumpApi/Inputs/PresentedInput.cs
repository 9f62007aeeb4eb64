namespace PumpApi.Inputs;

/// <summary>A system of any kind, with how its answers are presented.</summary>
internal abstract class PresentedInput : UnitsRequest
{
    private ResultUnits? chosenUnits;

    /// <summary>
    /// Gives results, messages and documents in these units, by kind. Bare numbers in the request stay in units.
    /// </summary>
    [ReadBy<ResultUnitsReader>, BodyOnly]
    public List<ChosenUnit>? ResultUnits { get; set; }

    /// <summary>The title block of a sheet. It changes no result.</summary>
    [BodyOnly]
    public DocumentInput? Document { get; set; }

    internal override ResultUnits AnswerUnits =>
        ResultUnits is null
            ? base.AnswerUnits
            : chosenUnits ??= ResultUnits.Aggregate(base.AnswerUnits, (units, chosen) =>
                units.With(chosen.Kind, chosen.Unit)
            );
}
