using System.Text;
using LadlePS.Evaluation;

namespace LadlePS.IO.Formats.Json;

/// <summary>A whole plan as JSON, written row by row.</summary>
internal static class JsonPlanWriter
{
    public static void Write(Plan plan, Stream stream, CancellationToken cancel)
    {
        using var text = new StreamWriter(stream, new UTF8Encoding(false), 1 << 14, leaveOpen: true) { NewLine = "\n" };
        using var json = new JsonOutput(text);
        json.WriteStartObject();
        PlanHeaderWriter.Write(plan, json);
        json.Object("Summary", () =>
        {
            foreach ((string name, object? value) in SummaryFields.Of(PlanAnalysis.Of(plan).Summary))
            {
                json.Field(name, value);
            }
        });
        var cells = new Cells(json, PlanColumns.Names(plan, withOffsets: false));
        json.Records("Assignments", plan.Rows, row =>
        {
            cancel.ThrowIfCancellationRequested();
            PlanColumns.Write(row, cells, withOffsets: false);
        });
        json.WriteEndObject();
        text.WriteLine();
    }

    private sealed class Cells(JsonOutput json, string[] names) : ICells
    {
        private int _column;

        public void Text(string text) => json.Field(NextName(), text);

        public void Count(int? count) => json.Field(NextName(), count);

        public void Minutes(long seconds)
        {
            json.WritePropertyName(NextName());
            json.WriteRawValue(CellText.Minutes(seconds));
        }

        public void Time(ClockTime? time) => json.Field(NextName(), time);

        public void Offset(TimeSpan? offset) => Text(ClockTime.OffsetText(offset));

        private string NextName() => names[_column++ % names.Length];
    }
}
