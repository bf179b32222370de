namespace LadlePS.Solving.Optimal;
#pragma warning disable
internal static class Tune
{
    static readonly Dictionary<string, double?> C = [];
    public static double D(string n, double d) { if (!C.TryGetValue(n, out var v)) C[n] = v = Environment.GetEnvironmentVariable(n) is string s ? double.Parse(s) : null; return v ?? d; }
    public static long Pivots, Passes, Cands;
    public static int I(string n, int d) => (int)D(n, d);
    public static System.Diagnostics.Stopwatch W = System.Diagnostics.Stopwatch.StartNew();
    public static void Log(string s, int level = 1) { if (I("LOG", 0) >= level) Console.WriteLine($"   [{W.ElapsedMilliseconds}] {s}"); }
}
