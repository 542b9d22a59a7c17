using SeismicRules.Language.Formatting;
using SeismicRules.Tests.Support;

namespace SeismicRules.Tests.Formatting;

public sealed class FormatterTests
{
    [Theory]
    [InlineData("let a=-b^2+f( x ,y )*c [ d ]", "let a = -b ^ 2 + f(x, y) * c[d]")]
    [InlineData("let a=210kgf/cm^2*25%", "let a = 210 kgf/cm^2 * 25 %")]
    [InlineData("let a=3 m /s+3 m/s+2 m ^2+1 m^( 1 / 2 )", "let a = 3 m / s + 3 m/s + 2 m ^ 2 + 1 m^(1/2)")]
    [InlineData("let a=b not  in{ c,d }and not(e)", "let a = b not in {c, d} and not (e)")]
    [InlineData("input z[ d in D ] :integer in - 1 .. 3", "input z[d in D]: integer in -1..3")]
    [InlineData("function f ( T :time )=s . h", "function f(T: time) = s.h")]
    [InlineData("use code=paho-hospital @ 2004{a=1}", "use code = paho-hospital@2004 { a = 1 }")]
    [InlineData("\n\n  choice D{x,y}\t\n\n", "choice D { x, y }")]
    public void Spaces_follow_the_tree(string written, string expected) => AssertFormats(written, expected);

    [Fact]
    public void Attributes_fields_and_options_take_a_line_each() => AssertFormats(
        """
        input storeys: list { height: length label "Height" es "Altura", weight: force } default [] cite "4"
        choice Soil
        {

        rock "Rock" alias "R", soft "Soft" }
        renumber {a "1",
        b "2"}
        """,
        """
        input storeys: list {
          height: length
            label "Height" es "Altura",
          weight: force
        } default []
          cite "4"

        choice Soil {
          rock "Rock" alias "R",
          soft "Soft"
        }

        renumber {
          a "1",
          b "2"
        }
        """);

    [Fact]
    public void Columns_line_up_across_comments_and_accents() => AssertFormats(
        """
        table site cite "2" column S label "Soil factor"
        |soil|zone||S|
        |peña,rock|1 .. 2||1.0 unverified copy|   reading "Not printed."
        es "No figura."
        // The coast
        |any|>=3||1.25|// doubtful
           // | soft | 4 || 1.5 |

        table grid
        |a\b||1|22|
        |x||333|4|
        """,
        """
        table site
          cite "2"
          column S label "Soil factor"
          | soil       | zone || S                   |
          | peña, rock | 1..2 || 1.0 unverified copy | reading "Not printed."
            es "No figura."
          // The coast
          | any        | >= 3 || 1.25                | // doubtful
          // | soft | 4 || 1.5 |

        table grid
          | a \ b || 1   | 22 |
          | x     || 333 | 4  |
        """);

    [Fact]
    public void The_breaks_of_a_formula_stay_and_its_indents_show_its_structure()
    {
        const string expected = """
            let C[d in Direction] =
                if T <= Tp then 2.5
                else if T <= TL then
                  2.5 * sqrt(
                    sum(s.weight for s in storeys)
                    / g
                  )
                else a * (b
                  + c)
              reading "One piece,"
                "and another."
                es "Dos partes."

            add note shared
              "Text."
              es "Texto."

            let short = a
                + b
            """;
        AssertFormats(string.Join("\n", expected.Split('\n').Select(line => " " + line.TrimStart())), expected);
    }

    [Fact]
    public void Short_statements_may_stand_together_and_long_ones_may_not() => AssertFormats(
        "// Units\nunit yd = 3 ft\nunit mi = 1760 yd\n// Zone\ninput zone: integer cite \"1\"\n\n\n\n// End",
        "// Units\nunit yd = 3 ft\nunit mi = 1760 yd\n\n// Zone\ninput zone: integer\n  cite \"1\"\n\n// End");

    [Fact]
    public void Windows_line_ends_are_kept() => Assert.Equal("let a = 1\r\n  cite \"1\"\r\n", Format("let a=1 cite \"1\"\r\n"));

    [Theory]
    [InlineData("")]
    [InlineData("let   a = \nlet   b = 2")]
    [InlineData("let   a = \"open")]
    public void An_empty_or_broken_file_is_left_as_it_is(string text) => Assert.Equal(text, Format(text));

    [Fact]
    public void A_layout_that_would_turn_an_operator_into_a_unit_is_not_taken()
    {
        const string text = "table t\n  | a || b |\n  | 1 || 3\n    in {3, 4} |";
        Assert.Empty(RuleFiles.Parse(text).Diagnostics);
        Assert.Equal(text, Format(text));
    }

    private static string Format(string text) => Formatter.Format(RuleFiles.Parse(text));

    private static void AssertFormats(string written, string expected)
    {
        Assert.Equal(expected + "\n", Format(written));
        Assert.Equal(expected + "\n", Format(expected));
    }
}
