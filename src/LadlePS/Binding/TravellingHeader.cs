using System.Collections;
using System.Globalization;
using System.Management.Automation;
using LadlePS.IO.Formats.Json;

namespace LadlePS.Binding;

/// <summary>
/// Export-Clixml, jobs and remoting keep only what PowerShell sees of a row, and a replan from such rows would give
/// heats to a ladle that is out. So the rows of a plan with events get a member set, which is no column but is
/// serialized. It holds the plant, the fleet and the events as a JSON plan has them.
/// </summary>
internal sealed class TravellingHeader
{
    private const string SetName = "LadlePlan";
    private const string RowType = "Deserialized.LadlePS.LadleAssignment";
    private const string Source = "the plan that the rows come from";

    private readonly HashSet<string> _headers = new(StringComparer.Ordinal);
    private int _rowsOfPlan;
    private int _rows;

    public static IEnumerable AddTo(IEnumerable rows, Plan plan)
    {
        var text = new Text(plan);
        foreach (object row in rows)
        {
            var shown = PSObject.AsPSObject(row);
            PSMemberInfo[] members = [new PSNoteProperty("Rows", plan.Rows.Count), new PSNoteProperty("Header", text)];
            shown.Members.Add(new PSMemberSet(SetName, members), preValidated: true);
            yield return shown;
        }
    }

    /// <summary>Notes the header of a row that has been through serialization, if it has one.</summary>
    public void Take(PSObject row)
    {
        if (row.TypeNames.Contains(RowType) && row.Members[SetName] is PSMemberSet set
            && set.Members["Rows"]?.Value is int rows && set.Members["Header"]?.Value is object header)
        {
            _headers.Add(header.ToString());
            (_rowsOfPlan, _rows) = (rows, _rows + 1);
        }
    }

    /// <summary>The header, as a plan without rows; null unless the input is all the rows of that one plan.</summary>
    public Plan? Read(int inputRows)
    {
        if (!IsWhole(inputRows) || PlanHeader.Parse(_headers.Single(), Source, default) is not PlanHeader header)
        {
            return null;
        }

        var log = new MessageLog();
        return new Plan(header.ReadPlant() ?? Plant.Default, header.ReadFleet(log, default), [], null)
        {
            Events = header.ReadEvents(log, default),
        };
    }

    public void WarnIfLost(int inputRows, IMessages messages)
    {
        if (_rows > 0 && !IsWhole(inputRows))
        {
            messages.Warning(
                "These rows have been through Export-Clixml, a job or remoting, and are not one whole plan, so their "
                + "outages and pins are lost. Give those again, or pass on all the rows of one plan.");
        }
    }

    private bool IsWhole(int inputRows) => _headers.Count == 1 && _rows == _rowsOfPlan && _rows == inputRows;

    /// <summary>PowerShell serializes this as its text, so the JSON is written only if that happens.</summary>
    private sealed class Text(Plan plan)
    {
        private string? _json;

        public override string ToString() => _json ??= Write();

        private string Write()
        {
            using var text = new StringWriter(CultureInfo.InvariantCulture);
            using var json = new JsonOutput(text);
            json.WriteStartObject();
            PlanHeaderWriter.Write(new Plan(plan.Plant, plan.Fleet, [], null) { Events = plan.Events }, json);
            json.WriteEndObject();
            return text.ToString();
        }
    }
}
