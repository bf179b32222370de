namespace LadlePS.Benchmarks;

/// <summary>Prints results as they come, in a form that can be pasted into the docs.</summary>
internal static class Markdown
{
    public static void Heading(string title, string method) => Console.WriteLine($"\n## {title}\n\n{method}");

    public static void Note(string text) => Console.WriteLine($"\n{text}");

    /// <summary>Begins a table with columns of text and then columns of figures.</summary>
    public static void Table(string[] texts, string[] figures)
    {
        Console.WriteLine();
        Row([.. texts, .. figures]);
        Console.WriteLine($"|{string.Concat(texts.Select(_ => "---|").Concat(figures.Select(_ => "--:|")))}");
    }

    public static void Row(params IEnumerable<object> cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");

    public static string Time(double seconds) => seconds < 1 ? $"{Figure(seconds * 1000)} ms" : $"{Figure(seconds)} s";

    public static string Times(double ratio) => $"{Figure(ratio)}x";

    public static string Megabytes(double bytes) => $"{Figure(bytes / 1e6)} MB";

    public static string Minutes(long seconds) => $"{seconds / 60.0:N0}";

    private static string Figure(double value) =>
        value < 10 ? $"{value:0.00}" : value < 100 ? $"{value:0.0}" : $"{value:N0}";
}
