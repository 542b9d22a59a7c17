// Starts an amendment, and brings provisions of the amended edition into it.

import { call } from '../api.js';
import { fill, h, labelled, matches } from '../dom.js';
import { dialog } from '../messages.js';
import { findSet, setSelect } from '../sets.js';
import { announce, server, state, t } from '../state.js';
import { keepUnsaved } from './drafts.js';

function unusedName() {
  const word = t('draft', 'borrador');
  let name = word;
  for (let number = 2; server.catalog.sets.some(set => set.id.endsWith(`@${name}`)); number++) name = `${word}-${number}`;
  return name;
}

export function askForAmendment() {
  const base = setSelect(state.sets.findLast(id => findSet(id)?.isOwn === false) ?? state.sets.findLast(findSet) ?? server.catalog.sets[0].id, () => {});
  const name = h('input', { value: unusedName(), required: true, spellcheck: 'false' });
  dialog(t('New amendment', 'Nueva enmienda'), [
    labelled(t('Edition to amend', 'Edición que se enmienda'), base),
    labelled(t('Name of the new edition', 'Nombre de la nueva edición'), name),
  ], {
    label: t('Start', 'Empezar'),
    async run() {
      const { value, problems } = await call('draft/new', { amends: base.value, edition: name.value.trim() });
      if (problems) return problems;
      keepUnsaved(value.path, { text: value.text, version: null });
      state.draft.path = value.path;
      announce('replaced');
      announce('catalog');
      return null;
    },
  });
}

/**
 * @param {string} set The edition that is amended.
 * @param {(text: string) => unknown} insert
 */
export async function askForProvision(set, insert) {
  /** @type {Chapter[]} */
  const chapters = (await call('contents', set)).value ?? [];
  const [found, filter] = [h('div', { class: 'choices' }), h('input', { type: 'search', oninput: draw })];
  const { attempt } = dialog(t('Change a provision', 'Modificar una disposición'), [
    h('p', {}, t(`Its text in ${set} is copied into the draft, for you to edit.`, `Su texto en ${set} se copia al borrador para que lo edite.`)),
    labelled(t('Search by name or clause', 'Buscar por nombre o artículo'), filter),
    found,
  ]);

  /** @param {string} name */
  async function take(name) {
    let text = '';
    await attempt(async () => {
      const { value, problems } = await call('draft/restate', { set, name });
      text = value ?? '';
      return problems;
    });
    if (text) insert(text);
  }

  function draw() {
    fill(found, chapters.flatMap(chapter => {
      const shown = chapter.provisions.filter(one => one.canRestate && matches(`${one.label} ${one.name} ${one.cite}`, filter.value));
      return shown.length === 0 ? [] : [
        h('h3', {}, chapter.title),
        ...shown.map(one => h('button', { type: 'button', name: `provision ${one.name}`, onclick: () => take(one.name) }, one.label, h('small', {}, one.cite))),
      ];
    }));
  }

  draw();
}
