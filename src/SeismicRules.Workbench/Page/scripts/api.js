// Calls the server. Every call ends in a value or in problems, and none throws.

import { unsavedTexts } from './draft/drafts.js';
import { server, state, t } from './state.js';

/** @typedef {{desk?: Partial<Desk>, signal?: AbortSignal, progress?: (share: number) => unknown}} CallOptions */

/** @returns {Desk} */
export const desk = () => ({ lang: state.lang, decimalMark: state.decimalMark, units: state.units, sets: state.sets, case: state.case, drafts: unsavedTexts() });

/** For calls that have no use for the case or the drafts. */
export const bare = { desk: { case: { title: '', source: '', layers: {} }, drafts: {} } };

/**
 * @param {string} name
 * @param {unknown} args
 * @param {CallOptions} options
 * @returns {Promise<Answer<any>>}
 */
export const call = (name, args = {}, options = {}) => post(name, JSON.stringify({ desk: { ...desk(), ...options.desk }, args }), 'application/json', options);

/**
 * @param {File[]} files
 * @returns {Promise<Answer<FileRef[]>>}
 */
export async function upload(files) {
  const limit = server.welcome.uploadMegabytes;
  /** @type {FileRef[]} */
  const sent = [];
  for (const file of files) {
    if (file.size > limit * 2 ** 20) {
      return refusal(t(
        `${file.name} is larger than the limit of ${limit} MB for an upload. Put it in the workbench's folder and choose it there.`,
        `${file.name} supera el límite de ${limit} MB por archivo subido. Póngalo en la carpeta de trabajo y elíjalo allí.`));
    }
    const answer = await post('upload', file, 'application/octet-stream', {});
    if (answer.problems) return answer;
    sent.push({ home: 'upload', path: file.name, id: answer.value });
  }
  return { value: sent, problems: null };
}

/**
 * Wraps work so that it never runs twice at once, and runs once more if it was asked for meanwhile.
 * Quick typing then costs one request at a time, and the last answer is always that of the last change.
 * @param {() => Promise<unknown>} work
 */
export function oneAtATime(work) {
  let [isRunning, isAsked] = [false, false];
  return async () => {
    isAsked = true;
    if (isRunning) return;
    isRunning = true;
    try {
      while (isAsked) {
        isAsked = false;
        await work();
      }
    } finally {
      isRunning = false;
    }
  };
}

/**
 * @param {string} name
 * @param {BodyInit} body
 * @param {string} type
 * @param {CallOptions} options
 * @returns {Promise<Answer<any>>}
 */
async function post(name, body, type, { signal, progress }) {
  try {
    const response = await fetch(`api/${name}`, { method: 'POST', body, signal, headers: { 'Content-Type': type, 'Content-Language': state.lang } });
    const reader = /** @type {NonNullable<Response['body']>} */ (response.body).pipeThrough(new TextDecoderStream()).getReader();
    let [rest, answer] = ['', null];
    for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
      const lines = (rest + piece.value).split('\n');
      rest = lines.pop() ?? '';
      for (const line of lines.map(text => JSON.parse(text))) {
        if (line.progress === null) answer = line;
        else progress?.(line.progress);
      }
    }
    return answer ?? noAnswer();
  } catch {
    return signal?.aborted ? refusal(t('Cancelled.', 'Cancelado.'), 'notice') : noAnswer();
  }
}

const noAnswer = () => refusal(t(
  'The workbench does not answer. Start "seismic serve" again; your case and drafts are kept in this browser.',
  'La mesa de trabajo no responde. Vuelva a iniciar "seismic serve"; su caso y sus borradores se conservan en este navegador.'));

/**
 * @param {string} message
 * @param {Problem['severity']} severity
 * @returns {Answer<never>}
 */
const refusal = (message, severity = 'error') => ({ value: null, problems: [{ code: '', severity, message, path: '', line: 0, start: 0, end: 0, replacement: null }] });
