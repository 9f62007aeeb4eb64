namespace PumpApi.Domain.Epanet.Reading;

/// <summary>What only a run over time takes from [TIMES] and [ENERGY]. Times are in seconds.</summary>
internal sealed class RunSettings
{
    private readonly ModelOptions options;
    private readonly Dictionary<int, double> prices = [];
    private readonly Dictionary<int, FilePattern> pricePatterns = [];
    private long hydraulicStep = Clock.Hour;
    private long reportStep = Clock.Hour;
    private long ruleStep;
    private double price;
    private FilePattern? pricePattern;

    public RunSettings(LineReader lines, ModelOptions options, FileTables tables, IdTable<int> links)
    {
        this.options = options;
        foreach (var line in lines.In(Section.Times))
            ReadTime(line);
        foreach (var line in lines.In(Section.Energy))
            ReadPrice(line, tables, links);
    }

    public long Duration { get; private set; }

    public long ReportStep => reportStep > 0 ? reportStep : options.PatternStep;

    public long HydraulicStepWith(long ofReports) =>
        Math.Min(hydraulicStep > 0 ? hydraulicStep : Clock.Hour, Math.Min(options.PatternStep, ofReports));

    public long RuleStepWith(long hydraulic) => Math.Clamp(ruleStep > 0 ? ruleStep : hydraulic / 10, 1, hydraulic);

    /// <summary>Of a kWh for a pump's link.</summary>
    public double PriceAt(int link, long time)
    {
        var own = prices.GetValueOrDefault(link);
        var pattern = pricePatterns.GetValueOrDefault(link) ?? pricePattern ?? FilePattern.Constant;
        return (own > 0 ? own : price) * pattern.FactorIn(options.PeriodAt(time));
    }

    private void ReadTime(LineReader line)
    {
        long Seconds() => Clock.SecondsAt(line, Math.Max(1, line.FirstNumber() ?? line.Count - 1));

        if (line.Is(0, "DURA"))
            Duration = Seconds();
        else if (line.Is(0, "HYDR"))
            hydraulicStep = Seconds();
        else if (line.Is(0, "RULE"))
            ruleStep = Seconds();
        else if (line.Is(0, "REPO") && line.Is(1, "TIME"))
            reportStep = Seconds();
    }

    private void ReadPrice(LineReader line, FileTables tables, IdTable<int> links)
    {
        var last = line.Count - 1;
        var link = 0;
        var isGlobal = line.Is(0, "GLOB");
        var keyword = isGlobal ? 1 : 2;
        var isPrice = line.Is(keyword, "PRICE");
        if (
            (!isPrice && !line.Is(keyword, "PATT"))
            || !(isGlobal || (line.Is(0, "PUMP") && links.TryFind(line, 1, out link)))
        )
            return;

        var value = Math.Max(keyword + 1, last);
        if (isGlobal && isPrice)
            price = line.Number(value, "price", Sign.NotNegative);
        else if (isGlobal)
            pricePattern = tables.PatternAt(line, value);
        else if (isPrice)
            prices[link] = line.Number(value, "price", Sign.NotNegative);
        else if (tables.PatternAt(line, value) is { } pattern)
            pricePatterns[link] = pattern;
    }
}
