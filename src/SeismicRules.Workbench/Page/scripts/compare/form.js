// The form: first what the headline results still need, then what the case gives, and the rest folded by chapter.

import { call, oneAtATime } from '../api.js';
import { fill, groupBy, h, keepingFocus } from '../dom.js';
import { t } from '../state.js';
import { showHints } from './controls.js';
import { inputField } from './fields.js';
import { listField } from './grid.js';
import { SHARED, keysOf, nameOf, ownsList } from './layers.js';
import { keySearch } from './search.js';

/** @typedef {{item: FormItem, names: string[], element: HTMLElement, messages: HTMLElement, need?: (needed: string[]) => unknown}} Entry */

export function caseForm() {
  const element = h('div', { class: 'form' });
  const needed = h('section', { class: 'needed', hidden: true });
  /** @type {Entry[]} */
  let entries = [];
  let shape = '';

  /** @param {Form} form */
  function build(form) {
    const layers = [...new Set(form.items.flatMap(item => item.inputs).flatMap(input => input.variants.map(variant => variant.layer)))];
    const isGiven = (/** @type {Entry} */ entry) => [SHARED, ...layers].some(layer => entry.names.some(name => keysOf(layer, name).length > 0 || ownsList(layer, name)));
    entries = form.items.map(item => entryOf(item, layers));
    const given = entries.filter(isGiven).sort((a, b) => rank(a.item) - rank(b.item));
    fill(needed, h('h2'));
    needed.setAttribute('aria-label', t('Still needed', 'Datos que faltan'));
    fill(element,
      needed,
      given.length > 0 && h('section', {}, h('h2', {}, t('Given', 'Datos del caso')), given.map(entry => entry.element)),
      h('section', {}, h('h2', {}, t('Other inputs', 'Otros datos')), groupBy(entries.filter(entry => !given.includes(entry)), entry => entry.item.chapter)
        .map(([chapter, folded]) => h('details', {}, h('summary', {}, chapter), folded.map(entry => entry.element)))));
  }

  /**
   * An input that has been asked for keeps its place once it is given, and none moves from under the cursor.
   * @param {string[]} names
   */
  function ask(names) {
    const isNeeded = (/** @type {Entry} */ entry) => names.some(name => entry.names.includes(name.split('.')[0]));
    for (const entry of entries.toSorted((a, b) => rank(a.item) - rank(b.item))) {
      entry.need?.(names);
      entry.element.classList.toggle('lacking', isNeeded(entry));
      if (isNeeded(entry) && entry.element.parentElement instanceof HTMLDetailsElement && !entry.element.contains(document.activeElement)) needed.append(entry.element);
    }
    needed.hidden = needed.children.length === 1;
    needed.children[0].textContent = needed.querySelector('.lacking') ? t('Still needed', 'Datos que faltan') : t('Now given', 'Datos completados');
    for (const chapter of element.querySelectorAll('section > details')) chapter.toggleAttribute('hidden', chapter.children.length === 1);
  }

  const refresh = oneAtATime(async () => {
    const { value: form } = /** @type {Answer<Form>} */ (await call('form'));
    if (!form) return;
    if (shape !== (shape = JSON.stringify(form.items))) keepingFocus(element, () => build(form));
    if (form.hints) ask(form.hints.needed);
    showHints(element, form);
    for (const { names, messages } of entries) {
      fill(messages, form.messages.filter(problem => names.includes(nameOf(problem.path))).slice(0, 3).map(problem => h('p', { class: problem.severity }, problem.message)));
    }
  });

  return { element, refresh };
}

/** A place comes first and the grids last. */
const rank = (/** @type {FormItem} */ item) => (item.table ? 0 : item.isList ? 2 : 1);

/**
 * @param {FormItem} item
 * @param {string[]} layers
 * @returns {Entry}
 */
function entryOf(item, layers) {
  const list = item.isList ? listField(item, layers) : null;
  const messages = h('div', { class: 'messages' });
  return {
    item,
    names: list ? [item.name] : item.inputs.map(input => input.name),
    element: h('div', { class: 'entry' }, list?.element ?? (item.table ? keySearch(item, layers) : inputField(item.inputs[0], layers)), messages),
    messages,
    need: list?.need,
  };
}
