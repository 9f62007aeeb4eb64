using PumpApi.Domain.Surge.Layout;

namespace PumpApi.Domain.Surge.Engine;

/// <summary>A free outlet in a run, with the pumps and valves that end at it.</summary>
internal sealed class OpenEnd(Joint joint, Element[] elements)
{
    private double owed;

    public Place Place => joint.Place;

    /// <summary>In m³: the most that it has given beyond what it has got back since.</summary>
    public double DrawnBack { get; private set; }

    public void EndStep(double step)
    {
        owed = Math.Max(0, owed - (joint.DeliveredBy(elements) * step));
        DrawnBack = Math.Max(DrawnBack, owed);
    }
}
