import { writeJournal } from '../../../support/journal';
import { openStore, scratch } from '../support/records';

export const EAGER = { entitiesPerCaseFile: 4, eventsPerArchive: 30 };
export const NEVER = { entitiesPerCaseFile: Infinity };

/** The console that wrote these events, before its first snapshot. */
export function consoleWith(events, options) {
  const folder = scratch();
  writeJournal(folder, events, events[0].origin.split('.')[0]);
  return openStore(folder, options);
}

export async function storeWith(events, options) {
  const store = await consoleWith(events, options);
  await store.save();
  return store;
}

export const kindsIn = ({ state }) => [...new Set(Array.from(state.entries(), ([kind]) => kind))].sort();
