using SeismicRules.Engine.Values;
using SeismicRules.Language;
using SeismicRules.Language.Symbols;
using SeismicRules.Tests.Support;

namespace SeismicRules.Tests.Tables;

/// <summary>Two editions of a small code with an input of every type.</summary>
internal static class SampleRules
{
    public const string First = """
        choice Direction { x, y }
        choice Kind { frames "Frames" es "Pórticos", walls "Walls" es "Muros" }
        input zone: integer in 1..3
          label "Seismic zone" es "Zona sísmica"
        input system[Direction]: Kind
          label "Structural system" es "Sistema estructural"
        input flaws: set of Kind
        input share: number in 0..1 optional
        input isolated: boolean default false
        input town: text optional
        input period[Direction]: time > 0 s optional
        input weight: force > 0 tonf
          label "Weight (P)" es "Peso"
        input members: list {
          floor: row of storeys
        } default []
        input storeys: list {
          height: length > 0 m
            label "Storey height" es "Altura de entrepiso"
          stiffness[Direction]: force / length > 0 tonf/m
        }
          label "Storeys" es "Pisos"
        """;

    public const string Second = """
        replace input zone: integer in 1..4
          meaning "The new map."
        amend input storeys {
          strength: force > 0 tonf
            label "Shear strength" es "Resistencia al corte"
        }
        """;

    public static Compilation Compilation { get; } = Rules.Compile(First, Second);

    public static RuleSet Old => Compilation.Get("t@1");

    public static RuleSet New => Compilation.Get("t@2");

    /// <summary>All that is given, as <c>key=value</c> in the inputs' own units.</summary>
    public static string Given(Facts facts) => string.Join(' ', facts.GivenKeys.Select(key => $"{key}=" + key.Value.Type switch
    {
        ChoiceType type => type.Choice.Options[(int)facts[key]].Name,
        TextType => facts.Texts[facts[key]],
        _ => Decimals.Show(facts[key] / key.Value.Unit.Factor),
    }));
}
