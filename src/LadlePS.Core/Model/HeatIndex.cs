namespace LadlePS;

/// <summary>
/// Finds heats by id. While the ids come in rising order, as they mostly do, none can repeat and no table is needed.
/// A hash table of a long schedule does not fit the processor's cache, which slows every step.
/// </summary>
internal sealed class HeatIndex(int capacity)
{
    private readonly List<Heat> _heats = new(capacity);
    private Dictionary<string, int>? _positions;

    public Heat this[int position] => _heats[position];

    private Dictionary<string, int> Positions => _positions ??= Table();

    /// <summary>Adds a heat with a new id and gives -1, or else gives the position of the heat with its id.</summary>
    public int Add(Heat heat)
    {
        if (_positions is not null || (_heats.Count > 0 && !Rises(_heats[_heats.Count - 1].HeatId, heat.HeatId)))
        {
            if (Positions.TryGetValue(heat.HeatId, out int position))
            {
                return position;
            }

            Positions.Add(heat.HeatId, _heats.Count);
        }

        _heats.Add(heat);
        return -1;
    }

    /// <param name="likely">A position to try first.</param>
    /// <returns>-1 if no heat has this id.</returns>
    public int Find(string id, int likely) => likely < _heats.Count && _heats[likely].HeatId == id ? likely
        : Positions.TryGetValue(id, out int position) ? position
        : -1;

    private static bool Rises(string id, string next) =>
        id.Length != next.Length ? id.Length < next.Length : string.CompareOrdinal(id, next) < 0;

    private Dictionary<string, int> Table()
    {
        var positions = new Dictionary<string, int>(_heats.Capacity, StringComparer.Ordinal);
        for (int position = 0; position < _heats.Count; position++)
        {
            positions.Add(_heats[position].HeatId, position);
        }

        return positions;
    }
}
