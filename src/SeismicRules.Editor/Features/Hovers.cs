using System.Text.RegularExpressions;
using SeismicRules.Editor.Documents;
using SeismicRules.Editor.Names;
using SeismicRules.Language.Binding;
using SeismicRules.Language.Editions;
using SeismicRules.Language.Symbols;
using SeismicRules.Language.Syntax;
using SeismicRules.Language.Text;

namespace SeismicRules.Editor.Features;

internal sealed record HoverText(Location At, string Markdown);

/// <summary>Says what a name is: its type, label, unit, clause, marks and history.</summary>
internal static partial class Hovers
{
    public static HoverText? Hover(this Snapshot snapshot, string path, int offset, Lang lang)
    {
        if (snapshot.NameAt(path, offset) is not var (name, index))
        {
            var word = snapshot.Tree(path)?.Tokens.FirstOrDefault(token => token.Span.Touches(offset) && token.Kind == TokenKind.Name && token.Next.Is("("));
            return word is not null && BuiltIns.Forms.TryGetValue(word.Text, out var form) ? new HoverText(word.Location, Code(form)) : null;
        }

        var (symbol, provision) = (index.SymbolOf(name.Key), index.ProvisionOf(name.Key));
        if (Signature(name.Key, symbol, provision, index.RuleSet.Root) is not { } signature)
            return null;
        var facts = Facts(symbol, provision, index, lang).Where(fact => fact.Text is [_, ..]).Select(fact => $"- {fact.Head.In(lang)}: {Escape(fact.Text!)}");
        var history = provision is null || symbol is OptionSymbol ? "" : History(snapshot, ((symbol as DeclaredSymbol)?.Scope ?? index.RuleSet.Root).Edition, provision, lang);
        string?[] paragraphs =
        [
            Code(signature),
            Label(name.Key, symbol, provision, index) is { } label && label.En != name.Key.Name ? $"**{Escape(label.In(lang))}**" : null,
            ((symbol as NoteSymbol)?.Text ?? (symbol as DeclaredSymbol)?.Help) is { } help ? Escape(help.In(lang)) : null,
            string.Join('\n', history.Length == 0 ? facts : facts.Append(history)),
        ];
        return new HoverText(name.Token.Location, string.Join("\n\n", paragraphs.Where(paragraph => paragraph is [_, ..])));
    }

    private static string? Signature(NameKey key, Symbol? symbol, Provision? provision, Scope scope) => (symbol, key.Space) switch
    {
        (LocalSymbol, _) => Signatures.Of(symbol, scope),
        (not null, _) => $"{Signatures.KindOf(symbol)} {Signatures.Of(symbol, scope)}",
        (_, "unit") when scope.Units.Parse(key.Name, out _) is { } unit => $"unit {key.Name} = {scope.Units.BaseUnit(unit.Dimension).Show(unit.Factor)}",
        (_, "chapter") => $"chapter {key.Name}",
        _ => provision is null ? null : $"{provision.Syntax.Kind} {provision.Name}",
    };

    private static LocalText? Label(NameKey key, Symbol? symbol, Provision? provision, NameIndex index) =>
        key.Space == "chapter" ? index.RuleSet.Edition.Chapters.GetValueOrDefault(key.Name) : (symbol as DeclaredSymbol)?.Label ?? provision?.Syntax.Attributes.TextOf("label");

    private static IEnumerable<(LocalText Head, string? Text)> Facts(Symbol? symbol, Provision? provision, NameIndex index, Lang lang)
    {
        yield return (new("Unit", "Unidad"), (symbol as DefinedSymbol)?.Unit.Name);
        yield return (new("Clause", "Artículo"), ((symbol as DeclaredSymbol)?.Cite ?? provision?.Syntax.Attributes.TextOf("cite"))?.In(lang));
        yield return (new("Meaning", "Significado"), (symbol as DeclaredSymbol)?.Meaning?.Text.In(lang));
        foreach (var mark in (symbol as DefinedSymbol)?.Marks ?? index.RuleSet.Marks.Where(mark => symbol is ListSymbol or UseSymbol && mark.Owner == symbol))
            yield return (mark.Kind == MarkKind.Reading ? new("Reading", "Interpretación") : new("Unverified", "Sin verificar"), mark.Text.In(lang));
    }

    // What later editions do to the provision matters to whoever edits it, so they are listed too.
    private static string History(Snapshot snapshot, Edition edition, Provision provision, Lang lang)
    {
        var later = snapshot.Compilation.Ids.Where(id => id.Id == edition.Id.Id).Select(snapshot.Compilation.FindEdition).OfType<Edition>()
            .Where(other => other.Lineage.Contains(edition)).OrderBy(other => other.Lineage.Count())
            .SelectMany(other => other.Provisions.Values.Concat(other.Repealed)).Where(other => ReferenceEquals(other.History[0], provision.History[0]));
        var steps = later.Prepend(provision).SelectMany(version => version.History).GroupBy(revision => revision.Edition, revision => Verb(revision.Kind).In(lang))
            .Select(step => $"\n  - {Escape(step.Key.ToString())}: {string.Join(", ", step.Distinct())}");
        return $"- {new LocalText("History", "Historial").In(lang)}:{string.Concat(steps)}";
    }

    private static LocalText Verb(RevisionKind kind) => kind switch
    {
        RevisionKind.Declared => new("declared", "se declara"),
        RevisionKind.Added => new("added", "se añade"),
        RevisionKind.Replaced => new("replaced", "se reemplaza"),
        RevisionKind.Amended => new("amended", "se modifica"),
        RevisionKind.Reworded => new("reworded", "cambia la redacción"),
        RevisionKind.Renumbered => new("renumbered", "se renumera"),
        RevisionKind.Lifted => new("mark lifted", "se levanta una marca"),
        _ => new("repealed", "se deroga"),
    };

    private static string Code(string text) => $"```srl\n{text}\n```";

    private static string Escape(string text) => Markup().Replace(text, @"\$0");

    [GeneratedRegex(@"[\\`*_\[\]<>#|~&$]")]
    private static partial Regex Markup();
}
