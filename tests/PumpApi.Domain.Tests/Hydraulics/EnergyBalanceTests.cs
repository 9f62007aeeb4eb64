namespace PumpApi.Domain.Tests.Hydraulics;

public class EnergyBalanceTests
{
    [Fact]
    public void Friction_factors_match_the_fluids_library() => Assert.All(Reference("friction.csv"), row =>
        {
            // fluids writes ε/3.7d for Churchill's 0.27 ε/d, and (6.97/Re)^0.9 for Swamee and Jain's 5.74/Re^0.9.
            Near(row[2], Friction.Churchill(row[0], row[1]), 6e-4);
            Near(row[3], Friction.Colebrook(row[0], row[1]), 1e-12);
            Near(row[4], Friction.SwameeJain(row[0], row[1]), 1e-5);
        });

    [Fact]
    public void Laminar_loss_is_Hagen_Poiseuille() =>
        Near(
            128 * 0.5 * 100 * 0.001 / (Math.PI * 900 * 9.80665 * Math.Pow(0.05, 4)),
            Lift(0, new Conditions(LiquidOf(900, 500)), new Segment { Bore = Mm(50), Length = M(100) })
                .TotalHeadAt(Q(3.6))
                .Meters
        );

    [Fact]
    public void A_sudden_widening_loses_what_Borda_and_Carnot_say()
    {
        var system = Lift(
            0,
            new Conditions(PlainWater),
            new Segment { Bore = Mm(50) },
            new Segment { Bore = Mm(100), ReducerAngle = 180 }
        );
        var narrow = 0.01 / (Math.PI * 0.05 * 0.05 / 4);
        Near(Math.Pow(narrow - (narrow / 4), 2) / (2 * 9.80665), system.TotalHeadAt(Q(36)).Meters);
    }

    [Fact]
    public void All_110_heads_of_Sodikis_table()
    {
        var lift = Lift(
            0,
            new Conditions(PlainWater) { FrictionMethod = FrictionMethod.HazenWilliams },
            new Segment
            {
                Bore = Mm(25),
                Length = M(10),
                ExtraK = 18.4,
                Equipment = [new Equipment { Loss = new RatedHeadLoss(M(66.3049), Q(5), 1.7197) }],
            }
        );
        var heads = Reference("sodiki-total-heads.csv")
            .SelectMany(row => Enumerable.Range(1, 10).Select(flow => (Level: row[0], Flow: flow, Head: row[flow])))
            .ToList();
        Assert.Equal(110, heads.Count);
        Assert.All(heads, cell =>
            Near(cell.Head, SystemCurve.AtLevel(lift, M(cell.Level), riser: 0).TotalHeadAt(Q(cell.Flow)).Meters, 1.5e-3)
        );
    }

    [Fact]
    public void The_head_at_a_flow_allocates_nothing()
    {
        var system = new Random(1).AnySystem();
        system.TotalHeadAt(Q(30));
        var before = GC.GetAllocatedBytesForCurrentThread();
        system.TotalHeadAt(Q(40));
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    [Fact]
    public void Head_never_falls_as_flow_grows() =>
        ForSeeds(random =>
        {
            var system = random.AnySystem();
            var heads = SystemCurve
                .EvenFlows(Q(0), Q(100), 60)
                .Select(flow => system.TotalHeadAt(flow).Meters)
                .ToList();
            Assert.All(heads.Zip(heads.Skip(1)), pair => Assert.True(pair.Second >= pair.First - 1e-9));
        });

    [Fact]
    public void A_segment_cut_in_two_loses_the_same() =>
        ForSeeds(random =>
        {
            var (conditions, whole, cut, flow) = (
                random.AnySystem().Conditions,
                random.AnySegment(),
                random.NextDouble(),
                Q(random.Between(1, 100))
            );
            Near(
                Lift(0, conditions, whole).TotalHeadAt(flow).Meters,
                Lift(
                        0,
                        conditions,
                        new Segment { Bore = whole.Bore, Length = whole.Length * cut },
                        whole with
                        {
                            Length = whole.Length * (1 - cut),
                        }
                    )
                    .TotalHeadAt(flow)
                    .Meters
            );
        });

    [Fact]
    public void The_balances_from_both_vessels_agree_at_every_point() =>
        ForSeeds(random =>
        {
            var flow = random.AnySystem().At(Q(random.Between(1, 100)));
            var points = new PressureProfile(flow).Points;
            var steps = new List<double>();
            var exitLoss = 0.0;
            foreach (var line in new[] { flow.Suction, flow.Discharge })
            {
                foreach (var segment in line.Segments)
                {
                    double Loss(Func<string, bool> where) =>
                        segment.Friction.Velocity.Head.Meters
                        * segment
                            .Segment.Fittings.Where(entry => where(entry.Fitting.Key))
                            .Sum(entry =>
                                entry.Count
                                * entry.Fitting.ResistanceIn(segment.Segment.Bore, FittingMethod.Crane).Turbulent
                            );
                    var entryLoss = Loss(key =>
                        key.StartsWith("entrance", StringComparison.Ordinal)
                        || key.EndsWith("FootValve", StringComparison.Ordinal)
                    );
                    steps.Add(exitLoss + entryLoss);
                    exitLoss = Loss(key => key == "exit");
                    steps.Add(segment.Friction.Head.Meters - entryLoss - exitLoss);
                    steps.AddRange(
                        segment.Equipment.SelectMany(item =>
                            new[] { 0, (item.HeadLoss + item.ThrottlingHead.GetValueOrDefault()).Meters }
                        )
                    );
                }

                steps.AddRange(line == flow.Suction ? [exitLoss, -flow.Balance.TotalHead.Meters] : [exitLoss]);
                exitLoss = 0;
            }

            Assert.All(points.Index(), point =>
            {
                Assert.Equal(
                    point.Item.EnergyHead.Meters,
                    points[0].EnergyHead.Meters - steps.Take(point.Index).Sum(),
                    1e-7
                );
                Assert.Equal(
                    point.Item.EnergyHead.Meters,
                    points[^1].EnergyHead.Meters + steps.Skip(point.Index).Sum(),
                    1e-7
                );
            });
        });

    [Fact]
    public void A_higher_inlet_pressure_is_held_and_never_lowers_the_head() =>
        ForSeeds(random =>
        {
            var (conditions, first, rest, bars) = (
                new Conditions(PlainWater),
                random.AnySegment(),
                random.AnySegment(true),
                random.Between(0, 8)
            );
            SystemFlow Holding(double pressure) =>
                Lift(
                        5,
                        conditions,
                        first with
                        {
                            Equipment =
                            [
                                new Equipment
                                {
                                    Loss = new VelocityHeads(3),
                                    MinInletPressure = GaugePressure.FromBars(pressure),
                                },
                            ],
                        },
                        rest
                    )
                    .At(Q(30));
            Assert.True(Holding(bars + 1).Balance.TotalHead.Meters >= Holding(bars).Balance.TotalHead.Meters - 1e-9);
            Assert.True(
                new PressureProfile(Holding(bars))
                    .Points.First(point => point.Location == PointLocation.EquipmentInlet)
                    .Pressure.Pascals
                    >= (bars * 1e5) - 1e-3
            );
        });
}
