// Runs a draft and the edition that it amends over an inventory, with progress and a way to cancel.

import { call, desk, oneAtATime, upload } from '../api.js';
import { button, fill, h, keepingFocus, labelled, select } from '../dom.js';
import { tell } from '../messages.js';
import { server, t } from '../state.js';

/** An inventory that takes longer than this is not run again at every change of the draft. */
const QUICK_MILLISECONDS = 3000;

/** @type {{inventory: FileRef | null, uploads: FileRef[], result: string, by: string, weight: string, usesCase: boolean}} Outlives the panel. */
const chosen = { inventory: null, uploads: [], result: '', by: '', weight: '', usesCase: true };

/** @param {ReturnType<typeof import('../reports/pane.js').reportPane>} pane */
export function impactPanel(pane) {
  const controls = h('div', { class: 'inventory' });
  const progress = h('progress', { max: 1, 'aria-label': t('Progress', 'Avance') });
  const running = h('div', { class: 'running', hidden: true }, progress, button(t('Cancel', 'Cancelar'), () => { isQuick = false; job?.abort(); }));
  const picker = h('input', { type: 'file', hidden: true, accept: '.csv,.tsv,.txt,.xlsx', onchange: takeUpload });
  pane.element.querySelector('.toolbar')?.after(controls, running, picker);

  /** @type {import('./effects.js').Good | null} */
  let good = null;
  /** @type {AbortController | null} */
  let job = null;
  /** @type {ImpactRequest | null} */
  let request = null;
  let [isQuick, ranOn] = [true, ''];

  const deskOf = () => structuredClone({ ...desk(), sets: [good?.amends ?? '', good?.set ?? ''], drafts: good?.drafts ?? {} });

  /** @param {Partial<typeof chosen>} change */
  function choose(change) {
    Object.assign(chosen, change);
    isQuick = true;
    update();
  }

  async function takeUpload() {
    const { value, problems } = await upload([...picker.files ?? []]);
    picker.value = '';
    if (problems) tell('', { problems });
    else if (value.length > 0) choose({ inventory: value[0], uploads: value });
  }

  async function run() {
    if (!request) return;
    job?.abort();
    const [mine, started, order] = [job = new AbortController(), performance.now(), { request: /** @type {ViewRequest} */ ({ kind: 'impact', impact: request }), desk: deskOf() }];
    progress.removeAttribute('value');
    [running.hidden, pane.element.ariaBusy] = [false, 'true'];
    const answer = await call('view', order.request, { desk: order.desk, signal: mine.signal, progress: share => { progress.value = share; } });
    if (job !== mine) return;
    [job, running.hidden, pane.element.ariaBusy] = [null, true, 'false'];
    isQuick = !mine.signal.aborted && performance.now() - started < QUICK_MILLISECONDS;
    ranOn = answer.value ? JSON.stringify(order) : '';
    pane.present(order, answer);
  }

  /**
   * @param {FileRef[]} files
   * @param {InventoryChoices | null} choices
   */
  function draw(files, choices) {
    const columns = [{ value: '', label: '—' }, ...(choices?.columns ?? []).map(value => ({ value, label: value }))];
    const inventories = files.map((file, index) => ({ value: String(index), label: file.home === 'shipped' ? `${file.path.split('/').pop()} (${t('shipped', 'incluido')})` : file.path }));
    fill(controls,
      labelled(t('Inventory', 'Inventario'), select(inventories, String(files.findIndex(isChosen)), index => choose({ inventory: files[Number(index)] }), { name: 'inventory' })),
      labelled(t('Result', 'Resultado'), select(choices?.results ?? [], request?.results[0] ?? '', result => choose({ result }), { name: 'result' })),
      labelled(t('Group by', 'Agrupar por'), select(columns, chosen.by, by => choose({ by }), { name: 'by' })),
      labelled(t('Weight by', 'Ponderar por'), select(columns, chosen.weight, weight => choose({ weight }), { name: 'weight' })),
      h('div', { class: 'row-tools' },
        button(t('Run', 'Calcular'), run, { class: 'primary', disabled: !request }),
        button(t(`Upload (up to ${server.welcome.uploadMegabytes} MB)…`, `Subir (hasta ${server.welcome.uploadMegabytes} MB)…`), () => picker.click()),
        h('label', { class: 'tick' }, h('input', { type: 'checkbox', name: 'uses case', checked: chosen.usesCase, onchange: event => choose({ usesCase: event.target.checked }) }),
          t('Take what the table lacks from the current building', 'Tomar de la edificación actual lo que falte en la tabla'))));
  }

  const update = oneAtATime(async () => {
    const options = { desk: deskOf() };
    /** @type {FileRef[]} */
    const files = [...(await call('inventories', {}, options)).value ?? [], ...chosen.uploads];
    const inventory = chosen.inventory = files.find(isChosen) ?? files[0] ?? null;
    const answer = /** @type {Answer<InventoryChoices> | null} */ (inventory && await call('inventory', inventory, options));
    if (!controls.isConnected) return;

    const choices = answer?.value ?? null;
    for (const column of /** @type {const} */ (['by', 'weight'])) chosen[column] = choices?.columns.includes(chosen[column]) ? chosen[column] : '';
    const results = choices?.results.some(one => one.value === chosen.result) ? [chosen.result] : choices?.suggested ?? [];
    request = choices && { inventory, results, by: chosen.by, weight: chosen.weight, usesCase: chosen.usesCase };
    keepingFocus(controls, () => draw(files, choices));

    const order = { request: /** @type {ViewRequest} */ ({ kind: 'impact', impact: request ?? undefined }), desk: options.desk };
    if (answer?.problems) pane.present(order, answer);
    else if (!request || (ranOn === JSON.stringify(order) && inventory.home !== 'folder')) return;
    else if (isQuick) run();
    else pane.present(order, { value: null, problems: [runAgain()] });
  });

  return {
    /** @param {import('./effects.js').Good} latest */
    follow(latest) {
      good = latest;
      if (good.amends) update();
    },
    close: () => job?.abort(),
  };
}

/** @param {FileRef} file */
const isChosen = file => file.home === chosen.inventory?.home && file.path === chosen.inventory.path;

/** @returns {Problem} */
const runAgain = () => ({
  code: '', severity: 'notice', path: '', line: 0, start: 0, end: 0, replacement: null,
  message: t('This inventory takes a while, so it waits for you to press Run.', 'Este inventario tarda un poco, así que espera a que pulse Calcular.'),
});
