namespace PumpApi.Domain.Units;

/// <summary>A physical quantity, as the code that reads and writes any of them sees it.</summary>
public interface IQuantity
{
    double Si { get; }

    QuantityKind Kind { get; }
}

public interface IQuantity<TSelf> : IQuantity
    where TSelf : struct, IQuantity<TSelf>
{
    static abstract TSelf FromSi(double value);
}
