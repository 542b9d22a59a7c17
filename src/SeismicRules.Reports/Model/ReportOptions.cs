using SeismicRules.Language.Text;

namespace SeismicRules.Reports.Model;

internal enum DecimalMark
{
    Point,
    Comma,
}

internal enum ReportUnits
{
    /// <summary>Each value in the unit that its rule file shows it in.</summary>
    Declared,
    MetricForce,
    SI,
    US,
}

/// <summary>The reader's choices, which hold for every format.</summary>
internal sealed record ReportOptions(Lang Lang = Lang.En, DecimalMark DecimalMark = DecimalMark.Point, ReportUnits Units = ReportUnits.Declared)
{
    /// <summary>The report is for the terminal's short output, so its details need not be worked out.</summary>
    public bool IsBrief { get; init; }

    /// <summary>A section that short output names and leaves out. Its blocks are made only if they will be shown.</summary>
    public Section Detail(string heading, Func<IEnumerable<Block>> blocks, SectionRole role = SectionRole.Detail) =>
        new(heading, IsBrief ? [new Paragraph(Prose.Empty)] : [.. blocks()], role);

    public string Words(string en, string es) => Lang == Lang.Es ? es : en;

    public string Words(LocalText text) => text.In(Lang);

    /// <summary>Picks one of two sentences, whose holes may be figures, symbols or any other <see cref="Inline"/>.</summary>
    public Prose Say(Prose en, Prose es) => Lang == Lang.Es ? es : en;
}
