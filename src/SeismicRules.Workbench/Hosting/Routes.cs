using SeismicRules.Workbench.Cases;
using SeismicRules.Workbench.Drafts;
using SeismicRules.Workbench.Files;
using SeismicRules.Workbench.Forms;
using SeismicRules.Workbench.Views;

namespace SeismicRules.Workbench.Hosting;

/// <summary>All that the page can ask. Only <c>case/save</c> and <c>draft/save</c> write anything.</summary>
internal static class Routes
{
    public static void Map(Api api)
    {
        api.Map("welcome", Catalog.Welcome);
        api.Map("stamp", sitting => sitting.Shelf.Refresh().Stamp);
        api.Map("catalog", Catalog.Of);
        api.Map("cases", Catalog.Cases);
        api.Map("inventories", Catalog.Inventories);
        api.Map<FileRef>("inventory", InventoryChoices.Of);
        api.Map<string>("contents", Contents.Of);
        api.MapUpload("upload");

        api.Map<ViewRequest>("view", (sitting, view, job) => Rendering.ForPage(new ViewBuilder(sitting, job).Build(view)));
        api.Map<DownloadRequest>("download", (sitting, wanted, job) => Rendering.AsFile(new ViewBuilder(sitting, job).Build(wanted.View), wanted.Format, api.Services));

        api.Map("form", sitting => new FormBuilder(sitting).Build());
        api.Map<SearchRequest>("search", KeySearch.Find);
        api.Map<PasteRequest>("paste", Paste.Read);

        api.Map<FileRef[]>("case/open", (sitting, files) => new CaseOpener(sitting).FromFiles(files));
        api.Map<string>("case/text", (sitting, yaml) => new CaseOpener(sitting).FromText(yaml));
        api.Map<EtabsRequest>("case/etabs", (sitting, tables) => new CaseOpener(sitting).FromEtabs(tables));
        api.Map<SaveRequest>("case/save", (sitting, file) => sitting.Files.Folder.Save(file.Path, CaseOpener.Extension, sitting.Desk.Case.ToYaml(), file.Version));

        api.Map<AmendmentRequest>("draft/new", (sitting, amendment) => new Drafting(sitting).Start(amendment));
        api.Map<string>("draft/read", (sitting, path) => new { File = new Drafting(sitting).Read(path) });
        api.Map<string>("draft/check", (sitting, path) => new Drafting(sitting).Check(path));
        api.Map<CursorRequest>("draft/complete", (sitting, cursor) => new Drafting(sitting).Complete(cursor));
        api.Map<RestateRequest>("draft/restate", Restatement.Of);
        api.Map<SaveRequest>("draft/save", (sitting, file) => new Drafting(sitting).Save(file));
    }
}
