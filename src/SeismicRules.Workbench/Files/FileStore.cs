using SeismicRules.Data.Rules;
using SeismicRules.Data.Tables;
using SeismicRules.Language.Diagnostics;

namespace SeismicRules.Workbench.Files;

internal enum FileHome
{
    Shipped,
    Folder,
    Upload,
}

/// <summary>How the page names a file. An upload has its id too.</summary>
internal sealed record FileRef(FileHome Home, string Path, string Id = "");

/// <summary>The three places that the workbench reads from.</summary>
internal sealed class FileStore(string root)
{
    public WorkFolder Folder { get; } = new(root);

    public WorkFolder Shipped { get; } = new(ShippedRules.Root);

    public Uploads Uploads { get; } = new();

    public TableSource Open(FileRef file) => file.Home switch
    {
        FileHome.Upload => Uploads.Open(file.Id, file.Path),
        FileHome.Shipped => TableSource.FromFile(Shipped.Resolve(file.Path)),
        _ => TableSource.FromFile(Folder.Resolve(file.Path)),
    };

    /// <summary>The path that a rule set leads to, such as that of its CSV table.</summary>
    /// <exception cref="DiagnosticException">It is neither in the folder nor shipped.</exception>
    public string Admit(string path) => Path.GetFullPath(path) is var full && (Folder.Holds(full) || Shipped.Holds(full))
        ? full
        : throw new DiagnosticException(WorkbenchErrors.Outside(path));
}
