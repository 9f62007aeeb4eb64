using PumpApi.Domain.Surge.Engine;
using PumpApi.Domain.Surge.Layout;
using static PumpApi.Domain.Tests.Surge.Mains;

namespace PumpApi.Domain.Tests.Surge;

/// <summary>Each kind of boundary alone, against its own equation.</summary>
public class BoundaryTests
{
    private const double Step = 0.01;
    private const double AngularSpeed = 1500 * Math.Tau / 60;

    /// <summary>ρ g Q H / (η ω), at 0.1 m³/s and 50 m.</summary>
    private const double RatedTorque = 1000 * Gravity * 0.1 * 50 / 0.8 / AngularSpeed;

    [Theory]
    [InlineData(0.5, 0.5, 5)]
    [InlineData(1.0, 0.5, 10)]
    [InlineData(1.5, 0.125, 5)]
    [InlineData(0.5, 0.25, 1.25)]
    public void A_demand_needs_a_power_of_its_flow(double exponent, double share, double head)
    {
        var draw = new Draw(JointAt(23), JointAt(3), startFlow: 0.2, exponent);

        Near(head, draw.LossAt(0.2 * share));
    }

    [Fact]
    public void A_rigid_pipe_loses_its_friction_and_what_speeds_its_column_up()
    {
        var pipe = new Conduit(new Place(0, 0), new Place(0, 0), 0.1, null)
        {
            Segment = Pipe(5),
            Area = Section,
            WaveSpeed = 1000,
            Resistance = 30,
            Slope = 2,
        };
        var column = new Column(pipe, JointAt(0), JointAt(0), Step);

        column.BeginStep(Step);

        Near((-30 * 0.04) - (2 * 0.2) - (5 / (Gravity * Section) * 0.3 / Step), column.LossAt(-0.2));
    }

    [Fact]
    public void A_valve_loses_by_the_square_of_its_opening_and_may_open_again()
    {
        var closure = new ValveClosure("v", [new(S(2), default), new(S(4), Percentage.FromPercent(50))]);
        var valve = new Orifice(new Throttle(null, null, 0.1) { Resistance = 100 }, null, null, closure);

        valve.BeginStep(1);
        Near(-4, valve.LossAt(-0.1));
        valve.BeginStep(2);
        Assert.Equal((0, 0, 0), (valve.LeastFlow, valve.MostFlow, valve.LossAt(1)));
        valve.BeginStep(3);
        Near(16, valve.LossAt(0.1));
        Assert.Equal((double.NegativeInfinity, double.PositiveInfinity), (valve.LeastFlow, valve.MostFlow));
        valve.BeginStep(9);
        Near(4, valve.LossAt(0.1));
    }

    /// <summary>A vessel that fills in over ten steps takes the mean of a step's two flows, and a quicker one the last.</summary>
    [Theory]
    [InlineData(0.0105, 0.5)]
    [InlineData(0.0095, 1)]
    public void A_cushion_keeps_p_V_to_the_n(double gasVolume, double shareOfFirstStep)
    {
        var joint = JointAt(40);
        joint.AddPipe(conductance: 1 / 600.0, airOfHalfAReach: 0);
        var vessel = new GasCushion(
            new AirVessel(Volume.FromCubicMeters(gasVolume)),
            joint,
            JointAt(-10),
            OnWater,
            Step
        );
        Near(gasVolume / (1.2 * 50), vessel.Compliance);

        foreach (var flow in (double[])[0.1, 0.1, -0.5])
        {
            vessel.BeginStep(0);
            vessel.Flow = flow;
            var head = vessel.LossAt(flow);
            vessel.EndStep(0);
            Near(50 * Math.Pow(gasVolume / vessel.Volume, 1.2), head);
        }

        Near(gasVolume - (Step * 0.1 * (1 + shareOfFirstStep)), vessel.Least);
        Near(gasVolume - (Step * (0.2 - (0.5 * shareOfFirstStep))), vessel.Greatest);
    }

    [Fact]
    public void One_step_never_displaces_all_of_a_cushion()
    {
        var joint = JointAt(40);
        joint.AddPipe(conductance: 1, airOfHalfAReach: 0);
        var vessel = new GasCushion(new AirVessel(Volume.FromCubicMeters(0.001)), joint, JointAt(-10), OnWater, Step);

        vessel.BeginStep(0);

        Near(0.99 * 0.001 / Step, vessel.MostFlow);
    }

    /// <summary>Its pipes draw 0.3 m³/s more than they bring, at the vapor's head of −10 m.</summary>
    [Fact]
    public void A_joint_holds_the_vapors_head_until_its_cavity_has_closed()
    {
        var joint = new Joint(new Place(0, 20), vaporHead: -10, Step);
        joint.AddPipe(conductance: 0.01, airOfHalfAReach: 1e-12);

        Assert.Equal(
            [-10, -10, -10, 10, 20],
            ((double[])[-0.4, 0, 0, 0.2, 0.2]).Select(arriving => Math.Round(Advance(joint, arriving), 2))
        );
        Assert.Equal((-10, 20), (Math.Round(joint.Lowest, 2), Math.Round(joint.Highest, 2)));
        Near(1 / 0.01, joint.Stiffness, 1e-6);
    }

    [Fact]
    public void A_plain_air_valve_lets_in_what_the_pipes_draw_and_lets_it_out_again()
    {
        var joint = AirValveOf(null);

        Assert.Equal(0, Advance(joint, -0.3));
        Near(0.3, joint.Outflow);
        Assert.Equal(0, joint.Stiffness);
        Assert.Equal(0, Advance(joint, 0.1));
        Near(10, Advance(joint, 0.3), 1e-6);
        Near(0.3 * Step, joint.GreatestVolume);
        Near(1 / 0.01, joint.Stiffness);
    }

    /// <summary>The isentropic nozzle: m = 0.6 A p₀ √(7 (r^(10/7) − r^(12/7)) / R T), where r is no less than 0.528.</summary>
    [Theory]
    [InlineData(0.05)]
    [InlineData(0.03)]
    public void Air_passes_an_air_valve_as_through_a_nozzle(double inlet)
    {
        const double GasEnergy = 287.05 * 293.15;
        static double MassFlow(double bore, double from, double to)
        {
            var ratio = Math.Max(0.528, to / from);
            return 0.6
                * Math.PI
                * bore
                * bore
                / 4
                * from
                * Math.Sqrt(7 * (Math.Pow(ratio, 10 / 7.0) - Math.Pow(ratio, 12 / 7.0)) / GasEnergy);
        }

        var joint = AirValveOf(new AirValve(Diameter.FromMeters(inlet), Diameter.FromMeters(0.02)));

        var inside = 101_325 + (1000 * Gravity * Advance(joint, -0.3));
        var (volume, mass) = (joint.Outflow * Step, MassFlow(inlet, 101_325, inside) * Step);
        Near(mass * GasEnergy, inside * volume, 1e-6);
        Assert.InRange(joint.Stiffness, 1, 1 / 0.01);

        var squeezed = 101_325 + (1000 * Gravity * Advance(joint, 0.3));
        Near(
            (mass - (MassFlow(0.02, squeezed, 101_325) * Step)) * GasEnergy,
            squeezed * (volume + (joint.Outflow * Step)),
            1e-6
        );
    }

    [Theory]
    [InlineData(1, 0.12, 45.6)]
    [InlineData(0.5, 0.05, 12.5)]
    [InlineData(0.5, 0, 15)]
    [InlineData(1, 0.150001, 37.5)]
    [InlineData(1, -0.000001, 60)]
    [InlineData(0, 0, 0)]
    public void A_pump_follows_its_curve_by_the_affinity_laws_and_leaves_it_without_a_step(
        double speed,
        double flow,
        double head
    ) => Assert.Equal(head, CharacteristicOf(Pumped([Offer])).HeadAt(speed, flow), 0.01);

    /// <summary>Without a curve it is rated at its duty, so two such pumps are alike wherever their rated points are.</summary>
    [Theory]
    [InlineData(0, 0.1)]
    [InlineData(0.5, -0.1)]
    [InlineData(-1, -0.1)]
    public void Far_from_its_curve_a_pump_is_the_radial_one_of_the_table(double speed, double flow)
    {
        var withoutACurve = CharacteristicOf(Sized(50 - (ResistanceOf(1000) / 100), [Pipe()]));

        Near(withoutACurve.HeadAt(speed, flow), CharacteristicOf(Pumped([Offer])).HeadAt(speed, flow), 1e-6);
        Near(4 * withoutACurve.TorqueShape(speed, flow), withoutACurve.TorqueShape(2 * speed, 2 * flow));
        Near(50, withoutACurve.HeadAt(1, 0.1), 1e-6);
    }

    /// <summary>At 0.05 m³/s the pump makes 57.5 m at 60%.</summary>
    [Theory]
    [InlineData(0.1, 50, RatedTorque)]
    [InlineData(0.05, 57.5, 1000 * Gravity * 0.05 * 57.5 / 0.6 / AngularSpeed)]
    public void The_torque_at_the_start_is_that_of_the_steady_power(double flow, double head, double torque)
    {
        var pump = CharacteristicOf(Pumped([Offer], flow, head));

        Near(torque, pump.TorqueShape(1, flow) * 2 * AngularSpeed / pump.RunDownTime(inertia: 2), 1e-6);
        Near(0.1, pump.RatedFlow);
        Near(1500 * Math.Sqrt(0.1) / Math.Pow(50, 0.75), pump.SpecificSpeed?.Metric, 1e-6);
    }

    [Fact]
    public void A_dead_headed_pump_takes_the_torque_of_its_rated_point()
    {
        var weak = Offer with { SpeedRatio = 0.5 };
        var system = Pumped([Offer, weak]);

        var pump = new PumpCharacteristic(system.Pumps[1], PlainWater, trips: true, new SurgeFaults());

        Near(RatedTorque / 4, pump.TorqueShape(1, 0.05) * 2 * (AngularSpeed / 2) / pump.RunDownTime(inertia: 2), 1e-6);
    }

    [Theory]
    [InlineData(true, 0.075)]
    [InlineData(false, 0.1)]
    public void A_curve_without_efficiencies_is_rated_at_its_duty_or_else_half_way(bool isDeadHeaded, double ratedFlow)
    {
        var bare = PumpOf(Interpolation.Linear, (0, isDeadHeaded ? 40 : 60), (360, isDeadHeaded ? 30 : 50), (540, 20));
        var system = Pumped([Offer, bare], flow: isDeadHeaded ? 0.1 : 0.2);

        Near(
            ratedFlow,
            new PumpCharacteristic(system.Pumps[1], PlainWater, trips: false, new SurgeFaults()).RatedFlow,
            1e-6
        );
    }

    [Fact]
    public void An_estimated_inertia_is_that_of_the_pump_at_its_curves_speed()
    {
        var unknown = Offer with { Inertia = null };
        const double Kilowatts = RatedTorque * AngularSpeed / 1000;

        var slowed = CharacteristicOf(Pumped([unknown with { SpeedRatio = 0.8 }], flow: 0.08, head: 32));

        Near(
            (1.5e7 * Math.Pow(Kilowatts / Math.Pow(1500, 3), 0.9556)) + (118 * Math.Pow(Kilowatts / 1500, 1.48)),
            slowed.Inertia,
            1e-6
        );
    }

    /// <summary>At no flow the torque goes with the square of the speed, so the speed is 1 / (1 + t / τ).</summary>
    [Theory]
    [InlineData(2, 1e-4)]
    [InlineData(0.02, 1e-3)]
    [InlineData(0.003, 1e-2)]
    public void Against_a_shut_valve_a_rotor_runs_down_along_a_hyperbola(double inertia, double within)
    {
        var system = Pumped([Offer with { Count = 2 }], flow: 0.2);
        var pump = CharacteristicOf(system);
        var rotor = new Rotor(system.Pumps[0], pump, null, null, Step, new PumpTrip())
        {
            Inertia = inertia,
            Flow = 0,
            LeastFlow = 0,
        };

        for (var step = 1; step <= 50; step++)
        {
            rotor.BeginStep(step * Step);
            rotor.EndStep(step * Step);
        }

        var speed = 1 / (1 + (0.5 * pump.TorqueShape(1, 0) / pump.RunDownTime(inertia)));
        Near(speed, rotor.LeastSpeed, within);
        Near(-60 * speed * speed, rotor.LossAt(0), 2 * within);
    }

    /// <summary>The flow falls by 0.03 m³/s a step from 0.1, so it is halved after 5/3 steps and stops after 10/3.</summary>
    [Fact]
    public void A_rotor_finds_between_its_steps_when_its_flow_was_halved_and_stopped()
    {
        var system = Pumped([Offer]);
        var rotor = new Rotor(system.Pumps[0], CharacteristicOf(system), null, null, Step, new PumpStop(S(0.08)));

        foreach (var (index, flow) in ((double[])[0.07, 0.04, 0.01, -0.02, 0.09, -0.01]).Index())
        {
            rotor.BeginStep((index + 1) * Step);
            rotor.Flow = flow;
            rotor.EndStep((index + 1) * Step);
        }

        Near(10 / 3.0 * Step, rotor.FlowStopsAt, 1e-6);
        Near(0.03 / Step, rotor.Deceleration, 1e-6);
        Near(0.25, rotor.LeastSpeed);
    }

    /// <summary>Four valves between heads of 10 and 0, which meet at two joints, each with a pipe to a head of 4.</summary>
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_cluster_satisfies_each_law_and_each_bound(bool lastIsOneWay)
    {
        var (top, bottom) = (Fixed(10), Fixed(0));
        Joint[] joints = [JointAt(5), JointAt(5)];
        joints[0].AddPipe(0.01, 1e-12);
        joints[1].AddPipe(0.02, 1e-12);
        Element ValveOf(Joint from, Joint to, double resistance) =>
            new Orifice(new Throttle(null, null, 0.01) { Resistance = resistance }, from, to);
        Element[] valves =
        [
            ValveOf(top, joints[0], 300),
            ValveOf(joints[1], joints[0], 100),
            ValveOf(joints[1], bottom, 900),
            ValveOf(joints[1], top, 500),
        ];
        valves[^1].LeastFlow = lastIsOneWay ? 0 : double.NegativeInfinity;
        foreach (var joint in joints)
        {
            joint.BeginStep();
            joint.Arrive(4 * joint.Conductance);
        }

        Assert.True(new Cluster(valves, flowScale: 0.1).Solve());

        foreach (var valve in lastIsOneWay ? valves[..^1] : valves)
            Assert.Equal(valve.From.Head - valve.To.Head, valve.LossAt(valve.Flow), 1e-6);
        Assert.Equal(lastIsOneWay, valves[^1].Flow == 0);
        Assert.Equal(0.01 * (joints[0].Head - 4), valves[0].Flow + valves[1].Flow, 1e-9);
    }

    /// <summary>Newton's method is exact for straight laws: one evaluation at the start, one for the slope, and one at the end.</summary>
    [Fact]
    public void A_cluster_of_straight_laws_takes_one_step()
    {
        Joint[] joints = [Fixed(10), JointAt(5), JointAt(5), Fixed(0)];
        foreach (var joint in joints[1..^1])
        {
            joint.AddPipe(0.5, 1e-15);
            joint.BeginStep();
        }

        Counted[] chain =
        [
            new(joints[0], joints[1], flow => flow),
            new(joints[2], joints[1], flow => 2 * flow),
            new(joints[2], joints[3], flow => 3 * flow),
        ];

        Assert.True(new Cluster(chain, flowScale: 1).Solve());
        Assert.All(chain, element => Assert.Equal(3, element.Evaluations));
    }

    [Fact]
    public void A_cluster_without_a_solution_says_so() =>
        Assert.False(
            new Cluster([new Counted(Fixed(5), Fixed(0), flow => flow < 1 ? flow : 9 + flow)], flowScale: 1).Solve()
        );

    private static Joint JointAt(double head) => new(new Place(0, head), vaporHead: -10, Step);

    private static Joint Fixed(double head) => new(new Place(0, head) { KeepsItsHead = true }, vaporHead: -10, Step);

    private static AirValveJoint AirValveOf(AirValve valve)
    {
        var joint = new AirValveJoint(new Place(0, 5), Sized(30, [Pipe()]), Step, valve);
        joint.AddPipe(conductance: 0.01, airOfHalfAReach: 1e-12);
        return joint;
    }

    /// <summary>Returns its head, where its pipes would bring this flow at a head of 0.</summary>
    private static double Advance(Joint joint, double arriving)
    {
        joint.BeginStep();
        joint.Arrive(arriving);
        joint.Try();
        joint.EndStep();
        return joint.Head;
    }

    private static PumpCharacteristic CharacteristicOf(SurgeSystem system)
    {
        var faults = new SurgeFaults();
        var pump = new PumpCharacteristic(system.Pumps[0], PlainWater, trips: true, faults);
        faults.ThrowIfAny();
        return pump;
    }

    private sealed class Counted(Joint from, Joint to, Func<double, double> loss) : Element(from, to, flow: 0)
    {
        public int Evaluations { get; private set; }

        public override double LossAt(double flow)
        {
            Evaluations++;
            return loss(flow);
        }
    }
}
