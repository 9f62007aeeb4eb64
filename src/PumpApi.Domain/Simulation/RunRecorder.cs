using PumpApi.Domain.Networks.Models;

namespace PumpApi.Domain.Simulation;

/// <summary>
/// Keeps the record of a run, of a network or of a file: sums and extremes, and the figures of the reported times. Its
/// memory does not grow with the number of steps. Times are in seconds, and levels in meters.
/// </summary>
internal sealed class RunRecorder
{
    private const int MostEvents = 1000;
    private const int MostTraces = 40;

    /// <summary>A trace has a point at least so often in a run, besides those of its steps.</summary>
    private const int TracePoints = 400;

    /// <summary>What it costs to take one solution, besides its parts.</summary>
    private const long OperationsOfASample = 5000;

    /// <summary>To take and judge a link costs as much as so many evaluations of its law.</summary>
    private const double EvaluationsOfALink = 2.5;

    private readonly NetworkModel model;
    private readonly RunOptions options;
    private readonly WorkBudget budget;
    private readonly long operationsOfASample;
    private readonly Examination examination;
    private readonly Extremes extremes;
    private readonly WarningTally warnings = new();
    private readonly CheckTally checks = new();
    private readonly TankTally[] tanks;
    private readonly int[][] linksAtTanks;
    private readonly PumpTally[] pumps;
    private readonly Watches watches;
    private readonly List<Period> times = [];
    private readonly List<LinkEvent> events = [];
    private readonly Trace? power;
    private readonly Trace? price;
    private double peakWatts;
    private double lastTraced;

    public RunRecorder(NetworkAnalysis analysis, RunSetup setup, RunOptions options, WorkBudget budget)
    {
        model = analysis.Model;
        this.options = options;
        this.budget = budget;
        operationsOfASample =
            OperationsOfASample + (long)(EvaluationsOfALink * model.Links.Sum(link => link.Operations));
        if (!options.Fits(setup.Tanks.Count + model.AllPumps.Count))
            throw new ArgumentException("The answer would have too many times or numbers.", nameof(options));

        Trace? TraceOf(int index) => options.KeepsTraces && index < MostTraces ? new Trace() : null;
        tanks = [.. setup.Tanks.Select((tank, index) => new TankTally(tank) { Trace = TraceOf(index) })];
        pumps =
        [
            .. model.AllPumps.Select(
                (pump, index) =>
                    new PumpTally(pump.Link, setup.PumpAt(pump.Link), setup.Drive) { Trace = TraceOf(index) }
            ),
        ];
        linksAtTanks = Array.ConvertAll(tanks, tank =>
            model
                .LinksAtVessels.Where(link =>
                    model.Network.Ends[link] is var (from, to) && (from == tank.Node || to == tank.Node)
                )
                .ToArray()
        );
        (power, price) = (TraceOf(0), TraceOf(0));
        examination = new Examination(analysis);
        extremes = new Extremes(model);
        watches = new Watches(model.Network, options.Watch);
    }

    private double NextReport =>
        times.Count < options.TimeCount
            ? Math.Min(options.Duration.Seconds, times.Count * options.ReportStep.Seconds)
            : double.PositiveInfinity;

    public Sample NewSample() => new(model.Links.Length, pumps.Length, watches.Nodes.Length);

    /// <summary>Of the model's present solution.</summary>
    public void Take(Sample sample)
    {
        budget.Spend(operationsOfASample);
        var edges = model.Graph.Edges;
        for (var link = 0; link < sample.Flows.Length; link++)
            sample.Flows[link] = edges[link].Flow;
        for (var index = 0; index < pumps.Length; index++)
        {
            var stagedUnits = model.AllPumps[index].Model.StagedUnits;
            sample.Runs[index] = stagedUnits != 0 && pumps[index].Setup.Runs();
            sample.Units[index] = sample.Runs[index] ? stagedUnits ?? 1 : 0;
            sample.Watts[index] = sample.Runs[index] ? WattsOf(pumps[index].Link) : 0;
        }

        var isVented = watches.Nodes.Length > 0 && model.Gates.HasAirValves;
        var heads = isVented ? new Venting(model).Heads : model.Heads;
        for (var index = 0; index < watches.Nodes.Length; index++)
            sample.Heads[index] = heads[watches.Nodes[index]];
    }

    /// <summary>Judges the model's present solution. True where its warnings are not those that were last observed.</summary>
    public bool Examine(bool mayHaveStarts, IReadOnlyList<Warning>? further = null)
    {
        examination.Repeat(mayHaveStarts);
        foreach (var warning in further ?? [])
            examination.Warnings.Add(warning);
        return warnings.DiffersFrom(examination.Warnings.Kept);
    }

    /// <summary>Takes the solution that was last examined as that of this time.</summary>
    public void Observe(double time, Sample sample, ReadOnlySpan<double> levels)
    {
        warnings.Observe(time, examination.Warnings);
        checks.Add(examination.Checks);
        extremes.Observe(time, examination.State.Heads, sample.Flows);
        for (var index = 0; index < tanks.Length; index++)
            tanks[index].Observe(levels[index]);
        for (var index = 0; index < pumps.Length; index++)
            pumps[index]
                .Observe(time, sample.Runs[index] ? examination.State.AssessmentOf(pumps[index].Link) : null, levels);
        AddToTraces(time, sample, levels);
    }

    /// <summary>The warnings that were last observed hold for so long.</summary>
    public void Lasted(double seconds) => warnings.Lasted(seconds);

    /// <summary>Counts a sample for so many seconds of a step that starts at this time.</summary>
    public void Accumulate(double time, Sample sample, double seconds)
    {
        extremes.Accumulate(sample.Flows, seconds);
        for (var index = 0; index < tanks.Length; index++)
            tanks[index].Lasted(seconds, IsDrawnFrom(index, sample));
        for (var index = 0; index < pumps.Length; index++)
        {
            pumps[index].CountUnits(time, sample.Units[index], seconds);
            if (sample.Runs[index])
                pumps[index].Accumulate(time, sample.Flows[pumps[index].Link], sample.Watts[index], seconds);
        }

        peakWatts = Math.Max(peakWatts, DrawnIn(sample));
    }

    /// <summary>For a sample that holds only for an instant.</summary>
    public void NotePower(Sample sample) => peakWatts = Math.Max(peakWatts, DrawnIn(sample));

    /// <summary>The next at which a report or a trace wants figures, if it comes before this one.</summary>
    public double? NextTimeWanted(double before)
    {
        var next = power is null
            ? NextReport
            : Math.Min(NextReport, lastTraced + (options.Duration.Seconds / TracePoints));
        return next.IsUnder(before) ? next : null;
    }

    /// <summary>Adds to the traces, and to the report if this is its next time.</summary>
    public void Report(double time, Sample sample, ReadOnlySpan<double> levels)
    {
        AddToTraces(time, sample, levels);
        if (double.IsInfinity(NextReport) || time.IsUnder(NextReport))
            return;

        times.Add(Period.FromSeconds(NextReport));
        for (var index = 0; index < tanks.Length; index++)
            tanks[index].Levels.Add(Length.FromMeters(levels[index]));
        foreach (var pump in pumps)
            pump.Flows.Add(VolumeFlow.FromCubicMetersPerSecond(sample.Flows[pump.Link]));
        watches.Report(sample);
    }

    /// <summary>What is set at time 0 is the start, and no event.</summary>
    public void AddEvent(double time, int link, bool opens)
    {
        if (time > 0 && events.Count < MostEvents)
            events.Add(
                new LinkEvent(
                    Period.FromSeconds(time),
                    model.Network.Links[link].Id,
                    opens ? LinkStatus.Open : LinkStatus.Closed
                )
            );
    }

    public void Spill(int tank, double time, double cubicMeters) => tanks[tank].Spill(time, cubicMeters);

    public void NoteEmpty(int tank, double time) => tanks[tank].NoteEmpty(time);

    /// <summary>Ends the run at an instant that has no solution.</summary>
    public RunRecord Fail(NetworkSolution failed, double time, ReadOnlySpan<double> levels)
    {
        var record = Finish(Enum.Parse<RunStatus>($"{failed.Status}"), time, levels);
        var causes = failed.Warnings.Select(cause => cause.WithAfterword($"That ends the run at {record.EndsAt}."));
        return record with { Warnings = [.. causes, .. record.Warnings] };
    }

    public RunRecord Finish(RunStatus status, double time, ReadOnlySpan<double> levels)
    {
        var network = model.Network;
        var ends = levels.ToArray();
        var pumpRecords = Array.ConvertAll(pumps, pump => pump.ToRecord(network));
        double? SumOf(Func<RunEnergy, double?> figure) =>
            pumps.Length > 0 && Array.TrueForAll(pumpRecords, pump => figure(pump.Energy) is not null)
                ? pumpRecords.Sum(pump => figure(pump.Energy))
                : null;

        return new RunRecord(network, status, Period.FromSeconds(time))
        {
            Times = times,
            Tanks = [.. tanks.Select((tank, index) => tank.ToRecord(network, ends[index]))],
            Pumps = pumpRecords,
            Sources = extremes.SourceRecords(),
            Junctions = extremes.JunctionRecords(),
            Links = extremes.LinkRecords(time),
            Energy = new RunEnergy(
                SumOf(energy => energy.Absorbed),
                SumOf(energy => energy.Input),
                SumOf(energy => energy.Cost)
            ),
            PeakPower = pumps.Length > 0 && !double.IsNaN(peakWatts) ? Power.FromWatts(peakWatts) : null,
            Extremes = extremes,
            Events = events,
            Watched = watches.Records,
            Warnings = AllWarnings(status, time, ends),
            Checks = checks,
            PowerTrace = power?.Points ?? [],
            PriceTrace = price?.Points ?? [],
        };
    }

    private List<Warning> AllWarnings(RunStatus status, double time, double[] levels)
    {
        var all = new CappedWarnings();
        var found = new Findings { Checks = checks };
        foreach (var (tank, level) in tanks.Zip(levels))
        {
            tank.AddWarnings(found.Warnings, level, ranToTheEnd: status == RunStatus.Ok);
            all.Take(found.Warnings, $"Tank {Spelling.Quote(model.Network.Nodes[tank.Node].Id)}");
        }

        foreach (var pump in pumps)
        {
            pump.AddFindings(found, model.PathOfPump(pump.Link), pumps);
            all.Take(found.Warnings, model.Network.Links[pump.Link].Name);
        }

        extremes.AddLowVelocities(all, found);
        warnings.AddTo(all, time);
        return all.ToList();
    }

    // Of all the units of a pump that is switched on. NaN where that is not known.
    private double WattsOf(int link)
    {
        var (flow, pump) = (model.FlowOf(link), (PumpModel)model.Links[link]);
        var isDeadHeaded = pump.IsDeadHeadedAt(flow);
        if (flow == 0 && !isDeadHeaded)
            return 0;

        var (from, to) = model.Gates.FullEndsOf(link);
        var unit = pump.PerformanceAt(flow, Length.FromMeters(model.Heads[to] - model.Heads[from]));
        var power = isDeadHeaded ? unit.DeadHeadedPower : unit.AbsorbedPower;
        return unit.Count * (power?.Watts ?? double.NaN);
    }

    private bool IsDrawnFrom(int tank, Sample sample)
    {
        var node = tanks[tank].Node;
        foreach (var link in linksAtTanks[tank])
        {
            var outflow = model.Network.Ends[link].From == node ? sample.Flows[link] : -sample.Flows[link];
            if (outflow > NetworkWarnings.NoticeableFlow)
                return true;
        }

        return model.Graph.Demands[node] > 0;
    }

    private double DrawnIn(Sample sample)
    {
        var watts = 0.0;
        for (var index = 0; index < pumps.Length; index++)
            watts += pumps[index].DrawnFor(sample.Watts[index]);
        return watts;
    }

    public void AddToTraces(double time, Sample sample, ReadOnlySpan<double> levels)
    {
        if (power is null)
            return;

        // At the end of a step the price is still that of the step.
        const double JustBefore = 1e-3;
        var priceTime = time > lastTraced ? Math.Max(lastTraced, time - JustBefore) : time;
        lastTraced = time;
        for (var index = 0; index < tanks.Length; index++)
            tanks[index].Trace?.Add(time, levels[index]);
        foreach (var pump in pumps)
            pump.Trace?.Add(time, sample.Flows[pump.Link]);
        power.Add(time, DrawnIn(sample));
        price?.Add(time, pumps.FirstOrDefault()?.Setup.PriceAt(priceTime) ?? double.NaN);
    }
}
