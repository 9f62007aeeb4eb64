namespace PumpApi.Domain.Fluids;

/// <summary>A substance as it was named, with the concentration that its name held.</summary>
public readonly record struct SubstanceReading(Substance Substance, StatedConcentration? Concentration = null)
{
    /// <summary>What keeps its solids moving, where its name says that it has some.</summary>
    public Velocity? MinVelocity { get; init; }
}

/// <summary>Reads a liquid as people name it: <c>MPG</c>, <c>sea water</c>, <c>propylene glycol 40%</c>.</summary>
public static class SubstanceParser
{
    private const int LongestName = 100;

    private static readonly Velocity SelfCleansing = Velocity.FromMetersPerSecond(0.6);

    private static readonly Dictionary<string, Substance> ByName = (
        from substance in Substance.Known
        from name in substance
            .OtherNames.Append(substance.Key)
            .Append(substance.Description)
            .Select(Spelling.Fold)
            .Distinct()
        select (name, substance)
    ).ToDictionary();

    public static Parsed<SubstanceReading> Parse(string text)
    {
        if (ByName.TryGetValue(text, out var exact))
            return new SubstanceReading(exact) { MinVelocity = MinVelocityOf(text) };

        var concentration = StatedConcentration.Find(Spelling.Shorten(text, LongestName), out var rest);
        var name = Spelling.Fold(rest);
        if (!ByName.TryGetValue(name, out var substance))
            return Parsed.Failure<SubstanceReading>(Unknown(text, name));
        return concentration is { Succeeded: false, Error: var error }
            ? Parsed.Failure<SubstanceReading>($"Its concentration is at fault. {error}")
            : new SubstanceReading(substance, concentration?.Value) { MinVelocity = MinVelocityOf(name) };
    }

    private static Velocity? MinVelocityOf(string name) => name is "sewage" or "wastewater" ? SelfCleansing : null;

    private static string Unknown(string text, string name)
    {
        if (ThickNames.Match(Spelling.Shorten(text, LongestName)))
            return $"There is no table of {Spelling.Quote(text)}, as two of the same solids can differ tenfold. {ThickNames.HowToGiveOne}";

        var meant = ByName.FirstOrDefault(known => Spelling.IsMisspelt(name, known.Key)).Value;
        var cure = meant is null
            ? "For any other, give its density and viscosity, or an oil's data."
            : $"The nearest is {meant.Key}.";
        return $"Must be one of {string.Join(", ", Substance.Known.Select(substance => substance.Key))}, not "
            + $"{Spelling.Quote(text)}. {cure}";
    }
}
