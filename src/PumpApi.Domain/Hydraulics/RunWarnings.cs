namespace PumpApi.Domain.Hydraulics;

/// <summary>Doubts about the segments of a run, wherever it stands.</summary>
internal static class RunWarnings {
private static readonly Diameter SmoothestUsual = Diameter.FromMillimeters(0.001);
private static readonly Percentage RoughestUsual = Percentage.FromPercent(5);

/// <summary>Those that hold at every flow.</summary>
public static void AddForWalls(List<Warning> warnings, SegmentRun run, FieldPath owner) {
for (var index = 0; index < run.Segments.Count; index++)
AddForWall(warnings, run.Segments[index], owner.Item("segments", index), run.Conditions.FrictionMethod);
}

public static void AddForFlow(List<Warning> warnings, RunFlow flow, FieldPath owner, Velocity limit) {
for (var index = 0; index < flow.Segments.Count; index++) {
var segment = flow.Segments[index];
var path = owner.Item("segments", index);
AddForRegime(warnings, segment, path, flow.Run.Conditions.FittingMethod);

var velocity = segment.Friction.Velocity;
if (velocity.MetersPerSecond.Exceeds(limit.MetersPerSecond))
warnings.Add(WarningCode.VelocityHigh, path, $"The velocity is {velocity}, above the {limit} that is usual on this side of a pump.");
}
}

public static void AddForWall(List<Warning> warnings, HydraulicSegment pipe, FieldPath path, FrictionMethod method) {
var wall = pipe.Segment.Wall;
var takesRoughness = method != FrictionMethod.HazenWilliams;
if (!takesRoughness && wall.Roughness is not null)
warnings.Add(WarningCode.InputNotUsed, path.Field("roughness"), $"The roughness of {wall.Roughness} is not used: the hazenWilliams method takes hazenWilliamsC.");
if (takesRoughness && wall.HazenWilliamsC is not null)
warnings.Add(WarningCode.InputNotUsed, path.Field("hazenWilliamsC"), $"The C of {wall.HazenWilliamsC} is not used: only the hazenWilliams method takes it.");

var isTooSmooth = wall.Roughness is { Meters: > 0 } stated && stated.Meters.IsUnder(SmoothestUsual.Meters);
var relative = Percentage.FromFraction(pipe.RelativeRoughness ?? 0);
var isTooRough = relative.Fraction.Exceeds(RoughestUsual.Fraction);
var roughnessMatters = takesRoughness || wall.Roughness is not null;
if (isTooSmooth)
warnings.Add(WarningCode.RoughnessUnusual, path.Field("roughness"), $"The roughness of {wall.Roughness} is under {SmoothestUsual}, smoother than drawn tubing. Check its unit: it may be in meters or feet.");
else if (isTooRough && roughnessMatters)
warnings.Add(WarningCode.RoughnessUnusual, path.Field("roughness"), $"The roughness of {pipe.Roughness} is {relative} of the bore, and the friction equations hold up to {RoughestUsual}.");
}

public static void AddForRegime(List<Warning> warnings, SegmentFlow flow, FieldPath path, FittingMethod method) {
var reynolds = flow.Friction.Reynolds;
var regime = flow.Friction.Regime;
if (regime == FlowRegime.Transition)
warnings.Add(WarningCode.TransitionFlow, path, $"Re is {reynolds}, in the transition from {Friction.LaminarLimit} to {Friction.TurbulentLimit}, where the friction factor is uncertain.");

if (regime == FlowRegime.Laminar && HasTurbulentOnlyFittings(flow.Segment, method)) {
var cure = method == FittingMethod.Crane ? "Use fittingMethod darby3k." : "Darby's method has no constants for some of them.";
warnings.Add(WarningCode.LaminarFittings, path.Field("fittings"), $"Re is {reynolds}, under {Friction.LaminarLimit}: K values for turbulent flow understate the loss of these fittings. {cure}");
}

if (flow.Pipe.UsesHazenWilliams && reynolds is > 0 and < Friction.TurbulentLimit)
warnings.Add(WarningCode.HazenWilliamsOutOfRange, path, $"Re is {reynolds}, and Hazen-Williams holds from {Friction.TurbulentLimit}. Use another frictionMethod.");
}

/// <summary>Those of the liquid in these runs, given once for them all.</summary>
public static void AddForLiquid(List<Warning> warnings, Conditions conditions, params ReadOnlySpan<SegmentRun> runs) {
var viscosity = conditions.Liquid.KinematicViscosity;
var isLikeWater = !viscosity.Centistokes.IsUnder(0.5) && !viscosity.Centistokes.Exceeds(2);
if (!isLikeWater && AnyUsesHazenWilliams(runs))
warnings.Add(WarningCode.HazenWilliamsOutOfRange, "frictionMethod", $"The viscosity is {viscosity}, and Hazen-Williams holds for water of 0.5 to 2 cSt. Use another frictionMethod.");
}

private static bool AnyUsesHazenWilliams(ReadOnlySpan<SegmentRun> runs) {
foreach (var run in runs) {
if (run.Segments.Any(segment => segment.UsesHazenWilliams)) return true;
}

return false;
}

private static bool HasTurbulentOnlyFittings(Segment segment, FittingMethod method) =>
segment.Bore is { } bore && segment.Fittings.Any(entry => entry.Fitting.ResistanceIn(bore, method).Viscous == 0);
}
