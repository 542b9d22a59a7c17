// Starts `seismic lsp` for rule files. Everything but highlighting comes from that server.
const vscode = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

let client;

async function start() {
  const settings = vscode.workspace.getConfiguration("seismic");
  const command = settings.get("path") || "seismic";
  const chosen = settings.get("language");
  const spanish = (chosen === "editor" ? vscode.env.language : chosen).startsWith("es");
  const args = ["lsp", "--lang", spanish ? "es" : "en"];
  client = new LanguageClient("seismic", "SeismicRules", { command, args }, {
    documentSelector: ["file", "untitled"].map((scheme) => ({ scheme, language: "srl" })),
  });
  try {
    await client.start();
  } catch {
    vscode.window.showErrorMessage(spanish
      ? `No se pudo iniciar '${command}'. Instale seismic o indique su ruta en el ajuste seismic.path.`
      : `'${command}' could not be started. Install seismic, or give its path in the setting seismic.path.`);
  }
}

async function stop() {
  if (client?.isRunning()) await client.stop();
}

exports.activate = (context) => {
  context.subscriptions.push(vscode.workspace.onDidChangeConfiguration(async (change) => {
    if (!change.affectsConfiguration("seismic")) return;
    await stop();
    await start();
  }));
  return start();
};

exports.deactivate = stop;
