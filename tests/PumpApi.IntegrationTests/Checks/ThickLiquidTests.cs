using PumpApi.IntegrationTests.Systems;
using static PumpApi.IntegrationTests.Checks.Plant;

namespace PumpApi.IntegrationTests.Checks;

public class ThickLiquidTests
{
    private const double Weight = 1020 * 9.80665;
    private const double Bore = 0.15;
    private const double Area = Math.PI * Bore * Bore / 4;

    private static readonly object Sludge = new
    {
        density = 1020,
        yieldStress = 12,
        viscosity = 30,
        vaporPressure = 0.02,
    };

    private static Request Pumped =>
        Pipe(Sludge, 45)
            .To("/operating-point")
            .Without("flow")
            .With("discharge.level", 30)
            .With("pumps", new[] { MakersPump });

    public static TheoryData<Request, string, string> Refused =>
        new()
        {
            { Pipe(new { substance = "Sewage sludge", temperature = 15 }, 45), "fluid.substance", "yieldStress" },
            { Pipe(Sludge, 45).With("frictionMethod", "hazenWilliams"), "frictionMethod", "is for water" },
            { Pipe(new { density = 1020, consistency = 2 }, 45), "fluid.flowIndex", "Is needed" },
            { Pipe(new { density = 1020, flowIndex = 0.5 }, 45), "fluid.consistency", "Is needed" },
            {
                Pipe(
                    new
                    {
                        density = 1020,
                        consistency = 1e6,
                        flowIndex = 1.5,
                    },
                    45
                ),
                "fluid.consistency",
                "Check its unit"
            },
            { Pipe(new { density = 1020, yieldStress = 5 }, 45), "fluid.viscosity", "plastic viscosity" },
            {
                Pipe(Sludge, 45).With("fluid.staticYieldStress", 5),
                "fluid.staticYieldStress",
                "no less than the yield stress of 12 Pa"
            },
            { Pipe(Fluid, 45).With("fluid.staticYieldStress", 5), "fluid.staticYieldStress", "Goes only with" },
            { Measured(rate => 100 - Math.Log(rate)), "fluid.rheogram", "does not rise" },
            {
                Pipe(new { density = 1020, rheogram = new[] { new { shearRate = 1, shearStress = 2 } } }, 45),
                "fluid.rheogram",
                "4 shear rates"
            },
            {
                Pipe(Sludge, 45).To("/surge").With("event", new { type = "pumpTrip" }),
                "fluid",
                "Newtonian liquids only"
            },
            { Pumped.To("/surge").With("event", new { type = "pumpTrip" }), "fluid", "Newtonian liquids only" },
            {
                OnePath.AsANetwork(Pumped).To("/network/surge").With("event", new { type = "pumpTrip" }),
                "fluid",
                "Newtonian liquids only"
            },
        };

    [Theory]
    [MemberData(nameof(Refused))]
    public Task What_cannot_be_computed_is_refused(Request request, string path, string words) =>
        Expect.Refusal(request, path, words);

    [Theory]
    [InlineData(12.1)]
    [InlineData(13)]
    [InlineData(16)]
    public async Task Binghams_liquid_follows_Buckingham_and_Reiner(double stress)
    {
        var answer = await Pipe(Sludge, BuckinghamFlowAt(stress)).Answered();

        Assert.Equal(stress, answer["discharge.segments[0].wallStress"], 1e-9);
        Assert.Equal(LossAt(stress), answer["totalHead"], 1e-9);
        Assert.Equal(
            8 * 1020 * Math.Pow(BuckinghamFlowAt(stress) / 3600 / Area, 2) / stress,
            answer["discharge.segments[0].reynolds"],
            1e-6
        );
        Assert.Equal(30 + (12 / 1.5), answer["fluid.viscosity"], 1e-9);
        Assert.DoesNotContain("turbulentNonNewtonian", answer.Warnings);
    }

    [Theory]
    [InlineData(0.15)]
    [InlineData(0.6)]
    [InlineData(1.5)]
    public Task A_power_law_has_its_laminar_closed_form(double n) =>
        Expect.Figure(
            Pipe(
                new
                {
                    density = 1020,
                    consistency = 10,
                    flowIndex = n,
                },
                0.5 * Area * 3600
            ),
            "totalHead",
            LossAt(10 * Math.Pow(((3 * n) + 1) / (4 * n) * 8 * 0.5 / Bore, n)),
            1e-9
        );

    [Theory]
    [InlineData(1)]
    [InlineData(400)]
    public async Task An_index_of_one_without_a_yield_stress_is_Newtons_liquid(double flow)
    {
        var newtonian = await Pipe(new { density = 1020, viscosity = 20 }, flow)
            .With("frictionMethod", "colebrook")
            .Answered();

        await Expect.Figure(
            Pipe(
                new
                {
                    density = 1020,
                    consistency = 0.02,
                    flowIndex = 1,
                },
                flow
            ),
            "totalHead",
            newtonian["totalHead"],
            1e-9
        );
    }

    /// <summary>The velocity is found from a wall stress of 60 Pa, for which the law is explicit.</summary>
    [Fact]
    public async Task Turbulent_flow_follows_Wilson_and_Thomas()
    {
        const double Stress = 60,
            N = 0.664,
            Plug = 12 / Stress,
            Alpha = 2 * (1 + (N * Plug)) / (1 + N);
        var shear = Math.Sqrt(Stress / 1020);
        var viscosity = Stress / Math.Pow((Stress - 12) / 0.366, 1 / N);
        var shift =
            (11.6 * (Alpha - 1))
            - (2.5 * Math.Log(Alpha))
            + (2.5 * Math.Log(1 - Plug))
            + (2.5 * Plug * (1 + (Plug / 2)));
        var velocity =
            -2
            * Math.Sqrt(8)
            * shear
            * Math.Log10(
                (0.05e-3 / 3.7 / Bore)
                    + (
                        2.51
                        * viscosity
                        / (Math.Sqrt(8) * 1020 * Bore * shear)
                        * Math.Pow(10, -shift / (2 * Math.Sqrt(8)))
                    )
            );

        var answer = await Pipe(
                new
                {
                    density = 1020,
                    yieldStress = 12,
                    consistency = 0.366,
                    flowIndex = N,
                },
                velocity * Area * 3600
            )
            .Answered();

        Assert.Equal(Stress, answer["discharge.segments[0].wallStress"], 1e-7);
        Assert.Equal("caution", answer.SeverityOf("turbulentNonNewtonian"));
        Assert.DoesNotContain("transitionFlow", answer.Warnings);
    }

    [Fact]
    public async Task A_power_law_that_thins_much_follows_Dodge_and_Metzner()
    {
        var answer = await Pipe(
                new
                {
                    density = 1020,
                    consistency = 2,
                    flowIndex = 0.8,
                },
                600
            )
            .With("fluid.consistency", 0.1)
            .With("discharge.segments[0].roughness", 0.0001)
            .Answered();
        var (fanning, reynolds) = (
            answer["discharge.segments[0].frictionFactor"] / 4,
            answer["discharge.segments[0].reynolds"]
        );

        Assert.Equal(
            (4 / Math.Pow(0.8, 0.75) * Math.Log10(reynolds * Math.Pow(fanning, 0.6))) - (0.4 / Math.Pow(0.8, 1.2)),
            1 / Math.Sqrt(fanning),
            1e-7
        );
    }

    [Fact]
    public async Task A_sludge_is_not_credited_with_less_than_water()
    {
        var water = await Pipe(new { density = 1020, viscosity = 1 }, 127)
            .With("frictionMethod", "colebrook")
            .Answered();

        await Expect.Figure(
            Pipe(
                new
                {
                    density = 1020,
                    yieldStress = 2,
                    consistency = 0.5,
                    flowIndex = 0.3,
                },
                127
            ),
            "totalHead",
            water["totalHead"],
            1e-9
        );
    }

    [Fact]
    public async Task The_loss_never_falls_as_the_flow_rises()
    {
        var random = new Random(32);
        for (var trial = 0; trial < 30; trial++)
        {
            var fluid = new
            {
                density = 1020,
                yieldStress = random.Next(3) * 20 * random.NextDouble(),
                consistency = Math.Pow(10, (4 * random.NextDouble()) - 3),
                flowIndex = 0.15 + (1.35 * random.NextDouble()),
            };
            var flows = Enumerable.Range(0, 150).Select(step => 0.01 * Math.Pow(1.085, step)).Prepend(0);
            var answer = await Pipe(fluid, 45).To("/system-curve").With("flows", flows).Answered();
            var heads = answer
                .Json["curves"][0]["points"]
                .AsArray()
                .Select(point => (double)point["totalHead"])
                .ToList();

            Assert.Equal(heads.Order(), heads);
        }
    }

    /// <summary>Darby's K₁ of an elbow is 800, and K₁/Re v²/2g tends to K₁ τ / (16 ρ g).</summary>
    [Fact]
    public async Task It_takes_a_head_to_move_it_at_all_and_more_after_a_rest()
    {
        var line = Pipe(Sludge, 0)
            .With("fluid.staticYieldStress", "300 dyn/cm2")
            .With("discharge.segments[0].fittings", new { elbow90 = 1 });
        var answer = await line.Answered();

        Assert.Equal(LossAt(12) + (800 * 12 / 16.0 / Weight), answer["totalHead"], 1e-9);
        Assert.Equal(LossAt(30), answer["startupHead"], 1e-9);
        Assert.Equal(12, answer["discharge.segments[0].wallStress"]);
    }

    [Fact]
    public Task A_stress_is_read_in_the_units_of_drillers() =>
        Expect.Figure(Pipe(Sludge, 45).With("fluid.yieldStress", "100 lbf/100ft2"), "fluid.yieldStress", 47.8803, 1e-4);

    [Theory]
    [InlineData(12, 0.366, 0.664)]
    [InlineData(0, 8, 0.3)]
    [InlineData(5, 0.02, 1.3)]
    public async Task A_rheogram_gives_its_liquid_back(double yieldStress, double consistency, double n)
    {
        var answer = await Measured(rate => yieldStress + (consistency * Math.Pow(rate, n))).Answered();

        Assert.Equal(yieldStress, answer["fluid.yieldStress"], 1e-4);
        Assert.Equal(consistency, answer["fluid.consistency"], 1e-4);
        Assert.Equal(n, answer["fluid.flowIndex"], 1e-5);
        Assert.DoesNotContain("rheogramMisfit", answer.Warnings);
    }

    [Fact]
    public async Task A_stray_reading_is_named() =>
        Assert.StartsWith(
            "At 30 1/s",
            (await Measured(rate => rate == 30 ? 30 : 20 + (0.1 * rate) - (rate / 1000)).Answered()).MessageOf(
                "rheogramMisfit"
            )
        );

    [Theory]
    [InlineData("Thickened sludge, 5%", true)]
    [InlineData("Tomato PASTE", true)]
    [InlineData("Pasteurised milk", false)]
    public async Task A_Newtonian_liquid_with_a_thick_name_is_doubted(string name, bool isDoubted)
    {
        Assert.Equal(
            isDoubted,
            (await Pipe(Fluid, 45).With("fluid.name", name).Answered()).Warnings.Contains("mayNotBeNewtonian")
        );
        await Expect.NoWarning(Pipe(Sludge, 45).With("fluid.name", name), "mayNotBeNewtonian");
    }

    [Fact]
    public async Task A_centrifugal_pumps_derating_is_uncertain()
    {
        await Expect.Warning(Pipe(Sludge, 45), "deratingUncertain");
        await Expect.Warning(Pumped, "deratingUncertain");
        await Expect.NoWarning(Pipe(Sludge, 45).With("pump", new { type = "lobe" }), "deratingUncertain");
    }

    /// <summary>The pump makes 70 m at no flow, and the static head is 30 m.</summary>
    [Theory]
    [InlineData(49, false)]
    [InlineData(51, true)]
    public async Task A_pump_must_start_it_after_a_rest(double staticYieldStress, bool cannotStart)
    {
        var line = Pumped.With("fluid.staticYieldStress", staticYieldStress);

        Assert.Equal(cannotStart, 30 + LossAt(staticYieldStress) > 70);
        Assert.Equal(cannotStart, (await line.Answered()).Warnings.Contains("cannotStart"));
        Assert.Equal(cannotStart, (await OnePath.AsANetwork(line).Answered()).Warnings.Contains("cannotStart"));
        Assert.Equal(
            cannotStart,
            (await OnePath.AsANetwork(line).To("/network/simulation").Answered()).Warnings.Contains("cannotStart")
        );
        Assert.Equal(
            cannotStart,
            (
                await line.Dropping("pumps")
                    .To("/select")
                    .With("candidates", new[] { MakersPump })
                    .With("candidates[0].tag", "A")
                    .Answered()
            ).Text.Contains("cannotStart")
        );
    }

    [Fact]
    public async Task Pumps_in_series_start_it_together() =>
        await Expect.NoWarning(
            Pumped
                .With("fluid.staticYieldStress", 80)
                .With("discharge.level", 70)
                .With("pumps[0].count", 2)
                .With("arrangement", "series"),
            "cannotStart"
        );

    [Fact]
    public async Task A_line_equals_its_network()
    {
        var line = await Pumped.Answered();

        await Expect.Figure(OnePath.AsANetwork(Pumped), "links[0].flow", line["flow"], 1e-5);
    }

    [Fact]
    public async Task One_branch_flows_and_a_longer_one_stands()
    {
        static object Link(string id, double length) =>
            new
            {
                id,
                from = "a",
                to = "b",
                segments = new[] { new { innerDiameter = 150, length } },
            };

        var answer = await Network([Vessel("a", LossAt(14)), Vessel("b", 0)], [Link("short", 300), Link("long", 360)])
            .With("fluid", Sludge)
            .Answered();

        Assert.Equal(BuckinghamFlowAt(14), answer["links[0].flow"], 1e-5);
        Assert.Equal((0, "closed"), (answer["links[1].flow"], (string)answer.Json["links"][1]["status"]));
    }

    [Fact]
    public Task A_pump_that_cannot_move_it_is_dead_headed() =>
        Expect.Warning(OnePath.AsANetwork(Pumped.With("discharge.level", 65)), "pumpDeadHeaded");

    [Fact]
    public async Task A_mesh_in_which_many_links_stand_is_solved()
    {
        const int Side = 16;
        var cells = Enumerable.Range(0, Side * Side).ToList();
        var pairs = cells
            .Where(cell => (cell + 1) % Side != 0)
            .Select(cell => (cell, cell + 1))
            .Concat(cells.SkipLast(Side).Select(cell => (cell, cell + Side)));
        var links = pairs
            .Select(pair => ($"{pair.Item1}", $"{pair.Item2}"))
            .Prepend(("T", "0"))
            .Select(
                (ends, index) =>
                    new
                    {
                        id = $"p{index}",
                        from = ends.Item1,
                        to = ends.Item2,
                        segments = new[] { new { innerDiameter = 150 + (50 * (index % 5)), length = 100 } },
                    }
            );

        var answer = await Network(
                [Vessel("T", 150), .. cells.Select(cell => Junction($"{cell}", demand: 0.2))],
                [.. links]
            )
            .With("fluid", Sludge)
            .Answered();

        Assert.Equal(0.2 * cells.Count, answer["links[0].flow"], 1e-5);
        Assert.InRange(answer["balance.iterations"], 1, 50);
    }

    private static Request Pipe(object fluid, double flow) =>
        Line(
                flow,
                0,
                new
                {
                    innerDiameter = 150,
                    length = 300,
                    roughness = 0.05,
                }
            )
            .With("fluid", fluid);

    private static Request Measured(Func<double, double> stressAt) =>
        Pipe(
            new
            {
                density = 1020,
                rheogram = new double[] { 2, 10, 30, 100, 300, 600 }.Select(rate => new
                {
                    shearRate = rate,
                    shearStress = stressAt(rate),
                }),
            },
            45
        );

    private static double LossAt(double stress) => 4 * stress * 300 / (Weight * Bore);

    private static double BuckinghamFlowAt(double stress) =>
        Bore * stress / (8 * 0.03) * (1 - (4 * 12 / stress / 3) + (Math.Pow(12 / stress, 4) / 3)) * Area * 3600;
}
