namespace LadlePS.Evaluation.AsRun;

/// <summary>Tells the user of a cmdlet how a log was counted.</summary>
/// <param name="facts">The count of the heats that are over.</param>
internal sealed class LogWarnings(GivenPast given, Situation situation, Facts facts, IMessages messages)
{
    private const int MostHeatsNamed = 50;
    private const string Missing = "The log lacks these heats, although later ones have run:";

    private Handover Handover => situation.Handover;

    public void Give()
    {
        OfHeatsInFleet();
        HeatEntry[] counted = [.. facts.Heats.Where(fact => fact.Row is not null).Select(fact => fact.Entry)];
        Warn(
            counted.Where(Handover.Present.IsHole).Select(heat => $"{Named(heat)} on ladle '{heat.Row.Ladle}'"),
            Missing,
            "They are counted as run as planned. Add them to the log, or move or remove them in the schedule.");
        Warn(
            Handover.Missed.Select(Named),
            Missing,
            "Their time is over and their ladles are not known, so they are not counted and not planned. Add them to "
            + "the log, or give them new times in the schedule.");
        Warn(
            Handover.Open.Where(Handover.Present.IsHole).Select(Named),
            Missing,
            "They are counted as still to come. If they have run, add them to the log.");
        Warn(
            counted.Where(heat => heat.Planned is null && (given.Schedule ?? (object?)given.Previous) is not null)
                .Select(Named),
            "The log has heats that were not scheduled:",
            "They are counted, and wear their ladles.");
        Facts.WarnOfFaults(facts.Faults, "The log", Facts.Accepted, messages);
        OfUnknownLadles();
        UnreportedRelinings.Warn(facts, situation.History, given.Plant, situation.Clock, messages);
    }

    private static string Named(HeatEntry heat) => $"'{heat.Heat.HeatId}'";

    private void OfHeatsInFleet()
    {
        Heat[] included = [.. facts.Heats.Where(fact => fact is { Row: null, Entry.Logged: not null })
            .Where(fact => fact.Entry.Logged != fact.Entry.Former?.Logged).Select(fact => fact.Entry.Heat)];
        if (included.Length > 0)
        {
            // A fleet that the previous plan brings along is expected to include the heats before that plan.
            bool isExpected = given is { Fleet: null, Previous: { Rows.Count: > 0 } previous }
                && Array.TrueForAll(included, heat => heat.StartTime.IsBefore(previous.Rows[0].Heat.StartTime));
            Action<string> tell = isExpected ? messages.Verbose : text => messages.Warning(text);
            tell(
                "These heats of the log lie before the ReadyAt of their ladles, so the fleet is taken to include them "
                + $"and they are not counted again: {Wording.List(included.Select(heat => heat.HeatId))}.");
        }
    }

    private void OfUnknownLadles()
    {
        string[] unknown = [.. facts.Fleet.Where(ladle => ladle.Outside).Select(ladle => ladle.Ladle)
            .Except(situation.History.Fleet.Select(ladle => ladle.Ladle), Names.Comparer)];
        if (unknown.Length > 0)
        {
            messages.Warning(
                $"The log has ladles that the fleet does not list: {Wording.List(unknown)}. They are counted as new "
                + "ladles from outside the fleet. Check their names, or add them to the fleet.");
        }
    }

    private void Warn(IEnumerable<string> heats, string what, string result)
    {
        if (heats.Any())
        {
            string named = Wording.Series(heats.OrderBy(heat => heat, NaturalOrder.Comparer), MostHeatsNamed);
            messages.Warning($"{what} {named}. {result}");
        }
    }
}
