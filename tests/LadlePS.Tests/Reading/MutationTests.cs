using System.Globalization;
using System.IO.Compression;
using System.Text;
using LadlePS.IO.Reading;
using LadlePS.IO.Reading.Plants;
using LadlePS.IO.Reading.Times;
using LadlePS.Peers;
using LadlePS.Simulation;

namespace LadlePS.Tests.Reading;

/// <summary>Damages files at random. A reader may give a result or one of our errors, and nothing else.</summary>
public sealed class MutationTests : ReadingTest
{
    private const string Telling = "0123456789,;\t|\"'\r\n :./-+{}[]#TZ\0";

    private static readonly int Rounds =
        40 * int.Parse(Environment.GetEnvironmentVariable("LADLEPS_SEEDS") ?? "1", CultureInfo.InvariantCulture);

    public static TheoryData<string> Schedules =>
    [
        .. Directory.GetFiles(Fixtures, "*", SearchOption.AllDirectories)
            .Where(path => Path.GetFileNameWithoutExtension(path) is not ("index" or "README" or "encrypted"))
            .Select(path => Path.GetRelativePath(Fixtures, path)),
    ];

    public static TheoryData<string> Texts =>
    [
        "clean.csv", "export-csv-5.1.csv", "unicode-text.txt", "title-rows.csv", "sqlcmd.txt", "exports/ssrs.csv",
        "exports/ignition.csv", "exports/sap-two-pages.txt", "exports/spool.txt", "exports/spool-tabs.txt",
    ];

    [Theory]
    [MemberData(nameof(Schedules))]
    public void ADamagedScheduleGivesHeatsOrOurOwnError(string file) =>
        Damage(Path.Combine(Fixtures, file), (path, skips) =>
        Assert.All(ReadFile(path, OnThe16th with { SkipInvalid = skips }), heat =>
            Assert.True(heat.HeatId.Length > 0 && heat.EndTime.Seconds > heat.StartTime.Seconds - 3600)));

    [Theory]
    [InlineData("sqlcmd.txt")]
    [InlineData("exports/ssrs.csv")]
    [InlineData("exports/ignition.csv")]
    [InlineData("exports/spool.txt")]
    public void AFileThatCountsItsRowsCannotLoseAny(string file)
    {
        (string[] lines, int[] heats) = LinesOf(file);
        for (int lost = 1; lost < 1 << heats.Length; lost++)
        {
            IEnumerable<string> kept =
                lines.Where((_, i) => Array.IndexOf(heats, i) is var heat && (heat < 0 || (lost >> heat & 1) == 0));
            AssertFails(ErrorId.InvalidRows, () => Read(string.Join("\n", kept) + "\n"), "counts 8 rows");
        }
    }

    [Theory]
    [MemberData(nameof(Texts))]
    public void AMessageAmongTheRowsOrInPlaceOfTheRestAlwaysStopsTheImport(string file)
    {
        (string[] lines, int[] heats) = LinesOf(file);
        var random = new SeededRandom(1);
        foreach (string message in CompletenessTests.Alarms)
        {
            int at = heats[random.Between(0, heats.Length - 1)];
            string[] rest = random.Between(0, 1) == 0 ? [] : lines[at..];
            string text = string.Join("\n", [.. lines[..at], message, .. rest]) + "\n";
            Assert.True(Xunit.Record.Exception(() => Read(text)) is LadleException, text);
        }
    }

    [Theory]
    [MemberData(nameof(Texts))]
    public void HeatsThatAreAppendedInAnyEncodingAreReadOrStopTheImport(string file)
    {
        (string[] lines, int[] heats) = LinesOf(file);
        Encoding[] encodings = [Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode];
        Repeat(file, random =>
        {
            int at = heats[random.Between(1, heats.Length - 1)];
            byte[] Part(string[] part, bool isMarked) => encodings[random.Between(0, 2)]
                .GetBytes((isMarked ? "\uFEFF" : "") + string.Join("\r\n", part) + "\r\n");
            Assert.Equal(8, Read([.. Part(lines[..at], true), .. Part(lines[at..], random.Between(0, 1) == 0)]).Count);
        });
    }

    [Fact]
    public void ADamagedPlantGivesAPlantOrOurOwnError() => Damage(
        Path.Combine(Repository.Root, "module", "Samples", "plant.json"), (path, _) => PlantReader.ReadFile(path));

    [Theory]
    [MemberData(nameof(TableSample.Names), MemberType = typeof(TableSample))]
    public void ADamagedTableOfAnyKindGivesRowsOrOurOwnError(string kind)
    {
        TableSample sample = TableSample.All[kind];
        foreach (byte[] form in sample.Forms())
        {
            Assert.Equal(3, sample.Read(Save(form, "whole"), Log).Count);
            Damage(Save(form, "whole"), (path, _) => Assert.All(sample.Read(path, Log), Assert.NotEmpty));
        }
    }

    [Theory]
    [MemberData(nameof(TableSample.Names), MemberType = typeof(TableSample))]
    public void NoKindOfTableLosesARowInSilence(string kind)
    {
        TableSample sample = TableSample.All[kind];
        Repeat(kind, random =>
        {
            // The damage stays within the middle row, so the rows around it must be read as they are.
            string[] lines = [.. sample.Lines];
            byte[] damaged = Mutate(Encoding.UTF8.GetBytes(lines[2]), random);
            lines[2] = Encoding.UTF8.GetString(damaged);
            Log.Warnings.Clear();
            List<string> rows = sample.Read(Save(string.Join("\n", lines) + "\n"), Log);
            List<string> whole = sample.Read(Save(string.Join("\n", sample.Lines) + "\n"), Log);

            Assert.Equal((whole[0], whole[2]), (rows[0], rows[^1]));
            Assert.True(rows.Count >= 3 || Log.Warnings.Count > 0 || !lines[2].Any(char.IsLetterOrDigit), lines[2]);
        });
    }

    [Theory]
    [MemberData(nameof(TableSample.Names), MemberType = typeof(TableSample))]
    public void AMessageOrAWrongCountStopsEveryKindOfTable(string kind)
    {
        TableSample sample = TableSample.All[kind];
        IEnumerable<string> messages = CompletenessTests.Alarms
            .Where(message => sample.Lines[0].StartsWith('H') || !message.Contains(": 90", StringComparison.Ordinal))
            .Append(kind == "Fleet" ? "Total ladles: 4" : "(4 rows affected)");
        Assert.All(messages, message => Assert.Throws<LadleException>(
            () => sample.Read(Save(string.Join("\n", [.. sample.Lines, message]) + "\n"), Log)));
    }

    [Fact]
    public void ADamagedTimeIsATimeOrOurOwnError()
    {
        foreach (string written in TimeFormTests.TwentyForty)
        {
            Repeat(
                written,
                random =>
                    TimeArgument.Read(
                        Encoding.UTF8.GetString(Mutate(Encoding.UTF8.GetBytes(written), random)), "-At", Log));
        }
    }

    private static (string[] Lines, int[] Heats) LinesOf(string file)
    {
        string[] lines = File.ReadAllLines(Path.Combine(Fixtures, file));
        return (lines, [.. Enumerable.Range(0, lines.Length).Where(i => lines[i].Contains("0710"))]);
    }

    private static void Repeat(string what, Action<SeededRandom> read)
    {
        for (int seed = 0; seed < Rounds; seed++)
        {
            Exception? error = Xunit.Record.Exception(() => read(new SeededRandom(seed)));
            Assert.True(error is null or LadleException, $"{what}, seed {seed}: {error}");
        }
    }

    private static byte[] Mutate(byte[] original, SeededRandom random)
    {
        List<byte> bytes = [.. original];
        for (int changes = random.Between(1, 3); changes > 0 && bytes.Count > 0; changes--)
        {
            int at = random.Between(0, bytes.Count - 1);
            int length = Math.Min(random.Between(1, 12), bytes.Count - at);
            byte telling = (byte)Telling[random.Between(0, Telling.Length - 1)];
            Action[] ways =
            [
                () => bytes[at] = telling,
                () => bytes[at] = (byte)random.Between(0, 255),
                () => bytes.Insert(at, telling),
                () => bytes.RemoveRange(at, length),
                () => bytes.InsertRange(random.Between(0, bytes.Count - 1), bytes.GetRange(at, length)),
                () => bytes.RemoveRange(at, bytes.Count - at),
            ];
            ways[random.Between(0, ways.Length - 1)]();
        }

        return [.. bytes];
    }

    // A checksum catches nearly all damage to a package, so its sheet is damaged too and packed afresh.
    private static byte[] MutateSheet(byte[] workbook, SeededRandom random)
    {
        using var zip = new ZipArchive(new MemoryStream(workbook));
        return Xlsx.Zip(zip.Entries.Select(entry =>
        {
            using var reader = new StreamReader(entry.Open());
            string text = reader.ReadToEnd();
            return (entry.FullName, entry.Name.StartsWith("sheet", StringComparison.Ordinal)
                ? Encoding.UTF8.GetString(Mutate(Encoding.UTF8.GetBytes(text), random))
                : text);
        }));
    }

    private void Damage(string original, Action<string, bool> read)
    {
        byte[] bytes = File.ReadAllBytes(original);
        Repeat(original, random => read(
            Save(
                Signature.IsZip(bytes) && random.Between(0, 2) > 0
                    ? MutateSheet(bytes, random)
                    : Mutate(bytes, random)),
            random.Between(0, 1) == 1));
    }
}
