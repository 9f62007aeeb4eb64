namespace PumpApi.Domain.Warnings;

/// <summary>The usual severity and the title of each code.</summary>
public static class WarningKinds
{
    private static readonly Dictionary<WarningCode, Kind> Kinds = new()
    {
        [WarningCode.TransitionFlow] = new(Severity.Caution, "Flow in transition"),
        [WarningCode.LaminarFittings] = new(Severity.Caution, "Fittings in laminar flow"),
        [WarningCode.VelocityHigh] = new(Severity.Caution, "High velocity"),
        [WarningCode.NominalSizeMayBeDn] = new(Severity.Caution, "Size may be meant as DN"),
        [WarningCode.RoughnessUnusual] = new(Severity.Caution, "Unusual roughness"),
        [WarningCode.HazenWilliamsOutOfRange] = new(Severity.Caution, "Hazen-Williams out of its range"),
        [WarningCode.InputNotUsed] = new(Severity.Caution, "Input not used"),
        [WarningCode.ExitCountedTwice] = new(Severity.Caution, "Exit loss counted twice"),
        [WarningCode.NoPumpNeeded] = new(Severity.Caution, "No pump needed"),
        [WarningCode.NpshInsufficient] = new(Severity.Critical, "Not enough NPSH", "NPSH margin not met"),
        [WarningCode.NpshMarginLow] = new(Severity.Caution, "Little NPSH to spare"),
        [WarningCode.NpshNotChecked] = new(Severity.Note, "NPSH not checked"),
        [WarningCode.BelowVaporPressure] = new(Severity.Critical, "Liquid boils"),
        [WarningCode.OutletAboveLevel] = new(Severity.Caution, "Outlet above the level"),
        [WarningCode.SiphonAssumed] = new(Severity.Caution, "Siphon assumed"),
        [WarningCode.ThrottlingNeeded] = new(Severity.Note, "Throttling needed"),
        [WarningCode.ElevationsMissing] = new(Severity.Caution, "Pipe elevations missing"),
        [WarningCode.OutsidePreferredRegion] = new(Severity.Caution, "Outside the preferred region"),
        [WarningCode.UnstableCurve] = new(Severity.Caution, "Unstable duty"),
        [WarningCode.PumpDeadHeaded] = new(Severity.Critical, "Pump dead-headed"),
        [WarningCode.AboveCurveSpeed] = new(Severity.Caution, "Faster than its curve"),
        [WarningCode.TrimTooDeep] = new(Severity.Caution, "Deep impeller trim"),
        [WarningCode.SuctionSpecificSpeedHigh] = new(Severity.Caution, "High suction specific speed"),
        [WarningCode.ViscousDerating] = new(Severity.Caution, "Viscosity lowers the efficiency"),
        [WarningCode.TooViscous] = new(Severity.Critical, "Too viscous for a centrifugal pump"),
        [WarningCode.ViscosityNotCorrected] = new(Severity.Caution, "Curve not corrected for viscosity"),
        [WarningCode.MotorAboveRange] = new(Severity.Caution, "Motor above the standard sizes"),
        [WarningCode.MotorOverloadOnCurve] = new(Severity.Caution, "Motor overloads elsewhere on the curve"),
        [WarningCode.NoSizeLargeEnough] = new(Severity.Caution, "No pipe meets the limits"),
        [WarningCode.PartlyFull] = new(Severity.Note, "Pipe runs partly full"),
        [WarningCode.CannotFillLine] = new(Severity.Critical, "Pump cannot fill the line"),
        [WarningCode.FlowBelowDesign] = new(Severity.Caution, "Flow under the design flow"),
        [WarningCode.BelowMinimumFlow] = new(Severity.Critical, "Under the pump's minimum flow"),
        [WarningCode.MotorTooSmall] = new(Severity.Critical, "Motor too small", "Motor margin not met"),
        [WarningCode.SubmergenceLow] = new(Severity.Caution, "Inlet too shallow"),
        [WarningCode.ReducerMissing] = new(Severity.Caution, "Change of bore not counted"),
        [WarningCode.ViscosityCorrectionOutOfRange] = new(Severity.Caution, "Viscosity correction out of its range"),
        [WarningCode.FrictionOutOfRange] = new(Severity.Caution, "Friction equation out of its range"),
        [WarningCode.LaminarEquipment] = new(Severity.Caution, "Equipment in laminar flow"),
        [WarningCode.SpeedFarBelowCurve] = new(Severity.Caution, "Far slower than its curve"),
        [WarningCode.OutletDry] = new(Severity.Caution, "Nothing to draw from"),
        [WarningCode.PumpOffCurve] = new(Severity.Critical, "Pump off its curve"),
        [WarningCode.NodeCutOff] = new(Severity.Caution, "Node cut off"),
        [WarningCode.DemandNotMet] = new(Severity.Critical, "Demand cannot be met"),
        [WarningCode.FlowOverSpecified] = new(Severity.Critical, "Flow fixed twice"),
        [WarningCode.RequirementUnreachable] = new(Severity.Critical, "Requirement out of reach"),
        [WarningCode.PressureTooLow] = new(Severity.Critical, "Pressure too low"),
        [WarningCode.FlowTooLow] = new(Severity.Critical, "Flow too low"),
        [WarningCode.ValveCannotHold] = new(Severity.Caution, "Valve cannot hold its setting"),
        [WarningCode.NegativePressure] = new(Severity.Caution, "Pressure under the atmosphere's"),
        [WarningCode.NoSystemCurve] = new(Severity.Caution, "No system curve"),
        [WarningCode.FlowUnlimited] = new(Severity.Critical, "Nothing limits the flow"),
        [WarningCode.NotConverged] = new(Severity.Critical, "No solution found"),
        [WarningCode.CurveExtended] = new(Severity.Caution, "Pump past the end of its curve"),
        [WarningCode.RulesIgnored] = new(Severity.Note, "Rules not applied"),
        [WarningCode.SectionIgnored] = new(Severity.Caution, "Part of the file ignored"),
        [WarningCode.ControlsHunt] = new(Severity.Critical, "Controls undo each other"),
        [WarningCode.ValveChoked] = new(Severity.Critical, "Choking limits the flow", "Valve runs choked"),
        [WarningCode.ValveOpeningOutOfRange] = new(Severity.Caution, "Valve outside its control range"),
        [WarningCode.CaseWithoutDuty] = new(Severity.Critical, "Case without a duty"),
        [WarningCode.NearFreezing] = new(Severity.Caution, "Near the freezing point"),
        [WarningCode.ViscosityExtrapolated] = new(Severity.Caution, "Viscosity extrapolated"),
        [WarningCode.CurveInconsistent] = new(Severity.Caution, "Curve contradicts itself"),
        [WarningCode.EfficiencyAsFraction] = new(Severity.Note, "Efficiencies read as fractions"),
        [WarningCode.CannotStart] = new(Severity.Critical, "Pump cannot start"),
        [WarningCode.IntakeDry] = new(Severity.Critical, "Intake above the liquid", "Intake may be above the liquid"),
        [WarningCode.PressureAboveRating] = new(
            Severity.Critical,
            "Pipe over its rating",
            "Pipe over its rating at shut-off"
        ),
        [WarningCode.RatingNotDerated] = new(Severity.Caution, "Rating not derated for temperature"),
        [WarningCode.VelocityLow] = new(Severity.Caution, "Solids may settle"),
        [WarningCode.RequirementIgnored] = new(Severity.Caution, "Requirement ignored"),
        [WarningCode.EmitterDrawsIn] = new(Severity.Caution, "Emitter draws water in"),
        [WarningCode.StartsTooFrequent] = new(Severity.Caution, "Too many starts"),
        [WarningCode.TankSpills] = new(Severity.Critical, "Tank spills"),
        [WarningCode.TankEmpty] = new(Severity.Critical, "Tank runs empty"),
        [WarningCode.TankNotRecovered] = new(Severity.Caution, "Tank not refilled"),
        [WarningCode.SurgeAboveLimit] = new(Severity.Critical, "Surge above the limit"),
        [WarningCode.SurgeBelowLimit] = new(Severity.Critical, "Surge under the limit"),
        [WarningCode.ColumnSeparation] = new(Severity.Critical, "The column parts"),
        [WarningCode.NoPressureLimit] = new(Severity.Note, "No pressure limit known"),
        [WarningCode.CheckValveSlam] = new(Severity.Caution, "Check valve may slam"),
        [WarningCode.PumpNotRadial] = new(Severity.Caution, "Pump is not radial"),
        [WarningCode.CurveAssumed] = new(Severity.Note, "Pump curve assumed"),
        [WarningCode.InertiaEstimated] = new(Severity.Caution, "Inertia is estimated"),
        [WarningCode.OutfallDrawsAir] = new(Severity.Caution, "Open end draws air"),
        [WarningCode.DurationTooShort] = new(Severity.Caution, "Run is too short"),
        [WarningCode.VesselBeforeCheckValve] = new(Severity.Critical, "Air vessel cannot refill"),
        [WarningCode.ProtectionUnreachable] = new(Severity.Critical, "No protection will do"),
        [WarningCode.MaterialMismatch] = new(Severity.Caution, "Material contradicts the pipe's name"),
        [WarningCode.MayChoke] = new(Severity.Caution, "Equipment may choke"),
        [WarningCode.PowerUnknown] = new(Severity.Caution, "Power not known"),
        [WarningCode.StepTooLong] = new(Severity.Critical, "Time step too long"),
        [WarningCode.ViscosityCorrected] = new(Severity.Note, "Curve corrected for viscosity"),
        [WarningCode.VesselEmpties] = new(Severity.Critical, "Air vessel empties"),
        [WarningCode.ScheduleJumps] = new(Severity.Caution, "Schedule opens with a jump"),
        [WarningCode.TemperatureRiseHigh] = new(Severity.Caution, "Liquid heats in the pump"),
        [WarningCode.TestExtrapolated] = new(Severity.Caution, "Source used past its test"),
        [WarningCode.ProfileMismatch] = new(Severity.Caution, "Survey misses its junction"),
        [WarningCode.FireChurnHigh] = new(Severity.Critical, "Fire pump's churn too high"),
        [WarningCode.FireOverloadLow] = new(Severity.Critical, "Fire pump too weak at overload"),
        [WarningCode.FireDemandHigh] = new(Severity.Critical, "Fire demand over the pump's rating"),
        [WarningCode.FireSuctionLow] = new(Severity.Critical, "Fire pump's suction too low"),
    };

    /// <summary>Of these, a greater figure is the worse. Of the others it is a smaller one.</summary>
    private static readonly HashSet<WarningCode> WorseWhenGreater =
    [
        WarningCode.CurveExtended,
        WarningCode.AboveCurveSpeed,
        WarningCode.EmitterDrawsIn,
        WarningCode.FrictionOutOfRange,
        WarningCode.IntakeDry,
        WarningCode.PartlyFull,
        WarningCode.SuctionSpecificSpeedHigh,
        WarningCode.TooViscous,
        WarningCode.TankSpills,
        WarningCode.OutfallDrawsAir,
    ];

    public static Severity SeverityOf(WarningCode code) => Kinds[code].Severity;

    public static string TitleOf(WarningCode code, Severity severity) =>
        severity < SeverityOf(code) && Kinds[code].MilderTitle is { } milder ? milder : Kinds[code].Title;

    /// <summary>Orders the warnings of one code that no check gave, and so have no limit to be measured from.</summary>
    internal static double? BadnessOf(Warning warning) =>
        WorseWhenGreater.Contains(warning.Code) ? warning.Figure : -warning.Figure;

    /// <summary>Some critical codes are only a caution where just a margin is missed, and then have a milder title.</summary>
    private sealed record Kind(Severity Severity, string Title, string? MilderTitle = null);
}
