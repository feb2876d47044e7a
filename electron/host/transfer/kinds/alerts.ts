import { Refusal } from '../../../../shared/record/refusal';
import type { State } from '../../../../shared/record/entities';
import type { TextKey } from '../../../../shared/text/catalogue';
import { english, type Words } from '../../../../shared/text/words';
import type { Bulletin } from '../../../../shared/warnings/bulletin';
import { latestRevisions, nameOfBulletin, namesOf, relatedWarnings } from '../../../../shared/warnings/chain';
import { takeBulletin } from '../../../../shared/warnings/commands';
import { isInRegion, passesWatch } from '../../../../shared/warnings/region';
import { isOutsideRegion, phaseOf, placeOf } from '../../../../shared/warnings/standing';
import { warningsOf, warningTitle, wordingFor, type Warning } from '../../../../shared/warnings/warning';
import { watchOf } from '../../../../shared/warnings/watch';
import { readAlerts } from '../../alerts/read-alerts';
import type { Message } from '../../tables/problems';
import type { Exporter, Importer, Kind } from '../kind';

const importer: Importer<Bulletin> = {
  async readAgainst(bytes, state) {
    const { items, faults, entries } = await readAlerts(bytes);
    if (entries.length > 0 && items.length === 0) throw new Refusal('alerts.index');
    // An operator chose each CAP file; nobody chose the world's earthquakes.
    const wanted = items.filter(({ bulletin }) => bulletin.origin === 'cap' || passesWatch(state, bulletin));
    const latest = new Set(latestRevisions(wanted.map(({ bulletin }) => bulletin)));
    const total = items.length - wanted.length;
    const notices: Message[] = [];
    if (total > 0) notices.push({ key: 'alerts.leftOut', values: { total } });
    if (items.length + faults.length === 0) notices.push({ key: 'alerts.none' });
    return {
      rows: wanted
        .filter(({ bulletin }) => latest.has(bulletin))
        .map(({ row, bulletin }) => ({ row, values: bulletin })),
      problems: faults.map(({ row, refusal: { code, values } }) => ({
        row,
        column: typeof values.element === 'string' ? values.element : null,
        key: `refusal.${code}`,
        values,
      })),
      notices,
    };
  },
  planner(state) {
    const seen = new Set<string>();
    return (bulletin) => {
      const names = namesOf(bulletin);
      const isNew = relatedWarnings(state, bulletin).length === 0 && !names.some((name) => seen.has(name));
      for (const name of names) seen.add(name);
      const notices: TextKey[] = [];
      if (isNew && !bulletin.isBare && !isInRegion(bulletin.content, watchOf(state)))
        notices.push('alerts.keptOutside');
      if (bulletin.status !== 'Actual') notices.push('alerts.keptPractice');
      return {
        key: nameOfBulletin(bulletin),
        label: warningTitle(bulletin.content, english),
        isNew,
        commands: [{ type: takeBulletin.type, bulletin }],
        notices,
      };
    };
  },
};

function recordOf(state: State, warning: Warning, words: Words, now: number) {
  const { id, origin, status, source, hazard, point, areas, wordings, magnitude, depthKm } = warning;
  const { receivedAt, startsAt, expiresAt, isConfirmed, colour, told, incidentIds } = warning;
  const messages = warning.bulletins.map(({ message }) => message);
  const latest = messages.at(-1);
  const { description, instruction } = wordingFor(warning, words);
  return {
    id,
    identifier: latest?.identifier ?? null,
    sender: latest?.sender ?? null,
    sent: latest?.sentAt ?? null,
    msgType: latest?.type ?? null,
    headline: warningTitle(warning, words),
    place: placeOf(warning, words),
    lat: point?.lat ?? null,
    lon: point?.lon ?? null,
    state: phaseOf(warning, now),
    outsideRegion: isOutsideRegion(state, warning),
    confirmed: isConfirmed,
    ...{ origin, status, source, hazard, description, instruction, magnitude, depthKm, colour },
    ...{ receivedAt, startsAt, expiresAt, areas, wordings, messages, told, incidentIds },
  };
}

const exporter: Exporter = {
  records: ({ state, clock }, words) =>
    warningsOf(state).map((warning) => recordOf(state, warning, words, clock.now())),
  fields: [
    ...['receivedAt', 'source', 'hazard', 'headline', 'place', 'lat', 'lon', 'magnitude', 'depthKm'],
    ...['startsAt', 'expiresAt', 'state', 'confirmed', 'colour', 'status', 'outsideRegion'],
    ...['description', 'instruction', 'sender', 'identifier', 'sent', 'msgType'],
  ],
};

export const alerts: Kind = { importer, exporter };
