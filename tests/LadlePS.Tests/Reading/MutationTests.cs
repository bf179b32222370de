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
        [.. Directory.GetFiles(Fixtures).Select(Path.GetFileName).OfType<string>()
            .Where(
                name =>
                    name is not ("index.csv" or "README.md")
                        && !name.StartsWith("encrypted", StringComparison.Ordinal))];

    [Theory]
    [MemberData(nameof(Schedules))]
    public void ADamagedScheduleGivesHeatsOrOurOwnError(string file) =>
        Damage(Path.Combine(Fixtures, file), (path, skips) =>
        Assert.All(ReadFile(path, OnThe16th with { SkipInvalid = skips }), heat =>
            Assert.True(heat.HeatId.Length > 0 && heat.EndTime.Seconds > heat.StartTime.Seconds - 3600)));

    [Fact]
    public void DamagedPlansFleetsAndPlantsGiveAResultOrOurOwnError()
    {
        string Sample(string name) => Path.Combine(Repository.Root, "module", "Samples", name);
        Damage(Sample("as-run.csv"), (path, _) => PlanRowReader.ReadFiles([path], new ReadOptions(), Log, default));
        Damage(Sample("fleet.csv"), (path, _) => FleetReader.ReadFile(path, new ReadOptions(), Log, default));
        Damage(Sample("plant.json"), (path, _) => PlantReader.ReadFile(path));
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
