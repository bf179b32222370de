namespace LadlePS.Rules;

/// <summary>One ladle as heats wear it and relinings renew it: the typed form of a <see cref="LadleState"/>.</summary>
internal sealed class TrackedLadle
{
    private readonly Timeline _timeline;
    private readonly LadleState? _before;
    private readonly List<string> _grades;
    private readonly RelineQueue? _bays;
    private string _type;

    /// <summary>When it was back from its last heat, if that is known. No relining ends before that.</summary>
    private long? _lastReturn;

    /// <param name="state">Null for a new ladle.</param>
    /// <param name="bays">Null where they are no limit.</param>
    public TrackedLadle(string name, LadleState? state, Timeline timeline, RelineQueue? bays = null)
    {
        (Name, _before, _timeline, _type) = (name, state, timeline, state?.LadleType ?? "");
        Wear = state is null ? new int[Plant.Components.Count] : WearText.Parse(state.Wear, Plant);
        Back = state is null ? null : timeline.ReadyAt(state);
        HeatsLeft = state?.HeatsLeft ?? Plant.LiningHeats;
        Turns = state?.TurnsBefore ?? 0;
        LiningAge = state is null ? 0 : state.AgeIn(Plant);
        _grades = [.. state?.LastGrades is null ? [] : GradesText.Parse(state.LastGrades)];
        _lastReturn = state?.IsRelined(Plant) == false ? Back : null;
        _bays = bays;
        _bays?.Leave(name, long.MinValue);
        if (_bays is not null && state?.IsRelined(Plant) == true)
        {
            _bays.Show(name, Back!.Value);
        }

        Queue();
    }

    public string Name { get; }

    /// <summary>The heats that each component has served.</summary>
    public int[] Wear { get; }

    /// <summary>When its gap begins; null for a new ladle.</summary>
    public long? Back { get; private set; }

    public int? HeatsLeft { get; private set; }

    /// <summary>The heats that its lining has served, whatever an inspection says is left; null if not known.</summary>
    public int? LiningAge { get; private set; }

    /// <summary>The grades of its last few heats on this lining, oldest first.</summary>
    public IReadOnlyList<string> LastGrades => _grades;

    public int Turns { get; private set; }

    /// <summary>When its latest relining began, if that is known.</summary>
    public long? RelinedFrom { get; private set; }

    /// <summary>Its state as text, for users and for the next plan.</summary>
    public LadleState State => !HasChanged
        ? _before!
        : new(Name, _type, _timeline.Clock.ShowInZone(Back!.Value), WearText.Format(Wear, Plant), HeatsLeft)
        {
            Outside = _before?.Outside == true,
            IsImplied = _before?.IsImplied == true,
            TurnsBefore = Turns,
            LastGrades = Plant.GradeRules.Count > 0 ? GradesText.Format(_grades) : null,
            LiningAge = StatesAge ? LiningAge : null,
        };

    /// <summary>Nothing has happened to it since the state that it began with.</summary>
    public bool IsAsStated => !HasChanged;

    private bool HasChanged { get; set; }

    private Plant Plant => _timeline.Plant;

    // A fleet has the column where it was given, or where the age matters and HeatsLeft does not tell it.
    private bool StatesAge =>
        _before?.LiningAge is not null || (Plant.UsesLiningAge && LiningAge != Plant.LiningHeats - HeatsLeft);

    /// <summary>With its lining used up, it gets a new one and new parts, if that is done by this time.</summary>
    public void Reline(long by = long.MaxValue)
    {
        if (EndBy(by) is long ready && ready <= by)
        {
            RelinedFrom = Back;
            _bays?.Finish(Name);
            Renew(ready);
        }
    }

    /// <summary>Call once it has served the heats that start before the inspection.</summary>
    /// <param name="heatsLeft">Null for a new lining.</param>
    public void Inspect(long at, int? heatsLeft)
    {
        if (heatsLeft is null)
        {
            RelinedFrom = HeatsLeft == 0 ? Back : at - Plant.RelineSeconds ?? at;
            _bays?.Leave(Name, at);
            Renew(Math.Max(at, _lastReturn ?? at));
            return;
        }

        Reline(at);
        bool wasWorn = HeatsLeft == 0;
        if ((heatsLeft == 0) != wasWorn)
        {
            // Only now does it go to relining or, if it counted as worn, come back into service.
            ReturnAt(at);
        }

        (HeatsLeft, HasChanged) = (heatsLeft, Back is not null);
        if (wasWorn != (heatsLeft == 0))
        {
            _bays?.Leave(Name, long.MinValue);
            Queue();
        }
    }

    /// <summary>The same ladle in another state. Its turns go on.</summary>
    public TrackedLadle CorrectedTo(LadleState state) => new(Name, state, _timeline, _bays) { Turns = Turns };

    /// <summary>Makes the repairs, and then serves the heat.</summary>
    public void Serve(TimedHeat heat, int repairs)
    {
        _bays?.Leave(Name, HeatsLeft == 0 ? long.MinValue : heat.Leaves);
        _timeline.Rules.Serve(Wear, repairs);
        Age(1);
        _grades.Add(heat.Heat.Grade);
        _grades.RemoveRange(0, Math.Max(_grades.Count - GradeRule.MostWashHeats, 0));
        ReturnAt(heat.Returns);
        _lastReturn = Math.Max(_lastReturn ?? heat.Returns, heat.Returns);
        _type = _type.Length > 0 ? _type : heat.Heat.LadleType;
        Turns++;
        Queue();
    }

    public void ReturnAt(long time) => (Back, HasChanged) = (Math.Max(time, Back ?? time), true);

    /// <summary>For heats that are not among the rows.</summary>
    public void UseLining(long heats)
    {
        bool wasWorn = HeatsLeft == 0;
        Age(heats);
        if (!wasWorn)
        {
            Queue();
        }
    }

    private void Age(long heats)
    {
        HeatsLeft = HeatsLeft is int left ? (int)Math.Max(left - heats, 0) : null;
        LiningAge = LiningAge is int age ? (int)Math.Min(age + heats, int.MaxValue) : null;
    }

    private long? EndBy(long now) =>
        HeatsLeft != 0 || Back is null ? null : _bays?.EndOf(Name, now) ?? Back + Plant.RelineSeconds;

    private void Queue()
    {
        if (HeatsLeft == 0 && Back is long back)
        {
            _bays?.Join(Name, back);
        }
    }

    private void Renew(long back)
    {
        (Back, HeatsLeft, LiningAge, HasChanged) = (back, Plant.LiningHeats, 0, true);
        _grades.Clear();
        Array.Clear(Wear, 0, Wear.Length);
    }
}
