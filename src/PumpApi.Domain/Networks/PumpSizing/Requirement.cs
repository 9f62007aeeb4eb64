using PumpApi.Domain.Networks.Models;

namespace PumpApi.Domain.Networks.PumpSizing;

/// <summary>What some user of the network needs: a pressure, a flow, a drop, or that a flow valve holds.</summary>
internal abstract class Requirement(NetworkModel model)
{
    /// <summary>A margin this far under 0, in meters, is a miss and not rounding.</summary>
    public const double Tolerance = 1e-4;

    /// <summary>
    /// By how much the last solution exceeds it, in meters of head or their like. NaN where a node has no head.
    /// </summary>
    public abstract double Margin { get; }

    /// <summary>False on a closed link, and where nothing can feed its place.</summary>
    public abstract bool IsInForce { get; }

    /// <summary>Whether it is not in force, yet more head or speed could meet it.</summary>
    public virtual bool WouldHaveGoverned => false;

    public abstract Node? Node { get; }

    public abstract Link? Link { get; }

    public abstract string Path { get; }

    /// <summary>The code of its warning, where it is missed.</summary>
    public abstract WarningCode Code { get; }

    public string Subject => Node?.Name ?? Link?.Name ?? "";

    /// <summary>What the last solution gives, and what is required.</summary>
    public abstract FormattableString Shortfall { get; }

    /// <summary>Its figure and its limit in the last solution.</summary>
    protected abstract Check Comparison { get; }

    protected NetworkModel Model => model;

    protected Conditions Conditions => model.Network.Conditions;

    /// <summary>Requirements are of several quantities, so their margins say which has the least to spare.</summary>
    public Check ToCheck(bool isPastThePumps = false)
    {
        var check = Comparison with { Spare = Margin };
        return check.Spare < -Tolerance
            ? check.With(
                new Warning(
                    isPastThePumps && Code == WarningCode.ValveCannotHold ? WarningCode.FlowTooLow : Code,
                    Path,
                    Shortfall
                ).About(Subject)
            )
            : check;
    }

    public static List<Requirement> AllOf(NetworkModel model)
    {
        List<Requirement> all = [];
        for (var index = 0; index < model.Network.Nodes.Count; index++)
        {
            if (model.Network.Nodes[index] is Junction { RequiredPressure: { } pressure })
                all.Add(new LeastPressure(model, index, pressure));
        }

        for (var index = 0; index < model.Links.Length; index++)
        {
            var link = model.Network.Links[index];
            if (model.Links[index].CanHoldAFlow)
                all.Add(new ValveHolds(model, index));
            if (link.RequiredFlow is { } flow)
                all.Add(new LeastFlow(model, index, flow));
            if (link.RequiredPressureDrop is { } drop)
                all.Add(new LeastDrop(model, index, drop));
        }

        return all;
    }

    private sealed class LeastPressure(NetworkModel model, int index, StatedPressure least) : Requirement(model)
    {
        public override double Margin => Model.Heads[index] - Conditions.HeadOf(least, Node.PressureElevation);

        public override bool IsInForce => Model.Reach.IsFed(index);

        public override Node Node => Model.Network.Nodes[index];

        protected override Check Comparison =>
            Check.AtLeast(
                CheckKind.Requirement,
                Network.NodePath(index),
                Conditions.PressureOf(Model.Heads[index], Node.PressureElevation),
                least.ToGauge(Conditions.BarometricPressure)
            );

        public override Link? Link => null;

        public override string Path => Network.NodePath(index).Field("requiredPressure");

        public override WarningCode Code => WarningCode.PressureTooLow;

        public override FormattableString Shortfall =>
            $"""
                The pressure is {Conditions.PressureOf(Model.Heads[index], Node.PressureElevation)}, under the
                {least.ToGauge(Conditions.BarometricPressure)} that is required.
                """;
    }

    private abstract class OfLink(NetworkModel model, int index, string fieldName) : Requirement(model)
    {
        public override bool IsInForce => Model.IsInService(index);

        public override Node? Node => null;

        public override Link Link => Model.Network.Links[index];

        public override string Path => Network.LinkPath(index).Field(fieldName);

        protected VolumeFlow Flow => VolumeFlow.FromCubicMetersPerSecond(Model.Graph.Edges[index].Flow);

        protected double HeadLoss =>
            Model.Heads[Model.Network.Ends[index].From] - Model.Heads[Model.Network.Ends[index].To];

        protected bool BothEndsAreFed =>
            Model.Reach.IsFed(Model.Network.Ends[index].From) && Model.Reach.IsFed(Model.Network.Ends[index].To);

        protected bool IsChoked =>
            Model.Heads[Model.Gates.FullEndsOf(index).From]
            > Model.Heads[Model.Gates.OwnEndsOf(index).From] + Tolerance;

        protected Check AtLeast<T>(T value, T least)
            where T : struct, IQuantity => Check.AtLeast(CheckKind.Requirement, Network.LinkPath(index), value, least);

        protected PressureDifference PressureOf(double head) => Conditions.Liquid.PressureOf(Length.FromMeters(head));
    }

    private sealed class LeastFlow(NetworkModel model, int index, VolumeFlow least)
        : OfLink(model, index, "requiredFlow")
    {
        /// <summary>The whole flow counts as so many meters, about the head that drives it.</summary>
        private const double Scale = 10;

        public override double Margin => Scale * ((Flow.CubicMetersPerSecond / least.CubicMetersPerSecond) - 1);

        public override WarningCode Code => WarningCode.FlowTooLow;

        public override FormattableString Shortfall => $"The flow is {Flow}, under the {least} that is required.";

        protected override Check Comparison => AtLeast(Flow, least);
    }

    private sealed class LeastDrop(NetworkModel model, int index, PressureDifference least)
        : OfLink(model, index, "requiredPressureDrop")
    {
        public override double Margin => HeadLoss - Conditions.Liquid.HeadOf(least).Meters;

        public override bool IsInForce => base.IsInForce || (Link.HasSensor && BothEndsAreFed);

        public override bool WouldHaveGoverned => !IsInForce && Margin < -Tolerance;

        public override WarningCode Code => WarningCode.PressureTooLow;

        public override FormattableString Shortfall =>
            $"The drop from end to end is {PressureOf(HeadLoss)}, under the {least} that is required.";

        protected override Check Comparison => AtLeast(PressureOf(HeadLoss), least);
    }

    private sealed class ValveHolds(NetworkModel model, int index) : OfLink(model, index, "valve")
    {
        /// <summary>A smaller share of the set flow is the solver's rounding.</summary>
        private const double LeastLack = 1e-9;

        private readonly LinkModel link = model.Links[index];

        public override bool IsInForce => link.HeldFlow is not null && base.IsInForce;

        /// <summary>
        /// A link that loses nothing has its head at any flow, so a flow that falls short counts too.
        /// </summary>
        public override double Margin
        {
            get
            {
                var spareHead = HeadLoss - NeededHead;
                var lackingShare = 1 - (Flow.CubicMetersPerSecond / Setting.Flow);
                return lackingShare > LeastLack ? Math.Min(spareHead, -lackingShare) : spareHead;
            }
        }

        public override WarningCode Code => WarningCode.ValveCannotHold;

        public override FormattableString Shortfall =>
            IsChoked && !Setting.IsHeldAt(Flow.CubicMetersPerSecond) ? ShortfallByChoking : ShortfallOfHead;

        /// <summary>A valve that holds its flow is judged by the drop that it has to spare.</summary>
        protected override Check Comparison =>
            Setting.IsHeldAt(Flow.CubicMetersPerSecond)
                ? AtLeast(PressureOf(HeadLoss), PressureOf(NeededHead))
                : AtLeast(Flow, SetFlow);

        private FormattableString ShortfallByChoking =>
            $"The valve is wide open and choked, and carries {Flow} of its {SetFlow}.";

        private FormattableString ShortfallOfHead =>
            $"""
                To hold {SetFlow} takes {PressureOf(NeededHead)} from end to end. The link has {PressureOf(
                    HeadLoss
                )}, and
                carries {Flow}.
                """;

        private FlowSetting Setting => link.HeldFlow.GetValueOrDefault();

        private VolumeFlow SetFlow => VolumeFlow.FromCubicMetersPerSecond(Setting.Flow);

        private double NeededHead => link.LossAt(Setting.Flow) + Setting.FurtherHead;
    }
}
