using PumpApi.Documents.Sheets;
using PumpApi.Domain.Studies;

namespace PumpApi.Documents.Cases;

/// <summary>A case of a data sheet, as far as it is the same for every pump.</summary>
/// <param name="Name">As given.</param>
/// <param name="Failure">Why it has no duty, in a word or two.</param>
/// <param name="Hours">Of a year.</param>
internal sealed record SheetCase(string Name, Enum? Failure, double? Hours);

/// <summary>One pump of a page.</summary>
/// <param name="Name">Its tag or id.</param>
/// <param name="Study">Of one unit.</param>
/// <param name="Figures">Further rows of its table, by the index of the case.</param>
internal sealed record PagedPump(string Name, PumpStudy Study, IReadOnlyList<Column<int>> Figures);

/// <summary>The page of one purchase.</summary>
/// <param name="Pumps">One pump, or twins.</param>
/// <param name="Service">What it is for.</param>
/// <param name="Chart">Of its cases.</param>
internal sealed record PumpPage(
    IReadOnlyList<PagedPump> Pumps,
    IEnumerable<(string Label, object? Value)> Service,
    string Chart
)
{
    public string Name => string.Join(", ", Pumps.Select(pump => pump.Name));

    /// <summary>
    /// Of a network's pumps that run side by side in a case. Null where a single unit runs, or they run in series.
    /// </summary>
    public VolumeFlow? TotalFlowIn(int index) =>
        Pumps[0].Study.Link is null ? null : PumpSet.Of(Pumps.Select(pump => pump.Study.Cases[index]))?.Duty.Flow;
}

/// <summary>The pages that go to a pump maker, of a line or of a network: one for each pump, with the figures of one unit.</summary>
internal sealed class DataSheet(Chapter chapter, IReadOnlyList<SheetCase> cases, EnergyResult? energy)
{
    /// <summary>The share of the usual height that a chart has here.</summary>
    public const double ChartShare = 0.5;

    private const int CasesSideBySide = 6;

    private static readonly Column<PumpCase>[] OfTheLiquid =
    [
        new("Temperature", one => one.Conditions.Liquid.Temperature),
        new("Concentration by mass", one => one.Conditions.Liquid.Concentration),
        new("Density", one => one.Conditions.Liquid.Density),
        new("Viscosity", one => one.Conditions.Liquid.Viscosity),
        new("Yield stress", one => one.Conditions.Liquid.Rheology?.YieldStress),
        new("Vapor pressure", one => one.Conditions.Liquid.VaporPressure),
    ];

    private static readonly Column<PumpCase>[] OfOneUnit =
    [
        new("Flow", one => one.Unit?.Flow),
        new("Mass flow", one => one.Unit is { } unit ? one.Conditions.Liquid.MassFlowOf(unit.Flow) : null),
        new("Total head", one => one.Unit?.Head),
        new("Differential pressure", one => one.Unit?.Head is { } head ? one.Conditions.Liquid.PressureOf(head) : null),
        new("Rated flow", one => one.Rated?.Flow),
        new("Rated head", one => one.Rated?.TotalHead),
        new("Suction pressure", one => one.Unit is null ? null : one.SuctionPressure),
        new("Discharge pressure", one => one.DischargePressure),
        new("NPSH available", one => one.Unit?.Npsha),
        new("NPSH required", one => one.Unit?.Npshr),
        new("Speed", one =>
            one.Unit?.Running == 0
                ? null
                : (object?)one.Unit?.OnCurve?.Running.Pump.Speed ?? one.Unit?.OnCurve?.Running.Pump.Frequency
        ),
        new("Speed over the curve's", one => one.Unit?.SpeedRatio is not 1 ? one.Unit?.SpeedRatio : null),
        new("Flow over best efficiency flow", one => one.Unit?.OnCurve?.BepRatio),
        new("Efficiency", one => one.Unit?.Efficiency),
        new("Absorbed power", one => one.Unit?.AbsorbedPower),
        new("Temperature rise", one => one.Unit?.TemperatureRise),
        new("Absorbed power on the assumed curve", one => one.PowerOnAssumedCurve),
        .. DisplacementBlocks.Figures<PumpCase>(one => one.Unit),
    ];

    /// <param name="pages">The first takes every caution and critical warning, but the cautions of the other pumps.</param>
    /// <param name="onTheFirst">What stands on the first page, ahead of its warnings.</param>
    public void AddPumps(IReadOnlyList<PumpPage> pages, params Block?[] onTheFirst)
    {
        bool IsOfTheFirst(Warning warning) =>
            warning.Severity == Severity.Critical
            || (warning.Severity == Severity.Caution && !pages.Skip(1).Any(page => IsOf(page, warning)));

        if (pages.Count == 0)
            chapter.Add(
                new Paragraph("No pump runs in any case."),
                chapter.Energy(energy),
                chapter.Warnings(IsOfTheFirst)
            );

        foreach (var (index, page) in pages.Index())
        {
            if (pages.Count > 1)
                chapter.Add(
                    new Heading(
                        Labels.Harmless($"{(page.Pumps.Count > 1 ? "Pumps" : "Pump")} {page.Name}"),
                        StartsAPage: index > 0
                    )
                );

            AddFigures(page, index == 0 ? energy : null);
            chapter.Add(index == 0 ? onTheFirst : []);
            var warnings =
                index == 0
                    ? chapter.Warnings(IsOfTheFirst)
                    : chapter.Warnings(warning => warning.Severity > Severity.Note && IsOf(page, warning));
            chapter.Add(warnings, new Picture(page.Chart, HeightInMillimeters: 72));
        }
    }

    /// <summary>The warnings that need no change.</summary>
    public WarningList? Notes() => chapter.Warnings(warning => warning.Severity == Severity.Note);

    /// <summary>A row a figure and a column a case, in as many tables as that takes.</summary>
    public void AddByCase(string caption, IReadOnlyList<Column<int>> figures) =>
        chapter.Add(
            Enumerable
                .Range(0, cases.Count)
                .Chunk(CasesSideBySide)
                .Select(some => chapter.Transposed(caption, some, index => cases[index].Name, figures))
        );

    private static bool IsOf(PumpPage page, Warning warning) =>
        page
            .Pumps.SelectMany(pump => pump.Study.Cases)
            .Any(one =>
                one.Name == warning.Case
                && one.Path is { } path
                && warning.Path.StartsWith(path, StringComparison.Ordinal)
            );

    private void AddFigures(PumpPage page, EnergyResult? year)
    {
        var study = page.Pumps[0].Study.WithTwins;
        var motor = CaseMotorResult.Of(study.Envelope);

        chapter.Add(
            new SideBySide(
                [
                    chapter.Figures(
                        "Service",
                        [.. page.Service, ("Barometric pressure", study.Cases[0].Conditions.BarometricPressure)]
                    ),
                    chapter.Motor(motor, motor?.Case, "Motor of one unit"),
                ],
                [Governing(study), chapter.Energy(year, "A year of running, all pumps")]
            )
        );
        AddCases(page);
    }

    // A column for each case, and of twins for each pump that is in service in it.
    private void AddCases(PumpPage page)
    {
        var columns =
            from index in Enumerable.Range(0, cases.Count)
            from pump in page.Pumps
            where pump.Study.Cases[index].Path is not null
            select new Duty(pump, index);
        var hasSeveralUnits = columns.Any(duty => duty.Case.Unit?.Count > 1);
        static Column<Duty> OfItsCase(Column<PumpCase> figure) => new(figure.Title, duty => figure.Value(duty.Case));
        static Column<Duty> OfItsPump(Column<int> figure, int row) =>
            new(figure.Title, duty => duty.Pump.Figures[row].Value(duty.Index));

        Column<Duty>[] figures =
        [
            new("Pump", duty => page.Pumps.Count > 1 ? duty.Pump.Name : null),
            new("No duty", duty => cases[duty.Index].Failure),
            .. OfTheLiquid.Select(OfItsCase),
            new("Units running", duty => duty.Case.Unit?.Running ?? (hasSeveralUnits ? duty.Case.Unit?.Count : null)),
            .. OfOneUnit.Select(OfItsCase),
            .. page.Pumps[0].Figures.Select(OfItsPump),
            new("Flow of the whole set", duty => page.TotalFlowIn(duty.Index)),
            new("Hours a year", duty => cases[duty.Index].Hours),
        ];
        const string Caption = "Cases in which it runs: one unit, unless a row says otherwise";
        chapter.Add(
            columns
                .Chunk(CasesSideBySide)
                .Select(some => chapter.Transposed(Caption, some, duty => duty.Case.Name, figures))
        );
    }

    private FigureList? Governing(PumpStudy study)
    {
        var extremes = study.Envelope;
        var shutOff = study.ShutOff;
        var rated = study.Cases.Any(one => one.Rated is not null) ? ", rated" : "";
        return chapter.Figures(
            "Governing figures of one unit",
            ($"Greatest flow{rated}", extremes.MaxFlow?.Value, extremes.MaxFlow?.Case.Name),
            ("Least flow", extremes.MinFlow?.Value, extremes.MinFlow?.Case.Name),
            ($"Greatest head{rated}", extremes.MaxTotalHead?.Value, extremes.MaxTotalHead?.Case.Name),
            ($"Least NPSHa{rated}", extremes.MinNpsha?.Value, extremes.MinNpsha?.Case.Name),
            ($"Greatest power{rated}", extremes.MaxAbsorbedPower?.Value, extremes.MaxAbsorbedPower?.Case.Name),
            (
                shutOff?.IsEstimated is true ? "Shut-off head, estimated" : "Shut-off head",
                shutOff?.Head,
                shutOff?.Case.Name
            ),
            ("Shut-off pressure", shutOff?.Pressure, shutOff?.Case.Name)
        );
    }

    private sealed record Duty(PagedPump Pump, int Index)
    {
        public PumpCase Case => Pump.Study.Cases[Index];
    }
}
