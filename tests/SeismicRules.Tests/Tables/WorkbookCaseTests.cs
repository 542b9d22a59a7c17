using SeismicRules.Data.Cases;
using SeismicRules.Data.Tables;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Tests.Support;
using static SeismicRules.Tests.Tables.SampleRules;

namespace SeismicRules.Tests.Tables;

public class WorkbookCaseTests
{
    private const string Building = "zone=2 system[x]=walls weight=1.25";

    public static TheoryData<object?[][]> Layouts => new()
    {
        new object?[][] { ["zone", 2], ["system[x]", "walls"], ["weight", "1250 kgf"] },
        new object?[][] { ["Bloque A"], [], [null, "Zona sísmica:", "2"], [null, "system_x", "Muros"], [null, "Peso", 1.25, "t"], [null, "town", "NA"] },
        new object?[][] { ["Notas", "Dato", "Unidad", "Valor"], ["costa", "zone", "-", 2], [null, "Sistema estructural X", null, "muros"], [null, "weight", "kg", 1250] },
        new object?[][] { ["zone", "system[x]", "weight (tonf)"], [2, "walls", 1.25] },
        new object?[][] { ["zone", 1], ["zone@1", 2], ["zone@2", 4], ["system[x]", "walls"], ["weight [tonf]", 1.25] },
    };

    [Theory]
    [MemberData(nameof(Layouts), DisableDiscoveryEnumeration = true)]
    public void The_sheet_of_inputs_may_be_laid_out_as_people_do(object?[][] rows) => Assert.Equal(Building, Given(Read(("Hoja1", rows)).Facts[0]));

    [Fact]
    public void Each_list_has_a_sheet_and_other_sheets_are_only_noted()
    {
        var read = Read(
            ("Pisos", [["Altura de entrepiso", "Rigidez"], ["height (m)", "stiffness[x] (t/m)"], [3, 900]]),
            ("Datos", [["title", "Block A"], ["storeys[1].stiffness[y]", 800, "t/m"], ["members", "none"]]),
            ("zone", [["a sketch"]]),
            ("storeis", [["height (m)"], [9]]));
        Assert.Equal("storeys[1].height=3 storeys[1].stiffness[x]=900 storeys[1].stiffness[y]=800", Given(read.Facts[0]));
        Assert.Equal([("SR1142", Severity.Warning), ("SR1142", Severity.Notice)], read.Messages.Select(message => (message.Code, message.Severity)));
    }

    [Fact]
    public void The_other_values_settle_a_mark() => Assert.Equal("share=0.5 weight=1250", Given(Read(("inputs", [["share", "0,5"], ["weight", "1.250", "t"]])).Facts[0]));

    [Fact]
    public void A_fault_names_its_cell()
    {
        Assert.StartsWith("c.xlsx[inputs!B1]: error SR1027", Refusal(["weight", 5]), StringComparison.Ordinal);
        Assert.StartsWith("c.xlsx[inputs!B1]: error SR1026", Refusal(["weight", "1,250", "t"]), StringComparison.Ordinal);
        Assert.StartsWith("c.xlsx[inputs!B1]: error SR1111", Refusal(["share", new Xlsx.Raw("s=\"2\"", "45352")]), StringComparison.Ordinal);
        Assert.StartsWith("c.xlsx[inputs!B1]: error SR1121", Refusal(["town", new Xlsx.Raw("t=\"e\"", "#N/A")]), StringComparison.Ordinal);
        Assert.EndsWith("Did you mean 'weight'?", Refusal(["wieght (t)", 5]), StringComparison.Ordinal);
        Assert.EndsWith("here and at c.xlsx[inputs!A1]. Keep one.", Refusal(["zone", 1], ["Seismic zone", 2]), StringComparison.Ordinal);
    }

    private static string Refusal(params object?[][] rows) => Assert.Throws<DiagnosticException>(() => Read(("inputs", rows))).Diagnostics.Single().ToString();

    private static CaseFacts Read(params (string, object?[][])[] sheets) =>
        new CaseReader(SampleRules.Compilation).Read(CaseFile.Read(TableSource.FromBytes("c.xlsx", Xlsx.Of(sheets))), Old);
}
