namespace PumpApi.IntegrationTests.Systems;

/// <summary>A seeded one-path system, from water to heavy oil, that is often poorly designed.</summary>
internal sealed class RandomLine(int seed)
{
    private readonly Random random = new(seed);

    public Request ToBeSized() =>
        AnySystem("/size")
            .With(
                "pump",
                new
                {
                    npshMargin = Between(0, 1),
                    npshr = Sometimes(Between(1, 12)),
                    speed = Sometimes(2950),
                    stages = random.Next(1, 4),
                }
            )
            .With(Chance(0.5) ? "pump.efficiency" : "pump.waterEfficiency", Between(50, 80));

    public Request WithARealPump()
    {
        var head = Between(30, 90);
        var flow = Between(30, 120);
        var pump = new
        {
            count = random.Next(1, 3),
            curveSpeed = 2950,
            speed = Sometimes(Between(2200, 3200)),
            curveImpeller = 200,
            impeller = Sometimes(Between(150, 200)),
            minFlow = Sometimes(0.4 * flow),
            curve = new[]
            {
                new
                {
                    flow = 0.0,
                    head,
                    efficiency = 0,
                    npshr = 1.0,
                },
                new
                {
                    flow = 0.6 * flow,
                    head = 0.85 * head,
                    efficiency = 72,
                    npshr = Between(2, 12),
                },
                new
                {
                    flow,
                    head = 0.5 * head,
                    efficiency = 35,
                    npshr = 14.0,
                },
            },
        };
        return AnySystem("/operating-point").With("pumps", new[] { pump }).With("adjust", Chance(0.3) ? "speed" : null);
    }

    private Request AnySystem(string route) =>
        new(
            route,
            new
            {
                flow = Between(5, 60),
                frictionMethod = random.GetItems(["churchill", "colebrook", "swameeJain"], 1)[0],
                fluid = new
                {
                    density = Between(750, 1200),
                    kinematicViscosity = Chance(0.5) ? 1 : Math.Pow(10, Between(0.5, 3.8)),
                    vaporPressure = Chance(0.9) ? Between(0.01, 0.3) : (double?)null,
                },
                suction = new
                {
                    level = Between(0.5, 5),
                    segments = new[] { AnySegment(Between(150, 250), Between(1, 10)) },
                },
                discharge = new
                {
                    level = Between(8, 30),
                    pressure = Between(0, 1),
                    segments = new[] { AnySegment(Between(50, 150), Between(10, 100)) },
                },
                motor = new { efficiency = 92, nameplatePower = Chance(0.2) ? 7.5 : (double?)null },
                operation = new { hoursPerYear = 4000 },
            },
            $"seed {seed}"
        );

    private object AnySegment(double innerDiameter, double length) =>
        new
        {
            innerDiameter,
            length,
            fittings = new { elbow90 = random.Next(3) },
        };

    private bool Chance(double share) => random.NextDouble() < share;

    private double Between(double least, double most) => double.Lerp(least, most, random.NextDouble());

    private double? Sometimes(double value) => Chance(0.5) ? value : null;
}
