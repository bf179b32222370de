namespace LadlePS.Solvers.Beam;

/// <summary>
/// Beam passes of width 16, 64, 256... for a better plan, a stretch at a time. A pass that never overflows is a proof;
/// with few ladles that works on schedules of any length.
/// </summary>
internal sealed class WideningBeam(SearchSpace space, Incumbent incumbent, SolveBudget budget)
{
    private BeamSearch? _pass;
    private int _width = budget.Tuning.MediumWidth;

    public bool IsProof { get; private set; }

    public bool HasStepsLeft =>
        (long)_width * (incumbent.Score.Ladles + space.Problem.Fleet.Length) <= budget.Tuning.MostLadlesInKind;

    public long Work { get; private set; }

    public void Step()
    {
        _pass ??= new BeamSearch(space, budget);
        long before = _pass.Work;
        bool goesOn = true;
        while (goesOn && _pass.Work < before + budget.Tuning.WorkInBeamStep)
        {
            goesOn = _pass.Advance(_width, incumbent.ToBeat);
        }

        Work += _pass.Work - before;
        if (!goesOn)
        {
            incumbent.Offer(_pass.Plan);
            IsProof = _pass.IsExhaustive;
            _pass = null;
            _width *= budget.Tuning.Widening;
        }
    }
}
