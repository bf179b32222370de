namespace LadlePS.Tests;

/// <summary>Short ways to write the model's objects. Times are minutes after <see cref="Origin"/>.</summary>
internal static class Make
{
    public static readonly DateTime Origin = new(2026, 3, 16, 6, 0, 0);

    public static ClockTime At(double minutes) => new(Origin.AddMinutes(minutes));

    public static Heat Heat(
        string id, double start, double end, string furnace = "", string caster = "", string grade = "", string type = "") =>
        new(id, At(start), At(end), furnace, caster, grade, type);

    /// <summary>Heats named H1, H2... in the order given.</summary>
    public static Heat[] Heats(params (double Start, double End)[] times) =>
        [.. times.Select((time, i) => Heat($"H{i + 1}", time.Start, time.End))];

    public static Plant Plant(params Component[] components) => new(new PlantSettings { Components = components });
}
