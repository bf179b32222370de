using System.Management.Automation;

namespace LadlePS.Hosting;

/// <summary>Writes straight to a cmdlet's streams, which PowerShell allows on the pipeline thread only.</summary>
internal sealed class CommandMessages(Cmdlet command) : IMessages
{
    public void Warning(Message text) => command.WriteWarning(text.ToString());

    public void Verbose(string text) => command.WriteVerbose(text);
}
