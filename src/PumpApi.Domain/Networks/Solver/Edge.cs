namespace PumpApi.Domain.Networks.Solver;

/// <summary>The end of a link whose head a valve holds.</summary>
internal enum HeldEnd : byte
{
    None,
    To,
    From,
}

/// <summary>Which equation gives a link's flow for now.</summary>
internal enum EdgeState : byte
{
    /// <summary>Its law.</summary>
    Open,

    /// <summary>Its least flow, as in a check valve that has shut.</summary>
    AtLeast,

    /// <summary>Its most flow, as in a flow valve that holds.</summary>
    AtMost,

    /// <summary>Whatever holds the head at one end.</summary>
    Holding,
}

/// <summary>
/// A link as the solver sees it: a law, bounds on its flow, perhaps a head to hold, and where the search stands. In m
/// and m³/s.
/// </summary>
internal struct Edge(int from, int to, LossLaw law)
{
    public int From = from;
    public int To = to;
    public LossLaw Law = law;
    public double LeastFlow = double.NegativeInfinity;
    public double MostFlow = double.PositiveInfinity;
    public double HeldHead;
    public HeldEnd Holds;

    public EdgeState State;
    public double Flow;

    /// <summary>The law's value and slope at <see cref="Flow"/>.</summary>
    public double Loss;
    public double Slope;

    /// <summary>dQ/dh of the straight line that stands for the law in this step.</summary>
    public double Conductance;

    /// <summary>The flow that this step aims at.</summary>
    public double NextFlow;

    public readonly bool IsShut => LeastFlow == 0 && MostFlow == 0;

    public readonly bool HasFixedFlow => LeastFlow == MostFlow;

    public readonly bool HasStates =>
        !HasFixedFlow && (Holds != HeldEnd.None || double.IsFinite(LeastFlow) || double.IsFinite(MostFlow));

    /// <summary>False where the bound or the setting that its state rests on has been taken away.</summary>
    private readonly bool CanKeepItsState =>
        State switch
        {
            EdgeState.AtLeast => double.IsFinite(LeastFlow),
            EdgeState.AtMost => double.IsFinite(MostFlow),
            EdgeState.Holding => Holds != HeldEnd.None,
            _ => true,
        };

    /// <summary>dQ for each meter of room, while it holds.</summary>
    public readonly double HoldingConductance
    {
        get
        {
            Law.HeldRiseAt(Flow, out var slope);
            return slope * LinearStep.StiffConductance > 1 ? 1 / slope : LinearStep.StiffConductance;
        }
    }

    /// <summary>A copy whose ends have other numbers.</summary>
    public readonly Edge Between(int start, int end) => this with { From = start, To = end };

    /// <summary>After its bounds have been set.</summary>
    public void FitStateToBounds()
    {
        if (HasFixedFlow)
            State = EdgeState.AtLeast;
        else if (!CanKeepItsState)
            State = EdgeState.Open;
    }

    /// <summary>By the straight line of its state.</summary>
    public readonly double FlowAt(double[] heads) =>
        State == EdgeState.Open ? Flow + (Conductance * SpareHead(heads)) : HeldFlowAt(heads);

    /// <summary>Takes away its bounds and its setting.</summary>
    public void Release()
    {
        LeastFlow = double.NegativeInfinity;
        MostFlow = double.PositiveInfinity;
        Holds = HeldEnd.None;
    }

    /// <summary>The fall of head along it beyond what its law takes. Above 0, only a valve can take the rest.</summary>
    public readonly double SpareHead(double[] heads) => heads[From] - heads[To] - Loss;

    /// <summary>
    /// How far the held end is on the allowed side of its setting; without end where nothing is held.
    /// </summary>
    public readonly double Room(double[] heads) =>
        Holds switch
        {
            HeldEnd.To => HeldHead - heads[To],
            HeldEnd.From => heads[From] - HeldHead - Law.HeldRiseAt(Flow, out _),
            _ => double.PositiveInfinity,
        };

    /// <summary>
    /// Above 0 it would carry more, and under 0 less. In a solution it is 0 unless a bound stops the flow.
    /// </summary>
    public readonly double Drive(double[] heads) => Math.Min(SpareHead(heads), Room(heads));

    /// <summary>The part of its drive that no bound accounts for.</summary>
    public readonly double HeadError(double[] heads)
    {
        var drive = Drive(heads);
        var isStopped = drive > 0 ? Flow >= MostFlow : Flow <= LeastFlow;
        return isStopped ? 0 : Math.Abs(drive);
    }

    /// <summary>Apart from <see cref="FlowAt"/>, which is then small enough to be inlined.</summary>
    private readonly double HeldFlowAt(double[] heads) =>
        State switch
        {
            EdgeState.Holding => Flow + (HoldingConductance * Room(heads)),
            EdgeState.AtLeast => LeastFlow,
            _ => MostFlow,
        };
}
