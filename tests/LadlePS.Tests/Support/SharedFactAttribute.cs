using LadlePS.Peers;

namespace LadlePS.Tests;

/// <summary>A test that reads the reference material beside the checkout, and is skipped without it.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class SharedFactAttribute : FactAttribute
{
    public SharedFactAttribute() => Skip = Repository.HasShared ? null : "The folder ../shared is not there.";
}
