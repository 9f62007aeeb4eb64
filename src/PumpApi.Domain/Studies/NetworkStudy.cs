namespace PumpApi.Domain.Studies;

/// <summary>What several cases of a network together ask of each of its pumps.</summary>
/// <param name="cases">In their order, which breaks ties.</param>
/// <param name="shutOffRatio">Of a pump without a curve: its shut-off head over its greatest total head.</param>
public sealed class NetworkStudy(IReadOnlyList<NetworkCase> cases, double shutOffRatio = CaseStudy.UsualShutOffRatio)
{
    /// <summary>It bounds the work of solving the cases on their assumed curves.</summary>
    public WorkBudget? Budget { get; init; }

    /// <summary>One unit of each that runs in some case, and then of their twins that never do.</summary>
    public IReadOnlyList<PumpStudy> Pumps => field ??= StudyPumps();

    /// <summary>
    /// Each case as <see cref="SolveOnAssumedCurves"/> finds it. Null for one that has no such curve.
    /// </summary>
    public IReadOnlyList<AssumedNetworkDuty?> OnAssumedCurves => field ??= [.. cases.Select(AssumedDutyOf)];

    /// <summary>The worst of all cases.</summary>
    public Judgment Judgment => field ??= Judgment.OfCases(cases.Select((one, index) => (one.Name, JudgmentOf(index))));

    /// <summary>Of the cases that have hours and a solution. Null where the power of one of them is not known.</summary>
    public EnergyUse? Energy =>
        Envelope.SumOf([
            .. cases.Where(one => one is { HasOwnHours: true, Solution.State: not null }).Select(one => one.Energy),
        ]);

    /// <summary>
    /// A case with each pump that is sized by the requirements on its <see cref="AssumedCurve"/>, so that the flow
    /// valves take what is spare. Null where it has no such pump, or no flow valve.
    /// </summary>
    public NetworkSolution? SolveOnAssumedCurves(int index, WorkBudget? budget = null)
    {
        var solution = cases[index].Solution;
        var network = solution.Network;
        if (
            solution.State?.Sizing?.Link is not SizedPumpLink { IsDisplacement: false }
            || !network.Links.Any(link => link.Kind == LinkKind.FlowControlValve)
        )
            return null;

        Link OnItsCurve(Link link) =>
            link is SizedPumpLink { IsDisplacement: false } sized
            && (sized.Flow is null || sized.Id == solution.State.Sizing.Link.Id)
            && CurveOf(sized.Id) is { } curve
                ? new CurvePumpLink(link.Id, link.From, link.To, curve.ToPump(sized.Count)) { IsClosed = link.IsClosed }
                : link;
        return network.With(network.Nodes, [.. network.Links.Select(OnItsCurve)]).Solve(budget: budget);
    }

    /// <summary>
    /// Those of a case that only all cases together can tell: of each pump's one motor, and of its shut-off
    /// pressure.
    /// </summary>
    public IReadOnlyList<Warning> WarningsOf(int index) =>
        [
            .. Judge(index, new Findings(), isAtDutyOnly: true)
                .Warnings.Where(warning =>
                    warning.Code is WarningCode.MotorOverloadOnCurve or WarningCode.PressureAboveRating
                ),
        ];

    /// <summary>
    /// Of one case at its own duty and against closed valves, with each pump's motor the one that is chosen for
    /// all.
    /// </summary>
    public Judgment JudgmentAtDutyOf(int index) =>
        Judge(index, MotorChecks.AllOthersOf(cases[index].Solution.Judgment), isAtDutyOnly: true);

    /// <summary>The same with what it does on the assumed curves, and to the year's energy.</summary>
    public Judgment JudgmentOf(int index) =>
        Judge(index, MotorChecks.AllOthersOf(cases[index].Solution.Judgment), isAtDutyOnly: false);

    /// <summary>
    /// For each case, the head that a pump must add to carry each flow up to the last. Null where it does not run.
    /// </summary>
    public IReadOnlyList<NetworkSystemCurve?> SystemCurvesOf(PumpStudy pump, VolumeFlow last, WorkBudget? budget = null)
    {
        var query = new SystemCurveQuery(pump.Link ?? "") { MaxFlow = last };
        return
        [
            .. cases.Zip(pump.Cases, (one, unit) =>
                unit.Unit is null ? null : one.Solution.Network.Solve(query, budget).SystemCurve
            ),
        ];
    }

    private Judgment Judge(int index, Findings findings, bool isAtDutyOnly)
    {
        var solution = cases[index].Solution;
        var warnings = new CappedWarnings();
        var found = new Findings { Checks = findings.Checks };
        var atShutOff = new NetworkAtShutOff(solution);
        var losesTheEnergy =
            cases[index] is { HasOwnHours: true, Energy: null } && UnknownEnergy.IsKnownSomewhere(Pumps);
        foreach (var pump in Pumps)
        {
            if (cases[index].LinkOfPump(pump.Link ?? "") is not { } link)
                continue;

            if (isAtDutyOnly)
                pump.AddMotorChecksAtDuty(found, index);
            else
                pump.AddMotorChecks(found, index);

            if (losesTheEnergy && !isAtDutyOnly)
                found.AddIfAny(UnknownEnergy.WarningOf(pump.Cases[index], solution.Warnings));

            warnings.Take(found.Warnings, solution.Network.Links[link].Name);
            var isHeldAlready = solution.FireAt(link) is not null || pump.Cases[index].IsDisplacement;
            var lacksCurve = pump.Cases[index] is { HasCurve: true, GreatestHead: null };
            if (solution.State is not null && !isHeldAlready)
                atShutOff.AddPump(link, pump.ShutOffIn(pump.Cases[index])?.Pressure, lacksCurve ? "curve" : null);
        }

        atShutOff.AddChecks(warnings, findings.Checks);
        if (!isAtDutyOnly)
            OnAssumedCurves[index]?.AddChecks(warnings, findings.Checks);

        findings.Warnings.AddRange(warnings.ToList());
        return findings.ToJudgment(solution.Judgment.HasAnswer);
    }

    private List<PumpStudy> StudyPumps()
    {
        var twins = new TwinPumps(cases.Select(one => one.Solution.Network));
        var inService = cases.SelectMany(one => one.PumpsInService);
        var all = cases.SelectMany(one => one.Solution.Network.Links.OfType<PumpLink>());
        var links = inService.Concat(all).DistinctBy(link => link.Id).ToList();
        var casesOf = links.ToDictionary(link => link.Id, link => CasesOf(link.Id));
        bool Runs(string link) => casesOf[link].Exists(one => one.Unit is not null);

        return
        [
            .. from link in links
            let others = twins.Of(link.Id)
            where Runs(link.Id) || others.Exists(Runs)
            select new PumpStudy(casesOf[link.Id], shutOffRatio)
            {
                Link = link.Id,
                Tag = link.Tag,
                Twins = others,
                CasesOfTwins = [.. others.SelectMany(other => casesOf[other])],
            },
        ];
    }

    private List<PumpCase> CasesOf(string link) =>
        [
            .. cases.Zip(OnAssumedCurves, (one, assumed) =>
                one.CaseOf(link) with
                {
                    PowerOnAssumedCurve = assumed?.Pumps.FirstOrDefault(pump => pump.Link == link)?.AbsorbedPower,
                }
            ),
        ];

    private AssumedNetworkDuty? AssumedDutyOf(NetworkCase one, int index) =>
        SolveOnAssumedCurves(index, Budget) is { } assumed ? new AssumedNetworkDuty(one.Solution, assumed) : null;

    private AssumedCurve? CurveOf(string link) =>
        AssumedCurve.ThroughPointsOf(cases.Select(one => one.CaseOf(link)), shutOffRatio);
}
