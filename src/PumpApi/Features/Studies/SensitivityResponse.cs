using PumpApi.Domain.Studies;

namespace PumpApi.Features.Studies;

/// <summary>Which guess matters, for each figure that is known for the request as posted.</summary>
internal sealed class SensitivityResponse(
    SensitivityRequest request,
    Sensitivity sensitivity,
    List<WarningResult> warnings
) : UnitsResponse(request.System)
{
    /// <summary>Those of the request as posted, then each further one with the first run that has it.</summary>
    public List<WarningResult> Warnings => warnings;

    /// <summary>Of all units together.</summary>
    public SpreadResult<VolumeFlow>? Flow => Of(sensitivity.Flow);

    /// <summary>That of the pumps.</summary>
    public SpreadResult<Length>? TotalHead => Of(sensitivity.TotalHead);

    /// <summary>With the margin taken off.</summary>
    public SpreadResult<Length>? Npsha => Of(sensitivity.Npsha);

    /// <summary>Of all units together.</summary>
    public SpreadResult<Power>? AbsorbedPower => Of(sensitivity.AbsorbedPower);

    private SpreadResult<T>? Of<T>(Spread<T>? spread)
        where T : struct, IQuantity => spread is null ? null : new(spread, Given(request.Ranges));
}

/// <summary>How far a figure may move. A bound that rests on a run without a duty is left out.</summary>
internal sealed class SpreadResult<T>(Spread<T> spread, List<RangeInput> ranges)
    where T : struct, IQuantity
{
    /// <summary>Of the request as posted.</summary>
    public T Nominal => spread.Nominal;

    /// <summary>With every input at the end that gave the lower figure.</summary>
    public T? Least => spread.Least;

    /// <summary>With every input at the end that gave the higher figure.</summary>
    public T? Greatest => spread.Greatest;

    /// <summary>The nominal less the root sum of squares of each input's largest fall.</summary>
    public T? LikelyLeast => spread.LikelyLeast;

    /// <summary>The nominal plus the root sum of squares of each input's largest rise.</summary>
    public T? LikelyGreatest => spread.LikelyGreatest;

    /// <summary>One input moved at a time, the widest swing first.</summary>
    public IEnumerable<SwingResult<T>> Inputs =>
        spread.Swings.Select(swing => new SwingResult<T>(Given(ranges[swing.Input].Path), swing.AtLow, swing.AtHigh));
}

/// <summary>A figure with one input at each end of its range.</summary>
/// <param name="Path">As given.</param>
/// <param name="AtLow">With the input at its low.</param>
/// <param name="AtHigh">With the input at its high.</param>
internal sealed record SwingResult<T>(string Path, T? AtLow, T? AtHigh)
    where T : struct;
