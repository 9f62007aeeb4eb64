using PumpApi.Documents.Sheets;
using PumpApi.Domain.Studies;

namespace PumpApi.Documents.Cases;

/// <summary>A case of a data sheet, as far as it is the same for every pump.</summary>
/// <param name="Name">As given.</param>
/// <param name="Failure">Why it has no duty, in a word or two.</param>
/// <param name="Hours">Of a year.</param>
/// <param name="Warnings">Without its name.</param>
internal sealed record SheetCase(string Name, Enum? Failure, double? Hours, IReadOnlyList<WarningResult> Warnings);

/// <summary>The page of one pump.</summary>
/// <param name="Name">Its tag or id.</param>
/// <param name="Study">Of one unit.</param>
/// <param name="Service">What it is for.</param>
/// <param name="Figures">Further rows of its table, by the index of the case.</param>
/// <param name="Chart">Of its cases.</param>
internal sealed record PumpPage(
    string? Name,
    PumpStudy Study,
    IEnumerable<(string Label, object? Value)> Service,
    IEnumerable<Column<int>> Figures,
    string Chart
);

/// <summary>The pages that go to a pump maker, of a line or of a network: one for each pump, with the figures of one unit.</summary>
internal sealed class DataSheet(Chapter chapter, IReadOnlyList<SheetCase> cases, EnergyResult? energy)
{
    /// <summary>The share of the usual height that a chart has here.</summary>
    public const double ChartShare = 0.33;

    private const int CasesSideBySide = 6;

    private static readonly Column<PumpCase>[] OfTheLiquid =
    [
        new("Temperature", one => one.Conditions.Liquid.Temperature),
        new("Concentration by mass", one => one.Conditions.Liquid.Concentration),
        new("Density", one => one.Conditions.Liquid.Density),
        new("Viscosity", one => one.Conditions.Liquid.Viscosity),
        new("Vapor pressure", one => one.Conditions.Liquid.VaporPressure),
    ];

    private static readonly Column<PumpCase>[] OfOneUnit =
    [
        new("Flow", one => one.Unit?.Flow),
        new("Total head", one => one.Unit?.Head),
        new("Rated flow", one => one.Rated?.Flow),
        new("Rated head", one => one.Rated?.TotalHead),
        new("Suction pressure", one => one.Unit is null ? null : one.SuctionPressure),
        new("Discharge pressure", one => one.DischargePressure),
        new("NPSH available", one => one.Unit?.Npsha),
        new("NPSH required", one => one.Unit?.Npshr),
        new("Speed", one =>
            (object?)one.Unit?.OnCurve?.Running.Pump.Speed ?? one.Unit?.OnCurve?.Running.Pump.Frequency
        ),
        new("Speed over the curve's", one => one.Unit?.SpeedRatio is not 1 ? one.Unit?.SpeedRatio : null),
        new("Flow over best efficiency flow", one => one.Unit?.OnCurve?.BepRatio),
        new("Efficiency", one => one.Unit?.Efficiency),
        new("Absorbed power", one => one.Unit?.AbsorbedPower),
    ];

    /// <param name="pages">The first takes every caution and critical warning, but the cautions of the other pumps.</param>
    /// <param name="onTheFirst">What stands on the first page, ahead of its warnings.</param>
    public void AddPumps(IReadOnlyList<PumpPage> pages, params Block?[] onTheFirst)
    {
        var others = pages.Skip(1).Select(other => other.Study).ToList();
        var ofTheFirst = WarningsWhere(
            (one, warning) =>
                warning.Severity == Severity.Critical
                || (warning.Severity == Severity.Caution && !others.Exists(other => IsOf(other, one, warning)))
        );
        if (pages.Count == 0)
            chapter.Add(
                new Paragraph("No pump runs in any case."),
                chapter.Energy(energy),
                chapter.Warnings(ofTheFirst)
            );

        foreach (var (index, page) in pages.Index())
        {
            var warnings =
                index == 0
                    ? ofTheFirst
                    : WarningsWhere(
                        (one, warning) => warning.Severity > Severity.Note && IsOf(page.Study, one, warning)
                    );
            if (pages.Count > 1)
                chapter.Add(new Heading(Labels.Harmless($"Pump {page.Name}"), StartsAPage: index > 0));
            AddFigures(page, index == 0 ? energy : null);
            chapter.Add(index == 0 ? onTheFirst : []);
            var isClear =
                warnings.Count == 0
                && (index > 0 || cases.Any(one => one.Warnings.Any(warning => warning.Severity > Severity.Note)));
            chapter.Add(isClear ? null : chapter.Warnings(warnings), new Picture(page.Chart, HeightInMillimeters: 50));
        }
    }

    /// <summary>The warnings that need no change.</summary>
    public WarningList? Notes() =>
        WarningsWhere((_, warning) => warning.Severity == Severity.Note) is [_, ..] notes
            ? chapter.Warnings(notes) with
            {
                IsAll = false,
            }
            : null;

    /// <summary>A row a figure and a column a case, in as many tables as that takes.</summary>
    public void AddByCase(string caption, IReadOnlyList<Column<int>> figures, Func<int, bool>? isShown = null) =>
        chapter.Add(
            Enumerable
                .Range(0, cases.Count)
                .Where(isShown ?? (_ => true))
                .Chunk(CasesSideBySide)
                .Select(some => chapter.Transposed(caption, some, index => cases[index].Name, figures))
        );

    private static bool IsOf(PumpStudy pump, int one, WarningResult warning) =>
        pump.Cases[one].Path is { } path && warning.Path.StartsWith(path, StringComparison.Ordinal);

    private void AddFigures(PumpPage page, EnergyResult? year)
    {
        var study = page.Study;
        var motor = CaseMotorResult.Of(study.Envelope);
        Column<int> ByIndex(Column<PumpCase> figure) => new(figure.Title, index => figure.Value(study.Cases[index]));
        var hasSeveralUnits = study.Cases.Any(one => one.Unit?.Count > 1);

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
        AddByCase(
            "Cases in which it runs: one unit, unless a row says otherwise",
            [
                new("No duty", index => cases[index].Failure),
                .. OfTheLiquid.Select(ByIndex),
                new("Units running", index => hasSeveralUnits ? study.Cases[index].Unit?.Count : null),
                .. OfOneUnit.Select(ByIndex),
                .. page.Figures,
                new("Hours a year", index => cases[index].Hours),
            ],
            isShown: index => study.Cases[index].Path is not null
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

    /// <summary>Cases that have the very same warning share it.</summary>
    private List<WarningResult> WarningsWhere(Func<int, WarningResult, bool> isWanted) =>
        [
            .. from one in cases.Index()
            from warning in one.Item.Warnings
            where isWanted(one.Index, warning)
            group one.Item.Name by warning into alike
            let names = alike.Distinct().ToList()
            let opening = names.Count == cases.Count && names.Count > 1
                ? "Every case"
                : $"{(names.Count > 1 ? "Cases" : "Case")} {string.Join(", ", names.Select(name => $"'{name}'"))}"
            select alike.Key with
            {
                Message = $"{opening}: {alike.Key.Message}",
            },
        ];
}
