using SeismicRules.Editor.Documents;
using SeismicRules.Language.Binding;
using SeismicRules.Language.Editions;
using SeismicRules.Language.Parsing;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Syntax;
using SeismicRules.Language.Text;
using SeismicRules.Language.Units;

namespace SeismicRules.Editor.Features;

/// <param name="Kind">As in <see cref="Signatures.KindOf"/>, or "keyword", "type", "unit", "chapter" or "ruleset".</param>
internal sealed record Suggestion(string Text, string Kind, string? Detail = null, LocalText? Label = null);

internal static class Completions
{
    /// <summary>What may be written at the offset, likeliest first. The editor narrows it down by the letters typed.</summary>
    public static List<Suggestion> Complete(this Snapshot snapshot, string path, int offset) =>
        snapshot.Tree(path) is { } tree && new Cursor(tree, offset) is { IsInWords: false } cursor
            ? [.. new Completer(snapshot, snapshot.RuleSetOf(path), cursor).Suggest().DistinctBy(suggestion => suggestion.Text)]
            : [];

    private sealed class Completer(Snapshot snapshot, RuleSet? ruleSet, Cursor cursor)
    {
        private static readonly string[] TypeWords = ["number", "integer", "boolean", "text", "set of", "row of", "list"];

        private IEnumerable<DeclaredSymbol> Names => ruleSet?.Root.Names.Values ?? Enumerable.Empty<DeclaredSymbol>();

        private IEnumerable<ChoiceSymbol> Choices => ruleSet?.Root.Choices.Values ?? Enumerable.Empty<ChoiceSymbol>();

        private UnitSystem Units => ruleSet?.Root.Units ?? UnitSystem.Prelude;

        private string Verb => cursor.Before is [{ Text: "add" or "replace" or "amend" or "repeal" or "renumber" or "lift" } verb, ..] ? verb.Text : "";

        private string Kind => cursor.Before.Find(token => token.Text is not ("add" or "replace" or "amend"))?.Text ?? "";

        public IEnumerable<Suggestion> Suggest() => cursor.IsAtMargin || cursor.Before.Count == 0 ? Words(Keywords.Statements)
            : cursor.Back(1) == "." ? Members(cursor.Back(2))
            : cursor.StartsLine && Verb != "renumber" ? AtLineStart()
            : NamingAStatement() ?? InsideAStatement();

        private IEnumerable<Suggestion> AtLineStart()
        {
            var continues = cursor.Before[^1] is { Kind: TokenKind.Punctuation, Text: not (")" or "]" or "}" or "|" or "%") } || Keywords.Operators.Contains(cursor.Back(1)) || cursor.Back(1) == "default";
            return continues ? InsideAStatement() : Words([.. Keywords.Attributes, "es", "column", "then", "else", "and", "or", "otherwise"]);
        }

        private IEnumerable<Suggestion>? NamingAStatement() => (Verb, Kind, cursor.Before.Count) switch
        {
            ("add" or "replace", _, 1) => Words([.. Keywords.Kinds, "headline"]),
            ("amend", _, 1) => [.. Provisions(ProvisionKey.Values), .. Words(Keywords.Kinds)],
            ("replace" or "amend", _, 2) when Keywords.Kinds.Contains(Kind) => Provisions(ProvisionKey.Of(Kind, "").Space),
            ("lift", _, 1) => [.. Provisions("note"), .. Words(Keywords.Marks)],
            ("lift", _, 2) => Words(["from"]),
            ("repeal" or "renumber" or "lift", _, _) => Provisions(Keywords.Kinds.Contains(cursor.Back(1)) ? ProvisionKey.Of(cursor.Back(1), "").Space : ProvisionKey.Values),
            (_, "chapter", 1) => ruleSet?.Edition.Chapters.Select(chapter => new Suggestion(chapter.Key, "chapter", null, chapter.Value)) ?? [],
            (_, "import", 1) => Ids(snapshot.Compilation.Folders.Where(folder => folder.Id.IsModule).Select(folder => folder.Id.Id)),
            (_, "ruleset", _) when cursor.Back(1) == "amends" => EditionsOf(cursor.Before[1]),
            (_, "ruleset", _) => [.. Words(["edition", "amends"]), .. Ids(snapshot.Compilation.Ids.Select(id => id.Id))],
            (_, "use", _) when cursor.Back(1) == "=" && cursor.Back(3) == "use" => Ids(snapshot.Compilation.Ids.Select(id => id.ToString())),
            (_, "use", _) when cursor.Back(1) == "@" => EditionsOf(cursor.Before.Find(token => token.Is("="))?.Next),
            ("", _, 1) or ("add", _, 2) when Keywords.Kinds.Contains(Kind) => [],
            _ => null,
        };

        private IEnumerable<Suggestion> InsideAStatement() => cursor.Back(1) switch
        {
            "unit" => UnitNames(),
            "reading" or "unverified" or "refer" => Provisions("note"),
            ":" when Kind is "input" or "let" or "function" or "table" or "unit" => Types(),
            "of" => Symbols([.. Choices, .. Names.OfType<ListSymbol>()]),
            "in" when cursor.Back(3) is "for" or "[" or "," => [.. Symbols([.. Names.OfType<ListSymbol>(), .. Choices]), .. Values()],
            _ when cursor.Before[^1].Kind == TokenKind.Number => [.. UnitNames(), .. Words(Keywords.Operators)],
            _ => Values(),
        };

        private IEnumerable<Suggestion> Values() =>
        [
            .. Symbols(ComparedChoice()?.Options ?? []),
            .. cursor.Variables.Select(variable => new Suggestion(variable.Name, "variable")),
            .. Symbols([.. Names, .. Choices.SelectMany(choice => choice.Options), .. Choices]),
            .. BuiltIns.Forms.Select(form => new Suggestion(form.Key, "function", form.Value)),
            .. Words([.. Keywords.Operators, .. Keywords.Literals, "pi", "g", .. Kind == "input" ? ["default", "optional"] : Array.Empty<string>()]),
        ];

        // After "soil =" and "system[d] in {", an option of that choice is likeliest.
        private ChoiceSymbol? ComparedChoice()
        {
            var sign = cursor.Back(1) == "{" ? 2 : 1;
            if (cursor.Back(sign) is not ("=" or "!=" or "<" or "<=" or ">" or ">=" or "in"))
                return null;
            var name = cursor.Back(sign + 1) == "]" ? cursor.Before.FindLast(token => token.Next.Is("["))?.Text : cursor.Back(sign + 1);
            return (ruleSet?.Values.Find(value => value.Name == name)?.Type as ChoiceType)?.Choice;
        }

        private IEnumerable<Suggestion> Members(string owner)
        {
            var over = cursor.Variables.Where(variable => variable.Name == owner).Select(variable => variable.Over.Text).LastOrDefault() ?? owner;
            return Symbols(ruleSet?.Scopes.Select(scope => scope.Choices.GetValueOrDefault(over) ?? scope.Names.GetValueOrDefault(over)).FirstOrDefault(found => found is not null) switch
            {
                ListSymbol list => list.Fields,
                ValueSymbol { Type: RowType row } => row.List.Fields,
                ChoiceSymbol choice => choice.Options,
                UseSymbol { Used: { } used } => [.. used.Names.Values, .. used.Choices.Values],
                _ when cursor.Before.Count > 1 && cursor.Before[^2].Kind == TokenKind.Number => [],
                _ => ruleSet?.Lists.SelectMany(list => list.Fields) ?? [],
            });
        }

        private IEnumerable<Suggestion> Types() =>
            [.. TypeWords.Concat(Units.DimensionNames).Select(name => new Suggestion(name, "type")), .. Symbols([.. Choices, .. Names.OfType<UseSymbol>()])];

        private IEnumerable<Suggestion> UnitNames() => Units.Units.Select(unit => new Suggestion(unit.Name, "unit", Units.Describe(unit.Dimension)));

        // An amendment acts on what it inherits, also where it has repealed that already.
        private IEnumerable<Suggestion> Provisions(string space) =>
            from edition in ruleSet?.Edition.Lineage.Take(Verb is "" or "add" ? 1 : 2) ?? []
            from provision in edition.Provisions.Values
            where provision.Key.Space == space
            from name in (provision.Syntax as TableSyntax)?.Results.Prepend(provision.Syntax.Name) ?? [provision.Syntax.Name]
            select new Suggestion(name.Text, provision.Syntax.Kind, null, (provision.Syntax as NoteSyntax)?.Wording.Text ?? provision.Syntax.Attributes.TextOf("label"));

        private IEnumerable<Suggestion> EditionsOf(SyntaxToken? first)
        {
            var id = first?.Text;
            for (var token = first?.Next; token is { IsAttached: true, Text: not ("@" or "") }; token = token.Next)
                id += token.Text;
            return Ids(snapshot.Compilation.Ids.Where(known => known.Id == id && known != ruleSet?.Id).Select(known => known.Edition));
        }

        private static IEnumerable<Suggestion> Symbols(IEnumerable<DeclaredSymbol> symbols) =>
            symbols.Select(symbol => new Suggestion(symbol.Name, Signatures.KindOf(symbol), Signatures.Of(symbol, symbol.Scope), symbol.Label));

        private static IEnumerable<Suggestion> Ids(IEnumerable<string> ids) => ids.Select(id => new Suggestion(id, "ruleset"));

        private static IEnumerable<Suggestion> Words(IEnumerable<string> words) => words.Select(word => new Suggestion(word, "keyword"));
    }
}
