using System.Diagnostics.CodeAnalysis;
using PumpApi.Domain.Epanet;
using PumpApi.Domain.Epanet.Laws;
using PumpApi.Domain.Epanet.Reading;

namespace PumpApi.Domain.Networks.Epanet;

/// <summary>An EPANET input file, with the meaning that it has to EPANET 2.3.</summary>
public sealed class EpanetFile
{
    private readonly ModelOptions options;
    private readonly Node[] nodes = [];
    private readonly Link[] links = [];
    private readonly (int From, int To)[] ends = [];
    private readonly Timetable timetable;
    private readonly RunSettings? runSettings;
    private readonly List<Warning> warnings = [];

    private EpanetFile(ReadOnlyMemory<char> text, bool withPositions, FileReport report, bool noBreakSpacesAreInIds)
    {
        var sections = Sections.Of(text.Span);
        var lines = new LineReader(text, sections, report) { TakesNoBreakSpacesInIds = noBreakSpacesAreInIds };
        options = new ModelOptions(lines);
        timetable = new Timetable(options);
        Title = lines.In(Section.Title).Select(line => line.Whole).FirstOrDefault();
        var tables = new FileTables(lines, options);
        var nodeReader = new NodeReader(lines, options, tables, timetable);
        if (nodeReader.IsCutShort)
            return;
        var linkReader = new LinkReader(lines, options, tables, nodeReader, timetable);
        if (linkReader.IsCutShort)
            return;
        new ControlReader(options, nodeReader, linkReader, timetable).Read(lines);
        nodeReader.CheckLinked(report);
        if (report.HasFaults)
            return;

        var overTime = new LineReader(text, sections, new FileReport(text))
        {
            TakesNoBreakSpacesInIds = noBreakSpacesAreInIds,
        };
        runSettings = new RunSettings(overTime, options, tables, linkReader.Ids);
        new RuleReader(options, nodeReader, linkReader, timetable).Read(overTime);
        foreach (var tank in timetable.Tanks.Where(tank => !tank.HasVolumes))
            overTime.Report.Fail(
                tank.Offset,
                "[TANKS]: Its volume curve must rise, and reach from its minimum level to its maximum."
            );
        FaultsOverTime = overTime.Report.Faults();

        nodes = nodeReader.ToNodes();
        if (withPositions)
        {
            PositionReader.Place(lines, nodeReader.Ids, nodes);
            PositionReader.Bend(lines, linkReader.Ids, linkReader.Links);
        }

        links = [.. linkReader.Links];
        ends = [.. linkReader.Ends];
        ApplyCommandsOfTheStart();
        WarnOfWhatIsIgnored(text, sections, lines);
        warnings = report.Warnings.ToList();
    }

    /// <summary>The system that its flow unit belongs to.</summary>
    public UnitSystem Units => options.Units.System;

    /// <summary>The first line of its [TITLE].</summary>
    public string? Title { get; }

    /// <summary>The time of day at time 0.</summary>
    public TimeOnly StartClock => TimeOnly.FromTimeSpan(TimeSpan.FromSeconds(options.StartClock));

    /// <summary>Its own, which may be 0.</summary>
    public Period Duration => Period.FromSeconds(Settings.Duration);

    public Period ReportStep => Period.FromSeconds(Settings.ReportStep);

    /// <summary>The one at which a foot of head is EPANET's 0.4333 psi, times its specific gravity.</summary>
    public Density Density =>
        Density.FromKilogramsPerCubicMeter(Physics.Psi / (options.MetersPerPsi * Physics.Gravity));

    public int TankCount => timetable.Tanks.Count;

    /// <summary>Those of its rules, times, prices and volume curves. They keep it from being run, but not from time 0.</summary>
    public IReadOnlyList<FileFault> FaultsOverTime { get; } = [];

    public IReadOnlyList<Node> Nodes => nodes;

    /// <summary>In the file's order, as they stand before time 0 is solved.</summary>
    public IReadOnlyList<Link> Links => links;

    /// <param name="text">The whole file. Nothing refers to it afterwards.</param>
    /// <param name="file">Null where it has faults.</param>
    /// <param name="faults">Up to 50, by line.</param>
    /// <param name="withPositions">Reads [COORDINATES] and [VERTICES] too, which only a drawing needs.</param>
    public static bool TryRead(
        ReadOnlyMemory<char> text,
        [NotNullWhen(true)] out EpanetFile? file,
        out IReadOnlyList<FileFault> faults,
        bool withPositions = false
    )
    {
        // A no-break space may be part of an id, or stand between the columns of a table that was pasted in.
        var hasNoBreakSpace = text.Span.Contains(LineReader.NoBreakSpace);
        (file, faults) = Read(text, withPositions, noBreakSpacesAreInIds: hasNoBreakSpace);
        if (file is null && hasNoBreakSpace)
        {
            (file, var asBlanks) = Read(text, withPositions, noBreakSpacesAreInIds: false);
            faults = asBlanks.Count <= faults.Count ? asBlanks : faults;
        }

        return file is not null;
    }

    /// <param name="systemCurve">Asks also for the system curve that one pump sees.</param>
    /// <param name="temperature">Of the water, for NPSHa alone; 20 °C by default.</param>
    /// <param name="drive">What each pump's motor is chosen by.</param>
    /// <param name="budget">Bounds the work, and cancels it.</param>
    /// <exception cref="NetworkTooLargeException">It takes more than the budget, or too much memory.</exception>
    public NetworkSolution Solve(
        SystemCurveQuery? systemCurve = null,
        Temperature? temperature = null,
        Drive? drive = null,
        WorkBudget? budget = null
    )
    {
        var use = new FileUse { Drive = drive ?? new Drive() };
        return SolveAt(
            time: default,
            temperature is { } given ? use with { Temperature = given } : use,
            systemCurve,
            budget
        );
    }

    /// <summary>Runs it up to a time, to the nearest second, and answers for that. Where an earlier one has no solution, for that one.</summary>
    /// <exception cref="InvalidOperationException">The time is after 0, and it has <see cref="FaultsOverTime"/>.</exception>
    /// <exception cref="NetworkTooLargeException">It takes more than the budget, or too much memory.</exception>
    public NetworkSolution SolveAt(
        Period time,
        FileUse use,
        SystemCurveQuery? systemCurve = null,
        WorkBudget? budget = null
    )
    {
        var end = (long)Math.Round(Guard.Within(time, 0, RunOptions.MostHours * Clock.Hour, nameof(time)).Seconds);
        var running = Start(use, budget ?? new WorkBudget(CancellationToken.None), isRun: end > 0);
        var stepper = new FileStepper(running, timetable, Settings, Settings.ReportStep, use.TimeStep);
        while (running.Solve() == NetworkStatus.Ok && stepper.Time < end)
        {
            stepper.Advance(end);
            running.MoveTo(stepper.Time);
            running.Analysis.Model.TriesQuickSteps = stepper.Time < end;
        }

        var solution = running.Report(systemCurve);
        if (stepper.Time < end)
            solution = solution.WithAfterword($"That ends the run at {Period.FromSeconds(stepper.Time)}.");
        var swings = stepper.Swings.ToWarnings(hasAnswer: solution.Status == NetworkStatus.Ok);
        return solution.WithFirst(end > 0 ? [.. swings, .. WarningsOfARun] : warnings);
    }

    /// <summary>Runs it through time by EPANET's steps. Its duration and its report's step are taken to the nearest second.</summary>
    /// <exception cref="InvalidOperationException">It has <see cref="FaultsOverTime"/>.</exception>
    /// <exception cref="NetworkTooLargeException">It takes too much memory.</exception>
    public RunRecord Run(RunOptions run, FileUse use, WorkBudget? budget = null)
    {
        budget ??= new WorkBudget(CancellationToken.None);
        var record = new FileRun(
            Start(use, budget, isRun: true),
            timetable,
            Settings,
            run.InWholeSeconds(),
            use.TimeStep,
            budget
        ).Run();
        return record with { Warnings = [.. WarningsOfARun, .. record.Warnings] };
    }

    /// <summary>One of its solutions as a surge finds it. Null where that has no numbers.</summary>
    /// <param name="solution">Of this file.</param>
    /// <param name="use">What a surge needs, and a file does not say.</param>
    /// <exception cref="SurgeInputException">It lacks something that a surge needs.</exception>
    public SurgeSystem? SurgeSystemOf(NetworkSolution solution, FileSurgeUse use)
    {
        if (solution.State is not { } state)
            return null;

        var tanks = timetable
            .Tanks.ConvertAll(tank => tank.AtLevelOf((Vessel)solution.Network.Nodes[tank.Node]))
            .OfType<Tank>()
            .ToList();
        return new SurgeSystem(solution.Judgment, beginning =>
            new FileLayout(solution.Network, state, tanks, beginning, use).Build()
        );
    }

    /// <summary>At time 0, and not solved yet.</summary>
    internal RunningFile Start(FileUse use, WorkBudget budget, bool isRun)
    {
        if (isRun && FaultsOverTime is [var fault, ..])
            throw new InvalidOperationException($"Line {fault.Line}: {fault.Message}");

        var water = new Water().At(use.Temperature);
        var network = new Network(new Conditions(LiquidOfFile(water)), NodesFor(use), LinksFor(use), ends)
        {
            Drive = use.Drive,
            PlainPipeRating = use.PressureRating,
            SuctionLiquid = options.SpecificGravity == 1 ? water : null,
        };
        var running = new RunningFile(network, timetable, budget);
        running.MoveTo(0);
        return running;
    }

    private RunSettings Settings => runSettings ?? throw new InvalidOperationException("The file has faults.");

    private List<Warning> WarningsOfARun => warnings.FindAll(warning => warning.Code != WarningCode.RulesIgnored);

    private Node[] NodesFor(FileUse use)
    {
        if (use.RequiredPressure is not { } pressure)
            return nodes;

        Node[] required = [.. nodes];
        foreach (var demand in timetable.Demands.Where(demand => demand.Base > 0))
            required[demand.Index] = (Junction)nodes[demand.Index] with { RequiredPressure = pressure };
        return required;
    }

    private Link[] LinksFor(FileUse use)
    {
        if (use.Offers.Count == 0 && use.PipeRatings.Count == 0)
            return links;
        if (use.Offers.Keys.Except(links.OfType<FilePump>().Select(pump => pump.Id)).FirstOrDefault() is { } unknown)
            throw new ArgumentException($"The file has no pump {Spelling.Quote(unknown)}.", nameof(use));

        Link WithItsOffer(Link link) =>
            link is FilePump pump && use.Offers.TryGetValue(pump.Id, out var offer)
                ? pump with
                {
                    Offer = offer,
                    Tag = offer.Pump.Tag,
                }
                : link;
        Link WithItsRating(Link link) =>
            link is FilePipe pipe && use.PipeRatings.TryGetValue(pipe.Id, out var rating)
                ? pipe with
                {
                    Rating = rating,
                }
                : link;
        return Array.ConvertAll(links, link => WithItsRating(WithItsOffer(link)));
    }

    private static (EpanetFile? File, IReadOnlyList<FileFault> Faults) Read(
        ReadOnlyMemory<char> text,
        bool withPositions,
        bool noBreakSpacesAreInIds
    )
    {
        var report = new FileReport(text);
        var file = new EpanetFile(text, withPositions, report, noBreakSpacesAreInIds);
        return (report.HasFaults ? null : file, report.Faults());
    }

    private void ApplyCommandsOfTheStart()
    {
        List<LinkCommand> commands = [];
        timetable.FindCommands(0, timetable.TanksAtTheStart(), commands);
        foreach (var command in commands)
            links[command.Link] = command.AppliedTo(links[command.Link]);
    }

    private static void WarnOfWhatIsIgnored(ReadOnlyMemory<char> text, List<SectionText> sections, LineReader lines)
    {
        foreach (var section in sections.Where(section => section.Section == Section.Unknown))
            lines.Report.Warn(
                WarningCode.SectionIgnored,
                section.Header,
                $"""
                EPANET has no section {Spelling.Quote(text[section.Header..section.Start].Trim().ToString())}, so it is
                ignored.
                """
            );
        if (lines.In(Section.Rules).FirstOrDefault() is { } rule)
            lines.Report.Warn(
                WarningCode.RulesIgnored,
                rule.Offset,
                $"The file has [RULES]. They act only after time 0, so they are ignored here."
            );
    }

    private Liquid LiquidOfFile(Liquid water)
    {
        var viscosity = Liquid.ViscosityOf(KinematicViscosity.FromSquareMetersPerSecond(options.Viscosity), Density);
        return water with { Density = Density, Viscosity = viscosity };
    }
}
