// Fills in the keys of a table, such as department, province and district, from a search of its rows.

import { call, oneAtATime } from '../api.js';
import { fill, h, keepingFocus } from '../dom.js';
import { suggestions } from '../suggestions.js';
import { t } from '../state.js';
import { inputField } from './fields.js';
import { SHARED, edited, setValue, share } from './layers.js';

/**
 * @param {FormItem} item
 * @param {string[]} layers
 */
export function keySearch(item, layers) {
  const label = `${t('Search', 'Buscar')}: ${item.inputs[item.inputs.length - 1].label.toLowerCase()}`;
  const box = h('input', { type: 'search', role: 'combobox', autocomplete: 'off', placeholder: `${label}…`, 'aria-label': label });
  const found = suggestions(box);
  const keys = h('div', { class: 'keys' });
  const draw = () => fill(keys, item.inputs.map(input => inputField(input, layers)));

  /** @param {Record<string, string>} row */
  function take(row) {
    share(layers, Object.keys(row));
    for (const [key, text] of Object.entries(row)) setValue(SHARED, key, text);
    box.value = '';
    keepingFocus(keys, draw);
    edited();
  }

  box.addEventListener('input', oneAtATime(async () => {
    const text = box.value.trim();
    /** @type {Record<string, string>[]} */
    const rows = text ? (await call('search', { table: item.table, text })).value ?? [] : [];
    if (text !== box.value.trim()) return;
    found.offer(rows.map(row => {
      const [finest, ...others] = Object.values(row).toReversed();
      return { text: finest, detail: others.join(', '), take: () => take(row) };
    }), text && t('Nothing found', 'Sin resultados'));
  }));

  draw();
  return h('div', { class: 'search' }, h('div', { class: 'anchor' }, box, found.element), keys);
}
