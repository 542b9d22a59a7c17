using SeismicRules.Language.Diagnostics;
using SeismicRules.Language.Text;

namespace SeismicRules.Reports.Rendering.Templates;

/// <summary>The files that a template may read: those in the user's folder, and the built-in ones for any that it lacks.</summary>
/// <param name="builtInEntry">The template that a format starts from.</param>
internal sealed class TemplateFolder(string builtInEntry, UserTemplate? user)
{
    public SourceText Entry()
    {
        if (user is not null && !Directory.Exists(user.Path))
            return user.Read(user.Path);
        if (user is not null && !BuiltInTemplates.Names.Any(name => File.Exists(Path.Combine(user.Path, name))))
            throw new DiagnosticException(TemplateErrors.EmptyFolder(user.Path, builtInEntry));
        return Include(builtInEntry, new Location(user?.Path ?? builtInEntry));
    }

    public SourceText Include(string name, Location at)
    {
        if (user is not null)
        {
            var parts = name.Split('/', '\\');
            if (parts[0].Length == 0 || parts.Any(part => part == ".." || part.AsSpan().ContainsAny(':', '\0')))
                throw new DiagnosticException(TemplateErrors.OutsideFolder(at, name));

            // A link could lead anywhere, so none is followed.
            var path = Directory.Exists(user.Path) ? user.Path : Path.GetDirectoryName(user.Path) ?? "";
            foreach (var part in parts)
            {
                path = Path.Combine(path, part);
                if (Path.Exists(path) && new FileInfo(path).LinkTarget is not null)
                    throw new DiagnosticException(TemplateErrors.OutsideFolder(at, name));
            }

            if (File.Exists(path))
                return user.Read(path);
        }

        return BuiltInTemplates.Names.Contains(name)
            ? new SourceText(name, BuiltInTemplates.Text(name))
            : throw new DiagnosticException(TemplateErrors.NoSuchInclude(at, name));
    }
}
