using System.Collections;
using System.Management.Automation;
using System.Management.Automation.Language;

namespace LadlePS.Completion;

/// <summary>Offers the names that begin with what has been typed, quoted where PowerShell needs it.</summary>
internal abstract class NameCompleter : IArgumentCompleter
{
    public IEnumerable<CompletionResult> CompleteArgument(
        string commandName,
        string parameterName,
        string wordToComplete,
        CommandAst commandAst,
        IDictionary fakeBoundParameters)
    {
        string typed = wordToComplete.Trim('\'', '"');
        return Names(fakeBoundParameters)
            .Where(name => name.Length > 0 && name.StartsWith(typed, StringComparison.OrdinalIgnoreCase))
            .Select(name => new CompletionResult(Quote(name), name, CompletionResultType.ParameterValue, name))
            .ToList();
    }

    /// <param name="parameters">The other arguments on the command line.</param>
    protected abstract IEnumerable<string> Names(IDictionary parameters);

    /// <summary>A sheet's name comes from a file, so it must reach the command line as text, never as code.</summary>
    private static string Quote(string name) =>
        char.IsLetter(name[0]) && name.All(letter => char.IsLetterOrDigit(letter) || letter is '-' or '_' or '/')
            ? name
            : $"'{CodeGeneration.EscapeSingleQuotedStringContent(name)}'";
}
