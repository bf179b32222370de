using System.Text.RegularExpressions;
using LadlePS.Peers;

namespace LadlePS.Tests;

public sealed class ArchitectureTests
{
    /// <summary>From the bottom up. A folder may use only those before it.</summary>
    private static readonly string[] Layers =
    [
        "LadlePS.Startup",
        "LadlePS.Core/Model", "LadlePS.Core/Checking", "LadlePS.Core/Rules",
        "LadlePS.Core/Solvers", "LadlePS.Core/Solvers/Bounds", "LadlePS.Core/Solvers/Stands",
        "LadlePS.Core/Solvers/Numerics", "LadlePS.Core/Solvers/ThreeStep", "LadlePS.Core/Solvers/Beam",
        "LadlePS.Core/Solvers/BranchAndPrice", "LadlePS.Core/Solvers/Optimal", "LadlePS.Core/Solvers/Steady",
        "LadlePS.Core/Solvers/Taps", "LadlePS.Core/Solvers/Ahead", "LadlePS.Core/Simulation",
        "LadlePS.Core/Evaluation", "LadlePS.Core/Evaluation/Recovery", "LadlePS.Core/Evaluation/AsRun",
        "LadlePS.Core/Planning",
        "LadlePS.IO/Reading/Values", "LadlePS.IO", "LadlePS.IO/Reading", "LadlePS.IO/Formats",
        "LadlePS.IO/Formats/Csv", "LadlePS.IO/Formats/Json", "LadlePS.IO/Formats/Xlsx", "LadlePS.IO/Formats/Html",
        "LadlePS.IO/Files", "LadlePS.Nightly",
        "LadlePS/Hosting", "LadlePS/Binding", "LadlePS/Completion", "LadlePS/Commands",
    ];

    [Fact]
    public void FoldersDependOneWay() =>
        Assert.DoesNotContain(Uses(), use => Array.IndexOf(Layers, use.Layer) < Array.IndexOf(Layers, use.Used));

    [Fact]
    public void TheCheckerUsesOnlyTheModel() => Assert.Equal(
        ["LadlePS.Core/Model"],
        Uses().Where(use => use.Layer == "LadlePS.Core/Checking").Select(use => use.Used).Distinct());

    [Fact]
    public void EverySettingOfAPlantHasOneDescriptor()
    {
        string[] described = [.. Setting.All.Select(setting => setting.Name)];
        Assert.Equal(described, typeof(Plant).GetProperties().Select(property => property.Name));
        Assert.Equal(described, typeof(PlantSettings).GetProperties().Select(property => property.Name));
    }

    /// <summary>Each type of another layer that a file names and can see, by a using or a parent.</summary>
    private static IEnumerable<(string Layer, string Used, string File, string Type)> Uses()
    {
        string root = Path.Combine(Repository.Root, "src");
        var files = Directory.GetFiles(root, "*.cs", SearchOption.AllDirectories).Select(path =>
        {
            string name = Path.GetRelativePath(root, path).Replace('\\', '/');
            string code = Regex.Replace(File.ReadAllText(path), "//.*|(?<![$])\"[^\"\n]*\"", "");
            string layer = Layers.Where(folder => name.StartsWith(folder + "/", StringComparison.Ordinal))
                .MaxBy(folder => folder.Length) ?? throw new InvalidOperationException($"{name} is in no layer.");
            string space = Regex.Match(code, @"namespace ([\w.]+)").Groups[1].Value;
            return (Name: name, Code: code, Layer: layer, Space: space);
        }).ToArray();
        var homes = files.ToLookup(file => Path.GetFileNameWithoutExtension(file.Name));
        return from file in files
               from type in Regex.Matches(file.Code, @"(?<![\w.])[A-Z]\w+").Select(word => word.Value).Distinct()
               from home in homes[type]
               where home.Layer != file.Layer
                   && (file.Code.Contains($"using {home.Space};", StringComparison.Ordinal)
                       || $"{file.Space}.".StartsWith($"{home.Space}.", StringComparison.Ordinal))
               select (file.Layer, home.Layer, file.Name, type);
    }
}
