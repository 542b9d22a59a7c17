using static SeismicRules.Tests.Support.Annotated;

namespace SeismicRules.Tests.Language;

public class TableErrorTests
{
    [Fact]
    public void A_boundary_left_out_of_both_rows_is_a_gap() => AssertErrors(
        """
        input vs30: speed > 0 m/s
        table «soils»
          | vs30      || S   |
          | > 500 m/s || 1.0 |
          | < 500 m/s || 1.2 |
        """,
        "SR0401: No row of 'soils' covers vs30 = 500 m/s. Add a row or widen one.");

    [Fact]
    public void A_gap_names_a_value_of_every_condition() => AssertErrors(
        """
        choice Soil { rock, soft }
        input soil: Soil
        input zone: integer in 1..4
        table «S»
          | soil | zone || S   |
          | rock | any  || 1.0 |
          | soft | 1..2 || 1.2 |
          | soft | 4    || 1.1 |
        """,
        "SR0401: No row of 'S' covers soil = soft, zone = 3.");

    [Fact]
    public void Whole_numbers_leave_no_gap_between_them_and_real_ones_do() => AssertErrors(
        """
        input n: integer >= 1
        input r: number >= 1
        table whole
          | n    || a |
          | 1..3 || 1 |
          | >= 4 || 2 |
        table «real»
          | r    || b |
          | 1..3 || 1 |
          | >= 4 || 2 |
        """,
        "SR0401: No row of 'real' covers r = 3.5.");

    [Fact]
    public void A_boundary_in_both_rows_is_an_overlap_in_any_unit() => AssertErrors(
        """
        input h: length
        table t
          | h         || a |
          | <= 2.3 m  || 1 |
          «| >= 230 cm || 2 |»
        """,
        "SR0402: This row of 't' and the one at 1/rules.srl(4) both cover h = 2.3 m.");

    [Theory]
    [InlineData("«5»", "SR0403: No value that 'zone' can take is '5'")]
    [InlineData("«> 2 and < 1»", "SR0403")]
    [InlineData("«2.5»", "SR0403")]
    [InlineData("«3 m»", "SR0302")]
    public void A_row_that_cannot_match_is_an_error(string condition, string expected) =>
        AssertErrors($"input zone: integer in 1..3\ntable t\n | zone || Z |\n | 1..3 || 1 |\n | {condition} || 2 |", expected);

    [Fact]
    public void The_odd_cell_of_a_column_is_the_one_blamed() => AssertErrors(
        """
        input zone: integer in 1..3
        table t
          | zone || Tp    |
          | 1    || «0.4» |
          | 2    || 0.6 s |
          | 3    || 0.9 s |
        let twice = 2 * Tp + 1 s
        """,
        "SR0302");

    [Fact]
    public void A_row_of_the_wrong_width_is_reported_once() => AssertErrors(
        """
        input wet: boolean
        table t
          | wet   || a | b |
          | true  || 1 | 2 |
          «| false || 1 |»
        let c = a + b
        """,
        "SR0404");

    [Fact]
    public void A_grid_is_checked_across_too() => AssertErrors(
        """
        input wet: boolean
        input n: integer in 1..3
        table «G»
          | wet \ n || 1 | 2 |
          | any     || 1 | 2 |
        """,
        "SR0401: No row of 'G' covers wet = false, n = 3.");

    [Fact]
    public void An_interpolated_table_takes_single_points() => AssertErrors(
        """
        input a: number
        table t interpolated
          | a     || f |
          | 0.1   || 1 |
          | «> 0.2» || 2 |
        """,
        "SR0409");

    [Fact]
    public void Text_keys_that_differ_only_in_accents_overlap() => AssertErrors(
        """
        input place: text
        table t
          | place   || zone |
          | "Junín" || 1    |
          «| "JUNIN" || 2    |»
        """,
        "SR0402");
}
