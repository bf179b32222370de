
namespace LadlePS.Peers.Exhaustive;

/// <summary>
/// Tries every ladle for every heat and every set of repairs in every gap. It is meant to be plainly right, and
/// manages about ten heats.
/// </summary>
internal sealed class BruteForce
{
    private readonly ShopRules _rules;
    private readonly Trip[] _trips;
    private readonly Dictionary<string, LadleAssignment> _frozen;
    private readonly Tour _newLadle;
    private readonly List<Ladle> _ladles;
    private readonly Dictionary<(int Outside, int Ladles), long> _leastWait = [];

    /// <param name="frozen">Rows of an earlier plan whose heats keep their ladle and repairs.</param>
    public BruteForce(
        IEnumerable<Heat> heats,
        Plant plant,
        IEnumerable<LadleState>? fleet = null,
        IEnumerable<LadleAssignment>? frozen = null,
        ShopEvents? events = null)
    {
        _rules = new ShopRules(plant, events) { HasFleet = fleet?.Any() == true };
        _trips = _rules.Trips(heats);
        _frozen = (frozen ?? []).ToDictionary(row => row.HeatId);
        _newLadle = Tour.Begin(_rules, null);
        _ladles = [.. (fleet ?? []).Select(
            state => new Ladle(state.Ladle, state.LadleType, InFleet: true, Tour.Begin(_rules, state)))];
        foreach (LadleAssignment row in _frozen.Values.Where(row => _ladles.All(ladle => ladle.Name != row.Ladle)))
        {
            _ladles.Add(new Ladle(row.Ladle, row.LadleType, InFleet: false, _newLadle));
        }

        Assign(0);
    }

    /// <summary>For each number of ladles that has a plan, its least waiting. The best comes first.</summary>
    public IEnumerable<Score> Scores => _leastWait
        .OrderBy(entry => entry.Key)
        .Select(entry => new Score(entry.Key.Outside, entry.Key.Ladles, entry.Value));

    /// <summary>Null when the frozen heats, the pins or the grade rules cannot be kept.</summary>
    public Score? Best => _leastWait.Count > 0 ? Scores.First() : null;

    /// <summary>Objective 3: the least that repairs can cost on this plan's ladle paths.</summary>
    public static double CheapestRepairs(Plan plan, IEnumerable<LadleAssignment>? frozen = null)
    {
        var rules = new ShopRules(new Plant(plan.Plant.Settings with { GradeRules = null }));
        Dictionary<string, int?> kept =
            (frozen ?? []).ToDictionary(row => row.HeatId, row => (int?)rules.RepairsOf(row));
        return plan.Rows.GroupBy(row => row.Ladle, row => row.Heat).Sum(path => rules.Trips(path)
            .Aggregate(
                Tour.Begin(rules, plan.Fleet.SingleOrDefault(state => state.Ladle == path.Key)),
                (tour, trip) => tour.Then(trip, kept.GetValueOrDefault(trip.Heat.HeatId))
                    ?? throw new InvalidOperationException($"Ladle {path.Key} cannot serve heat {trip.Heat}."))
            .CheapestRepairs);
    }

    private void Assign(int heat)
    {
        if (heat == _trips.Length)
        {
            Record();
            return;
        }

        for (int position = 0; position < _ladles.Count; position++)
        {
            Assign(heat, position);
        }

        _ladles.Add(new Ladle(null, _trips[heat].LadleType, InFleet: false, _newLadle));
        Assign(heat, _ladles.Count - 1);
        _ladles.RemoveAt(_ladles.Count - 1);
    }

    private void Assign(int heat, int position)
    {
        Trip trip = _trips[heat];
        Ladle ladle = _ladles[position];
        LadleAssignment? frozen = _frozen.GetValueOrDefault(trip.Heat.HeatId);
        if (ladle.Type == trip.LadleType
            && _rules.ObeysPins(ladle.Name, trip)
            && (frozen is null ? !_rules.IsOut(ladle.Name, trip) : frozen.Ladle == ladle.Name)
            && ladle.Tour.Then(trip, frozen is null ? null : _rules.RepairsOf(frozen)) is Tour longer)
        {
            _ladles[position] = ladle with { Tour = longer };
            Assign(heat + 1);
            _ladles[position] = ladle;
        }
    }

    private void Record()
    {
        (int Outside, int Ladles) count = (0, 0);
        long wait = 0;
        foreach (Ladle ladle in _ladles)
        {
            if (ladle.Tour.Heats > 0)
            {
                count = (count.Outside + (ladle.InFleet ? 0 : 1), count.Ladles + 1);
                wait += ladle.Tour.Wait;
            }
        }

        if (wait < _leastWait.GetValueOrDefault(count, long.MaxValue) && HasStandsEnough(0, []))
        {
            _leastWait[count] = wait;
        }
    }

    private bool HasStandsEnough(int position, RepairJob[] jobs) =>
        _rules.Stands is not int stands
        || (RepairJob.FitOnStands(jobs, stands) && (position == _ladles.Count
            || _ladles[position].Tour.Histories.Any(
                history => HasStandsEnough(position + 1, [.. jobs, .. history.Jobs]))));

    /// <param name="Name">Null for a ladle from outside the fleet that no frozen heat names.</param>
    private readonly record struct Ladle(string? Name, string Type, bool InFleet, Tour Tour);
}
