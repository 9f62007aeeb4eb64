namespace PumpApi.Documents.Sheets;

/// <summary>The parts that the sheets of a single path share.</summary>
internal static class SystemBlocks
{
    public static Paragraph Balance { get; } =
        new(
            "Heights are from the pump's center line. Pressures at the pump are total: they include the "
                + "velocity head. The energy balance is that of Learman, Pump Sizing Calculator, and Chaurette, How "
                + "to Calculate Pressure Anywhere in a Pump System."
        );

    extension(Chapter chapter)
    {
        /// <summary>Opens the pages after the first.</summary>
        public void AddInputs(LineSystemInput request, Conditions conditions) =>
            chapter.Add(
                new Heading("Inputs", StartsAPage: true),
                chapter.Notes(),
                new SideBySide(
                    [chapter.LiquidAndSite(conditions, request)],
                    [chapter.PumpInputs(request, conditions), chapter.DriveInputs(request)]
                ),
                chapter.SourceOfLiquid(request.Fluid)
            );

        public void AddLine(LineInput? given, LineFlow flow)
        {
            var conditions = flow.Line.Conditions;
            var rows = SegmentRow.Of(given?.Segments, flow.Run).ToList();
            chapter.Add(
                new Heading($"{flow.Heads.Side} line at {chapter.Show(flow.Flow)}"),
                flow.Heads.Side == Side.Suction ? SegmentBlocks.FormulasFor(conditions.Liquid) : null,
                chapter.Segments("Segments", rows),
                chapter.Fittings("Fittings", rows, conditions.FittingMethod),
                chapter.Equipment("Equipment", rows, conditions),
                new SideBySide([chapter.Vessel(given, flow)], [chapter.AtPump(flow)])
            );
            var datum = flow.Line.Line.PumpElevation is { } elevation
                ? $"The pump's center line is at {chapter.Show(elevation)} on this datum, and the pipe is taken to rise straight to the profile."
                : "Only the differences of these elevations count: the profile joins the pipe or the pump beside it.";
            chapter.Add(
                rows.Select((row, index) => chapter.Profile($"segment {row.Label}", flow.ProfileOf(index), datum))
            );
        }

        public FigureList? Heads(SystemFlow system)
        {
            var heads = system.Balance;
            return chapter.Figures(
                "Head of the system",
                ("Static", heads.Static, "discharge level − suction level"),
                ("Pressure", heads.Pressure, "difference of the vessels' pressure heads"),
                ("Velocity", heads.Velocity, "difference of the surface velocity heads"),
                ("Friction", heads.Friction, "both lines"),
                ("Equipment", heads.Equipment, "both lines"),
                (
                    "Throttling",
                    heads.Throttling,
                    "at air valves, to hold inlet pressures, and in a valve that adjusts the flow"
                ),
                ("Total head, H", heads.TotalHead, "their sum; discharge head − suction head"),
                (
                    "Start-up head",
                    system.StartupHead,
                    "static + pressure + crest above the level"
                        + (
                            system.Suction.Line.Conditions.Liquid.Rheology is null
                                ? ""
                                : " + Σ 4 τ L / (ρg d) at the static yield stress"
                        )
                )
            );
        }

        public FigureList? NpshWorking(SuctionResponse result)
        {
            var pumpFactor = ((LineSystemInput)result.Request).Pump?.Reciprocating?.ToReciprocating().PumpFactor;
            return chapter.Figures(
                "NPSH and suction checks",
                ("Suction head", result.SuctionHead, null),
                ("Vapor pressure head", result.Check.Npsh?.VaporPressureHead, "vapor pressure / ρg"),
                ("Acceleration head", result.AccelerationHead, $"Σ(L v) N C / (K g), C = {chapter.Show(pumpFactor)}"),
                ("NPSHa before the margin", result.NpshaBeforeMargin, "suction head less the heads above"),
                ("NPSHa", result.Npsha, "less the NPSH margin"),
                ("NPSHa as a pressure", result.NpshaPressure, "ρg × NPSHa"),
                ("NPSHa at the rated flow", result.Check.RatedNpsh?.Available, null),
                ("NPSH excess", result.NpshExcess, "NPSHa − NPSHr"),
                ("Minimum suction level", result.MinimumSuctionLevel, "level − excess, at the design flow"),
                ("Minimum suction level, rated", result.Check.RatedMinimumLevel, "the same at the rated flow"),
                ("Minimum submergence", result.MinimumSubmergence, "d (1 + 2.3 v/√(g d))"),
                ("Suction specific speed", result.SuctionSpecificSpeed?.Us, "N √Q / NPSHr^0.75 in rpm, gpm an eye, ft")
            );
        }

        public FigureList? Motor(MotorResult? motor, string? governingCase = null, string caption = "Motor") =>
            chapter.Figures(
                caption,
                (
                    "Size",
                    motor?.Rating is { } rating ? $"{rating} ({motor.Standard.ToString().ToUpperInvariant()})" : null
                ),
                ($"Required, with {chapter.Show(motor?.Margin)} margin", motor?.RequiredPower),
                ("Governing case", governingCase),
                ("Input power", governingCase is null ? motor?.InputPower : null)
            );

        public Grid? MakersCurves(IEnumerable<(string Name, Pump Pump)> pumps) =>
            chapter.Table(
                "Makers' curves, as given",
                from pump in pumps
                where pump.Pump.Displacement is null
                from point in pump.Pump.Curve.Points
                select (pump.Name, Point: point),
                new("Pump", row => row.Name),
                new("Flow", row => row.Point.Flow),
                new("Head", row => row.Point.Head),
                new("Efficiency", row => row.Point.Efficiency),
                new("Power", row => row.Point.Power),
                new("NPSHr", row => row.Point.Npshr)
            );

        public Grid? ControlValves(IEnumerable<ControlValveDuty>? valves) =>
            chapter.Valves(ValveRow.AllOf(valves ?? []));

        private FigureList? PumpInputs(LineSystemInput request, Conditions conditions)
        {
            var pump = request.Pump;
            var liquid = conditions.Liquid;
            var flow = request.DesignFlow(conditions);
            return chapter.Figures(
                "Flow and pump",
                ("Design flow, Q", flow),
                ("Mass flow", flow is { } volume ? liquid.MassFlowOf(volume) : null),
                ("Flow margin", request.Margins?.Flow),
                ("Head margin", request.Margins?.Head),
                ("Efficiency", pump?.Specified.Efficiency),
                ("Efficiency on water", pump?.Specified.WaterEfficiency),
                ("NPSH margin", pump?.Specified.NpshMargin?.ToHead(liquid)),
                ("NPSHr", pump?.Specified.Npshr?.ToHead(liquid)),
                ("Speed, N", pump?.Speed),
                ("Stages", pump?.Stages),
                ("Double suction", pump?.Specified.DoubleSuction),
                ("Type", pump?.Type),
                ("Reciprocating type", pump?.Reciprocating?.Type),
                ("Liquid factor, K", pump?.Reciprocating?.LiquidFactor),
                (
                    "Dampeners",
                    pump?.Reciprocating?.Dampeners is [_, ..] sides
                        ? string.Join(" and ", sides.Distinct().Select(side => chapter.Bare(side)))
                        : null
                )
            );
        }

        private FigureList? Vessel(LineInput? given, LineFlow flow)
        {
            var line = flow.Line.Line;
            return chapter.Figures(
                $"Vessel {line.Tag}",
                ("Level", line.Level),
                (
                    given?.Saturated is true ? "Gas pressure, saturated" : "Gas pressure",
                    line.Pressure.ToGauge(flow.Line.Conditions.BarometricPressure)
                ),
                ("By its test", chapter.TestOf(line.Sag)),
                ("Pumping level", flow.PumpingLevel),
                ("Supply pressure", flow.SupplyPressure),
                ("Its absolute pressure head", flow.Heads.Pressure),
                ("Surface velocity at the design flow", line.Velocity?.Velocity),
                ("Surface velocity head", line.Velocity is null ? null : flow.Heads.Velocity)
            );
        }

        private FigureList? AtPump(LineFlow flow)
        {
            var heads = flow.Heads;
            var conditions = flow.Line.Conditions;
            var pressure = conditions.Liquid.AbsolutePressureOf(heads.AtPump);
            var gauge = ((StatedPressure)pressure).ToGauge(conditions.BarometricPressure);
            return chapter.Figures(
                $"At the pump: the vessel's heads {(heads.Side == Side.Suction ? "less" : "plus")} the losses",
                ("Friction head", heads.Friction),
                ("Equipment head", heads.Equipment),
                ("Throttling head", heads.Throttling.Meters > 0 ? heads.Throttling : null),
                ($"{heads.Side} head, absolute", heads.AtPump),
                ($"{heads.Side} pressure", $"{chapter.Show(pressure)}; {chapter.Show(gauge)}")
            );
        }
    }
}
