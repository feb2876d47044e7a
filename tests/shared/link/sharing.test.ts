import { expect, test } from 'vitest';
import { sharingOf } from '../../../shared/link/sharing';
import { entityKinds } from '../../../shared/registry';

const kinds = (sharing) =>
  entityKinds.flatMap(({ name }) => (sharingOf(name) === sharing ? name : [])).sort();
const list = (names) => names.trim().split(/\s+/);

// A new kind is shared unless it says otherwise. Before adding it here, ask whether two centres would fight over it.
test('every kind is shared, personal or local by decision', () => {
  expect(kinds('personal')).toEqual(['call-notes', 'identity']);
  expect(kinds('local')).toEqual(
    list(`access admission agreement call-setup contact course cue delivery exercise heldExercise lesson notice
      observation pack-review partner planReview reminders risk riskSite roster scenario script seats setup
      shift-limit sighting silence stock stockCheck thresholds warning-watch workshop`),
  );
  expect(kinds('shared')).toEqual(
    list(`action-plan activity alarm call callout capacity card casualty centre-message county damage directory
      diversion evacuation function hospital ics ics-chart ics-handover incident link load loan meeting mission note
      objective order pack person place radio rapid-assessment reporting request ruling scene security settlement
      sitrep statement station stay surge travel-time unit unit-team unitReport warning zone`),
  );
});

test('what is no part of the record is local, and a kind from a newer release is shared', () => {
  expect(['peer', 'this-console', 'link-status', 'fix'].map(sharingOf)).toEqual(Array(4).fill('local'));
  expect(sharingOf('drone')).toBe('shared');
});
