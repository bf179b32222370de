using System.Collections;

namespace LadlePS.Completion;

internal sealed class TimeZoneCompleter : NameCompleter
{
    protected override IEnumerable<string> Names(IDictionary parameters) =>
        TimeZoneInfo.GetSystemTimeZones().Select(zone => zone.Id).OrderBy(id => id, StringComparer.Ordinal);
}
