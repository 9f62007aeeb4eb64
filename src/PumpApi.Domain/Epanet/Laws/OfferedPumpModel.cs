using PumpApi.Domain.Networks.Models;

namespace PumpApi.Domain.Epanet.Laws;

/// <summary>A maker's pump under a file's patterns, controls and rules.</summary>
internal sealed class OfferedPumpModel : CurvePumpModel, ICommanded
{
    private readonly double givenSpeed;

    public OfferedPumpModel(FilePump place, PumpOffer offer, Liquid liquid)
        : base(new CurvePumpLink(place.Id, place.From, place.To, offer.Pump) { Efficiency = offer.Efficiency }, liquid)
    {
        if (offer.Pump.Displacement is not null)
            throw new ArgumentException("A displacement pump stands in for no pump of a file.", nameof(offer));

        givenSpeed = offer.Pump.SpeedRatio;
        Obey(LinkCommand.ToSpeed(pump: 0, place.Speed));
    }

    public double? Setting { get; private set; }

    public bool WouldChange(LinkCommand command) => !command.Closes && command.Speed != Setting;

    public void Obey(LinkCommand command)
    {
        var speed = command.Closes ? 1 : command.Speed;
        Setting = speed;
        Follow(givenSpeed * speed);
    }
}
