using SeismicRules.Engine.Diffing;
using SeismicRules.Tests.Support;

namespace SeismicRules.Tests.Diff;

public class ShippedDiffTests
{
    // What 2016, 2018 and 2026 do to each group of names: Add, Replace, repeal (X), reWord, or nothing but renumber (-).
    private const string WhatEachEditionDoes = """
        R - R zone
        R - - Z
        R - R soil soil_by_tests soil_ok
        A - - vs30 N60 su layers
        X - A Ts
        R - R S Tp
        A - R TL
        R - - C
        R - R C_spectrum
        R - - category U
        A - - isolation_required
        A W W isolation_design
        - - - weight live_fraction
        R R R system R0
        R - - system_by_shear
        R R R system_allowed
        A - R storey_limit_ok
        - - A thin_walls_ok
        R R R irregularity_found
        R R - torsion_ratio torsion_ok
        A - - Ia Ip
        R - - R
        R - - irregularity_allowed
        A - - transfer_ok
        R - - static_allowed
        R - - CT
        - - - period rayleigh_period
        - - - V base_shear_ratio
        - R - C_over_R_min
        R - - F storey_shear
        X - - Fa
        A - - k
        R - - eccentricity Mt
        R - - vertical_ratio
        R - - overturning_ok
        - - - Sa mode_Sa
        - R - Sa_vertical
        R - - modal_rule V_cqc V_abs_srss
        - - - mass_participation mass_participation_ok mode_count_ok
        - - - V_dynamic_min scale_factor
        R - R records_min
        A - - time_history_drift_limit
        R R - displacement_factor drift
        R - R drift_limit drift_ok
        X - - Q p_delta_required
        R - R joint_min joint
        R - - setback
        - - R member_force member_moment
        R - R ties_required tie_force
        R - R stations
        """;

    public static TheoryData<string, string> Pairs
    {
        get
        {
            var pairs = new TheoryData<string, string> { { "e030@2026", "e030@2003" }, { "hirosawa@cajamarca", "hirosawa@san-miguel" } };
            foreach (var folder in Rules.Shipped.Folders.Where(folder => folder.Amends is not null))
                pairs.Add($"{folder.Amends}", $"{folder.Id}");
            return pairs;
        }
    }

    [Theory]
    [InlineData(0, "e030@2003", "e030@2016")]
    [InlineData(1, "e030@2016", "e030@2018")]
    [InlineData(2, "e030@2018", "e030@2026")]
    public void Each_edition_of_E030_does_what_it_is_known_to_do(int column, string from, string to)
    {
        var diff = Diffs.Shipped(from, to).Diff;
        foreach (var row in WhatEachEditionDoes.Split('\n').Select(line => line.Split(' ')))
        {
            var kinds = diff.Changes.Where(change => row.Skip(3).Contains(change.Name)).Select(change => change.Kind).ToList();
            var holds = row[column] switch
            {
                "A" => kinds.Count(kind => kind == ChangeKind.Added) == row.Length - 3,
                "X" => kinds.Count(kind => kind == ChangeKind.Repealed) == row.Length - 3,
                "R" => kinds.Contains(ChangeKind.Changed),
                "W" => kinds is [ChangeKind.Reworded],
                _ => kinds.TrueForAll(kind => kind >= ChangeKind.Reworded),
            };
            Assert.True(holds, $"{string.Join(' ', row)}: {string.Join(", ", kinds)}");
        }
    }

    [Theory]
    [MemberData(nameof(Pairs))]
    public void Every_witness_is_replayed_and_nearly_every_change_of_E030_has_one(string from, string to)
    {
        var diffs = Diffs.Shipped(from, to);
        var found = diffs.Findings.Where(finding => finding.Value.Witness is not null).Select(finding => diffs.Replayed(finding.Key)).ToList();

        Assert.NotEmpty(diffs.Diff.Changes);
        if (from.StartsWith("e030", StringComparison.Ordinal))
            Assert.InRange(found.Count, 0.9 * diffs.Findings.Count, diffs.Findings.Count);
    }

    [Fact]
    public void A_rule_on_a_profile_that_only_2026_knows_has_a_split_witness() => Assert.True(Diffs.Shipped("e030@2018", "e030@2026").Replayed("system_allowed").IsSplit);

    [Fact]
    public void The_decree_of_2011_changes_one_Rp()
    {
        var diffs = Diffs.Shipped("nsr10@2010", "nsr10@2011");

        Assert.Equal("Rp changed, Rp_of_type changed, topic anchor_types reworded", diffs.Summary);
        Assert.Single(diffs["Rp_of_type"].Table!.Cells);
        Assert.Equal((6, 3), diffs.Replayed("Rp").Outcome is var (from, to) ? (from.Raw, to.Raw) : default);
    }
}
