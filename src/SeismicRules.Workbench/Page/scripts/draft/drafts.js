// The rule files that have unsaved changes. Each is stored by itself, so two tabs on different files lose nothing to each other.

import { storage } from '../state.js';

const PREFIX = 'draft ';

/** @typedef {{text: string, version: string | null}} Unsaved The version is that of the file which was edited, or null for a new one. */

/** @type {Map<string, Unsaved | null>} What this tab has written, which holds even where the storage is full. */
const written = new Map();

/**
 * @param {string} path
 * @returns {Unsaved | null}
 */
export const unsaved = path => (written.has(path) ? written.get(path) ?? null : storage.read(PREFIX + path));

/**
 * @param {string} path
 * @param {Unsaved | null} draft Null once it is saved or discarded.
 */
export function keepUnsaved(path, draft) {
  written.set(path, draft);
  storage.write(PREFIX + path, draft);
}

/** @returns {Record<string, string>} */
export const unsavedTexts = () => Object.fromEntries([...storage.keys(PREFIX).map(key => key.slice(PREFIX.length)), ...written.keys()].flatMap(path => {
  const draft = unsaved(path);
  return draft ? [[path, draft.text]] : [];
}));
