using SeismicRules.Language.Syntax;
using SeismicRules.Language.Text;

namespace SeismicRules.Language.Formatting;

/// <summary>Gives rule files their one layout. It changes only the white space between tokens and comments.</summary>
internal static class Formatter
{
    /// <summary>The text in the standard layout, with the file's own line ends. A file with syntax errors comes back as it is.</summary>
    public static string Format(SyntaxTree tree)
    {
        var original = tree.Source.Text;
        if (tree.Diagnostics.Length > 0)
            return original;
        var formatted = Printer.Print(tree);

        // Lines and spaces tell keywords and units from names, so a layout is taken only if it parses to the same tree.
        return formatted == original || MeanTheSame(tree, SyntaxTree.Parse(new SourceText(tree.Source.Path, formatted))) ? formatted : original;
    }

    private static bool MeanTheSame(SyntaxTree before, SyntaxTree after) => after.Diagnostics.Length == 0 && Shape(before).SequenceEqual(Shape(after));

    private static IEnumerable<(string, Type?, Type?)> Shape(SyntaxTree tree) =>
        tree.Statements.SelectMany(Slot.AllOf).Select(slot => (slot.Token.Text, slot.Parent?.GetType(), slot.Starts?.GetType()));
}
