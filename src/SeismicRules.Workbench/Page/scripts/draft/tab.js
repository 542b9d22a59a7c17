// Draft: the editor on one side, and the effect of the amendment on the other.

import { button, fill, h, keepingFocus, select } from '../dom.js';
import { tell } from '../messages.js';
import { drawer } from '../reports/drawer.js';
import { findSet } from '../sets.js';
import { announce, remember, server, state, t } from '../state.js';
import { keepUnsaved, unsaved, unsavedTexts } from './drafts.js';
import { effects } from './effects.js';
import { draftFile } from './file.js';
import { askForAmendment, askForProvision } from './start.js';

const ruleFiles = () => [...new Set([...Object.keys(unsavedTexts()), ...server.catalog.ruleFiles])].sort();

/** @param {string} path */
function open(path) {
  state.draft.path = path;
  announce('replaced');
}

/** @returns {Tab} */
export function draftTab() {
  if (!ruleFiles().includes(state.draft.path)) state.draft.path = '';
  const files = h('div', { class: 'files' });
  let listed = '';

  function listFiles() {
    const choices = [...state.draft.path ? [] : [{ value: '', label: t('Open a rule file…', 'Abrir un archivo de reglas…') }], ...ruleFiles().map(value => ({ value, label: value }))];
    if (listed === (listed = JSON.stringify(choices))) return;
    keepingFocus(files, () => fill(files, ruleFiles().length > 0 && select(choices, state.draft.path, open, { 'aria-label': t('File', 'Archivo') })));
  }

  return state.draft.path ? editing(state.draft.path, files, listFiles) : { element: invitation(files), refresh: listFiles };
}

/** @param {HTMLElement} files */
const invitation = files => h('div', { class: 'invitation' },
  h('h1', {}, t('Draft an amendment', 'Redacte una enmienda')),
  h('p', {}, t(
    'An amendment states only what differs from the edition that it amends. As you type, you see what it changes in the text, in the current building and in a whole inventory.',
    'Una enmienda indica solo lo que difiere de la edición que modifica. Mientras escribe, verá qué cambia en el texto, en la edificación actual y en todo un inventario.')),
  h('div', { class: 'actions' }, button(t('New amendment…', 'Nueva enmienda…'), askForAmendment, { class: 'primary' }), files),
  h('p', { class: 'help' }, t(`Drafts are saved as ordinary rule files in ${server.welcome.folder}`, `Los borradores se guardan como archivos de reglas corrientes en ${server.welcome.folder}`)));

/**
 * @param {string} path
 * @param {HTMLElement} files
 * @param {() => unknown} listFiles
 * @returns {Tab}
 */
function editing(path, files, listFiles) {
  if (state.draft.good?.path !== path) state.draft.good = null;
  const effect = effects();
  const restate = button(t('Change a provision…', 'Modificar una disposición…'), () => askForProvision(state.draft.good?.amends ?? '', append), { disabled: !state.draft.good?.amends });
  const file = draftFile(path, {
    jump: problem => ruleFiles().includes(problem.path) && open(problem.path),
    checked({ set, amends, problems }, drafts) {
      const isSound = !problems.some(problem => problem.severity === 'error');
      if (isSound) {
        const isRenamed = set !== null && set !== state.draft.good?.set && !findSet(set);
        state.draft.good = set === null ? null : { path, set, amends, drafts };
        isRenamed ? announce('catalog') : remember();
      }
      restate.disabled = !state.draft.good?.amends;
      effect.follow(isSound);
      drawer.refresh();
    },
  });

  /** @param {string} provision */
  function append(provision) {
    const text = file.editor.text();
    const end = text.trimEnd().length;
    file.editor.replace(end, text.length, `\n\n${provision}`);
    file.editor.select(end + 2, end + 2);
  }

  function discard() {
    const draft = unsaved(path);
    if (file.isOnDisk()) return file.revert();
    keepUnsaved(path, null);
    state.sets = state.sets.filter(id => id !== state.draft.good?.set);
    server.catalog.ruleFiles = server.catalog.ruleFiles.filter(other => other !== path);
    open('');
    announce('catalog');
    return tell(t('The draft was discarded.', 'Se descartó el borrador.'), { undo: () => { keepUnsaved(path, draft); open(path); } });
  }

  /** @param {KeyboardEvent} event */
  function shortcut(event) {
    if (event.key.toLowerCase() !== 's' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    file.save();
  }

  return {
    element: h('div', { class: 'split draft', onkeydown: shortcut },
      h('div', { class: 'side' },
        h('div', { class: 'toolbar' }, files, file.status, button(t('Save', 'Guardar'), file.save, { class: 'primary end' })),
        h('div', { class: 'toolbar' }, restate, button(t('New amendment…', 'Nueva enmienda…'), askForAmendment, { class: 'end' }), button(t('Discard', 'Descartar'), discard)),
        file.parts),
      effect.element),
    refresh() {
      listFiles();
      file.refresh();
    },
    close: effect.close,
  };
}
