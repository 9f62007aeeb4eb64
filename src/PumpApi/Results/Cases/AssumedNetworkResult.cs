using PumpApi.Domain.Studies;

namespace PumpApi.Results.Cases;

/// <summary>
/// A case of a network on the assumed curves. Its lists are empty where it has no solution there.
/// </summary>
internal sealed class AssumedNetworkResult(AssumedNetworkDuty duty)
{
    /// <summary>One unit of each pump that has an assumed curve.</summary>
    public IEnumerable<AssumedPumpResult> Pumps =>
        duty.Pumps.Select(pump => new AssumedPumpResult(pump.Link, pump.Flow, pump.TotalHead, pump.AbsorbedPower));

    /// <summary>In the request's order.</summary>
    public IEnumerable<AssumedValveResult> Valves =>
        duty.Valves.Select(one => new AssumedValveResult(one.Link.Link.Id, one.Link.Flow, new ValveResult(one.Valve)));
}

/// <summary>One unit of a pump on its assumed curve.</summary>
/// <param name="Link">The id of its link.</param>
/// <param name="Flow">Of one unit.</param>
/// <param name="TotalHead">What the curve makes at that flow.</param>
/// <param name="AbsorbedPower">Where that is above the case's own or rated power, it sizes the pump's motor.</param>
internal sealed record AssumedPumpResult(string Link, VolumeFlow Flow, Length TotalHead, Power? AbsorbedPower);

/// <summary>A valve while the pumps are on their assumed curves.</summary>
/// <param name="Link">The id of its link.</param>
/// <param name="Flow">Through it.</param>
/// <param name="Valve">What it takes.</param>
internal sealed record AssumedValveResult(string Link, VolumeFlow Flow, ValveResult Valve);
