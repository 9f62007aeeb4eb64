namespace PumpApi.Features.PumpCurves.Words;

/// <summary>What a word of a header says. header-words.csv gives the words of each.</summary>
[Flags]
internal enum Meaning : long
{
    None = 0,
    Flow = 1L << 0,

    /// <summary>A flow where no other column is, and else the outlet.</summary>
    Discharge = 1L << 1,
    Head = 1L << 2,
    HeadSymbol = 1L << 3,
    Pressure = 1L << 4,

    /// <summary>P is a pressure or a power, by its unit.</summary>
    PressureSymbol = 1L << 5,
    Rise = 1L << 6,
    Efficiency = 1L << 7,
    EfficiencySymbol = 1L << 8,
    Power = 1L << 9,

    /// <summary>N is a power or a speed, by its unit.</summary>
    PowerSymbol = 1L << 10,
    Shaft = 1L << 11,
    Npsh = 1L << 12,
    Required = 1L << 13,
    Available = 1L << 14,
    Speed = 1L << 15,
    Impeller = 1L << 16,
    Pump = 1L << 17,

    /// <summary>Names a curve, where its values repeat.</summary>
    Label = 1L << 18,

    /// <summary>May tell curves apart that nothing else does.</summary>
    Variant = 1L << 19,
    Inlet = 1L << 20,
    Outlet = 1L << 21,

    /// <summary>The inlet, the input, or only the word before a unit.</summary>
    In = 1L << 22,
    System = 1L << 23,
    Motor = 1L << 24,

    /// <summary>With it, a head or a pressure is not the pump's. Likewise the next three.</summary>
    OtherHead = 1L << 25,
    OtherPower = 1L << 26,
    OtherEfficiency = 1L << 27,
    OtherFlow = 1L << 28,

    /// <summary>A rating or a limit, and so no curve.</summary>
    OnePoint = 1L << 29,
    NoFigure = 1L << 30,
    Time = 1L << 31,

    /// <summary>As in H_s, the static head.</summary>
    HeadSubscript = 1L << 32,

    /// <summary>As in P_e, the electrical power, and eta_m.</summary>
    PowerSubscript = 1L << 33,

    /// <summary>Changes the unit.</summary>
    Factor = 1L << 34,
    Units = 1L << 35,

    /// <summary>Known, and changes nothing.</summary>
    Plain = 1L << 36,

    /// <summary>Hp is the pump's head only with a unit of head.</summary>
    Horsepower = 1L << 37,
}
