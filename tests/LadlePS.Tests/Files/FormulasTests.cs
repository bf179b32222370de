using LadlePS.IO;

namespace LadlePS.Tests.Files;

public sealed class FormulasTests
{
    [Theory]
    [InlineData("=1+1", "'=1+1", "=1+1")]
    [InlineData("-5", "'-5", "-5")]
    [InlineData("@x", "'@x", "@x")]
    [InlineData("'+1", "''+1", "''+1")]
    [InlineData("\t=1", "'\t=1'", "'\t=1'")]
    [InlineData("a ", "'a '", "'a '")]
    [InlineData("'007", "'007", "'007")]
    [InlineData("H-1", "H-1", "H-1")]
    public void OnlyTextInDangerIsGuarded(string text, string inCsv, string inWorkbook)
    {
        Assert.Equal(inCsv, Formulas.Neutralize(text));
        Assert.Equal(inWorkbook, Formulas.Preserve(text));
    }

    [Fact]
    public void EveryShortTextSurvivesAReaderThatTrims()
    {
        string[] texts = [""];
        for (int length = 0; length <= 6; length++)
        {
            foreach (string text in texts)
            {
                string cell = Formulas.Neutralize(text);
                Assert.False(cell.TrimStart().StartsWith('='), cell);
                Assert.Equal(text, Formulas.Restore(cell.Trim()));
                Assert.Equal(text, Formulas.Restore(Formulas.Preserve(text).Trim()));
            }

            texts = [.. texts.SelectMany(text => "'= a\n".Select(next => text + next))];
        }
    }
}
