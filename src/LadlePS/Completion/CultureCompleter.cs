using System.Collections;
using System.Globalization;

namespace LadlePS.Completion;

internal sealed class CultureCompleter : NameCompleter
{
    protected override IEnumerable<string> Names(IDictionary parameters) =>
        CultureInfo.GetCultures(CultureTypes.AllCultures)
            .Select(culture => culture.Name)
            .OrderBy(name => name, StringComparer.Ordinal);
}
