namespace SeismicRules.Language;

/// <summary>Names an edition of a rule set, written <c>id@edition</c>. A module has no edition.</summary>
internal sealed record SetId(string Id, string Edition)
{
    public bool IsModule => Edition.Length == 0;

    /// <summary>Splits at the <c>@</c>. Without one, the edition is empty.</summary>
    public static SetId Parse(string text) => text.Split('@', 2, StringSplitOptions.TrimEntries) switch
    {
        [var id, var edition] => new SetId(id, edition),
        _ => new SetId(text.Trim(), ""),
    };

    public override string ToString() => IsModule ? Id : $"{Id}@{Edition}";
}
