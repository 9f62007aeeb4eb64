// Calls each endpoint through the client that NSwag generates. The figures are Crane's, or closed forms.
using Generated;

using var http = new HttpClient(new SocketsHttpHandler { UseProxy = false });
var client = new PumpClient(http) { BaseUrl = Environment.GetEnvironmentVariable("PUMPAPI_URL") };
var fluid = new FluidInput
{
    Density = 998.2,
    Viscosity = 0.98,
    VaporPressure = 0.02,
};
var suction = new LineInput { Level = 0 };
var pipe = new SegmentInput
{
    NominalSize = 3,
    Schedule = "40",
    Length = 150,
    ExtraK = 27,
    Fittings = new()
    {
        Elbow90 = 4,
        GateValve = 1,
        Exit = 1,
    },
};
var discharge = new LineInput { Level = 120, Segments = [pipe] };
var crane = new SizeRequest
{
    Flow = 24,
    Fluid = fluid,
    Suction = suction,
    Discharge = discharge,
};
var pump = new CurvePumpInput
{
    Tag = "A",
    Curve = [new() { Flow = 0, Head = 150.96 }, new() { Flow = 48, Head = 102.96 }],
};

Expect(127, (await client.SizeAsync(null, crane)).TotalHead);
Expect(
    127,
    (await client.SizeBatchAsync(null, null, new() { Systems = [crane], Detail = BatchDetail.Summary }))
        .Results.Single()
        .Result.TotalHead
);
Expect(
    10.15,
    (
        await client.NpshaAsync(
            null,
            new()
            {
                Flow = 24,
                Fluid = fluid,
                Suction = suction,
            }
        )
    ).Npsha
);
Expect(127, (
        await client.SystemCurveAsync(
            null,
            new()
            {
                Flows = [24],
                Fluid = fluid,
                Suction = suction,
                Discharge = discharge,
            }
        )
    ).Curves.Single().Points.Single().TotalHead);
Expect(
    127,
    (
        await client.PressureProfileAsync(
            null,
            new()
            {
                Flow = 24,
                Fluid = fluid,
                Suction = suction,
                Discharge = discharge,
            }
        )
    ).TotalHead
);
Expect(
    24,
    (
        await client.OperatingPointAsync(
            null,
            new()
            {
                Pumps = [pump],
                Fluid = fluid,
                Suction = suction,
                Discharge = discharge,
            }
        )
    ).Flow
);
Expect(24, (
        await client.SelectAsync(
            null,
            new()
            {
                Candidates = [pump],
                Fluid = fluid,
                Suction = suction,
                Discharge = discharge,
            }
        )
    ).Ranking.Single().Flow);
Expect(1.4, (
        await client.LineSizeAsync(
            null,
            new()
            {
                Flow = 24,
                Fluid = fluid,
                NominalSizes = [3],
                FrictionMethod = FrictionMethod.SwameeJain,
            }
        )
    ).SelectedSize.Velocity);
Expect(3.068, (await client.PipeSchedulesAsync("DN80", "40", UnitSystem.Us, null)).Pipes.Single().InnerDiameter);
Expect(6.46, (await client.FittingsAsync("2", null, null)).Fittings.Single(fitting => fitting.Key == "globeValve").K);
Expect(0.046, (await client.MaterialsAsync(null, null)).Materials.First().Roughness);
Expect(998.2, (await client.WaterAsync("20", null)).Fluid.Density);

Expect(1024.1, (await client.FluidAsync("ethyleneGlycol", "20", "20", null)).Fluid.Density);
Expect(28, (await client.FluidsAsync(null, null)).Substances.Count);

var cases = new CasesRequest
{
    Flow = 24,
    Fluid = fluid,
    Suction = suction,
    Discharge = discharge,
    Cases =
    [
        new() { Name = "normal" },
        new()
        {
            Name = "higher",
            Set = new Dictionary<string, object> { ["discharge.level"] = "130 m", ["suction.level"] = -3 },
        },
    ],
};
var study = await client.CasesAsync(null, cases);
Expect(140, study.Governing.MaxTotalHead.Value);
Expect(127, study.Cases.First().Result.TotalHead);

var ranges = new SensitivityRequest
{
    Flow = 24,
    Fluid = fluid,
    Suction = suction,
    Discharge = discharge,
    Ranges =
    [
        new()
        {
            Path = "discharge.level",
            Low = 110,
            High = 125,
        },
    ],
};
Expect(132, (await client.SensitivityAsync(null, ranges)).TotalHead.Greatest);

List<NodeInput> nodes =
[
    new() { Id = "sump", Level = 0 },
    new() { Id = "outlet", Elevation = 0 },
    new() { Id = "tank", Level = 120 },
];
List<LinkInput> links =
[
    new()
    {
        Id = "P",
        From = "sump",
        To = "outlet",
        Pump = new(),
    },
    new()
    {
        Id = "L",
        From = "outlet",
        To = "tank",
        Segments = [pipe],
        RequiredFlow = 24,
    },
];
Expect(127, (
        await client.NetworkAsync(
            null,
            null,
            null,
            null,
            null,
            new()
            {
                Fluid = fluid,
                Nodes = nodes,
                Links = links,
            }
        )
    ).Sizing.TotalHead);
var networkCases = new NetworkCasesRequest
{
    Fluid = fluid,
    Nodes = nodes,
    Links = links,
    Cases =
    [
        new()
        {
            Name = "higher",
            Set = new Dictionary<string, object> { ["nodes[tank].level"] = 130 },
        },
    ],
};
Expect(137, (await client.NetworkCasesAsync(null, networkCases)).Cases.Single().Result.Sizing.TotalHead);

using var table = new MemoryStream("Flow [l/s],Head [m]\n0,30\n10,20"u8.ToArray());
Expect(
    36,
    (
        await client.PumpCurvesAsync(
            null,
            null,
            null,
            null,
            null,
            null,
            null,
            null,
            null,
            null,
            null,
            null,
            null,
            null,
            null,
            table
        )
    )
        .Pumps.Single()
        .Curve.Last()
        .Flow
);
using var file = new MemoryStream(
    "[OPTIONS]\nUnits LPS\n[RESERVOIRS]\nR 50\n[JUNCTIONS]\nJ 0 5\n[PIPES]\nP R J 100 100 120"u8.ToArray()
);
Expect(
    18,
    (
        await client.EpanetAsync(
            null,
            null,
            null,
            null,
            null,
            null,
            null,
            null,
            null,
            null,
            null,
            null,
            null,
            null,
            null,
            file
        )
    )
        .Links.Single()
        .Flow
);

// 36 m³/h against 9 bar at 90% draw 10 kW, which cost 1,000 in 1,000 hours at 0.1.
var water = new FluidInput { Density = 1000, Viscosity = 1 };
var tank = new LineInput { Level = 0, Pressure = 9 };
var motor = new MotorInput { Efficiency = 100 };
var economics = new EconomicsInput { Years = 2 };
AlternativeInput[] designs = [new() { Name = "A", FirstCost = 500 }];
var cost = new CostRequest
{
    Flow = 36,
    Fluid = water,
    Suction = suction,
    Discharge = tank,
    Pump = new() { Efficiency = 90 },
    Motor = motor,
    Operation = new() { EnergyPrice = 0.1, HoursPerYear = 1000 },
    Economics = economics,
    Alternatives = designs,
};
var report = new ReportRequest
{
    Flow = 36,
    Fluid = water,
    Suction = suction,
    Discharge = tank,
    Pump = cost.Pump,
    Motor = motor,
    Operation = cost.Operation,
    Economics = economics,
    Alternatives = designs,
};
var networkCost = new NetworkCostRequest
{
    Fluid = water,
    Nodes =
    [
        new() { Id = "a", Level = 0 },
        new()
        {
            Id = "b",
            Level = 0,
            Pressure = 9,
        },
    ],
    Links =
    [
        new()
        {
            Id = "P",
            From = "a",
            To = "b",
            Pump = new() { Flow = 36, Efficiency = 90 },
        },
    ],
    Motor = motor,
    Operation = new() { EnergyPrice = 0.1, HoursPerYear = 1000 },
    Economics = economics,
    Alternatives = designs,
};
var networkReport = new NetworkReportRequest
{
    Fluid = water,
    Nodes = networkCost.Nodes,
    Links = networkCost.Links,
    Motor = motor,
    Operation = networkCost.Operation,
    Economics = economics,
    Alternatives = designs,
};
Expect(2500, (await client.LifeCycleCostAsync(null, cost)).Alternatives.Single().PresentCost);
Expect(2500, (await client.ReportAsync(null, report)).Cost.Alternatives.Single().PresentCost);
Expect(2500, (await client.NetworkLifeCycleCostAsync(null, networkCost)).Alternatives.Single().PresentCost);
Expect(2500, (await client.NetworkReportAsync(null, networkReport)).Cost.Alternatives.Single().PresentCost);

try
{
    crane.Flow = -1;
    await client.SizeAsync(null, crane);
    return 1;
}
catch (ApiException<Problem> refusal)
{
    return refusal.Result.Errors.ContainsKey("flow") ? 0 : 1;
}

static void Expect(double expected, double? actual)
{
    if (!(Math.Abs((actual ?? double.NaN) - expected) <= 0.002 * expected))
        throw new InvalidOperationException($"Expected {expected}, not {actual}.");
}
