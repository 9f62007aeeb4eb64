namespace PumpApi.Variants;

/// <summary>A line with the fields of one case, or of one run of a sensitivity.</summary>
[Needs("suction", "discharge")]
internal sealed class LineVariant : LineRequest<VariedLineInput>;

/// <summary>A request that keeps its body, from which each variant of its line is made.</summary>
internal abstract class VariedLineRequest : LineRequest<VariedLineInput>, IVariedRequest
{
    private static readonly RequestReader<LineVariant> Reader = new(new LineVariantValidator());

    ReadOnlyMemory<byte> IVariedRequest.Posted { get; set; }

    /// <summary>The effort of one variant, with the reading of its body.</summary>
    private protected long EffortOfOne => base.Effort + (Posted.Length / 20);

    private ReadOnlyMemory<byte> Posted => ((IVariedRequest)this).Posted;

    internal static Allowance AllowanceOfWork(string list) =>
        new(LineSystemInput.MostWork, "evaluations of a segment or a piece of equipment", list);

    /// <param name="list">The field that holds the variations.</param>
    internal VariantReader<LineVariant> ToVariants(string list) => new(Posted, list, Reader);
}

internal abstract class VariedRequestValidator<TRequest> : LineRequestValidator<TRequest, VariedLineInput>
    where TRequest : LineRequest<VariedLineInput>
{
    protected VariedRequestValidator() => RuleFor(request => request.System).CheckedInPlace(new VariedLineValidator());
}

internal sealed class LineVariantValidator : VariedRequestValidator<LineVariant>;
