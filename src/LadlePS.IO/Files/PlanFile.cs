using LadlePS.Evaluation.Recovery;
using LadlePS.IO.Reading;
using Night = LadlePS.Evaluation.Recovery.JoinedNights.Night;

namespace LadlePS.IO.Files;

/// <summary>Reads a plan from our own files, from edited copies of them, or from a plant's log.</summary>
internal static class PlanFile
{
    /// <summary>Several files make one plan. A plant or fleet that is given wins over one that a file holds.</summary>
    /// <param name="isJudged">False where the rows are only passed on, so that their plant may yet be given.</param>
    public static Plan Read(
        IReadOnlyList<string> paths,
        ReadOptions options,
        Plant? plant,
        IReadOnlyList<LadleState>? fleet,
        IMessages messages,
        CancellationToken cancel,
        bool isJudged = true)
    {
        var saved = new List<SavedPlan>();
        var tables = new List<string>();
        foreach (string path in paths.Where(path => paths.Count == 1 || !InputFile.IsOwnerFile(path)))
        {
            if (SavedPlan.Read(path, options, messages, cancel) is SavedPlan file)
            {
                saved.Add(file);
            }
            else
            {
                tables.Add(path);
            }
        }

        List<Night> nights = saved.ConvertAll(file => new Night(
            file.Rows, fleet ?? file.Header.ReadFleet(messages, cancel), file.Header.ReadEvents(messages, cancel))
        {
            Cancelled = file.Header.ReadCancelled(messages, cancel),
        });
        if (tables.Count > 0)
        {
            nights.AddRange(
                ReadTables(tables, options, messages, cancel).Select(rows => new Night(rows, null, ShopEvents.None)));
        }

        // The fleet of a later plan is what the earlier ones left behind, so only the first plan's describes the start.
        nights = nights.Count > 1 && JoinedNights.Join(nights, messages) is { Count: > 0 } joined ? joined : nights;
        Plan plan = PlanRecovery.FromRecords(
            [.. nights.SelectMany(night => night.Rows)],
            plant ?? SharedPlant(saved),
            fleet ?? nights.FirstOrDefault()?.Fleet,
            messages,
            isJudged,
            saved.Count == 0 ? null : JoinedNights.Events(nights));
        return saved.Count == 1 && tables.Count == 0
            ? WithProof(
                plan.With(plan.Events, null, saved[0].Header.ReadPast(messages, cancel), nights[0].Cancelled),
                saved[0],
                messages)
            : plan;
    }

    /// <summary>
    /// Each of our own CSV files is a night. Other tables are read together, as one may show how the other writes its
    /// dates, and a heat that two of them disagree about is an error.
    /// </summary>
    private static List<IReadOnlyList<RecordedRow>> ReadTables(
        List<string> paths, ReadOptions options, IMessages messages, CancellationToken cancel)
    {
        bool IsOurs(string path)
        {
            try
            {
                return PlanRowReader.ReadFiles([path], options, new MessageLog(), cancel)
                    .All(row => row.Turn is not null);
            }
            catch (LadleException)
            {
                // Reading them together reports it, beside the faults of the other files.
                return false;
            }
        }

        return paths.Count > 1 && paths.TrueForAll(IsOurs)
            ? paths.ConvertAll(path => PlanRowReader.ReadFiles([path], options, messages, cancel))
            : [PlanRowReader.ReadFiles(paths, options, messages, cancel)];
    }

    private static Plant? SharedPlant(List<SavedPlan> files)
    {
        Plant? shared = null;
        foreach (SavedPlan file in files)
        {
            Plant? plant = file.Header.ReadPlant();
            shared ??= plant;
            if (plant is not null && !plant.SameAs(shared!))
            {
                throw new LadleException(
                    ErrorId.InvalidPlan,
                    $"{file.Source} was planned for another plant than the files before it. Import them one at a "
                    + "time, or name the plant to judge them by with -Plant.");
            }
        }

        return shared;
    }

    private static Plan WithProof(Plan plan, SavedPlan file, IMessages messages)
    {
        if (file.Header.ReportFor(plan) is not Proof report)
        {
            messages.Verbose($"{file.Source} holds no proof for these rows, this plant and this fleet.");
            return plan;
        }

        return plan.With(plan.Events, report);
    }
}
