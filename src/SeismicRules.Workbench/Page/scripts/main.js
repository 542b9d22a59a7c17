// Starts the page, and keeps its frame: the tabs, the reader's options, and the watch on the folder.

import { bare, call, oneAtATime } from './api.js';
import { followCaseFile } from './compare/cases.js';
import { compareTab } from './compare/tab.js';
import { button, fill, h, keepingFocus, select, switcher } from './dom.js';
import { draftTab } from './draft/tab.js';
import { problemList, tell, toast } from './messages.js';
import { readTab } from './read/tab.js';
import { drawer } from './reports/drawer.js';
import { announce, on, recall, remember, server, state, t } from './state.js';

const WATCH_MILLISECONDS = 1500;

/** @type {Record<string, () => Tab>} */
const tabs = { compare: compareTab, read: readTab, draft: draftTab };
const [header, main] = [h('header', { class: 'top' }), h('main')];

/** @type {Tab | undefined} */
let tab;

function show() {
  document.documentElement.lang = state.lang;
  document.title = `SeismicRules · ${t('Workbench', 'Mesa de trabajo')}`;
  keepingFocus(header, fillHeader);
  drawer.close();
  tab?.close?.();
  tab = tabs[state.tab]();
  fill(main, tab.element, drawer.element);
  tab.refresh();
}

function fillHeader() {
  /**
   * @param {'lang' | 'units' | 'decimalMark'} name
   * @param {string} label
   * @param {Record<string, string>} choices
   */
  const option = (name, label, choices) => select(
    Object.entries(choices).map(([value, words]) => ({ value, label: words })), state[name],
    value => {
      if (name === 'lang' && state.case.title === server.welcome.title[state.lang]) state.case.title = server.welcome.title[value];
      state[name] = value;
      announce(name === 'lang' ? 'replaced' : 'changed');
      if (name === 'lang') announce('catalog');
    },
    { name, 'aria-label': label, title: label });

  fill(header,
    button(t('Skip to the results', 'Ir a los resultados'), () => /** @type {HTMLElement | null} */ (main.querySelector('.sheet'))?.focus(), { class: 'skip' }),
    h('div', { class: 'brand' }, h('img', { src: 'icon.svg', alt: '' }), 'SeismicRules'),
    switcher(t('Views', 'Vistas'), [
      { value: 'compare', label: t('Compare', 'Comparar') },
      { value: 'read', label: t('Read', 'Leer') },
      { value: 'draft', label: t('Draft', 'Redactar') },
    ], state.tab, value => { state.tab = value; announce('replaced'); }),
    h('div', { class: 'options' },
      option('units', t('Units of the results', 'Unidades de los resultados'), { declared: t("The code's units", 'Unidades de la norma'), metricForce: 'tonf, m', si: 'kN, m', us: 'kip, ft' }),
      option('decimalMark', t('Decimal mark of the results', 'Separador decimal de los resultados'), { point: '0.45', comma: '0,45' }),
      option('lang', 'Language / Idioma', { en: 'English', es: 'Español' })));
}

const listRuleSets = oneAtATime(async () => {
  server.catalog = (await call('catalog')).value ?? server.catalog;
  announce('changed');
});

const watchFolder = oneAtATime(async () => {
  const { value: stamp } = document.hidden ? { value: null } : await call('stamp', {}, bare);
  if (!stamp || stamp === server.welcome.stamp) return;
  server.welcome.stamp = stamp;
  await followCaseFile();
  await listRuleSets();
});

async function openExample() {
  const { example, title, sets } = server.welcome;
  state.sets = sets;
  state.case = { ...(await call('case/open', [example])).value?.case ?? state.case, title: title[state.lang] };
}

async function start() {
  const welcome = await call('welcome', {}, bare);
  if (welcome.problems) return fill(document.body, problemList(welcome.problems));
  server.welcome = welcome.value;
  const isBack = recall();

  const lang = new URLSearchParams(location.search).get('lang');
  if (lang === 'en' || lang === 'es') state.lang = lang;
  history.replaceState(null, '', '/');

  const [catalog] = await Promise.all([call('catalog'), isBack ? followCaseFile() : openExample()]);
  if (catalog.problems) return fill(document.body, problemList(catalog.problems));
  server.catalog = catalog.value;
  remember();

  on('changed', () => { tab?.refresh(); drawer.refresh(); });
  on('replaced', show);
  on('catalog', listRuleSets);
  on('unstored', () => tell(t('The browser has no room to keep this through a reload. Save it.', 'El navegador no tiene espacio para conservar esto si recarga. Guárdelo.')));
  fill(document.body, header, main, toast);
  show();
  if (server.catalog.messages.length > 0) tell('', { problems: server.catalog.messages });
  setInterval(watchFolder, WATCH_MILLISECONDS);
}

start();
