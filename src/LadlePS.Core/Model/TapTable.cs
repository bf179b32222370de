using System.Collections.ObjectModel;
using System.Globalization;
using Parts = System.Collections.Generic.IReadOnlyDictionary<
    string, System.Collections.Generic.IReadOnlyDictionary<string, double>>;

namespace LadlePS;

/// <summary>
/// A plant's TapCorrection: how much hotter to tap for a ladle that has stood empty, and for a young lining. Each part
/// is straight between its points and level beyond them, and the parts add up.
/// </summary>
internal sealed class TapTable
{
    public const string EmptyMinutes = nameof(EmptyMinutes);
    public const string LiningAge = nameof(LiningAge);

    private const double MostKelvin = 1000;

    private readonly (double At, double Kelvin)[] _empty;
    private readonly (double At, double Kelvin)[] _age;

    /// <exception cref="LadleException">A point is no number, is out of range or comes twice.</exception>
    public TapTable(Parts parts)
    {
        (_empty, _age) = (Points(parts, EmptyMinutes), Points(parts, LiningAge));
        var stated = new Dictionary<string, IReadOnlyDictionary<string, double>>(Names.Comparer);
        (string, (double At, double Kelvin)[])[] both = [(EmptyMinutes, _empty), (LiningAge, _age)];
        foreach ((string name, (double At, double Kelvin)[] points) in both)
        {
            if (points.Length > 0)
            {
                stated[name] = new ReadOnlyDictionary<string, double>(
                    points.ToDictionary(point => Wording.Number(point.At), point => point.Kelvin));
            }
        }

        Stated = new ReadOnlyDictionary<string, IReadOnlyDictionary<string, double>>(stated);
    }

    /// <summary>As a plant file has it, with the points in order.</summary>
    public Parts Stated { get; }

    public bool UsesAge => _age.Length > 0;

    /// <summary>To a tenth of a kelvin. A part whose value is not known adds nothing; null if none is known.</summary>
    public double? For(double? emptyMinutes, int? liningAge)
    {
        (double? ofGap, double? ofAge) = (Read(_empty, emptyMinutes), Read(_age, liningAge));
        return (ofGap ?? ofAge) is null
            ? null
            : Math.Round((ofGap ?? 0) + (ofAge ?? 0), 1, MidpointRounding.AwayFromZero) + 0;
    }

    private static double? Read((double At, double Kelvin)[] points, double? value)
    {
        if (points.Length == 0 || value is not double at)
        {
            return null;
        }

        int next = Array.FindIndex(points, point => point.At > at);
        if (next <= 0)
        {
            return points[next == 0 ? 0 : points.Length - 1].Kelvin;
        }

        ((double At, double Kelvin) from, (double At, double Kelvin) to) = (points[next - 1], points[next]);
        return from.Kelvin + ((to.Kelvin - from.Kelvin) * (at - from.At) / (to.At - from.At));
    }

    private static (double, double)[] Points(Parts parts, string name)
    {
        var points = new SortedDictionary<double, double>();
        foreach (KeyValuePair<string, double> point in parts.Where(part => part.Key == name).SelectMany(x => x.Value))
        {
            bool isNumber = double.TryParse(
                point.Key, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out double at);
            at = Math.Round(at, 3);
            string? fault =
                !isNumber || !(at <= PlantValidation.Largest) ? "is not a number such as 60 or 7.5. Correct it"
                : points.ContainsKey(at) ? "comes twice. Keep one"
                : !(Math.Abs(point.Value) <= MostKelvin) ? "must have a value from -1000 to 1000"
                : null;
            points[at] = fault is null ? point.Value : throw new LadleException(
                ErrorId.InvalidPlant, $"In {nameof(Plant.TapCorrection)}.{name}, the point '{point.Key}' {fault}.");
        }

        return [.. points.Select(point => (point.Key, point.Value))];
    }
}
