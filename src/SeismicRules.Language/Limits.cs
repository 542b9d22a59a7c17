namespace SeismicRules.Language;

/// <summary>The documented limits of the language. They bound the time and the stack that any input can take.</summary>
internal static class Limits
{
    public const int Nesting = 100;
    public const int Operators = 1000;
    public const int EvaluationDepth = 5000;
    public const int UnitExponent = 24;
    public const int Indices = 3;
    public const int SetOptions = 52;
    public const int ConditionColumns = 12;
    public const int TableRows = 5000;
    public const int UsedSets = 16;
}
