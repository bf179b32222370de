namespace LadlePS.Solvers.BranchAndPrice;

/// <summary>One way on from a state of <see cref="Rounding"/>: the ladle in a slot takes an arc.</summary>
internal readonly struct Move(double value, ulong hash, int state, int slot, int arc, int repairs)
{
    public readonly double Value = value;
    public readonly ulong Hash = hash;
    public readonly int State = state;
    public readonly int Slot = slot;
    public readonly int Arc = arc;
    public readonly int Repairs = repairs;
}

/// <summary>Keeps the moves of the highest value, and only one of those that lead to the same state.</summary>
internal sealed class Shortlist
{
    private Move[] _moves = [];

    /// <summary>A hash table of indexes in the moves, counted from 1.</summary>
    private int[] _table = [];
    private int _slots;
    private int _width;
    private int _count;
    private double _least;

    public double Best { get; private set; }

    public ref Move this[int index] => ref _moves[index];

    public void Clear(int width)
    {
        for ((_width, _slots) = (width, 8); _slots < 8 * width;)
        {
            _slots *= 2;
        }

        _moves = _moves.Length < 3 * width ? new Move[3 * width] : _moves;
        _table = _table.Length < _slots ? new int[_slots] : _table;
        Array.Clear(_table, 0, _slots);
        (_count, _least, Best) = (0, double.MinValue, double.MinValue);
    }

    public bool Wants(double value) => value > _least;

    public void Offer(in Move move)
    {
        if (!Wants(move.Value))
        {
            return;
        }

        Best = move.Value > Best ? move.Value : Best;
        ref int entry = ref Find(move.Hash);
        if (entry == 0 || move.Value > _moves[entry - 1].Value)
        {
            entry = entry == 0 ? ++_count : entry;
            _moves[entry - 1] = move;
        }

        if (_count == 3 * _width)
        {
            Select();
            Array.Clear(_table, 0, _slots);
            for (int index = 0; index < _count; index++)
            {
                Find(_moves[index].Hash) = index + 1;
            }
        }
    }

    /// <summary>Brings the best to the front by Hoare's selection, and drops the rest.</summary>
    /// <returns>How many are left.</returns>
    public int Select()
    {
        Move[] moves = _moves;
        for (int low = 0, high = _count - 1; _count > _width && low < high;)
        {
            double pivot = moves[_width - 1].Value;
            (int left, int right) = (low, high);
            while (left <= right)
            {
                for (; moves[left].Value > pivot; left++)
                {
                }

                for (; moves[right].Value < pivot; right--)
                {
                }

                if (left <= right)
                {
                    (moves[left], moves[right]) = (moves[right], moves[left]);
                    (left, right) = (left + 1, right - 1);
                }
            }

            (low, high) = (right < _width - 1 ? left : low, left > _width - 1 ? right : high);
        }

        _least = _count > _width ? moves[_width - 1].Value : _least;
        return _count = Math.Min(_count, _width);
    }

    private ref int Find(ulong hash)
    {
        int mask = _slots - 1;
        int slot = (int)hash & mask;
        while (_table[slot] != 0 && _moves[_table[slot] - 1].Hash != hash)
        {
            slot = (slot + 1) & mask;
        }

        return ref _table[slot];
    }
}
