using PumpApi.Documents.Sheets;

namespace PumpApi.Features.Studies;

/// <summary>The page that goes to a pump maker. Up to five cases fit on it.</summary>
internal static class DataSheet
{
    private const int CasesSideBySide = 6;
    private const int CasesOfOnePage = 5;
    private const int WarningsOfOnePage = 3;

    private static readonly Column<CaseResult>[] CaseFigures =
    [
        new("Status", one => one.Case.Status is DutyStatus.Ok ? null : one.Case.Status),
        new("Temperature", one => one.Request.Fluid?.Temperature),
        new("Concentration by mass", one => one.Conditions.Liquid.Concentration),
        new("Density", one => one.Conditions.Liquid.Density),
        new("Viscosity", one => one.Conditions.Liquid.Viscosity),
        new("Vapor pressure", one => one.Conditions.Liquid.VaporPressure),
        new("Flow", one => one.Case.Duty?.Flow),
        new("Total head", one => one.Case.Duty?.TotalHead),
        new("Rated flow", one => one.Case.Rated?.Flow),
        new("Rated head", one => one.Case.Rated?.TotalHead),
        new("Suction pressure", one => one.Case.SuctionPressure),
        new("Discharge pressure", one => one.Case.DischargePressure),
        new("NPSH available", one => one.Case.Duty?.Npsha),
        new("NPSH required", one => FirstPumpOf(one)?.Npshr),
        new("Units running, if several", one =>
            one.Case.Pumps.Sum(pump => pump.Count) is > 1 and var units ? units : null
        ),
        new("Speed ratio", one => one.Request.Adjust == AdjustBy.Speed ? FirstPumpOf(one)?.SpeedRatio : null),
        new("Efficiency", one => FirstPumpOf(one)?.Efficiency),
        new("Absorbed power", one => one.Case.Duty?.AbsorbedPower),
        new("Hours a year", one => ((SiteRequest)one.Request).Operation?.HoursPerYear),
    ];

    public static Paper Of(CasesResponse response)
    {
        var request = response.Posted;
        var isOnePage = response.Cases.Count <= CasesOfOnePage;
        var paper = new Paper("Pump data sheet", request.Pump?.Tag ?? request.Pumps?[0].Tag, response)
        {
            Digits = 4,
            IsOnePage = isOnePage,
        };
        var figures = CaseFigures.Concat(ValveFigures(response)).ToList();
        var warnings = WarningsOf(response);

        paper.Add(
            new SideBySide(
                [Service(paper, response), paper.Motor(response.Motor, Shortened(response.Motor?.Case))],
                [Governing(paper, response)]
            )
        );
        paper.Add(
            response
                .Cases.Chunk(CasesSideBySide)
                .Select(some => paper.Transposed("Cases", some, one => one.Name, figures))
        );
        paper.Add(
            isOnePage
                ? paper.Warnings(warnings, WarningsOfOnePage, "which the JSON answer gives in full")
                : paper.Warnings(warnings),
            paper.Notes(),
            paper.SourceOfLiquid(request.Fluid),
            new Paragraph(
                "Pressures are at the pump's center line, and include the velocity head. NPSH available has a "
                    + $"margin of {paper.Show(MarginOf(response.Cases[0]))} taken off."
            ),
            new Picture(CasesChart.Draw(response, share: isOnePage ? 0.55 : 1.2), HeightInMillimeters: 120)
        );
        return paper;
    }

    private static PumpDuty? FirstPumpOf(CaseResult one) => one.Case.Pumps is [var first, ..] ? first : null;

    private static Length MarginOf(CaseResult one) =>
        one.Request.Pump?.NpshMargin?.ToHead(one.Conditions.Liquid) ?? default;

    private static string? Shortened(string? name) => name is null ? null : Spelling.Shorten(name, 22);

    private static FigureList? Service(Paper paper, CasesResponse response)
    {
        var request = response.Posted;
        var margins = request.Margins is { } given && request.Pumps is null ? given.ToMargins() : null;
        return paper.Figures(
            "Service",
            ("Liquid", Shortened(request.Fluid?.Name) ?? request.Fluid?.Named?.Key),
            ("From", Shortened(request.Suction?.Tag)),
            ("To", Shortened(request.Discharge?.Tag)),
            ("Flow control", request.Adjust),
            (
                "Margins on flow and head",
                margins is null ? null : $"{paper.Show(margins.Flow)} and {paper.Show(margins.Head)}"
            ),
            ("Barometric pressure", response.Cases[0].Conditions.BarometricPressure),
            ("Energy in a year", response.Energy is { } energy ? $"{paper.Show(energy.AnnualEnergy)} kWh" : null),
            ("Its cost", response.Energy?.AnnualCost)
        );
    }

    private static FigureList? Governing(Paper paper, CasesResponse response)
    {
        var governing = response.Governing;
        var shutOff = response.ShutOff;
        var estimated = shutOff?.Estimated is true ? ", estimated" : "";
        return paper.Figures(
            response.Cases.Exists(one => one.Case.Rated is not null) ? "Governing figures, rated" : "Governing figures",
            ("Greatest flow", governing.MaxFlow?.Value, Shortened(governing.MaxFlow?.Case)),
            ("Least flow", governing.MinFlow?.Value, Shortened(governing.MinFlow?.Case)),
            ("Greatest head", governing.MaxTotalHead?.Value, Shortened(governing.MaxTotalHead?.Case)),
            ("Least NPSHa", governing.MinNpsha?.Value, Shortened(governing.MinNpsha?.Case)),
            ("Greatest power", governing.MaxAbsorbedPower?.Value, Shortened(governing.MaxAbsorbedPower?.Case)),
            ($"Shut-off head{estimated}", shutOff?.Head, Shortened(shutOff?.Case)),
            ("Shut-off pressure", shutOff?.Pressure, Shortened(shutOff?.Case))
        );
    }

    /// <summary>Of the first control valve of each case, which is the one that sets the flow.</summary>
    private static IEnumerable<Column<CaseResult>> ValveFigures(CasesResponse response)
    {
        var otherCoefficient = response.Units == UnitSystem.Us ? "Kv" : "Cv";
        var name = Shortened(response.Cases.SelectMany(one => one.Case.ControlValves).FirstOrDefault()?.Name)
            ?? "Control valve";
        var wanted = SystemBlocks.ValveFigures.Where(figure =>
            figure.Title is not ("Authority" or "Inlet pressure") && figure.Title != otherCoefficient
        );
        return wanted.Select(figure => new Column<CaseResult>($"{name}: {figure.Title}", one =>
            ControlValveResult.Of(one.Case.ControlValves)?.Select(figure.Value).First()
        ));
    }

    /// <summary>One for each doubt, with the cases that have it.</summary>
    private static List<WarningResult> WarningsOf(CasesResponse response) =>
        [
            .. from found in response.Cases.SelectMany(
                (one, index) => response.OwnWarningsOf(one, index).Select(warning => (one.Name, Warning: warning))
            )
            group found by (found.Warning.Code, found.Warning.Path) into alike
            let first = alike.First()
            let others = alike.Select(found => found.Name).Distinct().Count() - 1
            let named = first.Warning.InCase(Given(Shortened(first.Name)))
            select others == 0 ? named : named with { Message = $"{named.Message} Likewise in {others} more." },
        ];
}
