namespace PumpApi.Features.PumpCurves.Words;

/// <summary>What a column is read as.</summary>
internal enum ColumnKind
{
    Ignored,
    Flow,
    Head,
    Efficiency,
    Power,
    Npshr,
    EfficiencyFlow,
    PowerFlow,
    NpshrFlow,
    Tag,
    CurveSpeed,
    CurveImpeller,
}

/// <summary>How surely a header names its kind. Of two columns of one kind, the surer is taken.</summary>
internal enum Certainty
{
    /// <summary>Its unit is of another kind, as in "Capacity (kW)".</summary>
    Contradicted,

    /// <summary>By its unit alone, or by a word that has other uses.</summary>
    Implied,
    Named,

    /// <summary>As "shaft power" is, beside "power".</summary>
    Exact,
    ChosenByCaller,
}

internal static class ColumnKinds
{
    extension(ColumnKind kind)
    {
        public bool IsAFigure =>
            kind is ColumnKind.Head or ColumnKind.Efficiency or ColumnKind.Power or ColumnKind.Npshr;

        public bool IsAFlow =>
            kind is ColumnKind.Flow or ColumnKind.EfficiencyFlow or ColumnKind.PowerFlow or ColumnKind.NpshrFlow;

        public bool TellsPumpsApart => kind is ColumnKind.Tag or ColumnKind.CurveSpeed or ColumnKind.CurveImpeller;

        /// <summary>The kind of a flow column that serves this figure alone.</summary>
        public ColumnKind OwnFlow =>
            kind switch
            {
                ColumnKind.Efficiency => ColumnKind.EfficiencyFlow,
                ColumnKind.Power => ColumnKind.PowerFlow,
                ColumnKind.Npshr => ColumnKind.NpshrFlow,
                _ => ColumnKind.Flow,
            };

        /// <summary>The query parameter that names such a column.</summary>
        public string Parameter => kind.TellsPumpsApart ? "pump" : JsonName.Of(kind.IsAFlow ? ColumnKind.Flow : kind);
    }
}
