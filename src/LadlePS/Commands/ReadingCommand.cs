using System.Collections;
using System.Globalization;
using System.Management.Automation;
using LadlePS.Binding;
using LadlePS.Completion;
using LadlePS.IO.Reading;

namespace LadlePS.Commands;

/// <summary>A cmdlet that finds columns and reads times, in files or in piped objects.</summary>
public abstract class ReadingCommand : LadleCommand
{
    private protected ReadingCommand()
    {
    }

    [Parameter]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(CultureCompleter))]
    public string? Culture { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string[]? DateFormat { get; set; }

    [Parameter]
    [ValidateNotNull]
    public object? Date { get; set; }

    [Parameter]
    [ValidateNotNull]
    public IDictionary? ColumnMap { get; set; }

    private protected ReadOptions ReadingOptions()
    {
        CultureInfo? culture = Culture is null ? null : ParameterValues.ToCulture(Culture);
        return new ReadOptions
        {
            Culture = culture,
            DateFormats = DateFormat,
            Date = Date is null ? null : ParameterValues.ToTime(Date, "-Date", culture).Clock.Date,
            ColumnMap = ColumnMap is null ? null : ParameterValues.ToColumnMap(ColumnMap),
        };
    }
}
