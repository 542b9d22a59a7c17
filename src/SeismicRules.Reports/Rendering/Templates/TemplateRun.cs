using System.Diagnostics;
using Scriban;
using Scriban.Parsing;
using Scriban.Runtime;
using Scriban.Syntax;
using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Text;
using SeismicRules.Reports.Model;

namespace SeismicRules.Reports.Rendering.Templates;

/// <summary>
/// One run of a Scriban template: strict about names, escaping what it prints, and stopped with an error
/// at limits that grow with the report, so that a long report is whole and an endless template is not.
/// </summary>
internal sealed class TemplateRun : TemplateContext
{
    private const int DeepestInclude = 20;

    private readonly IDialect dialect;
    private readonly TemplateFolder folder;
    private readonly Dictionary<string, Template> included = [];
    private readonly long started = Stopwatch.GetTimestamp();
    private readonly TimeSpan mostTime;
    private readonly long mostAllocated;
    private int includeDepth;

    private TemplateRun(IDialect dialect, TemplateFolder folder, long size)
    {
        (this.dialect, this.folder) = (dialect, folder);
        mostTime = TimeSpan.FromSeconds(20) + TimeSpan.FromMicroseconds(20 * size);
        mostAllocated = GC.GetAllocatedBytesForCurrentThread() + 200_000_000 + (1000 * size);
        LoopLimit = (int)Math.Min(int.MaxValue, 1_000_000 + size);
        LimitToString = (int)Math.Min(int.MaxValue, 10_000_000 + (20 * size));
        OnStringLimit = OnOutputLimit = ScriptLimitBehavior.Throw;
        RegexTimeOut = TimeSpan.FromSeconds(2);
        StrictVariables = true;
        EnableRelaxedMemberAccess = false;
        AutoIndent = false;
        NewLine = "\n";
        MemberFilter = _ => false;
        TryGetMember = UnknownMember;
        TryGetVariable = UnknownVariable;
    }

    private Location Here => At(CurrentNode?.Span ?? default);

    public static string Render(Report report, IDialect dialect, TemplateFolder folder)
    {
        var template = Parse(folder.Entry());
        var model = new TemplateModel(dialect);
        var globals = new ScriptObject { ["report"] = model.Of(report) };
        var run = new TemplateRun(dialect, folder, model.Size);
        globals.Import("include", new Action<string>(run.Include));
        globals.Import("raw", new Func<object, Markup>(value => value as Markup ?? new Markup(run.ObjectToString(value) ?? "")));
        run.PushGlobal(globals);
        try
        {
            return template.Render(run);
        }
        catch (ScriptRuntimeException failure)
        {
            throw Explained(failure);
        }
    }

    public override TemplateContext Write(SourceSpan span, object? textAsObject) =>
        textAsObject is null ? this : Write(textAsObject is Markup markup ? markup.Written : dialect.Escape(ObjectToString(textAsObject) ?? ""));

    public override object? Evaluate(ScriptNode? scriptNode, bool aliasReturnedFunction)
    {
        if (GC.GetAllocatedBytesForCurrentThread() > mostAllocated || Stopwatch.GetElapsedTime(started) > mostTime)
            throw new DiagnosticException(TemplateErrors.Runaway(Here));
        var result = base.Evaluate(scriptNode, aliasReturnedFunction);

        // What was captured has been escaped once already.
        if (scriptNode is ScriptCaptureStatement { Target: { } target } && GetValue(target)?.ToString() is { } captured)
            SetValue(target, new Markup(captured));
        return result;
    }

    private static Location At(SourceSpan span) => new(span.FileName ?? "", span.Start.Line + 1, span.Start.Column + 1);

    private static Template Parse(SourceText source)
    {
        var template = Template.Parse(source.Text.ReplaceLineEndings("\n"), source.Path);
        return template.Messages.FirstOrDefault(message => message.Type == ParserMessageType.Error) is { } error
            ? throw new DiagnosticException(TemplateErrors.Syntax(At(error.Span), error.Message))
            : template;
    }

    private static DiagnosticException Explained(ScriptRuntimeException failure)
    {
        var innermost = failure;
        for (Exception? cause = failure; cause is not null; cause = cause.InnerException)
        {
            if (cause is DiagnosticException ours)
                return ours;
            innermost = cause as ScriptRuntimeException ?? innermost;
        }

        // Scriban has no exception type for its limits, but names them in its message.
        return new(innermost.OriginalMessage.Contains("limit", StringComparison.OrdinalIgnoreCase)
            ? TemplateErrors.Runaway(At(innermost.Span))
            : TemplateErrors.Failed(At(innermost.Span), innermost.OriginalMessage));
    }

    private static bool UnknownMember(TemplateContext context, SourceSpan span, object target, string member, out object? value) =>
        throw new DiagnosticException(TemplateErrors.UnknownName(At(span), member, target is ScriptObject known ? [.. known.Keys] : ["size"]));

    private bool UnknownVariable(TemplateContext context, SourceSpan span, ScriptVariable variable, out object? value) =>
        throw new DiagnosticException(TemplateErrors.UnknownName(At(variable.Span), variable.Name, [.. CurrentGlobal?.GetMembers() ?? []]));

    // Scriban's own include returns a string, which would be escaped a second time. This one prints in place.
    private void Include(string name)
    {
        if (++includeDepth > DeepestInclude)
            throw new DiagnosticException(TemplateErrors.Runaway(Here));
        if (!included.TryGetValue(name, out var template))
            included[name] = template = Parse(folder.Include(name, Here));
        Evaluate(template.Page!);
        includeDepth--;
    }
}
