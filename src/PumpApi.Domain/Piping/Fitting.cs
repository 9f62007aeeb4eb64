using PumpApi.Domain.Data;

namespace PumpApi.Domain.Piping;

public enum FittingMethod
{
    /// <summary>Crane TP-410: a fixed K, or C × f_T. For turbulent flow.</summary>
    Crane,

    /// <summary>Darby's 3-K equation, which holds in laminar flow too.</summary>
    Darby3k,
}

/// <summary>Where in its segment a fitting loses its head.</summary>
internal enum FittingPlace
{
    Along,
    Start,
    End,
}

/// <summary>A valve or fitting of the catalogue.</summary>
public sealed class Fitting
{
    private readonly (double K1, double Ki, double Kd)? darby;

    private readonly double? lengthRatioFrom9In;
    private readonly double? lengthRatioFrom15In;

    private Fitting(DataTable.Row row)
    {
        lengthRatioFrom9In = row.OptionalNumber("lengthRatioFrom9In");
        lengthRatioFrom15In = row.OptionalNumber("lengthRatioFrom15In");
        Key = row.Text("key");
        Description = row.Text("description");
        LengthRatio = row.OptionalNumber("lengthRatio");
        FixedK = row.OptionalNumber("k");
        Place = row.Text("place") switch
        {
            "start" => FittingPlace.Start,
            "end" => FittingPlace.End,
            _ => FittingPlace.Along,
        };
        darby = row.OptionalNumber("darbyK1") is { } k1 ? (k1, row.Number("darbyKi"), row.Number("darbyKd")) : null;
    }

    public static IReadOnlyList<Fitting> All { get; } =
    [.. DataTable.Read("fittings.csv").Select(row => new Fitting(row))];

    public string Key { get; }

    public string Description { get; }

    /// <summary>
    /// Crane's C, the equivalent length in diameters, where K depends on the size. It holds under 9 in: see <see
    /// cref="LengthRatioIn"/>.
    /// </summary>
    public double? LengthRatio { get; }

    /// <summary>K, where it is the same at every size.</summary>
    public double? FixedK { get; }

    internal FittingPlace Place { get; }

    internal bool StopsReverseFlow =>
        Key.EndsWith("CheckValve", StringComparison.Ordinal) || Key.EndsWith("FootValve", StringComparison.Ordinal);

    public static Fitting Named(string key) =>
        All.FirstOrDefault(fitting => fitting.Key.Equals(key, StringComparison.OrdinalIgnoreCase))
        ?? throw new ArgumentException($"There is no fitting {key}.", nameof(key));

    /// <summary>
    /// Crane's C at a size. That of a butterfly valve and of a tilting-disc check valve falls from 9 in, and again from
    /// 15 in.
    /// </summary>
    public double? LengthRatioIn(Bore bore)
    {
        if (bore.SizeInInches.IsUnder(9))
            return LengthRatio;
        var banded = bore.SizeInInches.IsUnder(15) ? lengthRatioFrom9In : lengthRatioFrom15In;
        return banded ?? LengthRatio;
    }

    /// <summary>
    /// Crane's K = C × f_T, or Darby's K = K1/Re + Ki (1 + Kd/D^0.3) with D in inches. A fitting without Darby's
    /// constants keeps Crane's K.
    /// </summary>
    public Resistance ResistanceIn(Bore bore, FittingMethod method)
    {
        if (method == FittingMethod.Darby3k && darby is var (k1, ki, kd))
            return new Resistance(Turbulent: ki * (1 + (kd / Math.Pow(bore.SizeInInches, 0.3))), Viscous: k1);
        if (LengthRatioIn(bore) is { } ratio)
            return new Resistance(ratio * FittingFrictionFactor.Of(bore));
        return new Resistance(FixedK.GetValueOrDefault());
    }
}

/// <summary>So many fittings of one type.</summary>
public readonly record struct FittingCount(Fitting Fitting, int Count)
{
    public int Count { get; } = Guard.Count(Count, nameof(Count));
}
