using System.Globalization;

namespace LadlePS;

/// <summary>What the plant's clock showed, to the second, and its offset from UTC where that is known.</summary>
internal readonly struct ClockTime
{
    public const string Format = "yyyy-MM-dd HH:mm:ss";

    private readonly long _clockSeconds;
    private readonly int _offsetSeconds;
    private readonly bool _hasOffset;

    public ClockTime(DateTime clock, TimeSpan? offset = null)
    {
        _clockSeconds = Math.Min((clock.Ticks + (TimeSpan.TicksPerSecond / 2)) / TimeSpan.TicksPerSecond, LastSecond);
        _offsetSeconds = (int)(offset.GetValueOrDefault().Ticks / TimeSpan.TicksPerSecond);
        _hasOffset = offset.HasValue;
    }

    public DateTime Clock => new(_clockSeconds * TimeSpan.TicksPerSecond, DateTimeKind.Unspecified);

    public TimeSpan? Offset => _hasOffset ? new TimeSpan(_offsetSeconds * TimeSpan.TicksPerSecond) : null;

    /// <summary>Its source named an instant and no clock, so the plant's zone may choose the clock.</summary>
    public bool IsBareInstant { get; init; }

    /// <summary>Seconds since the year 1 in UTC; a time without an offset counts as UTC.</summary>
    public long Seconds => _clockSeconds - _offsetSeconds;

    public static long LastSecond => DateTime.MaxValue.Ticks / TimeSpan.TicksPerSecond;

    /// <summary>What a clock with this offset shows at an instant, kept within the calendar.</summary>
    public static ClockTime Of(long instant, TimeSpan? offset)
    {
        long seconds = instant + (offset.GetValueOrDefault().Ticks / TimeSpan.TicksPerSecond);
        return new(new DateTime(Math.Max(0, Math.Min(seconds, LastSecond)) * TimeSpan.TicksPerSecond), offset);
    }

    /// <summary>Reads a time as our own files have it, perhaps with an offset; null for any other text.</summary>
    public static ClockTime? Parse(string text) =>
        DateTimeOffset.TryParse(
            text, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out DateTimeOffset time)
            ? new(time.DateTime, text.Length > Format.Length ? time.Offset : null)
            : null;

    /// <summary><c>+01:00</c>, or nothing.</summary>
    public static string OffsetText(TimeSpan? offset) => offset is TimeSpan known
        ? (known < TimeSpan.Zero ? "-" : "+") + known.ToString(@"hh\:mm", CultureInfo.InvariantCulture)
        : "";

    /// <summary>The same instant or, where either has no offset, the same time on the clock.</summary>
    public bool Matches(ClockTime other) =>
        Offset is null || other.Offset is null ? Clock == other.Clock : Seconds == other.Seconds;

    /// <summary>By the instants or, where either has no offset, by the clock.</summary>
    public bool IsBefore(ClockTime other) =>
        Offset is null || other.Offset is null ? Clock < other.Clock : Seconds < other.Seconds;

    public override string ToString() => Clock.ToString(Format, CultureInfo.InvariantCulture);
}
