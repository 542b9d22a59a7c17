// What a draft does: to the current building, to the text, and to an inventory. All three follow its last text that compiled.

import { button, fill, h, keepingFocus, switcher } from '../dom.js';
import { drawer } from '../reports/drawer.js';
import { reportPane } from '../reports/pane.js';
import { offerWitnesses } from '../reports/witnesses.js';
import { announce, remember, state, t } from '../state.js';
import { impactPanel } from './impact.js';

export function effects() {
  const element = h('div', { class: 'effects' });
  let isSound = true;
  let panel = build();

  function build() {
    const views = switcher(t('Effect', 'Efecto'), [
      { value: 'building', label: t('Building', 'Edificación') },
      { value: 'diff', label: t('Changes', 'Cambios') },
      { value: 'impact', label: t('Impact', 'Impacto') },
    ], state.draft.view, view => {
      state.draft.view = view;
      remember();
      panel.close();
      keepingFocus(element, () => { panel = build(); });
      follow(isSound);
    });
    const isBuilding = state.draft.view === 'building';
    const pane = reportPane({
      label: t('Effect', 'Efecto'),
      tools: [views, isBuilding && button(t('Edit its data', 'Editar sus datos'), editBuilding, { class: 'link' })],
      explain: drawer.explain,
      decorate: offerWitnesses,
    });
    fill(element, pane.element);
    return { pane, ...state.draft.view === 'impact' ? impactPanel(pane) : reportPanel(pane, isBuilding) };
  }

  /** @param {boolean} compiles */
  function follow(compiles) {
    const { good } = state.draft;
    isSound = compiles;
    panel.pane.markStale(
      !isSound && good ? t('The draft has errors. These are the results of its last text without any.', 'El borrador tiene errores. Estos son los resultados de su último texto sin errores.')
        : !isSound ? t('Its effect shows here once the draft has no errors.', 'Su efecto se mostrará aquí cuando el borrador no tenga errores.')
          : !good ? t('A module has no results of its own.', 'Un módulo no tiene resultados propios.')
            : !good.amends && state.draft.view !== 'building' ? t('This edition amends no other.', 'Esta edición no enmienda a ninguna otra.') : '');
    if (good && (isSound || !panel.pane.sheet.hasChildNodes())) panel.follow(good);
  }

  return { element, follow, close: () => panel.close() };
}

/** @typedef {NonNullable<typeof state.draft.good>} Good */

/** @param {Good} good */
const setsOf = ({ set, amends }) => (amends ? [amends, set] : [set]);

function editBuilding() {
  Object.assign(state, { tab: 'compare', sets: state.draft.good ? setsOf(state.draft.good) : state.sets });
  announce('replaced');
}

/**
 * @param {ReturnType<typeof reportPane>} pane
 * @param {boolean} isBuilding
 */
const reportPanel = (pane, isBuilding) => ({
  /** @param {Good} good */
  follow(good) {
    if (isBuilding) pane.show({ kind: 'results' }, { sets: setsOf(good), drafts: good.drafts });
    else if (good.amends) pane.show({ kind: 'diff', from: good.amends, set: good.set }, { drafts: good.drafts });
  },
  close() {},
});
