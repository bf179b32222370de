namespace LadlePS.IO.Reading.Text;

/// <summary>Text that is copied from a wiki or a chat often comes with the Markdown fence around it.</summary>
internal static class CodeFence
{
    /// <summary>For a text that could not be read: throws if a fence is the likely cause.</summary>
    public static void Refuse(string text, string source)
    {
        if (OpensALine("```", text) || OpensALine("~~~json", text))
        {
            throw new LadleException(
                ErrorId.UnknownFormat,
                $"{source} is Markdown, with its content in a code block. Keep only what is between the fence lines "
                + "(``` or ~~~), and save it again.");
        }
    }

    private static bool OpensALine(string fence, string text) =>
        text.TrimStart().StartsWith(fence, StringComparison.Ordinal) || text.Contains("\n" + fence);
}
