// Reads and changes the case. What all rule sets share is the layer "", and an edition's own layer lies over it.

import { announce, state } from '../state.js';

export const SHARED = '';

/** @param {string} name */
const layer = name => (state.case.layers[name] ??= { values: {}, rows: {} });

/**
 * A name in a rule file may be "constructor" as well as anything else.
 * @template Value
 * @param {Record<string, Value> | undefined} record
 * @param {string} key
 */
export const own = (record, key) => (record && Object.hasOwn(record, key) ? record[key] : undefined);

/** The input or list that a key belongs to. */
export const nameOf = (/** @type {string} */ key) => key.split(/[[@]/)[0];

/** The row and the field of a list's cell, as in storeys[2].stiffness[x]. */
export function cellOf(/** @type {string} */ key) {
  const [, row, field] = /^[^[]+\[(\d+)\]\.(.+)$/.exec(key) ?? [];
  return field ? { row: Number(row), field } : null;
}

/**
 * @param {string} name
 * @param {string} list
 */
export const ownsList = (name, list) => own(state.case.layers[name]?.rows, list) !== undefined;

/**
 * @param {string} name
 * @param {string} list
 */
export const rowCount = (name, list) => own(state.case.layers[name]?.rows, list) ?? null;

/**
 * The keys that a layer has for an input or list.
 * @param {string} name
 * @param {string} input
 */
export const keysOf = (name, input) => Object.keys(state.case.layers[name]?.values ?? {}).filter(key => nameOf(key) === input);

/**
 * @param {string} name
 * @param {string} key
 * @param {FormCase} from
 */
function inherited(name, key, from) {
  const isOwnList = own(from.layers[name]?.rows, nameOf(key)) !== undefined;
  return name === SHARED || isOwnList ? '' : own(from.layers[SHARED]?.values, key) ?? '';
}

/**
 * @param {string} name
 * @param {string} key
 */
export const valueOf = (name, key, from = state.case) => own(from.layers[name]?.values, key) ?? inherited(name, key, from);

/**
 * @param {string} name
 * @param {string} key
 * @param {string} text
 */
export function setValue(name, key, text) {
  if (text === '' && inherited(name, key, state.case) === '') delete layer(name).values[key];
  else layer(name).values[key] = text;
}

/**
 * Makes the values of the first layer those of all.
 * @param {string[]} names
 * @param {string[]} keys
 */
export function share(names, keys) {
  for (const key of keys) {
    setValue(SHARED, key, valueOf(names[0], key));
    for (const name of names) delete state.case.layers[name]?.values[key];
  }
}

/**
 * @param {string} owner
 * @param {string} list
 * @param {number | null} count Null leaves the list not given.
 */
export function setRowCount(owner, list, count) {
  if (count === null && owner === SHARED) delete layer(owner).rows[list];
  else layer(owner).rows[list] = count;
}

/**
 * Renumbers the cells of a list, in its owner and in every layer that lays cells over it.
 * @param {string} owner
 * @param {string} list
 * @param {(row: number) => number | null} move Null drops the row.
 */
export function moveRows(owner, list, move) {
  for (const name of Object.keys(state.case.layers).filter(other => other === owner || (owner === SHARED && !ownsList(other, list)))) {
    layer(name).values = Object.fromEntries(Object.entries(layer(name).values).flatMap(([key, text]) => {
      const cell = nameOf(key) === list ? cellOf(key) : null;
      const row = cell && move(cell.row);
      return !cell ? [[key, text]] : row ? [[`${list}[${row}].${cell.field}`, text]] : [];
    }));
  }
}

export function edited() {
  if (state.caseFile) state.caseFile.isEdited = true;
  announce('changed');
}
