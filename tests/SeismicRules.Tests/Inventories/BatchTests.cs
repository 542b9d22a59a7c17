using System.Globalization;
using System.Text;
using SeismicRules.Data.Tables;
using SeismicRules.Language.Text;
using SeismicRules.Tests.Support;

namespace SeismicRules.Tests.Inventories;

public sealed class BatchTests : IDisposable
{
    private const string Heads = "id,zone,soil,category,system,height (m),weight (tonf)";

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Each_row_gets_its_results_with_their_units_and_states_by_name()
    {
        var outcome = Batch($"{Heads}\na,4,S1,C,concrete_walls,15,1000\nb,4,S4,C,masonry,9,500\nc,2,S1,B,masonry,9,\n", "e030@2016", "--set", "irregularities=none", "--results", "Z", "V").Succeeds();
        Assert.Equal(
            $"""
            {'\ufeff'}{Heads},Z,V[x] (tonf),V[y] (tonf),problem
            a,4,S1,C,concrete_walls,15,1000,0.45,187.5,187.5,
            b,4,S4,C,masonry,9,500,0.45,refer,refer,
            c,2,S1,B,masonry,9,,0.25,undetermined,undetermined,

            """,
            outcome.Output);
        Assert.Empty(outcome.Error);
    }

    [Fact]
    public void A_bad_row_gets_its_problem_and_spoils_no_other()
    {
        var outcome = Batch("id,zone,height (m)\na,4,3\nb,9,3\nc,3,tall\nd,2,3,5\ne,1,3\n", "e030@2016", "--results", "Z");
        var rows = Rows(outcome);
        Assert.Equal(1, outcome.Status);
        Assert.Equal(["0.45", "", "", "", "0.1"], rows.Skip(1).Select(row => row[3]));
        Assert.Equal([false, true, true, true, false], rows.Skip(1).Select(row => row[4].Length > 0));
        Assert.StartsWith("zone: ", rows[2][4]);
        Assert.Equal("3,5", rows[4][2]);
        Assert.Contains("in.csv(3,2): error", outcome.Error);
        Assert.Contains("3 of 5 rows", outcome.Error);
    }

    [Fact]
    public void An_unknown_or_ambiguous_district_is_a_problem_with_suggestions()
    {
        var rows = Rows(Batch("province,district,zone\n,Iquitos,\n,Iqitos,\n,Miraflores,\nLima,Miraflores,\n,Miraflores,3\n,Iqitos,3\n", "e030@2016", "--results", "Z"));
        Assert.Equal(["0.1", "", "", "0.45", "0.35", ""], rows.Skip(1).Select(row => row[3]));
        Assert.Equal("district: No district is called 'Iqitos'. Did you mean 'Iquitos'?", rows[2][4]);
        Assert.Contains("Lima, Lima, Miraflores", rows[3][4]);
    }

    [Fact]
    public void Several_editions_and_codes_are_told_apart_in_the_heads()
    {
        var editions = Batch("zone@2003,zone@2016,soil\n3,4,S1\n3,4,S0\n", "e030@2003", "e030@2016", "--results", "Z,Tp", "TL");
        Assert.Equal(["Z@2003", "Z@2016", "Tp@2003 (s)", "Tp@2016 (s)", "TL@2016 (s)", "problem"], Rows(editions)[0][3..]);
        Assert.Equal(["0.4", "0.45", "0.4", "0.4", "2.5"], Rows(editions)[1][3..^1]);
        Assert.Equal(["", "0.45", "", "0.3", "3"], Rows(editions)[2][3..^1]);
        Assert.Contains("SR1162", editions.Error);
        Assert.DoesNotContain("SR1165: One column gives 'zone'", editions.Error);
        Assert.Equal(["Z@e030@2016", "Aa@nsr10@2010"], Rows(Batch("zone\n4\n", "e030@2016", "nsr10@2010", "--results", "Z", "Aa"))[0][1..^1]);
    }

    [Fact]
    public void One_column_for_an_input_whose_meaning_changed_draws_a_warning() =>
        Assert.Contains("SR1165: One column gives 'zone'", Batch("zone\n3\n", "e030@2003", "e030@2016", "--results", "Z").Succeeds().Error);

    [Fact]
    public void A_cell_takes_the_place_of_the_case_and_set_takes_the_place_of_both()
    {
        var shared = folder.Write("shared.yaml", "inputs: {zone: 4, soil: S1, storeys: [{height: 3 m, weight: 100 tonf}, {height: 3 m, weight: 100 tonf}]}");
        var outcome = Batch("id,zone,soil\na,2,S3\nb,,\n", "e030@2016", "--case", shared, "--set", "soil=S2", "--results", "Z", "Tp", "level").Succeeds();
        Assert.Equal([["Z", "Tp (s)", "level[1] (m)", "level[2] (m)"], ["0.25", "0.6", "3", "6"], ["0.45", "0.6", "3", "6"]], Rows(outcome).Select(row => row[3..^1]));
        Assert.Contains("SR1164", outcome.Error);
    }

    [Fact]
    public void A_head_may_name_a_field_in_a_row_of_a_shared_list()
    {
        var outcome = Batch("storeys[1].weight (tonf),storeys[2].weight (tonf)\n300,200\n50,\n", "e030@2016", "--set", "storeys=[{}, {}]", "--results", "weight").Succeeds();
        Assert.Equal(["weight (tonf)", "500", "undetermined"], Rows(outcome).Select(row => row[2]));
    }

    [Theory]
    [InlineData("=1+1", "'=1+1")]
    [InlineData("@SUM(A1)", "'@SUM(A1)")]
    [InlineData("-2+3", "'-2+3")]
    [InlineData("+51 987", "'+51 987")]
    [InlineData(" =A1", "' =A1")]
    [InlineData("\"=A1,\"\"x\"\"\"", "\"'=A1,\"\"x\"\"\"")]
    [InlineData("-122.4567", "-122.4567")]
    [InlineData("-1E-05", "-1E-05")]
    [InlineData("-", "-")]
    [InlineData(" 007 ", " 007 ")]
    [InlineData("\"two\nlines\"", "\"two\nlines\"")]
    [InlineData("2\" pipe", "\"2\"\" pipe\"")]
    [InlineData("Ñaña", "Ñaña")]
    public void Other_columns_pass_through_but_never_as_a_formula(string cell, string written) =>
        Assert.Equal($"\ufeffzone,'=note,Z,problem\n4,{written},0.45,\n", Batch($"zone,=note\n4,{cell}\n", "e030@2016", "--results", "Z").Succeeds().Output);

    [Fact]
    public void A_file_from_a_spanish_excel_gives_the_same_results_and_may_go_back_to_it()
    {
        var path = folder.Write("in.csv", Encoding.Latin1.GetBytes("Nombre;zone;height (m)\r\nÁtico;4;7,5\r\n"));
        Assert.EndsWith("Ático,4,\"7,5\",0.45,7.5,\n", Seismic.Run("batch", "e030@2016", path, "--results", "Z", "height").Succeeds().Output);
        Assert.EndsWith("Ático;4;7,5;0,45;7,5;\n", Seismic.Run("batch", "e030@2016", path, "--results", "Z", "height", "--decimal", "comma").Succeeds().Output);
    }

    [Fact]
    public void Rows_keep_their_order_across_blocks_in_every_format()
    {
        var ids = Enumerable.Range(1, 6000).Select(id => id.ToString(CultureInfo.InvariantCulture)).ToList();
        var inventory = "id,zone,note\n" + string.Concat(ids.Select((id, i) => $"{id},{1 + (i % 4)},{new string('x', 200)}\n"));
        var factors = ids.Select((_, i) => new[] { "0.1", "0.25", "0.35", "0.45" }[i % 4]).ToList();
        Outcome In(string format) => Batch(inventory, "e030@2016", "--results", "Z", "--format", format).Succeeds();
        Assert.Equal(ids.Zip(factors), Rows(In("csv")).Skip(1).Select(row => (row[0], row[3])));
        Assert.Equal(ids.Zip(factors), In("json").Json.AsArray().Select(row => ((string)row!["id"]!, row["Z"]!.ToJsonString())));
        Assert.Equal(ids.Zip(factors), Cells(In("xlsx").Bytes).Skip(1).Select(row => (row[0].Text, row[3].Text)));
    }

    [Fact]
    public void Json_has_typed_results_and_names_that_differ()
    {
        var outcome = Batch("zone,,irregularities\n4,x,mass+torsion\n7,y,none\n", "e030@2016", "--results", "zone", "irregularities", "irregular", "S", "--format", "json");
        Assert.Equal(
            """{"zone#1":"4","#2":"x","irregularities#3":"mass+torsion","zone":4,"irregularities":["mass","torsion"],"irregular":true,"S":"undetermined","problem":null},""",
            outcome.Output.Split('\n')[1]);
        Assert.Null(outcome.Json[1]!["zone"]);
        Assert.NotNull(outcome.Json[1]!["problem"]);
        Assert.Equal("[]\n", Batch("zone\n", "e030@2016", "--results", "Z", "--format", "json").Succeeds().Output);
    }

    [Fact]
    public void A_workbook_holds_numbers_as_numbers_and_codes_and_formulas_as_text()
    {
        var row = Cells(Batch("zone,code,note,lat,long_id\n4,010101,=1+1,-12.50,12345678901234567\n", "e030@2016", "--results", "Z", "--format", "xlsx").Succeeds().Bytes)[1];
        Assert.Equal(
            [("4", CellKind.Number), ("010101", CellKind.Text), ("=1+1", CellKind.Text), ("-12.5", CellKind.Number), ("12345678901234567", CellKind.Text), ("0.45", CellKind.Number)],
            row.Take(6));
    }

    [Fact]
    public void More_rows_than_excel_holds_is_refused_and_the_old_file_stays()
    {
        var output = folder.Write("out/results.xlsx", "before");
        var outcome = Batch("zone\n" + new StringBuilder().Insert(0, "4\n", 1 << 20), "e030@2016", "--results", "Z", "-o", output);
        Assert.Equal(2, outcome.Status);
        Assert.Contains("SR1166", outcome.Error);
        Assert.Equal(["before"], Directory.GetFiles(folder.PathTo("out")).Select(File.ReadAllText));
    }

    [Theory]
    [InlineData("csv")]
    [InlineData("xlsx")]
    public void A_run_that_fails_far_down_leaves_the_old_file_as_it_was(string format)
    {
        var output = folder.Write($"out/results.{format}", "before");
        var outcome = Batch($"zone;weight (tonf);note\n{new StringBuilder().Insert(0, $"4;900;{new string('x', 300)}\n", 2000)}4;1,250;\n", "e030@2016", "--results", "Z", "-o", output);
        Assert.Equal(2, outcome.Status);
        Assert.Contains("1,250", outcome.Error);
        Assert.Equal(["before"], Directory.GetFiles(folder.PathTo("out")).Select(File.ReadAllText));
    }

    [Theory]
    [InlineData("zone\n4\n", "Zz", "SR1001")]
    [InlineData("zone\n4\n", "F", "SR1161")]
    [InlineData("zone,storeys[1].height (m)\n4,3\n", "Z", "SR1161")]
    [InlineData("a,b\n1,2\n", "Z", "SR1163")]
    public void A_wrong_request_is_refused_before_any_row(string inventory, string result, string code)
    {
        var outcome = Batch(inventory, "e030@2016", "--results", result);
        Assert.Equal((2, ""), (outcome.Status, outcome.Output));
        Assert.Contains(code, outcome.Error);
    }

    [Fact]
    public void A_result_that_no_row_determines_says_what_is_lacking() =>
        Assert.Contains("The first row lacks: category", Batch("zone\n4\n3\n", "e030@2016", "--results", "Z", "U").Succeeds().Error);

    [Theory]
    [InlineData("TOTAL:,,300", true)]
    [InlineData(",,300", false)]
    [InlineData("Suma,,300", true)]
    [InlineData("Tacna,4,300", false)]
    public void A_row_of_totals_is_read_with_a_warning(string last, bool warns)
    {
        var inventory = $"id,zone,weight (tonf)\na,4,100\nb,3,200\n{last}\n";
        var outcome = Batch(inventory, "e030@2016", "--results", "Z").Succeeds();
        Assert.Equal((4, warns), (Rows(outcome).Count, outcome.Error.Contains("in.csv(4,1): warning SR1171", StringComparison.Ordinal)));
        var impact = Seismic.Run("impact", "e030@2016", "e030@2018", folder.Write("in.csv", inventory), "--results", "Z").Succeeds();
        Assert.Equal(warns, impact.Error.Contains("SR1171", StringComparison.Ordinal));
    }

    [Fact]
    public void A_failed_check_changes_the_status_only_under_strict()
    {
        string[] args = ["e030@2016", "--results", "system_allowed[x]"];
        const string Inventory = "zone,soil,category,system\n4,S1,A2,concrete_frames\n";
        Assert.EndsWith(",fail,\n", Batch(Inventory, args).Succeeds().Output);
        Assert.Equal(1, Batch(Inventory, [.. args, "--strict"]).Status);
    }

    internal static List<string[]> Rows(Outcome outcome) => [.. CsvFile.ReadAll(new SourceText("out.csv", outcome.Output.TrimStart('\ufeff'))).Select(row => row.Cells)];

    private static List<(string Text, CellKind Kind)[]> Cells(byte[] workbook) =>
        [.. TableSource.FromBytes("out.xlsx", workbook).Sheets().SelectMany(sheet => sheet.Rows()).Select(row => row.ToArray().Select((text, i) => (text, row.KindOf(i))).ToArray())];

    private Outcome Batch(string inventory, params string[] args)
    {
        var sets = args.TakeWhile(arg => !arg.StartsWith('-')).ToList();
        return Seismic.Run(["batch", .. sets, folder.Write("in.csv", inventory), .. args.Skip(sets.Count)]);
    }
}
