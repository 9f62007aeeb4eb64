using System.Diagnostics.CodeAnalysis;

namespace PumpApi.Domain.Surge.Layout;

/// <summary>Identical units, side by side or one after another.</summary>
internal sealed class Machine(Place from, Place to, double flow, PumpUnit unit) : Passage(from, to, flow)
{
    public PumpUnit Unit => unit;

    public required string Path { get; init; }

    public string? Link { get; init; }

    public string? Tag { get; init; }

    public int SideBySide { get; init; } = 1;

    public int InARow { get; init; } = 1;

    /// <summary>It stands still behind its check valve until an event starts it.</summary>
    public bool IsAtRest { get; init; }

    /// <summary>The input that gives its speed.</summary>
    [AllowNull]
    public string PathOfSpeed
    {
        get => field ?? $"{Path}.{(unit.Curve is null ? "speed" : "curveSpeed")}";
        init;
    }

    /// <summary>The input that gives its efficiency. In a line, one field serves all pumps.</summary>
    public string PathOfEfficiency => Link is null ? "pump.efficiency" : $"{Path}.efficiency";

    /// <summary>Null where it is ideal.</summary>
    public CheckValve? CheckValve => unit.CheckValve;

    /// <summary>
    /// <summary>
    /// In m²: the bore of its units' check valves, or else its share of the next pipe's. Null where it has neither.
    /// </summary>
    /// </summary>
    public double? AreaOfCheckValves
    {
        get
        {
            if (CheckValve?.Size is { } size)
                return SideBySide * Bore.OfInnerDiameter(size).Area.SquareMeters;

            if (PipesBeyond.MaxBy(pipe => Math.Abs(pipe.Flow)) is not { } next)
                return null;

            var share = Flow > 0 && Math.Abs(next.Flow) > Flow ? Flow / Math.Abs(next.Flow) : 1;
            return share * next.Area;
        }
    }

    /// <summary>The first pipes on its delivery side.</summary>
    public IEnumerable<Conduit> PipesBeyond =>
        PipesAt(SurgeSystem.Reach(To, (passage, place) => passage is not Conduit && passage.From == place));

    /// <summary>The last pipes on its suction side.</summary>
    public IEnumerable<Conduit> PipesAhead =>
        PipesAt(SurgeSystem.Reach(From, (passage, place) => passage is not Conduit && passage.To == place));

    public string Name => (Link ?? Tag) is { } name ? $"Pump {Spelling.Quote(name)}" : "The pump";

    private static IEnumerable<Conduit> PipesAt(IEnumerable<Place> places) =>
        places.SelectMany(place => place.Passages).OfType<Conduit>();
}
