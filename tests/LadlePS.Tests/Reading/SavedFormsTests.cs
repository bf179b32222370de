using System.Text.RegularExpressions;
using LadlePS.IO.Reading;

namespace LadlePS.Tests.Reading;

/// <summary>Every case that Fixtures/index.csv lists, in three cultures.</summary>
public sealed partial class SavedFormsTests : ReadingTest
{
    private const string Clean =
        "07100 03-16 20:00 03-16 21:50; 07101 03-16 20:40 03-16 22:30; 07102 03-16 21:25 03-16 23:15; " +
        "07103 03-16 22:10 03-17 00:00; 07104 03-16 22:50 03-17 00:45; 07105 03-16 23:35 03-17 01:25; " +
        "07106 03-17 00:20 03-17 02:10; 07107 03-17 01:00 03-17 02:55";

    public static TheoryData<string, string> WholeTexts => Index
        .Where(cells => cells[2] == "same" && !cells[0].Contains(".xls"))
        .Aggregate(new TheoryData<string, string>(), (data, cells) =>
        {
            data.Add(cells[0], cells[1]);
            return data;
        });

    private static IEnumerable<string[]> Index =>
        File.ReadLines(Path.Combine(Fixtures, "index.csv")).Skip(1).Select(line => line.Split(','));

    public static TheoryData<string, string, string, string> Cases()
    {
        var cases = new TheoryData<string, string, string, string>();
        foreach (string[] cells in Index)
        {
            Array.ForEach(["en-US", "de-DE", "zh-CN"], culture => cases.Add(cells[0], cells[1], cells[2], culture));
        }

        return cases;
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void GivesTheListedResult(string file, string arguments, string expected, string culture)
    {
        UseCulture(culture);
        IReadOnlyList<Heat> Import() => ReadFile(Path.Combine(Fixtures, file), ToOptions(arguments));
        if (expected == "same")
        {
            AssertQuietly(Clean, Import());
            return;
        }

        bool fails = expected.StartsWith("error", StringComparison.Ordinal);
        string message = fails ? Assert.Throws<LadleException>(Import).Message
            : Import() is not null ? Assert.Single(Log.Warnings) : "";
        Assert.All(
            expected.Split(": ")[1].Split(" & "),
            word => Assert.Contains(word, message.Replace(Fixtures, ""), StringComparison.OrdinalIgnoreCase));
    }

    [Theory]
    [MemberData(nameof(WholeTexts))]
    public void ACopyThatStoppedAtAnyByteNeverQuietlyGivesAWrongHeat(string file, string arguments)
    {
        byte[] whole = File.ReadAllBytes(Path.Combine(Fixtures, file));
        for (int length = whole.Length - 1; length > whole.Length - 120; length--)
        {
            Log.Warnings.Clear();
            string heats = "";
            Exception? error = Xunit.Record.Exception(() => heats = Show(Read(whole[..length], ToOptions(arguments))));
            Assert.True(
                error is LadleException
                    || (error is null && (Log.Warnings.Count > 0 || $"{Clean};".Contains($"{heats};"))),
                $"{length} bytes: {error?.ToString() ?? heats}");
        }
    }

    [Theory]
    [InlineData("en-US")]
    [InlineData("zh-CN")]
    [InlineData("ru-RU")]
    public void AHeaderSettlesTheCodePageOfTheValues(string culture)
    {
        UseCulture(culture);
        Assert.All(ReadFile(Path.Combine(Fixtures, "german.csv")), heat => Assert.Equal("Güte 1", heat.Grade));
    }

    private static ReadOptions ToOptions(string arguments) => arguments switch
    {
        "" => new ReadOptions(),
        "-Date 2026-03-16" => OnThe16th,
        _ => new ReadOptions
        {
            ColumnMap = MapEntry().Matches(arguments).ToDictionary(m => m.Groups[1].Value, m => m.Groups[2].Value),
        },
    };

    [GeneratedRegex(@"(\w+)='(\w+)'")]
    private static partial Regex MapEntry();
}
