namespace PumpApi.Features.Reports;

/// <summary>The rules of the studies, whether their system is a line or a network.</summary>
internal sealed class StudiesValidator : AbstractValidator<IStudyRequest>
{
    public StudiesValidator()
    {
        RuleFor(request => (CasesInput)request.Study)
            .CheckedInPlace(new CasesInputValidator())
            .OverridePropertyName("Study")
            .When(request => request.Study.Cases is not null);
        When(request => request.Report is null || request.Cost.IsGiven, AddRulesOfACost);
        RuleFor(request => request.Report).CheckedInPlace(new ReportInputValidator());
        RuleFor(request => request.Run).CheckedBy(new ReportRunValidator());
        RuleFor(request => request)
            .RefusedIf(request => request is { Report.Surges: null, Run: null, Study.Cases: null, Cost.IsGiven: false })
            .WithMessage(
                "A report needs a study. Give cases, alternatives with economics, surges, or in a network a run."
            );
        RuleFor(request => request)
            .RefusedIf(request => request.Parts * StudyJob.SystemsOf(request) > CaseRunner.MostParts)
            .WithFault(request =>
                $"""
Its studies solve {StudyJob.SystemsOf(
                        request
                    )} systems of {request.Parts} links, segments and pieces of equipment each, which
comes to more than {CaseRunner.MostParts}. Split the request.
"""
            );
    }

    private void AddRulesOfACost()
    {
        RuleFor(request => request.Cost).CheckedInPlace(new CostInputValidator());
        RuleFor(request => request.EnergyPrice)
            .Needed("the cost of energy depends on it")
            .OverridePropertyName("Operation.EnergyPrice");
        RuleFor(request => request.HoursPerYear)
            .Must(hours => hours is > 0 or double.NaN)
            .WithMessage("Is needed, above 0: the hours in a year, or else cases with their hours.")
            .When(request => request.Study.Cases is null)
            .OverridePropertyName("Operation.HoursPerYear");
        RuleFor(request => request.Study.Cases)
            .RefusedIf(request => request.Study is { Count: > 0, Hours: 0 })
            .WithMessage("One of them needs hoursPerYear above 0, for the cost of its energy.")
            .OverridePropertyName("Cases");
        RuleFor(request => request)
            .Must((_, _, context) => context.Request<SiteInput>().Motor?.Efficiency is not null)
            .WithMessage("Is needed: the cost of energy is that of what the motor draws.")
            .When(request => !request.Study.HaveHours)
            .OverridePropertyName("Motor.Efficiency");
    }
}

internal abstract class StudiedLineValidator<TRequest> : CostedLineValidator<TRequest>
    where TRequest : StudiedLineRequest
{
    protected StudiedLineValidator() =>
        RuleFor(request => (IStudyRequest)request)
            .CheckedInPlace(new StudiesValidator())
            .OverridePropertyName("Studies");
}

internal abstract class StudiedNetworkValidator<TRequest> : AbstractValidator<TRequest>
    where TRequest : StudiedNetworkRequest
{
    protected StudiedNetworkValidator()
    {
        RuleFor(request => request.System).CheckedInPlace(new NetworkInputValidator());
        RuleFor(request => (IStudyRequest)request)
            .CheckedInPlace(new StudiesValidator())
            .OverridePropertyName("Studies");
    }
}

internal sealed class CostValidator : StudiedLineValidator<CostRequest>;

internal sealed class NetworkCostValidator : StudiedNetworkValidator<NetworkCostRequest>;

internal sealed class ReportValidator : StudiedLineValidator<ReportRequest>
{
    public ReportValidator() =>
        RuleFor(request => (PumpedLineInput)request.System)
            .CheckedInPlace(new SurgedLineValidator())
            .OverridePropertyName("System")
            .When(request => request.Report.Surges is not null);
}

internal sealed class NetworkReportValidator : StudiedNetworkValidator<NetworkReportRequest>;
