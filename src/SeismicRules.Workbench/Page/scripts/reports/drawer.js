// The panel that explains a result and shows its clause.

import { button, fill, h, switcher } from '../dom.js';
import { t } from '../state.js';
import { reportPane } from './pane.js';

const element = h('aside', { class: 'drawer', hidden: true, onkeydown: event => event.key === 'Escape' && close() });

/** @type {{set: string, key: string, drafts: Desk['drafts'] | null}[]} The results followed, with the drafts that they came from until those change. */
let trail = [];
/** @type {Element | null} */
let opener = null;
let update = () => {};

function close() {
  const hadFocus = element.contains(document.activeElement);
  [trail, update, element.hidden] = [[], () => {}, true];
  fill(element);
  if (hadFocus) (/** @type {HTMLElement | null} */ (opener?.isConnected ? opener : document.querySelector('.sheet')))?.focus();
}

function showLast() {
  const step = trail[trail.length - 1];
  const show = () => pane.show({ kind, set: step.set, name: step.key }, step.drafts ? { drafts: step.drafts } : {});
  /** @type {ViewRequest['kind']} */
  let kind = 'explain';
  /** @type {ReturnType<typeof reportPane>} */
  const pane = reportPane({
    label: t('Explanation', 'Explicación'),
    tools: [
      button('×', close, { class: 'quiet close', 'aria-label': t('Close the explanation', 'Cerrar la explicación') }),
      trail.length > 1 && button(t('← Back', '← Volver'), () => { trail.pop(); showLast(); }),
      switcher(t('What to show', 'Qué mostrar'), [{ value: 'explain', label: t('Working', 'Cálculo') }, { value: 'provision', label: t('Clause', 'Artículo') }], kind, value => {
        kind = /** @type {ViewRequest['kind']} */ (value);
        show();
      }),
    ],
    explain: (nextSet, nextKey, desk) => { trail.push({ set: nextSet, key: nextKey, drafts: desk.drafts }); showLast(); },
  });
  update = () => {
    for (const earlier of trail) earlier.drafts = null;
    show();
  };
  element.hidden = false;
  fill(element, pane.element);
  show();
  pane.sheet.focus();
}

export const drawer = {
  element,
  close,
  refresh: () => update(),

  /**
   * @param {string} set
   * @param {string} key
   * @param {Desk} desk The one that the result came from.
   */
  explain(set, key, desk) {
    [trail, opener] = [[{ set, key, drafts: desk.drafts }], document.activeElement];
    showLast();
  },
};
