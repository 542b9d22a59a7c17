// One rule file in the editor, and how it stands to its copy on disk.

import { bare, call, desk, oneAtATime } from '../api.js';
import { button, fill, h } from '../dom.js';
import { tell } from '../messages.js';
import { saveAs } from '../reports/pane.js';
import { announce, t } from '../state.js';
import { keepUnsaved, unsaved } from './drafts.js';
import { ruleEditor } from './editor.js';

/**
 * @param {string} path
 * @param {{checked: (check: DraftCheck, drafts: Desk['drafts']) => unknown, jump: (problem: Problem) => unknown}} host
 */
export function draftFile(path, host) {
  /** @type {FileState | null} */
  let disk = null;
  const status = h('span', { class: 'status', role: 'status' });
  const conflict = h('div', { class: 'banner', role: 'alert' });
  const findings = h('div', { class: 'findings', role: 'region', 'aria-label': t('Diagnostics', 'Diagnósticos') });
  const editor = ruleEditor({
    changed(text) {
      const draft = unsaved(path);
      keepUnsaved(path, text === disk?.text ? null : { text, version: draft ? draft.version : disk?.version ?? null });
      showStatus();
      check();
    },
    complete: async offset => (await call('draft/complete', { path, offset })).value ?? [],
  });

  function showStatus() {
    const draft = unsaved(path);
    status.classList.toggle('unsaved', draft !== null);
    fill(status, draft ? t('Not saved', 'Sin guardar') : t('Saved', 'Guardado'));
    fill(conflict, draft && disk && draft.version !== disk.version && h('p', {},
      t('The file has changed on disk, so your text cannot be saved over it. ', 'El archivo cambió en el disco, así que su texto no se puede guardar encima. '),
      button(t('Load the file', 'Cargar el archivo'), revert), ' ',
      button(t('Download my text', 'Descargar mi texto'), () => saveAs(path.split('/').pop() ?? path, editor.text()))));
  }

  /** Goes back to the file on disk, in a way that Ctrl+Z undoes. */
  const revert = () => disk && editor.replace(0, editor.text().length, disk.text);

  /** @param {Problem} problem */
  function finding(problem) {
    const isHere = problem.path === path;
    const { start, end, replacement } = problem;
    const checkedText = editor.text();
    return h('li', { class: problem.severity },
      h('button', { type: 'button', onclick: () => (isHere ? editor.select(start, end) : host.jump(problem)) },
        h('b', {}, `${isHere || !problem.path ? '' : `${problem.path}, `}${problem.line > 0 ? `${t('Line', 'Línea')} ${problem.line}: ` : ''}`), problem.message, ' ', h('small', {}, problem.code)),
      isHere && replacement !== null && button(t('Mend', 'Corregir'), () => editor.text() === checkedText && editor.replace(start, end, replacement), { class: 'mend' }));
  }

  const check = oneAtATime(async () => {
    const [text, { drafts }] = [editor.text(), desk()];
    const answer = /** @type {Answer<DraftCheck>} */ (await call('draft/check', path, { desk: { ...bare.desk, drafts } }));
    if (text !== editor.text() || !editor.element.isConnected) return;
    const found = answer.value ?? { set: null, amends: null, problems: answer.problems };
    editor.underline(found.problems.filter(problem => problem.path === path));
    fill(findings, found.problems.length > 0
      ? h('ul', { class: 'problems' }, found.problems.slice(0, 100).map(finding))
      : h('p', { class: 'clean' }, t('No errors. ', 'Sin errores. '), h('small', {}, t('Ctrl+Space suggests names; Ctrl+S saves.', 'Ctrl+Espacio sugiere nombres; Ctrl+S guarda.'))));
    host.checked(found, drafts);
  });

  const refresh = oneAtATime(async () => {
    const { value, problems } = await call('draft/read', path, bare);
    if (problems) return fill(findings, h('ul', { class: 'problems' }, problems.map(finding)));

    // A file that has vanished lives on as a new one.
    if (disk && !value.file && !unsaved(path)) keepUnsaved(path, { text: editor.text(), version: null });
    disk = value.file;
    if (unsaved(path)?.text === disk?.text) keepUnsaved(path, null);
    const text = unsaved(path)?.text ?? disk?.text ?? '';
    if (text !== editor.text()) editor.load(text);
    editor.element.inert = false;
    showStatus();
    return check();
  });

  async function save() {
    const draft = unsaved(path);
    if (!draft) return;
    const { value, problems } = /** @type {Answer<FileState>} */ (await call('draft/save', { path, ...draft }, bare));
    if (problems) {
      tell('', { problems });
    } else {
      disk = value;
      keepUnsaved(path, editor.text() === value.text ? null : { text: editor.text(), version: value.version });
      showStatus();
    }
    announce('catalog');
  }

  editor.load(unsaved(path)?.text ?? '');
  editor.element.inert = !unsaved(path);
  return { parts: [conflict, editor.element, findings], status, editor, refresh, save, revert, isOnDisk: () => disk !== null };
}
