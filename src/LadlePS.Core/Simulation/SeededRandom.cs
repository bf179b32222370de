namespace LadlePS.Simulation;

/// <summary>
/// Random numbers that depend on the seed alone. All arithmetic is on integers, because System.Random and the last
/// bit of Math.Log differ between runtimes. The generator is SplitMix64 (Steele, Lea and Flood, 2014).
/// </summary>
internal sealed class SeededRandom(long seed)
{
    private ulong _state = unchecked((ulong)seed);

    /// <summary>A number from <paramref name="min"/> to <paramref name="max"/>, both included.</summary>
    public int Between(int min, int max) => (int)(min + (long)(Next() % (ulong)((long)max - min + 1)));

    /// <summary>A normally distributed number, drawn again until it lies within the bounds.</summary>
    public int Normal(int mean, int deviation, int min, int max)
    {
        // Twelve uniform numbers from 0 to 1 add up to a bell with mean 6 and deviation 1.
        const int Unit = 1 << 20;
        while (true)
        {
            long sum = 0;
            for (int i = 0; i < 12; i++)
            {
                sum += Between(0, Unit);
            }

            long value = mean - (6L * deviation) + (((sum * deviation) + (Unit / 2)) / Unit);
            if (value >= min && value <= max)
            {
                return (int)value;
            }
        }
    }

    private ulong Next()
    {
        unchecked
        {
            ulong bits = _state += 0x9E3779B97F4A7C15;
            bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
            bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
            return bits ^ (bits >> 31);
        }
    }
}
