// Offers each witness of a diff as the current case.

import { call } from '../api.js';
import { takeCase } from '../compare/cases.js';
import { button, h } from '../dom.js';
import { tell } from '../messages.js';
import { t } from '../state.js';

/**
 * @param {HTMLElement} sheet
 * @param {View} view
 * @param {ViewRequest} request
 */
export function offerWitnesses(sheet, view, request) {
  const sets = [request.from ?? '', request.set ?? ''];

  /** @param {WitnessCase} witness */
  async function open(witness) {
    const { value, problems } = await call('case/text', witness.yaml, { desk: { sets } });
    if (problems) tell('', { problems });
    else takeCase({ ...value, sets }, null);
  }

  // A change's entry is headed by its name, and its row in the table that comes first by its label.
  const entries = [...sheet.querySelectorAll('.calculation')];
  const rows = [...sheet.querySelectorAll('article > .table tbody tr')];
  for (const witness of view.witnesses) {
    const offer = (/** @type {string} */ label, /** @type {string} */ kind) => button(label, () => open(witness), { class: kind, name: `witness ${witness.name}`, 'aria-description': witness.label });
    entries.find(entry => entry.querySelector('.step code')?.textContent === witness.name)?.append(h('p', {}, offer(t('Open the witness as the current case', 'Abrir el caso testigo como caso actual'), '')));
    const alike = rows.filter(row => row.firstElementChild?.textContent === witness.label);
    if (alike.length === 1 && view.witnesses.filter(other => other.label === witness.label).length === 1) alike[0].lastElementChild?.append(' ', offer(t('Open', 'Abrir'), 'link'));
  }
}
