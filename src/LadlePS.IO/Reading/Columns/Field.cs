namespace LadlePS.IO.Reading.Columns;

/// <summary>What a column can hold. Each is also our own name for such a column, and a key of -ColumnMap.</summary>
internal static class Field
{
    public const string HeatId = nameof(HeatId);
    public const string Start = nameof(Start);
    public const string End = nameof(End);
    public const string Duration = nameof(Duration);
    public const string Date = nameof(Date);
    public const string StartDate = nameof(StartDate);
    public const string EndDate = nameof(EndDate);
    public const string StartOffset = nameof(StartOffset);
    public const string EndOffset = nameof(EndOffset);
    public const string Furnace = nameof(Furnace);
    public const string Caster = nameof(Caster);
    public const string Grade = nameof(Grade);
    public const string LadleType = nameof(LadleType);
    public const string Ladle = nameof(Ladle);
    public const string Turn = nameof(Turn);
    public const string Repairs = nameof(Repairs);
    public const string RepairMinutes = nameof(RepairMinutes);
    public const string RepairStart = nameof(RepairStart);
    public const string RepairStartOffset = nameof(RepairStartOffset);
    public const string RepairStand = nameof(RepairStand);
    public const string WaitMinutes = nameof(WaitMinutes);
    public const string ColdMinutes = nameof(ColdMinutes);
    public const string Wear = nameof(Wear);
    public const string ReadyAt = nameof(ReadyAt);
    public const string ReadyAtOffset = nameof(ReadyAtOffset);
    public const string HeatsLeft = nameof(HeatsLeft);
    public const string StandsBusyUntil = nameof(StandsBusyUntil);
    public const string Outside = nameof(Outside);
    public const string LastGrades = nameof(LastGrades);
    public const string LiningAge = nameof(LiningAge);
    public const string Orders = nameof(Orders);

    public static readonly string[] All =
    [
        HeatId, Start, End, Duration, Date, StartDate, EndDate, StartOffset, EndOffset, Furnace, Caster, Grade,
        LadleType, Ladle, Turn, Repairs, RepairMinutes, RepairStart, RepairStartOffset, RepairStand, WaitMinutes,
        ColdMinutes, Wear, ReadyAt, ReadyAtOffset, HeatsLeft, StandsBusyUntil, Outside, LastGrades, LiningAge,
        Orders,
    ];

    /// <summary>The field of exactly this name, in any letter case.</summary>
    public static string? Named(string name)
    {
        foreach (string field in All)
        {
            if (field.Equals(name, StringComparison.OrdinalIgnoreCase))
            {
                return field;
            }
        }

        return null;
    }
}
