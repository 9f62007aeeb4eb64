namespace PumpApi.Http.Writing;

/// <summary>
/// The unit that a converter writes in. A serializer costs much to set up, so there is one for each system, whose units
/// are fixed, and one more for all callers who choose their own, which asks for those of the answer at hand.
/// </summary>
internal readonly struct WrittenUnit(QuantityKind kind, ResultUnits? fixedUnits)
{
    private readonly Unit? fixedUnit = fixedUnits?[kind];

    public static AsyncLocal<ResultUnits?> Chosen { get; } = new();

    public double FromSi(double si) => (fixedUnit ?? Given(Chosen.Value)[kind]).FromSi(si);
}
