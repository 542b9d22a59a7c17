namespace SeismicRules.Language.Text;

/// <summary>A language that labels, messages and reports are written in.</summary>
public enum Lang
{
    /// <summary>English.</summary>
    En,

    /// <summary>Spanish.</summary>
    Es,
}

/// <summary>Wording in English and, where it exists, in Spanish.</summary>
public sealed record LocalText(string En, string? Es = null)
{
    /// <summary>The wording in that language, or else the English.</summary>
    public string In(Lang lang) => lang == Lang.Es ? Es ?? En : En;

    /// <summary>The English.</summary>
    public override string ToString() => En;

    /// <summary>Words one sentence in both languages, for sentences that quote other wording.</summary>
    internal static LocalText Of(Func<Lang, string> word) => new(word(Lang.En), word(Lang.Es));
}
