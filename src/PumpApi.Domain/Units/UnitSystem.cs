namespace PumpApi.Domain.Units;

public enum UnitSystem
{
    Metric,
    Us,
}
