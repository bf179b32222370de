using Pause = LadlePS.Evaluation.Survey.LadleLog.Pause;

namespace LadlePS.Evaluation.Survey;

/// <summary>
/// Guesses which pauses in a log were relinings. A spare ladle has pauses too, and a stop of the shop may hide one. But
/// only relinings come back after about the same number of heats, for every ladle. So each life of a lining is tried,
/// and the one is taken under which pauses that far apart account for the most heats.
/// </summary>
internal sealed class LiningSurvey
{
    private const int ShortestLife = 20;
    private const int LongestLife = 1000;

    /// <summary>The share by which a lining may last longer or less long than the usual one.</summary>
    private const double Spread = 0.2;

    /// <summary>What a heat beyond the longest possible life costs, where one that is accounted for gains 1.</summary>
    private const double OverrunCost = 3;

    /// <summary>In a shop where this share of the missed ladles were in relining, any missed ladle was.</summary>
    private const double MostOfThem = 0.8;

    /// <summary>If so many ladles drop out after the most heats that any serves, they began new.</summary>
    private const int FewestAlike = 3;

    /// <summary>Of two pauses that are at most this many heats apart, either may be the relining.</summary>
    private const int NearHeats = 3;

    private readonly Dictionary<LadleLog, List<Pause>> _relinings;
    private readonly bool _missedMeansRelined;

    /// <param name="givenLife">The plant's own figure, if it has given one.</param>
    public LiningSurvey(List<LadleLog> ladles, int? givenLife)
    {
        // A stop of the shop hides a relining only if it is as long as those that show.
        int? life = givenLife ?? BestLife(ladles, long.MaxValue) ?? BestLife(ladles, 0);
        _relinings = ladles.ToDictionary(ladle => ladle, ladle => Chain(ladle, life, long.MaxValue).Pauses);
        long shortest = ShortestSeconds ?? 0;
        life = givenLife ?? (life is null ? null : BestLife(ladles, shortest));
        _relinings = ladles.ToDictionary(ladle => ladle, ladle => Chain(ladle, life, shortest).Pauses);

        int[] whole = [.. _relinings.Values.SelectMany(Runs).Where(run => Fit(run, life) > 0).OrderBy(run => run)];
        Pause[] missed = [.. ladles.SelectMany(ladle => ladle.Pauses).Where(IsPlain)];
        WholeLinings = whole.Length;
        _missedMeansRelined = _relinings.Values.Sum(chain => chain.Count(IsPlain)) >= MostOfThem * missed.Length;
        Life = givenLife ?? (whole.Length > 0 ? whole[(whole.Length - 1) / 2] : LongestRun(ladles));

        // Among many idle spells, some are the same number of heats apart by chance.
        int agreeing = whole.Count(run => Fit(run, Life) > 0.75 * run);
        bool isUsual = _missedMeansRelined
            ? whole.Length > 0
                || _relinings.Values.Count(chain => chain.FirstOrDefault()?.Position == Life) >= FewestAlike
            : 2 * agreeing >= ladles.Count + 2;
        IsLifeKnown = givenLife is not null || isUsual;
    }

    /// <summary>The heats that a lining usually serves; null if the log shows no relining.</summary>
    public int? Life { get; }

    /// <summary>Otherwise <see cref="Life"/> rests on a few linings, or is only the least that it can be.</summary>
    public bool IsLifeKnown { get; }

    /// <summary>The linings that the log has from their first heat to their last.</summary>
    public int WholeLinings { get; }

    /// <summary>The shortest relining that the log has whole.</summary>
    public long? ShortestSeconds =>
        _relinings.Values.SelectMany(chain => chain).Where(IsPlain).Min(pause => (long?)(pause.Until - pause.From));

    public IReadOnlyList<Pause> ReliningsOf(LadleLog ladle) => _relinings[ladle];

    /// <summary>The ladle's last relining, unless another of its pauses could as well be that one.</summary>
    public Pause? SureReliningOf(LadleLog ladle)
    {
        List<Pause> chain = _relinings[ladle];
        if (chain.LastOrDefault() is not Pause last)
        {
            return null;
        }

        int run = Runs(chain).LastOrDefault();
        if (_missedMeansRelined)
        {
            bool isAlone = IsPlain(last) && ladle.Pauses.Where(IsPlain).All(chain.Contains);
            return isAlone || (IsLifeKnown && (Fit(run, Life) > 0 || last.Position == Life)) ? last : null;
        }

        bool hasRival = ladle.Pauses.Where(pause => pause != last).Select(pause => pause.Position)
            .Append(last.IsCutOff ? int.MaxValue : ladle.Heats.Length)
            .Any(position => Math.Abs(position - last.Position) <= NearHeats);
        return IsLifeKnown && run == Life && !hasRival ? last : null;
    }

    private static bool IsPlain(Pause pause) => pause.IsMissed && !pause.IsCutOff;

    private static IEnumerable<int> Runs(List<Pause> chain) =>
        chain.Skip(1).Select((x, i) => x.Position - chain[i].Position);

    /// <summary>All its heats for a run of just this life, and nothing for one that is off by the spread.</summary>
    private static double Fit(int run, int? life) =>
        life is int usual ? run * (1 - (Math.Abs(run - usual) / (Spread * usual))) : 0;

    private static int? BestLife(List<LadleLog> ladles, long shortestStop)
    {
        IEnumerable<int> lives =
            from ladle in ladles
            let pauses = Candidates(ladle, shortestStop)
            from first in pauses
            from second in pauses
            where second.Position - first.Position is >= ShortestLife and <= LongestLife
            select second.Position - first.Position;
        (int? Life, double Score) best = (null, 0);
        foreach (int life in lives.Distinct().OrderBy(life => life))
        {
            double score = ladles.Sum(ladle => Chain(ladle, life, shortestStop).Score);
            best = score > Math.Max(best.Score, life / 2.0) ? (life, score) : best;
        }

        return best.Life;
    }

    private static List<Pause> Candidates(LadleLog ladle, long shortestStop) =>
        ladle.Pauses.FindAll(pause => pause.IsMissed || pause.Until - pause.From >= shortestStop);

    /// <summary>The pauses that best cut a ladle's heats into linings of this life.</summary>
    private static (List<Pause> Pauses, double Score) Chain(LadleLog ladle, int? life, long shortestStop)
    {
        if (life is not int usual)
        {
            // The log is shorter than a lining, so no ladle can have two relinings in it.
            List<Pause> missed = ladle.Pauses.FindAll(IsPlain);
            return (missed.Count == 1 ? missed : [], 0);
        }

        double Open(int run) => -OverrunCost * Math.Max(run - ((1 + Spread) * usual), 0);
        double Between(int run) => run > usual ? Math.Max(Fit(run, usual), 0) + Open(run) : Fit(run, usual);

        // These small amounts only decide between chains that fit equally well.
        static double Merit(Pause pause) => IsPlain(pause) ? 0.01 : pause.IsMissed ? 0.001 : -0.01;

        List<Pause> pauses = Candidates(ladle, shortestStop);
        var best = new (double Score, int Before)[pauses.Count];
        (double Score, int Last) end = (Open(ladle.Heats.Length), -1);
        for (int i = 0; i < pauses.Count; i++)
        {
            best[i] = (Open(pauses[i].Position), -1);
            for (int before = i - 1; before >= 0 && pauses[i].Position - pauses[before].Position <= 3 * usual; before--)
            {
                double score = best[before].Score + Between(pauses[i].Position - pauses[before].Position);
                best[i] = score > best[i].Score ? (score, before) : best[i];
            }

            best[i].Score += Merit(pauses[i]);
            double total = best[i].Score + Open(ladle.Heats.Length - pauses[i].Position);
            end = total > end.Score ? (total, i) : end;
        }

        var chain = new List<Pause>();
        for (int i = end.Last; i >= 0; i = best[i].Before)
        {
            chain.Insert(0, pauses[i]);
        }

        return (chain, end.Score);
    }

    // Too short a life sends a ladle to relining early, but too long a one overruns its lining.
    private int? LongestRun(List<LadleLog> ladles) => _relinings.Values.All(chain => chain.Count == 0)
        ? null
        : ladles.Max(ladle =>
        {
            int[] cuts = [0, .. _relinings[ladle].Select(pause => pause.Position), ladle.Heats.Length];
            return cuts.Skip(1).Select((cut, i) => cut - cuts[i]).Max();
        });
}
