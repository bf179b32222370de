using LadlePS.IO.Reading;
using LadlePS.IO.Reading.Columns;

namespace LadlePS.Tests.Reading;

public sealed class FileTests : ReadingTest
{
    [Fact]
    public void AMissingFileAFolderAndAnEmptyFileEachGetTheirOwnError()
    {
        string path = Save("");
        AssertFails(ErrorId.FileNotFound, () => ReadFile(path + ".old"), "day.csv.old");
        AssertFails(ErrorId.InvalidPath, () => ReadFile(Path.GetDirectoryName(path)!), "folder");
        AssertFails(ErrorId.FileCorrupt, () => ReadFile(path), "empty");
        AssertFails(ErrorId.FileCorrupt, () => Read(Header + First + new string('\0', 500)), "line 3", "zero bytes");
    }

    [Fact]
    public void ReadsAFileThatIsOpenForWritingButNotOneThatIsLocked()
    {
        string path = Save(Header + First + Second);
        using (new FileStream(path, FileMode.Open, FileAccess.ReadWrite, FileShare.Read))
        {
            AssertQuietly(Both, ReadFile(path));
        }

        using (new FileStream(path, FileMode.Open, FileAccess.ReadWrite, FileShare.None))
        {
            AssertFails(ErrorId.FileLocked, () => ReadFile(path), "locked");
        }
    }

    [Fact]
    public void SkipsExcelsOwnerFileAmongOthers()
    {
        string owner = Save([5, 65, 0, 0, 32, 0], "~$day.xlsx");
        AssertQuietly(
            Both, ScheduleReader.ReadFiles([owner, Save(Header + First + Second)], new ReadOptions(), Log, default));
        AssertFails(ErrorId.UnknownFormat, () => ReadFile(owner), "~$");
    }

    [Fact]
    public void RefusesAFileOverTheSizeLimitWithoutReadingIt()
    {
        string path = Save(Header);
        using (FileStream stream = File.OpenWrite(path))
        {
            stream.SetLength(Limits.Bytes + 1);
        }

        AssertFails(ErrorId.LimitExceeded, () => ReadFile(path), "256 MB");
    }

    [Fact]
    public void CountsAMillionHeatsAndRefusesTheNext()
    {
        var session = new ReadSession(TableKind.Schedule, new ReadOptions(), Log, default);
        for (int i = 0; i < 1_000_000; i++)
        {
            session.CountRow("day.csv");
        }

        AssertFails(ErrorId.LimitExceeded, () => session.CountRow("day.csv"), "1,000,000 heats", "day.csv");
    }

    [Fact]
    public void StopsWhenCancelled() => Assert.Throws<OperationCanceledException>(
        () => ScheduleReader.ReadFiles(
            [Save(Header + First)], new ReadOptions(), Log, new CancellationToken(canceled: true)));

    [Theory]
    [InlineData(@"C:\MES\~$day.xlsx", true)]
    [InlineData("~$day.xlsx", true)]
    [InlineData(@"C:\~$MES\a<b|c.csv", false)]
    [InlineData("/mes/", false)]
    public void ExcelsOwnerFileIsKnownByItsNameAlone(string path, bool expected) =>
        Assert.Equal(expected, InputFile.IsOwnerFile(path));
}
