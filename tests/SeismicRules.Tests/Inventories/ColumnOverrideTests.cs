using SeismicRules.Tests.Support;

namespace SeismicRules.Tests.Inventories;

public class ColumnOverrideTests
{
    [Fact]
    public void A_general_cell_is_validated_only_where_no_particular_one_takes_its_place()
    {
        using var folder = new ScratchFolder();
        var rows = BatchTests.Rows(Seismic.Run("batch", "e030@2003", "e030@2016", folder.Write("in.csv", "zone@2003,zone\n3,4\n,4\n,2\n"), "--results", "Z"));
        Assert.Equal(["0.4", "0.45", ""], rows[1][2..]);
        Assert.Contains("out of the range", rows[2][^1]);
        Assert.Equal(["0.3", "0.25", ""], rows[3][2..]);
    }
}
