// One input of the form: its label, and a control for each of its indices and, where they differ, each edition.

import { button, fill, h, keepingFocus } from '../dom.js';
import { shortName } from '../sets.js';
import { t } from '../state.js';
import { control } from './controls.js';
import { SHARED, edited, keysOf, share } from './layers.js';

/** @param {Variant[]} variants */
export const slotsOf = variants => variants.flatMap(variant => variant.slots).filter((slot, index, all) => all.findIndex(other => other.value === slot.value) === index);

/**
 * @param {FormInput} input
 * @param {string[]} layers All that are on the desk.
 */
export function inputField(input, layers) {
  const element = h('div', { class: 'field' });
  const served = input.variants.map(variant => variant.layer);
  let isSplit = input.differs || served.some(layer => keysOf(layer, input.name).length > 0);

  function toggle() {
    if (isSplit) share(served, slotsOf(input.variants).map(slot => slot.value));
    isSplit = !isSplit;
    keepingFocus(element, draw);
    edited();
  }

  /**
   * @param {Variant[]} variants
   * @param {string} layer
   */
  const controls = (variants, layer) => slotsOf(variants).map(slot => {
    const tag = [layer && shortName(layer, layers), slot.label].filter(Boolean).join(' · ');
    const label = [input.label, slot.label, layer].filter(Boolean).join(', ');
    return h('div', { class: 'slot', title: layer && variants[0].meaning }, tag && h('span', { class: 'tag' }, tag), control({ key: slot.value, layer, variants, label }));
  });

  function draw() {
    const only = served.length < layers.length && !isSplit && `${t('only', 'solo')} ${served.map(layer => shortName(layer, layers)).join(', ')}`;
    const meanings = input.differs ? [...new Set(input.variants.map(variant => variant.meaning))] : [];
    fill(element,
      h('div', { class: 'head' },
        h('span', { class: 'name', title: `${input.name} · ${input.cite}` }, input.label, only && h('small', {}, ` ${only}`)),
        served.length > 1 && !input.differs && button(isSplit ? t('one for all', 'uno para todas') : t('by edition', 'por edición'), toggle,
          { class: 'link', name: `split ${input.name}`, 'aria-description': input.label })),
      isSplit
        ? input.variants.map(variant => h('div', { class: 'slots' }, controls([variant], variant.layer)))
        : h('div', { class: 'slots' }, controls(input.variants, SHARED)),
      [input.help, ...meanings].map(help => help && h('p', { class: 'help' }, help)));
  }

  draw();
  return element;
}
