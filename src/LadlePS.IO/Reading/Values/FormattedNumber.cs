namespace LadlePS.IO.Reading.Values;

/// <summary>A workbook's number whose format makes a name of it: 7100 shown as <c>07100</c>.</summary>
internal sealed class FormattedNumber(double value, string shown)
{
    public double Value { get; } = value;

    public override string ToString() => shown;
}
