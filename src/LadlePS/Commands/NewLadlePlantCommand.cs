using System.Collections;
using System.Collections.Specialized;
using System.Management.Automation;
using LadlePS.Binding;
using LadlePS.Completion;
using LadlePS.Hosting;
using LadlePS.IO.Reading.Plants;

namespace LadlePS.Commands;

[Cmdlet(VerbsCommon.New, "LadlePlant")]
[OutputType(typeof(Plant))]
public sealed class NewLadlePlantCommand : LadleCommand
{
    [Parameter(Position = 0)]
    [ValidateNotNullOrEmpty]
    public string? Path { get; set; }

    [Parameter]
    [ValidateNotNull]
    public object[]? Components { get; set; }

    [Parameter]
    public IDictionary? FromCasterMinutes { get; set; }

    [Parameter]
    public IDictionary? ToFurnaceMinutes { get; set; }

    [Parameter]
    public double BufferMinutes { get; set; }

    [Parameter]
    public IDictionary? LadleTypes { get; set; }

    [Parameter]
    public double? ReheatMinutes { get; set; }

    /// <summary>Not an integer, which PowerShell would round to without a word.</summary>
    [Parameter]
    public double? RepairStands { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(TimeZoneCompleter))]
    public object? TimeZone { get; set; }

    [Parameter]
    public double BurnerKW { get; set; }

    [Parameter]
    public double CO2KgPerKWh { get; set; }

    /// <inheritdoc cref="RepairStands"/>
    [Parameter]
    public double? LiningHeats { get; set; }

    [Parameter]
    public double? RelineHours { get; set; }

    [Parameter]
    public double DelayMinutes { get; set; }

    /// <inheritdoc cref="RepairStands"/>
    [Parameter]
    public double? RelineBays { get; set; }

    /// <inheritdoc cref="RepairStands"/>
    [Parameter]
    public double? Preheaters { get; set; }

    [Parameter]
    public object[]? GradeRules { get; set; }

    [Parameter]
    public IDictionary? TapCorrection { get; set; }

    private protected override void Execute()
    {
        PlantSettings basis = Path is null
            ? new PlantSettings()
            : PlantReader.ReadFile(Paths.Single(Path, "-Path"), Messages).Settings;

        // Each setting has one name as a parameter, a key of a plant file and a property of a plant.
        var settings = new OrderedDictionary();
        foreach (KeyValuePair<string, object> parameter in MyInvocation.BoundParameters)
        {
            if (typeof(Plant).GetProperty(parameter.Key) is not null)
            {
                settings[parameter.Key] = PlainValues.ToTree(parameter.Value);
            }
        }

        Plant plant = PlantReader.FromValues(settings, basis, "New-LadlePlant");
        LetPlantsTravel();
        WriteObject(plant);
    }

    /// <summary>
    /// Jobs and remoting copy one level of an object, which would leave only the names of a plant's parts. A types
    /// file could ask for more too, but would slow down every import of the module.
    /// </summary>
    private static void LetPlantsTravel()
    {
        using var shell = PowerShell.Create(RunspaceMode.CurrentRunspace);
        shell.AddCommand(@"Microsoft.PowerShell.Utility\Update-TypeData")
            .AddParameter("TypeName", typeof(Plant).FullName)
            .AddParameter("SerializationDepth", 4)
            .AddParameter("Force")
            .AddParameter("WhatIf", false)
            .AddParameter("Confirm", false)
            .Invoke();
    }
}
