// Colours a rule file at once, as it is typed. The keywords are the compiler's own.

import { h } from '../dom.js';
import { server } from '../state.js';

const TOKEN = /(?<comment>\/\/.*)|(?<string>"(?:\\.|[^"\\\n])*"?)|(?<word>[\p{L}_][\p{L}\d_]*)|(?<number>\d+(?:\.\d+)?(?:[eE][-+]?\d+)?)|(?<bar>\|+)/gu;

/**
 * Keywords are reserved only where they are expected, so most count as such only in the words that open a line.
 * @param {string} word
 * @param {string} before
 */
function kindOf(word, before) {
  const { statements, attributes, operators } = server.welcome.keywords;
  if (statements.includes(word) && /^((add|replace|amend|repeal) +)?$/.test(before)) return 'statement';
  if (operators.includes(word)) return 'operator';
  return attributes.includes(word) && (/^\s+$/.test(before) || /["|] +$/.test(before) || /^\s+column /.test(before)) ? 'attribute' : '';
}

/** @param {string} line */
function coloured(line) {
  /** @type {(string | HTMLElement)[]} */
  const pieces = [];
  let done = 0;
  for (const { 0: text, index, groups = {} } of line.length > 2000 ? [] : line.matchAll(TOKEN)) {
    const kind = groups.word ? kindOf(text, line.slice(0, index)) : Object.keys(groups).find(name => groups[name]);
    if (!kind) continue;
    pieces.push(line.slice(done, index), h('span', { class: kind }, text));
    done = index + text.length;
  }
  return [...pieces, line.slice(done)];
}

/**
 * Brings the lines under an element up to the text, touching only those that differ.
 * @param {HTMLElement} lines
 * @param {string} text
 */
export function highlight(lines, text) {
  const [wanted, shown] = [text.split('\n'), [...lines.children]];
  let [start, end] = [0, 0];
  while (start < Math.min(wanted.length, shown.length) && shown[start].textContent === wanted[start]) start++;
  while (end < Math.min(wanted.length, shown.length) - start && shown[shown.length - 1 - end].textContent === wanted[wanted.length - 1 - end]) end++;
  shown.slice(start, shown.length - end).forEach(line => line.remove());
  for (const line of wanted.slice(start, wanted.length - end)) lines.insertBefore(h('div', {}, coloured(line)), shown[shown.length - end] ?? null);
}

/**
 * The text, unseen, with a wavy line under each problem.
 * @param {string} text
 * @param {Problem[]} problems
 */
export function underlined(text, problems) {
  let done = 0;
  return problems.toSorted((a, b) => a.start - b.start).flatMap(problem => {
    const start = Math.max(done, problem.start === problem.end ? problem.start - 1 : problem.start);
    const before = text.slice(done, start);
    done = Math.max(start, problem.end);
    return [before, h('span', { class: problem.severity }, text.slice(start, done))];
  });
}
