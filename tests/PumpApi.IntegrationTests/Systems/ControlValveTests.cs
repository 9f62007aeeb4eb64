namespace PumpApi.IntegrationTests.Systems;

public class ControlValveTests
{
    private const string Plain = "size/crane";

    /// <summary>IEC 60534-2-1, examples 1 and 2: hot water from 680 to 220 kPa.</summary>
    private const string HotWater =
        "flow=360; pump=null; fluid={'density':965.4,'viscosity':0.315,'vaporPressure':0.701,'criticalPressure':221.2}; suction={'level':0,'pressure':1}; discharge={'level':0,'pressure':'2.2 bara','segments':[{'equipment':[{'pressureDrop':4.6,'control':{}}]}]}";

    /// <summary>The pump makes 48.5 m at 45 m³/h, and the rest of the system takes 20 + 5.</summary>
    private const string Throttled =
        "adjust='valve'; fluid={'density':999,'viscosity':1,'vaporPressure':0.02}; suction={'level':0}; discharge={'level':20,'segments':[{'equipment':[{'pressureDrop':9,'control':{'ratedKv':200}},{'headLoss':5}]}]}";

    private const double Bars = 23.5 * 999 * 9.80665 / 1e5;

    [Theory]
    [InlineData("", "kv", 165, 0.1)]
    [InlineData("", "chokedPressureDrop", 4.97, 0.01)]
    [InlineData("; @.equipment[0].control.recoveryFactor=0.6", "chokedPressureDrop", 2.21, 0.01)]
    [InlineData("; @.equipment[0].control={'ratedKv':330,'characteristic':'linear'}", "opening", 50, 0.05)]
    [InlineData("; @.equipment[0].control={'ratedKv':825,'rangeability':25}", "opening", 50, 0.05)]
    public Task The_standard_s_example(string changes, string field, double expected, double within) =>
        Expect.Figure(Plain, HotWater + changes, $"controlValves[0].{field}", expected, within);

    [Theory]
    [InlineData("control.recoveryFactor=0.6", "valveChoked")]
    [InlineData("control.ratedKv=100", "valveOpeningOutOfRange")]
    [InlineData("control.ratedKv=9000", "valveOpeningOutOfRange")]
    public Task A_poor_valve_is_warned_of(string change, string code) =>
        Expect.Warning(Plain, $"{HotWater}; @.equipment[0].{change}", code);

    [Fact]
    public Task A_valve_given_by_its_own_kv_is_not() =>
        Expect.NoWarning(Plain, $"{HotWater}; @.equipment[0]={{'kv':165,'control':{{}}}}", "valveOpeningOutOfRange");

    [Theory]
    [InlineData("", "pressureDrop", Bars)]
    [InlineData("", "authority", 100 * 23.5 / 28.5)]
    [InlineData("", "inletAbsolutePressure", 1.01325 + (Bars * 48.5 / 23.5))]
    [InlineData("; @.equipment[0].minInletPressure=4", "pressureDrop", Bars)]
    public Task It_takes_what_the_pump_has_to_spare(string changes, string field, double expected) =>
        Expect.Figure("operating-point/one-pump", Throttled + changes, $"controlValves[0].{field}", expected, 1e-6);
}
