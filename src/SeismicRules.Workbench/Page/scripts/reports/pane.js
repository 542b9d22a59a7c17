// Shows a report that the server renders, keeps it up to date, and downloads it.

import { call, desk, oneAtATime } from '../api.js';
import { button, fill, h } from '../dom.js';
import { problemList, tell } from '../messages.js';
import { t } from '../state.js';
import { markChanges, prepareResults, watchResults } from './results.js';

/** @typedef {{request: ViewRequest, desk: Desk}} Order */

/**
 * @param {{label: string, tools?: import('../dom.js').Child[], explain: (set: string, key: string, desk: Desk) => unknown,
 *   decorate?: (sheet: HTMLElement, view: View, request: ViewRequest) => unknown}} settings
 */
export function reportPane({ label, tools = [], explain, decorate }) {
  const banner = h('div', { class: 'banner', role: 'status' });
  const sheet = h('div', { class: 'sheet', tabindex: 0, role: 'document', 'aria-label': label });
  const formats = Object.entries({ html: 'HTML', docx: 'Word', xlsx: 'Excel' }).map(([format, name]) => button(name, () => download(format), { disabled: true }));
  const element = h('section', { class: 'pane', 'aria-label': label },
    h('div', { class: 'toolbar' }, tools, h('div', { class: 'downloads', role: 'group', 'aria-label': t('Download', 'Descargar') }, h('span', {}, t('Download', 'Descargar')), formats)),
    banner, sheet);

  /** @type {Order & {serial: number} | null} */
  let wanted = null;
  let latestRank = 0;
  /** @type {Order | null} */
  let shown = null;
  /** @type {Answer<View> | null} */
  let last = null;
  let staleBecause = '';

  watchResults(sheet, (set, key) => shown && explain(set, key, shown.desk));

  const loadOpening = oneAtATime(async () => {
    const order = wanted;
    if (order && showsOnlyOpening(order)) {
      const opening = await call('view', { kind: 'opening' }, { desk: order.desk });
      if (showsOnlyOpening(order)) arrive(order, opening);
    }
    if (order === wanted) loadWhole();
  });

  const loadWhole = oneAtATime(async () => {
    const order = wanted;
    if (!order) return;
    arrive(order, await call('view', order.request, { desk: order.desk }), true);
    if (order === wanted) element.ariaBusy = 'false';
  });

  /**
   * No answer takes the place of a later one, nor an opening that of its whole.
   * @param {Order & {serial: number}} order
   * @param {Answer<View>} answer
   */
  function arrive(order, answer, isWhole = false) {
    const rank = 2 * order.serial + Number(isWhole);
    if (rank < latestRank || JSON.stringify(order.request) !== JSON.stringify(wanted?.request)) return;
    latestRank = rank;
    present(order, answer);
  }

  /**
   * Whether the reader is at the top of a comparison of editions, so that its opening, which is quick, can go before the whole.
   * @param {Order} order
   */
  const showsOnlyOpening = ({ request, desk: { sets } }) => request.kind === 'results' && sheet.scrollTop < sheet.clientHeight / 4
    && !sheet.contains(document.activeElement) && sets.length > 1 && new Set(sets.map(set => set.split('@')[0])).size === 1;

  /**
   * Results that fail to follow a change stay in sight, marked as stale. Those of another view do not.
   * @param {Order} order
   * @param {Answer<View>} answer
   */
  function present(order, answer) {
    const isSameView = JSON.stringify(order.request) === JSON.stringify(shown?.request);
    if (answer.value && (!isSameView || answer.value.html !== last?.value?.html)) {
      markChanges(sheet, isSameView, () => {
        sheet.innerHTML = answer.value.html;
        prepareResults(sheet, ['results', 'explain'].includes(order.request.kind));
      });
      decorate?.(sheet, answer.value, order.request);
    }
    if (!isSameView) sheet.scrollTop = 0;
    if (!isSameView && !answer.value) fill(sheet);
    shown = answer.value ? order : isSameView ? shown : null;
    last = answer;
    showStatus();
  }

  function showStatus() {
    const isStale = shown !== null && Boolean(last?.problems || staleBecause);
    const problems = last?.problems ?? [];
    element.classList.toggle('stale', isStale);
    fill(banner,
      (isStale || staleBecause) && h('p', {}, isStale && h('b', {}, t('Out of date. ', 'Desactualizado. ')),
        staleBecause || t('These are the last good results.', 'Estos son los últimos resultados válidos.')),
      problems.length > 0 && problemList(problems));
    for (const format of formats) format.disabled = !shown || isStale;
  }

  /** @param {string} format */
  async function download(format) {
    if (!shown) return;
    const { value: file, problems } = /** @type {Answer<Download>} */ (await call('download', { view: shown.request, format }, { desk: shown.desk }));
    if (problems) return tell('', { problems });
    saveAs(file.name, Uint8Array.from(atob(file.bytes), letter => letter.charCodeAt(0)));
  }

  return {
    element,
    sheet,
    present,

    /**
     * @param {ViewRequest} request
     * @param {Partial<Desk>} instead What to take in place of the desk's own.
     */
    show(request, instead = {}) {
      wanted = { request, desk: structuredClone({ ...desk(), ...instead }), serial: (wanted?.serial ?? 0) + 1 };
      element.ariaBusy = 'true';
      loadOpening();
    },

    /** @param {string} because Empty once the results are current again. */
    markStale(because) {
      staleBecause = because;
      showStatus();
    },
  };
}

/**
 * @param {string} name
 * @param {BlobPart} content
 */
export function saveAs(name, content) {
  const href = URL.createObjectURL(new Blob([content], { type: 'application/octet-stream' }));
  h('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
