using SeismicRules.Tests.Support;

namespace SeismicRules.Tests.Language;

public sealed class RangeLimitTests
{
    [Theory]
    [InlineData("let later = 1\ninput a: number >= later")]
    [InlineData("input a: number >= later\nlet later = 1")]
    [InlineData("input a: number in 0..2 * later\ninput later: number")]
    [InlineData("let a: number < later(1) = 0\nfunction later(n: number) = n")]
    public void A_limit_that_reads_a_value_is_an_error_wherever_that_is_declared(string rules) =>
        Assert.Equal(["SR0308"], Rules.Compile(rules).Get("t@1").Diagnostics.Select(found => found.Code));
}
