namespace PumpApi.Domain.Epanet;

/// <summary>Factors that each hold for one step of the file's patterns, and then begin again.</summary>
internal sealed class FilePattern
{
    public static FilePattern Constant { get; } = new();

    public List<double> Factors { get; } = [];

    public double FactorIn(long period) => Factors.Count == 0 ? 1 : Factors[(int)(period % Factors.Count)];
}

/// <summary>A demand, a reservoir's head or a pump's speed, and the pattern that multiplies it.</summary>
/// <param name="Index">Of its node or link.</param>
/// <param name="Base">In SI.</param>
/// <param name="Pattern">Its factors.</param>
internal readonly record struct Patterned(int Index, double Base, FilePattern Pattern)
{
    public double In(long period) => Base * Pattern.FactorIn(period);
}
