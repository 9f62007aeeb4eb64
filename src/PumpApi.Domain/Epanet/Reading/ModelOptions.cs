namespace PumpApi.Domain.Epanet.Reading;

internal enum LossFormula
{
    HazenWilliams,
    DarcyWeisbach,
    Manning,
}

/// <summary>[OPTIONS] and [TIMES], as far as they decide flows and heads.</summary>
internal sealed class ModelOptions
{
    /// <summary>Of water, in ft²/s.</summary>
    private const double UsualViscosity = 1.1e-5;

    private const double LeastPressureRange = 0.1;

    private static readonly string[] OfNoAccount =
    [
        "HYDR",
        "QUAL",
        "MAP",
        "VERI",
        "UNBA",
        "SEGM",
        "TOLER",
        "DIFF",
        "DAMPLIMIT",
        "FLOWCHANGE",
        "HEADERROR",
        "TRIAL",
        "ACCU",
        "HTOL",
        "QTOL",
        "RQTOL",
        "CHECKFREQ",
        "MAXCHECK",
    ];

    private double viscosity = 1;
    private PressureUnit? pressureUnit;
    private double minimumPressure;
    private double requiredPressure = LeastPressureRange;
    private int requiredPressureOffset;
    private long patternStep = Clock.Hour;
    private long patternStart;

    public ModelOptions(LineReader lines)
    {
        foreach (var line in lines.In(Section.Options))
            ReadOption(line);
        foreach (var line in lines.In(Section.Times))
            ReadTime(line);

        if (requiredPressure == LeastPressureRange)
            requiredPressure += minimumPressure;
        if (IsPressureDriven && requiredPressure <= minimumPressure)
            lines.Report.Fail(
                requiredPressureOffset,
                "[OPTIONS]: The REQUIRED PRESSURE must be above the MINIMUM PRESSURE."
            );
    }

    private enum PressureUnit
    {
        Psi,
        Kilopascal,
        Bar,
        Meter,
        Foot,
    }

    public FileUnits Units { get; private set; } = FileUnits.All[0];

    public LossFormula Formula { get; private set; }

    public double SpecificGravity { get; private set; } = 1;

    public string DefaultPattern { get; private set; } = "1";

    public double DemandMultiplier { get; set; } = 1;

    public double EmitterExponent { get; private set; } = 0.5;

    public bool EmittersDrawIn { get; private set; } = true;

    public bool IsPressureDriven { get; private set; }

    public double PressureExponent { get; private set; } = 0.5;

    /// <summary>The time of day at time 0, in seconds.</summary>
    public long StartClock { get; private set; }

    /// <summary>In m²/s. A small number is absolute, and any other relative to water.</summary>
    public double Viscosity =>
        viscosity > 1e-3
            ? viscosity * UsualViscosity * FileUnits.Foot * FileUnits.Foot
            : viscosity * Units.Length * Units.Length;

    public double MetersPerPsi => FileUnits.Foot / (FileUnits.PsiPerFoot * SpecificGravity);

    /// <summary>The head of one unit of a setting, a control or a limit, in meters.</summary>
    public double PressureHead =>
        (pressureUnit ?? (Units.IsUs ? PressureUnit.Psi : PressureUnit.Meter)) switch
        {
            PressureUnit.Psi => MetersPerPsi,
            PressureUnit.Kilopascal => MetersPerPsi / 6.895,
            PressureUnit.Bar => MetersPerPsi / 0.068948,
            PressureUnit.Foot => FileUnits.Foot,
            _ => 1,
        };

    /// <summary>Under this pressure head a pressure-driven demand is 0.</summary>
    public double MinimumHead => minimumPressure * PressureHead;

    /// <summary>From this pressure head it is met in full.</summary>
    public double RequiredHead => requiredPressure * PressureHead;

    public long PatternStep => patternStep;

    /// <summary>Which step of every pattern holds so many seconds after the start.</summary>
    public long PeriodAt(long time) => (time + patternStart) / patternStep;

    private void ReadOption(LineReader line)
    {
        var hasNoValue = line.Count == 1;
        if (hasNoValue || Array.Exists(OfNoAccount, stem => line.Is(0, stem)))
            return;

        if (line.Is(0, "UNIT"))
            Units = FileUnits.All[
                Math.Max(0, line.Choice(1, "flow unit", Array.ConvertAll(FileUnits.All, units => units.Keyword)))
            ];
        else if (line.Is(0, "HEADL"))
            Formula = (LossFormula)Math.Max(0, line.Choice(1, "headloss formula", "H-W", "D-W", "C-M"));
        else if (line.Is(0, "PRES") && !line.Is(1, "EXP"))
            pressureUnit = (PressureUnit)line.Choice(1, "pressure unit", "PSI", "KPA", "BAR", "METERS", "FEET");
        else if (line.Is(0, "PATT"))
            DefaultPattern = line[1].ToString();
        else if (line.Is(0, "VISC"))
            viscosity = line.Number(1, "viscosity", Sign.Positive);
        else if (!TryReadOptionOfTwoWords(line))
            line.Report.Warn(
                WarningCode.SectionIgnored,
                line.Offset,
                $"EPANET has no option {line.Quoted(0)}, so it is ignored."
            );
    }

    private bool TryReadOptionOfTwoWords(LineReader line)
    {
        if (line.Is(0, "DEMA") && line.Is(1, "MODEL"))
            IsPressureDriven = line.Choice(2, "demand model", "DDA", "PDA") == 1;
        else if (line.Is(0, "DEMA"))
            DemandMultiplier = line.Number(2, "demand multiplier", Sign.NotNegative);
        else if (line.Is(0, "SPEC"))
            SpecificGravity = line.Number(2, "specific gravity", Sign.Positive);
        else if (line.Is(0, "EMIT"))
            EmitterExponent = line.Number(2, "emitter exponent", Sign.Positive);
        else if (line.Is(0, "BACK"))
            EmittersDrawIn = line.Choice(2, "BACKFLOW ALLOWED", "YES", "NO") == 0;
        else if (line.Is(0, "PRES"))
            PressureExponent = line.Number(2, "pressure exponent", Sign.Positive);
        else if (line.Is(0, "MINI"))
            minimumPressure = line.Number(2, "minimum pressure", Sign.NotNegative);
        else if (line.Is(0, "REQ"))
            ReadRequiredPressure(line);
        else
            return false;
        return true;
    }

    private void ReadRequiredPressure(LineReader line)
    {
        requiredPressure = line.Number(2, "required pressure", Sign.NotNegative);
        requiredPressureOffset = line.Offset;
    }

    /// <summary>A name may have further words, as in Start Clock Time. The value starts at the first number.</summary>
    private void ReadTime(LineReader line)
    {
        var value = line.FirstNumber() ?? line.Count - 1;
        if (line.Is(0, "PATT") && line.Is(1, "TIME"))
            patternStep = Clock.SecondsAt(line, Math.Max(2, value)) is > 0 and var step ? step : Clock.Hour;
        else if (line.Is(0, "PATT") && line.Is(1, "STAR"))
            patternStart = Clock.SecondsAt(line, Math.Max(2, value));
        else if (line.Is(0, "STAR"))
            StartClock = Clock.SecondsAt(line, Math.Max(1, value)) % Clock.Day;
    }
}
