namespace PumpApi.Inputs.Pumps;

/// <summary>A real check valve. It stays wide open while the flow turns, and then shuts at once.</summary>
internal sealed class CheckValveInput
{
    /// <summary>It shuts this long after the flow has reversed.</summary>
    [Within(0, 1000)]
    [Excludes(nameof(ReverseVelocity))]
    public Time? ClosingTime { get; set; }

    /// <summary>
    /// In place of closingTime: the maker's curve of the reverse velocity at which it shuts. It runs straight from
    /// the origin through its points.
    /// </summary>
    [MaxLength(100)]
    public List<ReverseVelocityInput>? ReverseVelocity { get; set; }

    /// <summary>The bore of one unit's valve. Default: velocities are those of the next pipe.</summary>
    [Diameter]
    public Diameter? Size { get; set; }

    internal CheckValve ToCheckValve()
    {
        var valve = ClosingTime is { } time
            ? CheckValve.ClosingIn(time)
            : CheckValve.WithCurve(
                Given(ReverseVelocity)
                    .Select(point => point.ToPoint())
                    .OrderBy(point => point.Deceleration.MetersPerSquareSecond)
            );
        return valve with { Size = Size };
    }
}

/// <summary>A point of a check valve's curve.</summary>
internal sealed class ReverseVelocityInput
{
    /// <summary>At which the flow slows.</summary>
    [Required, Within(0.001, 10_000)]
    public Acceleration? Deceleration { get; set; }

    /// <summary>The reverse velocity at which the valve then shuts.</summary>
    [Required, Within(0, 100)]
    public Velocity? Velocity { get; set; }

    internal ReverseVelocityPoint ToPoint() => new(Given(Deceleration), Given(Velocity));
}

internal sealed class CheckValveValidator : AbstractValidator<CheckValveInput>
{
    public CheckValveValidator()
    {
        RuleFor(valve => valve.ReverseVelocity)
            .NeededWithItems("the points of the maker's curve, or else a closingTime")
            .When(valve => valve.ClosingTime is null);
        RuleFor(valve => valve.ReverseVelocity)
            .RefusedIf(valve =>
                valve
                    .ReverseVelocity?.CountBy(point => point.Deceleration.GetValueOrDefault())
                    .Any(same => same.Value > 1)
                    is true
            )
            .WithMessage("Two of its points have the same deceleration. Give each once.");
        RuleForEach(valve => valve.ReverseVelocity)
            .ChildRules(point =>
            {
                point.RuleFor(one => one.Deceleration).Needed("the deceleration of this point");
                point.RuleFor(one => one.Velocity).Needed("the reverse velocity at that deceleration");
            });
    }
}
