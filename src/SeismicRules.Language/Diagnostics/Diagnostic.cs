using SeismicRules.Language.Text;

namespace SeismicRules.Language.Diagnostics;

/// <summary>How much a diagnostic matters.</summary>
public enum Severity
{
    /// <summary>Something worth knowing that needs no action. It is no finding and never changes the exit status.</summary>
    Notice,

    /// <summary>Probably a mistake, though the work can go on.</summary>
    Warning,

    /// <summary>A mistake that must be mended.</summary>
    Error,
}

/// <summary>A finding with a stable code, a place, and a message that says what is wrong and how to mend it.</summary>
public sealed record Diagnostic(string Code, Severity Severity, Location Location, LocalText Message)
{
    /// <summary>Text that mends the mistake when it is put in place of the marked span.</summary>
    public string? Replacement { get; init; }

    /// <summary>An error, worded in English and Spanish.</summary>
    public static Diagnostic Error(string code, Location at, string en, string es) => new(code, Severity.Error, at, new(en, es));

    /// <summary>A warning, worded in English and Spanish.</summary>
    public static Diagnostic Warning(string code, Location at, string en, string es) => new(code, Severity.Warning, at, new(en, es));

    internal static Diagnostic Notice(string code, Location at, string en, string es) => new(code, Severity.Notice, at, new(en, es));

    /// <summary>Adds the name that was probably meant, or the general remedy where there is none.</summary>
    internal Diagnostic Suggesting(string? name, string en = "", string es = "") => name is null
        ? this with { Message = new($"{Message.En} {en}".TrimEnd(), $"{Message.Es} {es}".TrimEnd()) }
        : this with { Message = new($"{Message.En} Did you mean '{name}'?", $"{Message.Es} ¿Quiso decir '{name}'?"), Replacement = name };

    /// <summary>The one-line form that editors and build tools read.</summary>
    public string Format(Lang lang) => $"{Location}: {Severity.ToString().ToLowerInvariant()} {Code}: {Message.In(lang)}";

    /// <summary>The one-line form, in English.</summary>
    public override string ToString() => Format(Lang.En);
}
