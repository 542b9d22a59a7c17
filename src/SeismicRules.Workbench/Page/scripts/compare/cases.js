// Opens and saves cases.

import { call, upload } from '../api.js';
import { button, fill, groupBy, h, labelled, matches } from '../dom.js';
import { dialog, tell } from '../messages.js';
import { announce, remember, server, state, t } from '../state.js';

/**
 * Does something that takes data away, and offers to bring it back.
 * @param {string} message
 * @param {() => unknown} change
 * @param {Problem[]} problems
 */
export function undoably(message, change, problems = []) {
  const before = structuredClone({ case: state.case, caseFile: state.caseFile, sets: state.sets, tab: state.tab });
  change();
  tell(message, { problems, undo: () => { Object.assign(state, before); announce('replaced'); } });
}

/**
 * @param {OpenedCase} opened
 * @param {string | null} path Its place in the folder.
 */
export const takeCase = (opened, path) => undoably(t(`Opened: ${opened.case.title}`, `Se abrió: ${opened.case.title}`), () => {
  Object.assign(state, { case: opened.case, sets: opened.sets, tab: 'compare', caseFile: path && { path, version: opened.isWhole ? opened.version : null, isEdited: false } });
  announce('replaced');
}, opened.messages);

export const newCase = () =>
  takeCase({ case: { title: t('New case', 'Caso nuevo'), source: '', layers: {} }, sets: state.sets, messages: [], isWhole: true, version: null }, null);

/** Takes the case again from its file, unless the form has changes of its own. */
export async function followCaseFile() {
  const file = state.caseFile;
  if (!file || file.isEdited) return;
  const { value, problems } = /** @type {Answer<OpenedCase>} */ (await call('case/open', [{ home: 'folder', path: file.path }]));
  if (file !== state.caseFile || file.isEdited) return;
  if (problems) {
    file.isEdited = true;
    tell(t('The case can no longer be read from its file. The form keeps what it had.', 'El caso ya no se puede leer de su archivo. El formulario conserva lo que tenía.'), { problems });
  } else if (file.version ? file.version !== value.version : JSON.stringify(value.case) !== JSON.stringify(state.case)) {
    [state.case, file.version] = [value.case, value.isWhole ? value.version : null];
    announce('replaced');
    tell(t(`${file.path} changed on disk and was loaded again.`, `${file.path} cambió en el disco y se cargó de nuevo.`));
  }
}

/**
 * @param {string} name
 * @param {unknown} args
 * @param {string | null} path
 */
async function open(name, args, path = null) {
  const { value, problems } = await call(name, args);
  if (value) takeCase(value, path);
  return problems;
}

const limitNote = () => t(`Up to ${server.welcome.uploadMegabytes} MB each.`, `Hasta ${server.welcome.uploadMegabytes} MB cada uno.`);

export async function askToOpen() {
  /** @type {ListedFile[]} */
  const listed = (await call('cases')).value ?? [];
  const codes = state.sets.map(id => id.split('@')[0]);
  const groups = groupBy(listed, one => one.code).sort(([a], [b]) => Number(b === '' || codes.includes(b)) - Number(a === '' || codes.includes(a)));
  const found = h('div', { class: 'choices' });
  const filter = h('input', { type: 'search', oninput: draw });
  const files = h('input', { type: 'file', multiple: true, accept: '.yaml,.yml,.json,.xlsx,.csv,.tsv', onchange: () => attempt(openUploads) });
  const { attempt } = dialog(t('Open a case', 'Abrir un caso'), [
    labelled(t('Search the folder and the examples', 'Buscar en la carpeta y en los ejemplos'), filter),
    found,
    labelled(t('Or upload a case, with the tables of its lists', 'O suba un caso, con las tablas de sus listas'), files),
    h('p', { class: 'help' }, `YAML, JSON, Excel. ${limitNote()}`),
  ]);

  async function openUploads() {
    const sent = await upload([...files.files ?? []]);
    files.value = '';
    return sent.problems ?? open('case/open', sent.value);
  }

  function draw() {
    fill(found, groups.flatMap(([code, all]) => {
      const shown = all.filter(one => matches(`${one.title} ${one.file.path}`, filter.value));
      return shown.length === 0 ? [] : [
        h('h3', {}, code ? server.catalog.sets.find(set => set.code === code)?.title ?? code : t('In your folder', 'En su carpeta')),
        ...shown.map(({ file, title }) => button(title, () => attempt(() => open('case/open', [file], file.home === 'folder' ? file.path : null)), { title: file.path })),
      ];
    }));
  }

  draw();
}

export function askForEtabs() {
  const files = h('input', { type: 'file', multiple: true, required: true, accept: '.xlsx,.xlsm,.csv,.tsv,.txt' });
  const [x, y, base, units] = ['SDX', 'SDY', 'Story1', 'tonf,m'].map(example => h('input', { placeholder: `${t('e.g.', 'p. ej.')} ${example}` }));
  dialog(t('A case from ETABS tables', 'Un caso a partir de tablas de ETABS'), [
    labelled(t('Exported tables', 'Tablas exportadas'), files),
    h('p', { class: 'help' }, `Excel, CSV, TXT. ${limitNote()} ${t('The rest is needed only where the tables leave doubt.', 'Lo demás solo hace falta si las tablas dejan dudas.')}`),
    h('div', { class: 'pairs' },
      labelled(t('Load case along X (--x)', 'Caso de carga en X (--x)'), x),
      labelled(t('Load case along Y (--y)', 'Caso de carga en Y (--y)'), y),
      labelled(t('Storey at ground level (--base)', 'Piso a nivel del terreno (--base)'), base),
      labelled(t('Units (--units)', 'Unidades (--units)'), units)),
  ], {
    label: t('Import', 'Importar'),
    async run() {
      const sent = await upload([...files.files ?? []]);
      return sent.problems ?? open('case/etabs', { files: sent.value, x: x.value, y: y.value, base: base.value, units: units.value });
    },
  });
}

export function askToSave() {
  const { caseFile } = state;
  const slug = state.case.title.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().split(/[^a-z0-9]+/).filter(Boolean).slice(0, 5).join('-');
  const proposed = !caseFile ? `cases/${slug || 'case'}.yaml` : caseFile.version ? caseFile.path : caseFile.path.replace(/\.\w+$/, '-2.yaml');
  const name = h('input', { value: proposed, required: true, spellcheck: 'false' });
  const source = h('textarea', { rows: 3 }, state.case.source);
  dialog(t('Save the case', 'Guardar el caso'), [
    labelled(t('File', 'Archivo'), name),
    h('p', { class: 'help' }, `${t('In', 'En')} ${server.welcome.folder}`),
    caseFile && !caseFile.version && h('p', { class: 'help' }, t(
      `${caseFile.path} holds more than the form does, such as comments or expected values, so it is left as it is.`,
      `${caseFile.path} contiene más que el formulario, como comentarios o valores esperados, así que se deja como está.`)),
    labelled(t('Where the data come from', 'Procedencia de los datos'), source),
  ], {
    label: t('Save', 'Guardar'),
    async run() {
      const path = /\.\w+$/.test(name.value.trim()) ? name.value.trim() : `${name.value.trim()}.yaml`;
      state.case.source = source.value;
      const { value, problems } = await call('case/save', { path, version: path === caseFile?.path ? caseFile.version : null });
      if (problems) return problems;
      state.caseFile = { path, version: value.version, isEdited: false };
      remember();
      tell(t(`Saved as ${path}.`, `Se guardó como ${path}.`));
      return null;
    },
  });
}
