namespace SeismicRules.Reports.Rendering.Templates;

/// <summary>
/// Text that is already written in the output's format, and so the only kind that a template prints unescaped.
/// Joined to a string or passed to a function it becomes its plain text, which is escaped like any other.
/// </summary>
internal sealed class Markup(string written, Func<string> plain)
{
    public Markup(string written)
        : this(written, () => written)
    {
    }

    public string Written => written;

    public override string ToString() => plain();
}
