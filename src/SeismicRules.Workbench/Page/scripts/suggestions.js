// A list of suggestions under a text box, chosen with the arrows and Enter or with the mouse.

import { fill, h, newId } from './dom.js';

/** @typedef {{text: string, detail: string, take: () => unknown}} Suggestion */

/** @param {HTMLElement} box */
export function suggestions(box) {
  const element = h('ul', { class: 'suggestions', role: 'listbox', id: newId(), hidden: true, tabindex: -1, onmousedown: event => event.preventDefault() });
  /** @type {Suggestion[]} */
  let offered = [];
  let current = 0;

  /**
   * @param {Suggestion[]} list
   * @param {string} whenEmpty
   */
  function offer(list, whenEmpty = '') {
    offered = list;
    fill(element,
      list.map((one, index) => h('li', { role: 'option', id: `${element.id}-${index}`, onclick: () => take(index) }, one.text, ' ', h('small', {}, one.detail))),
      list.length === 0 && h('li', { class: 'none' }, whenEmpty));
    element.hidden = list.length === 0 && !whenEmpty;
    if (box.role === 'combobox') box.ariaExpanded = String(!element.hidden);
    point(0);
  }

  /** @param {number} index */
  function point(index) {
    current = index;
    [...element.children].forEach((option, at) => { option.ariaSelected = String(at === index && offered.length > 0); });
    box.setAttribute('aria-activedescendant', element.children[index].id);
    if (!element.hidden) element.children[index].scrollIntoView({ block: 'nearest' });
  }

  /** @param {number} index */
  function take(index) {
    const chosen = offered[index];
    offer([]);
    chosen.take();
  }

  box.setAttribute('aria-controls', element.id);
  box.addEventListener('blur', () => offer([]));
  box.addEventListener('keydown', event => {
    if (element.hidden) return;
    if (event.key === 'Escape') offer([]);
    else if (offered.length === 0) return;
    else if (event.key === 'Enter') take(current);
    else if (event.key === 'ArrowDown') point((current + 1) % offered.length);
    else if (event.key === 'ArrowUp') point((current + offered.length - 1) % offered.length);
    else return;
    event.preventDefault();
    event.stopImmediatePropagation();
  });

  offer([]);
  return { element, offer };
}
