using BenchmarkDotNet.Attributes;
using PumpApi.Domain.Fluids;
using PumpApi.Domain.Hydraulics;
using PumpApi.Domain.Piping;
using PumpApi.Domain.Pumps;
using PumpApi.Domain.Sizing;
using PumpApi.Domain.Units;

namespace PumpApi.Benchmarks;

/// <summary>Water through three segments of 4 in pipe.</summary>
[MemoryDiagnoser]
public class DomainBenchmarks
{
    private static readonly Segment Pipe = new()
    {
        Bore = Bore.OfNominalSize(4, "40"),
        Length = Length.FromMeters(40),
        Fittings = [new(Fitting.Named("elbow90"), 4)],
    };

    private readonly VolumeFlow flow = VolumeFlow.FromCubicMetersPerHour(50);
    private readonly DesignBasis basis = new()
    {
        Pump = new PumpSpecification { Efficiency = Percentage.FromPercent(70) },
    };

    private readonly PipingSystem system = new(
        new Conditions(new Water().At(Temperature.FromCelsius(20))),
        new Line { Level = Length.FromMeters(2), Segments = [Pipe] },
        new Line { Level = Length.FromMeters(45), Segments = [Pipe, Pipe] }
    );

    private readonly Pump pump = new(
        new PumpCurve(
            Enumerable
                .Range(0, 6)
                .Select(step => new CurvePoint(
                    VolumeFlow.FromCubicMetersPerHour(20 * step),
                    Length.FromMeters(70 - (1.2 * step * step))
                ))
        )
    );

    [Benchmark]
    public Length HeadAtAFlow() => system.TotalHeadAt(flow);

    [Benchmark]
    public PumpSizing Sizing() => new(system, flow, basis);

    [Benchmark]
    public OperatingPoint Duty() =>
        new(system, PumpStation.Of([pump], Arrangement.Parallel, system.Conditions.Liquid), basis);
}
