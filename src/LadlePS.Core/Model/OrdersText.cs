using System.Globalization;

namespace LadlePS;

/// <summary>
/// One ladle's orders: <c>Repair=2026-03-16 23:10:00=Sand+Nozzle=2;BurnerOff=2026-03-16 23:10:00</c>. After its time, a
/// repair has its parts and perhaps its stand, and a preheating or a ladle that is not ready has its seconds.
/// </summary>
internal static class OrdersText
{
    public static string Format(IEnumerable<Order> orders) => string.Join(";", orders.Select(Format));

    public static Order[] Parse(string text, string ladle) =>
    [
        .. text.Split(';').Where(entry => entry.Trim().Length > 0)
            .Select(entry => ParseEntry(entry, ladle) ?? throw Unreadable(entry, ladle)),
    ];

    private static string Format(Order order)
    {
        string stand = order.Stand is int number ? $"={Wording.Number(number)}" : "";
        string details = order.Kind == OrderKind.Repair ? $"={order.Parts}{stand}"
            : order.IsSwitch ? ""
            : $"={Wording.Number(order.Seconds)}";
        return $"{order.Kind}={order.At}{ClockTime.OffsetText(order.At.Offset)}{details}";
    }

    private static Order? ParseEntry(string entry, string ladle)
    {
        string[] fields = [.. entry.Split('=').Select(field => field.Trim())];
        if (fields.Length < 2 || !fields[0].All(char.IsLetter) || !Enum.TryParse(fields[0], true, out OrderKind kind)
            || StandsText.ParseTime(fields[1]) is not ClockTime at)
        {
            return null;
        }

        var order = new Order(ladle, kind, at);
        bool hasNumber =
            int.TryParse(fields[fields.Length - 1], NumberStyles.None, CultureInfo.InvariantCulture, out int number);
        return (kind, fields.Length) switch
        {
            (_, 2) when order.IsSwitch => order,
            (OrderKind.Repair, 3) => order with { Parts = fields[2] },
            (OrderKind.Repair, 4) when hasNumber && number > 0 => order with { Parts = fields[2], Stand = number },
            (OrderKind.Preheating or OrderKind.NotReady, 3) when hasNumber => order with { Seconds = number },
            _ => null,
        };
    }

    private static LadleException Unreadable(string entry, string ladle) => new(
        ErrorId.InvalidFleet,
        $"Orders of ladle '{ladle}' has the entry '{entry}'. Write each order and its time, like "
        + "'BurnerOff=2026-03-16 23:10:00;BurnerOn=2026-03-17 02:00:00', or leave Orders empty.");
}
