using System.IO.Compression;
using SeismicRules.Data.Files;
using SeismicRules.Language.Diagnostics;

namespace SeismicRules.Tests.Tables;

public class TextFileTests
{
    private const int Megabyte = 1 << 20;

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(1 << 16)]
    [InlineData(Megabyte)]
    public void A_file_or_a_pipe_is_read_whole_up_to_the_limit(int length)
    {
        var bytes = new byte[length];
        new Random(1).NextBytes(bytes);
        Assert.Equal(bytes, TextFile.ReadBytes("a", new MemoryStream(bytes), maxMegabytes: 1));
        Assert.Equal(bytes, TextFile.ReadBytes("a", WithoutLength(bytes), maxMegabytes: 1));
    }

    [Fact]
    public void One_byte_more_is_refused()
    {
        Assert.Throws<DiagnosticException>(() => TextFile.ReadBytes("a", new MemoryStream(new byte[Megabyte + 1]), maxMegabytes: 1));
        Assert.Throws<DiagnosticException>(() => TextFile.ReadBytes("a", WithoutLength(new byte[Megabyte + 1]), maxMegabytes: 1));
    }

    private static GZipStream WithoutLength(byte[] bytes)
    {
        var packed = new MemoryStream();
        using (var packer = new GZipStream(packed, CompressionLevel.Fastest, leaveOpen: true))
            packer.Write(bytes);
        packed.Position = 0;
        return new GZipStream(packed, CompressionMode.Decompress);
    }
}
