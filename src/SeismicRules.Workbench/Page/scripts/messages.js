// Tells the user things: lists of problems, a passing notice, and dialogs.

import { button, fill, h, newId } from './dom.js';
import { t } from './state.js';

const MOST_LISTED = 8;

/** @param {Problem} problem */
const placeOf = ({ path, line }) => (line > 0 ? `${path}, ${t('line', 'línea')} ${line}` : path);

/** @param {Problem[]} problems */
export const problemList = problems => h('ul', { class: 'problems' },
  problems.slice(0, MOST_LISTED).map(problem => h('li', { class: problem.severity },
    problem.path && h('b', {}, `${placeOf(problem)}: `), problem.message, ' ', h('small', {}, problem.code))),
  problems.length > MOST_LISTED && h('li', {}, t(`And ${problems.length - MOST_LISTED} more.`, `Y ${problems.length - MOST_LISTED} más.`)));

export const toast = h('div', { class: 'toast', role: 'status' });

let fading = 0;

/**
 * A plain notice fades. One with problems stays until it is closed.
 * @param {string} text
 * @param {{problems?: Problem[], undo?: () => unknown}} more
 */
export function tell(text, { problems = [], undo } = {}) {
  const close = () => fill(toast);
  fill(toast,
    h('div', {}, text && h('p', {}, text), problems.length > 0 && problemList(problems)),
    undo && button(t('Undo', 'Deshacer'), () => { close(); undo(); }),
    button('×', close, { class: 'quiet', 'aria-label': t('Close the message', 'Cerrar el mensaje') }));
  clearTimeout(fading);
  if (problems.length === 0) fading = setTimeout(close, undo ? 30_000 : 5_000);
}

/**
 * A modal dialog. It stays open, and shows them, as long as its action ends in problems.
 * @param {string} title
 * @param {import('./dom.js').Child[]} content
 * @param {{label: string, run: () => Promise<Problem[] | null>}} [action]
 */
export function dialog(title, content, action) {
  const [id, outcome] = [newId(), h('div', { role: 'alert' })];
  /** @type {HTMLDialogElement} */
  const element = h('dialog', { 'aria-labelledby': id, onclose: () => element.remove() },
    h('form', { onsubmit: event => { event.preventDefault(); if (action) attempt(action.run); } },
      h('h2', { id }, title), content, outcome,
      h('div', { class: 'actions' }, action && h('button', { class: 'primary' }, action.label), button(t('Cancel', 'Cancelar'), () => element.close()))));

  /** @param {() => Promise<Problem[] | null>} run */
  async function attempt(run) {
    if (element.ariaBusy === 'true') return;
    element.ariaBusy = 'true';
    const problems = await run();
    element.ariaBusy = 'false';
    if (problems) fill(outcome, problemList(problems));
    else element.close();
  }

  document.body.append(element);
  element.showModal();
  return { attempt };
}
