using PumpApi.Documents.Charts;
using PumpApi.Documents.Sheets;
using PumpApi.Domain.Studies;

namespace PumpApi.Documents.Cases;

/// <summary>The data sheet, the chart and the table of a line's cases.</summary>
internal static class CasesDocuments
{
    public static string Draw(CasesResponse response) => Draw(response, share: 1.2);

    public static CsvTable Tabulate(CasesResponse response) =>
        CsvTable.Of(response.Cases.Select(one => new CaseRow(one)));

    public static Chapter SheetOf(CasesResponse response)
    {
        var request = response.Posted;
        var chapter = Chapter.Open(
            "Pump data sheet",
            request.Pump?.Tag ?? (request.Pumps is [var only] ? only.Tag : null),
            response
        );
        var cases = response.Cases.ConvertAll(one => new SheetCase(
            one.Name,
            one.Case.Status is DutyStatus.Ok ? null : one.Case.Status,
            ((SiteInput)one.Request).Operation?.HoursPerYear
        ));
        var chart = Draw(response, DataSheet.ChartShare);
        var valves = response.Cases.SelectMany(one =>
            ValveRow.AllOf(one.ControlValves).Select(valve => valve with { Case = one.Name, Authority = null })
        );

        var sheet = new DataSheet(chapter, cases, response.Energy);
        sheet.AddPumps(
            [
                .. response.Study.Pumps.Select(
                    (pump, index) =>
                        new PumpPage(
                            [new PagedPump(pump.Tag ?? $"{index + 1}", pump, FiguresOf(response.Cases))],
                            ServiceOf(chapter, response, pump),
                            chart
                        )
                ),
            ],
            chapter.Valves(
                valves,
                response.AssumedCurve is null ? "Control valves" : "Control valves, on the assumed curve"
            ),
            chapter.Notes()
        );
        chapter.Add(
            chapter.FirePumps(
                from one in response.Cases
                from pump in (one.Case.Point?.Fire ?? []).Index()
                select (pump.Item?.Running.Pump.Tag ?? $"{pump.Index + 1}", one.Name, pump.Item, one.Conditions.Liquid)
            )
        );
        chapter.Add(sheet.Notes(), Basis(chapter, response));
        return chapter;
    }

    private static string Draw(CasesResponse response, double share)
    {
        var last = Sampling.Farthest([
            VolumeFlow.FromCubicMetersPerHour(1e-6),
            .. response.Cases.Select(one =>
                one.Case.Point?.FarthestFlow ?? (one.Case.Rated ?? one.Case.Duty)?.Flow * 1.2
            ),
        ]);
        var assumed = response.Study.AssumedCurve;
        var curves = response
            .Cases.Select(one => one.Case)
            .Select(one => new CaseCurves(
                one.Name,
                Sampling.HeadsOver(default, last, flow => one.SystemHeadAt(flow)),
                one.Point?.Station is { } station
                    ? Sampling.HeadsOver(station.MinFlow, station.MaxFlow, station.HeadAt)
                    : Sampling.HeadsOver(default, last, flow => assumed?.HeadAt(flow)),
                CaseCurves.PointOf(one.Duty),
                CaseCurves.PointOf(one.Rated)
            ));
        return CasesChart.Draw(
            response.Posted.Pump?.Tag,
            [new("Total head", [.. curves], assumed is null ? "Pumps, all units" : "Assumed curve")],
            response.AnswerUnits,
            share
        );
    }

    private static IEnumerable<(string, object?)> ServiceOf(Chapter chapter, CasesResponse response, PumpStudy study)
    {
        var request = response.Posted;
        var margins = request.Pumps is null ? request.Margins?.ToMargins() : null;
        var real = study.Cases.Select(one => one.Unit?.OnCurve?.Running.Pump).FirstOrDefault(pump => pump is not null);
        return
        [
            ("Liquid", request.Fluid?.Label),
            ("From", request.Suction?.Tag),
            ("To", request.Discharge?.Tag),
            ("Flow control", request.Adjust),
            ("Arrangement", request.Arrangement),
            ("Speed", real is null ? request.Pump?.Speed : null),
            ("Stages", real?.Stages ?? request.Pump?.Stages),
            ("Impeller", real?.Impeller),
            (
                "Margins on flow and head",
                margins is null ? null : $"{chapter.Show(margins.Flow)} and {chapter.Show(margins.Head)}"
            ),
        ];
    }

    private static Column<int>[] FiguresOf(List<CaseResult> cases)
    {
        var hasSeveralUnits = cases.Exists(one => one.Case.Pumps.Sum(pump => pump.Count) > 1);
        static Velocity? VelocityIn(IEnumerable<SegmentFlow>? segments) =>
            segments?.FirstOrDefault(segment => segment.Segment.Bore is not null)?.Friction.Velocity;

        return
        [
            new("Flow of all units", index => hasSeveralUnits ? cases[index].Case.Duty?.Flow : null),
            new("Absorbed power of all units", index => hasSeveralUnits ? cases[index].Case.Duty?.AbsorbedPower : null),
            new("Head on the assumed curve", index => cases[index].OnAssumedCurve?.TotalHead),
            new("Suction level", index => cases[index].Case.System.Suction.Line.Level),
            new("Discharge level", index => cases[index].Case.System.Discharge.Line.Level),
            new("Velocity in the suction pipe", index =>
                VelocityIn(cases[index].Case.Working?.Suction.Segments.Reverse())
            ),
            new("Velocity in the discharge pipe", index => VelocityIn(cases[index].Case.Working?.Discharge.Segments)),
        ];
    }

    private static Paragraph Basis(Chapter chapter, CasesResponse response)
    {
        var first = response.Cases[0];
        var margin = first.Request.Pump?.Specified.NpshMargin?.ToHead(first.Conditions.Liquid) ?? default;
        var assumed = response.Study.AssumedCurve is { } curve
            ? $" No pump is chosen yet, so the valves are sized on a parabola from {chapter.Show(curve.HeadAt(default))} at no flow through {chapter.Show(curve.Head)} at {chapter.Show(curve.Flow)}. The energy is that of a pump that makes only the head needed, and the motor covers the power on that curve too."
            : "";
        return new Paragraph(
            $"Levels and pressures are from the pump's center line, and pressures include the velocity head. NPSH available has a margin of {chapter.Show(margin)} taken off.{assumed} {chapter.SourceOfLiquid(response.Posted.Fluid)?.Text}",
            IsSmall: true
        );
    }

    private sealed class CaseRow(CaseResult one)
    {
        private readonly ControlValveDuty? valve = one.ControlValves.FirstOrDefault(valve =>
            valve.Side == Side.Discharge
        );

        public string Name => one.Name;

        public DutyStatus Status => one.Case.Status;

        public VolumeFlow? Flow => one.Case.Duty?.Flow;

        public Length? TotalHead => one.Case.Duty?.TotalHead;

        public Length? Npsha => one.Case.Duty?.Npsha;

        public Power? AbsorbedPower => one.Case.Duty?.AbsorbedPower;

        public VolumeFlow? RatedFlow => one.Case.Rated?.Flow;

        public Length? RatedHead => one.Case.Rated?.TotalHead;

        public GaugePressure? SuctionPressure => one.Case.SuctionPressure;

        public GaugePressure? DischargePressure => one.Case.DischargePressure;

        public Power? RequiredPower => one.Case.Motor?.RequiredPower;

        public double? KilowattHoursPerYear => one.Case.Energy?.KilowattHours;

        public IEnumerable<WarningCode> Warnings => one.Judgment.Warnings.Select(warning => warning.Code).Distinct();

        public PressureDifference? ValvePressureDrop => valve?.PressureDrop;

        public double? ValveKv => valve?.Coefficient?.Kv;

        public double? ValveCv => valve?.Coefficient?.Cv;

        public Percentage? ValveOpening => valve?.Opening;

        public Verdict Verdict => one.Judgment.Verdict;
    }
}
