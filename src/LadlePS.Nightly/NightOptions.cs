using LadlePS.IO.Reading;

namespace LadlePS.Nightly;

/// <summary>The parameters of Invoke-LadleNight. All paths are full paths.</summary>
internal sealed record NightOptions(string Path, string OutputFolder)
{
    public string? Plant { get; init; }

    public string? Fleet { get; init; }

    public bool ResetFleet { get; init; }

    public bool FleetOnly { get; init; }

    public string? AsRun { get; init; }

    public string? Outage { get; init; }

    public string? Pin { get; init; }

    public string? Inspection { get; init; }

    public bool WhatIf { get; init; }

    public ClockTime? From { get; init; }

    public double MaxAgeHours { get; init; }

    public double? TimeLimitSeconds { get; init; }

    public int? MaxLadles { get; init; }

    public bool WidestMargin { get; init; }

    public bool LookAhead { get; init; }

    public bool AllowGradeExceptions { get; init; }

    public ReadOptions Reading { get; init; } = new();
}
