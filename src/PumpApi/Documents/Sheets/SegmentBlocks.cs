namespace PumpApi.Documents.Sheets;

/// <summary>A segment with its working, under the name that its row has.</summary>
internal sealed record SegmentRow(string Label, SegmentInput Given, SegmentFlow Flow)
{
    public Segment Segment => Flow.Segment;

    public bool HasBore => Segment.Bore is not null;

    public static IEnumerable<SegmentRow> Of(List<SegmentInput>? given, RunFlow run, string prefix = "") =>
        run.Segments.Select(
            (flow, index) =>
                new SegmentRow($"{prefix}{index + 1} {flow.Segment.Name}".TrimEnd(), Rules.Given(given)[index], flow)
        );
}

/// <summary>A run of segments as tables with a row a segment, and its formulas given once.</summary>
internal static class SegmentBlocks
{
    public static Paragraph FormulasFor(Liquid liquid) =>
        new(
            $"For each segment: v = Q/A; Re = {(liquid.Rheology is null ? "v d/ν" : "8 ρ v² / the laminar wall stress")}; pipe K = x f L/d, with the Darcy factor f and the "
                + "fittings factor x; fittings K = Σ count × K + reducer + extra K; friction head = (pipe K + "
                + "fittings K) v²/2g."
        );

    extension(Chapter chapter)
    {
        public Grid? Segments(string caption, IEnumerable<SegmentRow> rows) =>
            chapter.Table(
                caption,
                rows.Where(row => row.HasBore),
                new("Segment", row => row.Label),
                new("Pipe, as given", row => chapter.PipeAsGiven(row.Given)),
                new("Bore, d", row => row.Segment.Bore?.Diameter),
                new("Rating", row => row.Segment.Rating),
                new("L", row => row.Segment.Length),
                new("Added to L", row => row.Given.EquivalentLength),
                new("Rise", row => row.Segment.Rise),
                new("ε", row => row.Flow.Pipe.UsesHazenWilliams ? null : row.Flow.Pipe.Roughness),
                new("C", row => row.Flow.Pipe.UsesHazenWilliams ? row.Flow.Pipe.HazenWilliamsC : null),
                new("v", row => row.Flow.Friction.Velocity),
                new("Re", row => Math.Round(row.Flow.Friction.Reynolds)),
                new("f", row => row.Flow.Friction.FrictionFactor),
                new("Wall stress", row => row.Flow.WallStress),
                new("x", row => row.Given.FittingsFactor),
                new("Pipe K", row => row.Flow.Friction.PipeK),
                new("Fittings K", row => row.Flow.Friction.FittingsK),
                new("Friction head", row => row.Flow.Friction.Head)
            );

        public Grid? Fittings(string caption, IEnumerable<SegmentRow> rows, FittingMethod method) =>
            chapter.Table(
                caption,
                rows.Where(row => row.Flow.Friction.FittingsK > 0),
                new("Segment", row => row.Label),
                new("fT", row => FittingFrictionFactor.Of(Given(row.Segment.Bore))),
                new("Count × K of each", row => string.Join("; ", chapter.FittingsOf(row, method)))
            );

        public Grid? Equipment(string caption, IEnumerable<SegmentRow> rows, Conditions conditions) =>
            chapter.Table(
                caption,
                rows.SelectMany(row => row.Flow.Equipment.Select(item => (row.Label, Item: item))),
                new("Segment", row => row.Label),
                new("Equipment", row => row.Item.Equipment.Name),
                new("Loss, as given", row => chapter.LawOf(row.Item.Equipment.Loss)),
                new("Head loss", row => row.Item.HeadLoss),
                new("Pressure drop", row => row.Item.PressureDrop),
                new("Least inlet pressure", row =>
                    row.Item.Equipment.MinInletPressure?.ToGauge(conditions.BarometricPressure)
                ),
                new("Throttling", row => row.Item.AdjustingHead ?? row.Item.ThrottlingHead),
                new("Control", row => chapter.ControlOf(row.Item.Equipment.Control))
            );

        private string PipeAsGiven(SegmentInput given)
        {
            string?[] parts =
            [
                given.NominalSize?.AsNamed,
                given.KnownSchedule is { } schedule ? $"sch {schedule}" : null,
                Labeled("ID", given.InnerDiameter),
                Labeled("OD", given.OuterDiameter),
                Labeled("wall", given.WallThickness),
                Labeled("SDR", given.Sdr),
                given.Material is { } named ? Wording.Plain(named.Material.Key) : null,
                given.FrictionFactor is null ? null : "f given",
                given.AirValve is true ? "air valve" : null,
            ];
            return string.Join(' ', parts.OfType<string>());

            string? Labeled(string label, object? value) => value is null ? null : $"{label} {chapter.Bare(value)}";
        }

        private IEnumerable<string> FittingsOf(SegmentRow row, FittingMethod method)
        {
            var bore = Given(row.Segment.Bore);
            foreach (var (fitting, count) in row.Segment.Fittings)
            {
                var each = fitting.ResistanceIn(bore, method);
                var k = fitting.LengthRatioIn(bore) is { } ratio
                    ? $"{chapter.Bare(ratio)} fT"
                    : chapter.Bare(each.Turbulent);
                if (each.Viscous > 0)
                    k = $"({chapter.Bare(each.Viscous)}/Re + {chapter.Bare(each.Turbulent)})";
                yield return $"{fitting.Description}: {count} × {k}";
            }

            if (row.Flow.Pipe.ReducerK is { } reducer)
                yield return $"reducer of {chapter.Bare(row.Segment.ReducerAngle)}° {chapter.Bare(reducer)}";
            if (row.Segment.ExtraK > 0)
                yield return $"extra K {chapter.Bare(row.Segment.ExtraK)}";
        }

        private string? ControlOf(ControlValve? control)
        {
            if (control is null)
                return null;
            var rating = control.Rated is { } rated ? $"rated {chapter.Describe(rated)}, " : "";
            var trim = $"{chapter.Bare(control.Characteristic)}, R {chapter.Bare(control.Rangeability)}";
            var size = control.Size is { } diameter ? $", size {chapter.Show(diameter)}" : "";
            return $"{rating}{trim}, FL {chapter.Bare(control.RecoveryFactor)}{size}";
        }

        private string? LawOf(EquipmentLoss loss) =>
            loss switch
            {
                RatedPressureDrop rated => chapter.Scaled(rated.PressureDrop, rated.AtFlow, rated.Exponent),
                RatedHeadLoss rated => chapter.Scaled(rated.HeadLoss, rated.AtFlow, rated.Exponent),
                FlowCoefficient valve => chapter.Units.System == UnitSystem.Us
                    ? $"{chapter.Describe(valve)}: SG (Q in gpm / Cv)² psi"
                    : $"{chapter.Describe(valve)}: SG (Q in m3/h / Kv)² bar",
                OrificePlate plate =>
                    $"orifice of {chapter.Show(plate.Bore)}, C {chapter.Bare(plate.DischargeCoefficient)}",
                VelocityHeads heads => $"{chapter.Bare(heads.K)} v²/2g",
                _ => null,
            };

        private string Scaled(IQuantity loss, VolumeFlow atFlow, double exponent) =>
            exponent == 0
                ? $"{chapter.Show(loss)}, constant"
                : $"{chapter.Show(loss)} × (Q / {chapter.Show(atFlow)})^{chapter.Bare(exponent)}";
    }
}
