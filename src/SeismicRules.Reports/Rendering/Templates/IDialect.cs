using SeismicRules.Reports.Model;

namespace SeismicRules.Reports.Rendering.Templates;

/// <summary>Writes in one format the pieces that are too fine for a template: text, formulas and drawings.</summary>
internal interface IDialect
{
    PlainText Plain { get; }

    string Escape(string text);

    string Of(Prose prose);

    string Of(Equation equation);

    string Of(Chart chart);

    string Of(Listing listing);

    string Of(SideBySide source);
}
