namespace LadlePS.Rules;

/// <summary>
/// The relining bays. Ladles get one in the order in which they came back, and by name at the same time.
/// </summary>
internal sealed class RelineQueue(int count, long seconds)
{
    /// <summary>The bays as the relinings with a settled time take them.</summary>
    private readonly Places _bays = new(count);
    private readonly List<Turn> _settled = [];

    /// <summary>In the order of the queue.</summary>
    private readonly List<Turn> _waiting = [];
    private readonly Dictionary<string, Turn> _latest = new(Names.Comparer);

    /// <summary>A relining of which a fleet shows only the end.</summary>
    public void Show(string ladle, long until) =>
        Settle(_latest[ladle] = new Turn(ladle, long.MinValue) { From = until - seconds });

    /// <summary>A ladle is back with its lining used up.</summary>
    public void Join(string ladle, long since)
    {
        int ahead = _waiting.FindLastIndex(other =>
            other.Since < since || (other.Since == since && NaturalOrder.Comparer.Compare(other.Ladle, ladle) <= 0));
        _waiting.Insert(ahead + 1, _latest[ladle] = new Turn(ladle, since));
    }

    /// <summary>A log or an inspection shows that a ladle has left the queue or its bay early.</summary>
    /// <param name="at"><see cref="long.MinValue"/> if its relining never began.</param>
    public void Leave(string ladle, long at)
    {
        if (_latest.TryGetValue(ladle, out Turn? turn))
        {
            _latest.Remove(ladle);
            bool isBooked = !_waiting.Contains(turn);
            if (isBooked)
            {
                _bays.Release(turn.From, Until(turn));
            }

            turn.LeftAt = at;
            if (isBooked)
            {
                _bays.Book(turn.From, Until(turn));
            }
        }
    }

    /// <summary>A ladle's relining has run its course.</summary>
    public void Finish(string ladle) => _latest.Remove(ladle);

    /// <summary>When a ladle in the queue will be back, as far as is known.</summary>
    /// <param name="now">Every ladle that came back before this has joined, so an earlier end is settled.</param>
    public long EndOf(string ladle, long now)
    {
        Turn turn = _latest[ladle];
        List<Turn> upToIt = Foresee(_waiting.IndexOf(turn) + 1);
        if (turn.From + seconds <= now && now != long.MaxValue)
        {
            upToIt.ForEach(Settle);
            _waiting.RemoveRange(0, upToIt.Count);
        }

        return turn.From + seconds;
    }

    /// <summary>Every relining so far, whether it is over or not.</summary>
    public List<Relining> All() =>
    [
        .. _settled.Concat(Foresee(_waiting.Count))
            .Select(turn => new Relining(turn.Since, turn.From, Until(turn)) { Ladle = turn.Ladle }),
    ];

    private long Until(Turn turn) => Math.Max(turn.From, Math.Min(turn.From + seconds, turn.LeftAt));

    private List<Turn> Foresee(int turns)
    {
        List<Turn> first = _waiting.GetRange(0, turns);
        foreach (Turn turn in first)
        {
            turn.From = _bays.EarliestStart(turn.Since, seconds);
            _bays.Book(turn.From, Until(turn));
        }

        first.ForEach(turn => _bays.Release(turn.From, Until(turn)));
        return first;
    }

    private void Settle(Turn turn)
    {
        _settled.Add(turn);
        _bays.Book(turn.From, Until(turn));
    }

    private sealed class Turn(string ladle, long since)
    {
        public string Ladle { get; } = ladle;

        public long Since { get; } = since;

        public long From { get; set; }

        public long LeftAt { get; set; } = long.MaxValue;
    }
}
