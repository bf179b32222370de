namespace LadlePS.IO.Reading;

/// <summary>The limits that docs/input-files.md states.</summary>
internal static class Limits
{
    public const int Rows = 1_000_000;
    private const int Megabytes = 256;
    public const long Bytes = Megabytes * 1024L * 1024;
    public const int JsonDepth = 64;
    public const int Columns = 16_384;
    public const int RowsAboveHeader = 100;
    public const int ListedFaults = 20;

    public static LadleException TooLarge(string what) => Exceeded($"{what} is larger than {Megabytes} MB");

    public static LadleException TooWide() => Exceeded("A row has more than 16,384 columns");

    public static LadleException Exceeded(string fact) =>
        new(ErrorId.LimitExceeded, $"{fact}, which is the limit. Export a shorter period, or fewer columns.");
}
