using System.Runtime.InteropServices;
using LadlePS.Benchmarks;

var sections = new OrderedDictionary<string, Action<Cases>>(StringComparer.OrdinalIgnoreCase)
{
    ["table2"] = _ => Table2Section.Run(),

    // Before the peer has run, so that the peak memory is ours.
    ["long"] = LongSection.Run,
    ["hard"] = HardSection.Run,
    ["stages"] = StagesSection.Run,
    ["proof"] = ProofSection.Run,
    ["grades"] = ProofSection.RunGrades,
    ["confirm"] = ConfirmSection.Run,
    ["first"] = FirstSolveSection.Run,
    ["quality"] = QualitySection.Run,
    ["process"] = _ => ProcessSection.Run(),
    ["growth"] = _ => GrowthSection.Run(),
    ["margins"] = MarginsSection.Run,
    ["replan"] = ReplanSection.Run,
    ["weeks"] = WeeksSection.Run,
    ["late"] = WeeksSection.Late,
    ["ahead"] = _ => AheadTimeSection.Run(),
    ["burners"] = BurnersSection.Run,
    ["saving"] = ManagersSection.OfSaving,
    ["forecast"] = ManagersSection.OfForecast,
    ["years"] = _ => YearsSection.Run(),
};

const string CasePrefix = "case=";
ILookup<bool, string> words = args.ToLookup(word => word.StartsWith(CasePrefix, StringComparison.Ordinal));
if (words[false].FirstOrDefault(name => !sections.ContainsKey(name)) is string unknown)
{
    Console.Error.WriteLine(
        $"There is no section '{unknown}'. Name any of {string.Join(", ", sections.Keys)}, or none for all. "
        + $"Add {CasePrefix}shop-79 to keep only the cases whose names begin so.");
    return 2;
}

Console.WriteLine(
    $"{ProcessorName()}, {Environment.ProcessorCount} cores, {RuntimeInformation.OSDescription}, "
    + $"{RuntimeInformation.FrameworkDescription}.");
var cases = new Cases([.. words[true].Select(word => word[CasePrefix.Length..])]);
foreach (string name in words[false].Any() ? words[false] : sections.Keys)
{
    sections[name](cases);
}

return 0;

static string ProcessorName() =>
    (File.Exists("/proc/cpuinfo") ? File.ReadLines("/proc/cpuinfo") : [])
        .FirstOrDefault(line => line.StartsWith("model name", StringComparison.Ordinal))?.Split(':')[1].Trim()
    ?? Environment.GetEnvironmentVariable("PROCESSOR_IDENTIFIER")
    ?? RuntimeInformation.ProcessArchitecture.ToString();
