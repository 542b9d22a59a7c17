using SeismicRules.Language.Text;

namespace SeismicRules.Tests.Language;

public class SpellingTests
{
    [Theory]
    [InlineData("Huacllán", "HUACLLAN")]
    [InlineData("San  Martín de-Porres", "sanmartin deporres")]
    [InlineData("Jose\u0301", "josé")]
    [InlineData("concrete_walls", "Concrete\u00a0walls")]
    public void Case_accents_and_spaces_do_not_tell_keys_apart(string one, string other) =>
        Assert.Equal(Spelling.Fold(one), Spelling.Fold(other));

    [Theory]
    [InlineData("wieght", "weight")]
    [InlineData("Zone", "zone")]
    [InlineData("displacement", null)]
    public void A_slip_finds_the_name_that_was_meant(string typed, string? meant) =>
        Assert.Equal(meant, Spelling.Closest(typed, ["height", "weight", "zone"]));
}
