using System.Text;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Text;

namespace SeismicRules.Data.Files;

/// <summary>A text file that is read in order to be written again in place, in its own encoding.</summary>
internal sealed class EditableFile
{
    private readonly byte[] bytes;

    public EditableFile(string path)
    {
        using var stream = TextFile.Open(path);
        bytes = TextFile.ReadBytes(path, stream, TextFile.MaxMegabytes);
        Source = TextFile.Decode(path, bytes);
    }

    public SourceText Source { get; }

    /// <summary>Replaces the text. The file keeps its permissions, and a link stays a link.</summary>
    /// <exception cref="DiagnosticException">The file is read-only, or some of its bytes did not decode and would be lost.</exception>
    public void Save(string text)
    {
        var encoding = TextFile.Detect(bytes);
        if (!bytes.AsSpan().EndsWith(encoding.GetBytes(Source.Text)))
            throw new DiagnosticException(FileErrors.MixedEncodings(Source.Path));
        byte[] saved = [.. bytes.AsSpan().StartsWith(encoding.Preamble) ? encoding.Preamble : [], .. encoding.GetBytes(text)];

        // An encoding without a mark is a guess, which the new bytes must lead to as well.
        if (TextFile.Decode(Source.Path, saved).Text != text)
            saved = Encoding.UTF8.GetBytes(text);
        var target = new FileInfo(new FileInfo(Source.Path).ResolveLinkTarget(returnFinalTarget: true)?.FullName ?? Source.Path);
        if (target.IsReadOnly)
            throw new DiagnosticException(FileErrors.ReadOnly(Source.Path));
        AtomicFile.Write(target.FullName, stream =>
        {
            if (!OperatingSystem.IsWindows() && stream is FileStream file)
                File.SetUnixFileMode(file.SafeFileHandle, target.UnixFileMode);
            stream.Write(saved);
        });
    }
}
