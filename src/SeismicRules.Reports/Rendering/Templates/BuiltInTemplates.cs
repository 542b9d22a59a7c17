namespace SeismicRules.Reports.Rendering.Templates;

/// <summary>The templates that ship inside the assembly.</summary>
internal static class BuiltInTemplates
{
    private const string Prefix = "templates/";

    public static ImmutableArray<string> Names { get; } = [.. typeof(BuiltInTemplates).Assembly.GetManifestResourceNames()
        .Where(name => name.StartsWith(Prefix, StringComparison.Ordinal))
        .Select(name => name[Prefix.Length..])
        .Order(StringComparer.Ordinal)];

    public static string Text(string name)
    {
        using var reader = new StreamReader(typeof(BuiltInTemplates).Assembly.GetManifestResourceStream(Prefix + name)!);
        return reader.ReadToEnd();
    }
}
