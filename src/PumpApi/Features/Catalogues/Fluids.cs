namespace PumpApi.Features.Catalogues;

internal sealed class FluidsQuery : UnitsRequest;

/// <summary>The liquids that are known by name.</summary>
internal sealed class FluidsResponse(FluidsQuery query) : UnitsResponse(query)
{
    /// <summary>Every one that fluid.substance takes.</summary>
    public IEnumerable<SubstanceEntry> Substances { get; } =
        Substance.Known.Select(substance => new SubstanceEntry(substance));
}

/// <summary>A liquid that is known by name.</summary>
internal sealed class SubstanceEntry(Substance substance)
{
    /// <summary>Its name in a request.</summary>
    public string Key => substance.Key;

    /// <summary>What it is.</summary>
    public string Description => substance.Description;

    /// <summary>For a solution, that of its greatest concentration.</summary>
    public Temperature MinTemperature => substance.Coldest;

    /// <summary>The end of its data.</summary>
    public Temperature MaxTemperature => substance.Hottest;

    /// <summary>Of a solution, by mass.</summary>
    public Percentage? MaxConcentration => (substance as Solution)?.MaxConcentration;

    /// <summary>Of its properties.</summary>
    public string Source => substance.Source;

    /// <summary>How they compare with other published values.</summary>
    public string Accuracy => substance.Accuracy;
}

/// <summary>A substance at a temperature.</summary>
internal sealed class SubstanceResponse(UnitsRequest query, FluidInput fluid) : UnitsResponse(query)
{
    private readonly Liquid liquid = fluid.ToLiquid();

    /// <summary>Its properties.</summary>
    public FluidResult Fluid => new(fluid, liquid);

    /// <summary>Reasons to doubt them, where there are any.</summary>
    public List<WarningResult>? Warnings => liquid.Caution is { } caution ? Request.InItsUnits([caution]) : null;
}

internal sealed class FluidQuery : UnitsRequest
{
    /// <summary>The liquid, as GET /fluids lists it or by another of its names.</summary>
    [Required]
    public string? Key { get; set; }

    /// <summary>Of the liquid.</summary>
    [Required, Within(-273, 2000)]
    public Temperature? Temperature { get; set; }

    /// <summary>Of a solution, in percent by mass. A glycol's may be by volume: 30 vol%.</summary>
    [ReadBy<ConcentrationReader>]
    public StatedConcentration? Concentration { get; set; }

    internal FluidInput ToFluid() =>
        new()
        {
            Substance = SubstanceParser.Parse(Given(Key)).Value,
            Temperature = Temperature,
            Concentration = Concentration,
        };
}

/// <summary>The key is in the path, so one that is not known is not found.</summary>
internal sealed class FluidIntake : IIntake<FluidQuery>
{
    private readonly RequestReader<FluidQuery> reader = new(null);
    private readonly SubstanceValidator validator = new();

    public IntakeShape Shape { get; } = new(HttpMethods.Get, null, typeof(FluidQuery));

    public ValueTask<FluidQuery> ReadAsync(HttpContext context, Admission.Ticket ticket)
    {
        var key = $"{context.Request.RouteValues["key"]}";
        if (SubstanceParser.Parse(key).Error is { } error)
            throw new Refusal(404, $"There is no such liquid. {error}");

        var query = reader.Require(context.Request.Query, passingOver: "key");
        query.Key = key;
        var faults = new Faults();
        foreach (var failure in validator.Validate(query.ToFluid()).Errors)
            faults.Add(PathOf(failure.PropertyName), MessageOf(failure, query.AnswerUnits));
        return faults.ByPath.Count == 0 ? new(query) : throw Refusal.Of(faults);
    }
}
