using System.Globalization;

namespace LadlePS;

/// <summary>
/// Refuses settings that make no plant. The upper limits are far beyond any shop's; they keep the sums over a million
/// heats, in seconds or in thousandths of a cost, within 64 bits.
/// </summary>
internal static class PlantValidation
{
    public const int MostComponents = 8;
    public const double Largest = 1_000_000;
    public const double HighestCost = 1_000_000_000;

    public static void Check(PlantSettings settings)
    {
        long repairs = CheckComponents(settings.Components);
        foreach (Setting setting in Setting.All)
        {
            switch (setting.Of(settings))
            {
                case object number and (double or int):
                    CheckRange(setting.Name, number as double? ?? (int)number, setting.Least, setting.Most);
                    break;
                case IReadOnlyDictionary<string, double> minutes:
                    CheckTransfers(setting.Name, minutes);
                    break;
                case IReadOnlyDictionary<string, IReadOnlyList<string>> types:
                    CheckTypes(types);
                    break;
                case IReadOnlyList<GradeRule> rules:
                    GradeRuleValidation.Check(rules);
                    break;
            }
        }

        if (settings is { RelineHours: not null, LiningHeats: null })
        {
            throw Invalid("RelineHours is set, but LiningHeats is not. Add how many heats a new lining serves.");
        }

        if (settings is { RelineBays: not null, RelineHours: null })
        {
            throw Invalid("RelineBays is set, but RelineHours is not. Add how many hours a relining takes.");
        }

        if (settings is { Preheaters: not null, ReheatMinutes: null })
        {
            throw Invalid("Preheaters is set, but ReheatMinutes is not. Add how long it takes to reheat a cold ladle.");
        }

        long fullGap = repairs + Duration.ToSeconds(settings.BufferMinutes);
        if (settings.ReheatMinutes is double minutesToReheat && Duration.ToSeconds(minutesToReheat) < fullGap)
        {
            throw Invalid(
                $"ReheatMinutes is {Wording.Number(minutesToReheat)}, but all repairs and the buffer take "
                + $"{Wording.Span(fullGap)}. Make it at least that, or leave it out if ladles never go cold.");
        }
    }

    /// <returns>The seconds that all repairs take together.</returns>
    private static long CheckComponents(IReadOnlyList<Component> components)
    {
        CheckRange("The number of Components", components.Count, 1, MostComponents);
        long seconds = 0;
        for (int c = 0; c < components.Count; c++)
        {
            Component component = components[c];
            CheckName(components, c);
            CheckRange("Minutes of the component", component.Minutes, 0, Largest, component.Name);
            CheckRange("Life of the component", component.Life, 1, Largest, component.Name);
            CheckRange("Cost of the component", component.Cost, 0, HighestCost, component.Name);
            seconds += component.Seconds;
        }

        return seconds;
    }

    private static void CheckName(IReadOnlyList<Component> components, int index)
    {
        string name = components[index].Name;
        if (name.Length == 0 || name.Trim().Length < name.Length || name.IndexOfAny(['+', '=', ';']) >= 0)
        {
            throw Invalid(
                $"A component is named '{name}'. Give it a name without '+', '=' or ';', which separate components "
                + "in a plan's Repairs and Wear, and with no space at either end.");
        }

        for (int earlier = 0; earlier < index; earlier++)
        {
            if (Names.Same(components[earlier].Name, name))
            {
                throw Invalid($"Two components are named '{name}' (case does not count). Give each its own name.");
            }
        }
    }

    private static void CheckTransfers(string setting, IReadOnlyDictionary<string, double> map)
    {
        foreach (string key in CheckKeys(setting, map.Keys))
        {
            CheckRange($"{setting} of", map[key], 0, Largest, key);
        }
    }

    private static void CheckTypes(IReadOnlyDictionary<string, IReadOnlyList<string>> types)
    {
        var owners = new Dictionary<string, string>(Names.Comparer);
        foreach (string type in CheckKeys(nameof(Plant.LadleTypes), types.Keys))
        {
            foreach (string pattern in types[type])
            {
                if (string.IsNullOrWhiteSpace(pattern))
                {
                    throw Invalid($"The ladle type '{type}' lists an empty grade. Remove it, or use '*' for any.");
                }

                if (owners.TryGetValue(pattern, out string? other) && other != type)
                {
                    throw Invalid($"The ladle types '{other}' and '{type}' both list '{pattern}'. Keep it in one.");
                }

                owners[pattern] = type;
            }
        }
    }

    /// <returns>The keys in ordinal order, so that the same map always gives the same error.</returns>
    private static string[] CheckKeys(string setting, IEnumerable<string> keys)
    {
        string[] sorted = [.. keys.OrderBy(key => key, StringComparer.Ordinal)];
        var seen = new Dictionary<string, string>(Names.Comparer);
        foreach (string key in sorted)
        {
            if (string.IsNullOrWhiteSpace(key))
            {
                throw Invalid($"{setting} has an entry without a name. Name it, or remove it.");
            }

            if (seen.TryGetValue(key, out string? other))
            {
                throw Invalid($"{setting} has both '{other}' and '{key}', and case does not count. Keep one.");
            }

            seen[key] = key;
        }

        return sorted;
    }

    private static void CheckRange(string what, double value, double least, double most, string? owner = null)
    {
        // Written so that NaN fails too.
        if (!(value >= least && value <= most))
        {
            throw OutOfRange(owner is null ? what : $"{what} '{owner}'", value, least, most);
        }
    }

    private static LadleException OutOfRange(string what, double value, double least, double most) => Invalid(
        $"{what} is {value.ToString(CultureInfo.InvariantCulture)}. "
        + $"It must be from {Wording.Number(least)} to {Wording.Number(most)}.");

    private static LadleException Invalid(string message) => new(ErrorId.InvalidPlant, message);
}
