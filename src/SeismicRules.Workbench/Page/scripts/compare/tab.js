// Compare: the rule sets and the case on one side, and their results on the other.

import { button, fill, h, keepingFocus } from '../dom.js';
import { drawer } from '../reports/drawer.js';
import { reportPane } from '../reports/pane.js';
import { findSet, setOptions } from '../sets.js';
import { announce, server, state, t } from '../state.js';
import { askForEtabs, askToOpen, askToSave, newCase } from './cases.js';
import { caseForm } from './form.js';
import { edited } from './layers.js';

/** @returns {Tab} */
export function compareTab() {
  const [sets, form] = [setPicker(), caseForm()];
  const pane = reportPane({
    label: t('Results', 'Resultados'),
    tools: [h('span', { class: 'tip' }, t('Click any result to see how it came about.', 'Pulse cualquier resultado para ver cómo se obtuvo.'))],
    explain: drawer.explain,
  });
  const title = h('input', { class: 'title', value: state.case.title, 'aria-label': t('Title of the case', 'Título del caso'), oninput: () => { state.case.title = title.value; edited(); } });
  const widen = button('↔', () => { widen.ariaPressed = String(element.classList.toggle('wide')); },
    { class: 'end', 'aria-pressed': 'false', 'aria-label': t('Widen the form', 'Ensanchar el formulario'), title: t('Widen the form', 'Ensanchar el formulario') });
  const element = h('div', { class: 'split compare' },
    h('div', { class: 'side' },
      h('div', { class: 'toolbar' },
        button(t('Open…', 'Abrir…'), askToOpen), button('ETABS…', askForEtabs), button(t('New', 'Nuevo'), newCase), button(t('Save…', 'Guardar…'), askToSave), widen),
      h('div', { class: 'scroll' }, title, sets.element, form.element)),
    pane.element);

  return {
    element,
    refresh() {
      pane.show({ kind: 'results' });
      form.refresh();
      sets.refresh();
    },
  };
}

function setPicker() {
  const element = h('div', { class: 'sets', role: 'group', 'aria-label': t('Editions and codes', 'Ediciones y códigos') });
  let drawn = '';

  /** @param {string[]} sets */
  function choose(sets) {
    state.sets = sets;
    announce('changed');
  }

  /**
   * @param {string} id
   * @param {number} index
   */
  function chip(id, index) {
    const others = state.sets.filter(other => other !== id);
    return h('span', { class: index === 0 ? 'chip baseline' : 'chip', title: findSet(id)?.title },
      index === 0
        ? h('span', {}, id, others.length > 0 && h('small', {}, ` ${t('baseline', 'base')}`))
        : button(id, () => choose([id, ...others]), { title: t('Make it the baseline', 'Tomarla como base') }),
      others.length > 0 && button('×', () => choose(others), { 'aria-label': `${t('Remove', 'Quitar')} ${id}` }));
  }

  function draw() {
    const label = t('Add an edition or a code', 'Añadir una edición o un código');
    fill(element, state.sets.map(chip),
      h('select', { 'aria-label': label, title: label, onchange: event => choose([...state.sets, event.target.value]) },
        h('option', { value: '' }, t('Add…', 'Añadir…')), setOptions(server.catalog.sets.filter(set => !state.sets.includes(set.id)), '')));
  }

  return {
    element,
    refresh() {
      if (drawn !== (drawn = JSON.stringify([state.sets, server.catalog.sets]))) keepingFocus(element, draw);
    },
  };
}
