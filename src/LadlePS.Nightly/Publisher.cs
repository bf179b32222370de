using System.Text;

namespace LadlePS.Nightly;

/// <summary>The files that people open, in the output folder itself. They are copies of a saved night.</summary>
internal sealed class Publisher(string folder, NightStore store)
{
    public string Fleet { get; } = Path.Combine(folder, FleetFile.Name);

    public string JsonOf(string name) => Path.Combine(folder, name + ".json");

    /// <summary>Finds a plan that somebody has left open in Excel, before anything is saved.</summary>
    public void RequireReplaceable(Night night)
    {
        string probe = Path.Combine(folder, "~ladle-plan.tmp");
        NightStore.Writing(folder, () => File.Create(probe, 1, FileOptions.DeleteOnClose).Dispose());
        foreach (string path in Copies(night).Select(copy => copy.Target).Where(Exists))
        {
            NightStore.Writing(path, () => File.Open(path, FileMode.Open, FileAccess.ReadWrite).Dispose());
        }
    }

    /// <summary>Whether fleet.csv is there, and is not the one that the last night wrote.</summary>
    public bool FleetIsEdited(Night? last)
    {
        // While Excel has it open, it can neither be read now nor be replaced afterwards.
        string? text = null;
        NightStore.Writing(Fleet, () => text = File.Exists(Fleet) ? File.ReadAllText(Fleet) : null);
        return text is not null && (last is null || text != TextOf(store.PathOf(last, FleetFile.Name)));
    }

    public bool IsPending(Night night) => File.Exists(store.PathOf(night, NightStore.Unpublished));

    /// <param name="edited">Is written in place of the night's own fleet.</param>
    public void Publish(Night night, IReadOnlyList<LadleState>? edited = null)
    {
        Saved(night).FindAll(copy => edited is null || copy.Target != Fleet).ForEach(Write);
        if (edited is not null)
        {
            store.Write(Fleet, Encoding.UTF8.GetBytes(FleetFile.Text(edited)));
        }

        string mark = store.PathOf(night, NightStore.Unpublished);
        NightStore.Writing(mark, () => File.Delete(mark));
    }

    public void RestoreMissing(Night night, Action<string> inform)
    {
        foreach ((string Source, string Target) copy in Saved(night).Where(copy => !File.Exists(copy.Target)))
        {
            Write(copy);
            inform($"'{copy.Target}' was missing and is written again.");
        }
    }

    private static bool Exists(string path) => File.Exists(path) || Directory.Exists(path);

    private static string TextOf(string saved) =>
        Encoding.UTF8.GetString(NightStore.ReadSaved(saved)).TrimStart('\uFEFF');

    private void Write((string Source, string Target) copy) =>
        store.Write(copy.Target, NightStore.ReadSaved(copy.Source));

    /// <summary>A night of version 1.0.0 has no workbook.</summary>
    private List<(string Source, string Target)> Saved(Night night) =>
        Copies(night).FindAll(copy => Path.GetExtension(copy.Source) != ".xlsx" || File.Exists(copy.Source));

    /// <summary>The fleet comes last, so that it is never ahead of the plans.</summary>
    private List<(string Source, string Target)> Copies(Night night) =>
    [
        .. from name in night.Names
           from extension in NightStore.Extensions
           select (store.PathOf(night, "plan" + extension), Path.Combine(folder, name + extension)),
        (store.PathOf(night, FleetFile.Name), Fleet),
    ];
}
