namespace LadlePS.Tests.Model;

public sealed class KnownNamesTests
{
    [Theory]
    [InlineData("7", "07")]
    [InlineData("7.0", "07")]
    [InlineData("7,00", "07")]
    [InlineData("007", "07")]
    [InlineData("012", "12")]
    [InlineData("0", "00")]
    [InlineData("l3", "L3")]
    [InlineData("70", null)]
    [InlineData("7.", null)]
    [InlineData("7.5", null)]
    [InlineData("7.000", null)]
    [InlineData("7.010", null)]
    [InlineData("L03", null)]
    [InlineData("", null)]
    public void ANameThatLostItsFormFindsItsLadle(string written, string? meant) =>
        Assert.Equal(meant, KnownNames.OfLadles(["00", "07", "12", "L3"]).Find(written));

    [Fact]
    public void HeatsDifferByCase() => Assert.Null(KnownNames.OfHeats(["A1"]).Find("a1"));

    [Fact]
    public void ANameThatFitsTwoIsRefusedUnlessItIsOneOfThem()
    {
        var heats = KnownNames.OfHeats(["07", "007"]);

        Assert.Equal("007", heats.Find("007"));
        LadleException error = Assert.Throws<LadleException>(() => heats.Find("7", "pin.csv, line 2"));
        Assert.Contains("'7' (pin.csv, line 2) could be any of '007', '07'", error.Message, StringComparison.Ordinal);
    }
}
