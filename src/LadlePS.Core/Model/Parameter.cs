namespace LadlePS;

/// <summary>The parameters that a remedy may name, and that do not work for every command or file.</summary>
[Flags]
internal enum Parameter
{
    None = 0,
    Worksheet = 1 << 0,
    Delimiter = 1 << 1,
    Encoding = 1 << 2,
    Culture = 1 << 3,
    DateFormat = 1 << 4,
    Date = 1 << 5,
    ColumnMap = 1 << 6,
    SkipInvalid = 1 << 7,
    From = 1 << 8,
}
