namespace LadlePS.Solvers.BranchAndPrice;

/// <summary>
/// A <see cref="Shortlist"/> for each number of hot ladles. Only states with as many compete, since one that keeps a
/// spare ladle looks no better until it is the only one to survive.
/// </summary>
internal sealed class Shortlists(int kinds, Tuning tuning)
{
    private int MostKinds => tuning.Uses(Stages.RoundingKinds) ? tuning.KindsRounded : 1;

    private readonly Shortlist?[] _lists = new Shortlist?[kinds];
    private readonly bool[] _inUse = new bool[kinds];
    private int _width;

    public Move[] Chosen { get; private set; } = [];

    public Shortlist this[int kind]
    {
        get
        {
            Shortlist list = _lists[kind] ??= new Shortlist();
            if (!_inUse[kind])
            {
                _inUse[kind] = true;
                list.Clear(_width);
            }

            return list;
        }
    }

    public void Clear(int width)
    {
        _width = width;
        Chosen = Chosen.Length < MostKinds * width ? new Move[MostKinds * width] : Chosen;
        Array.Clear(_inUse, 0, _inUse.Length);
    }

    /// <summary>Puts the best moves of the best kinds in <see cref="Chosen"/>.</summary>
    /// <returns>How many there are.</returns>
    public int Select()
    {
        int count = 0;
        double least = double.MinValue;
        for (int taken = 0; taken < MostKinds; taken++)
        {
            int best = -1;
            for (int kind = 0; kind < _lists.Length; kind++)
            {
                double toBeat = best < 0 ? least : _lists[best]!.Best;
                best = _inUse[kind] && _lists[kind]!.Best > toBeat ? kind : best;
            }

            if (best < 0)
            {
                break;
            }

            Shortlist list = _lists[best]!;
            _inUse[best] = false;
            least = Math.Max(least, list.Best - tuning.MarginOfKinds);
            for (int index = 0, end = list.Select(); index < end; index++)
            {
                Chosen[count++] = list[index];
            }
        }

        return count;
    }
}
