using System.Globalization;
using System.IO.Enumeration;

namespace LadlePS.Peers;

/// <summary>
/// The rules of docs/model.md, written a second time for the peers so that a misreading in the module is not shared
/// by what judges it. A set of repairs is a bit mask. Time zones are not known here.
/// </summary>
internal sealed class ShopRules(Plant plant, ShopEvents? events = null)
{
    public const int Unlimited = int.MaxValue;

    private readonly ShopEvents _events = events ?? ShopEvents.None;

    /// <summary>For <see cref="Plain"/>: the first name or grade that was seen with each set of matches.</summary>
    private readonly Dictionary<string, string?> _alike = [];

    /// <summary>Without a fleet, a first heat meets every grade rule, and ages and names are not applied.</summary>
    public bool HasFleet { get; init; }

    /// <summary>The longest MaxEmptyMinutes, in seconds; 0 without any.</summary>
    public long LongestGapLimit { get; } = Seconds(plant.GradeRules.Max(rule => rule.MaxEmptyMinutes) ?? 0);

    public IReadOnlyList<Component> Components => plant.Components;

    public int AllRepairs { get; } = (1 << plant.Components.Count) - 1;

    public long Buffer { get; } = Seconds(plant.BufferMinutes);

    public long? Reheat { get; } = plant.ReheatMinutes is double minutes ? Seconds(minutes) : null;

    public int? Stands => plant.RepairStands;

    public int NewLining => plant.LiningHeats ?? Unlimited;

    /// <summary>The wear of a ladle that is taken into service.</summary>
    public int[] NoWear { get; } = new int[plant.Components.Count];

    /// <summary>The repairs of life 1 and the buffer.</summary>
    public long ShortestGap => RepairSeconds(Mask(c => Components[c].Life == 1)) + Buffer;

    public static long Seconds(DateTime time) => time.Ticks / TimeSpan.TicksPerSecond;

    /// <summary>The heats in the order in which their ladles leave.</summary>
    public Trip[] Trips(IEnumerable<Heat> heats) =>
    [
        .. heats
            .Select(heat => new Trip(
                heat,
                TypeOf(heat),
                Seconds(heat.Start) - Transfer(plant.ToFurnaceMinutes, heat.Furnace),
                Seconds(heat.End) + Transfer(plant.FromCasterMinutes, heat.Caster)))
            .OrderBy(trip => trip.Leaves)
            .ThenBy(trip => trip.Heat.HeatId, StringComparer.Ordinal),
    ];

    public long RepairSeconds(int repairs) => Parts(repairs).Sum(part => Seconds(part.Minutes));

    public double Cost(int repairs) => Parts(repairs).Sum(part => part.Cost);

    public bool Fits(int repairs, long gap) => RepairSeconds(repairs) + Buffer <= gap;

    public long Waiting(long gap) => Math.Min(gap, Reheat ?? gap);

    /// <summary>The components that cannot serve another heat.</summary>
    public int Due(int[] wear) => Mask(c => wear[c] >= Components[c].Life);

    /// <summary>The wear after these repairs and one more heat.</summary>
    public static int[] Serve(int[] wear, int repairs) =>
        [.. wear.Select((heats, c) => (repairs >> c & 1) == 1 ? 1 : heats + 1)];

    /// <summary>Every set of repairs that fits the gap and holds all that are due.</summary>
    public IEnumerable<int> Choices(int[] wear, long gap)
    {
        int due = Due(wear);
        return Enumerable.Range(0, AllRepairs + 1).Where(repairs => (repairs & due) == due && Fits(repairs, gap));
    }

    public int RepairsOf(LadleAssignment row) => Mask(c => row.Repairs.Split('+').Contains(Components[c].Name));

    /// <summary>A ladle of the fleet as the plan finds it.</summary>
    public (long Back, int[] Wear, int HeatsLeft) Begin(LadleState ladle) =>
        (ladle.HeatsLeft == 0 ? Relined(Seconds(ladle.ReadyAt)) : null)
        ?? (Seconds(ladle.ReadyAt), WearOf(ladle), ladle.HeatsLeft ?? NewLining);

    /// <summary>A ladle that came back with its lining used up; null if the plant does not reline.</summary>
    public (long Back, int[] Wear, int HeatsLeft)? Relined(long back) => plant.RelineHours is double hours
        ? (back + Seconds(hours * 60), [.. Components.Select(part => part.Life == 1 ? 1 : 0)], NewLining)
        : null;

    public bool HasEvents(string ladle) =>
        _events.Pins.Any(pin => pin.Ladle == ladle) || _events.Outages.Any(outage => outage.Ladle == ladle);

    /// <param name="ladle">Null for one that no pin or outage names.</param>
    public bool MayServe(string? ladle, Trip trip) => ObeysPins(ladle, trip) && !IsOut(ladle, trip);

    public bool ObeysPins(string? ladle, Trip trip) =>
        _events.Pins.All(pin => pin.HeatId != trip.Heat.HeatId || pin.Ladle == ladle);

    public bool IsOut(string? ladle, Trip trip) => _events.Outages.Any(outage => outage.Ladle == ladle
        && Seconds(outage.From.Clock) < trip.Back
        && (outage.Until is not ClockTime until || trip.Leaves < Seconds(until.Clock)));

    public LadlePast PastOf(LadleState ladle)
    {
        int? age = ladle.LiningAge ?? plant.LiningHeats - Math.Min(ladle.HeatsLeft ?? NewLining, NewLining);
        string grades = string.IsNullOrEmpty(ladle.LastGrades) ? "" : ladle.LastGrades + ";";
        var past = new LadlePast(ladle.Outside ? null : ladle.Ladle, age, grades);
        return ladle.HeatsLeft == 0 && plant.RelineHours is not null ? past.Relined : past;
    }

    public bool LimitsGap(Heat heat) => RulesOf(heat).Any(rule => rule.MaxEmptyMinutes is not null);

    /// <param name="gap">Null before the first heat of a ladle from outside.</param>
    public bool MeetsGradeRules(LadlePast past, long? gap, Heat heat) => RulesOf(heat).All(rule =>
    {
        bool isClean = !past.Last(rule.WashHeats).Any(grade => Matches(rule.NotAfter, grade));
        bool isHot = rule.MaxEmptyMinutes is not double most || (gap is null ? !HasFleet : gap <= Seconds(most));
        bool isOfAge = !(past.Age < rule.MinLiningAge || past.Age > rule.MaxLiningAge);
        bool isNamed = rule.Ladles.Count == 0 || Matches(rule.Ladles, past.Name);
        return isClean && isHot && (!HasFleet || (isOfAge && isNamed));
    });

    /// <summary>One past for all that the grade rules cannot tell apart within so many more heats.</summary>
    public LadlePast Plain(LadlePast past, int heats)
    {
        IReadOnlyList<GradeRule> rules = plant.GradeRules;
        string? Alike(string kind, string? text, Func<GradeRule, IReadOnlyList<string>> patterns)
        {
            string key = kind + string.Concat(rules.Select(rule => Matches(patterns(rule), text)));
            return _alike.TryAdd(key, text) ? text : _alike[key];
        }

        int[] turningAges =
            [.. rules.SelectMany(rule => new[] { rule.MinLiningAge, rule.MaxLiningAge + 1 }).OfType<int>()];
        bool isSettled = !turningAges.Any(turn => past.Age < turn && turn < past.Age + heats);
        IEnumerable<string> last = past.Last(rules.Max(rule => (int?)rule.WashHeats) ?? 0)
            .SkipWhile(grade => !rules.Any(rule => Matches(rule.NotAfter, grade)));
        return new LadlePast(
            Alike("name", past.Name, rule => rule.Ladles),
            past.Age is null || !isSettled ? past.Age : turningAges.Where(turn => turn <= past.Age).Append(0).Max(),
            string.Concat(last.Select(grade => Alike("grade", grade, rule => rule.NotAfter) + ";")));
    }

    private static bool Matches(IReadOnlyList<string> patterns, string? text) =>
        text is not null && patterns.Any(pattern => FileSystemName.MatchesSimpleExpression(pattern, text));

    private IEnumerable<GradeRule> RulesOf(Heat heat) =>
        plant.GradeRules.Where(rule => Matches(rule.Grades, heat.Grade));

    /// <summary>A fleet ladle has served a heat, so its components of life 1 are always due.</summary>
    private int[] WearOf(LadleState ladle)
    {
        Dictionary<string, int> written = ladle.Wear
            .Split(';', StringSplitOptions.RemoveEmptyEntries)
            .Select(entry => entry.Split('='))
            .ToDictionary(pair => pair[0], pair => int.Parse(pair[1], CultureInfo.InvariantCulture));
        return [.. Components.Select(part => part.Life == 1 ? 1 : written[part.Name])];
    }

    private static long Seconds(double minutes) => (long)Math.Round(minutes * 60, MidpointRounding.AwayFromZero);

    private static long Transfer(IReadOnlyDictionary<string, double> minutes, string place) =>
        minutes.Count == 0 ? 0 : Seconds(minutes[minutes.ContainsKey(place) ? place : "*"]);

    private string TypeOf(Heat heat) => heat.LadleType.Length > 0 || plant.LadleTypes.Count == 0
        ? heat.LadleType
        : plant.LadleTypes.Single(
            type => type.Value.Any(grades => FileSystemName.MatchesSimpleExpression(grades, heat.Grade))).Key;

    private IEnumerable<Component> Parts(int repairs) => Components.Where((_, c) => (repairs >> c & 1) == 1);

    private int Mask(Func<int, bool> holds) => Enumerable.Range(0, Components.Count).Where(holds).Sum(c => 1 << c);
}
