using SeismicRules.Language.Text;

namespace SeismicRules.Engine.Impact;

/// <summary>Walks over rows under two rule sets. Results are asked for by their position in <see cref="ImpactStudy.Results"/>.</summary>
internal interface IComparedRows
{
    int Line { get; }

    /// <summary>Why the row cannot be read, or null.</summary>
    LocalText? Problem { get; }

    /// <summary>Null where the row has none that can be read.</summary>
    double? Weight { get; }

    ReadOnlySpan<char> Group { get; }

    /// <summary>The cells by which a reader knows the row.</summary>
    string[] Names { get; }

    RowCase Case { get; }

    bool MoveNext();

    /// <summary>In base units, or states.</summary>
    (double From, double To) Values(int result);

    /// <summary>Two values that are no numbers, by the names that they have in every edition.</summary>
    (string From, string To) Texts(int result, double from, double to);
}
