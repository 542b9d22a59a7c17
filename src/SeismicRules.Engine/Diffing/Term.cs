namespace SeismicRules.Engine.Diffing;

/// <summary>An expression with all that does not matter taken out. Equal terms of one <see cref="TermPool"/> are the same object.</summary>
internal sealed class Term(int id, string head, Term[] parts)
{
    public int Id { get; } = id;

    public string Head { get; } = head;

    public Term[] Parts { get; } = parts;

    /// <summary>The value in base units, if the term is a number.</summary>
    public double? Number { get; init; }
}

/// <summary>Makes each term once, so that comparing two trees costs no more than building them.</summary>
internal sealed class TermPool
{
    private readonly Dictionary<string, Term> terms = [];

    public Term Of(string head, params Term[] parts) => Intern(head, parts, null);

    /// <summary>A term whose parts are in no order.</summary>
    public Term Unordered(string head, IEnumerable<Term> parts) => Of(head, [.. parts.OrderBy(part => part.Id)]);

    public Term Number(double value) => Intern(Language.Decimals.Show(value), [], value);

    private Term Intern(string head, Term[] parts, double? number)
    {
        var key = $"{string.Join(',', parts.Select(part => part.Id))}:{head}";
        return terms.TryGetValue(key, out var known) ? known : terms[key] = new Term(terms.Count, head, parts) { Number = number };
    }
}
