using System.Globalization;

namespace PumpApi.Domain.Units;

/// <summary>
/// The units that results and messages are given in: those of a system, but for the kinds that have one of their own.
/// </summary>
public sealed class ResultUnits
{
    private static readonly ResultUnits Metric = new(UnitSystem.Metric, []);
    private static readonly ResultUnits Us = new(UnitSystem.Us, []);

    private readonly Dictionary<string, Unit> byKind;

    private ResultUnits(UnitSystem system, Dictionary<string, Unit> byKind)
    {
        System = system;
        this.byKind = byKind;
    }

    public UnitSystem System { get; }

    /// <summary>Whether every kind has the system's unit.</summary>
    public bool IsPlain => byKind.Count == 0;

    public Unit this[QuantityKind kind] => byKind.GetValueOrDefault(kind.Name) ?? kind.UnitIn(System);

    public static ResultUnits Of(UnitSystem system) => system == UnitSystem.Us ? Us : Metric;

    public ResultUnits With(QuantityKind kind, Unit unit) => new(System, new(byKind) { [kind.Name] = unit });

    public double ValueOf(IQuantity quantity) => this[quantity.Kind].FromSi(quantity.Si);

    /// <summary>Rounded for reading, and with its unit.</summary>
    public string Describe(IQuantity quantity) => this[quantity.Kind].Describe(quantity.Si);

    /// <summary>Fills in a message, on one line, with each quantity in these units and each number rounded.</summary>
    public string Describe(FormattableString message) => Describe(message, number => Figures.Round(number));

    /// <summary>The same with four digits, as an engineer would write a result.</summary>
    public string DescribeBriefly(FormattableString message) => Describe(message, Figures.Brief);

    private string Describe(FormattableString message, Func<double, string> round)
    {
        var arguments = Array.ConvertAll(message.GetArguments(), argument => argument switch
            {
                IQuantity quantity => $"{round(ValueOf(quantity))} {this[quantity.Kind].Symbol}",
                double number => round(number),
                FormattableString part => Describe(part, round),
                _ => argument,
            });
        return string.Format(CultureInfo.InvariantCulture, message.Format.ReplaceLineEndings(" "), arguments);
    }
}
