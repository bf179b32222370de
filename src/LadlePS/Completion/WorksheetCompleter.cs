using System.Collections;
using System.Management.Automation;
using LadlePS.Binding;
using LadlePS.Hosting;
using LadlePS.IO.Reading.Sheets;

namespace LadlePS.Completion;

/// <summary>Offers the sheets of the workbook that is named on the command line.</summary>
internal sealed class WorksheetCompleter : NameCompleter
{
    protected override IEnumerable<string> Names(IDictionary parameters)
    {
        object? path = PlainValues.Unwrap(parameters["LiteralPath"] ?? parameters["Path"]);
        string first = PlainValues.ToText(path is IList { Count: > 0 } list ? list[0] : path);
        try
        {
            // Made while the user's runspace is current, a session state has that runspace's drives and location.
            var paths = new Paths(new SessionState());
            return Workbooks.SheetNames(paths.Matching(first)[0]);
        }
        catch (LadleException)
        {
            // The Tab key is no place for an error: running the command will give it.
            return [];
        }
    }
}
