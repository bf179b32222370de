using LadlePS.Evaluation.AsRun;
using LadlePS.IO.Files;

namespace LadlePS.Nightly;

/// <summary>Puts together all heats that an output folder knows of. It takes no lock, and changes nothing.</summary>
internal sealed class LastingHistory
{
    private readonly string _folder;
    private readonly NightHost _host;
    private readonly NightStore _store;
    private readonly List<Night> _nights;
    private readonly Lazy<NightMemory> _memory;

    private LastingHistory(string folder, NightHost host)
    {
        (_folder, _host, _store) = (folder, host, new NightStore(folder, host));
        _nights = _store.Nights();
        _memory = new(() => _store.MemoryOf(_nights));
    }

    /// <summary>The heats that start from one time and before another.</summary>
    public static Plan Read(string folder, ClockTime? from, ClockTime? until, NightHost host)
    {
        var history = new LastingHistory(folder, host);
        return history._nights.Count > 0 ? history.Between(from, until) : throw new LadleException(
            ErrorId.FileNotFound,
            $"'{folder}' has no saved night. Give the -OutputFolder of a nightly run that has planned one.");
    }

    /// <summary>A later piece holds from its first heat on, and also has a heat that has moved into it.</summary>
    private static History Before(History piece, History next)
    {
        long end = Archive.FirstOf(next).Seconds;
        ILookup<string, Heat> moved = next.Heats.Where(heat => heat.PlannedStart < end + Duration.Day)
            .ToLookup(heat => heat.Heat.HeatId, heat => heat.Heat);
        bool mayRepeat = piece.Since is null && piece.Heats.All(heat => heat.Logged is null) && next.Since is null;
        return piece with
        {
            Heats = [.. piece.Heats.Where(heat => heat.PlannedStart < end
                && !(mayRepeat && moved[heat.Heat.HeatId].Any(heat.Heat.IsSameHeatAs)))],
            Inspections = [.. piece.Inspections.Where(line => line.At.Seconds < end)],
            Orders = Orders.Join(piece.Orders, next.Fleet, []),
        };
    }

    /// <summary>
    /// A first log may reach back before the first fleet. Nothing is known of the wear and the linings of that time.
    /// </summary>
    private static IEnumerable<History> SinceFirstFleet(List<History> pieces, Plant plant)
    {
        static bool IsOnlyLogged(HeatEntry heat) => heat.Planned is null && !heat.FollowsFleet;
        bool hasBegun = false;
        foreach (History piece in pieces)
        {
            HashSet<HeatEntry> older = hasBegun || !piece.Heats.Any(IsOnlyLogged) ? [] :
            [
                .. Facts.Of(piece, plant, []).Heats.TakeWhile(fact => fact.Row is null && IsOnlyLogged(fact.Entry))
                    .Select(fact => fact.Entry),
            ];
            hasBegun |= older.Count < piece.Heats.Count;
            yield return older.Count == 0 ? piece : piece with { Heats = [.. piece.Heats.Except(older)] };
        }
    }

    private Plan Between(ClockTime? from, ClockTime? until)
    {
        List<History> pieces = Pieces(from?.Clock ?? DateTime.MinValue, until?.Clock ?? DateTime.MaxValue);
        Plant plant = ForAllHeats(_nights[0].Plan.Value.Plant, pieces);
        var clock = new PlantClock(plant.Zone, [.. pieces.SelectMany(piece => piece.Heats).Select(heat => heat.Heat)]);
        long first = from is ClockTime begin ? clock.Settle(begin, "-From").Seconds : long.MinValue;
        long end = until is ClockTime stop ? clock.Settle(stop, "-Until").Seconds : long.MaxValue;
        History Cut(History piece)
        {
            ILookup<bool, HeatEntry> isEarlier =
                piece.Heats.Where(heat => heat.Start < end).ToLookup(heat => heat.Start < first);
            History before = isEarlier[true].Any() && isEarlier[false].Any()
                ? Facts.Of(piece with { Heats = [.. isEarlier[true]] }, plant, [], first).Rest
                : piece;
            return before with
            {
                Heats = [.. isEarlier[false]],
                Orders = piece.Orders,
                Changes = [.. before.Changes.Where(change => change.At.Seconds < end)],
                Inspections = [.. before.Inspections.Where(line => line.At.Seconds < end)],
            };
        }

        pieces = pieces.ConvertAll(piece => WithKnownParts(piece.On(clock), plant));
        pieces = [.. pieces.Select((piece, i) => i + 1 < pieces.Count ? Before(piece, pieces[i + 1]) : piece)];
        pieces = [.. SinceFirstFleet(pieces, plant).Select(Cut).Where(piece => piece.Heats.Count > 0)];
        return HistoryPlan.Of(pieces, plant, pieces.Count == 0 ? [] : [.. OutagesOf(pieces, until)]);
    }

    /// <summary>The lines that the file of outages had in the last run, where they concern these heats.</summary>
    private IEnumerable<Outage> OutagesOf(List<History> pieces, ClockTime? until)
    {
        var ladles = KnownNames.OfLadles(pieces.SelectMany(piece => piece.Ladles));
        ClockTime first = Archive.FirstOf(pieces[0]);
        return from outage in _memory.Value.Lines.Outages
               where outage.Until?.IsBefore(first) != true && until?.IsBefore(outage.From) != true
               let name = ladles.Find(outage.Ladle)
               where name is not null
               select outage with { Ladle = name };
    }

    /// <summary>
    /// In order of time. A version without a lasting history has left its saved nights and its plans.
    /// </summary>
    private List<History> Pieces(DateTime from, DateTime until)
    {
        History latest = _memory.Value.History;
        List<History> pieces =
            [.. new Archive(_folder, _store).Pieces(from, until).Where(piece => IsBefore(piece, latest)), latest];
        bool IsWhole() => pieces[0].Since is null || Archive.FirstOf(pieces[0]).Clock <= from;
        void Prepend(History piece) => pieces.InsertRange(0, IsBefore(piece, pieces[0]) ? [piece] : []);
        for (int i = 1; i < _nights.Count && !IsWhole(); i++)
        {
            Prepend(_store.MemoryOf(_nights.GetRange(i, _nights.Count - i)).History);
        }

        if (IsWhole())
        {
            return pieces;
        }

        ClockTime logged = Archive.FirstOf(pieces[0]);
        foreach (string file in Directory.GetFiles(_folder, "ladle-plan-*.json")
            .OrderByDescending(Path.GetFileNameWithoutExtension, StringComparer.Ordinal)
            .TakeWhile(_ => Archive.FirstOf(pieces[0]).Clock > from))
        {
            Plan plan = PlanFile.Read([file], new(), null, null, new MessageLog(), _host.Stop);
            Prepend(new History(plan.Fleet, [.. plan.Rows.Select(HeatEntry.Of)])
            {
                Changes = plan.Events.Corrections,
                Orders = plan.Events.Orders,
                Inspections = [.. plan.Events.Reports.OfType<Inspection>()],
            });
        }

        ClockTime begins = Archive.FirstOf(pieces[0]);
        _host.Messages.Warning(
            $"The history begins at {begins}, since an earlier version wrote this folder and kept no more."
            + (begins.IsBefore(logged) ? $" The heats before {logged} are as the plan files have them." : ""));
        return pieces;
    }

    private static bool IsBefore(History piece, History other) =>
        piece.Heats.Count > 0 && Archive.FirstOf(piece).IsBefore(Archive.FirstOf(other));

    /// <summary>A furnace or caster of the past may no longer be in the plant. Its way then takes no time.</summary>
    private static Plant ForAllHeats(Plant plant, List<History> pieces)
    {
        Heat[] heats = [.. pieces.SelectMany(piece => piece.Heats).Select(heat => heat.Heat)];
        IReadOnlyDictionary<string, double> Completed(
            IReadOnlyDictionary<string, double> ways, Func<Heat, string> of) =>
            ways.Count == 0 || ways.ContainsKey(Plant.AnyOther) || Array.TrueForAll(
                heats, heat => ways.ContainsKey(of(heat)))
                ? ways
                : ways.Append(new(Plant.AnyOther, 0)).ToDictionary(way => way.Key, way => way.Value);
        return new Plant(plant.Settings with
        {
            FromCasterMinutes = Completed(plant.FromCasterMinutes, heat => heat.Caster),
            ToFurnaceMinutes = Completed(plant.ToFurnaceMinutes, heat => heat.Furnace),
        });
    }

    /// <summary>
    /// All heats are counted for the plant of today, which may have other components than that of the past.
    /// </summary>
    private History WithKnownParts(History piece, Plant plant)
    {
        string[] unknown = [.. piece.Heats.Select(heat => heat.Row.Repairs ?? "").Distinct()
            .SelectMany(repairs => RepairText.UnknownNames(repairs, plant)).Distinct()];
        LadleState Known(LadleState ladle) =>
            WearText.Fault(ladle.Wear, plant) is null && (ladle.LadleType.Length > 0 || plant.LadleTypes.Count < 2)
            ? ladle
            : new LadleState(ladle.Ladle, ladle.LadleType.Length > 0
                ? ladle.LadleType
                : plant.LadleTypes.Keys.FirstOrDefault() ?? "", ladle.ReadyTime, "", ladle.HeatsLeft);
        RecordedRow? Kept(RecordedRow? row) => row?.Repairs is string repairs && unknown.Length > 0
            ? row with { Repairs = RepairText.Format(RepairText.Parse(repairs, plant), plant) }
            : row;
        foreach (string name in unknown)
        {
            _host.Messages.Warning($"The plant no longer has the component '{name}', so its repairs are left out.");
        }

        return piece with
        {
            Fleet = [.. piece.Fleet.Select(Known)],
            Changes = [.. piece.Changes.Select(
                change => change with { State = change.State is null ? null : Known(change.State) })],
            Heats = [.. piece.Heats.Select(heat => new HeatEntry(Kept(heat.Planned), Kept(heat.Logged)))],
        };
    }
}
