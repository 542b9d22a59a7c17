using System.Text;
using SeismicRules.Data.Columns;
using SeismicRules.Data.Tables;
using SeismicRules.Engine.Values;
using SeismicRules.Language.Diagnostics;
using static SeismicRules.Tests.Tables.SampleRules;

namespace SeismicRules.Tests.Tables;

public class InventoryColumnTests
{
    [Theory]
    [InlineData("ZONA SISMICA", "2.0", "zone=2")]
    [InlineData("system", "porticos", "system[x]=frames system[y]=frames")]
    [InlineData("system_x", "Walls", "system[x]=walls")]
    [InlineData("Sistema estructural Y", "muros", "system[y]=walls")]
    [InlineData("system[x];system", "walls;frames", "system[x]=walls system[y]=frames")]
    [InlineData("system[x];system", "NA;frames", "system[x]=frames system[y]=frames")]
    [InlineData("period[y] [s]", "0,5", "period[y]=0.5")]
    [InlineData("period［y］（s）", "0.5", "period[y]=0.5")]
    [InlineData("period (seg) [x]", "0.5", "period[x]=0.5")]
    [InlineData("period_x (ms)", "500", "period[x]=0.5")]
    [InlineData("Peso [kg]", "1.250,5", "weight=1.2505")]
    [InlineData("Weight (P) (t)", "7", "weight=7")]
    [InlineData("weight (kN)", "3 t", "weight=3")]
    [InlineData("share (%)", "25", "share=0.25")]
    [InlineData("share (%)", "25%", "share=0.25")]
    [InlineData("isolated (sí/no)", "Sí", "isolated=1")]
    [InlineData("flaws", "Muros + frames", "flaws=3")]
    [InlineData("flaws;town", "none;Ñaña", "flaws=0 town=Ñaña")]
    [InlineData("zone@1;zone;zone@t@2", "3;1;4", "zone=3")]
    [InlineData("weight (tonf)@1;notes", "2;x", "weight=2")]
    public void A_column_is_known_by_key_or_label_and_read_by_its_type(string heads, string cells, string given) => Assert.Equal(given, Read($"{heads}\n{cells}"));

    [Theory]
    [InlineData("weight", "5", "t.csv(3,1): error SR1120")]
    [InlineData("weight", "5 m", "t.csv(3,1): error SR1029")]
    [InlineData("zone", "2.5", "t.csv(3,1): error SR1030")]
    [InlineData("zone", "4", "t.csv(3,1): error SR1031")]
    [InlineData("zone", "high", "t.csv(3,1): error SR1111")]
    [InlineData("system", "wals", "t.csv(3,1): error SR1003")]
    public void A_wrong_cell_is_a_problem_of_its_row(string head, string cell, string start) => Assert.StartsWith(start, Read($"{head}\n{cell}"), StringComparison.Ordinal);

    [Theory]
    [InlineData("weight (m)", "SR1029")]
    [InlineData("system[z]", "SR1003")]
    [InlineData("system_x;system[x]", "SR1122")]
    public void A_wrong_head_stops_the_table(string heads, string code) =>
        Assert.Equal(code, Assert.Throws<DiagnosticException>(() => Read($"{heads}\n1")).Diagnostics.Single().Code);

    [Fact]
    public void A_foreign_head_is_renamed_and_keeps_its_unit()
    {
        Assert.Equal("period[x]=2 weight=0.5", Read("W (kg);T1\n500;2", new() { Renames = [("w", "weight"), ("T1", "period[x] (s)")] }));
        Assert.Equal("SR1124", Assert.Throws<DiagnosticException>(() => Read("a\n1", new() { Renames = [("b", "zone")] })).Diagnostics.Single().Code);
        Assert.Equal("SR1125", Assert.Throws<DiagnosticException>(() => Read("a\n1", new() { Renames = [("a", "zome")] })).Diagnostics.Single().Code);
    }

    [Fact]
    public void A_head_that_is_nearly_an_input_draws_a_warning()
    {
        using var inventory = Open("id;wieght (t);zone@1999\n1;2;3", TableOptions.Default);
        Assert.Equal(["SR1126", "SR1127"], inventory.Messages.Select(message => message.Code));
        using var foreign = Open("a;b\n1;2", TableOptions.Default);
        Assert.Equal("SR1133", foreign.Messages.Single().Code);
    }

    private static InventoryColumns Open(string text, TableOptions options) =>
        InventoryColumns.Open(TableSource.FromBytes("t.csv", Encoding.UTF8.GetBytes($"sep=;\n{text}")), options, SampleRules.Compilation, [Old]);

    private static string Read(string text, TableOptions? options = null)
    {
        using var inventory = Open(text, options ?? TableOptions.Default);
        var facts = new Facts(Old);
        foreach (var (row, column) in inventory.Table.Rows().SelectMany(row => inventory.Columns[0].Select(column => (row, column))))
        {
            if (column.Read(row, facts, out var value) is { } problem)
                return problem.ToString();
            foreach (var key in States.IsMissing(value) ? [] : column.Keys)
                facts[key] = value;
        }

        return Given(facts);
    }
}
