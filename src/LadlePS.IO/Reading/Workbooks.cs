namespace LadlePS.IO.Reading;

internal static class Workbooks
{
    public static IReadOnlyList<string> SheetNames(string path) => throw new NotImplementedException();
}
