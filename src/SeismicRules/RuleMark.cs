using SeismicRules.Language.Symbols;
using SeismicRules.Language.Text;

namespace SeismicRules;

/// <summary>A caution on a provision, which every result that rests on it bears too.</summary>
public sealed class RuleMark
{
    internal RuleMark(Mark mark) => (IsUnverified, On, Text) = (mark.Kind == MarkKind.Unverified, mark.Owner.FullName, mark.Text);

    /// <summary>True for a figure that was not seen in the official text, and false for a reading of a text that is silent or unclear.</summary>
    public bool IsUnverified { get; }

    /// <summary>The name of the provision that bears it.</summary>
    public string On { get; }

    /// <summary>What is doubted, or how the text was read.</summary>
    public LocalText Text { get; }
}
