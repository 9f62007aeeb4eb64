namespace PumpApi.Domain.Pumps;

/// <summary>The heat that a pump's losses give the liquid, which grows without bound as its flow falls.</summary>
internal static class PumpHeat
{
    private static readonly TemperatureDifference UsualLimit = TemperatureDifference.FromKelvins(8);

    /// <summary>g H (1/η − 1) / c. Null where one of those is not known, and at no efficiency.</summary>
    public static TemperatureDifference? RiseOf(Length? head, Percentage? efficiency, Liquid liquid) =>
        (head, efficiency, liquid.SpecificHeat) is ({ } made, { Fraction: > 0 and var share }, { } heat)
            ? TemperatureDifference.FromKelvins(
                Physics.Gravity * Math.Max(0, made.Meters) * ((1 / share) - 1) / heat.JoulesPerKilogramKelvin
            )
            : null;

    /// <summary>Of a pump that runs. Null where the request does not have what it takes.</summary>
    public static Check? CheckOf(PumpPerformance pump, FieldPath place)
    {
        if (pump.Liquid.SpecificHeat is null || pump.Efficiency is null || pump.Head is null)
            return null;

        var limit = pump.MaxTemperatureRise ?? UsualLimit;
        if (pump.TemperatureRise is not { } rise)
            return Check.WithoutFigures(
                CheckKind.TemperatureRise,
                place,
                new Warning(
                    WarningCode.TemperatureRiseHigh,
                    place.ToString(),
                    $"At {pump.Flow} it has no efficiency, so all its power heats the liquid in it."
                )
            );

        var check = Check.AtMost(CheckKind.TemperatureRise, place, rise, limit);
        return check.IsMissed
            ? check.With(
                WarningCode.TemperatureRiseHigh,
                $"The liquid warms by {rise} in the pump at {pump.Flow}, over the limit of {limit}. Keep its flow higher, as with a leak-off."
            )
            : check;
    }

    /// <summary>The flow under which its curve passes the limit. Null where the curve does not tell.</summary>
    public static VolumeFlow? LeastFlowOf(RunningPump pump, Liquid liquid)
    {
        const int Halvings = 50;
        var limit = (pump.Pump.MaxTemperatureRise ?? UsualLimit).Kelvins;
        double? RiseAt(VolumeFlow flow) =>
            RiseOf(pump.Curve.HeadAt(flow), pump.Curve.EfficiencyAt(flow), liquid)?.Kelvins;

        if (pump.Curve.Points.FirstOrDefault(point => RiseAt(point.Flow) <= limit) is not { Flow: var cool })
            return null;

        var hot = pump.Curve.Points[0].Flow;
        for (var halving = 0; halving < Halvings; halving++)
        {
            var middle = VolumeFlow.FromCubicMetersPerSecond(
                (hot.CubicMetersPerSecond + cool.CubicMetersPerSecond) / 2
            );
            (hot, cool) = RiseAt(middle) <= limit ? (hot, middle) : (middle, cool);
        }

        return RiseAt(hot) > limit ? cool : null;
    }
}
