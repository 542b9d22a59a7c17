using static SeismicRules.Tests.Support.Annotated;

namespace SeismicRules.Tests.Language;

public class BindingErrorTests
{
    private const string Prologue = """
        choice Soil { rock, soft }
        choice Direction { x, y }
        input soil: Soil
        input height: length > 0 m
        input period[Direction]: time > 0 s
        input storeys: list { weight: force > 0 tonf }

        """;

    [Theory]
    [InlineData("let a = «hieght» * 2\nlet b = a + 1 s", "SR0201: Nothing is called 'hieght'. Did you mean 'height'?")]
    [InlineData("let «height» = 1", "SR0202: 'height' is declared already, at 1/rules.srl(4).")]
    [InlineData("choice C { a, b, «a» }", "SR0202: 'a' is declared already")]
    [InlineData("input a: «lenght» > 0 m\nlet b = a + 1", "SR0203: 'lenght' is no type. Did you mean 'length'?")]
    [InlineData("let a = soil = «rokc»", "SR0204: 'rokc' is no option of Soil. Did you mean 'rock'?")]
    [InlineData("let a = period[«z»]", "SR0204: 'z' is no option of Direction. Write one of: x, y.")]
    [InlineData("let a = sum(s.«wieght» for s in storeys)", "SR0205: 'storeys' has no 'wieght'. Did you mean 'weight'?")]
    [InlineData("choice Other { soft }\nlet a = «soft»", "SR0206: 'soft' is an option of several choices. Write 'Soil.soft' or 'Other.soft'.")]
    [InlineData("let «a» = b + 1\nlet b = c\nlet c = 2 * a", "SR0207: A value depends on itself: a -> b -> c -> a.")]
    [InlineData("input «a»: number default b\nlet b = a", "SR0207: A value depends on itself: a -> b -> a.")]
    [InlineData("function «f»(n: number) = f(n)", "SR0207: A value depends on itself: f -> f.")]
    [InlineData("let a = «storeys»", "SR0209")]
    [InlineData("let a = sum(1 for s in «storys»)", "SR0210: 'storys' is no list or choice. Did you mean 'storeys'?")]
    [InlineData("let a = «sqr»(4)", "SR0211: 'sqr' is no function. Did you mean 'sqrt'?")]
    [InlineData("let a = 1 reading «doubt»", "SR0212")]
    [InlineData("unit «cm» = 2 m", "SR0213")]
    [InlineData("choice «C» { }", "SR0214")]
    [InlineData("chart c: «soil» along storeys", "SR0215")]
    [InlineData("let a = if «height» then 1 else 2", "SR0301: This is a quantity of length (m), but a boolean (true or false) is needed here.")]
    [InlineData("let a = «soil» * 2", "SR0301")]
    [InlineData("let a = height + «period[x]»", "SR0302: The units do not agree: this is a quantity of time (s), but a quantity of length (m) is needed here. A factor of speed is missing.")]
    [InlineData("let a = height > «0»", "SR0302: The units do not agree: this is a plain number, but a quantity of length (m) is needed here. A bare number adopts no unit: write one, such as '0 m'.")]
    [InlineData("let a = max(«3», height)", "SR0302")]
    [InlineData("let a = ln(«height»)", "SR0302")]
    [InlineData("let a = number(«height», s)", "SR0302")]
    [InlineData("let a = 3 «tonn»", "SR0303: 'tonn' is no unit. Did you mean 'tonf'?")]
    [InlineData("let a = «height ^ 25»", "SR0304")]
    [InlineData("let a = 1 «m^2000000000»", "SR0304")]
    [InlineData("let k = 2\nlet a = height ^ «k»", "SR0305")]
    [InlineData("let a = «period»", "SR0306: 'period' needs its indices: write period[Direction].")]
    [InlineData("let a = «height[x]»", "SR0306: 'height' has no index.")]
    [InlineData("let a = «clamp(1, 2)»", "SR0307: This function is written clamp(x, low, high).")]
    [InlineData("input a: length > «height»", "SR0308")]
    [InlineData("input a: integer in «4..1»", "SR0309")]
    [InlineData("input a: integer «> 1 and < 2»", "SR0309")]
    [InlineData("let a[Soil, Soil, Soil, «Soil»] = 1", "SR0310")]
    [InlineData("input a[«storeys»]: number", "SR0311")]
    [InlineData("let a = «1e999»", "SR0313")]
    [InlineData("let b = 1\nlet a = given(«b»)", "SR0315")]
    [InlineData("let a = height unit «s»", "SR0316: 'a' is a quantity of length (m), but its unit 's' is for a quantity of time (s).")]
    public void One_mistake_gives_one_error_in_place(string source, string expected) => AssertErrors(Prologue + source, expected);

    [Fact]
    public void Asking_whether_an_input_is_given_closes_no_cycle() =>
        AssertErrors("input a: number default b\nlet b = if given(a) then 1 else 2");

    [Fact]
    public void An_option_may_have_the_name_of_a_value() => AssertErrors(
        """
        choice Class { A, F }
        input site: Class
        let F = 2 tonf
        let force = if site = F then F else 2 * F
        let worst = if force > F then Class.F else A
        """);
}
