using LadlePS.Evaluation;
using LadlePS.IO.Formats;
using LadlePS.IO.Formats.Csv;
using LadlePS.IO.Formats.Html;
using LadlePS.IO.Formats.Json;
using LadlePS.IO.Formats.Xlsx;

namespace LadlePS.IO.Files;

/// <summary>Writes a plan to a file in one of the <see cref="PlanFormat"/>s.</summary>
internal static class PlanWriter
{
    public static PlanFormat FormatOf(string path)
    {
        string extension = ExtensionOf(path);
        if (extension is ".csv" or ".tsv" or ".txt")
        {
            return PlanFormat.Csv;
        }

        return extension switch
        {
            ".json" => PlanFormat.Json,
            ".xlsx" => PlanFormat.Xlsx,
            ".html" or ".htm" => PlanFormat.Html,
            _ => throw new LadleException(
                ErrorId.UnknownFormat,
                $"The name '{path}' does not say which format to write. End it in .csv, .json, .xlsx or .html, "
                + "or name the format with -Format."),
        };
    }

    public static void Write(Plan plan, string path, WriteOptions options, CancellationToken cancel)
    {
        options = options with
        {
            Format = options.Format ?? FormatOf(path),
            Delimiter = options.Delimiter ?? (ExtensionOf(path) == ".tsv" ? '\t' : ','),
        };
        AtomicFile.Write(path, options, stream => WriteContent(plan, stream, options, cancel));
    }

    private static void WriteContent(Plan plan, Stream stream, WriteOptions options, CancellationToken cancel)
    {
        Briefing Brief() => new(plan, PlanChanges.Remember(options.PreviousPlan), options.Issued);

        switch (options.Format)
        {
            case PlanFormat.Csv:
                CsvPlanWriter.Write(plan, stream, options.Delimiter!.Value, cancel);
                break;
            case PlanFormat.Json:
                JsonPlanWriter.Write(plan, stream, cancel);
                break;
            case PlanFormat.Xlsx:
                XlsxPlanWriter.Write(Brief(), stream, cancel);
                break;
            case PlanFormat.Html:
                ReportPage.Write(Brief(), stream, options.Messages, cancel);
                break;
            default:
                throw new LadleException(ErrorId.UnknownFormat, "-Format must be Csv, Json, Xlsx or Html.");
        }

        cancel.ThrowIfCancellationRequested();
    }

    // Path.GetExtension throws on .NET Framework for a name that Windows forbids; AtomicFile has the words for that.
    private static string ExtensionOf(string path) =>
        path.LastIndexOf('.') is int dot and >= 0 ? path.Substring(dot).ToLowerInvariant() : "";
}
