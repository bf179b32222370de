namespace LadlePS.Solving.Optimal.Linear;

/// <summary>A column of a linear programme, with what the simplex method keeps about it. It is never negative.</summary>
internal class Variable
{
    /// <summary>The rows in which it is not zero, each once.</summary>
    public int[] Rows = [];
    public double[] Coefficients = [];
    public double Cost;

    public bool IsBasic;
    public double Value;
    public double ReducedCost;

    /// <summary>Devex's estimate of the squared length of the edge along which it enters.</summary>
    public double Weight = 1;

    public double Times(double[] prices)
    {
        int[] rows = Rows;
        double[] coefficients = Coefficients;
        double sum = 0;
        for (int i = 0; i < rows.Length; i++)
        {
            sum += prices[rows[i]] * coefficients[i];
        }

        return sum;
    }

    public void WriteTo(double[] zeros)
    {
        for (int i = 0; i < Rows.Length; i++)
        {
            zeros[Rows[i]] = Coefficients[i];
        }
    }
}
