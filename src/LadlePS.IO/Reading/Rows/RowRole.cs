namespace LadlePS.IO.Reading.Rows;

internal enum RowRole
{
    Data,

    /// <summary>A rule, a total, a footer or a repeated header: skipped quietly.</summary>
    Noise,

    /// <summary>Other words with no times, such as "Night shift": skipped with a warning.</summary>
    Remark,
}
