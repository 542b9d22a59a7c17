using SeismicRules.Language.Editions;
using SeismicRules.Language.Syntax;
using SeismicRules.Language.Text;

namespace SeismicRules.Language.Symbols;

/// <summary>Anything that a name can mean.</summary>
internal abstract class Symbol(SyntaxToken name)
{
    public string Name { get; } = name.Text;

    public Location Location => name.Location;

    public override string ToString() => Name;
}

/// <summary>An index, the variable of an aggregate, or a parameter. Nothing recurses, so each has one fixed slot at run time.</summary>
internal sealed class LocalSymbol(SyntaxToken name, RuleType type, int slot) : Symbol(name)
{
    public RuleType Type { get; } = type;

    public int Slot { get; } = slot;
}

/// <summary>A symbol that a provision declares, with its attributes.</summary>
internal abstract class DeclaredSymbol(SyntaxToken name, Scope scope, Provision provision, AttributeSyntax[] attributes) : Symbol(name)
{
    public Scope Scope { get; } = scope;

    public Provision Provision { get; } = provision;

    public AttributeSyntax[] Attributes { get; } = attributes;

    /// <summary>The name as the compiled edition would write it: <c>V</c>, <c>storeys.height</c>, or through a use, <c>code.Sa</c>.</summary>
    public virtual string FullName => Scope.Prefix + Name;

    /// <summary>The label, or the name where there is none.</summary>
    public virtual LocalText Label => Attributes.TextOf("label") ?? new LocalText(Name);

    public LocalText? Help => Attributes.TextOf("help");

    public virtual LocalText? Cite => Attributes.TextOf("cite");

    public IEnumerable<string> Aliases => Attributes.ItemsOf("alias").Select(alias => alias.Unquoted);

    /// <summary>The statement of what the name means. Two editions agree on the meaning where they share it, or have none.</summary>
    public TextAttributeSyntax? Meaning => Attributes.Find("meaning") as TextAttributeSyntax;

    public override string ToString() => FullName;
}

internal sealed class ChoiceSymbol(Scope scope, Provision provision) : DeclaredSymbol(provision.Syntax.Name, scope, provision, provision.Syntax.Attributes)
{
    private readonly Dictionary<string, OptionSymbol> byName = [];

    public List<OptionSymbol> Options { get; } = [];

    /// <summary>Options by the folded spelling of their names, else aliases, else labels. A spelling that two options share maps to null.</summary>
    public Dictionary<string, OptionSymbol?> Spellings => field ??= FoldSpellings();

    public OptionSymbol? Find(string name) => byName.GetValueOrDefault(name);

    /// <summary>The option as a person types it: by name, alias or label, in any case and with or without accents.</summary>
    public OptionSymbol? Match(string typed) => Find(typed) ?? Spellings.GetValueOrDefault(Spelling.Fold(typed));

    public void Add(OptionSyntax syntax) => Options.Add(byName[syntax.Name.Text] = new OptionSymbol(syntax, this, Options.Count));

    public bool IsSameAs(ChoiceSymbol other) =>
        this == other || (Name == other.Name && Options.Select(option => option.Name).SequenceEqual(other.Options.Select(option => option.Name)));

    private Dictionary<string, OptionSymbol?> FoldSpellings()
    {
        var spellings = new Dictionary<string, OptionSymbol?>();
        Func<OptionSymbol, IEnumerable<string>>[] ranks = [option => [option.Name], option => option.Aliases, option => [option.Label.En, option.Label.In(Lang.Es)]];
        foreach (var rank in ranks)
        {
            foreach (var spelling in Options.SelectMany(option => rank(option).Select(text => new { Key = Spelling.Fold(text), Option = option })).Distinct().GroupBy(pair => pair.Key))
                spellings.TryAdd(spelling.Key, spelling.Count() == 1 ? spelling.First().Option : null);
        }

        return spellings;
    }
}

internal sealed class OptionSymbol(OptionSyntax syntax, ChoiceSymbol choice, int position) : DeclaredSymbol(syntax.Name, choice.Scope, choice.Provision, syntax.Attributes)
{
    public ChoiceSymbol Choice { get; } = choice;

    public int Position { get; } = position;

    public override LocalText Label => syntax.Label?.Text ?? new LocalText(Name);
}

internal sealed class ListSymbol(ListSyntax syntax, Scope scope, Provision provision, int slot) : DeclaredSymbol(syntax.Name, scope, provision, syntax.Attributes)
{
    /// <summary>The position in <see cref="RuleSet.Lists"/>.</summary>
    public int Slot { get; } = slot;

    public bool IsOptional => syntax.IsOptional;

    public bool IsEmptyByDefault => syntax.Default is not null;

    public List<ValueSymbol> Fields { get; } = [];

    /// <summary>Marks that every reading of the list's length takes.</summary>
    public Mark[] Marks { get; set; } = [];

    /// <summary>The text field that names a row in reports.</summary>
    public ValueSymbol? NameField => Field("name") is { Type: TextType } name ? name : null;

    public ValueSymbol? Field(string name) => Fields.Find(field => field.Name == name);
}

/// <summary>A <c>use</c>: the name under which another edition's scope is reached.</summary>
internal sealed class UseSymbol(Scope scope, Provision provision) : DeclaredSymbol(provision.Syntax.Name, scope, provision, provision.Syntax.Attributes)
{
    /// <summary>Null if the edition cannot be had.</summary>
    public Scope? Used { get; set; }

    public Mark[] Marks { get; set; } = [];
}

internal sealed class NoteSymbol(Scope scope, Provision provision) : DeclaredSymbol(provision.Syntax.Name, scope, provision, [])
{
    public LocalText Text => ((NoteSyntax)Provision.Syntax).Wording.Text!;
}
