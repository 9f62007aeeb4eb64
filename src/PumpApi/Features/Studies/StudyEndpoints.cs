using PumpApi.Documents;

namespace PumpApi.Features.Studies;

internal static class StudyEndpoints
{
    private const string Section = "Operating cases";

    public static void MapStudies(this WebApplication app)
    {
        new Route<CasesRequest, CasesResponse>(
            app,
            "/cases",
            new VariedIntake<CasesRequest>(app.Services),
            CasesResponse.Of
        )
            .WithChart(response => CasesChart.Draw(response))
            .WithSheet(DataSheet.Of)
            .WithTable(response => CsvTable.Of(response.Cases.Select(one => new CaseRow(one))))
            .Map(
                "cases",
                Section,
                "Several cases of one system: governing figures, motor, shut-off pressure and energy"
            );

        new Route<SensitivityRequest, SensitivityResponse>(
            app,
            "/sensitivity",
            new VariedIntake<SensitivityRequest>(app.Services),
            SensitivityRuns.Answer
        )
            .WithChart(TornadoChart.Draw)
            .Map("sensitivity", Section, "Which uncertain input matters, and how far the result may move");
    }

    private sealed class CaseRow(CaseResult one)
    {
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

        public IEnumerable<WarningCode> Warnings => one.Warnings.Select(warning => warning.Code).Distinct();
    }
}
