namespace PumpApi.IntegrationTests.Systems;

public class ControlValveTests
{
    private const string Valve = "discharge.segments[0].equipment[0]";

    /// <summary>The 23.5 m that the pump has to spare in <see cref="Throttled"/>.</summary>
    private const double SpareBars = 23.5 * 999 * 9.80665 / 1e5;

    /// <summary>IEC 60534-2-1, examples 1 and 2: hot water from 680 to 220 kPa.</summary>
    private static readonly Request HotWater = new(
        "/size",
        new
        {
            flow = 360,
            fluid = new
            {
                density = 965.4,
                viscosity = 0.315,
                vaporPressure = 0.701,
                criticalPressure = 221.2,
            },
            suction = new { level = 0, pressure = 1 },
            discharge = new
            {
                level = 0,
                pressure = "2.2 bara",
                segments = new[] { new { equipment = new[] { new { pressureDrop = 4.6, control = new { } } } } },
            },
        }
    );

    /// <summary>The pump makes 48.5 m at 45 m³/h, and the rest of the system takes 20 + 5.</summary>
    private static readonly Request Throttled = Example("operating-point/one-pump")
        .With("adjust", "valve")
        .With(
            "fluid",
            new
            {
                density = 999,
                viscosity = 1,
                vaporPressure = 0.02,
            }
        )
        .With("suction", new { level = 0 })
        .With("discharge", new { level = 20, segments = new[] { new { } } })
        .With(
            "discharge.segments[0].equipment",
            new object[] { new { pressureDrop = 9, control = new { ratedKv = 200 } }, new { headLoss = 5 } }
        );

    public static TheoryData<Request, string, double, double> StandardFigures =>
        new()
        {
            { HotWater, "kv", 165, 0.1 },
            { HotWater, "chokedPressureDrop", 4.97, 0.01 },
            { HotWater.With($"{Valve}.control.recoveryFactor", 0.6), "chokedPressureDrop", 2.21, 0.01 },
            {
                HotWater.With($"{Valve}.control", new { ratedKv = 330, characteristic = "linear" }),
                "opening",
                50,
                0.05
            },
            { HotWater.With($"{Valve}.control", new { ratedKv = 825, rangeability = 25 }), "opening", 50, 0.05 },
        };

    [Theory]
    [MemberData(nameof(StandardFigures))]
    public Task The_standards_example(Request request, string field, double expected, double within) =>
        Expect.Figure(request, $"controlValves[0].{field}", expected, within);

    [Theory]
    [InlineData("recoveryFactor", 0.6, "valveChoked")]
    [InlineData("ratedKv", 100, "valveOpeningOutOfRange")]
    [InlineData("ratedKv", 9000, "valveOpeningOutOfRange")]
    public Task A_poor_valve_is_warned_of(string field, double value, string code) =>
        Expect.Warning(HotWater.With($"{Valve}.control.{field}", value), code);

    [Fact]
    public Task A_valve_given_by_its_own_kv_is_not() =>
        Expect.NoWarning(HotWater.With(Valve, new { kv = 165, control = new { } }), "valveOpeningOutOfRange");

    [Theory]
    [InlineData("pressureDrop", SpareBars)]
    [InlineData("authority", 100 * 23.5 / 28.5)]
    [InlineData("inletAbsolutePressure", 1.01325 + (SpareBars * 48.5 / 23.5))]
    public Task It_takes_what_the_pump_has_to_spare(string field, double expected) =>
        Expect.Figure(Throttled, $"controlValves[0].{field}", expected, 1e-6);

    [Fact]
    public Task It_takes_what_holding_its_inlet_pressure_would_have_taken() =>
        Expect.Figure(Throttled.With($"{Valve}.minInletPressure", 4), "controlValves[0].pressureDrop", SpareBars, 1e-6);
}
