namespace PumpApi.Features.PumpCurves.Words;

/// <summary>Tells from a header what its column holds. A figure that is not the pump's own is ignored.</summary>
internal static class HeaderKinds
{
    private static readonly (ColumnKind, Certainty) Ignored = (ColumnKind.Ignored, Certainty.Named);

    extension(Header header)
    {
        public ColumnKind Kind => header.Classify().Kind;

        /// <summary>Which figure it speaks of, whether or not that is the pump's own. Null for any other header.</summary>
        public ColumnKind? Subject
        {
            get
            {
                if (header.Has(Meaning.Npsh))
                    return ColumnKind.Npshr;
                if (header.Has(Meaning.Efficiency))
                    return ColumnKind.Efficiency;

                // P1 and P2 in bar are the pressures at the flanges.
                if (header.Has(Meaning.Power))
                    return header.IsIn(QuantityKind.PressureDifference) ? ColumnKind.Ignored : ColumnKind.Power;
                if (
                    header.IsIn(QuantityKind.Power)
                    && header.Has(Meaning.PressureSymbol | Meaning.PowerSymbol | Meaning.Shaft)
                )
                    return ColumnKind.Power;
                if (
                    header.Has(Meaning.Shaft)
                    && !header.Has(Meaning.Speed | Meaning.Variant)
                    && header.Units.Count == 0
                )
                    return ColumnKind.Power;
                if (header.Has(Meaning.Horsepower) && !header.IsIn(QuantityKind.Head))
                    return null;
                return header.Has(Meaning.Head | Meaning.HeadSymbol | Meaning.Pressure | Meaning.PressureSymbol)
                    ? ColumnKind.Head
                    : null;
            }
        }

        /// <summary>A P without a unit is a power where another column is the head.</summary>
        public bool IsABareP =>
            header.Has(Meaning.PressureSymbol)
            && header.Units.Count == 0
            && !header.Has(Meaning.Head | Meaning.Pressure | Meaning.Rise);

        /// <summary>Whether it may be what one gauge shows, and so is the pump's head only where no inlet is listed.</summary>
        public bool MayBeOfTheOutlet =>
            header.Has(Meaning.Discharge | Meaning.Outlet)
            || !header.Has(Meaning.Head | Meaning.HeadSymbol | Meaning.Rise);

        public bool IsOfTheInlet => header.Subject == ColumnKind.Head && header.Has(Meaning.Inlet | Meaning.In);

        public (ColumnKind Kind, Certainty Certainty) Classify()
        {
            if (header.Has(Meaning.NoFigure))
                return Ignored;

            var subject = header.Subject;
            var isAFlow = header.Has(Meaning.Flow) || (subject is null && header.IsIn(QuantityKind.Flow));

            // "Head vs flow (m)" is a head.
            var isInTheSubjectsUnit = subject is not null && header.Units.Count > 0 && !header.IsIn(QuantityKind.Flow);
            var (kind, certainty) =
                isAFlow && !isInTheSubjectsUnit
                    ? AsFlow(header, subject)
                    : subject switch
                    {
                        ColumnKind.Head => AsHead(header),
                        ColumnKind.Efficiency => AsEfficiency(header),
                        ColumnKind.Power => AsPower(header),
                        ColumnKind.Npshr => AsNpshr(header),
                        null => AsSomethingElse(header),
                        _ => Ignored,
                    };

            var hasAUnit = kind.IsAFlow || kind.IsAFigure;
            var unitIsOfAnotherKind =
                hasAUnit && header.Units.Count > 0 && header.Units.All(unit => CellUnit.Of(unit, kind) is null);
            return (kind, unitIsOfAnotherKind ? Certainty.Contradicted : certainty);
        }
    }

    private static (ColumnKind, Certainty) AsFlow(Header header, ColumnKind? subject)
    {
        if (IsOfOnePoint(header) || header.Has(Meaning.OtherFlow))
            return Ignored;
        var isNamed = header.Has(Meaning.Flow) && !header.Has(Meaning.System);
        return ((subject ?? ColumnKind.Head).OwnFlow, isNamed ? Certainty.Named : Certainty.Implied);
    }

    private static (ColumnKind, Certainty) AsHead(Header header)
    {
        var isByWord = header.Has(Meaning.Head);
        var isAPressure = !header.Has(Meaning.Head | Meaning.HeadSymbol);
        var hasSubscript = !isByWord && !header.Has(Meaning.Pressure) && header.Has(Meaning.HeadSubscript);

        // "Head in (m)" is a head, and "H_in" is not.
        var isOfOneFlange =
            header.Has(Meaning.Inlet | Meaning.Outlet)
            || (!isByWord && header.Has(Meaning.In))
            || (isAPressure && header.Has(Meaning.Discharge) && !header.Has(Meaning.Rise));
        if (
            isOfOneFlange
            || hasSubscript
            || header.Has(Meaning.OtherHead | Meaning.System | Meaning.Required | Meaning.Motor)
        )
            return Ignored;

        var isImplied = header.Has(Meaning.Discharge | Meaning.In) || IsOfOnePoint(header);
        return (ColumnKind.Head, isImplied ? Certainty.Implied : Certainty.Named);
    }

    private static (ColumnKind, Certainty) AsEfficiency(Header header)
    {
        var hasSubscript = header.Has(Meaning.EfficiencySymbol) && header.Has(Meaning.PowerSubscript);
        if (hasSubscript || IsOfOnePoint(header) || header.Has(Meaning.OtherEfficiency | Meaning.System))
            return Ignored;

        // "Hydraulic efficiency" is often the pump's, where no other is listed.
        if (header.Has(Meaning.OtherPower))
            return (ColumnKind.Efficiency, Certainty.Implied);
        return (ColumnKind.Efficiency, header.Has(Meaning.Pump) ? Certainty.Exact : Certainty.Named);
    }

    private static (ColumnKind, Certainty) AsPower(Header header)
    {
        if (IsOfOnePoint(header))
            return Ignored;
        if (header.Has(Meaning.Shaft))
            return (ColumnKind.Power, Certainty.Exact);

        var hasSubscript = !header.Has(Meaning.Power) && header.Has(Meaning.PowerSubscript);
        var isAnother = header.Has(
            Meaning.OtherPower | Meaning.In | Meaning.Inlet | Meaning.Outlet | Meaning.System | Meaning.OtherHead
        );
        return hasSubscript || isAnother ? Ignored : (ColumnKind.Power, Certainty.Named);
    }

    private static (ColumnKind, Certainty) AsNpshr(Header header)
    {
        if (header.Has(Meaning.Required))
            return (ColumnKind.Npshr, Certainty.Exact);
        return header.Has(Meaning.Available | Meaning.System) ? Ignored : (ColumnKind.Npshr, Certainty.Named);
    }

    /// <summary>What tells pumps apart, and the flows and heads that no word of their own names.</summary>
    private static (ColumnKind, Certainty) AsSomethingElse(Header header)
    {
        if (header.Has(Meaning.OnePoint | Meaning.Motor))
            return Ignored;
        if (header.IsIn(QuantityKind.Frequency) || (header.Has(Meaning.Speed) && header.IsIn(QuantityKind.Percent)))
            return (ColumnKind.Tag, Certainty.Implied);

        // In the Romance languages one word serves for speed and velocity.
        var isAVelocity = header.Has(Meaning.OtherFlow) && header.UnknownUnit is not null;
        if (header.IsIn(QuantityKind.Speed) || (header.Has(Meaning.Speed) && !isAVelocity))
            return (ColumnKind.CurveSpeed, Certainty.Named);
        if (header.Has(Meaning.Impeller))
            return (ColumnKind.CurveImpeller, Certainty.Named);
        if (header.HasUnknownWords)
            return Ignored;

        var telling = header.Meanings & ~Meaning.Plain;
        if (telling == Meaning.Discharge && !header.IsIn(QuantityKind.PressureDifference))
            return (ColumnKind.Flow, Certainty.Implied);
        if (header.IsOnlyAUnit)
            return CellUnit.Of(header.Units[0], ColumnKind.Head) is { Unit.Factor: > 0.1 }
                ? (ColumnKind.Head, Certainty.Implied)
                : Ignored;

        const Meaning OfSingleLetters =
            Meaning.Available | Meaning.HeadSubscript | Meaning.PowerSubscript | Meaning.PowerSymbol;
        const Meaning Names = Meaning.Pump | Meaning.Label | Meaning.Variant;
        var mayBeALetter = header.Has(Meaning.Variant) && !header.Has(Meaning.Pump | Meaning.Label);
        var onlyNames =
            header.Has(Names) && (telling & ~(mayBeALetter ? Names | OfSingleLetters : Names)) == Meaning.None;
        var namesAPump = header.Has(Meaning.Pump) && !header.Has(Meaning.Variant) && header.Units.Count == 0;
        return onlyNames ? (ColumnKind.Tag, namesAPump ? Certainty.Named : Certainty.Implied) : Ignored;
    }

    /// <summary>"Rated flow" is one point, but "Head at rated speed" is a curve.</summary>
    private static bool IsOfOnePoint(Header header) =>
        header.Has(Meaning.OnePoint) && !header.Has(Meaning.Speed | Meaning.Impeller);
}
