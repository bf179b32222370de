namespace LadlePS.Checking;

/// <summary>Follows one ladle through its heats, which must come in order of start.</summary>
internal sealed class LadleCheck
{
    // A log that puts every heat on one ladle must not get a violation for every pair of heats.
    private const int MostOverlapsPerHeat = 10;

    private readonly Findings _findings;
    private readonly Plant _plant;
    private readonly LiningCheck _lining;
    private readonly GradeCheck? _grades;

    // The trips that may still be under way, the one that ends last at the end.
    private readonly List<Trip> _away = [];
    private LadleAssignment? _typeSetter;
    private string? _type;
    private long? _back;
    private long? _lastReturn;

    public LadleCheck(Findings findings, string name, LadleState? state)
    {
        _findings = findings;
        _plant = findings.Plant;
        _lining = new LiningCheck(findings, name);
        _grades = _plant.GradeRules.Count > 0 ? new GradeCheck(findings) : null;
        Wear = new int[_plant.Components.Count];
        if (state is not null)
        {
            Take(state);
        }
    }

    /// <summary>The heats that each component has served so far.</summary>
    public int[] Wear { get; }

    public int Heats { get; private set; }

    private long ReadyAt { get; set; } = long.MinValue;

    private LadleAssignment? Previous => _away.Count > 0 ? _away[_away.Count - 1].Row : null;

    public void Serve(Trip trip)
    {
        Heats++;
        Renew(_lining.Serve(trip, _back));
        trip.Gap = trip.Leaves - _back;
        CheckType(trip.Row);
        CheckGap(trip);
        CheckWear(trip);
        _grades?.Serve(trip);
        Depart(trip);
        _lining.Queue(_back);
    }

    /// <summary>Another check goes on with this ladle, from a state of its own.</summary>
    public void Abandon() => _lining.LeaveBay(long.MinValue);

    /// <summary>Call once the ladle has served the heats that start before the report's instant.</summary>
    public void Accept(LadleReport report, long at)
    {
        if (report is FleetChange { State: LadleState state })
        {
            Take(state);
        }
        else if (report is Inspection { HeatsLeft: int left })
        {
            Renew(_lining.RelineBy(at, _back));
            _back = (left == 0) != _lining.IsWorn ? Math.Max(at, _back ?? at) : _back;
            _lining.Set(left);
            if (left > 0)
            {
                _lining.LeaveQueue();
            }

            _lining.Queue(_back);
        }
        else if (report is Inspection)
        {
            ReadyAt = at;
            Renew(Math.Max(at, _lastReturn ?? at));
            _lining.Set(_plant.LiningHeats);
            _lining.LeaveBay(at);
        }
    }

    private void Take(LadleState state)
    {
        WearText.Parse(state.Wear, _plant).CopyTo(Wear, 0);
        _type = state.LadleType.Length > 0 ? state.LadleType : null;
        _back = ReadyAt = _findings.Clock.Settle(state.ReadyTime, $"ReadyAt of ladle '{state.Ladle}'").Seconds;
        _lastReturn = state.IsRelined(_plant) ? null : _back;
        _lining.LeaveBay(long.MinValue);
        _lining.Set(state.HeatsLeft ?? _plant.LiningHeats);
        _lining.Queue(_back, state.IsRelined(_plant));
        _grades?.Take(state);
    }

    /// <param name="relined">When it is back from a relining; null if it has had none.</param>
    private void Renew(long? relined)
    {
        if (relined is not null)
        {
            _back = relined;
            Array.Clear(Wear, 0, Wear.Length);
            _grades?.Reline();
        }
    }

    private void CheckType(LadleAssignment row)
    {
        string type = _plant.LadleTypeOf(row.Heat);
        if (_type is null)
        {
            (_type, _typeSetter) = (type, row);
        }
        else if (!Names.Same(type, _type))
        {
            ReportType(row, type, _type);
        }
    }

    private void CheckGap(Trip trip)
    {
        if (trip.Gap < 0)
        {
            ReportOverlaps(trip);
        }
        else if (trip.Gap is long gap && !trip.HasRoom)
        {
            ReportShortGap(trip, gap);
        }
        else if (_back is long back && trip.Repairs.Any && _findings.RepairStart(trip.Row) is long start
            && (start < back || start + trip.Repairs.Seconds + _plant.BufferSeconds > trip.Leaves))
        {
            ReportRepairTime(trip, back, start);
        }
    }

    private void CheckWear(Trip trip)
    {
        if (trip.Repairs.Unknown.Count > 0)
        {
            ReportUnknown(trip);
        }

        for (int c = 0; c < Wear.Length; c++)
        {
            // A replacement that is missed is reported once, not again at every later heat.
            if (!trip.Repairs.Replaces[c] && Wear[c] > 0 && Wear[c] % _plant.Components[c].Life == 0)
            {
                ReportWornOut(trip.Row, _plant.Components[c]);
            }

            Wear[c] = trip.Repairs.Replaces[c] ? 1 : Wear[c] + 1;
        }
    }

    private void Depart(Trip trip)
    {
        while (_away.Count > 0 && (_away[0].Returns <= trip.Leaves || _away.Count > MostOverlapsPerHeat))
        {
            _away.RemoveAt(0);
        }

        int position = _away.Count;
        while (position > 0 && _away[position - 1].Returns > trip.Returns)
        {
            position--;
        }

        _away.Insert(position, trip);
        _back = Math.Max(trip.Returns, _back ?? trip.Returns);
        _lastReturn = Math.Max(trip.Returns, _lastReturn ?? trip.Returns);
    }

    private void ReportOverlaps(Trip trip)
    {
        LadleAssignment row = trip.Row;
        string needed = $"Ladle '{row.Ladle}' must leave for heat '{row.HeatId}' at {Show(trip.Leaves)}";
        if (trip.Leaves < ReadyAt)
        {
            _findings.Add(PlanRule.NotReady, row, $"{needed}, but the fleet has it ready at {Show(ReadyAt)}.");
        }

        foreach (Trip other in _away.Where(other => other.Returns > trip.Leaves))
        {
            string message = $"{needed}, but is not back from heat '{other.Row.HeatId}' until {Show(other.Returns)}.";
            _findings.Add(PlanRule.Overlap, row, message, other.Row);
        }
    }

    private void ReportShortGap(Trip trip, long gap)
    {
        LadleAssignment row = trip.Row;
        string work = !trip.Repairs.Any ? "the buffer"
            : _plant.BufferSeconds > 0 ? $"{row.Repairs} and the buffer"
            : row.Repairs;
        string message = $"Ladle '{row.Ladle}' has {Wording.Span(gap)} before heat '{row.HeatId}', but needs "
            + $"{Wording.Span(trip.Repairs.Seconds + _plant.BufferSeconds)} for {work}.";
        _findings.Add(PlanRule.GapTooShort, row, message, Previous);
    }

    private void ReportRepairTime(Trip trip, long back, long start)
    {
        long deadline = trip.Leaves - _plant.BufferSeconds;
        string fault = start < back
            ? $"start at {Show(start)}, but the ladle is not back until {Show(back)}."
            : $"end at {Show(start + trip.Repairs.Seconds)}, but must end by {Show(deadline)}.";
        _findings.AddForJob(PlanRule.RepairTime, trip.Row, fault, start < back ? Previous : null);
    }

    private void ReportUnknown(Trip trip) => _findings.Add(
        PlanRule.UnknownRepair,
        trip.Row,
        $"The repairs before heat '{trip.Row.HeatId}' name {Wording.List(trip.Repairs.Unknown)}, but the plant has "
        + $"only {_plant.ComponentNames}. If the plan is for another plant, give it with -Plant.");

    private void ReportWornOut(LadleAssignment row, Component component) => _findings.Add(
        PlanRule.WornOut,
        row,
        $"{component.Name} on ladle '{row.Ladle}' has served its life of {Wording.Count(component.Life, "heat")}, "
        + $"but is not replaced before heat '{row.HeatId}'.");

    private void ReportType(LadleAssignment row, string needed, string type)
    {
        static string Of(string type) => type.Length == 0 ? "of no type" : $"of type '{type}'";
        string source = _typeSetter is null ? "in the fleet" : $"for heat '{_typeSetter.HeatId}'";
        string message =
            $"Heat '{row.HeatId}' needs a ladle {Of(needed)}, but ladle '{row.Ladle}' is {Of(type)} {source}.";
        _findings.Add(PlanRule.LadleType, row, message, _typeSetter);
    }

    private ClockTime Show(long instant) => _findings.Clock.Show(instant);
}
