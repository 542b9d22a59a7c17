// Read: an edition by chapter, a provision with its history, or what changed from another edition.

import { call, oneAtATime } from '../api.js';
import { button, fill, h, keepingFocus, labelled, matches, switcher } from '../dom.js';
import { drawer } from '../reports/drawer.js';
import { reportPane } from '../reports/pane.js';
import { offerWitnesses } from '../reports/witnesses.js';
import { findSet, setSelect } from '../sets.js';
import { remember, server, state, t } from '../state.js';

/** @returns {Tab} */
export function readTab() {
  const { read } = state;
  /** @type {Chapter[]} */
  let chapters = [];
  const [controls, contents] = [h('div', { class: 'reading' }), h('nav', { class: 'contents scroll', 'aria-label': t('Contents', 'Índice') })];
  const filter = h('input', { type: 'search', oninput: drawContents, placeholder: t('Find a provision or a clause…', 'Buscar una disposición o un artículo…'), 'aria-label': t('Find', 'Buscar') });
  const pane = reportPane({
    label: t('Text', 'Texto'),
    explain: drawer.explain,
    decorate: (sheet, view, request) => (request.kind === 'diff' ? offerWitnesses(sheet, view, request) : request.kind === 'chapter' && offerHistories(sheet)),
  });

  /** @param {Partial<typeof read>} change */
  function go(change) {
    Object.assign(read, change);
    remember();
    refresh();
  }

  /** @param {string} set */
  const editionOf = set => ({ set, from: findSet(set)?.amends ?? server.catalog.sets.find(other => other.amends === set)?.id ?? set });

  /**
   * A chapter's entries come in the order of its contents.
   * @param {HTMLElement} sheet
   */
  function offerHistories(sheet) {
    const provisions = chapters.find(chapter => chapter.name === read.chapter)?.provisions ?? [];
    sheet.querySelectorAll('.calculation > .step').forEach((heading, index) => heading.append(
      button(t('History', 'Historial'), () => { go({ provision: provisions[index].name }); pane.sheet.focus(); }, { class: 'link', 'aria-description': provisions[index]?.label })));
  }

  function drawControls() {
    fill(controls,
      labelled(t('Edition', 'Edición'), setSelect(read.set, set => go(editionOf(set)), { name: 'edition' })),
      switcher(t('What to read', 'Qué leer'), [{ value: 'text', label: t('Text', 'Texto') }, { value: 'diff', label: t('Changes', 'Cambios') }], read.view, view => go({ view })),
      read.view === 'diff' && labelled(t('Changes from', 'Cambios respecto de'), setSelect(read.from, from => go({ from }), { name: 'from' })));
  }

  function drawContents() {
    const isText = read.view === 'text';
    fill(contents, chapters.flatMap(chapter => {
      const isOpen = isText && chapter.name === read.chapter;
      const provisions = chapter.provisions.filter(one => (filter.value ? matches(`${one.label} ${one.name} ${one.cite}`, filter.value) : isOpen));
      return filter.value && provisions.length === 0 ? [] : [
        button(chapter.title, () => go({ view: 'text', chapter: chapter.name, provision: '' }), { class: 'chapter', 'aria-current': String(isOpen && !read.provision) }),
        ...provisions.map(one => h('button', {
          type: 'button', name: `provision ${one.name}`, class: one.isChanged ? 'changed' : '', 'aria-current': String(isText && one.name === read.provision),
          title: one.isChanged && t('Changed by this edition', 'Modificada por esta edición'),
          onclick: () => go({ view: 'text', chapter: chapter.name, provision: one.name }),
        }, one.label, h('small', {}, one.cite))),
      ];
    }));
  }

  const refresh = oneAtATime(async () => {
    if (!findSet(read.set)) Object.assign(read, editionOf(state.sets.findLast(findSet) ?? server.catalog.sets[0].id));
    keepingFocus(controls, drawControls);
    const { set } = read;
    chapters = (await call('contents', set)).value ?? [];
    if (set !== read.set) return;
    if (!chapters.some(chapter => chapter.name === read.chapter)) Object.assign(read, { chapter: chapters[0]?.name ?? '', provision: '' });
    keepingFocus(contents, drawContents);
    pane.show(read.view === 'diff' ? { kind: 'diff', from: read.from, set } : read.provision ? { kind: 'provision', set, name: read.provision } : { kind: 'chapter', set, name: read.chapter ?? '' });
  });

  return { element: h('div', { class: 'split read' }, h('div', { class: 'side' }, controls, filter, contents), pane.element), refresh };
}
