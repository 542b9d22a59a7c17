// A list as a grid: a row for each item, and a column for each field that is given, needed or asked for.

import { button, fill, h, keepingFocus } from '../dom.js';
import { shortName } from '../sets.js';
import { announce, t } from '../state.js';
import { undoably } from './cases.js';
import { control, typeset, unitOf } from './controls.js';
import { slotsOf } from './fields.js';
import { SHARED, cellOf, edited, keysOf, moveRows, ownsList, rowCount, setRowCount } from './layers.js';
import { askForPaste, paste } from './paste.js';

const ROWS_AT_A_TIME = 100;

/**
 * @typedef {{input: FormInput, slot: Labelled, layer: string, variants: Variant[]}} Column
 * @typedef {{list: string, owner: string, layers: string[], columns: Column[], draw: () => unknown}} Grid
 */

/**
 * One grid for the editions that share the list, and one for each that has its own.
 * @param {FormItem} item
 * @param {string[]} layers All that are on the desk.
 */
export function listField(item, layers) {
  const served = [...new Set(item.inputs.flatMap(input => input.variants.map(variant => variant.layer)))];
  const sharing = served.filter(layer => !ownsList(layer, item.name));
  const grids = [
    ...sharing.length > 0 ? [listGrid(item, SHARED, sharing, layers)] : [],
    ...served.filter(layer => !sharing.includes(layer)).map(layer => listGrid(item, layer, [layer], layers)),
  ];
  return {
    element: h('div', { class: 'field' }, grids.map(grid => grid.element), item.help && h('p', { class: 'help' }, item.help)),
    need: (/** @type {string[]} */ needed) => grids.forEach(grid => grid.need(needed)),
  };
}

/**
 * @param {FormItem} item
 * @param {string} owner
 * @param {string[]} layers Those that this grid serves.
 * @param {string[]} allLayers
 */
function listGrid(item, owner, layers, allLayers) {
  const list = item.name;
  const element = h('div', { class: 'list', role: 'group', 'aria-label': [item.label, owner].filter(Boolean).join(', ') });
  const wanted = new Set(item.inputs.filter(input => input.isRequired).map(input => input.name));
  let [showsAll, mostRows] = [false, ROWS_AT_A_TIME];
  /** @type {Grid} */
  const grid = { list, owner, layers, columns: [], draw: () => keepingFocus(element, draw) };

  /** @param {string} layer */
  const fieldsGiven = layer => new Set(keysOf(layer, list).map(key => cellOf(key)?.field.split('[')[0] ?? ''));

  /** @returns {Column[]} */
  function columns() {
    const given = new Map([owner, ...layers].map(layer => [layer, fieldsGiven(layer)]));
    for (const names of given.values()) names.forEach(name => wanted.add(name));
    const shown = item.inputs.filter(input => showsAll || wanted.has(input.name));
    return (shown.length > 0 ? shown : item.inputs).flatMap(input => {
      const variants = input.variants.filter(variant => layers.includes(variant.layer));
      const isSplit = owner === SHARED && (input.differs || variants.some(variant => given.get(variant.layer)?.has(input.name)));
      return (isSplit ? variants.map(variant => ({ layer: variant.layer, variants: [variant] })) : [{ layer: owner, variants }])
        .flatMap(served => slotsOf(served.variants).map(slot => ({ input, slot, ...served })));
    });
  }

  /** @param {Column} column */
  const head = ({ input, slot, layer, variants }) => h('th', { scope: 'col', title: [input.name, input.help].filter(Boolean).join(' · ') },
    input.label, h('small', {}, [slot.label, layer !== owner && shortName(layer, allLayers), typeset(unitOf(variants))].filter(Boolean).join(' · ')));

  /** @param {number} row */
  const line = row => h('tr', {},
    h('th', { scope: 'row' }, String(row)),
    grid.columns.map(({ input, slot, layer, variants }) => h('td', {},
      control({ key: `${list}[${row}].${slot.value}`, layer, variants, label: [input.label, `${t('row', 'fila')} ${row}`, slot.label, layer].filter(Boolean).join(', ') }))),
    h('td', {}, button('×', () => removeRow(row), { class: 'quiet', 'aria-label': t(`Remove row ${row}`, `Quitar la fila ${row}`) })));

  /** @param {number | null} count */
  function resize(count) {
    setRowCount(owner, list, count);
    mostRows = Math.max(mostRows, count ?? 0);
    grid.draw();
    edited();
  }

  /** @param {number} row */
  const removeRow = row => undoably(t(`Row ${row} removed.`, `Se quitó la fila ${row}.`), () => {
    moveRows(owner, list, other => (other === row ? null : other > row ? other - 1 : other));
    resize((rowCount(owner, list) ?? 1) - 1 || null);
  });

  function draw() {
    const count = rowCount(owner, list);
    grid.columns = columns();
    const rows = Array.from({ length: Math.min(count ?? 0, mostRows) }, (_, index) => line(index + 1));
    fill(element,
      h('div', { class: 'head' }, h('span', { class: 'name', title: list }, item.label, owner && h('small', {}, ` ${shortName(owner, allLayers)}`))),
      rows.length > 0 && h('div', { class: 'grid' }, h('table', {}, h('thead', {}, h('tr', {}, h('td'), grid.columns.map(head), h('td'))), h('tbody', {}, rows))),
      h('div', { class: 'row-tools' },
        button(t('Add a row', 'Añadir fila'), () => resize((count ?? 0) + 1)),
        button(t('Paste from Excel…', 'Pegar desde Excel…'), () => askForPaste(grid, item.label)),
        rows.length < (count ?? 0) && button(t(`More of the ${count} rows`, `Más de las ${count} filas`), () => { mostRows += ROWS_AT_A_TIME; grid.draw(); announce('changed'); }),
        rows.length > 0
          ? tick(t('All columns', 'Todas las columnas'), showsAll, isOn => { showsAll = isOn; grid.draw(); announce('changed'); })
          : tick(t('There are none', 'No hay'), count === 0, isOn => resize(isOn ? 0 : null))));
  }

  element.addEventListener('keydown', moveAlongColumn);
  element.addEventListener('paste', event => {
    const text = event.clipboardData?.getData('text/plain') ?? '';
    const cell = document.activeElement?.closest('td');
    if (!cell || !/[\t\n]/.test(text.trim())) return;
    event.preventDefault();
    paste(grid, text, /** @type {HTMLTableRowElement} */ (cell.parentElement).rowIndex, cell.cellIndex - 1);
  });

  draw();
  return {
    element,

    /** @param {string[]} needed */
    need(needed) {
      const fresh = item.inputs.filter(input => needed.includes(`${list}.${input.name}`) && !wanted.has(input.name));
      fresh.forEach(input => wanted.add(input.name));
      if (fresh.length > 0) grid.draw();
    },
  };
}

/**
 * @param {string} label
 * @param {boolean} checked
 * @param {(isOn: boolean) => unknown} change
 */
const tick = (label, checked, change) =>
  h('label', { class: 'tick' }, h('input', { type: 'checkbox', name: label, checked, onchange: event => change(event.target.checked) }), label);

/** @param {KeyboardEvent} event */
function moveAlongColumn(event) {
  const cell = event.target instanceof HTMLInputElement ? event.target.closest('td') : null;
  const row = event.key === 'ArrowUp' ? cell?.parentElement?.previousElementSibling : ['ArrowDown', 'Enter'].includes(event.key) ? cell?.parentElement?.nextElementSibling : null;
  const next = cell && row?.children[cell.cellIndex].querySelector('input');
  if (!next) return;
  event.preventDefault();
  next.focus();
  next.select();
}
