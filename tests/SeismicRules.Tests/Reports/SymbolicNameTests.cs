using SeismicRules.Reports.Building;
using SeismicRules.Reports.Model;

namespace SeismicRules.Tests.Reports;

public sealed class SymbolicNameTests
{
    [Theory]
    [InlineData("Z", "Z", "")]
    [InlineData("Tp", "T", "p")]
    [InlineData("Am1", "A", "m1")]
    [InlineData("Vmin12", "V", "min12")]
    [InlineData("SDS", "SDS", "")]
    [InlineData("fc", "f", "c")]
    [InlineData("Is_min", "I", "s,min")]
    [InlineData("alpha_0", "α", "0")]
    [InlineData("Omega0", "Ω", "0")]
    public void A_short_name_reads_as_a_symbol(string name, string letters, string subscript) => Assert.Equal(new Identifier(letters, subscript), SymbolicNames.Read(name));

    [Theory]
    [InlineData("")]
    [InlineData("use")]
    [InlineData("Shear")]
    [InlineData("ABCD")]
    [InlineData("A123")]
    [InlineData("A1b")]
    [InlineData("V_")]
    [InlineData("V_base")]
    [InlineData("V_x_1")]
    [InlineData("number")]
    public void A_word_does_not(string name) => Assert.Null(SymbolicNames.Read(name));
}
