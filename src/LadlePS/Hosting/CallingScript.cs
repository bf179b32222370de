using System.Management.Automation;
using System.Management.Automation.Language;
using System.Management.Automation.Runspaces;

namespace LadlePS.Hosting;

/// <summary>
/// The script or command line that called a cmdlet. <c>$Error</c> also holds errors that were caught or silenced, and
/// does not mark them; only the code around an error shows whether its author has dealt with it.
/// </summary>
internal sealed class CallingScript
{
    private readonly string? _name;
    private readonly Silencing _silencing;
    private readonly Ast _script;
    private readonly Ast? _call;

    public CallingScript(PSCmdlet cmdlet)
    {
        CallStackFrame? frame = Runspace.DefaultRunspace?.Debugger?.GetCallStack().FirstOrDefault();
        _name = cmdlet.MyInvocation.ScriptName;
        _silencing = new Silencing(cmdlet);
        _script = Parser.ParseInput(frame?.Position?.StartScriptPosition.GetFullScript() ?? "", out _, out _);
        _call = At(cmdlet.MyInvocation);
    }

    /// <summary>
    /// False for an error from another script or a module, which may have handled it, and for what a program wrote to
    /// its standard error: Windows PowerShell records each such line, even with <c>2&gt;$null</c>.
    /// </summary>
    public bool LeftUnhandled(ErrorRecord error) =>
        !error.FullyQualifiedErrorId.StartsWith("NativeCommandError", StringComparison.Ordinal)
        && error.InvocationInfo is { } origin
        && origin.ScriptName == _name
        && At(origin) is { } code
        && !_silencing.Covers(code, origin.MyCommand, Around(code).Except(Around(_call)))
        && !IsCaught(code);

    private static IEnumerable<Ast> Around(Ast? code)
    {
        for (; code is not null; code = code.Parent)
        {
            yield return code;
        }
    }

    /// <summary>A try around the whole pipeline has caught nothing, or the pipeline would have ended.</summary>
    private bool IsCaught(Ast code) =>
        Around(code).Except(Around(_call)).Any(block =>
            block.Parent is TryStatementAst { CatchClauses.Count: > 0 } statement && statement.Body == block);

    /// <summary>The command that starts there, or else any code that does.</summary>
    private Ast? At(InvocationInfo origin)
    {
        bool StartsThere(Ast code) =>
            code.Extent.StartLineNumber == origin.ScriptLineNumber
            && code.Extent.StartColumnNumber == origin.OffsetInLine;

        return _script.Find(code => code is CommandAst && StartsThere(code), searchNestedScriptBlocks: true)
            ?? _script.Find(StartsThere, searchNestedScriptBlocks: true);
    }
}
