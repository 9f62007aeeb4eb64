namespace PumpApi.Domain.Studies;

/// <summary>How costs in later years are set against those of today.</summary>
/// <param name="Years">The life.</param>
/// <param name="Interest">A year.</param>
/// <param name="Inflation">A year.</param>
public sealed record Economics(int Years, Percentage Interest, Percentage Inflation)
{
    public int Years { get; } = Guard.Count(Years, nameof(Years));

    /// <summary>With it, each design's hours are scaled alike until it delivers this.</summary>
    public Volume? AnnualVolume
    {
        get;
        init => field = Guard.Positive(value);
    }

    /// <summary>What a cost in today's money that is paid at the end of this year is worth today.</summary>
    public double WorthOfYear(int year) => Math.Pow((1 + Inflation.Fraction) / (1 + Interest.Fraction), year);

    /// <summary>The same of a cost that is paid every so many years, the last year included.</summary>
    public double WorthOfEvery(int years) => Enumerable.Range(1, Years / years).Sum(time => WorthOfYear(time * years));
}
