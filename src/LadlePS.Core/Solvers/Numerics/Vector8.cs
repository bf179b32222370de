using System.Runtime.CompilerServices;

namespace LadlePS.Solvers.Numerics;

/// <summary>A vector that is short enough to stay in the processor's registers.</summary>
internal struct Vector8
{
    public const int Count = 8;

    public static readonly Vector8[] Units =
    [
        new() { _a = 1 }, new() { _b = 1 }, new() { _c = 1 }, new() { _d = 1 },
        new() { _e = 1 }, new() { _f = 1 }, new() { _g = 1 }, new() { _h = 1 },
    ];

    private double _a, _b, _c, _d, _e, _f, _g, _h;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(double times, in Vector8 other)
    {
        _a += times * other._a;
        _b += times * other._b;
        _c += times * other._c;
        _d += times * other._d;
        _e += times * other._e;
        _f += times * other._f;
        _g += times * other._g;
        _h += times * other._h;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void CopyTo(double[] values) =>
        (values[0], values[1], values[2], values[3], values[4], values[5], values[6], values[7]) =
            (_a, _b, _c, _d, _e, _f, _g, _h);
}
