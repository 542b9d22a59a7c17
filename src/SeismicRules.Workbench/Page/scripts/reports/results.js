// Makes the results in a report answer to the mouse and the keyboard.

import { t } from '../state.js';

const LIT_MILLISECONDS = 1500;

/** @type {WeakMap<HTMLElement, number>} */
const dimming = new WeakMap();

/** @param {ParentNode} part */
const resultsIn = part => /** @type {HTMLElement[]} */ ([...part.querySelectorAll('[data-key]')]);

/**
 * Each table is one stop for the Tab key, and the arrows move inside it.
 * @param {HTMLElement} sheet
 * @param {boolean} isOfTheCase The result of a witness or of a row is not, and the current case would explain another number.
 */
export function prepareResults(sheet, isOfTheCase) {
  for (const result of isOfTheCase ? [] : resultsIn(sheet)) delete result.dataset.key;
  const seen = new Set();
  for (const result of resultsIn(sheet)) {
    const group = result.closest('table') ?? result;
    result.tabIndex = seen.has(group) ? -1 : 0;
    result.title = `${result.dataset.key} · ${t('explain', 'explicar')}`;
    seen.add(group);
  }
  for (const mark of sheet.querySelectorAll('table .mark a')) mark.setAttribute('tabindex', '-1');
}

/**
 * Replaces a report. The results that differ from before are lit up for a moment, and the keyboard stays on its own.
 * @param {HTMLElement} sheet
 * @param {boolean} isSameView
 * @param {() => unknown} replace
 */
export function markChanges(sheet, isSameView, replace) {
  const nameOf = (/** @type {HTMLElement} */ result) => `${result.tagName} ${result.dataset.ruleset} ${result.dataset.key}`;
  const old = isSameView ? resultsIn(sheet) : [];
  const before = new Set(old.flatMap(result => (result.classList.contains('moved') ? [nameOf(result)] : [nameOf(result), `${nameOf(result)} ${result.textContent}`])));
  const focused = old.find(result => result === document.activeElement);
  replace();
  for (const result of resultsIn(sheet)) result.classList.toggle('moved', before.has(nameOf(result)) && !before.has(`${nameOf(result)} ${result.textContent}`));
  if (focused) resultsIn(sheet).find(result => nameOf(result) === nameOf(focused))?.focus({ preventScroll: true });
  clearTimeout(dimming.get(sheet));
  dimming.set(sheet, setTimeout(() => sheet.querySelectorAll('.moved').forEach(result => result.classList.remove('moved')), LIT_MILLISECONDS));
}

/**
 * @param {HTMLElement} sheet
 * @param {(set: string, key: string) => unknown} explain
 */
export function watchResults(sheet, explain) {
  /** @param {HTMLElement} result */
  const open = result => explain(result.dataset.ruleset ?? '', result.dataset.key ?? '');

  sheet.addEventListener('click', event => {
    const target = /** @type {Element} */ (event.target);
    const [link, result] = [target.closest('a'), target.closest('[data-key]')];
    if (link) {
      // Two reports may be in sight, each with a mark of this name.
      event.preventDefault();
      sheet.querySelector(`[id="${CSS.escape(link.hash.slice(1))}"]`)?.scrollIntoView({ block: 'center' });
    } else if (result instanceof HTMLElement) {
      open(result);
    }
  });

  sheet.addEventListener('keydown', event => {
    const result = /** @type {HTMLElement} */ (event.target);
    if (!result.dataset.key || !(event.key === 'Enter' || event.key.startsWith('Arrow'))) return;
    event.preventDefault();
    if (event.key === 'Enter') open(result);
    else neighbour(result, event.key)?.focus();
  });
}

/**
 * @param {HTMLElement} result
 * @param {string} arrow
 */
function neighbour(result, arrow) {
  const column = (/** @type {HTMLElement} */ one) => one.closest('td')?.cellIndex;
  const all = resultsIn(result.closest('table') ?? result).filter(other => arrow === 'ArrowLeft' || arrow === 'ArrowRight' || column(other) === column(result));
  return all[all.indexOf(result) + (arrow === 'ArrowRight' || arrow === 'ArrowDown' ? 1 : -1)];
}
