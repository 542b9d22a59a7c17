using System.Globalization;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Syntax;
using SeismicRules.Language.Text;

namespace SeismicRules.Language.Units;

/// <summary>The dimensions and units that a rule set knows: those of the prelude, and its own.</summary>
internal sealed class UnitSystem
{
    private readonly Dictionary<string, Dimension> dimensions;
    private readonly Dictionary<string, Unit> units;

    private UnitSystem(Dictionary<string, Dimension> dimensions, Dictionary<string, Unit> units) => (this.dimensions, this.units) = (dimensions, units);

    public static UnitSystem Prelude { get; } = LoadPrelude();

    public IEnumerable<string> DimensionNames => dimensions.Keys;

    public IEnumerable<Unit> Units => units.Values;

    /// <summary>This system with the dimensions and units among the declarations, whose order does not matter.</summary>
    public UnitSystem With(IEnumerable<DeclarationSyntax> declarations, List<Diagnostic> diagnostics)
    {
        var pending = declarations.Where(declaration => declaration is DimensionSyntax or UnitDeclarationSyntax).ToList();
        if (pending.Count == 0)
            return this;
        var system = new UnitSystem(new(dimensions), new(units));
        List<Diagnostic> problems = [];
        for (var before = int.MaxValue; pending.Count < before;)
        {
            (before, problems) = (pending.Count, []);
            pending.RemoveAll(declaration => system.TryDeclare(declaration, problems));
        }

        diagnostics.AddRange(problems);
        return system;
    }

    public Unit? Bind(UnitSyntax syntax, List<Diagnostic> diagnostics)
    {
        var unit = Parse(syntax.ToString(), out var unknown);
        if (unit is null)
        {
            var at = syntax.Tokens.FirstOrDefault(token => token.Text == unknown)?.Location ?? syntax.Location;
            diagnostics.Add(unknown is null ? TypeErrors.ExponentLimit(at) : TypeErrors.UnknownUnit(at, unknown, Suggest(unknown)));
        }

        return unit;
    }

    public string? Suggest(string unknown) => unknown is "t" or "tn" or "ton" ? "tonf" : Spelling.Closest(unknown, units.Keys);

    /// <summary>Reads a unit spelt as in rule files. On failure <paramref name="unknown"/> is the name at fault, or null for a bad exponent.</summary>
    public Unit? Parse(string text, out string? unknown)
    {
        unknown = null;
        if (units.TryGetValue(text, out var simple))
            return simple;
        var (factor, dimension) = (1.0, (Dimension?)Dimension.None);
        foreach (var (name, power) in Factors(text))
        {
            if (!units.TryGetValue(name, out var unit))
            {
                unknown = name;
                return null;
            }

            factor *= Math.Pow(unit.Factor, power);
            dimension = Exponent.Near(power) is null ? null : dimension?.Times(unit.Dimension, power);
        }

        return dimension is null || !double.IsNormal(factor) ? null : new Unit(text, Decimals.Tidy(factor), dimension);
    }

    /// <summary>The dimension that a type such as <c>force / length</c> names.</summary>
    public Dimension? Bind(ExpressionSyntax syntax, List<Diagnostic> diagnostics, IEnumerable<string> otherTypes)
    {
        Dimension? Checked(Dimension? dimension) => dimension ?? Fail(TypeErrors.ExponentLimit(syntax.Location));
        Dimension? Fail(Diagnostic diagnostic)
        {
            diagnostics.Add(diagnostic);
            return null;
        }

        switch (syntax)
        {
            case NameSyntax name:
                return dimensions.GetValueOrDefault(name.Name)
                    ?? Fail(NameErrors.UnknownType(name.Location, name.Name, Spelling.Closest(name.Name, dimensions.Keys.Concat(otherTypes))));
            case NumberSyntax { Value: 1, Unit: null }:
                return Dimension.None;
            case ParenthesizedSyntax group:
                return Bind(group.Inner, diagnostics, []);
            case BinarySyntax { Operator.Text: "*" or "/" } product:
                return Bind(product.Left, diagnostics, []) is { } left && Bind(product.Right, diagnostics, []) is { } right
                    ? Checked(left.Times(right, product.Operator.Is("*") ? 1 : -1))
                    : null;
            case BinarySyntax { Operator.Text: "^" } power:
                return Bind(power.Left, diagnostics, []) is { } root ? Checked(root.Power(ParsePower(power.Right.ToString()))) : null;
            default:
                return Fail(NameErrors.UnknownType(syntax.Location, syntax.ToString(), null));
        }
    }

    /// <summary>The unit of a dimension that is made of base units.</summary>
    public Unit BaseUnit(Dimension dimension) =>
        dimension.IsNone ? Unit.One : Coherent(dimension) ?? new Unit(dimension.Spell(name => Coherent(Dimension.Base(name))?.Name ?? name, "*", "/"), 1, dimension);

    /// <summary>The name of a dimension where it has one, and otherwise its formula.</summary>
    public string Describe(Dimension dimension) => dimensions.FirstOrDefault(named => named.Value.Equals(dimension)).Key ?? dimension.ToString();

    private static UnitSystem LoadPrelude()
    {
        using var reader = new StreamReader(typeof(UnitSystem).Assembly.GetManifestResourceStream("prelude.srl")!);
        var tree = SyntaxTree.Parse(new SourceText("prelude.srl", reader.ReadToEnd()));
        List<Diagnostic> diagnostics = [.. tree.Diagnostics];
        var prelude = new UnitSystem([], []).With(tree.Statements.OfType<DeclarationSyntax>(), diagnostics);
        return diagnostics.Count == 0 ? prelude : throw new DiagnosticException([.. diagnostics]);
    }

    private static IEnumerable<(string Name, double Power)> Factors(string text)
    {
        for (int start = 0, end = 0, depth = 0; end <= text.Length; end++)
        {
            if (end < text.Length && (depth > 0 || text[end] is not ('*' or '/')))
            {
                depth += text[end] == '(' ? 1 : text[end] == ')' ? -1 : 0;
                continue;
            }

            var parts = text[start..end].Split('^', 2);
            yield return (parts[0], (start > 0 && text[start - 1] == '/' ? -1 : 1) * (parts.Length == 1 ? 1 : ParsePower(parts[1])));
            start = end + 1;
        }
    }

    private static double ParsePower(string text)
    {
        static double Number(string digits) => double.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) ? value : double.NaN;
        var parts = text.Trim('(', ')').Split('/', 2);
        return parts.Length == 1 ? Number(parts[0]) : Number(parts[0]) / Number(parts[1]);
    }

    private Unit? Coherent(Dimension dimension) => units.Values.FirstOrDefault(unit => unit.Factor == 1 && unit.Dimension.Equals(dimension));

    private bool TryDeclare(DeclarationSyntax declaration, List<Diagnostic> problems)
    {
        var name = declaration.Name;
        if (declaration is DimensionSyntax ? dimensions.ContainsKey(name.Text) : units.ContainsKey(name.Text))
        {
            problems.Add(NameErrors.InPrelude(name.Location, name.Text));
            return false;
        }

        if (declaration is DimensionSyntax { Definition: var definition })
            return (definition is null ? Dimension.Base(name.Text) : Bind(definition, problems, [])) is { } dimension && dimensions.TryAdd(name.Text, dimension);
        return Define((UnitDeclarationSyntax)declaration, problems) is { } unit && units.TryAdd(name.Text, unit);
    }

    private Unit? Define(UnitDeclarationSyntax declaration, List<Diagnostic> problems)
    {
        var name = declaration.Name;
        Unit? unit;
        if (declaration.Size is { } size)
            unit = (size.Unit is null ? Unit.One : Bind(size.Unit, problems)) is { } of ? new Unit(name.Text, Decimals.Tidy(size.Value * of.Factor), of.Dimension) : null;
        else
            unit = Bind(new NameSyntax { First = declaration.BaseOf!, Last = declaration.BaseOf! }, problems, []) is { } dimension ? new Unit(name.Text, 1, dimension) : null;
        if (unit is null || (double.IsNormal(unit.Factor) && (declaration.Size is not null || Coherent(unit.Dimension) is null)))
            return unit;
        problems.Add(TypeErrors.UnitWithoutSize(name.Location, name.Text));
        return null;
    }
}
