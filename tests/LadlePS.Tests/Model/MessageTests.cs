namespace LadlePS.Tests.Model;

public sealed class MessageTests
{
    private static readonly Message Text = "Heat 'A -Date' has no day. "
        + Message.Naming(
            Parameter.Date, "Give -Date.", Message.Naming(Parameter.ColumnMap, "Give -ColumnMap.", "Add a column."));

    [Fact]
    public void ARemedyIsShownOnlyWhereItsParameterWorks()
    {
        Assert.Equal("Heat 'A -Date' has no day. Give -Date.", Text.Without(Parameter.ColumnMap).ToString());
        Assert.Equal("Heat 'A -Date' has no day. Give -ColumnMap.", Text.Without(Parameter.Date).ToString());
        Assert.Equal(
            "Heat 'A -Date' has no day. Add a column.", Text.Without(Parameter.ColumnMap | Parameter.Date).ToString());
    }

    [Fact]
    public void AFilterChangesTheWarningsAndTheErrorOfAStep()
    {
        var log = new MessageLog();
        LadleException fault = Assert.Throws<LadleException>(() => MessageFilter.Run<int>(
            log,
            text => "-Pin: " + text.Without(Parameter.Date),
            messages =>
            {
                messages.Warning(Text);
                throw new LadleException(ErrorId.DateMissing, Text);
            }));
        Assert.Equal(["-Pin: Heat 'A -Date' has no day. Give -ColumnMap."], log.Warnings);
        Assert.Equal((ErrorId.DateMissing, log.Warnings[0]), (fault.Id, fault.Message));
        Assert.True(fault.Text.Names(Parameter.ColumnMap));
    }
}
