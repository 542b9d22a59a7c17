using SeismicRules.Data.Cases;
using SeismicRules.Tests.Support;

namespace SeismicRules.Tests.Diff;

public class WitnessTests
{
    private const string Shear = "replace let V[d in Direction] = A * gain * max(C[d] / R[d], 0.02) * total";
    private const string Force = "replace let F[f in floors, d in Direction] = V[d] * f.load * level[f] / sum(u.load * level[u] for u in floors)";
    private const string Ratio = "replace let base_shear_ratio[d in Direction] = Z * U * S * max(C[d] / R[d], C_over_R_min)";

    public static TheoryData<string, string, string> OfTheSample => new()
    {
        { "low", "replace let low = top <= 30 m and zone < 3", "top: 30 m" },
        { "by_speed", "replace table classes\n| speed || by_speed |\n| >= 600 m/s || rock |\n| > 200 m/s and < 600 m/s || firm |\n| <= 200 m/s || soft |", "speed: 600 m/s" },
        { "sway_ok", "replace check sway_ok[f in floors, d in Direction]: sway[f, d] < 0.007", "floors" },
        { "sway_ok", "replace check sway_ok[f in floors, d in Direction]: sway[f, d] < 0.00700001", "floors" },
        { "V", $"{Shear} * (if zone = 2 and ground = soft and frame[d] = wall and T[d] > 1.234 s and T[d] < 1.236 s and total > 5000 tonf then 1.1 else 1)", "T: 1.235 s" },
        { "V", $"{Shear} * (if C[d] / R[d] > 0.171 and C[d] / R[d] < 0.1715 and frame[x] != frame[y] and speed < 150 m/s then 1.1 else 1)", "frame: {" },
        { "V", "replace let V[d in Direction] = A * gain * max(C[d] / R[d], 0.021) * total", "T: " },
        { "F", $"{Force} * (if count(floors) > 40 then 1.1 else 1)", "floors" },
        { "F", $"{Force} * (if position(f) = 17 and count(floors) >= 120 then 1.1 else 1)", "floors" },
        { "F", $"{Force} * (if level[f] > 100 m and level[f] < 101 m and f.rise <= 4 m then 1.1 else 1)", "floors" },
        { "F", $"{Force} * (if holds(f.load > 1.77 * above(f).load and f.load < 1.78 * above(f).load) then 1.1 else 1)", "floors" },
        { "level", "replace let level[f in floors] = sum(u.rise for u in floors where u <= f and position(u) <= 25)", "floors" },
        { "T", "replace input T[d in Direction]: time > 0 s default number(min(top, 150 m), m) / divisor[d] * 1 s", "top: 200 m" },
        { "shape", "replace function shape(p: time) = if p > 2.9 s and p < 2.95 s and zone = 1 then 1 else min(2.5, 2.5 * corner / p)", "zone: 1" },
        { "floors.load", "amend input floors {\n load: force > 0 tonf default 50 tonf\n}", "floors" },
    };

    public static TheoryData<string, string, string> OfE030 => new()
    {
        { "drift_ok", "replace check drift_ok[s in storeys, d in Direction]: drift[s, d] < drift_limit[d]", "storeys" },
        { "joint_ok", "replace check joint_ok[d in Direction]: provided_joint[d] > joint[d]", "provided_joint" },
        { "overturning_ok", "replace check overturning_ok[d in Direction]: overturning_safety[d] > 1.2", "storeys" },
        { "static_allowed", "replace let static_allowed = zone = 1 or (not irregular and height <= 30 m) or (height < 15 m and bearing_walls)", "height: 15 m" },
        { "base_shear_ratio", $"{Ratio} * (if zone = 3 and design_soil = S3 and category = B and system[d] = steel_ebf and period[d] > 1.31 s and period[d] < 1.32 s and irregular then 1.1 else 1)", "steel_ebf" },
        { "base_shear_ratio", $"{Ratio} * (if Ia < 0.6 and Ip = 0.85 and C[d] > 1.1 and C[d] < 1.11 and Ts_required then 1.1 else 1)", "zone: 4" },
        { "joint_min", "replace let joint_min = max(0.02 * Z * S * height, 2.5 cm)", "height" },
        { "C_over_R_min", "replace let C_over_R_min = 0.111", "period" },
        { "k", "replace let k[d in Direction] = if period[d] <= 0.5 s then 1 else min(0.75 + 0.5 * number(period[d], s), 2.2)", "period: " },
        { "F", "replace let F[s in storeys, d in Direction] = alpha[s, d] * V[d] * (if count(storeys) > 35 and s = last(storeys) then 1.2 else 1)", "storeys" },
        { "stations", "replace let stations: integer = if isolated or dampers or storey_count >= 20 then 2 else if roofed_area >= 10000 m^2 or category = A1 then 1 else 0", "storey" },
        { "storeys.weight", "amend input storeys {\n weight: force > 0 tonf default row.dead + live_share[row.use] * row.live * (if position(row) > 12 then 0.5 else 1)\n}", "dead" },
    };

    [Theory]
    [MemberData(nameof(OfTheSample))]
    public void A_change_confined_to_a_corner_is_found(string name, string amendment, string given) => AssertFound(Diffs.Amending(amendment), name, given);

    [Theory]
    [MemberData(nameof(OfE030))]
    public void A_change_confined_to_a_corner_of_a_real_code_is_found(string name, string amendment, string given) =>
        AssertFound(new Diffs(Rules.Compile($"ruleset e030 edition draft amends 2026\n{amendment}"), "e030@2026", "e030@draft"), name, given);

    [Fact]
    public void A_difference_that_is_only_inherited_is_no_witness()
    {
        var diffs = Diffs.Amending("""
            amend table hazard
              | zone || A   |
              | 1    || 0.2 |
              | 2    || 0.3 |
              | 3    || 0.5 |
            replace let V[d in Direction] = A * gain * max(C[d] / R[d], 0.03) * total
            replace let F[f in floors, d in Direction] = abs(V[d]) * f.load * level[f] / sum(u.load * level[u] for u in floors)
            """);

        var witness = diffs.Replayed("V");
        var at = witness.Outcome.From;
        Assert.InRange(at.Evaluation.Get($"C[{at.Key.IndexName(0)}]").Raw / at.Evaluation.Get($"R[{at.Key.IndexName(0)}]").Raw, 0, 0.0299);
        Assert.Equal(["A"], witness.SharedWith.ToArray());
        Assert.InRange(witness.Alone!.Raw, at.Raw * 1.001, witness.Outcome.To.Raw * 0.999);
        Assert.Null(diffs.Find("F").Witness);
        Assert.InRange(diffs.Find("F").CasesTried, 500, int.MaxValue);
    }

    [Fact]
    public void A_case_that_other_changes_leave_alone_is_preferred()
    {
        var diffs = Diffs.Amending($"amend table hazard\n| zone || A |\n| 1 || 0.2 |\n| 2 || 0.3 |\n{Shear} * 1.1");

        Assert.Contains("zone: 3", CaseWriter.Yaml(diffs.Replayed("V").Facts));
    }

    [Fact]
    public void A_row_for_a_new_option_is_shown_by_giving_each_edition_an_option_that_it_knows()
    {
        var diffs = Diffs.Amending("amend choice Frame { timber }\namend table frames[d in Direction]\n| frame[d] || R | divisor |\n| timber || 4 | 45 |");

        Assert.Equal("Frame changed, R changed, divisor changed, frame changed", diffs.Summary);
        Assert.All(diffs.Findings.Keys, name => Assert.True(diffs.Replayed(name).IsSplit));
        Assert.Equal(4, diffs.Replayed("R").Outcome.To.Number);
    }

    [Fact]
    public void What_only_the_amended_edition_reads_does_not_leak_into_the_draft()
    {
        var diffs = Diffs.Amending("repeal a\nadd input b: length > 0 m\nreplace let r = b", "input a: length > 0 m\nlet r = 2 * a");

        Assert.Equal("inputs: {}\nfor:\n  t@1:\n    a: 3 m\n  t@2:\n    b: 3 m\n", CaseWriter.Yaml(diffs.Replayed("r").Facts));
    }

    [Fact]
    public void The_search_gives_the_same_every_time()
    {
        string[] Cases() => [.. new Diffs(Rules.Shipped, "e030@2016", "e030@2018").Findings.OrderBy(found => found.Key, StringComparer.Ordinal)
            .Select(found => $"{found.Value.CasesTried} {CaseWriter.Yaml(found.Value.Witness!.Facts)}")];

        Assert.Equal(Cases(), Cases());
    }

    private static void AssertFound(Diffs diffs, string name, string given)
    {
        var witness = diffs.Replayed(name);
        var yaml = CaseWriter.Yaml(witness.Facts);

        Assert.Contains(given, yaml);
        Assert.True(witness.Outcome.To.HasValue, $"{witness.Outcome.To}");
        Assert.Empty(witness.SharedWith);
    }
}
