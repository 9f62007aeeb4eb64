using PumpApi.Documents;
using PumpApi.Documents.Charts;

namespace PumpApi.Features.OperatingPoints;

internal static class OperatingPointEndpoint
{
    public static void MapOperatingPoint(this WebApplication app) =>
        app.Post<OperatingPointRequest, OperatingPointResponse>("/operating-point", request =>
                new(request.System, request.System.ToOperatingPoint())
            )
            .WithChart(OperatingPointChart.Draw)
            .WithSheet(OperatingPointSheet.Of)
            .WithTable(result =>
                CsvTable.Of(result.Point.Station.Pumps.Select((_, index) => new PumpRow(result, index)))
            )
            .Map("operatingPoint", "Real pumps", "Where pumps will run, from their makers' curves");

    /// <summary>One unit of a pump.</summary>
    private sealed class PumpRow(OperatingPointResponse result, int index)
    {
        private readonly Pump pump = result.Point.Station.Pumps[index].Pump;
        private readonly UnitDuty? unit = result.Point.Duty?.Units[index];

        public string? Tag => pump.Tag;

        public DutyStatus Status => result.Status;

        public int Count => pump.InstalledCount;

        public VolumeFlow? Flow => unit?.Flow;

        public Length? Head => unit?.Head;

        public double SpeedRatio => pump.SpeedRatio;

        public double ImpellerRatio => pump.ImpellerRatio;

        public Percentage? Efficiency => unit?.Efficiency;

        public Power? AbsorbedPower => unit?.AbsorbedPower;

        public Length? Npsha =>
            index == 0 || result.Point.Station.Arrangement == Arrangement.Parallel ? result.Npsha : null;

        public Length? Npshr => unit?.Npshr;

        public double? BepRatio => unit?.BepRatio;

        public string? Motor => unit?.Motor?.Size?.Rating;

        public IEnumerable<WarningCode> Warnings => result.Warnings.Select(warning => warning.Code).Distinct();

        public int? Running => unit is null ? null : PumpDuty.Of(unit).Running;
    }
}
