using SeismicRules.Reports.Model;

namespace SeismicRules.Reports.Building;

/// <summary>What the builder of any report needs to speak of results. Make one for each report, as it numbers the marks that the report meets.</summary>
internal sealed class ReportKit
{
    public ReportKit(ReportOptions options)
    {
        Options = options;
        Labels = new Labels(options);
        Marks = new MarkRegister(options, Labels);
        Values = new Values(options, Labels, Marks);
    }

    public ReportOptions Options { get; }

    public Labels Labels { get; }

    public Values Values { get; }

    public MarkRegister Marks { get; }

    public CalculationSheet Sheet => new(this);

    public ResultTables Tables => new(this);

    public DeclaredCharts Charts => new(this);

    public Gaps Gaps => new(this);

    public Provenance Provenance => new(Options);

    public string Words(string en, string es) => Options.Words(en, es);

    public Prose Say(Prose en, Prose es) => Options.Say(en, es);
}
