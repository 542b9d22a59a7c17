// What the user has before them. It outlives a reload in the browser's storage, apart for each folder.

export const state = {
  lang: navigator.language.startsWith('es') ? 'es' : 'en',
  decimalMark: 'point',
  units: 'declared',
  tab: 'compare',
  /** @type {string[]} */
  sets: [],
  /** @type {FormCase} */
  case: { title: '', source: '', layers: {} },
  /** @type {{path: string, version: string | null, isEdited: boolean} | null} Its file in the folder, with a version if saving may replace it. */
  caseFile: null,
  read: { view: 'text', set: '', from: '', chapter: /** @type {string | null} */ (null), provision: '' },
  draft: {
    path: '',
    view: 'building',
    /** @type {{path: string, set: string, amends: string | null, drafts: Record<string, string>} | null} The last text that compiled. */
    good: null,
  },
};

/** What the server has said of itself and of its folder. */
export const server = { welcome: /** @type {Welcome} */ ({}), catalog: /** @type {Catalog} */ ({}) };

/**
 * @param {string} en
 * @param {string} es
 */
export const t = (en, es) => (state.lang === 'es' ? es : en);

/** @typedef {'changed' | 'replaced' | 'catalog' | 'unstored'} Signal */
const signals = new EventTarget();

/**
 * @param {Signal} signal
 * @param {() => unknown} listener
 */
export const on = (signal, listener) => signals.addEventListener(signal, listener);

/**
 * After "changed" the view is brought up to date, after "replaced" it is built anew, and after "catalog" the rule sets are listed again.
 * @param {Signal} signal
 */
export function announce(signal) {
  if (signal !== 'unstored') remember();
  signals.dispatchEvent(new Event(signal));
}

const prefix = () => `${server.welcome.folder}\n`;

export const storage = {
  /** @param {string} start */
  keys: start => Object.keys(localStorage).filter(key => key.startsWith(prefix() + start)).map(key => key.slice(prefix().length)),

  /** @param {string} key */
  read: key => JSON.parse(localStorage.getItem(prefix() + key) ?? 'null'),

  /**
   * @param {string} key
   * @param {object | null} value
   */
  write(key, value) {
    try {
      if (value) localStorage.setItem(prefix() + key, JSON.stringify(value));
      else localStorage.removeItem(prefix() + key);
    } catch {
      announce('unstored');
    }
  },
};

export const remember = () => storage.write('state', state);

/** @returns {boolean} Whether there was anything to recall. */
export function recall() {
  const stored = storage.read('state');
  Object.assign(state, stored);
  return stored !== null;
}
