namespace SeismicRules.Language.Diagnostics;

/// <summary>Input that cannot be used, with every reason found.</summary>
public sealed class DiagnosticException : Exception
{
    internal DiagnosticException(params ImmutableArray<Diagnostic> diagnostics)
        : base(string.Join('\n', diagnostics)) => Diagnostics = diagnostics;

    /// <summary>What is wrong, and where.</summary>
    public ImmutableArray<Diagnostic> Diagnostics { get; }
}
