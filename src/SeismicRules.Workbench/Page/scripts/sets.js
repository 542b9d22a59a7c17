// Names rule sets, and offers them for choice.

import { groupBy, h, options } from './dom.js';
import { server } from './state.js';

/** @param {string} id */
export const findSet = id => server.catalog.sets.find(set => set.id === id);

/**
 * An edition alone where all the sets are of one code, and else its full name.
 * @param {string} id
 * @param {string[]} among
 */
export const shortName = (id, among) => (among.every(other => other.split('@')[0] === id.split('@')[0]) ? id.split('@')[1] : id);

/**
 * @param {ListedSet[]} sets
 * @param {string} chosen
 */
export const setOptions = (sets, chosen) => groupBy(sets, set => set.code).map(([, editions]) =>
  h('optgroup', { label: editions[0].title }, options(editions.map(set => ({ value: set.id, label: set.id })), chosen)));

/**
 * @param {string} chosen
 * @param {(id: string) => unknown} choose
 * @param {Record<string, string>} attributes
 */
export const setSelect = (chosen, choose, attributes = {}) =>
  h('select', { onchange: event => choose(event.target.value), ...attributes }, setOptions(server.catalog.sets, chosen));
