namespace PumpApi.Domain.Pumps;

/// <summary>
/// What one unit of some kind of pump does at its duty. A kind says only what it knows of itself, and
/// <see cref="PumpAssessment"/> judges all kinds alike.
/// </summary>
internal abstract class PumpPerformance(Liquid liquid, int count, VolumeFlow flow)
{
    public Liquid Liquid => liquid;

    /// <summary>Of identical units.</summary>
    public int Count => count;

    public VolumeFlow Flow => flow;

    public abstract Length? Head { get; }

    /// <summary>On this liquid.</summary>
    public abstract Percentage? Efficiency { get; }

    public virtual Power? AbsorbedPower => PowerAt(Flow, Head);

    /// <summary>What it draws while it runs without flow, which no efficiency can tell.</summary>
    public virtual Power? DeadHeadedPower => null;

    /// <summary>A sentence for where its power is not known.</summary>
    public virtual string HowToGiveThePower =>
        Flow.CubicMetersPerSecond > 0 ? "Give its efficiency." : "Give it a curve with a power at zero flow.";

    /// <summary>The speed over that of the curve, where there is one.</summary>
    public virtual double? SpeedRatio => null;

    /// <summary>The flow over that of the best efficiency point.</summary>
    public virtual double? BepRatio => null;

    /// <summary>Its head at no flow, where its curve starts there.</summary>
    public virtual Length? ShutOffHead => null;

    public virtual Length? Npshr => null;

    public virtual bool IsBelowMinimumFlow => false;

    /// <summary>Null for a centrifugal pump.</summary>
    public virtual Displacer? Displacer => null;

    /// <summary>It must run anywhere on its curve, churn included, and seldom does.</summary>
    public virtual bool IsForFire => false;

    /// <summary>As stated.</summary>
    public virtual TemperatureDifference? MaxTemperatureRise => null;

    /// <summary>Without a flow it has no end.</summary>
    public TemperatureDifference? TemperatureRise =>
        Flow.CubicMetersPerSecond > 0 ? PumpHeat.RiseOf(Head, Efficiency, liquid) : null;

    /// <summary>What the NPSHr is known to be at least, which may be known where it is not itself.</summary>
    public virtual Length? LeastNpshr => Npshr;

    /// <summary>The pump's field that states its NPSHr, or should. Null where nothing asks for one.</summary>
    public virtual string? NpshrField => null;

    /// <summary>The greatest absorbed power anywhere on its curve as run.</summary>
    public virtual Power? MaxCurvePower => null;

    /// <summary>ρgQH / η, at the efficiency of the duty.</summary>
    public Power? PowerAt(VolumeFlow atFlow, Length? head) =>
        head is { } known ? liquid.HydraulicPower(atFlow, known) / Efficiency : null;

    /// <summary>Adds the figures that only this kind has.</summary>
    public virtual PumpDuty Complete(PumpDuty duty, PumpAssessment assessment) => duty;

    /// <summary>The checks and doubts that only this kind has.</summary>
    public abstract void AddOwnFindings(Findings findings, string path);

    /// <summary>Null where it states no least flow.</summary>
    protected Check? CheckOfMinimumFlow(VolumeFlow? minFlow, string path)
    {
        if (minFlow is not { } least)
            return null;

        var check = Check.AtLeast(CheckKind.MinimumFlow, FieldPath.Of(path), Flow, least);
        return check.IsMissed
            ? check.With(
                new Warning(
                    WarningCode.BelowMinimumFlow,
                    $"{path}.minFlow",
                    $"A unit runs at {Flow}, under its least continuous flow of {least} at this speed."
                )
            )
            : check;
    }

    /// <summary>Why it does not set a rested liquid moving. Null where it does, or nothing tells.</summary>
    public Warning? WhyItCannotStart(RestedStart start, string path) =>
        Displacer is { } displacer
            ? displacer.WhyItCannotStart(start, liquid, path)
            : StartCheck.AfterARest(ShutOffHead, start, path);
}
