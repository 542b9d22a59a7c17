// The editor: a plain text area, which keeps the browser's own undo and accessibility, over a coloured copy of its text.

import { fill, h } from '../dom.js';
import { t } from '../state.js';
import { suggestions } from '../suggestions.js';
import { highlight, underlined } from './highlight.js';

/** @param {{changed: (text: string) => unknown, complete: (offset: number) => Promise<Completion[]>}} host */
export function ruleEditor({ changed, complete }) {
  const area = h('textarea', { wrap: 'off', spellcheck: 'false', autocapitalize: 'off', 'aria-label': t('Rule file', 'Archivo de reglas') });
  const [lines, marks] = [h('div', { class: 'lines', 'aria-hidden': 'true' }), h('div', { class: 'marks', 'aria-hidden': 'true' })];
  const offered = suggestions(area);
  const frame = h('div', { class: 'frame' }, lines, marks, area, offered.element);
  const element = h('div', { class: 'editor' }, frame);
  /** @type {Completion[]} */
  let completions = [];

  const before = () => area.value.slice(0, area.selectionStart);
  const wordBefore = () => /[\p{L}\d_]*$/u.exec(before().slice(-200))?.[0] ?? '';

  /**
   * Typed in through the browser, so that Ctrl+Z takes it back.
   * @param {number} start
   * @param {number} end
   * @param {string} text
   */
  function replace(start, end, text) {
    area.focus({ preventScroll: true });
    area.setSelectionRange(start, end);
    document.execCommand(text ? 'insertText' : 'delete', false, text);
  }

  function narrow() {
    const [word, typed] = [wordBefore(), before().split('\n')];
    offered.element.style.setProperty('--line', String(typed.length));
    offered.element.style.setProperty('--column', String(typed[typed.length - 1].length - word.length));
    offered.offer(completions.filter(one => one.text.toLowerCase().startsWith(word.toLowerCase())).slice(0, 50)
      .map(one => ({ text: one.text, detail: one.label, take: () => replace(area.selectionStart - word.length, area.selectionStart, one.text) })));
  }

  area.addEventListener('input', () => {
    highlight(lines, area.value);
    fill(marks);
    if (!offered.element.hidden) wordBefore() ? narrow() : offered.offer([]);
    changed(area.value);
  });
  area.addEventListener('click', () => offered.offer([]));
  area.addEventListener('keydown', async event => {
    if (event.key === 'Enter' && !event.isComposing) {
      event.preventDefault();
      replace(area.selectionStart, area.selectionEnd, `\n${/^ */.exec(before().slice(before().lastIndexOf('\n') + 1))?.[0]}`);
    } else if (event.key === ' ' && event.ctrlKey) {
      event.preventDefault();
      completions = await complete(area.selectionStart);
      narrow();
    } else if (['ArrowLeft', 'ArrowRight', 'Home', 'End'].includes(event.key)) {
      offered.offer([]);
    }
  });

  return {
    element,
    replace,
    text: () => area.value,

    /** @param {string} text */
    load(text) {
      area.value = text;
      highlight(lines, text);
      fill(marks);
    },

    /** @param {Problem[]} problems */
    underline: problems => fill(marks, underlined(area.value, problems)),

    /**
     * @param {number} start
     * @param {number} end
     */
    select(start, end) {
      area.focus({ preventScroll: true });
      area.setSelectionRange(start, end);
      lines.children[before().split('\n').length - 1]?.scrollIntoView({ block: 'center' });
    },
  };
}
