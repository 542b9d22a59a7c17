using System.Globalization;
using System.Text.RegularExpressions;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Text;

namespace SeismicRules.Engine.Values;

/// <summary>A key as it was typed, cut into its names and its indices: <c>storeys[2].stiffness[x]</c> has two of each.</summary>
internal sealed partial record KeyText(string[] Names, string[] Indices)
{
    public static KeyText? Parse(string text)
    {
        if (text.Length <= 300 && text.Trim() is [_, ..] name && !name.AsSpan().ContainsAny('[', ']', '.'))
            return new KeyText([name], []);
        var match = text.Length > 300 ? Match.Empty : Form.Match(text.Trim());
        string[] Captured(string group) => [.. match.Groups[group].Captures.Select(capture => capture.Value.Trim())];
        return match.Success ? new KeyText(Captured("name"), Captured("index")) : null;
    }

    /// <summary>The value that a key names. Indices left off its end stand for all of their values.</summary>
    /// <exception cref="DiagnosticException">The rule set has no such value or index.</exception>
    public static Shown Resolve(RuleSet ruleSet, string text, Location at)
    {
        var key = Parse(text);
        var name = key is null ? text : string.Join('.', key.Names);
        if (key is null || ruleSet.Find(name) is not ValueSymbol value)
            throw new DiagnosticException(KeyErrors.UnknownResult(at, name, ruleSet.Id, Spelling.Closest(name, ruleSet.Values.Select(known => known.FullName))));
        return key.At(value, at);
    }

    /// <summary>Reads the indices as those of a value.</summary>
    /// <exception cref="DiagnosticException">There are too many, or one is no option or row number.</exception>
    public Shown At(ValueSymbol value, Location at)
    {
        if (Indices.Length > value.Indices.Length)
            throw new DiagnosticException(KeyErrors.IndexCount(at, value));
        var positions = new int?[value.Indices.Length];
        for (var i = 0; i < Indices.Length; i++)
            positions[i] = Position(value.Indices[i].Type, Indices[i], at);
        return new Shown(value, positions);
    }

    public static int Position(RuleType index, string text, Location at)
    {
        if (index is ChoiceType { Choice: var choice })
            return choice.Match(text)?.Position ?? throw new DiagnosticException(KeyErrors.UnknownOption(at, text, choice));
        return int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var row) && row >= 1
            ? row - 1
            : throw new DiagnosticException(KeyErrors.NoRowNumber(at, text));
    }

    [GeneratedRegex(@"^(?<name>[^\[\].]+)(\[(?<index>[^\[\],]+)(,(?<index>[^\[\],]+))*\])?(\.(?<name>[^\[\].]+)(\[(?<index>[^\[\],]+)(,(?<index>[^\[\],]+))*\])?)*$", RegexOptions.ExplicitCapture)]
    private static partial Regex Form { get; }
}
