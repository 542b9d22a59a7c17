using SeismicRules.Language;
using SeismicRules.Language.Text;

namespace SeismicRules.Data.Authoring;

/// <summary>The sample that a new rule set starts from. Its figures are made up.</summary>
internal static class SampleText
{
    public static string Rules(SetId id, Lang lang)
    {
        string Say(string en, string es) => lang == Lang.Es ? es : en;
        return $$"""
            // {{Say("A sample with made-up figures: put your own provisions in its place. A line like this one is a comment.", "Un ejemplo con cifras inventadas: sustitúyalo por sus disposiciones. Una línea como esta es un comentario.")}}
            ruleset {{id.Id}} edition {{id.Edition}}
              title "Sample method" es "Método de ejemplo"
              source "The document that the figures come from" es "El documento del que proceden las cifras"

            // {{Say("The results that a report shows first.", "Los resultados que un informe muestra primero.")}}
            headline height, height_ok

            // {{Say("A choice lists the options that an input may take.", "Un 'choice' enumera las opciones que admite un dato.")}}
            choice Material {
              timber "Timber" es "Madera",
              brick "Brick" es "Ladrillo"
            }

            // {{Say("An input is what a case gives. Each provision has a label in both languages, and cites its clause.", "Un 'input' es un dato del caso. Cada disposición lleva su rótulo en ambos idiomas y cita su artículo.")}}
            input material: Material
              label "Material" es "Material"
              cite "Art. 1"

            input storeys: integer >= 1
              label "Number of storeys" es "Número de pisos"
              cite "Art. 1"

            input storey_height: length > 0 m default 3 m
              label "Storey height" es "Altura de entrepiso"
              cite "Art. 1"

            // {{Say("A formula. Its units are checked.", "Una fórmula. Sus unidades se comprueban.")}}
            let height = storeys * storey_height
              label "Height" es "Altura"
              cite "Art. 2"

            // {{Say("A table: the conditions are left of the double bar, and the values right of it.", "Una tabla: las condiciones van a la izquierda de la doble barra, y los valores a la derecha.")}}
            table limits
              label "Greatest height" es "Altura máxima"
              cite "Art. 3"
              | material || height_limit |
              | timber   || 9 m          |
              | brick    || 15 m         |

            // {{Say("A check passes or fails.", "Una verificación cumple o no cumple.")}}
            check height_ok: height <= height_limit
              label "Height within the limit" es "Altura admisible"
              cite "Art. 3"

            """.ReplaceLineEndings("\n");
    }

    public static string Case(SetId id, Lang lang) => (lang == Lang.Es
        ? """
            title: Edificio de ejemplo
            source: De dónde salen los datos y los valores esperados
            inputs:
              material: brick
              storeys: 4
            # 'seismic test' compara estos valores con los resultados. Calcúlelos a mano.

            """
        : """
            title: Sample building
            source: Where the data and the expected values come from
            inputs:
              material: brick
              storeys: 4
            # 'seismic test' compares these values with the results. Work them out by hand.

            """).ReplaceLineEndings("\n") + $"expect:\n  {id}:\n    height: 12.0 m\n    height_ok: pass\n";
}
