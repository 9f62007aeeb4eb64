namespace PumpApi.Domain.Piping;

/// <summary>The kinds of the material "plastic". They are alike in roughness, but not in their sizes or stiffness.</summary>
public enum Polymer
{
    Pvc,
    Polyethylene,
    CrossLinkedPolyethylene,
    Polypropylene,
}
