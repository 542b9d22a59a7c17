// The control for one value: a text box, a list of options, or a set of tick boxes.

import { fill, h, options } from '../dom.js';
import { state, t } from '../state.js';
import { SHARED, edited, own, setValue, valueOf } from './layers.js';

/**
 * @typedef {object} Slot
 * @property {string} key
 * @property {string} layer Where its value is written.
 * @property {Variant[]} variants What it serves.
 * @property {string} label
 */

/** @type {WeakMap<Element, (form: Form) => unknown>} */
const hinters = new WeakMap();

/**
 * Shows in each control under an element its default, and whether its value is wrong.
 * @param {HTMLElement} part
 * @param {Form} form
 */
export function showHints(part, form) {
  for (const element of part.querySelectorAll('.control')) hinters.get(element)?.(form);
}

/** @param {Variant[]} variants */
export const unitOf = variants => variants[variants.length - 1].unit;

/** @param {string} unit */
export const typeset = unit => unit.replaceAll('^2', '²').replaceAll('^3', '³').replaceAll('*', '·');

/** @param {Slot} slot */
export function control(slot) {
  const { key, layer, variants } = slot;
  const name = layer === SHARED ? key : `${key}@${layer}`;
  const write = (/** @type {string} */ text) => { setValue(layer, key, text); edited(); };
  const { kind } = variants[variants.length - 1];
  const { parts, focusable, hint } = (kind === 'set' ? ticks : kind === 'choice' ? choice : box)(slot, valueOf(layer, key), write);
  focusable.setAttribute('name', name);
  focusable.setAttribute('aria-label', slot.label);

  const element = h('div', { class: `control ${kind}` }, parts);
  hinters.set(element, form => {
    const source = own(state.case.layers[layer]?.values, key) === undefined ? key : name;
    focusable.ariaInvalid = String(form.messages.some(problem => problem.severity === 'error' && problem.path === source));
    if (form.hints) hint([...new Set(variants.flatMap(variant => own(form.hints?.defaults[variant.layer], key) ?? []))]);
  });
  return element;
}

/** @typedef {(slot: Slot, text: string, write: (text: string) => unknown) => {parts: HTMLElement[], focusable: HTMLElement, hint: (defaults: string[]) => unknown}} Maker */

/**
 * A bare number is in the unit beside the box. One that is typed with its own unit hides that.
 * @type {Maker}
 */
function box({ variants }, text, write) {
  const unit = unitOf(variants);
  const isBare = (/** @type {string} */ typed) => /^[-+−]?[\d.,\s]+(e[-+]?\d+)?$/i.test(typed);
  const withoutUnit = (/** @type {string} */ full) => (unit && full.endsWith(` ${unit}`) && isBare(full.slice(0, -unit.length)) ? full.slice(0, -unit.length).trim() : full);

  const suffix = h('span', { class: 'unit' }, typeset(unit));
  const input = h('input', { value: withoutUnit(text), autocomplete: 'off', spellcheck: 'false', title: [...new Set(variants.map(variant => variant.range))].join(' / ') });
  const showUnit = () => { suffix.hidden = !unit || (input.value.trim() !== '' && !isBare(input.value.trim())); };
  input.addEventListener('input', () => {
    const typed = input.value.trim();
    showUnit();
    write(unit && isBare(typed) ? `${typed} ${unit}` : typed);
  });
  showUnit();
  return { parts: [input, suffix], focusable: input, hint: defaults => { input.placeholder = defaults.map(withoutUnit).join(' / '); } };
}

/**
 * The options of all the variants, the latest first. A value that none of them has stays in sight, so that it can be mended.
 * @param {Variant[]} variants
 * @param {string[]} values
 */
function optionsOf(variants, values) {
  const all = [...variants.toReversed().flatMap(variant => variant.options), ...values.map(value => ({ value, label: value }))];
  return all.filter((option, index) => option.value && all.findIndex(other => other.value === option.value) === index);
}

/** @type {Maker} */
function choice({ variants }, text, write) {
  const blank = h('option', { value: '' }, '—');
  const list = h('select', { required: true, onchange: event => write(event.target.value) }, blank, options(optionsOf(variants, [text]), text));
  return { parts: [list], focusable: list, hint: defaults => { blank.textContent = defaults.length > 0 ? `(${defaults.join(' / ')})` : '—'; } };
}

/**
 * No tick at all leaves the set not given, which is not the same as a tick on "none".
 * @type {Maker}
 */
function ticks({ variants }, text, write) {
  const NONE = '[]';
  const members = text.split(' + ');
  const choices = optionsOf(variants, members).filter(option => option.value !== NONE).toSpliced(0, 0, { value: NONE, label: t('None', 'Ninguna') });
  const boxes = choices.map(({ value }) => h('input', { type: 'checkbox', value, checked: members.includes(value), onchange: () => tick(value) }));
  const summary = h('summary');
  let fallback = '—';
  const sumUp = () => fill(summary, choices.filter((_, index) => boxes[index].checked).map(option => option.label).join('; ') || fallback);

  /** @param {string} value */
  function tick(value) {
    for (const other of boxes.filter(one => (one.value === NONE) !== (value === NONE))) other.checked = false;
    sumUp();
    write(boxes.filter(one => one.checked).map(one => one.value).join(' + '));
  }

  sumUp();
  return {
    parts: [h('details', {}, summary, choices.map((option, index) => h('label', { class: 'tick' }, boxes[index], option.label)))],
    focusable: summary,
    hint: defaults => { fallback = defaults.length > 0 ? `(${defaults.join(' / ')})` : '—'; sumUp(); },
  };
}
