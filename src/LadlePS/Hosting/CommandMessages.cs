using System.Management.Automation;

namespace LadlePS.Hosting;

/// <summary>Writes straight to a cmdlet's streams, which PowerShell allows on the pipeline thread only.</summary>
internal sealed class CommandMessages(Cmdlet command) : IMessages
{
    private HashSet<string>? _warnings;

    /// <summary>A command may read its input twice, but says each thing once.</summary>
    public void Warning(string text)
    {
        if ((_warnings ??= []).Add(text))
        {
            command.WriteWarning(text);
        }
    }

    public void Verbose(string text) => command.WriteVerbose(text);
}
