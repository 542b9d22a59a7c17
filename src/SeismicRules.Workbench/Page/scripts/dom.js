// Builds elements. Text always goes in as text.

/** @typedef {Node | string | false | null | undefined} Child */

/**
 * An attribute that starts with "on" is a listener, and one that is false or undefined is left out.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string | number | boolean | undefined | ((event: any) => unknown)>} attributes
 * @param {...(Child | Child[])} children
 */
export function h(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') element.addEventListener(name.slice(2), value);
    else if (value !== false && value !== undefined) element.setAttribute(name, value === true ? '' : String(value));
  }
  return fill(element, ...children);
}

/**
 * @template {HTMLElement} Parent
 * @param {Parent} parent
 * @param {...(Child | Child[])} children
 */
export function fill(parent, ...children) {
  parent.replaceChildren(...children.flat().flatMap(child => (child ? [child] : [])));
  return parent;
}

/**
 * @param {string} label
 * @param {(event: MouseEvent) => unknown} onclick
 * @param {Record<string, string | boolean | undefined>} attributes
 */
export const button = (label, onclick, attributes = {}) => h('button', { type: 'button', onclick, ...attributes }, label);

/**
 * @param {Labelled[]} choices
 * @param {string} chosen
 */
export const options = (choices, chosen) => choices.map(({ value, label }) => h('option', { value, selected: value === chosen }, label));

/**
 * @param {Labelled[]} choices
 * @param {string} chosen
 * @param {(value: string) => unknown} choose
 * @param {Record<string, string | boolean | undefined>} attributes
 */
export const select = (choices, chosen, choose, attributes = {}) =>
  h('select', { onchange: event => choose(event.target.value), ...attributes }, options(choices, chosen));

let lastId = 0;

export const newId = () => `id-${++lastId}`;

/**
 * @param {string} label
 * @param {HTMLElement} control
 */
export const labelled = (label, control) => h('div', { class: 'labelled' }, h('label', { for: control.id ||= newId() }, label), control);

/**
 * @template Item
 * @param {Item[]} items
 * @param {(item: Item) => string} keyOf
 */
export function groupBy(items, keyOf) {
  /** @type {Map<string, Item[]>} */
  const groups = new Map();
  for (const item of items) groups.set(keyOf(item), [...groups.get(keyOf(item)) ?? [], item]);
  return [...groups];
}

/**
 * Whether the text holds every word typed, whatever their case and accents.
 * @param {string} text
 * @param {string} typed
 */
export function matches(text, typed) {
  const fold = (/** @type {string} */ words) => words.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
  return fold(typed).split(/\s+/).every(word => fold(text).includes(word));
}

/**
 * Buttons of which one is current.
 * @param {string} name
 * @param {Labelled[]} choices
 * @param {string} current
 * @param {(value: string) => unknown} choose
 */
export function switcher(name, choices, current, choose) {
  const buttons = choices.map(({ value, label }, index) => button(label, () => {
    buttons.forEach((other, at) => other.setAttribute('aria-current', String(at === index)));
    choose(value);
  }, { 'aria-current': String(value === current) }));
  return h('nav', { class: 'switcher', 'aria-label': name }, buttons);
}

/**
 * Builds part of the page anew, and leaves the keyboard on the control of the same name.
 * @param {HTMLElement} part
 * @param {() => unknown} rebuild
 */
export function keepingFocus(part, rebuild) {
  const nameOf = (/** @type {Element} */ control) => control.getAttribute('name') ?? control.getAttribute('aria-label') ?? control.textContent;
  const focused = part.contains(document.activeElement) ? document.activeElement : null;
  rebuild();
  if (!focused) return;
  const same = focused.isConnected ? focused : [...part.querySelectorAll(focused.tagName)].find(control => nameOf(control) === nameOf(focused));
  (/** @type {HTMLElement | null} */ (same ?? part.querySelector('button, input, select')))?.focus({ preventScroll: true });
}
