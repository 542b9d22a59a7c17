using System.Text;

namespace SeismicRules.Data.Files;

/// <summary>UTF-8 with some bytes of Windows-1252 in it, as joining two files leaves it. Each part is read as what it is.</summary>
internal sealed class MixedText : DecoderFallback
{
    public static Encoding Windows1252 => field ??= CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    public static Encoding Encoding => field ??= Encoding.GetEncoding("utf-8", EncoderFallback.ReplacementFallback, new MixedText());

    public override int MaxCharCount => 4;

    /// <summary>Looks for the pairs that Windows-1252 would show as <c>Ã¡</c> or <c>Â²</c>, which nobody types.</summary>
    public static bool HasUtf8Accents(ReadOnlySpan<byte> bytes)
    {
        for (var i = 0; i + 1 < bytes.Length; i++)
        {
            if (bytes[i] is 0xC2 or 0xC3 && bytes[i + 1] is >= 0x80 and < 0xC0)
                return true;
        }

        return false;
    }

    public override DecoderFallbackBuffer CreateFallbackBuffer() => new Buffer();

    private sealed class Buffer : DecoderFallbackBuffer
    {
        private string text = "";
        private int next;

        public override int Remaining => text.Length - next;

        public override bool Fallback(byte[] bytesUnknown, int index)
        {
            (text, next) = (Windows1252.GetString(bytesUnknown), 0);
            return true;
        }

        public override char GetNextChar() => next < text.Length ? text[next++] : '\0';

        public override bool MovePrevious() => next > 0 && --next >= 0;
    }
}
