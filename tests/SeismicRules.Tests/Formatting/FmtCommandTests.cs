using System.Text;
using SeismicRules.Tests.Support;

namespace SeismicRules.Tests.Formatting;

public sealed class FmtCommandTests : IDisposable
{
    private const string Ragged = "let año=1 label \"Año\" // ¿cuál?\n";
    private const string Neat = "let año = 1\n  label \"Año\" // ¿cuál?\n";

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Check_names_the_place_and_changes_nothing()
    {
        var file = folder.Write("mis reglas/a.srl", "let a = 1\nlet b=2\n");
        var outcome = Seismic.Run("fmt", "--check", folder.Root);
        Assert.Equal(1, outcome.Status);
        Assert.StartsWith($"{file}(2,6): error SR1440", outcome.Output);
        Assert.Equal("let a = 1\nlet b=2\n", File.ReadAllText(file));

        Seismic.Run("fmt", folder.Root).Succeeds();
        Seismic.Run("fmt", "--check", folder.Root).Succeeds();
    }

    [Fact]
    public void A_broken_file_is_reported_and_left_while_the_others_are_formatted()
    {
        var (broken, sound) = (folder.Write("a.srl", "let   a = (1"), folder.Write("b.srl", Ragged));
        var outcome = Seismic.Run("fmt", folder.Root);
        Assert.Equal(1, outcome.Status);
        Assert.Contains($"{broken}(1,12): error SR01", outcome.Output);
        Assert.Equal(("let   a = (1", Neat), (File.ReadAllText(broken), File.ReadAllText(sound)));
    }

    [Theory]
    [InlineData(65001, false, "\n")]
    [InlineData(65001, true, "\r\n")]
    [InlineData(1200, true, "\r\n")]
    [InlineData(1200, false, "\n")]
    [InlineData(1201, true, "\n")]
    [InlineData(1252, false, "\r\n")]
    public void A_file_keeps_its_encoding_its_mark_and_its_line_ends(int codePage, bool marked, string lineEnd)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        byte[] Saved(string text) => encoding.GetBytes((marked ? "\ufeff" : "") + text.Replace("\n", lineEnd));
        var file = folder.Write("a.srl", Saved(Ragged));
        Seismic.Run("fmt", file).Succeeds();
        Assert.Equal(Saved(Neat), File.ReadAllBytes(file));
    }

    [Fact]
    public void Bytes_that_do_not_decode_are_never_overwritten()
    {
        byte[] bytes = [0xEF, 0xBB, 0xBF, .. "let a=1 // a"u8, 0xF1, (byte)'o'];
        var file = folder.Write("a.srl", bytes);
        var outcome = Seismic.Run("fmt", file);
        Assert.Equal((2, true), (outcome.Status, outcome.Error.Contains("SR0911", StringComparison.Ordinal)));
        Assert.Equal(bytes, File.ReadAllBytes(file));
    }

    [Fact]
    public void A_link_stays_a_link_and_its_target_keeps_its_permissions()
    {
        if (OperatingSystem.IsWindows())
            return;
        var target = folder.Write("a.txt", Ragged);
        File.SetUnixFileMode(target, UnixFileMode.UserRead | UnixFileMode.UserWrite);
        var link = File.CreateSymbolicLink(folder.PathTo("a.srl"), target);
        Seismic.Run("fmt", link.FullName).Succeeds();
        Assert.Equal((target, Neat), (new FileInfo(link.FullName).LinkTarget, File.ReadAllText(target)));
        Assert.Equal(UnixFileMode.UserRead | UnixFileMode.UserWrite, File.GetUnixFileMode(target));
    }

    [Fact]
    public void A_folder_with_no_rule_file_is_no_silent_pass() => Assert.Equal(2, Seismic.Run("fmt", "--check", folder.Root).Status);
}
