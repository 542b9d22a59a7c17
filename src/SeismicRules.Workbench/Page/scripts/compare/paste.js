// Takes cells copied from a spreadsheet into a grid. The server reads them, as it would read a file.

import { call } from '../api.js';
import { h } from '../dom.js';
import { dialog, tell } from '../messages.js';
import { findSet } from '../sets.js';
import { state, t } from '../state.js';
import { undoably } from './cases.js';
import { unitOf } from './controls.js';
import { SHARED, edited, moveRows, nameOf, own, rowCount, setRowCount, setValue, valueOf } from './layers.js';

/** @typedef {import('./grid.js').Grid} Grid */

/**
 * @param {Grid} grid
 * @param {string} text
 * @param {number} row Counted from 1.
 * @param {number} column Counted from 0.
 */
export async function paste(grid, text, row, column) {
  const problems = await read(grid, text, row, column);
  if (problems) tell(t('Nothing was pasted.', 'No se pegó nada.'), { problems });
}

/**
 * @param {Grid} grid
 * @param {string} title
 */
export function askForPaste(grid, title) {
  const order = grid.columns.map(({ input, slot, variants }) => [input.label, slot.label, unitOf(variants) && `(${unitOf(variants)})`].filter(Boolean).join(' ')).join('; ');
  const cells = h('textarea', { rows: 9, wrap: 'off', required: true, 'aria-label': t('Cells', 'Celdas') });
  dialog(title, [
    h('p', {}, t(
      `Copy the cells in Excel and paste them here. With a row of heads, such as "${headOf(grid.columns[0], grid)}", they replace the list. Without one, their columns are taken in this order: ${order}.`,
      `Copie las celdas en Excel y péguelas aquí. Con una fila de encabezados, como "${headOf(grid.columns[0], grid)}", reemplazan la lista. Sin ella, sus columnas se toman en este orden: ${order}.`)),
    cells,
  ], { label: t('Take the cells', 'Tomar las celdas'), run: () => read(grid, cells.value, 1, 0) });
}

/**
 * @param {import('./grid.js').Column} column
 * @param {Grid} grid
 */
const headOf = ({ slot, layer, variants }, grid) => slot.value + (layer === grid.owner ? '' : `@${layer}`) + (unitOf(variants) && ` (${unitOf(variants)})`);

/**
 * @param {Grid} grid
 * @param {string} text
 * @param {number} row
 * @param {number} column
 * @returns {Promise<Problem[] | null>}
 */
async function read(grid, text, row, column) {
  const { list, owner } = grid;
  const columns = grid.columns.slice(column);
  const sets = owner === SHARED ? state.sets.filter(id => grid.layers.includes(id) || findSet(id)?.isOwn) : [owner];
  /** @type {Answer<Pasted>} */
  const { value, problems } = await call('paste', { list, text, heads: columns.map(one => headOf(one, grid)) }, { desk: { sets: sets.length > 0 ? sets : state.sets } });
  if (problems) return problems;

  const count = own(value.case.layers[SHARED].rows, list) ?? 0;
  undoably(t(`${count} rows pasted.`, `Se pegaron ${count} filas.`), () => {
    if (value.width === null) replaceList(grid, value.case, count);
    else layOver(grid, columns.slice(0, value.width), value.case, row - 1, count);
    grid.draw();
    edited();
  });
  return null;
}

/**
 * @param {Grid} grid
 * @param {FormCase} pasted
 * @param {number} count
 */
function replaceList({ list, owner }, pasted, count) {
  moveRows(owner, list, () => null);
  setRowCount(owner, list, count);
  for (const [layer, { values }] of Object.entries(pasted.layers)) {
    for (const [key, text] of Object.entries(values).filter(([name]) => nameOf(name) === list)) setValue(owner || layer, key, text);
  }
}

/**
 * @param {Grid} grid
 * @param {import('./grid.js').Column[]} columns
 * @param {FormCase} pasted
 * @param {number} offset
 * @param {number} count
 */
function layOver({ list, owner }, columns, pasted, offset, count) {
  setRowCount(owner, list, Math.max(rowCount(owner, list) ?? 0, offset + count));
  for (let row = 1; row <= count; row++) {
    for (const { slot, layer, variants } of columns) setValue(layer, `${list}[${row + offset}].${slot.value}`, valueOf(variants[0].layer, `${list}[${row}].${slot.value}`, pasted));
  }
}
