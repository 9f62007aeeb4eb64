using System.Runtime.CompilerServices;

namespace PumpApi.Domain.Units;

/// <summary>
/// Checks at the library's public entry, so that a bad argument throws where it would else give a wrong number.
/// </summary>
internal static class Guard
{
    public static double Within(double value, double least, double most, [CallerMemberName] string name = "") =>
        value >= least && value <= most ? value : WithinRounding(value, least, most, name);

    public static double NotNegative(double value, [CallerMemberName] string name = "") =>
        Within(value, 0, double.MaxValue, name);

    public static double Positive(double value, [CallerMemberName] string name = "") =>
        Within(value, double.Epsilon, double.MaxValue, name);

    public static double? Positive(double? value, [CallerMemberName] string name = "") =>
        value is { } given ? Positive(given, name) : null;

    public static T Finite<T>(T quantity, [CallerMemberName] string name = "")
        where T : struct, IQuantity => Within(quantity, double.MinValue, double.MaxValue, name);

    public static T NotNegative<T>(T quantity, [CallerMemberName] string name = "")
        where T : struct, IQuantity => Within(quantity, 0, double.MaxValue, name);

    public static T? NotNegative<T>(T? quantity, [CallerMemberName] string name = "")
        where T : struct, IQuantity => quantity is { } given ? NotNegative(given, name) : null;

    public static T Positive<T>(T quantity, [CallerMemberName] string name = "")
        where T : struct, IQuantity => Within(quantity, double.Epsilon, double.MaxValue, name);

    public static T? Positive<T>(T? quantity, [CallerMemberName] string name = "")
        where T : struct, IQuantity => quantity is { } given ? Positive(given, name) : null;

    public static Percentage Efficiency(Percentage efficiency, [CallerMemberName] string name = "") =>
        Within(efficiency, double.Epsilon, 1, name);

    public static Percentage? Efficiency(Percentage? efficiency, [CallerMemberName] string name = "") =>
        efficiency is { } given ? Efficiency(given, name) : null;

    public static T Within<T>(T quantity, double least, double most, [CallerMemberName] string name = "")
        where T : struct, IQuantity
    {
        Within(quantity.Si, least, most, name);
        return quantity;
    }

    public static int Count(int count, [CallerMemberName] string name = "")
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(count, name);
        return count;
    }

    private static double WithinRounding(double value, double least, double most, string name) =>
        double.IsFinite(value) && !value.IsUnder(least) && !value.Exceeds(most)
            ? value
            : throw new ArgumentOutOfRangeException(
                name,
                value,
                $"Must be a finite number from {least} to {most}, in SI."
            );
}
